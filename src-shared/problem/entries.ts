/** Text that is no value. It stays in its cell until the user mends it. */
export interface BadValue {
  readonly text: string;
  /** A whole sentence that quotes the text, in the language of the time when it was read. */
  readonly reason: string;
}

/** What a filled cell holds. */
export type Entry = number | BadValue;

/** NaN for an empty cell or a bad one. */
export const numberOf = (entry: Entry | undefined): number => (typeof entry === 'number' ? entry : NaN);

/** In degrees, north and east. */
export interface Located {
  readonly latitude?: Entry;
  readonly longitude?: Entry;
}

export const isLocated = ({ latitude, longitude }: Located): boolean =>
  typeof latitude === 'number' && typeof longitude === 'number';
