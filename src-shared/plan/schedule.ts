/** What the vehicles that are really there can do. Times are in the problem's own format. */
import type { Aim, Route } from '../problem/problem';
import { exactSum } from '../values/exact';
import type { AllDeliveries, OfProduct, Plan } from './plan';

export interface StopLoad extends OfProduct {
  readonly quantity: number;
}

/** A drive, or the sum of several. */
export interface Driven {
  readonly driving: number;
  /** Null unless the source of times knows every distance. */
  readonly km: number | null;
}

/**
 * A call at one consumer. The vehicle drives there from the place before, and waits until the consumer opens.
 * Unloading takes from `arrival`, which is after the wait, to `leaves`.
 */
export interface Stop extends Driven {
  readonly to: number;
  readonly wait: number;
  readonly arrival: number;
  readonly leaves: number;
  readonly isLate: boolean;
  /** What is unloaded here, in the order of the products. */
  readonly loads: readonly StopLoad[];
}

/** A vehicle loads at its depot from `start` to `departure`, makes its stops, and is `back`. The driving includes the way back. */
export interface Trip extends Driven {
  readonly start: number;
  readonly departure: number;
  /** The stops in order. There is at least one. */
  readonly stops: readonly Stop[];
  readonly back: number;
}

export interface ScheduledVehicle {
  /** The supplier at which the vehicle loads. */
  readonly depot: number;
  /** The vehicle's number, counted from 1 at each depot. */
  readonly number: number;
  /** The vehicle's position in the problem's list of vehicles. Left out for one of a supplier's like trucks. */
  readonly position?: number;
  /** The trips in order. There is at least one. */
  readonly trips: readonly Trip[];
}

/** A schedule's shipments are the sums of its stops on each route. A shipment arrives with its last stop. */
export interface Schedule extends AllDeliveries {
  readonly kind: 'schedule';
  /** Whether trips were allowed several stops. The bound and the proof are of schedules of the same kind. */
  readonly tours: boolean;
  readonly aim: Aim;
  /** The sums over all trips. Waiting, loading and unloading are not driving. */
  readonly totalDriving: number;
  readonly totalKm: number | null;
  /** The vehicles that are used, by depot and number. */
  readonly vehicles: readonly ScheduledVehicle[];
  /** Each product's shares under proportional shortage, which the schedule takes from the plan. */
  readonly shares: readonly (readonly number[] | null)[];
  /**
   * No schedule that delivers as much finishes before this time, even with late stops. Null when nothing is shipped, as are
   * `withEnoughTrucks` and `planAsItIs`.
   */
  readonly lowerBound: number | null;
  /** The plan's completion time, which leaves out loading. */
  readonly withEnoughTrucks: number | null;
  /** When the plan's own shipments would be done, if they were just handed out to the vehicles. */
  readonly planAsItIs: number | null;
  /**
   * Whether it is proven that no schedule delivers more or is less late, and that none that does as well finishes
   * sooner.
   */
  readonly isProven: boolean;
  /** False while a better schedule is still being looked for, or if the search was stopped. */
  readonly isFinal: boolean;
}

/** What the window shows and the exports write: a schedule where there are vehicles, and a plan otherwise. */
export type Answer = Plan | Schedule;

/** A stop with its route, vehicle and trip, as a line in a table needs them. */
export interface ListedStop extends Stop, Route {
  readonly vehicle: ScheduledVehicle;
  readonly trip: Trip;
}

export const stopsOfVehicle = (vehicle: ScheduledVehicle): ListedStop[] =>
  vehicle.trips.flatMap((trip) =>
    trip.stops.map((stop) => ({ ...stop, from: vehicle.depot, vehicle, trip })),
  );

/** All the stops, ordered by vehicle and then by time. */
export const stopsOf = ({ vehicles }: Schedule): ListedStop[] => vehicles.flatMap(stopsOfVehicle);

export const tripCount = ({ vehicles }: Schedule): number =>
  vehicles.reduce((count, { trips }) => count + trips.length, 0);

/** The late stops, in order of arrival. */
export const lateStops = (schedule: Schedule): ListedStop[] =>
  stopsOf(schedule)
    .filter(({ isLate }) => isLate)
    .sort((a, b) => a.arrival - b.arrival);

/** The quantity that arrives late, summed over the products whatever their units. */
export const lateQuantity = (schedule: Schedule): number =>
  exactSum(lateStops(schedule).flatMap(({ loads }) => loads.map(({ quantity }) => quantity)));
