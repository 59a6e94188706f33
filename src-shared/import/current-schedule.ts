/** The dispatcher's own tours as they were read from a file, and their times in a problem. */
import type { Days, VehicleRef } from '../own-schedule/addresses';
import { retimed } from '../own-schedule/retime';
import { hasStarted, type Stop, type Trip } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';
import { addTimes, exactDifference } from '../values/exact';
import type { Remark } from './overrides';

/** The times that an exported schedule gives a trip. NaN where a cell is empty, as in a row that was added by hand. */
export interface StatedTimes extends Pick<Trip, 'start' | 'departure' | 'back'> {
  readonly arrivals: readonly number[];
}

export interface CurrentTrip extends Pick<Trip, 'isPinned'> {
  readonly stops: readonly Pick<Stop, 'to' | 'loads' | 'isPinned'>[];
  readonly stated?: StatedTimes;
}

export interface CurrentVehicle extends VehicleRef {
  readonly trips: readonly CurrentTrip[];
}

export interface CurrentSchedule {
  readonly vehicles: readonly CurrentVehicle[];
  readonly notices: readonly Remark[];
  /** Whether Soonest wrote the file, as an export or a document. */
  readonly isExported: boolean;
  /** Whether any trip has several stops. */
  readonly hasTours: boolean;
}

/**
 * Times each trip as early as it can go. With `now`, a file's own times tell which trips have left, and those trips
 * keep them. Without times in the file, the trips that would have started by then have left.
 */
export function timedCurrent(problem: Problem, { vehicles }: CurrentSchedule, now?: number): Days {
  const earliest = retimed(problem, vehicles, undefined);
  if (now === undefined) return earliest;
  const withLeft = vehicles.map((vehicle) => {
    if (!vehicle.trips.some(({ stated }) => stated)) return retimed(problem, [vehicle], undefined)[0];
    const left = tripsThatLeft(problem, vehicle, now);
    return { ...vehicle, trips: [...left, ...vehicle.trips.slice(left.length)] };
  });
  return retimed(problem, withLeft, now);
}

function tripsThatLeft(problem: Problem, vehicle: CurrentVehicle, now: number): Trip[] {
  const left: Trip[] = [];
  for (const draft of vehicle.trips) {
    const { stated } = draft;
    const start = stated?.start ?? left.at(-1)?.back ?? 0;
    const [timed] = retimed(problem, [{ ...vehicle, trips: [draft] }], start)[0].trips;
    const trip = stated && isInOrder(stated) ? withTimes(timed, stated) : timed;
    if (!hasStarted(trip, now)) break;
    left.push(trip);
  }
  return left;
}

/** Rows that were moved or added by hand leave times that no vehicle could have kept. */
const isInOrder = ({ start, departure, arrivals, back }: StatedTimes): boolean =>
  [departure, ...arrivals, back].every((time, k, times) => time >= (k === 0 ? start : times[k - 1]));

function withTimes(trip: Trip, { start, departure, arrivals, back }: StatedTimes): Trip {
  let leaves = departure;
  const stops = trip.stops.map((stop, k) => {
    const arrival = arrivals[k];
    const spare = exactDifference(arrival, leaves);
    const driving = Math.min(stop.driving, spare);
    const unloading = exactDifference(stop.leaves, stop.arrival);
    leaves = Math.min(addTimes(arrival, unloading), arrivals.at(k + 1) ?? back);
    return { ...stop, driving, wait: exactDifference(spare, driving), arrival, leaves };
  });
  return { ...trip, start, departure, stops, back };
}
