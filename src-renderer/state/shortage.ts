/** What the panel says of a shortage: the few orders that matter most, and the goods that nobody has. */
import { partOf } from '@shared/plan/goods-wording';
import type { Plan, Unmet } from '@shared/plan/plan';
import { highestFirst, priorityOf, wouldGainByComingFirst } from '@shared/plan/priorities';
import { contentOf } from '@shared/problem/goods';
import type { Problem } from '@shared/problem/problem';
import { goodsName } from '@shared/problem/names';
import { nearestNames } from '@shared/values/likeness';

/** How many of those who go short the panel names. */
export const NAMED_SHORT = 3;
const NAMED_UNSTOCKED = 2;

export interface Shortage {
  /** The first few who go short, by priority and then by how much, each with its worst order of stocked goods. */
  readonly worstOff: readonly (Unmet & { readonly gainsIfFirst: boolean })[];
  /** The first order for each of the first few goods that nobody stocks, and the stocked goods most like it. */
  readonly unstocked: readonly {
    readonly consumer: number;
    readonly goods: number;
    readonly near?: number;
  }[];
  readonly moreUnstocked: number;
  /** How many orders go short besides those that the two lists tell of. */
  readonly moreShort: number;
  /** Orders that a route reaches, and that the plan gives nothing. */
  readonly passedOver: readonly Unmet[];
}

const orderedIn = (problem: Problem, { consumer, goods }: Unmet): number =>
  Number(contentOf(problem, 'demand', consumer, goods));

function worstOff(problem: Problem, plan: Plan, unmet: readonly Unmet[], most: number): Shortage['worstOff'] {
  const priority = ({ consumer }: Unmet): number => priorityOf(problem, consumer);
  const areOfOneGoods = unmet.every(({ goods }) => goods === unmet[0].goods);
  // Tonnes cannot be ranked against pallets, but shares of an order can.
  const want = (order: Unmet): number => order.quantity / (areOfOneGoods ? 1 : orderedIn(problem, order));
  const named = new Map<number, Unmet>();
  for (const order of [...unmet].sort((a, b) => highestFirst(priority(a), priority(b)) || want(b) - want(a)))
    if (named.size < most && !named.has(order.consumer)) named.set(order.consumer, order);
  return [...named.values()].map((order) => {
    const part = partOf(problem, plan, order.goods ?? 0);
    const gainsIfFirst = part !== null && wouldGainByComingFirst(part.problem, part.plan, order.consumer);
    return { ...order, gainsIfFirst };
  });
}

/** Those with a near name come first, as they may be mere misspellings. */
function namedUnstocked(
  problem: Problem,
  firstOrders: ReadonlyMap<number, number>,
  stocked: readonly number[],
): Shortage['unstocked'] {
  if (firstOrders.size === 0) return [];
  const nearest = nearestNames(stocked.map((goods) => goodsName(problem, goods)));
  const [alike, unlike]: Shortage['unstocked'][number][][] = [[], []];
  for (const [goods, consumer] of firstOrders) {
    const near = nearest(goodsName(problem, goods)).at(0);
    if (near === undefined) unlike.push({ consumer, goods });
    else if (alike.push({ consumer, goods, near: stocked[near] }) === NAMED_UNSTOCKED) break;
  }
  return [...alike, ...unlike].slice(0, NAMED_UNSTOCKED);
}

export function describeShortage(problem: Problem, plan: Plan): Shortage {
  const isStocked = (problem.goods ?? []).map(({ cells }) =>
    [...(cells.supply?.values() ?? [])].some((supply) => Number(supply) > 0),
  );
  const firstOrders = new Map<number, number>();
  const others: Unmet[] = [];
  for (const order of plan.unmet) {
    if (order.goods === undefined || !problem.goods || isStocked[order.goods]) others.push(order);
    else if (!firstOrders.has(order.goods)) firstOrders.set(order.goods, order.consumer);
  }
  const stocked = [...isStocked.keys()].filter((goods) => isStocked[goods]);
  const unstocked = namedUnstocked(problem, firstOrders, stocked);
  const named = worstOff(problem, plan, others, NAMED_SHORT - unstocked.length);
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
