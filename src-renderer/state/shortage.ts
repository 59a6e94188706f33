/** What the panel says of a shortage: the few orders that matter most, and the products that nobody has. */
import type { Unmet, AllDeliveries } from '@shared/plan/plan';
import { highestFirst, priorityOf, wouldGainByComingFirst } from '@shared/plan/priorities';
import { forEachNumber, numberAt, quantityAt } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { nearestNames } from '@shared/values/likeness';

/** How many consumers with a shortage the panel names. */
export const NAMED_SHORT = 3;
const NAMED_UNSTOCKED = 2;

export interface Shortage {
  /**
   * The first few consumers that go short, by priority and then by how much, each with its worst order of a
   * stocked product.
   */
  readonly worstOff: readonly (Unmet & { readonly gainsIfFirst: boolean })[];
  /** The first order for each of the first few products that nobody stocks, and the stocked product most like it. */
  readonly unstocked: readonly {
    readonly consumer: number;
    readonly product: number;
    readonly near?: number;
  }[];
  readonly moreUnstocked: number;
  /** How many orders go short besides the orders in the two lists. */
  readonly moreShort: number;
  /** Orders that a route reaches, and that the plan gives nothing. */
  readonly passedOver: readonly Unmet[];
}

const orderedIn = (problem: Problem, { consumer, product }: Unmet): number =>
  numberAt(problem, 'demand', consumer, product);

function worstOff(
  problem: Problem,
  { products }: AllDeliveries,
  unmet: readonly Unmet[],
  most: number,
): Shortage['worstOff'] {
  const priority = ({ consumer }: Unmet): number => priorityOf(problem, consumer);
  const areOfOneProduct = unmet.every(({ product }) => product === unmet[0].product);
  // Tonnes cannot be ranked against pallets, but shares of an order can.
  const severity = (order: Unmet): number =>
    order.quantity / (areOfOneProduct ? 1 : orderedIn(problem, order));
  const named = new Map<number, Unmet>();
  for (const order of [...unmet].sort(
    (a, b) => highestFirst(priority(a), priority(b)) || severity(b) - severity(a),
  ))
    if (named.size < most && !named.has(order.consumer)) named.set(order.consumer, order);
  return [...named.values()].map((order) => {
    const part = products[order.product];
    const gainsIfFirst =
      part !== null && wouldGainByComingFirst(problem, part, order.consumer, order.product);
    return { ...order, gainsIfFirst };
  });
}

/** Products with a near name come first, as they may be mere misspellings. */
function namedUnstocked(
  problem: Problem,
  firstOrders: ReadonlyMap<number, number>,
  stocked: readonly number[],
): Shortage['unstocked'] {
  if (firstOrders.size === 0) return [];
  const nearest = nearestNames(stocked.map((product) => productName(problem, product)));
  const alike: Shortage['unstocked'][number][] = [];
  const unlike: Shortage['unstocked'][number][] = [];
  for (const [product, consumer] of firstOrders) {
    const near = nearest(productName(problem, product)).at(0);
    if (near === undefined) unlike.push({ consumer, product });
    else alike.push({ consumer, product, near: stocked[near] });
    if (alike.length === NAMED_UNSTOCKED) break;
  }
  return [...alike, ...unlike].slice(0, NAMED_UNSTOCKED);
}

/** Whether a product that goes short is ordered by consumers of different priorities. */
export const isRationedByPriority = (problem: Problem, { products }: AllDeliveries): boolean =>
  products.some((part, product) => {
    if (part?.status !== 'short') return false;
    const ordering = [...problem.consumers.keys()].filter(
      (index) => quantityAt(problem, 'consumers', index, product) > 0,
    );
    return new Set(ordering.map((consumer) => priorityOf(problem, consumer))).size > 1;
  });

function hasStock(problem: Problem, product: number): boolean {
  let most = 0;
  forEachNumber(problem, 'supply', product, (supply) => {
    most = Math.max(most, supply);
  });
  return most > 0;
}

/** The orders that go short for any reason but want of a vehicle, which the panel lists apart. */
export const shortOfStock = ({ unmet }: AllDeliveries): Unmet[] =>
  unmet.filter(({ reason }) => reason !== 'no-vehicle');

export function describeShortage(problem: Problem, deliveries: AllDeliveries): Shortage | null {
  const unmet = shortOfStock(deliveries);
  if (unmet.length === 0) return null;
  // If the problem has only one product, a lack of stock is a plain shortage and not a misspelt name.
  const isStocked = problem.products.map(
    (_, product) => !hasSeveralProducts(problem) || hasStock(problem, product),
  );
  const firstOrders = new Map<number, number>();
  const others: Unmet[] = [];
  for (const order of unmet) {
    if (isStocked[order.product]) others.push(order);
    else if (!firstOrders.has(order.product)) firstOrders.set(order.product, order.consumer);
  }
  const stocked = [...isStocked.keys()].filter((product) => isStocked[product]);
  const unstocked = namedUnstocked(problem, firstOrders, stocked);
  const named = worstOff(problem, deliveries, others, NAMED_SHORT - unstocked.length);
  return {
    worstOff: named,
    unstocked,
    moreUnstocked: firstOrders.size - unstocked.length,
    moreShort: others.length - named.length,
    passedOver: others.filter(
      (order) =>
        order.reason !== 'no-route' &&
        order.reason !== 'too-late' &&
        order.quantity === orderedIn(problem, order),
    ),
  };
}
