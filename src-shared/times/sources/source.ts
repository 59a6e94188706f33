/**
 * The interface of every source of travel times, so that the rest of the program need not know which source is in
 * use.
 */
import type { PlaceRef, Problem, Route, Times } from '../../problem/problem';
import type { NoWay } from '../../problem/roads';
import type { Chain } from '../chains';

/** Why a source has no time for a route. Scripts read these codes, so they must not change. */
export type SourceGap = 'no-distance' | 'no-coordinates' | 'no-chain' | 'no-speed' | 'no-map' | NoWay;

/**
 * Times and distances from one place. Reuse the object for many destinations, as one search may have found them
 * all.
 */
export interface WaysFrom {
  /** The time in the problem's time format, or NaN if the source does not know. */
  time(to: PlaceRef): number;
  /** The distance, or NaN if the source does not know. */
  km(to: PlaceRef): number;
  /** The legs on the way, from a source that has legs. */
  chain?(to: PlaceRef): Chain | undefined;
}

export const NO_WAYS: WaysFrom = { time: () => NaN, km: () => NaN };

export interface TravelTimeSource {
  /** The `uses…` flags say what the times are worked out from. The window shows the matching tabs and columns. */
  readonly usesCoordinates: boolean;
  readonly usesDistances: boolean;
  readonly usesLegs: boolean;
  readonly usesMap: boolean;
  readonly usesDetour: boolean;
  /** Whether the user can give a speed. `needsSpeed` says whether this problem's times depend on the speed. */
  readonly takesSpeed: boolean;
  needsSpeed(problem: Problem): boolean;
  knowsKm(problem: Problem): boolean;
  /** The ways from any place to any other. The result must not be used after an edit. */
  ways(problem: Problem, times: Times): (from: PlaceRef) => WaysFrom;
  /** Why a route has no time. Call this only for such a route. */
  whyNoTime(problem: Problem, route: Route): SourceGap;
  /** A sentence that tells the user how the times were worked out. */
  basis(problem: Problem, times: Times): string;
}

/** The default flags, which each source overrides as needed. */
export const USES_NOTHING = {
  usesCoordinates: false,
  usesDistances: false,
  usesLegs: false,
  usesMap: false,
  usesDetour: false,
} as const;
