/** The faults of one vehicle's day. */
import { capacityOf, depotFleets } from '../fleet/fleet';
import { shiftOf } from '../fleet/vehicles';
import { truckName } from '../fleet/wording';
import { say } from '../messages/say';
import { quantityOfProduct } from '../plan/product-wording';
import type { ScheduleFault } from '../plan/schedule';
import { saySpan } from '../plan/wording';
import { placeName } from '../problem/names';
import { hasStarted, type ScheduledVehicle } from '../problem/own-schedule';
import { cellOf, valueAt, type PlaceRef, type Problem } from '../problem/problem';
import type { WaysFrom } from '../times/sources/source';
import { exactDifference, exactSumOfProducts } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import type { VehicleRef } from './addresses';
import { exactTime } from './exact-time';
import { placesOfTrip, type DraftStop } from './retime';
import { sayMoment } from './wording';

export const roomIn = (problem: Problem, { depot, position }: VehicleRef): number =>
  position === undefined ? depotFleets(problem)[depot].size : capacityOf(problem, depot, position);

export function roomTaken({ products }: Problem, stops: readonly DraftStop[]): number {
  const loads = stops.flatMap((stop) => stop.loads);
  return exactSumOfProducts(
    loads.map(({ quantity }) => quantity),
    loads.map(({ product }) => products[product].size ?? 1),
  );
}

/** The fault of a vehicle that does not run from the day's depot, unless all its trips have left. */
export function vehicleFault(
  problem: Problem,
  day: ScheduledVehicle,
  now: number | undefined,
): ScheduleFault[] {
  const count = day.trips.filter((trip) => !hasStarted(trip, now)).length;
  if (count === 0) return [];
  const isOff = day.position !== undefined && problem.vehicles?.[day.position].off;
  const values = {
    vehicle: truckName(problem, day),
    depot: placeName(problem, 'suppliers', day.depot),
    count,
  };
  return [{ kind: 'vehicle', message: say(isOff ? 'own.fault.vehicleOff' : 'own.fault.noVehicle', values) }];
}

export function dayFaults(
  problem: Problem,
  waysFrom: (from: PlaceRef) => WaysFrom,
  day: ScheduledVehicle,
  now: number | undefined,
): ScheduleFault[] {
  const room = roomIn(problem, day);
  return day.trips.flatMap((trip, at) => {
    if (hasStarted(trip, now)) return [];
    return [
      ...overload(problem, day, at, room),
      ...missingWays(problem, waysFrom, day, at),
      ...(at === day.trips.length - 1 ? brokenShift(problem, day, at) : []),
    ].map((fault) => ({ ...fault, trip: at }));
  });
}

const tripNamed = (problem: Problem, day: VehicleRef, at: number): { vehicle: string; trip: string } => ({
  vehicle: truckName(problem, day),
  trip: String(at + 1),
});

function overload(problem: Problem, day: ScheduledVehicle, at: number, room: number): ScheduleFault[] {
  const taken = roomTaken(problem, day.trips[at].stops);
  if (taken <= room) return [];
  // Room has the products' unit only where they all share one, and none has a size of its own.
  const hasUnit = problem.products.every(
    ({ unit, size = 1 }) => size === 1 && unit === problem.products[0].unit,
  );
  const shown = (amount: number): string =>
    hasUnit ? quantityOfProduct(problem, amount, 0) : showNumber(amount);
  const amounts = { load: shown(taken), capacity: shown(room), excess: shown(exactDifference(taken, room)) };
  return [
    { kind: 'overload', message: say('own.fault.overload', { ...tripNamed(problem, day, at), ...amounts }) },
  ];
}

function missingWays(
  problem: Problem,
  waysFrom: (from: PlaceRef) => WaysFrom,
  day: ScheduledVehicle,
  at: number,
): ScheduleFault[] {
  const places = placesOfTrip(day.depot, day.trips[at].stops);
  const [home] = places;
  const lacking = (
    key: 'own.fault.noRoute' | 'own.fault.noWay',
    from: PlaceRef,
    to: PlaceRef,
  ): ScheduleFault => ({
    kind: 'no-way',
    message: say(key, {
      ...tripNamed(problem, day, at),
      from: placeName(problem, from.side, from.index),
      to: placeName(problem, to.side, to.index),
    }),
  });
  const lacksRoute = ({ side, index }: PlaceRef): boolean =>
    side === 'consumers' && !(valueAt(problem, 'time', cellOf(problem, { from: day.depot, to: index })) >= 0);
  return places.slice(1).flatMap((to, k) => {
    const from = places[k];
    if (lacksRoute(to)) return [lacking('own.fault.noRoute', home, to)];
    // A consumer with no route has no way back either, which need not be said twice.
    const isSaid = to === home && lacksRoute(from);
    return isSaid || waysFrom(from).time(to) >= 0 ? [] : [lacking('own.fault.noWay', from, to)];
  });
}

function brokenShift(problem: Problem, day: ScheduledVehicle, at: number): ScheduleFault[] {
  const { back } = day.trips[at];
  const end = exactTime(shiftOf(problem, day.position).end);
  if (!(back > end)) return [];
  const message = say('own.fault.shift', {
    ...tripNamed(problem, day, at),
    back: sayMoment(problem, back),
    end: sayMoment(problem, end),
    span: saySpan(problem, exactTime(back - end)),
  });
  return [{ kind: 'shift', message }];
}
