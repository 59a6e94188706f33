/**
 * The rows of a text file, at four bytes a cell and nothing a row, where arrays would take a hundred.
 *
 * A cell's code is that of its plain number, or the complement of its place among the texts. Rows of one length that
 * follow each other make a run, so a row's codes are found by arithmetic.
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
  /** Pages that are never written take no memory. */
  readonly codes: Int32Array;
  private readonly lastTextRow = new Int32Array(WIDEST_ROW).fill(-1);
  private readonly lastDecimalRow = new Int32Array(WIDEST_ROW).fill(-1);

  private runs = 0;
  private firstRows: Int32Array = new Int32Array(16);
  private firstCodes: Int32Array = new Int32Array(16);
  private lengths: Int32Array = new Int32Array(16);
  /** The run that was last looked in. Cells are mostly read in order. */
  private run = { index: -1, firstRow: 0, endRow: 0, firstCode: 0, length: 0 };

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
    if (this.runs === 0 || row !== this.length || length !== this.lengths[this.runs - 1])
      this.startRun(row, length);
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
    const { firstCode, firstRow } = this.run;
    return column >= 0 && column < length
      ? this.cellOf(this.codes[firstCode + (row - firstRow) * length + column])
      : '';
  }

  plainValues(row: number, columns: Int32Array, mark: DecimalMark | null, into: Float64Array): void {
    const length = this.lengthOf(row);
    const { codes, run } = this;
    const first = run.firstCode + (row - run.firstRow) * length;
    const flags = decimalFlags(mark);
    for (let k = 0; k < columns.length; k++)
      into[k] = columns[k] < length ? plainValue(codes[first + columns[k]], flags) : NaN;
  }

  lengthOf(row: number): number {
    const { run } = this;
    return (row >= run.firstRow && row < run.endRow) || this.seek(row) ? run.length : 0;
  }

  present(): number[] {
    const found = new Array<number>(this.rowCount);
    for (let index = 0, count = 0; index < this.runs; index++)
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

  private startRun(row: number, length: number): void {
    if (this.runs === this.lengths.length) {
      this.firstRows = doubled(this.firstRows);
      this.firstCodes = doubled(this.firstCodes);
      this.lengths = doubled(this.lengths);
    }
    this.firstRows[this.runs] = row;
    this.firstCodes[this.runs] = this.cellCount;
    this.lengths[this.runs++] = length;
  }

  private endRowOf(index: number): number {
    const end = index + 1 < this.runs ? this.firstCodes[index + 1] : this.cellCount;
    return this.firstRows[index] + (end - this.firstCodes[index]) / this.lengths[index];
  }

  /** Returns whether the row is there. */
  private seek(row: number): boolean {
    const { run, firstRows } = this;
    const isNext = run.index + 1 < this.runs && firstRows[run.index + 1] === row;
    const index = isNext ? run.index + 1 : this.lastRunBy(row);
    if (index < 0) return false;
    run.index = index;
    run.firstRow = firstRows[index];
    run.endRow = this.endRowOf(index);
    run.firstCode = this.firstCodes[index];
    run.length = this.lengths[index];
    return row < run.endRow;
  }

  private lastRunBy(row: number): number {
    return firstIndexWhere(this.runs, (index) => !(this.firstRows[index] <= row)) - 1;
  }
}
