/**
 * Replays every trip of a schedule against the problem, and holds what it delivers against the plan, which has been
 * checked before. It shares no logic with the fleet's search.
 */
import type { Plan } from '@shared/plan/plan';
import type { Schedule, TruckTrip } from '@shared/plan/schedule';
import { forGoods } from '@shared/problem/goods';
import { cellOf, valueAt, type Problem } from '@shared/problem/problem';
import { ensure, Facts, millionths } from './facts';

/** Times are sums of doubles, shown to fifteen digits. */
const ROUNDING = 1e-9;

const isSame = (a: number, b: number): boolean => Math.abs(a - b) <= ROUNDING * Math.max(a, b);
const isBy = (a: number, b: number): boolean => a <= b || isSame(a, b);

export function checkSchedule(problem: Problem, plan: Plan, scheduled: Plan): void {
  const { schedule, completionTime } = scheduled;
  ensure(schedule !== undefined, 'it has a schedule');
  checkTrucks(problem, schedule.trips);
  for (const trip of schedule.trips) checkTrip(problem, trip);
  const latest = schedule.trips.reduce<number | null>(
    (most, { arrival }) => Math.max(most ?? 0, arrival),
    null,
  );
  ensure(latest === completionTime, 'it finishes with its last arrival');
  checkClaims(schedule, plan, latest);
  const loads = new Map<number | undefined, Map<number, bigint>>();
  for (const trip of schedule.trips)
    for (const { goods, quantity } of trip.loads) {
      ensure(
        quantity > 0 && (goods === undefined ? !plan.byGoods : Boolean(plan.byGoods?.plans[goods])),
        'each load is of goods that are planned',
      );
      const own = loads.get(goods) ?? new Map<number, bigint>();
      loads.set(
        goods,
        own.set(cellOf(problem, trip), (own.get(cellOf(problem, trip)) ?? 0n) + millionths(quantity)),
      );
    }
  if (!plan.byGoods) return checkLoads(problem, plan, scheduled, loads.get(undefined));
  plan.byGoods.plans.forEach(
    (part, goods) =>
      part && checkLoads(forGoods(problem, goods), part, scheduled.byGoods?.plans[goods], loads.get(goods)),
  );
  ensure(
    (['shipments', 'unmet', 'leftover'] as const).every(
      (list) =>
        JSON.stringify(scheduled[list]) ===
        JSON.stringify(scheduled.byGoods?.plans.flatMap((part): readonly object[] => part?.[list] ?? [])),
    ),
    'its lists are those of its goods',
  );
}

function checkTrucks(problem: Problem, trips: readonly TruckTrip[]): void {
  const free = new Map<string, number>();
  for (const { from, truck, start, back } of trips) {
    ensure(
      Number.isInteger(truck) && truck >= 1 && !(truck > valueAt(problem, 'trucks', from)),
      'each truck exists',
    );
    ensure(
      isBy(free.get(`${from} ${truck}`) ?? (valueAt(problem, 'ready', from) || 0), start),
      'no truck starts before it is ready or back',
    );
    free.set(`${from} ${truck}`, back);
  }
}

function checkTrip(problem: Problem, trip: TruckTrip): void {
  const { loading = 0, unloading = 0, truckSize, goodsSize } = problem.settings;
  const time = valueAt(problem, 'time', cellOf(problem, trip));
  const due = valueAt(problem, 'due', trip.to);
  ensure(
    isSame(trip.departure, trip.start + loading) && isSame(trip.arrival, trip.departure + time),
    'each trip takes its time',
  );
  ensure(isSame(trip.back, trip.arrival + unloading + time), 'each truck drives back');
  ensure(
    trip.isLate ? trip.arrival >= due : !(due >= 0) || isBy(trip.arrival, due),
    'it says truly what is late',
  );
  const size = valueAt(problem, 'truckSize', trip.from) || truckSize;
  const taken = trip.loads.reduce(
    (sum, { goods, quantity }) =>
      sum +
      millionths(quantity) * millionths((goods === undefined ? goodsSize : problem.goods?.[goods].size) ?? 1),
    0n,
  );
  ensure(
    taken > 0n && (size === undefined || taken <= millionths(size) * millionths(1)),
    'each load fits its truck',
  );
}

function checkClaims(
  { lowerBound, withEnoughTrucks, isProven, trips }: Schedule,
  plan: Plan,
  latest: number | null,
): void {
  ensure(withEnoughTrucks === plan.completionTime, "it gives the plan's own time");
  ensure(
    latest === null ? lowerBound === null : lowerBound !== null && lowerBound <= latest,
    'its bound is not above itself',
  );
  ensure(
    isProven || lowerBound !== latest || trips.some(({ isLate }) => isLate),
    'a schedule that meets its bound is called best',
  );
}

/** For one goods. `loads` are the trips' own, by cell. */
function checkLoads(
  problem: Problem,
  plan: Plan,
  scheduled?: Plan | null,
  loads = new Map<number, bigint>(),
): void {
  const facts = new Facts(problem);
  const sent = facts.supply.map(() => 0n);
  const received = facts.demand.map(() => 0n);
  const byPriority = new Map<number, bigint>();
  const count = (to: number, quantity: bigint): unknown =>
    byPriority.set(facts.priority[to], (byPriority.get(facts.priority[to]) ?? 0n) + quantity);
  ensure(scheduled?.shipments.length === loads.size, 'it has a shipment for each route with trips');
  for (const { from, to, quantity } of scheduled.shipments) {
    ensure(
      millionths(quantity) === loads.get(from * facts.width + to),
      'each shipment is what its trips carry',
    );
    ensure(!(quantity > facts.at('max', from, to)), 'no load passes its max');
    sent[from] += millionths(quantity);
    received[to] += millionths(quantity);
    count(to, millionths(quantity));
  }
  for (const { to, quantity } of plan.shipments) count(to, -millionths(quantity));
  ensure(
    [...byPriority.values()].every((difference) => difference === 0n),
    'each priority gets as much as in the plan',
  );
  ensure(
    plan.shares?.every((share, to) => millionths(share) === received[to]) ?? true,
    'each consumer gets its share',
  );
  ensure(
    facts.commitments.every(({ cell, load }) => (loads.get(cell) ?? 0n) >= millionths(load)),
    'every commitment is kept',
  );
  for (const { supplier, quantity } of scheduled.leftover) sent[supplier] += millionths(quantity);
  for (const { consumer, quantity } of scheduled.unmet) received[consumer] += millionths(quantity);
  ensure(
    [...scheduled.leftover, ...scheduled.unmet].every(({ quantity }) => quantity > 0),
    'what is left or unmet is positive',
  );
  ensure(
    sent.every((total, from) => total === facts.supply[from]),
    'each supply is shipped or left over',
  );
  ensure(
    received.every((total, to) => total === facts.demand[to]),
    'each demand is delivered or unmet',
  );
}
