/**
 * Changes by hand. Each gives the retimed days, or null if it would change nothing or is not allowed: nothing moves
 * into, out of or ahead of a trip that has left. A move that breaks a limit is allowed, and gives a fault.
 */
import { totalsByProduct } from '../plan/product-wording';
import { hasStarted } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';
import { isSameVehicle, vehicleRef } from './addresses';
import type { Days, StopAddress, TripAddress, VehicleRef } from './addresses';
import { bestPlaced } from './best-place';
import { withStopsChanged } from './change-stops';
import { isUnderWay, retimed, type DraftStop, type DraftTrip, type DraftVehicle } from './retime';

/** Positions are those before the move, and one past the end means last. */
export type StopTarget =
  /** Ahead of a stop of a trip. */
  | { readonly vehicle: VehicleRef; readonly trip: number; readonly stop: number }
  /** On a trip of its own, ahead of a trip. */
  | { readonly vehicle: VehicleRef; readonly newTrip: number }
  /** Wherever the stop fits that vehicle's day best. */
  | { readonly vehicle: VehicleRef };

/** Ahead of a trip, or last if `trip` is left out. */
export interface TripTarget {
  readonly vehicle: VehicleRef;
  readonly trip?: number;
}

const inserted = <Item>(items: readonly Item[], at: number, item: Item): Item[] => [
  ...items.slice(0, at),
  item,
  ...items.slice(at),
];

const replaced = <Item>(items: readonly Item[], at: number, item: Item): Item[] =>
  items.map((each, k) => (k === at ? item : each));

/** The moved stop is pinned, and merges with any other stop of its new trip at the same consumer. */
export function moveStop(problem: Problem, days: Days, from: StopAddress, to: StopTarget): Days | null {
  const now = problem.schedule?.now;
  const source = days.at(from.vehicle)?.trips.at(from.trip);
  const stop = source?.stops.at(from.stop);
  if (!source || !stop || hasStarted(source, now)) return null;
  const moved: DraftStop = { to: stop.to, loads: stop.loads, isPinned: true };
  const left = source.stops.filter((_, k) => k !== from.stop);
  return moveTo(problem, days, from, left, to.vehicle, (day) => {
    const { trips } = day;
    if ('newTrip' in to) return withTripAt(trips, to.newTrip, { stops: [moved] }, now);
    if (!('trip' in to))
      return bestPlaced(problem, day, moved, {
        onTrip: (trip, at) => withStopAt(trips, trip, at, moved),
        alone: (at) => inserted(trips, at, { stops: [moved] }),
      });
    if (to.trip < 0 || to.trip >= trips.length || isUnderWay(trips[to.trip], now)) return null;
    const isOwnTrip = to.trip === from.trip && isSameVehicle(day, days[from.vehicle]);
    return withStopAt(trips, to.trip, to.stop - Number(isOwnTrip && to.stop > from.stop), moved);
  });
}

/** The moved trip is pinned. */
export function moveTrip(problem: Problem, days: Days, from: TripAddress, to: TripTarget): Days | null {
  const now = problem.schedule?.now;
  const trip = days.at(from.vehicle)?.trips.at(from.trip);
  if (!trip || hasStarted(trip, now)) return null;
  return moveTo(problem, days, from, [], to.vehicle, ({ trips }) =>
    withTripAt(trips, to.trip ?? trips.length, { stops: trip.stops, isPinned: true }, now),
  );
}

/** Takes the stops that a vehicle did not make out of its started trips. Their loads then count as stock again. */
export function withoutMissedStops(
  problem: Problem,
  days: Days,
  missed: readonly StopAddress[],
): Days | null {
  const now = problem.schedule?.now;
  const hasLeft = ({ vehicle, trip, stop }: StopAddress): boolean => {
    const own = days.at(vehicle)?.trips.at(trip);
    return own?.stops.at(stop) !== undefined && hasStarted(own, now);
  };
  if (missed.length === 0 || !missed.every(hasLeft)) return null;
  const made = days.map((day, vehicle) => ({
    ...day,
    trips: withStopsChanged(day.trips, (own, { trip, stop }) =>
      missed.some((at) => at.vehicle === vehicle && at.trip === trip && at.stop === stop) ? null : own,
    ),
  }));
  return retimed(problem, made, now);
}

/** Leaves only the stops `left` on a trip, which keeps its position even if empty, and lets `place` change the target. */
function moveTo(
  problem: Problem,
  days: Days,
  from: TripAddress,
  left: readonly DraftStop[],
  target: VehicleRef,
  place: (day: DraftVehicle) => readonly DraftTrip[] | null,
): Days | null {
  const source: DraftVehicle = days[from.vehicle];
  const trips = replaced(source.trips, from.trip, { ...source.trips[from.trip], stops: left });
  const drafts = replaced<DraftVehicle>(days, from.vehicle, { ...source, trips });
  if (!drafts.some((day) => isSameVehicle(day, target))) drafts.push({ ...vehicleRef(target), trips: [] });
  const at = drafts.findIndex((day) => isSameVehicle(day, target));
  const placed = place(drafts[at]);
  if (!placed) return null;
  if (at === from.vehicle && outline(placed) === outline(source.trips)) return null;
  return retimed(problem, replaced(drafts, at, { ...drafts[at], trips: placed }), problem.schedule?.now);
}

/** What goes where and in which order, without times and pins. */
const outline = (trips: readonly DraftTrip[]): string =>
  JSON.stringify(
    trips
      .filter(({ stops }) => stops.length > 0)
      .map(({ stops }) => stops.map(({ to, loads }) => [to, loads])),
  );

const withTripAt = (
  trips: readonly DraftTrip[],
  at: number,
  trip: DraftTrip,
  now: number | undefined,
): DraftTrip[] | null =>
  at < 0 || trips.slice(at).some((later) => isUnderWay(later, now)) ? null : inserted(trips, at, trip);

function withStopAt(trips: readonly DraftTrip[], trip: number, at: number, stop: DraftStop): DraftTrip[] {
  const all = inserted(trips[trip].stops, Math.max(0, at), stop);
  const loads = totalsByProduct(all.flatMap((each) => (each.to === stop.to ? each.loads : [])));
  const stops = all.flatMap((each) => (each === stop ? { ...stop, loads } : each.to === stop.to ? [] : each));
  return replaced(trips, trip, { ...trips[trip], stops });
}
