/** Cuts a sheet into blocks along its empty rows and columns. */
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import { tally } from '../../sheets/cell-kind';
import type { Rows } from '../../sheets/rows';
import { sheetLocation } from '../../sheets/sheet';
import { headingOf } from '../headings';
import type { Block } from '../table';
import { rowCells, trimmed } from './cells';
import { continuesBelow, continuesBeside } from './gaps';

/** High enough for a sheet that has a separate block for each of very many suppliers. */
const MOST_BLOCKS = 5000;
/** A row with more cells than this is not tested as a header in the middle of a block. */
const WIDEST_HEADER = 12;
const FIRST_LETTER = 'A'.charCodeAt(0);

/** Cuts along empty rows, or else along empty columns, and then cuts each part again. The block must be trimmed. */
export function findBlocks(block: Block): Block[] {
  if (block.rows.length === 0) return [];
  const stacked = joined(block, groupsOfRows(block), 'rows', continuesBelow);
  const parts =
    stacked.length > 1
      ? stacked
      : joined(
          block,
          adjacentGroups(block.columns, () => false),
          'columns',
          continuesBeside,
        );
  return parts.length > 1 ? parts.flatMap(findBlocks) : parts;
}

/** Groups adjacent lines: 1, 2, 3, 7, 8 gives [1, 2, 3] and [7, 8]. `startsAnew` may break a group anywhere. */
function adjacentGroups(
  lines: readonly number[],
  startsAnew: (line: number) => boolean,
): (readonly number[])[] {
  const starts: number[] = [];
  for (let at = 0; at < lines.length; at++)
    if (at === 0 || lines[at - 1] !== lines[at] - 1 || startsAnew(lines[at])) starts.push(at);
  return starts.length === 1 ? [lines] : starts.map((start, k) => lines.slice(start, starts[k + 1]));
}

/** Lists may follow each other with no gap, so a row of labels after a row of values also starts a group. */
function groupsOfRows(block: Block): (readonly number[])[] {
  return adjacentGroups(block.rows, (row) => {
    if (!mayBeHeader(block.sheet.rows, row)) return false;
    const labels = rowCells(block, row).filter((cell) => String(cell).length > 1 && headingOf(cell).label);
    return labels.length > 1 && tally(rowCells(block, row - 1)).value > 0;
  });
}

/** A quick test that spares most rows the look-up of labels: the row is short, and no cell starts like a number. */
function mayBeHeader(rows: Rows, row: number): boolean {
  const length = rows.lengthOf(row);
  for (let column = length - 1; column >= 0 && length <= WIDEST_HEADER; column--) {
    const cell = rows.at(row, column);
    if (typeof cell !== 'string' || cell.charCodeAt(0) < FIRST_LETTER) return false;
  }
  return length <= WIDEST_HEADER;
}

/** Makes a block of each group of lines, and joins it to the previous block where the gap is only padding. */
function joined(
  block: Block,
  parts: readonly (readonly number[])[],
  axis: 'rows' | 'columns',
  continues: (before: Block, after: Block) => boolean,
): Block[] {
  if (parts.length === 1) return [block];
  const cross = axis === 'rows' ? 'columns' : 'rows';
  const blocks: { sheet: Block['sheet']; rows: number[]; columns: number[] }[] = [];
  for (const lines of parts) {
    const part = trimmed({ ...block, [axis]: lines });
    const last = blocks.at(-1);
    if (last && continues(last, part)) {
      for (const line of part[axis]) last[axis].push(line);
      last[cross] = [...new Set([...last[cross], ...part[cross]])].sort((a, b) => a - b);
    } else {
      blocks.push({ ...part, rows: [...part.rows], columns: [...part.columns] });
      if (blocks.length > MOST_BLOCKS)
        throw new Refusal(say('import.inPieces', { sheet: sheetLocation(block.sheet), most: MOST_BLOCKS }));
    }
  }
  return blocks;
}
