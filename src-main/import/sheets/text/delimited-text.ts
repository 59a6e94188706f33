/** Text whose cells are set apart by one character. */
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { CellCodes } from './cell-codes';
import { FieldScanner } from './field-scanner';
import type { FileRefusal } from '../file-refusal';
import { EMPTY_CODE, PackedRows } from './packed-rows';
import type { Cell, ReadingProgress } from '../sheet';
import { tableLimit, tooLarge, WIDEST_ROW } from '../size-limits';

const BYTES_PER_REPORT = 1_000_000;

/** `bytes` are UTF-8. */
export function splitDelimited(bytes: Buffer, delimiter: string, progress: ReadingProgress): PackedRows {
  const rows = new PackedRows(Math.min(bytes.length, LIMITS.textCells + WIDEST_ROW));
  const field = new FieldScanner(bytes, delimiter);
  const codes = new CellCodes(bytes, rows);
  let reported = 0;
  for (field.next(); !field.isDone;) {
    const { row } = field;
    const length = writeRow(field, codes, rows);
    if (length > WIDEST_ROW) throw refusalOfSize(bytes, delimiter);
    if (length === 0 || (delimiter === '|' && isMarkdownRule(rows, length))) continue;
    rows.addRow(row, length);
    if (rows.rowCount > LIMITS.textRows || rows.cellCount > LIMITS.textCells)
      throw refusalOfSize(bytes, delimiter);
    if (field.start - reported < BYTES_PER_REPORT) continue;
    reported = field.start;
    progress(say('import.stage.file'), reported / bytes.length);
  }
  return rows;
}

/** Writes the current row's codes after the earlier rows' codes, and returns the row's length. */
function writeRow(field: FieldScanner, codes: CellCodes, { codes: into, cellCount }: PackedRows): number {
  let length = 0;
  for (const { row } = field; field.row === row && !field.isDone; field.next()) {
    if (field.column >= WIDEST_ROW) return field.column + 1;
    const code = codes.of(field);
    if (code === EMPTY_CODE) continue;
    while (length < field.column) into[cellCount + length++] = EMPTY_CODE;
    into[cellCount + length++] = code;
    length += field.takeNumbers(into, cellCount + length, WIDEST_ROW - length);
  }
  return length;
}

function isMarkdownRule(rows: PackedRows, length: number): boolean {
  const codes = rows.codes.subarray(rows.cellCount, rows.cellCount + length);
  if (codes.some((code) => code >= 0)) return false;
  const cells: Cell[] = Array.from(codes, (code) => rows.cellOf(code));
  return cells.every((cell) => /^[-: ]*$/.test(String(cell))) && /^[,: ]*---/.test(cells.join());
}

/** Measures the whole text, to say how large it is. */
function refusalOfSize(bytes: Buffer, delimiter: string): FileRefusal {
  const extent = { rows: 0, columns: 0 };
  let lastRow = -1;
  const field = new FieldScanner(bytes, delimiter);
  for (field.next(); !field.isDone; field.next()) {
    if (field.row !== lastRow) extent.rows++;
    lastRow = field.row;
    extent.columns = Math.max(extent.columns, field.column + 1);
  }
  const isTableTooLarge = extent.columns > WIDEST_ROW || extent.rows > LIMITS.textRows;
  return tooLarge(
    extent,
    isTableTooLarge ? tableLimit() : say('limit.textCells', { cells: LIMITS.textCells }),
  );
}
