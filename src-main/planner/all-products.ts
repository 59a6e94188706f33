/** Puts the products' deliveries together. */
import type { Deliveries, Shipment } from '@shared/plan/plan';
import { cellOf, valueAt, type Problem } from '@shared/problem/problem';
import { exactSum, exactSumOfProducts } from '@shared/values/exact';
import { outwardTotal } from '../solver';

/** Joins lists end to end. A single list is not copied, so that it is sent to the window only once. */
export const joined = <Item>(lists: readonly (readonly Item[])[]): readonly Item[] =>
  lists.length === 1 ? lists[0] : lists.flat();

export function totalsOf(
  problem: Problem,
  shipments: readonly Shipment[],
): Pick<Deliveries, 'totalLoadTime' | 'totalCost'> {
  const quantities = shipments.map(({ quantity }) => quantity);
  const total = (layer: 'time' | 'cost'): number => {
    // A trip that has started, or one made by hand, may go where the problem has no route.
    const weights = shipments.map((route) => valueAt(problem, layer, cellOf(problem, route)) || 0);
    return outwardTotal(problem.settings, layer, exactSumOfProducts(quantities, weights));
  };
  return { totalLoadTime: total('time'), totalCost: problem.values.cost ? total('cost') : null };
}

/** `products` has null for a product that is switched off. */
export function deliveriesOfAll(problem: Problem, products: readonly (Deliveries | null)[]): Deliveries {
  const parts = products.filter((part) => part !== null);
  const shipments = joined(parts.map((part) => part.shipments));
  const unmet = joined(parts.map((part) => part.unmet));
  const latest = Math.max(...parts.map(({ completionTime }) => completionTime ?? -Infinity));
  // The parts' totals may be rounded, so a sum of several is worked out afresh.
  const { totalLoadTime, totalCost } = parts.length === 1 ? parts[0] : totalsOf(problem, shipments);
  return {
    status: unmet.length > 0 ? 'short' : 'complete',
    completionTime: latest >= 0 ? latest : null,
    delivered: exactSum(parts.map(({ delivered }) => delivered)),
    totalLoadTime,
    totalCost,
    shipments,
    unmet,
    leftover: joined(parts.map((part) => part.leftover)),
  };
}
