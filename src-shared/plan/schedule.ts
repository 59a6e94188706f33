/** What the vehicles that are really there can do. Times are in the problem's own format. */
import type { Aim, Route } from '../problem/problem';
import { exactSum } from '../values/exact';
import type { ScheduledVehicle, Stop, Trip } from '../problem/own-schedule';
import type { AllDeliveries, Plan } from './plan';

export type { Driven, ScheduledVehicle, Stop, StopLoad, Trip } from '../problem/own-schedule';

/** Something that a schedule made by hand asks for, and the problem does not allow. */
export interface ScheduleFault {
  readonly kind: 'overload' | 'stock' | 'order' | 'shift' | 'no-way' | 'route-limit' | 'vehicle';
  readonly message: string;
  /** Positions in the schedule's vehicles and in that vehicle's trips, where the fault is of one of them. */
  readonly vehicle?: number;
  readonly trip?: number;
  /** The places whose stock, order or route the fault is of, where it is of no one vehicle. */
  readonly depot?: number;
  readonly consumer?: number;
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
   * `withEnoughTrucks` and `planAsItIs`. This and `planAsItIs` are also null for a schedule that was mended or changed by hand.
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
  /** Empty unless the user's own changes or pins break a limit. */
  readonly faults: readonly ScheduleFault[];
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
