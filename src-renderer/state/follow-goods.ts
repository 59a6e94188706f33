import type { Goods } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';

/** Where the goods at `index` is once the list has changed. Null if it is gone. */
export function followGoods(before: readonly Goods[], after: readonly Goods[], index: number): number | null {
  const { cells, name } = before[index];
  const found = [
    after.findIndex((goods) => goods.cells === cells),
    after.findIndex((goods) => name !== '' && nameKey(goods.name) === nameKey(name)),
    // Undoing a new name may bring back other cells too.
    after.length === before.length && !before.includes(after[index]) ? index : -1,
  ];
  return found.find((position) => position >= 0) ?? null;
}
