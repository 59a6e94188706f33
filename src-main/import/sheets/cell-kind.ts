import { readText } from '@shared/values/cell-values';
import { meansNoRoute } from '@shared/values/words';
import type { Cell } from './sheet';

/** `gap` is a mark for no route. Layouts are judged by majorities of these, so a typo does not upset them. */
export type CellKind = 'empty' | 'gap' | 'value' | 'text';

export function kindOf(cell: Cell): CellKind {
  if (typeof cell !== 'string') return 'value';
  if (cell === '') return 'empty';
  if (meansNoRoute(cell)) return 'gap';
  const unsigned = cell.replace(/^[-−]/, '');
  if (!/^[\d.,+\p{Sc}]/u.test(unsigned)) return 'text';
  const reads = (['.', ','] as const).some((mark) =>
    (['time', 'supply', 'cost'] as const).some((field) => readText(unsigned, field, mark).kind !== 'bad'),
  );
  return reads ? 'value' : 'text';
}

export function tally(cells: Iterable<Cell>): Record<CellKind, number> {
  const counts = { empty: 0, gap: 0, value: 0, text: 0 };
  for (const cell of cells) counts[kindOf(cell)]++;
  return counts;
}

const AT_EACH_END = 12;

/** The first and last few cells of a line that hold anything. Unlike a sample, it cannot miss a sparse line's only value. */
export function filledAlong(positions: readonly number[], cellAt: (position: number) => Cell): Cell[] {
  const [first, last]: Cell[][] = [[], []];
  let [low, high] = [0, positions.length - 1];
  for (; low <= high && first.length < AT_EACH_END; low++)
    if (cellAt(positions[low]) !== '') first.push(cellAt(positions[low]));
  for (; low <= high && last.length < AT_EACH_END; high--)
    if (cellAt(positions[high]) !== '') last.unshift(cellAt(positions[high]));
  return [...first, ...last];
}
