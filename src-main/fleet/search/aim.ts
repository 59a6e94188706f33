/** What the search strives for, as one number, its energy. All of it is in ticks. */
import { lateWorthOf } from '../rota';
import type { Job } from '../job';
import type { Lane } from './lanes';

export interface Aim {
  /** The last arrival as things stand. */
  readonly finish: number;
  /** A truck that finishes this much later weighs e times as much. With 0, none may finish later, and sooner is no gain. */
  readonly softness: number;
  readonly drivingWeight: number;
  readonly lateWeight: number;
}

/** It keeps the energy finite. */
const STEEPEST = 50;

/** The last arrival alone would not tell the search that it is getting nearer, so every truck counts, the late ones most. */
export function strainAt({ finish, softness }: Aim, time: number): number {
  if (softness === 0) return time > finish ? Infinity : 0;
  const beyond = (time - finish) / softness;
  return softness * (beyond > STEEPEST ? Math.exp(STEEPEST) * beyond : Math.exp(beyond));
}

/** The worth of what is late, if that many of the lane's trips are on time. They are filled first. */
export function lateOn(job: Job, lane: Lane, onTime: number): number {
  if (onTime >= lane.trips) return 0;
  const share = onTime === 0 ? 1 : Math.max(1, lane.volume - onTime * job.capacity[lane.from]) / lane.volume;
  return share * lateWorthOf(job, lane.loads);
}

/** A view of the trucks that can judge a change to the lanes. */
export interface Judge {
  /** The last arrival, as it sees it. */
  readonly finish: number;
  /** How much work it has done, in steps. */
  readonly steps: number;
  aimAt(aim: Aim): void;
  /** When the supplier's trucks, or one of them, finish. */
  finishAt(from: number): number;
  /** Makes a change of its own, to which truck takes which trip. False if it has none. */
  shuffle(from: number): boolean;
  /** By how much the change raises the energy. It is then kept or taken back. */
  weigh(): number;
  keep(): void;
  takeBack(): void;
}
