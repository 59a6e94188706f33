export const LISTS = ['suppliers', 'consumers', 'shipments', 'legs'] as const;
export const TABS = ['table', ...LISTS, 'map', 'trucks'] as const;

export type ListTab = (typeof LISTS)[number];
export type Tab = (typeof TABS)[number];

export interface Sorting {
  /** A column's key. One that the list does not show sorts nothing. */
  readonly column: string;
  readonly descending: boolean;
}

/** How a document was last looked at. It is saved with it, and is no part of the problem or of its history. */
export interface SavedView {
  readonly tab?: Tab;
  /** Whether the table has the consumers in its rows. */
  readonly flipped?: boolean;
  /** The position of the product that the table shows. Left out for all loads together. */
  readonly product?: number;
  readonly sorting?: Readonly<Partial<Record<ListTab, Sorting>>>;
  /** The end that the shipments are grouped by. */
  readonly grouping?: 'suppliers' | 'consumers';
  /** The widths that the user chose, by column. */
  readonly widths?: Readonly<Record<string, number>>;
}

/** These tabs have no cells. */
export const isPicture = (tab: Tab): tab is 'map' | 'trucks' => tab === 'map' || tab === 'trucks';
