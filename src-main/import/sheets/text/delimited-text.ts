/** Text whose cells are set apart by one character. */
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { FieldScanner } from './field-scanner';
import type { Cell, Progress } from '../sheet';
import { refuseLongCell, tableLimit, tooLarge, WIDEST_ROW, type Extent } from '../size-limits';
import { plainWholeNumber, toCell } from './text-cell';

const WIDEST_SHARED = 40;
const CHARACTERS_PER_REPORT = 1_000_000;
/** The runtime keeps a slot for each missing row of an array, unless more than this are missing together. */
const LONGEST_STORED_GAP = 1024;

export function splitDelimited(
  text: string,
  delimiter: string,
  progress: Progress,
): { rows: Cell[][]; width: number } {
  // A filled row takes two characters, so a shorter text is within the limits on rows and cells.
  if (text.length > 2 * LIMITS.textRows) refuseOversize(text, delimiter);
  const rows: Cell[][] = [];
  const field = new FieldScanner(text, delimiter);
  const cellOf = cellReader(text);
  const cells: Cell[] = [];
  let [width, reported] = [0, 0];
  for (let isMore = field.next(); isMore;) {
    const { row } = field;
    let length = 0;
    for (; isMore && field.row === row; isMore = field.next()) {
      if (field.column >= WIDEST_ROW) refuseOversize(text, delimiter);
      const cell = cellOf(field);
      if (cell === '') continue;
      while (length < field.column) cells[length++] = '';
      cells[length++] = cell;
    }
    const filled = cells.slice(0, length);
    if (length === 0 || (delimiter === '|' && isMarkdownRule(filled))) continue;
    rows[row] = filled;
    width = Math.max(width, length);
    if (field.start - reported < CHARACTERS_PER_REPORT) continue;
    reported = field.start;
    progress(say('import.stage.file'), reported / text.length);
  }
  return { rows, width };
}

const isMarkdownRule = (cells: readonly Cell[]): boolean =>
  cells.every((cell) => typeof cell === 'string' && /^[-: ]*$/.test(cell)) && /^[,: ]*---/.test(cells.join());

function cellReader(text: string): (field: FieldScanner) => Cell {
  // A list repeats its names row after row, and one copy of each will do.
  const known = new Map<string, Cell>();
  return ({ start, end, isQuoted, row, column }) => {
    const number = plainWholeNumber(text, start, end);
    if (number !== undefined) return number;
    // Within quotes, a quote or a line break may be written as two characters.
    refuseLongCell((end - start) / 2, row, column);
    const raw = text.slice(start, end);
    const written = isQuoted ? raw.replaceAll('""', '"').replace(/\r\n?/g, '\n') : raw;
    refuseLongCell(written.length, row, column);
    if (column >= WIDEST_SHARED || written.charCodeAt(0) < 58) return toCell(written);
    const cell = known.get(written);
    if (cell === undefined && known.size < 4 * LIMITS.placesPerSide) known.set(written, toCell(written));
    return cell ?? toCell(written);
  };
}

/** Measures the text before any memory is spent on it. Empty cells count only where they would be stored. */
function refuseOversize(text: string, delimiter: string): void {
  const extent: Extent = { rows: 0, columns: 0, cells: 0 };
  let lastRow = -1;
  let lastColumn = -1;
  for (const field = new FieldScanner(text, delimiter); field.next();) {
    if (field.row !== lastRow) {
      extent.rows++;
      if (field.row - lastRow <= LONGEST_STORED_GAP) extent.cells += field.row - lastRow - 1;
      lastRow = field.row;
      lastColumn = -1;
    }
    extent.cells += field.column - lastColumn;
    lastColumn = field.column;
    if (lastColumn >= extent.columns) extent.columns = lastColumn + 1;
  }
  if (extent.columns > WIDEST_ROW || extent.rows > LIMITS.textRows) throw tooLarge(extent, tableLimit());
  if (extent.cells > LIMITS.textCells) {
    throw tooLarge(extent, say('limit.textCells', { cells: LIMITS.textCells }));
  }
}
