/** The search minimises one number, the energy, which weighs finishing times, driving and lateness in ticks. */
import { lateWorthOf } from '../solution';
import type { FleetInstance } from '../instance';
import type { LoadedRoute } from './loaded-routes';

export interface EnergyWeights {
  /** The last arrival as things stand. */
  readonly finish: number;
  /**
   * A truck that finishes this much later has e times the penalty. With 0, no truck may finish after `finish`, and
   * finishing sooner gains nothing.
   */
  readonly softness: number;
  readonly drivingWeight: number;
  readonly lateWeight: number;
}

/** Past this exponent the penalty grows only linearly, which keeps the energy finite. */
const STEEPEST = 50;

/**
 * The penalty for a truck that finishes at `time`. The last arrival alone would not tell the search that it is getting
 * nearer, so every truck counts, and the latest count most.
 */
export function finishPenalty({ finish, softness }: EnergyWeights, time: number): number {
  if (softness === 0) return time > finish ? Infinity : 0;
  const beyond = (time - finish) / softness;
  return softness * (beyond > STEEPEST ? Math.exp(STEEPEST) * beyond : Math.exp(beyond));
}

/**
 * The route's late load, as the score counts it, if `onTime` of its trips are on time. The trips on time are filled
 * first.
 */
export function lateOn(instance: FleetInstance, route: LoadedRoute, onTime: number): number {
  if (onTime >= route.trips) return 0;
  const share =
    onTime === 0 ? 1 : Math.max(1, route.volume - onTime * instance.capacity[route.from]) / route.volume;
  return share * lateWorthOf(instance, route.loads);
}

/** A model of the trucks, which evaluates a change to the routes' loads. */
export interface Evaluator {
  /** The last arrival in this model. */
  readonly finish: number;
  /** The work that the evaluator has done, in steps. */
  readonly steps: number;
  setWeights(weights: EnergyWeights): void;
  /** When the supplier's trucks finish. A model of single trucks answers for a random truck. */
  finishAt(from: number): number;
  /** Makes a random change to which of the supplier's trucks takes which trip. False if no change was made. */
  moveTrips(from: number): boolean;
  /** By how much the pending change raises the energy. The caller must then keep or undo the change. */
  energyRise(): number;
  keep(): void;
  undo(): void;
}
