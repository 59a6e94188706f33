/** What a document has learnt from its updates. A place's other names are kept with the place. */

export const UNLISTED = ['zero', 'keep'] as const;
/** What becomes of the places that a list of orders or stock does not name. */
export type Unlisted = (typeof UNLISTED)[number];

/** How files with certain headings were read, so that the next one from the same system needs no setting up. */
export interface KnownForm {
  readonly headings: readonly string[];
  /** The importer's overrides, which it checks before it uses them. */
  readonly overrides: object;
  readonly unlisted: Unlisted;
}

export interface UpdateMemory {
  readonly forms: readonly KnownForm[];
  /** Names that the user chose to leave out. */
  readonly leftOut: readonly string[];
}
