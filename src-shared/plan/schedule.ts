/** What the trucks that are really there can do. Times are in the problem's own format. */
import type { Route } from '../problem/problem';
import { exactSum } from '../values/exact';

export interface TruckLoad {
  /** Among several goods, its position. */
  readonly goods?: number;
  readonly quantity: number;
}

/** Loading takes from `start` to `departure`. Unloading follows the arrival, and then the way back. */
export interface TruckTrip extends Route {
  /** From 1 at each supplier. */
  readonly truck: number;
  readonly loads: readonly TruckLoad[];
  readonly start: number;
  readonly departure: number;
  readonly arrival: number;
  readonly back: number;
  readonly isLate: boolean;
}

export interface Schedule {
  /** By supplier, truck and time. */
  readonly trips: readonly TruckTrip[];
  /** No schedule finishes before this, however much of it is late. Null when nothing is shipped, as the next two are. */
  readonly lowerBound: number | null;
  /** The plan's time, which has no loading in it. */
  readonly withEnoughTrucks: number | null;
  /** When the plan's own shipments would be done, if they were just dealt out to the trucks. */
  readonly planAsItIs: number | null;
  /** No schedule has less late, and none with as little finishes sooner. */
  readonly isProven: boolean;
  /** False while a better one is still being looked for, or if that was stopped. */
  readonly isFinal: boolean;
}

/** Each truck's trips, in the schedule's order. None is empty. */
export function tripsByTruck({ trips }: Schedule): TruckTrip[][] {
  const trucks: TruckTrip[][] = [];
  trips.forEach((trip, k) => {
    const isSameTruck = k > 0 && trips[k - 1].from === trip.from && trips[k - 1].truck === trip.truck;
    if (isSameTruck) trucks[trucks.length - 1].push(trip);
    else trucks.push([trip]);
  });
  return trucks;
}

/** The first to arrive first. */
export const lateTrips = (schedule?: Schedule): TruckTrip[] =>
  (schedule?.trips ?? []).filter(({ isLate }) => isLate).sort((a, b) => a.arrival - b.arrival);

/** A plain sum over the goods. */
export const lateQuantity = (schedule?: Schedule): number =>
  exactSum(lateTrips(schedule).flatMap(({ loads }) => loads.map(({ quantity }) => quantity)));
