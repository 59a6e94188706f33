/** Legs between places and hubs. A leg names its ends, as in a carrier's list, and is never changed in place. */
import type { Entry, Located } from './entries';

export interface Leg {
  readonly from: string;
  readonly to: string;
  /** If left out, the time follows from the km and the speed. */
  readonly time?: Entry;
  readonly km?: Entry;
  readonly cost?: Entry;
  readonly mode?: string;
}

export interface Hub extends Located {
  readonly name: string;
  readonly off: boolean;
  /** The time added to each load that passes through the hub. */
  readonly handling?: Entry;
}

export interface LegNetwork {
  /** The listed hubs. A name that legs both reach and leave, and that is not a place, is an unlisted hub. */
  readonly hubs: readonly Hub[];
  readonly legs: readonly Leg[];
}

export const NO_NETWORK: LegNetwork = { hubs: [], legs: [] };
