/** Mercator's projection, which keeps shapes as road maps do, and the camera that looks at it. */
import type { Position } from '../problem/roads';
import type { Sight } from '../roads/drawing';
import { RADIANS } from '../times/great-circle';
import { clamp } from '../values/exact';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Size {
  readonly width: number;
  readonly height: number;
}

export type { Position };

/**
 * `x` and `y` are the point of the plane in the middle of the picture. `scale` is in pixels per degree of
 * longitude.
 */
export interface Camera extends Point, Size {
  readonly scale: number;
}

const KM_PER_DEGREE = 111.195;
/** Latitudes are clamped, because the projection puts the poles infinitely far away. */
const HIGHEST_LATITUDE = 89;
/** The range of zoom: from the whole world in a thumbnail to ten pixels a metre. */
const LEAST_SCALE = 0.25;
const GREATEST_SCALE = 1e6;
/** The span in degrees in which a lone place is shown: about a kilometre. */
const SMALLEST_SPAN = 0.01;
const wrapped = (degrees: number): number => degrees - 360 * Math.round(degrees / 360);

/** The meridian opposite the widest gap between places, so that the map is cut in that gap and not at 180°. */
export function middleMeridian(longitudes: readonly number[]): number {
  const sorted = [...longitudes].sort((a, b) => a - b);
  let widest = -1;
  let middle = 0;
  sorted.forEach((west, k) => {
    const gap = (sorted[k + 1] ?? sorted[0] + 360) - west;
    if (gap > widest) {
      widest = gap;
      middle = wrapped(west + gap / 2 + 180);
    }
  });
  return middle;
}

/** The plane is in degrees of longitude, with y running south. */
export function project({ latitude, longitude }: Position, meridian: number): Point {
  const north = clamp(latitude, -HIGHEST_LATITUDE, HIGHEST_LATITUDE) * RADIANS;
  return { x: meridian + wrapped(longitude - meridian), y: -Math.asinh(Math.tan(north)) / RADIANS };
}

export const unproject = ({ x, y }: Point): Position => ({
  latitude: Math.atan(Math.sinh(-y * RADIANS)) / RADIANS,
  longitude: wrapped(x),
});

export const toScreen = (camera: Camera, { x, y }: Point): Point => ({
  x: (x - camera.x) * camera.scale + camera.width / 2,
  y: (y - camera.y) * camera.scale + camera.height / 2,
});

export const isInView = ({ width, height }: Size, { x, y }: Point, margin = 0): boolean =>
  x >= -margin && y >= -margin && x <= width + margin && y <= height + margin;

export function fitted(points: readonly Point[], { width, height }: Size, margin: number): Camera {
  const along = (axis: keyof Point, room: number): [middle: number, scale: number] => {
    const low = points.reduce((least, point) => Math.min(least, point[axis]), points[0]?.[axis] ?? 0);
    const high = points.reduce((most, point) => Math.max(most, point[axis]), low);
    return [(low + high) / 2, Math.max(room - 2 * margin, room / 2) / Math.max(high - low, SMALLEST_SPAN)];
  };
  const [x, across] = along('x', width);
  const [y, down] = along('y', height);
  return { x, y, width, height, scale: Math.max(LEAST_SCALE, Math.min(across, down)) };
}

/** The camera after the picture is dragged by some pixels. */
export const panned = (camera: Camera, by: Point): Camera => ({
  ...camera,
  x: camera.x - by.x / camera.scale,
  y: clamp(camera.y - by.y / camera.scale, -360, 360),
});

/** Zooms so that the point under `pixel` stays where it is. */
export function zoomed(camera: Camera, factor: number, pixel: Point): Camera {
  const scale = clamp(camera.scale * factor, LEAST_SCALE, GREATEST_SCALE);
  const shift = 1 / camera.scale - 1 / scale;
  return {
    ...camera,
    scale,
    x: camera.x + (pixel.x - camera.width / 2) * shift,
    y: camera.y + (pixel.y - camera.height / 2) * shift,
  };
}

/** The position of a point after a move of some pixels, with no more decimals than a pixel is worth. */
export function movedPosition({ scale }: Camera, { x, y }: Point, by: Point): Position {
  const { latitude, longitude } = unproject({ x: x + by.x / scale, y: y + by.y / scale });
  const decimals = clamp(Math.ceil(Math.log10(scale)) + 1, 2, 7);
  const rounded = (degrees: number): number => Number(degrees.toFixed(decimals)) + 0;
  return { latitude: rounded(latitude), longitude: rounded(longitude) };
}

export const fromScreen = (camera: Camera, { x, y }: Point): Position =>
  unproject({
    x: camera.x + (x - camera.width / 2) / camera.scale,
    y: camera.y + (y - camera.height / 2) / camera.scale,
  });

/** The km that one pixel spans at the middle of the picture. */
export const kmInPixel = (camera: Camera): number =>
  (KM_PER_DEGREE * Math.cos(unproject(camera).latitude * RADIANS)) / camera.scale;

export function sightOf(camera: Camera): Sight {
  const north = fromScreen(camera, { x: 0, y: 0 }).latitude;
  const south = fromScreen(camera, { x: 0, y: camera.height }).latitude;
  const middle = wrapped(camera.x);
  const reach = camera.width / 2 / camera.scale;
  return {
    box: { west: middle - reach, south, east: middle + reach, north },
    metres: kmInPixel(camera) * 1000,
  };
}

/** A round distance of at most `longest` pixels, true at the middle of the picture. */
export function scaleBar(camera: Camera, longest: number): { km: number; length: number } {
  const kmPerPixel = kmInPixel(camera);
  const most = kmPerPixel * longest;
  const power = 10 ** Math.floor(Math.log10(most));
  const km = Number((([5, 2].find((step) => step * power <= most) ?? 1) * power).toPrecision(1));
  return { km, length: km / kmPerPixel };
}
