/** Every block of every sheet, with the ways in which it could be read. */
import { Refusal } from '@shared/errors';
import { columnNumber, overlap, parseRange } from '@shared/import/addresses';
import type { Overrides, Role } from '@shared/import/overrides';
import { nameKey } from '@shared/problem/problem';
import { listed, quoted } from '@shared/values/words';
import { sheetTitle, type Sheet } from '../sheets/sheet';
import { blockOf, findBlocks, trimmed } from './blocks';
import { readLists } from './lists';
import { readMatrix } from './matrix';
import { isRouteList, rangeOf, type Block, type Forced, type List, type Matrix } from './table';

/** A block is used as a matrix or as lists, never both. */
export interface Candidate {
  readonly block: Block;
  readonly forced: Forced;
  readonly lists: readonly List[];
  readonly matrix: Matrix | null;
}

const WHOLE = { top: 0, left: 0, bottom: Infinity, right: Infinity };

export function findSheet(sheets: readonly Sheet[], wanted: string): Sheet {
  const named = sheets.find((sheet) => nameKey(sheetTitle(sheet)) === nameKey(wanted));
  const sheet = named ?? (/^\d+$/.test(wanted) ? sheets[Number(wanted) - 1] : undefined);
  if (sheet) return sheet;
  const titles = sheets.map((each) => quoted(sheetTitle(each)));
  throw new Refusal(`There is no sheet ${quoted(wanted)}. The sheets are ${listed(titles, 12)}.`);
}

/** `home` is the sheet that the range and the roles are about. The range's block comes first on it. */
export function findCandidates(
  sheets: readonly Sheet[],
  home: Sheet | undefined,
  overrides: Overrides,
): Candidate[] {
  return sheets.flatMap((sheet) => {
    const forced = { rows: new Map<number, Role>(), columns: new Map<number, Role>() };
    for (const { sheet: name, line, role } of overrides.roles ?? []) {
      if ((name === undefined ? home : findSheet(sheets, name)) !== sheet) continue;
      if (/^\d+$/.test(line)) forced.rows.set(Number(line) - 1, role);
      else forced.columns.set(columnNumber(line), role);
    }
    return blocksOn(sheet, sheet === home ? overrides.range : undefined).map((block) =>
      readBlock(withoutSkipped(block, forced), forced),
    );
  });
}

function blocksOn(sheet: Sheet, chosen: string | undefined): Block[] {
  const blocks = findBlocks(blockOf(sheet, WHOLE));
  if (!chosen) return blocks;
  const range = parseRange(chosen);
  if (!range) throw new Refusal(`${quoted(chosen)} is not a range such as B3:G12.`);
  return [blockOf(sheet, range), ...blocks.filter((block) => !overlap(rangeOf(block), range))];
}

function withoutSkipped(block: Block, forced: Forced): Block {
  if (forced.rows.size + forced.columns.size === 0) return block;
  const rows = block.rows.filter((row) => forced.rows.get(row) !== 'skip');
  return trimmed({
    ...block,
    rows,
    columns: block.columns.filter((column) => forced.columns.get(column) !== 'skip'),
  });
}

function readBlock(block: Block, forced: Forced): Candidate {
  if (block.rows.length === 0) return { block, forced, lists: [], matrix: null };
  const { lists, sure } = readLists(block, forced);
  const matrix = sure && lists.some(isRouteList) ? null : readMatrix(block, forced);
  const isWhole = matrix?.down.about.quantity && matrix.across.about.quantity;
  if (isWhole && (!sure || matrix.notices.length === 0)) return { block, forced, lists: [], matrix };
  return { block, forced, lists, matrix: sure ? null : matrix };
}
