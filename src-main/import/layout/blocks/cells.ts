/** Makes a block from a sheet, and reads the block's rows, columns and captions. */
import { sequence } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { filledAlong, kindOf, tally } from '../../sheets/cell-kind';
import { cellAt, type Cell, type Sheet } from '../../sheets/sheet';
import type { Block } from '../table';

/** How far above and beside a table's corner its titles are looked for. */
const CAPTION_REACH = { up: 6, left: 2, right: 12 };
/** A row above the block with more cells than this belongs to another table, and is no caption. */
const CAPTIONS_IN_A_ROW = 2;

/** The non-empty rows and columns of the range, or of the whole sheet. */
export function blockOf(sheet: Sheet, range?: Range): Block {
  const rows = sheet.rows.present();
  if (!range) return trimmed({ sheet, rows, columns: sequence(0, sheet.width - 1) });
  return trimmed({
    sheet,
    rows: rows.filter((row) => row >= range.top && row <= range.bottom),
    columns: sequence(range.left, Math.min(range.right, sheet.width - 1)),
  });
}

/** The block without its empty rows and columns. */
export function trimmed({ sheet, rows, columns }: Block): Block {
  const filled = new Uint8Array(columns.length);
  let unseen = columns.length;
  const holdsAny = (row: number): boolean => {
    const length = sheet.rows.lengthOf(row);
    let any = false;
    for (let k = 0; k < columns.length && columns[k] < length && !(any && unseen === 0); k++) {
      if (cellAt(sheet, row, columns[k]) === '') continue;
      any = true;
      unseen -= 1 - filled[k];
      filled[k] = 1;
    }
    return any;
  };
  // A list may have ten million rows, so the array is copied only if some row is empty.
  const kept = rows.every(holdsAny) ? rows : rows.filter(holdsAny);
  return { sheet, rows: kept, columns: columns.filter((_, k) => filled[k]) };
}

export const rowCells = ({ sheet, columns }: Block, row: number): Cell[] =>
  filledAlong(columns, (column) => cellAt(sheet, row, column));

export const columnCells = ({ sheet, rows }: Block, column: number): Cell[] =>
  filledAlong(rows, (row) => cellAt(sheet, row, column));

export const hasValues = (block: Block): boolean =>
  block.rows.some((row) => tally(rowCells(block, row)).value > 0);

/** The texts above a block and at its top that belong to no row of values, the nearest first. */
export function captionsAbove(block: Block, firstRow: number): string[] {
  const captions: string[] = [];
  const columns = sequence(
    Math.max(0, block.columns[0] - CAPTION_REACH.left),
    Math.min(block.columns[0] + CAPTION_REACH.right, block.columns[block.columns.length - 1]),
  );
  for (let row = firstRow - 1; row >= Math.max(0, firstRow - CAPTION_REACH.up); row--) {
    const filled = columns.filter((column) => cellAt(block.sheet, row, column) !== '');
    // Cells to the left of the block may be the end of a neighbouring table, so the block's own columns come first.
    const own = filled.filter((column) => column >= block.columns[0]);
    const cells = (own.length > 0 ? own : filled).map((column) => cellAt(block.sheet, row, column));
    if (row < block.rows[0] && (cells.length > CAPTIONS_IN_A_ROW || tally(cells).value > 0)) break;
    const texts = cells.filter((cell): cell is string => kindOf(cell) === 'text');
    captions.push(...texts.slice(0, CAPTIONS_IN_A_ROW + 1));
  }
  return captions;
}
