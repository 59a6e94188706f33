/** Distances on a sphere of the Earth's mean radius, which is within 0.6% of the truth anywhere. */
import { numberOf, type Located } from '../problem/entries';

const EARTH_RADIUS_KM = 6371.0088;
export const RADIANS = Math.PI / 180;

/**
 * A point on the unit sphere. Chords between such points stay precise at short range, and across the 180th
 * meridian.
 */
export type SpherePoint = readonly [x: number, y: number, z: number];

/** The point's components are NaN if the place has no coordinates. */
export function pointOf({ latitude, longitude }: Located): SpherePoint {
  const north = numberOf(latitude) * RADIANS;
  const east = numberOf(longitude) * RADIANS;
  return [Math.cos(north) * Math.cos(east), Math.cos(north) * Math.sin(east), Math.sin(north)];
}

export function kmBetween(a: SpherePoint, b: SpherePoint): number {
  const chord = Math.sqrt((a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2);
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, chord / 2));
}
