/** What the map can tell of itself, to be drawn. */
import type { Position, StretchMark } from '../problem/roads';

/** In degrees. */
export interface BoundingBox {
  readonly west: number;
  readonly south: number;
  readonly east: number;
  readonly north: number;
}

export interface MapFacts {
  readonly name: string;
  /** As a road matrix's `mapId`. */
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
  /** The largest first. There may be more than can be written. */
  readonly towns: readonly TownName[];
}

export interface Stretch {
  readonly mark: StretchMark;
  /** All that closing it would close: both sides of a divided road, or a ferry's whole crossing. */
  readonly lines: Polylines;
  readonly km: number;
  /** From the position that was asked about. */
  readonly metresAway: number;
}

export interface Journey {
  readonly from: Position;
  readonly to: Position;
}
