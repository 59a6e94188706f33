import type { BadValue } from '../values/reasons';

export type { BadValue };

/** What a filled cell holds. */
export type Entry = number | BadValue;

/** NaN for an empty cell or a bad value. */
export const numberOf = (entry: Entry | undefined): number => (typeof entry === 'number' ? entry : NaN);

/** Coordinates in degrees, positive to the north and east. */
export interface Located {
  readonly latitude?: Entry;
  readonly longitude?: Entry;
}

export const isLocated = ({ latitude, longitude }: Located): boolean =>
  typeof latitude === 'number' && typeof longitude === 'number';
