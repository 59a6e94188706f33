export const TABS = ['table', 'suppliers', 'consumers', 'shipments'] as const;

export type Tab = (typeof TABS)[number];

/** How a document was last looked at. It is saved with it, and is no part of the problem or of its history. */
export interface SavedView {
  /** The widths that the user chose, by column. */
  readonly widths?: Readonly<Record<string, number>>;
}
