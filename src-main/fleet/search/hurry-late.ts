/** The score counts what is late and not how late, so the search may leave a late load to the end of the day. */
import { cycleOf, firstArrival, type Job } from '../job';
import { isBetter, scored, timesOf, type Duty, type Scored } from '../rota';
import { Annealing } from './anneal';

/** Brings late loads forward, as far as that costs nothing in the score. */
export function* withLateHurried(job: Job, best: Scored, steps: number): Generator<number, Scored> {
  if (best.score.late === 0) return best;
  const { rota, score } = yield* aimedAtEarliest(job, best, steps);
  return scored(
    job,
    rota.map((duty) => hurried(job, duty, score.finish)),
  );
}

/** A due time that no truck can keep gives the search nothing to aim at, so it tries the earliest that one can. */
function* aimedAtEarliest(job: Job, best: Scored, steps: number): Generator<number, Scored> {
  const earliest = job.due.map(() => Infinity);
  for (const { from, runs } of best.rota)
    for (const { to } of runs) earliest[to] = Math.min(earliest[to], firstArrival(job, from, to));
  const isOutOfReach = (due: number, to: number): boolean => due < earliest[to] && earliest[to] < Infinity;
  if (!job.due.some(isOutOfReach)) return best;
  const eased = { ...job, due: job.due.map((due, to) => (isOutOfReach(due, to) ? earliest[to] : due)) };
  const annealing = new Annealing(eased, scored(eased, best.rota));
  yield* annealing.reshare(steps);
  const found = scored(job, annealing.best.rota);
  return isBetter(best.score, found.score) ? best : found;
}

/** Moves each late trip ahead of the truck's others. */
function hurried(job: Job, duty: Duty, finish: number): Duty {
  const trips = timesOf(job, duty).map(({ arrival }, k) => {
    const run = duty.runs[k];
    return { run, arrival, isLate: arrival > job.due[run.to] };
  });
  for (let k = 1; k < trips.length; k++) {
    if (!trips[k].isLate) continue;
    const delay = cycleOf(job, job.time[duty.from * job.columns + trips[k].run.to]);
    for (let at = k; at > 0; at--) {
      const ahead = trips[at - 1];
      const arrival = ahead.arrival + delay;
      if (ahead.isLate || arrival > finish || arrival > job.due[ahead.run.to]) break;
      trips[at - 1] = trips[at];
      trips[at] = { ...ahead, arrival };
    }
  }
  return { ...duty, runs: trips.map(({ run }) => run) };
}
