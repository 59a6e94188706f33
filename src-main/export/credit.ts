/** Where a CSV has the map's credit. A line above the headings, or below a list, would break the scripts that read it. */
import type { Problem } from '@shared/problem/problem';
import { CREDIT_CELL, restsOnMap } from '@shared/roads/credit';
import type { NamedTable } from './table-cells';

const HEADING = 'attribution';

/** A last column, filled in the first row alone, as a list may have millions. `first` is where `rows` start in it. */
export function withCreditColumn(problem: Problem, rows: NamedTable['rows'], first = 0): NamedTable['rows'] {
  if (!restsOnMap(problem)) return rows;
  const column = [HEADING, CREDIT_CELL];
  return rows.map((row, index) => [...row, column[first + index] ?? null]);
}

/** For a file of several tables, where a further column would be taken for a place. */
export const creditTables = (problem: Problem): NamedTable[] =>
  restsOnMap(problem) ? [{ name: HEADING, rows: [[CREDIT_CELL]] }] : [];
