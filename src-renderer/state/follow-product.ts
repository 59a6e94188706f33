import type { Product } from '@shared/problem/problem';
import { nameKey } from '@shared/problem/names';

/** The new index of the product that was at `index` before the list changed. Null if the product is gone. */
export function followProduct(
  before: readonly Product[],
  after: readonly Product[],
  index: number,
): number | null {
  const { listed, name } = before[index];
  const found = [
    after.findIndex((product) => product.listed === listed),
    after.findIndex((product) => name !== '' && nameKey(product.name) === nameKey(name)),
    // Undoing a rename may restore the product's cells too, and then only its position identifies it.
    after.length === before.length && !before.includes(after[index]) ? index : -1,
  ];
  return found.find((position) => position >= 0) ?? null;
}
