/** Works out the times of trips whose stops are given, by the same rules as the search. */
import { shiftOf } from '../fleet/vehicles';
import { hasStarted, type ScheduledVehicle, type Stop, type Trip } from '../problem/own-schedule';
import { valueAt, type PlaceRef, type Problem } from '../problem/problem';
import type { WaysFrom } from '../times/sources/source';
import { waysOf } from '../times/ways';
import { inFleetOrder, vehicleRef, type VehicleRef } from './addresses';
import { exactTime, isAfterDue } from './exact-time';
import { sumOfKm } from './figures';

export type DraftStop = Pick<Stop, 'to' | 'loads' | 'isPinned'>;

/** A trip that has yet to be timed. A whole `Trip` serves too. */
export interface DraftTrip extends Pick<Trip, 'isPinned'> {
  readonly stops: readonly DraftStop[];
}

export interface DraftVehicle extends VehicleRef {
  readonly trips: readonly DraftTrip[];
}

export const isUnderWay = (trip: DraftTrip, now: number | undefined): trip is Trip =>
  'start' in trip && hasStarted(trip as Trip, now);

/** The places that a trip calls at, with its depot first and last. */
export function placesOfTrip(depot: number, stops: readonly Pick<Stop, 'to'>[]): PlaceRef[] {
  const home: PlaceRef = { side: 'suppliers', index: depot };
  return [home, ...stops.map(({ to }): PlaceRef => ({ side: 'consumers', index: to })), home];
}

/**
 * Each stop is made as early as it can be. Trips that started before `now` stay as they are, and no other starts before
 * it. Empty trips and idle vehicles are dropped. A way that does not exist takes no time, and is one of the
 * `scheduleFaults`.
 */
export function retimed(
  problem: Problem,
  vehicles: readonly DraftVehicle[],
  now: number | undefined,
): ScheduledVehicle[] {
  const waysFrom = waysOf(problem);
  const days = vehicles.map((vehicle) => timedDay(problem, waysFrom, vehicle, now));
  return inFleetOrder(
    problem,
    days.filter(({ trips }) => trips.length > 0),
  );
}

export function timedDay(
  problem: Problem,
  waysFrom: (from: PlaceRef) => WaysFrom,
  vehicle: DraftVehicle,
  now: number | undefined,
): ScheduledVehicle {
  const { depot, position } = vehicle;
  let free = Math.max(valueAt(problem, 'ready', depot) || 0, shiftOf(problem, position).start || 0, now ?? 0);
  const trips = vehicle.trips
    .filter(({ stops }) => stops.length > 0)
    .map((draft) => {
      const trip = isUnderWay(draft, now) ? draft : timedTrip(problem, waysFrom, depot, draft, free);
      free = Math.max(free, trip.back);
      return trip;
    });
  return { ...vehicleRef(vehicle), trips };
}

/** A trip whose first consumer is not yet open starts that much later, so that the wait is at the depot. */
function timedTrip(
  problem: Problem,
  waysFrom: (from: PlaceRef) => WaysFrom,
  depot: number,
  draft: DraftTrip,
  earliest: number,
): Trip {
  const { loading = 0, unloading: usualUnloading = 0 } = problem.settings;
  const places = placesOfTrip(depot, draft.stops);
  const drives = places.slice(1).map((place, k) => {
    const ways = waysFrom(places[k]);
    const km = ways.km(place);
    return { driving: exactTime(ways.time(place) || 0), km: km >= 0 ? km : null };
  });
  const opensAt = (to: number): number => valueAt(problem, 'opens', to) || 0;
  const start = exactTime(Math.max(earliest, opensAt(draft.stops[0].to) - drives[0].driving - loading));
  const departure = exactTime(start + loading);
  let clock = departure;
  const stops = draft.stops.map(({ to, loads, isPinned }, k): Stop => {
    const reached = exactTime(clock + drives[k].driving);
    const arrival = Math.max(reached, exactTime(opensAt(to)));
    const unloading = valueAt(problem, 'unloading', to);
    clock = exactTime(arrival + (unloading >= 0 ? unloading : usualUnloading));
    return {
      to,
      ...drives[k],
      wait: exactTime(arrival - reached),
      arrival,
      leaves: clock,
      isLate: isAfterDue(problem, to, arrival),
      loads,
      ...(isPinned && { isPinned }),
    };
  });
  return {
    start,
    departure,
    stops,
    driving: exactTime(drives.reduce((sum, { driving }) => sum + driving, 0)),
    km: sumOfKm(drives),
    back: exactTime(clock + drives[stops.length].driving),
    ...(draft.isPinned && { isPinned: true }),
  };
}
