/** The workbook library is slow and greedy, so a workbook is measured before it is handed over. */
import { getHeapStatistics } from 'node:v8';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { FileRefusal } from '../file-refusal';
import { tableLimit, type FilledSize } from '../size-limits';

/** The rows or columns of a table that are not places: names, quantities, ready or due times, totals. */
const EDGE_LINES = 4;
/** A sheet with fewer columns than this may be a list, and have a row for each route. */
const WIDEST_LIST = LIMITS.routes / LIMITS.placesPerSide;
/** A sheet with fewer cells is soon read, and the layout then counts its places exactly. */
const QUICKLY_READ_CELLS = 500_000;
/** The heap that the library uses at its peak for each cell and each row, as measured. */
const HEAP_BYTES = { cell: 130, row: 400 };

export function refuseLargeSheets(sheets: readonly FilledSize[]): void {
  const refuse = ({ rows, columns }: FilledSize, limit: string): never => {
    throw new FileRefusal((file) => say('import.file.largeSheet', { file, rows, columns, limit }));
  };
  let cells = 0;
  let rows = 0;
  let largest = sheets[0];
  for (const sheet of sheets) {
    const routes = (sheet.rows - EDGE_LINES) * (sheet.columns - EDGE_LINES);
    if (sheet.cells > QUICKLY_READ_CELLS && sheet.columns > WIDEST_LIST && routes > LIMITS.routes)
      refuse(sheet, tableLimit());
    cells += sheet.cells;
    rows += sheet.rows;
    if (sheet.cells > largest.cells) largest = sheet;
  }
  if (cells > LIMITS.workbookCells)
    refuse(largest, say('limit.workbookCells', { cells: LIMITS.workbookCells }));
  if (cells * HEAP_BYTES.cell + rows * HEAP_BYTES.row > getHeapStatistics().heap_size_limit)
    refuse(largest, say('limit.memory'));
}

/** Measures a worksheet, a web page or an XML spreadsheet by counting the tags that close its values and its rows. */
export function extentOf(markup: string): FilledSize {
  const extent = { rows: 0, columns: 0, cells: 0 };
  let inRow = 0;
  for (const closing = /<\/(?:\w+:)?(?:v|is|td|th|Data|row|Row|tr)>/g; closing.test(markup);) {
    if (!'wr'.includes(markup[closing.lastIndex - 2])) {
      if (inRow === 0) extent.rows++;
      inRow++;
      if (inRow > extent.columns) extent.columns = inRow;
      extent.cells++;
    } else inRow = 0;
  }
  return extent;
}

export function refuseManyTexts(sharedStrings: string): void {
  let texts = 0;
  for (const opening = /<(?:\w+:)?si\b/g; opening.test(sharedStrings);) {
    texts++;
    if (texts <= LIMITS.workbookTexts) continue;
    throw new FileRefusal((file) => say('import.file.manyTexts', { file, most: LIMITS.workbookTexts }));
  }
}
