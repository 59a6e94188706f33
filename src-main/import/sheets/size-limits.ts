/** Refusals of what is too large to read, worded alike for every kind of file. */
import { address } from '@shared/import/addresses';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { FileRefusal } from './file-refusal';

/** Counts only filled rows, columns and cells, so that a stray cell far from the table adds at most 1 to each count. */
export interface FilledSize {
  rows: number;
  columns: number;
  cells: number;
}

/** The widest table, with room for names, quantities, totals and notes. */
export const WIDEST_ROW = LIMITS.placesPerSide + 100;

export const tableLimit = (): string =>
  say('limit.table', { places: LIMITS.placesPerSide, routes: LIMITS.routes });

/** `limit` is the sentence that states which limit was passed. */
export const tooLarge = ({ rows, columns }: Omit<FilledSize, 'cells'>, limit: string): FileRefusal =>
  new FileRefusal((file) => say('import.file.large', { file, rows, columns, limit }));

export function refuseLongCell(length: number, row: number, column: number, sheet?: string): void {
  if (length <= LIMITS.cellCharacters) return;
  const values = { cell: address(row, column), most: LIMITS.cellCharacters };
  throw new FileRefusal((file) =>
    sheet === undefined
      ? say('import.file.longCell', { file, ...values })
      : say('import.file.longCellOfSheet', { file, sheet, ...values }),
  );
}
