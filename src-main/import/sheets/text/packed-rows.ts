/**
 * The rows of a text file, at four bytes a cell and none a row. An array for each row would add a hundred bytes.
 *
 * A cell is stored as the code of its plain number, or as the bitwise complement of its index in `texts`. Consecutive
 * rows of one length make a band, so a row's codes are found by arithmetic.
 */
import { doubled } from '@shared/arrays';
import type { DecimalMark } from '@shared/values/numbers';
import { firstIndexWhere } from '../bisect';
import type { Cell } from '../cell';
import { decimalFlags, decimalText, FIRST_DECIMAL_CODE, plainValue } from './number-codes';
import type { Rows } from '../rows';
import { WIDEST_ROW } from '../size-limits';

export const EMPTY_CODE = ~0;

export class PackedRows implements Rows {
  length = 0;
  width = 0;
  rowCount = 0;
  cellCount = 0;
  readonly texts: Cell[] = [''];
  /** Allocated at full size, as pages of memory that are never written cost nothing. */
  readonly codes: Int32Array;
  private readonly lastTextRow = new Int32Array(WIDEST_ROW).fill(-1);
  private readonly lastDecimalRow = new Int32Array(WIDEST_ROW).fill(-1);

  private bandCount = 0;
  private firstRows: Int32Array = new Int32Array(16);
  private firstCodes: Int32Array = new Int32Array(16);
  private lengths: Int32Array = new Int32Array(16);
  /** The band that was last looked in. Cells are mostly read in order. */
  private band = { index: -1, firstRow: 0, endRow: 0, firstCode: 0, length: 0 };

  constructor(mostCells: number) {
    this.codes = new Int32Array(mostCells);
  }

  /** Takes the `length` codes that have been written from `cellCount` on as a further row. */
  addRow(row: number, length: number): void {
    const { codes, cellCount, lastTextRow, lastDecimalRow } = this;
    for (let column = 0; column < length; column++) {
      const code = codes[cellCount + column];
      if (code < EMPTY_CODE) lastTextRow[column] = row;
      else if (code >= FIRST_DECIMAL_CODE) lastDecimalRow[column] = row;
    }
    if (this.bandCount === 0 || row !== this.length || length !== this.lengths[this.bandCount - 1])
      this.startBand(row, length);
    this.length = row + 1;
    this.width = Math.max(this.width, length);
    this.cellCount += length;
    this.rowCount++;
  }

  cellOf(code: number): Cell {
    return code < 0 ? this.texts[~code] : code < FIRST_DECIMAL_CODE ? code : decimalText(code);
  }

  at(row: number, column: number): Cell {
    const length = this.lengthOf(row);
    const { firstCode, firstRow } = this.band;
    return column >= 0 && column < length
      ? this.cellOf(this.codes[firstCode + (row - firstRow) * length + column])
      : '';
  }

  plainValues(row: number, columns: Int32Array, mark: DecimalMark | null, into: Float64Array): void {
    const length = this.lengthOf(row);
    const { codes, band } = this;
    const first = band.firstCode + (row - band.firstRow) * length;
    const flags = decimalFlags(mark);
    for (let k = 0; k < columns.length; k++)
      into[k] = columns[k] < length ? plainValue(codes[first + columns[k]], flags) : NaN;
  }

  lengthOf(row: number): number {
    const { band } = this;
    return (row >= band.firstRow && row < band.endRow) || this.seek(row) ? band.length : 0;
  }

  present(): number[] {
    const found = new Array<number>(this.rowCount);
    for (let index = 0, count = 0; index < this.bandCount; index++)
      for (let row = this.firstRows[index], end = this.endRowOf(index); row < end; row++)
        found[count++] = row;
    return found;
  }

  mayHoldText(column: number, row: number): boolean {
    return this.lastTextRow[column] >= row;
  }

  mayHoldDecimals(column: number, row: number): boolean {
    return this.lastDecimalRow[column] >= row;
  }

  private startBand(row: number, length: number): void {
    if (this.bandCount === this.lengths.length) {
      this.firstRows = doubled(this.firstRows);
      this.firstCodes = doubled(this.firstCodes);
      this.lengths = doubled(this.lengths);
    }
    this.firstRows[this.bandCount] = row;
    this.firstCodes[this.bandCount] = this.cellCount;
    this.lengths[this.bandCount] = length;
    this.bandCount++;
  }

  private endRowOf(index: number): number {
    const end = index + 1 < this.bandCount ? this.firstCodes[index + 1] : this.cellCount;
    return this.firstRows[index] + (end - this.firstCodes[index]) / this.lengths[index];
  }

  /** Moves to the row's band, and returns whether the row is present. */
  private seek(row: number): boolean {
    const { band, firstRows } = this;
    const isNext = band.index + 1 < this.bandCount && firstRows[band.index + 1] === row;
    const index = isNext ? band.index + 1 : this.lastBandStartingBy(row);
    if (index < 0) return false;
    band.index = index;
    band.firstRow = firstRows[index];
    band.endRow = this.endRowOf(index);
    band.firstCode = this.firstCodes[index];
    band.length = this.lengths[index];
    return row < band.endRow;
  }

  private lastBandStartingBy(row: number): number {
    return firstIndexWhere(this.bandCount, (index) => !(this.firstRows[index] <= row)) - 1;
  }
}
