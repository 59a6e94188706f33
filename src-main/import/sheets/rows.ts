import type { DecimalMark } from '@shared/values/numbers';
import type { Cell } from './cell';

/** A sheet's cells. A blank row is absent, and every other row ends with its last filled cell. */
export interface Rows {
  /** The position of the last present row, plus 1. */
  readonly length: number;
  /** Returns '' for a position outside the rows. */
  at(row: number, column: number): Cell;
  lengthOf(row: number): number;
  /** The positions of the rows that are not blank, in order. */
  present(): readonly number[];
  /**
   * `mayHoldText` and `mayHoldDecimals` are hints: false means that the column has no such cell from `row` down,
   * and true promises nothing.
   */
  mayHoldText(column: number, row: number): boolean;
  mayHoldDecimals(column: number, row: number): boolean;
  /**
   * A fast path for millions of cells. Writes the value of each whole number and each plain decimal with `mark`,
   * and NaN for any other cell.
   */
  plainValues(row: number, columns: Int32Array, mark: DecimalMark | null, into: Float64Array): void;
}

export const cellsIn = (rows: Rows, row: number): Cell[] =>
  Array.from({ length: rows.lengthOf(row) }, (_, column) => rows.at(row, column));

/** After this many missing rows together, a sheet counts as sparse, and its rows are found by their keys. */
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
      if (rows[row]) {
        found.push(row);
        last = row;
      } else if (row - last > LONGEST_WALKED_GAP)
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
