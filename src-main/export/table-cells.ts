import type { Entry } from '@shared/problem/entries';

/**
 * A cell of an exported table. A string is always written as text. `mark` is a sign that Soonest writes, such
 * as the dash for no route.
 */
export type TableCell = string | number | null | { readonly time: number } | { readonly mark: string };

export interface NamedTable {
  readonly name: string;
  readonly rows: readonly (readonly TableCell[])[];
}

/** An entry as a cell. A bad value is written as it was typed. */
export const entryCell = (entry: Entry | undefined): TableCell =>
  typeof entry === 'object' ? entry.text : (entry ?? null);

export const timeCell = (entry: Entry | undefined): TableCell =>
  typeof entry === 'number' ? { time: entry } : entryCell(entry);
