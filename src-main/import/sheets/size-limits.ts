/** Refusals of what is too large to read, worded alike for every kind of file. */
import { Refusal } from '@shared/errors';
import { address } from '@shared/import/addresses';
import { grouped, LIMITS } from '@shared/limits';

/** Of what is filled, so that a stray cell far from the table adds one to each at most. */
export interface Extent {
  rows: number;
  columns: number;
  cells: number;
}

/** The widest table, with room for names, quantities, totals and notes. */
export const WIDEST_ROW = LIMITS.placesPerSide + 100;
export const TABLE_LIMIT = `${grouped(LIMITS.placesPerSide)} places a side and ${grouped(LIMITS.routes)} routes`;

const counted = (count: number, noun: string): string => `${grouped(count)} ${noun}${count === 1 ? '' : 's'}`;

export const rowsAndColumns = ({ rows, columns }: Omit<Extent, 'cells'>): string =>
  `${counted(rows, 'row')} and ${counted(columns, 'column')}`;

export const tooLarge = (extent: Omit<Extent, 'cells'>, limit: string): Refusal =>
  new Refusal(`it has ${rowsAndColumns(extent)}. The limit is ${limit}.`);

export function refuseLongCell(length: number, row: number, column: number, sheet?: string): void {
  if (length <= LIMITS.cellCharacters) return;
  const cell = `cell ${address(row, column)}${sheet === undefined ? '' : ` of sheet "${sheet}"`}`;
  throw new Refusal(
    `${cell} is too long. The limit is ${grouped(LIMITS.cellCharacters)} characters in a cell.`,
  );
}
