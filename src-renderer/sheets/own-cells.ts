/** Locks and totals that are kept by product. One product's numbers are never added to another's. */
import { listed } from '@shared/messages/say';
import { lockedCells, forEachNumber, isLockedAt } from '@shared/problem/cells';
import { QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import { bySide, type Problem, type Product } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';

/** How many products the status bar names in one list. */
const NAMED_PRODUCTS = 8;

/** One product's load on one route. `index` is the route's cell. */
export interface LoadCell {
  readonly index: number;
  readonly product: number;
}

/** Lists the first few items in words. `wordsOf` is not called for the items that are left out. */
export const listedProducts = <Item>(items: readonly Item[], wordsOf: (item: Item) => string): string =>
  listed(
    items.map((item, k) => (k < NAMED_PRODUCTS ? wordsOf(item) : '')),
    NAMED_PRODUCTS,
  );

export const isLoadLocked = (problem: Problem, { index, product }: LoadCell): boolean =>
  isLockedAt(problem, index, product);

export const lockedLoads = (problem: Problem): LoadCell[] =>
  problem.products.flatMap((_, product) =>
    lockedCells(problem, product).map((index) => ({ index, product })),
  );

/** Cached totals. An edit replaces only the products that it touches, so the others are not added up again. */
const totals = new WeakMap<Product, { readonly off: string; readonly sums: Record<Side, number> }>();

/** Each product's supply and demand, at the places that are switched on. */
export function stockAndOrders(problem: Problem): Record<Side, number>[] {
  const off = SIDES.map((side) => problem[side].flatMap((place, index) => (place.off ? [index] : []))).join(
    ';',
  );
  return problem.products.map((product, position) => {
    const known = totals.get(product);
    if (known?.off === off) return known.sums;
    const sums = bySide((side) => {
      const quantities: number[] = [];
      forEachNumber(problem, QUANTITY_FIELD[side], position, (quantity, index) => {
        if (!problem[side][index].off) quantities.push(quantity);
      });
      return exactSum(quantities);
    });
    totals.set(product, { off, sums });
    return sums;
  });
}
