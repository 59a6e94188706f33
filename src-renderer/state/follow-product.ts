import type { Product } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';

/** Where the product at `index` is once the list has changed. Null if it is gone. */
export function followProduct(
  before: readonly Product[],
  after: readonly Product[],
  index: number,
): number | null {
  const { listed, name } = before[index];
  const found = [
    after.findIndex((product) => product.listed === listed),
    after.findIndex((product) => name !== '' && nameKey(product.name) === nameKey(name)),
    // Undoing a new name may bring back other cells too.
    after.length === before.length && !before.includes(after[index]) ? index : -1,
  ];
  return found.find((position) => position >= 0) ?? null;
}
