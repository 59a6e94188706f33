/** Sorts cells roughly into values and text, which is enough to find the tables in a sheet. */
import { readText } from '@shared/values/cell-values';
import { commonCurrenciesNamed } from '@shared/values/currencies';
import { meansNoRoute, meansUnlimited } from '@shared/values/words';
import type { Cell } from './sheet';

/**
 * `gap` is a mark for no route. ∞ may mean no route or an unlimited supply, and counts as a value.
 * Layouts are chosen by which kind is in the majority, so one typo does not upset them.
 */
export type CellKind = 'empty' | 'gap' | 'value' | 'text';

/** Most cells are plain numbers, which need no closer look. */
const PLAIN_NUMBER = /^\d{1,15}(?:[.,]\d{1,20})?$/;
const STARTS_AS_VALUE = /^(?:[\d.,+\p{Sc}]|PT?\d|[A-Z]{1,2}\$)/u;
/**
 * Huge stand-ins for no route, such as 1e30, 999… and the largest integers and floats. Other numbers that long are
 * ids.
 */
const HUGE_STAND_IN = /e|^(?:9{6}|10{6}|922337|184467|340282|179769)/i;

export function kindOf(cell: Cell): CellKind {
  if (typeof cell !== 'string') return 'value';
  if (cell === '') return 'empty';
  if (PLAIN_NUMBER.test(cell)) return 'value';
  const unsigned = cell.replace(/^[-−]/, '');
  if (mayBeValue(unsigned) && isValue(unsigned)) return 'value';
  if (meansUnlimited(cell)) return 'value';
  return meansNoRoute(cell) ? 'gap' : 'text';
}

/** "USD 12" is a cost, where "USD12" and "Rs 12" may well be names. */
const mayBeValue = (text: string): boolean =>
  STARTS_AS_VALUE.test(text) ||
  (/^[A-Z]{3}\s\d/.test(text) && Boolean(commonCurrenciesNamed(text.slice(0, 3))));

const isValue = (text: string): boolean =>
  (['.', ','] as const).some((mark) => {
    const parsed = readText(text, 'time', mark);
    if (parsed.kind !== 'bad') return true;
    return parsed.why.code === 'tooLarge' ? HUGE_STAND_IN.test(text) : parsed.why.code === 'misplaced';
  });

export function tally(cells: Iterable<Cell>): Record<CellKind, number> {
  const counts = { empty: 0, gap: 0, value: 0, text: 0 };
  for (const cell of cells) counts[kindOf(cell)]++;
  return counts;
}

const AT_EACH_END = 12;

/**
 * The first and last few filled cells of a row or column. Unlike a sample, they cannot miss a sparse line's only
 * value.
 */
export function filledAlong(positions: readonly number[], cellAt: (position: number) => Cell): Cell[] {
  const first: Cell[] = [];
  const last: Cell[] = [];
  let low = 0;
  let high = positions.length - 1;
  for (; low <= high && first.length < AT_EACH_END; low++)
    if (cellAt(positions[low]) !== '') first.push(cellAt(positions[low]));
  for (; low <= high && last.length < AT_EACH_END; high--)
    if (cellAt(positions[high]) !== '') last.unshift(cellAt(positions[high]));
  return [...first, ...last];
}
