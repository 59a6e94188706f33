/** Keeps the stored schedule pointing at the same places, products and vehicles while the problem is edited. */
import type { Side } from '../problem/fields';
import { fixedName, fixedProductName } from '../problem/names';
import type { HandedOutDay, OwnSchedule, Stop } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';
import { isSpareVehicle } from '../problem/vehicles';
import { byDepotAndNumber, vehicleRef } from './addresses';
import { withStopsChanged } from './change-stops';
import { fingerprintOf } from './fingerprint';
import { onNewList, vehicleText } from './following-vehicles';

type DaysChange = (days: readonly HandedOutDay[]) => HandedOutDay[];

/** Made before an edit, and called after it to give the schedule that goes with the changed problem. */
export type ScheduleFollower = () => OwnSchedule;

/** A handed-out day is kept even with no trip left, because its driver has yet to be told. */
function withDays(schedule: OwnSchedule, change: DaysChange): OwnSchedule {
  const driven: DaysChange = (days) =>
    change(days)
      .filter(({ trips }) => trips.length > 0)
      .map((day) => ({ ...vehicleRef(day), trips: day.trips }));
  const { vehicles, handedOut, theirs } = schedule;
  return {
    ...schedule,
    vehicles: driven(vehicles),
    ...(handedOut && { handedOut: change(handedOut) }),
    ...(theirs && { theirs: driven(theirs) }),
  };
}

/** Sorting a list or adding an empty row changes nothing that a schedule rests on, so the schedule stays the answer. */
function follower(
  problem: Problem,
  schedule: OwnSchedule,
  isHarmless: boolean,
  change: DaysChange,
): ScheduleFollower {
  const staysAnswer = isHarmless && schedule.madeFor === fingerprintOf(problem);
  // What is deleted may leave the same numbers behind, as with two like vans, so the fingerprint cannot be left to tell.
  const madeFor = (): string => (staysAnswer ? fingerprintOf(problem) : '');
  return () => ({ ...withDays(schedule, change), madeFor: madeFor() });
}

/** Each old position's new one, from the order of an `arrange` or a `products` edit. */
const newPositions = (order: readonly unknown[]): Map<number, number> =>
  new Map(
    order.flatMap((entry, position) => (typeof entry === 'number' ? [[entry, position] as const] : [])),
  );

/** Changes each stop. `change` tells `onDeleted` the name of what it takes away. */
const stopsFollowing =
  (change: (stop: Stop, onDeleted: (name: string) => void) => Stop | null): DaysChange =>
  (days) =>
    days.map((day) => {
      const deleted = new Set(day.deleted);
      const trips = withStopsChanged(day.trips, (stop) => change(stop, (name) => deleted.add(name)));
      return { ...day, trips, ...(deleted.size > 0 && { deleted: [...deleted] }) };
    });

export function followPlaces(
  problem: Problem,
  schedule: OwnSchedule,
  side: Side,
  order: readonly unknown[],
): ScheduleFollower {
  const before = { ...problem };
  const positions = newPositions(order);
  // Legs go by name, so a new place can change the way between two others.
  const isHarmless =
    positions.size === before[side].length && (!problem.network || order.length === positions.size);
  const ofDepots: DaysChange = (days) =>
    days
      .flatMap((day) => {
        const depot = positions.get(day.depot);
        return depot === undefined ? [] : [{ ...day, depot }];
      })
      .sort(byDepotAndNumber);
  const ofConsumers = stopsFollowing((stop, onDeleted) => {
    const to = positions.get(stop.to);
    if (to === undefined) onDeleted(fixedName(before, 'consumers', stop.to));
    return to === undefined ? null : { ...stop, to };
  });
  return follower(problem, schedule, isHarmless, side === 'suppliers' ? ofDepots : ofConsumers);
}

export function followProducts(
  problem: Problem,
  schedule: OwnSchedule,
  order: readonly unknown[],
): ScheduleFollower {
  const before = { ...problem };
  const positions = newPositions(order);
  const isHarmless = positions.size === before.products.length && order.length === positions.size;
  const change = stopsFollowing((stop, onDeleted) => {
    const loads = stop.loads.flatMap(({ product: was, quantity }) => {
      const product = positions.get(was);
      if (product === undefined) onDeleted(fixedProductName(before, was));
      return product === undefined ? [] : [{ product, quantity }];
    });
    return loads.length > 0 ? { ...stop, loads: loads.sort((a, b) => a.product - b.product) } : null;
  });
  return follower(problem, schedule, isHarmless, change);
}

export function followVehicles(
  problem: Problem,
  schedule: OwnSchedule,
  after: Problem['vehicles'] = [],
): ScheduleFollower {
  const { vehicles: before = [] } = problem;
  const { change, isInPlace } = onNewList(problem, before, after);
  if (isInPlace) return () => withDays(schedule, change);
  const [were, are] = [before, after].map((list) =>
    list
      .filter((vehicle) => !isSpareVehicle(vehicle))
      .map(vehicleText)
      .sort()
      .join(),
  );
  return follower(problem, schedule, were === are, change);
}
