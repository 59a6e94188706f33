/**
 * A schedule for a fleet. The rest of the program imports it from here alone.
 *
 * Problem: a truck belongs to a supplier. It loads, drives to one consumer, unloads, and drives back. Deliver as much as
 * the plan does, of each product and to each priority, within every max and min. Of such schedules, find one with the
 * least that is late, then the earliest last arrival, then the least driving. That is NP-hard, as it includes both
 * bin packing and scheduling on parallel machines.
 *
 * search/ finds good schedules by annealing. proof/ says how good, with HiGHS: a lower bound for any job, and the best
 * schedule for a small one. All effort is counted in steps, pivots and nodes, so the same job has the same outcome.
 */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import type { Job } from './job';
import { linearBound } from './proof/bound';
import type { Highs } from './proof/highs';
import { asOneProduct, plainBound } from './proof/plain-bound';
import { isSmall, judge, prove, type ScheduleProof } from './proof/prove';
import { scored, type Scored } from './rota';
import { Annealing } from './search/anneal';
import { deal, rotaOf } from './search/deal';
import { withLateHurried } from './search/hurry-late';
import { Lanes, type Consignment } from './search/lanes';

export { jobOf, type Job } from './job';
export { loadHighs, type Highs } from './proof/highs';
export { timesOf, type Scored } from './rota';
export type { Consignment };

const STEPS = { perTrip: 4500, least: 40_000, most: 6_000_000 };
/** In trips. A step looks through a truck's trips, so with more than these there are fewer steps. */
const LONG_DAY = 200;
/** The shares of those steps. A short first round gives the user something better soon. */
const ROUNDS = { first: 0.08, second: 0.62, retiming: 0.15, saving: 0.15 };
/** The linear program has a row for each demand, and looks at every route for each product. */
const LARGEST_PROGRAM = { demands: 2500, routes: 300_000 };
/** What the proofs count for in the progress, after the search. */
const SEARCH_SHARE = 0.8;

export class Scheduling implements ScheduleProof {
  best: Scored;
  bound: number;
  isProven = false;
  /** The start, dealt out as it is. */
  readonly first: Scored;

  /** `start` must deliver what the job asks. `least` is a bound that is already known. */
  constructor(
    private readonly job: Job,
    start: readonly Consignment[],
    least: number,
  ) {
    const lanes = new Lanes(job, start);
    const trips = lanes.all.reduce((sum, lane) => sum + lane.trips, 0);
    if (trips > LIMITS.trips)
      throw new Refusal(say('fleet.tooManyTrips', { count: trips, limit: LIMITS.trips }));
    this.best = this.first = scored(job, rotaOf(lanes, deal(lanes)));
    this.bound = Math.min(this.best.score.finish, Math.max(least, plainBound(job, this.best.score.finish)));
    judge(this);
  }

  /** Yields often, with the share that is done. It may be left at any yield, and taken up again. */
  *improve(highs: Highs, mustPause: () => boolean): Generator<number> {
    if (this.best.rota.length === 0) return;
    const trips = this.best.rota.reduce((sum, { runs }) => sum + runs.length, 0);
    const longest = this.best.rota.reduce((most, { runs }) => Math.max(most, runs.length), LONG_DAY);
    const steps = Math.max(STEPS.least, (Math.min(STEPS.most, STEPS.perTrip * trips) * LONG_DAY) / longest);
    const annealing = new Annealing(this.job, this.best);
    const rounds = [
      () => annealing.reshare(ROUNDS.first * steps),
      () => annealing.reshare(ROUNDS.second * steps),
      () => annealing.retime(ROUNDS.retiming * steps),
    ];
    let done = 0;
    for (const round of [...rounds, () => annealing.saveDriving(ROUNDS.saving * steps)])
      for (const taken of this.isProven && rounds.includes(round) ? [] : round()) {
        this.best = annealing.best;
        judge(this);
        yield (SEARCH_SHARE * (done += taken)) / steps;
      }
    for (const bound of this.linearBounds(highs)) {
      this.bound = bound;
      judge(this);
      yield (1 + SEARCH_SHARE) / 2;
    }
    if (isSmall(this.job, this.best))
      for (const proving = prove(highs, this.job, this, mustPause); !proving.next().done;)
        yield (1 + SEARCH_SHARE) / 2;
    const hurrying = withLateHurried(this.job, this.best, ROUNDS.retiming * steps);
    let step = hurrying.next();
    for (; !step.done; step = hurrying.next()) yield (1 + SEARCH_SHARE) / 2;
    this.best = step.value;
    judge(this);
  }

  private linearBounds(highs: Highs): Iterable<number> {
    const fits = ({ products, time }: Job): boolean =>
      products.length * time.length <= LARGEST_PROGRAM.routes &&
      products.reduce((sum, { demand }) => sum + demand.filter(Boolean).length, 0) <= LARGEST_PROGRAM.demands;
    const job = [this.job, asOneProduct(this.job)].find(fits);
    return job && this.bound < this.best.score.finish ? linearBound(highs, job, this.best, this.bound) : [];
  }
}
