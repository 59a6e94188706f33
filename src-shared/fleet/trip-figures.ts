/** The sums and differences that are shown of stops, trips and vehicles. */
import { totalsByProduct } from '../plan/product-wording';
import type { Answer, Driven, Schedule, ScheduledVehicle, Stop, StopLoad, Trip } from '../plan/schedule';
import { valueAt, type Problem } from '../problem/problem';
import { exactDifference, exactSum } from '../values/exact';

export const isOfTours = (answer: Answer): answer is Schedule & { tours: true } =>
  answer.kind === 'schedule' && answer.tours;

/** What some stops get in all, in the order of the products. */
export const loadsOf = (stops: readonly Stop[]): StopLoad[] =>
  totalsByProduct(stops.flatMap(({ loads }) => loads));

/** How long after its due time a stop is reached, or 0 if it is on time. */
export const lateBy = (problem: Problem, { to, arrival, isLate }: Stop): number =>
  isLate ? exactDifference(arrival, valueAt(problem, 'due', to)) : 0;

/** Null unless every drive's km are known. */
const kmOf = (drives: readonly Driven[]): number | null =>
  drives.every(({ km }) => km !== null) ? exactSum(drives.map(({ km }) => km ?? 0)) : null;

/** A vehicle's day, from its first loading to its last return. */
export const workingDay = ({ trips }: ScheduledVehicle): { start: number; back: number } => ({
  start: trips[0].start,
  back: trips[trips.length - 1].back,
});

export const stopCount = ({ vehicles }: Pick<Schedule, 'vehicles'>): number =>
  vehicles.flatMap(({ trips }) => trips).reduce((count, { stops }) => count + stops.length, 0);

export interface NumberedStop extends Stop {
  readonly number: number;
}

/** A trip with the numbers by which paper, files and maps know it. Both kinds count from 1 through the vehicle's day. */
export interface NumberedTrip {
  readonly vehicle: ScheduledVehicle;
  readonly trip: Trip;
  readonly number: number;
  readonly stops: readonly NumberedStop[];
}

export function numberedTrips(vehicle: ScheduledVehicle): NumberedTrip[] {
  let before = 0;
  return vehicle.trips.map((trip, k) => {
    const stops = trip.stops.map((stop, at) => ({ ...stop, number: before + at + 1 }));
    before += stops.length;
    return { vehicle, trip, number: k + 1, stops };
  });
}

/** The km from a trip's last stop back to its depot. */
export function kmBack({ km, stops }: Trip): number | null {
  const there = kmOf(stops);
  return km === null || there === null ? null : exactDifference(km, there);
}

export const drivenBy = ({ trips }: ScheduledVehicle): Driven => ({
  driving: exactSum(trips.map(({ driving }) => driving)),
  km: kmOf(trips),
});
