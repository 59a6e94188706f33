/**
 * An extract's roads, for any vehicle. A junction is where roads meet or end, and an edge joins two junctions.
 * Junctions that are close on the ground have close numbers, which keeps a search within the processor's cache.
 */
import type { TownName } from '@shared/roads/drawing';
import type { Position, RoadKind, VehicleClass } from '@shared/problem/roads';

/** Coordinates are whole numbers of ten-millionths of a degree, as in OpenStreetMap. */
export const UNITS_IN_DEGREE = 1e7;
export const METRES_IN_UNIT = 111_195.08 / UNITS_IN_DEGREE;

/** A private road may be used to reach a place, and not to pass through. */
export type Access = 'open' | 'private' | 'barred';

/** What an edge's tags say. Most edges share their rule with many others. A limit of null means no limit. */
export interface Rule {
  readonly kind: RoadKind;
  readonly isLink: boolean;
  readonly isTunnel: boolean;
  readonly access: Readonly<Record<VehicleClass, Access>>;
  /** 1 allows travel from tail to head only, -1 the other way only, and 0 both ways. */
  readonly oneWay: 1 | 0 | -1;
  /** Speeds in km/h: the limits along and against the edge, the limit for trucks, and what the surface allows. */
  readonly speedLimits: readonly [along: number | null, against: number | null];
  readonly truckLimit: number | null;
  readonly surfaceLimit: number | null;
  /** The weight is in tonnes, and the height in metres. */
  readonly weightLimit: number | null;
  readonly heightLimit: number | null;
  /** A barrier is a pair of edges with no length, and each edge takes half of the barrier's delay. */
  readonly barrierSeconds?: number;
  /** Each ferry has a rule of its own, with the figures of its whole crossing. */
  readonly crossing?: { readonly minutes: number | null; metres: number };
}

export interface MapTown extends TownName {
  /** All the town's names, as `townKey` gives them. */
  readonly keys: readonly string[];
}

export const POINT_COLUMNS = ['x', 'y'] as const;
/** An edge runs from `tail` to `head`, through the points from `firstPoint` to `lastPoint`. */
export const EDGE_COLUMNS = ['tail', 'head', 'firstPoint', 'lastPoint', 'metres', 'rule', 'name'] as const;

export type Columns = Record<(typeof POINT_COLUMNS | typeof EDGE_COLUMNS)[number], Int32Array>;

export interface Graph extends Readonly<Columns> {
  /** The id changes with the extract's content, and with the rules by which the extract is read and driven. */
  readonly id: string;
  readonly junctions: number;
  /**
   * The edges come in tiers, the largest roads first. Each entry is a tier's first edge, and the last entry is the
   * number of edges.
   */
  readonly tierStarts: readonly number[];
  readonly rules: readonly Rule[];
  readonly names: readonly string[];
  readonly towns: readonly MapTown[];
}

export const TIER: Readonly<Record<RoadKind, number>> = {
  motorway: 0,
  trunk: 0,
  ferry: 0,
  primary: 1,
  secondary: 2,
  tertiary: 3,
  unclassified: 4,
  residential: 4,
  living_street: 5,
  service: 5,
  track: 5,
};
export const TIERS = 6;

export const ruleOf = ({ rules, rule }: Graph, edge: number): Rule => rules[rule[edge]];

export const positionAt = (x: number, y: number): Position => ({
  latitude: Math.round(y) / UNITS_IN_DEGREE,
  longitude: Math.round(x) / UNITS_IN_DEGREE,
});

/** How much narrower a degree is from west to east than from south to north. */
export const narrowingAt = (y: number): number => Math.cos(((y / UNITS_IN_DEGREE) * Math.PI) / 180);

/** `narrowingAt` is tabulated in bands of 700 m, as a cosine costs more than all the rest of computing a length. */
const BAND_BITS = 16;
const NARROWING = Float64Array.from({ length: 1 << (31 - BAND_BITS) }, (_, band) =>
  narrowingAt((band + 0.5) * 2 ** BAND_BITS),
);
const FULL_TURN = 360 * UNITS_IN_DEGREE;

/** The distance from a point to the next point. */
export function stepMetres({ x, y }: Pick<Columns, 'x' | 'y'>, point: number): number {
  const across = Math.abs(x[point + 1] - x[point]);
  const east =
    Math.min(across, FULL_TURN - across) * NARROWING[Math.abs(y[point] + y[point + 1]) >>> (BAND_BITS + 1)];
  const north = y[point + 1] - y[point];
  return Math.sqrt(east * east + north * north) * METRES_IN_UNIT;
}
