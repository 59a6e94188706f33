/** The types in which a road map describes itself for drawing. */
import type { Position, StretchMark } from '../problem/roads';

/** A rectangle in degrees. */
export interface BoundingBox {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

export interface MapFacts {
  readonly name: string;
  /** The same id as the `mapId` of a road matrix made from this map. */
  readonly id: string;
  readonly box: BoundingBox;
  readonly junctions: number;
}

/** Longitude, latitude, longitude, latitude and so on, in degrees. */
export type Polyline = Float64Array;

/** Line k is `points.subarray(starts[k], starts[k + 1])`. */
export interface Polylines {
  readonly points: Polyline;
  readonly starts: Int32Array;
}

/** The part of the map that is in view, and its scale. */
export interface Sight {
  readonly box: BoundingBox;
  /** The smallest thing worth drawing, such as a pixel's width on the ground. */
  readonly metres: number;
}

export interface TownName extends Position {
  readonly name: string;
  /** 0 for a city, 1 for a town, 2 for a village, and on to 5. */
  readonly rank: number;
}

export interface RoadDrawing extends Polylines {
  /** Each line's position in `ROAD_KINDS`. */
  readonly kinds: Uint8Array;
  /** The towns in view, the largest first. There may be more names than there is room to write. */
  readonly towns: readonly TownName[];
}

export interface Stretch {
  readonly mark: StretchMark;
  /** Everything that closing the stretch would close: both sides of a divided road, or a ferry's whole crossing. */
  readonly lines: Polylines;
  readonly km: number;
  /** The distance from the position that was asked about. */
  readonly metresAway: number;
}

export interface Journey {
  readonly from: Position;
  readonly to: Position;
}
