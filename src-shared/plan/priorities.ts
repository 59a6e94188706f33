/** Who comes first in a shortage. The lower a consumer's number, the higher its priority. */
import { addTo } from '../arrays';
import { forEachNumber, numberAt } from '../problem/cells';
import { cellsEdit, type Edit } from '../problem/edits';
import { obstacleTo } from '../problem/obstacles';
import { cellOf, routeOf, valueAt, type Problem } from '../problem/problem';
import { exactSum } from '../values/exact';
import type { Deliveries, Load } from './plan';

/** Infinity for a consumer with no priority, which therefore comes last. */
export const priorityOf = (problem: Problem, consumer: number): number =>
  valueAt(problem, 'priority', consumer) || Infinity;

/** Compares priorities for sorting. Subtraction would give NaN when both are Infinity. */
export const highestFirst = (a: number, b: number): number => Number(a > b) - Number(a < b);

/**
 * Makes the consumer the only one with priority 1. The others keep their order, and move down only as far as
 * needed.
 */
export function putFirst(problem: Problem, consumer: number): Edit {
  const others = [...problem.consumers.keys()]
    .filter((other) => other !== consumer)
    .map((other) => [other, priorityOf(problem, other)] as const);
  const taken = new Set(others.map(([, priority]) => priority));
  let free = 1;
  while (taken.has(free)) free++;
  const moved = others
    .filter(([, priority]) => priority < free)
    .map(([other, priority]) => [other, priority + 1] as const);
  return cellsEdit('priority', [[consumer, 1], ...moved]);
}

/** Whether some uncommitted load of the product, now sent elsewhere, could go to this consumer on a route with room. */
export function wouldGainByComingFirst(
  problem: Problem,
  { shipments }: Deliveries,
  consumer: number,
  product: number,
): boolean {
  const isFull = (load: Load): boolean =>
    load.quantity >= numberAt(problem, 'max', cellOf(problem, load), product);
  const carried = new Map(shipments.filter(({ to }) => to === consumer).map((load) => [load.from, load]));
  return shipments.some((load) => {
    if (load.to === consumer || load.quantity <= numberAt(problem, 'min', cellOf(problem, load), product))
      return false;
    const instead = carried.get(load.from) ?? { from: load.from, to: consumer, quantity: 0, product };
    return !isFull(instead) && !obstacleTo(problem, instead, instead.quantity);
  });
}

/**
 * Finds the highest priority that gets different totals of the product from the current plan and from `plan`.
 * Returns that priority if the current plan gives it less, and otherwise null.
 */
export function priorityShortToday(problem: Problem, plan: Deliveries, product: number): number | null {
  const gains = new Map<number, number[]>();
  const add = (consumer: number, quantity: number): void => {
    const priority = priorityOf(problem, consumer);
    addTo(gains, priority, quantity);
  };
  for (const { to, quantity } of plan.shipments) add(to, quantity);
  forEachNumber(problem, 'current', product, (load, cell) => {
    if (load > 0) add(routeOf(problem, cell).to, -load);
  });
  for (const [priority, quantities] of [...gains].sort(([a], [b]) => highestFirst(a, b))) {
    const gain = exactSum(quantities);
    if (gain !== 0) return gain > 0 && priority < Infinity ? priority : null;
  }
  return null;
}
