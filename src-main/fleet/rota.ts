/** A schedule with no times in it. No truck ever waits, so they follow from the order of its trips. */
import { cycleOf, tailOf, type Job } from './job';

export interface Run {
  readonly to: number;
  /** Grains of each of the job's products. */
  readonly loads: readonly number[];
}

export interface Duty {
  readonly from: number;
  readonly runs: readonly Run[];
}

/** One duty for each truck that is used. */
export type Rota = readonly Duty[];

/** In order of importance. Less is better. */
export interface Score {
  readonly late: number;
  readonly finish: number;
  readonly driving: number;
}

export const isBetter = (a: Score, b: Score): boolean =>
  (a.late - b.late || a.finish - b.finish || a.driving - b.driving) < 0;

/** When the loading of each of the duty's runs starts, and when it arrives. */
export function timesOf(job: Job, { from, runs }: Duty): { start: number; arrival: number; back: number }[] {
  let back = job.ready[from];
  return runs.map(({ to }) => {
    const start = back;
    const time = job.time[from * job.columns + to];
    back += cycleOf(job, time);
    return { start, arrival: back - tailOf(job, time), back };
  });
}

export function lateWorthOf({ products }: Job, loads: readonly number[]): number {
  let worth = 0;
  for (let k = 0; k < loads.length; k++) worth += loads[k] * products[k].lateWorth;
  return worth;
}

export function scoreOf(job: Job, rota: Rota): Score {
  let late = 0;
  let finish = 0;
  let driving = 0;
  for (const duty of rota)
    timesOf(job, duty).forEach(({ arrival }, k) => {
      const { to, loads } = duty.runs[k];
      if (arrival > job.due[to]) late += lateWorthOf(job, loads);
      finish = Math.max(finish, arrival);
      driving += job.time[duty.from * job.columns + to];
    });
  return { late, finish, driving };
}

export interface Scored {
  readonly rota: Rota;
  readonly score: Score;
}

export const scored = (job: Job, rota: Rota): Scored => ({ rota, score: scoreOf(job, rota) });
