/** Matches the columns of a pasted block to the columns of a list. */
import { Refusal } from '@shared/errors';
import type { Range } from '@shared/import/addresses';
import { quoted, say } from '@shared/messages/say';
import { fold } from '@shared/values/words';
import type { PastedTexts, Placement } from '../grid/sheet';
import type { ListColumn } from './list';

type Columns = readonly ListColumn<number>[];

/** In place of a column's index: a pasted column that is ignored, and one whose heading the list lacks. */
const IGNORED = -1;
const UNKNOWN = -2;
const QUANTITY_OR_EMPTY = /^[\d\s.,'’]*$/;

/** For each pasted column, the list's column that its heading names. Null if the first row is not headings. */
function headedColumns(block: PastedTexts, columns: Columns): number[] | null {
  const headings = columns.map(({ heading }) => fold(heading));
  const shortHeadings = columns.map(({ heading, shortHeading }) => fold(shortHeading ?? heading));
  const columnOf = (text: string): number =>
    (headings.includes(text) ? headings : shortHeadings).indexOf(text);
  // Two columns come and go with the plan, so a copied block may have them when the list no longer does.
  const transientHeadings = [say('sheet.heading.why'), say('sheet.heading.clock')].map(fold);
  const found = block[0].map(fold).map((text, k) => {
    const column = columnOf(text);
    if (column >= 0) return columns[column].cell ? column : IGNORED;
    return transientHeadings.includes(text) || block.every((row) => !row[k]) ? IGNORED : UNKNOWN;
  });
  const named = block[0].filter((text) => columnOf(fold(text)) >= 0).length;
  const isHeading = found[0] === 0 || named * 2 > found.length;
  return block.length > 1 && isHeading && found.some((column) => column >= 0) ? found : null;
}

/** Whether the block has only the list's own headings, as when it was copied from the list. */
export const isCopyOfList = (block: PastedTexts, columns: Columns): boolean =>
  headedColumns(block, columns)?.includes(UNKNOWN) === false;

/**
 * The typed columns that a block fills if it was made without the plan's columns, or else null. Such a block
 * is recognised by words that would land on the plan's quantities.
 */
function columnsPastPlan(block: PastedTexts, columns: Columns, left: number): number[] | null {
  const hasWordsOnPlan = columns.some(
    ({ isPlanned, sums }, column) =>
      isPlanned &&
      sums === 'quantity' &&
      block.some((row) => !QUANTITY_OR_EMPTY.test(row[column - left] ?? '')),
  );
  const typed = [...columns.keys()].filter((column) => column >= left && columns[column].cell);
  const width = block.reduce((widest, row) => Math.max(widest, row.length), 0);
  return hasWordsOnPlan && columns[left].cell && width <= typed.length ? typed.slice(0, width) : null;
}

export function placeInList(block: PastedTexts, selected: Range, columns: Columns): Placement {
  // The headings cannot be typed in, and would swallow the first row.
  const top = Math.max(1, selected.top);
  const headed = headedColumns(block, columns);
  if (headed?.includes(UNKNOWN))
    throw new Refusal(say('sheet.noSuchColumn', { heading: quoted(block[0][headed.indexOf(UNKNOWN)]) }));
  const targets = headed ?? columnsPastPlan(block, columns, selected.left);
  if (!targets) return { block, range: { ...selected, top, bottom: Math.max(top, selected.bottom) } };

  const left = Math.min(...targets.filter((column) => column >= 0));
  const spanned = [...columns.keys()].slice(left, Math.max(...targets) + 1);
  return {
    block: block
      .slice(headed ? 1 : 0)
      .map((row) => spanned.map((column) => row[targets.indexOf(column)] ?? '')),
    range: { top, bottom: top, left, right: left },
    skipped: spanned.filter((column) => !targets.includes(column)),
  };
}

/**
 * Makes an update from a block that starts with names: its filled, typed columns under their headings. Null
 * if the block has only names.
 */
export function listAsUpdate(block: PastedTexts, columns: Columns): PastedTexts | null {
  const filled = [...columns.keys()].filter(
    (column) => columns[column].cell && block.some((row) => row[column]?.trim()),
  );
  const rows = [columns.map(({ heading }) => heading), ...block];
  return filled.length > 1 ? rows.map((row) => filled.map((column) => row[column] ?? '')) : null;
}
