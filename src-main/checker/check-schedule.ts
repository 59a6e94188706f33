/**
 * Replays every trip of a schedule against the problem, and compares what it delivers with the plan, which
 * has been checked before. The checker shares no logic with the fleet's search.
 */
import { hasTours } from '@shared/fleet/tours';
import { depotFinder, shiftOf } from '@shared/fleet/vehicles';
import type { Deliveries, Plan, ProductPlan } from '@shared/plan/plan';
import type { Schedule, ScheduledVehicle, Stop, Trip } from '@shared/plan/schedule';
import { numberOf } from '@shared/problem/entries';
import { cellOf, valueAt, type PlaceRef, type Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';
import { waysOf } from '@shared/times/ways';
import { ensure, Facts, isSameTime, millionths } from './facts';

const isNoLater = (a: number, b: number): boolean => a <= b || isSameTime(a, b);

export function checkSchedule(problem: Problem, plan: Plan, schedule: Schedule): void {
  checkVehicles(problem, schedule.vehicles);
  const drivingTime = drivingTimes(problem);
  const stops: (Stop & { from: number })[] = [];
  for (const vehicle of schedule.vehicles)
    for (const trip of vehicle.trips) {
      ensure(
        trip.stops.length === 1 || (schedule.tours && hasTours(problem)),
        'a trip has one stop, unless there are tours',
      );
      checkTimes(problem, trip, (from, to) => drivingTime(vehicle.depot, from, to));
      checkCapacity(problem, vehicle, trip);
      for (const stop of trip.stops) stops.push({ ...stop, from: vehicle.depot });
    }
  const latest = stops.reduce<number | null>((most, { arrival }) => Math.max(most ?? 0, arrival), null);
  ensure(latest === schedule.completionTime, 'it finishes with its last arrival');
  const driving = schedule.vehicles
    .flatMap(({ trips }) => trips)
    .reduce((sum, trip) => sum + trip.driving, 0);
  ensure(isSameTime(driving, schedule.totalDriving), 'its driving is that of its trips');
  checkClaims(
    schedule,
    plan,
    latest,
    stops.some(({ isLate }) => isLate),
  );

  const carried = plan.products.map(() => new Map<number, bigint>());
  for (const stop of stops)
    for (const { product, quantity } of stop.loads) {
      ensure(quantity > 0 && Boolean(plan.products[product]), 'each load is of a product that is planned');
      const cell = cellOf(problem, stop);
      ensure(valueAt(problem, 'time', cell) >= 0, 'no load goes where its supplier has no route');
      carried[product].set(cell, (carried[product].get(cell) ?? 0n) + millionths(quantity));
    }
  plan.products.forEach((part, product) => {
    if (part) checkLoads(new Facts(problem, product), part, schedule.products[product], carried[product]);
  });
  for (const list of ['shipments', 'unmet', 'leftover'] as const) {
    const ofParts = schedule.products.flatMap((part): readonly object[] => part?.[list] ?? []);
    ensure(isSameList(schedule[list], ofParts), 'its lists are those of its products');
  }
}

const isSameList = (a: readonly object[], b: readonly object[]): boolean =>
  a.length === b.length &&
  a.every((item, k) => item === b[k] || JSON.stringify(item) === JSON.stringify(b[k]));

function checkVehicles(problem: Problem, vehicles: readonly ScheduledVehicle[]): void {
  const isListed = hasVehicleList(problem);
  const depotOf = depotFinder(problem);
  const exists = ({ depot, number, position }: ScheduledVehicle): boolean => {
    if (position === undefined) return !isListed && !(number > valueAt(problem, 'trucks', depot));
    const listed = problem.vehicles?.[position];
    return listed !== undefined && !listed.off && depotOf(listed) === depot;
  };
  // The key tells the vehicle, so that a vehicle that the schedule has twice cannot be in two places.
  const freeAt = new Map<string, number>();
  for (const vehicle of vehicles) {
    const { depot, number, position, trips } = vehicle;
    ensure(Number.isInteger(number) && number >= 1 && exists(vehicle), 'each truck exists');
    const key = `${depot} ${position ?? number}`;
    const shift = shiftOf(problem, position);
    for (const { start, back } of trips) {
      ensure(
        isNoLater(shift.start || 0, start) && !(shift.end >= 0 && !isNoLater(back, shift.end)),
        'each trip is within its shift',
      );
      ensure(
        isNoLater(freeAt.get(key) ?? (valueAt(problem, 'ready', depot) || 0), start),
        'no truck starts before it is ready or back',
      );
      freeAt.set(key, back);
    }
  }
}

/** `from` and `to` are consumers, or null for the depot. NaN where there is no way. */
function drivingTimes(problem: Problem): (depot: number, from: number | null, to: number | null) => number {
  const waysFrom = waysOf(problem);
  return (depot, from, to) => {
    const placeOf = (consumer: number | null): PlaceRef =>
      consumer === null ? { side: 'suppliers', index: depot } : { side: 'consumers', index: consumer };
    return waysFrom(placeOf(from)).time(placeOf(to));
  };
}

function checkTimes(
  problem: Problem,
  trip: Trip,
  drivingTime: (from: number | null, to: number | null) => number,
): void {
  const { loading = 0, unloading: usualUnloading = 0 } = problem.settings;
  ensure(isSameTime(trip.departure, trip.start + loading), 'each trip takes its time');
  let place: number | null = null;
  let leftAt = trip.departure;
  let driven = 0;
  for (const { to, driving, wait, arrival, leaves, isLate } of trip.stops) {
    const [opens, due, unloading] = (['opens', 'due', 'unloading'] as const).map((field) =>
      valueAt(problem, field, to),
    );
    ensure(
      isSameTime(driving, drivingTime(place, to)) &&
        wait >= 0 &&
        isSameTime(arrival, leftAt + driving + wait) &&
        isSameTime(leaves, arrival + (unloading >= 0 ? unloading : usualUnloading)),
      'each trip takes its time',
    );
    ensure(isNoLater(opens || 0, arrival), 'no stop is made before the consumer opens');
    ensure(isLate ? arrival >= due : !(due >= 0) || isNoLater(arrival, due), 'it says truly what is late');
    place = to;
    leftAt = leaves;
    driven += driving;
  }
  const wayBack = drivingTime(place, null);
  ensure(
    isSameTime(trip.back, leftAt + wayBack) && isSameTime(trip.driving, driven + wayBack),
    'each truck drives back',
  );
}

function checkCapacity(problem: Problem, { depot, position }: ScheduledVehicle, { stops }: Trip): void {
  const ofDepot = valueAt(problem, 'truckSize', depot) || problem.settings.truckSize;
  const size =
    position === undefined ? ofDepot : numberOf(problem.vehicles?.[position].capacity) || (ofDepot ?? 0);
  let taken = 0n;
  for (const { loads } of stops)
    for (const { product, quantity } of loads)
      taken += millionths(quantity) * millionths(problem.products.at(product)?.size ?? 1);
  ensure(
    taken > 0n && (size === undefined || taken <= millionths(size) * millionths(1)),
    'each load fits its truck',
  );
}

function checkClaims(
  { lowerBound, withEnoughTrucks, isProven, delivered, status }: Schedule,
  plan: Plan,
  latest: number | null,
  isAnyLate: boolean,
): void {
  ensure(withEnoughTrucks === plan.completionTime, "it gives the plan's own time");
  ensure(
    latest === null ? lowerBound === null : lowerBound !== null && lowerBound <= latest,
    'its bound is not above itself',
  );
  ensure(
    isProven || lowerBound !== latest || isAnyLate || status === 'short',
    'a schedule that meets its bound is called best',
  );
  ensure(
    !isProven || delivered === plan.delivered,
    'a schedule that is called best delivers as much as the plan',
  );
}

/** Checks the quantities of one product. `loads` are what the stops unload, by cell. */
function checkLoads(
  facts: Facts,
  plan: ProductPlan,
  scheduled: Deliveries | null,
  loads: ReadonlyMap<number, bigint>,
): void {
  const sent = facts.supply.map(() => 0n);
  const received = facts.demand.map(() => 0n);
  const byPriority = new Map<number, bigint>();
  const addToPriority = (to: number, quantity: bigint): void => {
    byPriority.set(facts.priority[to], (byPriority.get(facts.priority[to]) ?? 0n) + quantity);
  };
  ensure(scheduled?.shipments.length === loads.size, 'it has a shipment for each route with trips');
  for (const { from, to, quantity } of scheduled.shipments) {
    ensure(
      millionths(quantity) === loads.get(from * facts.width + to),
      'each shipment is what its trips carry',
    );
    ensure(!(quantity > facts.at('max', from, to)), 'no load passes its max');
    sent[from] += millionths(quantity);
    received[to] += millionths(quantity);
    addToPriority(to, millionths(quantity));
  }
  for (const { to, quantity } of plan.shipments) addToPriority(to, -millionths(quantity));
  ensure(
    [...byPriority.values()].every((difference) => difference === 0n) ||
      scheduled.unmet.some(({ reason }) => reason === 'no-vehicle'),
    'each priority gets as much as in the plan, or lacks a vehicle',
  );
  ensure(
    plan.shares?.every((share, to) => received[to] <= millionths(share)) ?? true,
    'no consumer gets more than its share',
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
