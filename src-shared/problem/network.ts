/** Legs between places and hubs. They go by name, as in a carrier's list, and are never changed in place. */
import type { Entry, Located } from './entries';

export interface Leg {
  readonly from: string;
  readonly to: string;
  /** Left out, it follows from the km and the speed. */
  readonly time?: Entry;
  readonly km?: Entry;
  readonly cost?: Entry;
  readonly mode?: string;
}

export interface Hub extends Located {
  readonly name: string;
  readonly off: boolean;
  /** Added to each trip that passes through. */
  readonly handling?: Entry;
}

export interface LegNetwork {
  /** A name that is at both ends of legs and is no place is a hub too, unlisted. */
  readonly hubs: readonly Hub[];
  readonly legs: readonly Leg[];
}

export const NO_NETWORK: LegNetwork = { hubs: [], legs: [] };
