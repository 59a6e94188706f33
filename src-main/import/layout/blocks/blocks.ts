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

/** Room for a block for each of very many depots. */
const MOST_BLOCKS = 5000;
/** A wider row of labels is not looked for in the middle of a block. */
const WIDEST_HEADER = 12;
const FIRST_LETTER = 'A'.charCodeAt(0);

/** The block must be trimmed. */
export function findBlocks(block: Block): Block[] {
  if (block.rows.length === 0) return [];
  const stacked = joined(block, runsOfRows(block), 'rows', continuesBelow);
  const parts =
    stacked.length > 1
      ? stacked
      : joined(
          block,
          runs(block.columns, () => false),
          'columns',
          continuesBeside,
        );
  return parts.length > 1 ? parts.flatMap(findBlocks) : parts;
}

export function runs(lines: readonly number[], startsAnew: (line: number) => boolean): (readonly number[])[] {
  const starts: number[] = [];
  for (let at = 0; at < lines.length; at++)
    if (at === 0 || lines[at - 1] !== lines[at] - 1 || startsAnew(lines[at])) starts.push(at);
  return starts.length === 1 ? [lines] : starts.map((start, k) => lines.slice(start, starts[k + 1]));
}

/** Lists may follow each other with no gap, so a row of labels after a row of values starts a run too. */
function runsOfRows(block: Block): (readonly number[])[] {
  return runs(block.rows, (row) => {
    if (!mayBeHeader(block.sheet.rows, row)) return false;
    const labels = rowCells(block, row).filter((cell) => String(cell).length > 1 && headingOf(cell).label);
    return labels.length > 1 && tally(rowCells(block, row - 1)).value > 0;
  });
}

function mayBeHeader(rows: Rows, row: number): boolean {
  const length = rows.lengthOf(row);
  for (let column = length - 1; column >= 0 && length <= WIDEST_HEADER; column--) {
    const cell = rows.at(row, column);
    if (typeof cell !== 'string' || cell.charCodeAt(0) < FIRST_LETTER) return false;
  }
  return length <= WIDEST_HEADER;
}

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
    } else if (blocks.push({ ...part, rows: [...part.rows], columns: [...part.columns] }) > MOST_BLOCKS) {
      throw new Refusal(say('import.inPieces', { sheet: sheetLocation(block.sheet), most: MOST_BLOCKS }));
    }
  }
  return blocks;
}
