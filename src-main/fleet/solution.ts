/**
 * A solution is a schedule with no times in it. No truck ever waits, so the times follow from the order of its trips.
 */
import { cycleOf, tailOf, type FleetInstance } from './instance';

export interface LoadedTrip {
  readonly to: number;
  /** The scaled quantity of each of the instance's products. */
  readonly loads: readonly number[];
}

/** One vehicle's depot, and its trips in order. */
export interface VehicleTrips {
  readonly from: number;
  readonly trips: readonly LoadedTrip[];
}

/** One entry for each vehicle that is used. */
export type FleetSolution = readonly VehicleTrips[];

export const tripCountOf = (solution: FleetSolution): number =>
  solution.reduce((sum, { trips }) => sum + trips.length, 0);

/** The three objectives, in order of importance. Less is better. */
export interface Score {
  readonly late: number;
  readonly finish: number;
  readonly driving: number;
}

export const isBetter = (a: Score, b: Score): boolean =>
  (a.late - b.late || a.finish - b.finish || a.driving - b.driving) < 0;

/** For each of the vehicle's trips: when loading starts, when the vehicle arrives, and when it is back. */
export function timesOf(
  instance: FleetInstance,
  { from, trips }: VehicleTrips,
): { start: number; arrival: number; back: number }[] {
  let back = instance.ready[from];
  return trips.map(({ to }) => {
    const start = back;
    const time = instance.time[from * instance.columns + to];
    back += cycleOf(instance, time);
    return { start, arrival: back - tailOf(instance, time), back };
  });
}

/** What the loads add to the score if they are late. */
export function lateWorthOf({ products }: FleetInstance, loads: readonly number[]): number {
  let worth = 0;
  for (let k = 0; k < loads.length; k++) worth += loads[k] * products[k].lateWorth;
  return worth;
}

export function scoreOf(instance: FleetInstance, solution: FleetSolution): Score {
  let late = 0;
  let finish = 0;
  let driving = 0;
  for (const vehicle of solution)
    timesOf(instance, vehicle).forEach(({ arrival }, k) => {
      const { to, loads } = vehicle.trips[k];
      if (arrival > instance.due[to]) late += lateWorthOf(instance, loads);
      finish = Math.max(finish, arrival);
      driving += instance.time[vehicle.from * instance.columns + to];
    });
  return { late, finish, driving };
}

export interface ScoredSolution {
  readonly solution: FleetSolution;
  readonly score: Score;
}

export const scored = (instance: FleetInstance, solution: FleetSolution): ScoredSolution => ({
  solution,
  score: scoreOf(instance, solution),
});
