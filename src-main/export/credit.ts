/**
 * Adds the map's credit to a CSV. A line above the headings or below a list would break the scripts that read
 * the file.
 */
import type { Problem } from '@shared/problem/problem';
import { CREDIT_CELL, usesMapData } from '@shared/roads/credit';
import type { NamedTable } from './table-cells';

const HEADING = 'attribution';

/**
 * Adds the credit as a last column, filled only in the first data row, because a list may have millions of
 * rows. `first` is the index of `rows[0]` in the whole list.
 */
export function withCreditColumn(problem: Problem, rows: NamedTable['rows'], first = 0): NamedTable['rows'] {
  if (!usesMapData(problem)) return rows;
  const column = [HEADING, CREDIT_CELL];
  return rows.map((row, index) => [...row, column[first + index] ?? null]);
}

/** The credit as its own table, for a file of several tables, where an extra column would be read as a place. */
export const creditTables = (problem: Problem): NamedTable[] =>
  usesMapData(problem) ? [{ name: HEADING, rows: [[CREDIT_CELL]] }] : [];
