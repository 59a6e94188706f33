import type { Entry } from '@shared/problem/entries';

/** A string is always text. `mark` is one of our own signs, such as the dash for no route. */
export type TableCell = string | number | null | { readonly time: number } | { readonly mark: string };

export interface NamedTable {
  readonly name: string;
  readonly rows: readonly (readonly TableCell[])[];
}

/** What could not be read is written as it was typed. */
export const entryCell = (entry: Entry | undefined): TableCell =>
  typeof entry === 'object' ? entry.text : (entry ?? null);
