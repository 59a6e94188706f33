/** Which of a list's columns each pasted one is for. */
import { Refusal } from '@shared/errors';
import type { Range } from '@shared/import/addresses';
import { quoted, say } from '@shared/messages/say';
import { fold } from '@shared/values/words';
import type { PastedTexts, Placement } from '../grid/sheet';
import type { ListColumn } from './list';

type Columns = readonly ListColumn<number>[];

const PLANNED = -1;
const UNKNOWN = -2;
const QUANTITY_OR_EMPTY = /^[\d\s.,'’]*$/;

/** For each pasted column, the one that its heading names. Null if the first row is no heading. */
function headedColumns(block: PastedTexts, columns: Columns): number[] | null {
  const headings = columns.map(({ heading }) => fold(heading));
  const shortHeadings = columns.map(({ heading, shortHeading }) => fold(shortHeading ?? heading));
  const columnOf = (text: string): number =>
    (headings.includes(text) ? headings : shortHeadings).indexOf(text);
  // These come and go with the plan, and so may have been copied and be gone.
  const passing = [say('sheet.heading.why'), say('sheet.heading.clock')].map(fold);
  const found = block[0].map(fold).map((text, k) => {
    const column = columnOf(text);
    if (column >= 0) return columns[column].cell ? column : PLANNED;
    return passing.includes(text) || block.every((row) => !row[k]) ? PLANNED : UNKNOWN;
  });
  const named = block[0].filter((text) => columnOf(fold(text)) >= 0).length;
  const isHeading = found[0] === 0 || named * 2 > found.length;
  return block.length > 1 && isHeading && found.some((column) => column >= 0) ? found : null;
}

/** Whether it has the list's own headings and no others, as when it was copied from there. */
export const isCopyOfList = (block: PastedTexts, columns: Columns): boolean =>
  headedColumns(block, columns)?.includes(UNKNOWN) === false;

/** Words where the plan has its quantities show that the block was made without the plan's columns. */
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

/** What a block that starts with names has for the typed columns, under their headings. Null for bare names. */
export function listAsUpdate(block: PastedTexts, columns: Columns): PastedTexts | null {
  const filled = [...columns.keys()].filter(
    (column) => columns[column].cell && block.some((row) => row[column]?.trim()),
  );
  const rows = [columns.map(({ heading }) => heading), ...block];
  return filled.length > 1 ? rows.map((row) => filled.map((column) => row[column] ?? '')) : null;
}
