export const LISTS = ['suppliers', 'consumers', 'shipments', 'legs', 'vehicles'] as const;
export const TABS = ['table', ...LISTS, 'map', 'trucks'] as const;

export type ListTab = (typeof LISTS)[number];
export type Tab = (typeof TABS)[number];

export interface Sorting {
  /** A column's key. If the list does not show that column, the list stays unsorted. */
  readonly column: string;
  readonly descending: boolean;
}

/** How a document was last viewed. The view is saved with the document, but is no part of the problem or of undo. */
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

/** Whether the tab shows a picture, and so has no cells. */
export const isPicture = (tab: Tab): tab is 'map' | 'trucks' => tab === 'map' || tab === 'trucks';
