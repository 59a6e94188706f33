/** The questions that every source of travel times answers. The rest of the program need not know which it has. */
import type { PlaceRef, Problem, Route, Times } from '../../problem/problem';
import type { NoWay } from '../../problem/roads';
import type { Chain } from '../chains';

/** Why a source has no time for a route. Scripts read these. */
export type SourceGap = 'no-distance' | 'no-coordinates' | 'no-chain' | 'no-speed' | 'no-map' | NoWay;

/** Works out the ways from one place. Make one for many destinations, as it may have searched for them all. */
export interface WaysFrom {
  /** In the problem's time format. NaN where the source does not know. */
  time(to: PlaceRef): number;
  /** NaN where the source does not know. */
  km(to: PlaceRef): number;
  /** The legs on the way, from a source that has legs. */
  chain?(to: PlaceRef): Chain | undefined;
}

export interface TravelTimeSource {
  /** What the times are worked out from. The window shows the tabs and columns that these need. */
  readonly usesCoordinates: boolean;
  readonly usesDistances: boolean;
  readonly usesLegs: boolean;
  readonly usesMap: boolean;
  readonly usesDetour: boolean;
  /** Whether the user can give a speed. `needsSpeed` says whether this problem's times depend on it. */
  readonly takesSpeed: boolean;
  needsSpeed(problem: Problem): boolean;
  knowsKm(problem: Problem): boolean;
  /** The ways from any place to any other. The result must not be used after an edit. */
  ways(problem: Problem, times: Times): (from: PlaceRef) => WaysFrom;
  /** For a route that has no time. */
  whyNoTime(problem: Problem, route: Route): SourceGap;
  /** A sentence on what the times rest on. */
  basis(problem: Problem, times: Times): string;
}

/** What a source uses, unless it says otherwise. */
export const USES_NOTHING = {
  usesCoordinates: false,
  usesDistances: false,
  usesLegs: false,
  usesMap: false,
  usesDetour: false,
} as const;
