/** How many trucks a plan's shipments need, or how many trips a schedule makes for them. */
import type { Plan } from '../plan/plan';
import { tripCount, type Answer, type Schedule } from '../plan/schedule';
import { cellOf, type Problem, type Route } from '../problem/problem';
import { cargoOf, pack, trucksIn, volumeOf } from './cargo';
import { hasTruckSize } from './fleet';

/** A truck with less than this share of its room filled is pointed out. */
const NEARLY_EMPTY = 0.25;

/** All the products on a route share its trucks. */
interface RouteCount extends Route {
  readonly trucks: number;
  /** The share of its room that the emptiest truck fills. Left out where there is no count. */
  readonly emptiest?: number;
}

export interface TruckCounts {
  /** NaN where the supplier has no truck size, or a unit does not fit. */
  ofRoute(route: Route): number;
  /** The count for each supplier that sends anything, and whose routes all have a count. */
  readonly bySupplier: ReadonlyMap<number, number>;
  /** NaN unless every route has a count. */
  readonly total: number;
  /** The routes with a nearly empty truck, the emptiest first. */
  readonly nearlyEmpty: readonly Required<RouteCount>[];
}

const known = new WeakMap<Answer, TruckCounts>();

/** Null for a plan of a problem that has no truck size. */
export function truckCounts(problem: Problem, answer: Answer): TruckCounts | null {
  if (answer.kind === 'plan' && !hasTruckSize(problem)) return null;
  const counts =
    known.get(answer) ??
    (answer.kind === 'schedule'
      ? tripsMade(problem, answer)
      : summed(problem, trucksNeeded(problem, answer)));
  known.set(answer, counts);
  return counts;
}

/** A tour counts once for each route that it serves, and once for its depot. */
function tripsMade(problem: Problem, schedule: Schedule): TruckCounts {
  const byCell = new Map<number, number>();
  const bySupplier = new Map<number, number>();
  for (const { depot: from, trips } of schedule.vehicles) {
    bySupplier.set(from, (bySupplier.get(from) ?? 0) + trips.length);
    for (const { stops } of trips)
      for (const cell of new Set(stops.map(({ to }) => cellOf(problem, { from, to }))))
        byCell.set(cell, (byCell.get(cell) ?? 0) + 1);
  }
  return {
    ofRoute: (route) => byCell.get(cellOf(problem, route)) ?? NaN,
    bySupplier,
    total: tripCount(schedule),
    nearlyEmpty: [],
  };
}

function trucksNeeded(problem: Problem, { shipments }: Plan): RouteCount[] {
  const { products, capacity } = cargoOf(problem);
  const positions = new Map(products.map(({ index }, k) => [index, k]));
  const routes = new Map<number, Route & { scaled: number[] }>();
  for (const { from, to, quantity, product } of shipments) {
    const cell = cellOf(problem, { from, to });
    const k = positions.get(product);
    const route = routes.get(cell) ?? { from, to, scaled: products.map(() => 0) };
    if (k !== undefined) route.scaled[k] = Math.round(quantity * products[k].scale);
    routes.set(cell, route);
  }
  return [...routes.values()].map(({ from, to, scaled }) => {
    const room = capacity[from];
    if (room === Infinity || scaled.some((amount, k) => amount > 0 && products[k].weight > room))
      return { from, to, trucks: NaN };
    const batches = pack(products, scaled, room);
    const emptiest = Math.min(...batches.map(({ loads }) => volumeOf(products, loads))) / room;
    return { from, to, trucks: trucksIn(batches), emptiest };
  });
}

function summed(problem: Problem, routes: readonly RouteCount[]): TruckCounts {
  const byCell = new Map(routes.map((route) => [cellOf(problem, route), route.trucks]));
  const sums = new Map<number, number>();
  for (const { from, trucks } of routes) sums.set(from, (sums.get(from) ?? 0) + trucks);
  return {
    ofRoute: (route) => byCell.get(cellOf(problem, route)) ?? NaN,
    bySupplier: new Map([...sums].filter(([, trucks]) => trucks > 0).sort(([a], [b]) => a - b)),
    total: routes.reduce((sum, { trucks }) => sum + trucks, 0),
    nearlyEmpty: routes
      .flatMap(({ emptiest = 1, ...route }) => (emptiest < NEARLY_EMPTY ? [{ ...route, emptiest }] : []))
      .sort((a, b) => a.emptiest - b.emptiest),
  };
}
