/** What a document remembers from its updates. A place's aliases are kept with the place instead. */

export const UNLISTED = ['zero', 'keep'] as const;
/** What becomes of the places that a list of orders or stock does not name. */
export type Unlisted = (typeof UNLISTED)[number];

/** How files with certain headings were read, so that the next file from the same system needs no setting up. */
export interface KnownForm {
  readonly headings: readonly string[];
  /** The importer's overrides, which the importer validates before use. */
  readonly overrides: object;
  readonly unlisted: Unlisted;
}

export interface UpdateMemory {
  readonly forms: readonly KnownForm[];
  /** Names that the user chose to leave out. */
  readonly leftOut: readonly string[];
}
