import type { DecimalMark } from '@shared/values/numbers';
import type { Cell } from './cell';

/** A sheet's cells. A row that is blank is absent, and any other ends with its last filled cell. */
export interface Rows {
  /** Up to the last row that is there. */
  readonly length: number;
  /** '' outside the rows. */
  at(row: number, column: number): Cell;
  lengthOf(row: number): number;
  /** The positions of the rows that are there, in order. */
  present(): readonly number[];
  /** These two may be true for nothing, but are false only if the column has no such cell from `row` down. */
  mayHoldText(column: number, row: number): boolean;
  mayHoldDecimals(column: number, row: number): boolean;
  /** A short cut for millions of cells: writes each one's value if it is whole, or a plain decimal with `mark`. Else NaN. */
  plainValues(row: number, columns: Int32Array, mark: DecimalMark | null, into: Float64Array): void;
}

export const cellsIn = (rows: Rows, row: number): Cell[] =>
  Array.from({ length: rows.lengthOf(row) }, (_, column) => rows.at(row, column));

/** Past so many missing rows in a run, a sheet is sparse, and its rows are found by their keys. */
const LONGEST_WALKED_GAP = 100_000;

/** An array for each row. There may be holes among the rows, and among their cells. */
export class ListedRows implements Rows {
  readonly length: number;

  constructor(private readonly rows: readonly (readonly Cell[] | undefined)[]) {
    this.length = rows.length;
  }

  at(row: number, column: number): Cell {
    return this.rows[row]?.[column] ?? '';
  }

  lengthOf(row: number): number {
    return this.rows[row]?.length ?? 0;
  }

  present(): number[] {
    const { rows } = this;
    const found: number[] = [];
    for (let row = 0, last = 0; row < rows.length; row++) {
      if (rows[row]) found.push((last = row));
      else if (row - last > LONGEST_WALKED_GAP)
        return Object.keys(rows)
          .map(Number)
          .filter((key) => rows[key]);
    }
    return found;
  }

  mayHoldText(): boolean {
    return true;
  }

  mayHoldDecimals(): boolean {
    return true;
  }

  plainValues(row: number, columns: Int32Array, _: unknown, into: Float64Array): void {
    for (let k = 0; k < columns.length; k++) {
      const cell = this.at(row, columns[k]);
      into[k] = typeof cell === 'number' && cell >>> 0 === cell ? cell : NaN;
    }
  }
}
