/**
 * Makes a schedule for a fleet. The rest of the program imports the fleet's algorithms from this file alone.
 *
 * Problem: a truck belongs to a supplier. It loads, drives to one consumer, unloads, and drives back. Deliver as much as
 * the plan does, of each product and to each priority, within every max and min. Of such schedules, find one with the
 * least late load, then the earliest last arrival, then the least driving. The problem is NP-hard, as it includes both
 * bin packing and scheduling on parallel machines.
 *
 * search/ finds good schedules by annealing. proof/ says how good they are, with HiGHS: a lower bound for any instance,
 * and the best schedule for a small instance. All effort is counted in steps, pivots and nodes, so the same instance
 * always has the same outcome.
 */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import type { FleetInstance } from './instance';
import { linearBound } from './proof/bound';
import type { Highs } from './proof/highs';
import { asOneProduct, plainBound } from './proof/plain-bound';
import { isSmall, updateIsProven, prove, type ScheduleProof } from './proof/prove';
import { scored, tripCountOf, type ScoredSolution } from './solution';
import { Annealing } from './search/anneal';
import { assignTrips, solutionOf } from './search/assign-trips';
import { withLateHurried } from './search/hurry-late';
import { LoadedRoutes, type Consignment } from './search/loaded-routes';

export { fleetInstanceOf, type FleetInstance } from './instance';
export { loadHighs, type Highs } from './proof/highs';
export { plainBound } from './proof/plain-bound';
export { timesOf, type ScoredSolution } from './solution';
export type { Consignment };

const STEPS = { perTrip: 4500, least: 40_000, most: 6_000_000 };
/** A step looks through a truck's trips, so the search takes fewer steps when a truck has more trips than this. */
const LONG_DAY = 200;
/** Each round's share of the steps. A short first round gives the user something better soon. */
const ROUNDS = { first: 0.08, second: 0.62, retiming: 0.15, saving: 0.15 };
/** The linear program has a row for each demand, and looks at every route for each product. */
const LARGEST_PROGRAM = { demands: 2500, routes: 300_000 };
/** The search's share of the progress bar. The proofs have the rest. */
const SEARCH_SHARE = 0.8;

export class Scheduling implements ScheduleProof {
  best: ScoredSolution;
  bound: number;
  isProven = false;
  /** The starting loads, assigned to trucks before any search. */
  readonly first: ScoredSolution;

  /** `start` must deliver what the instance asks. `least` is a lower bound that is already known. */
  constructor(
    private readonly instance: FleetInstance,
    start: readonly Consignment[],
    least: number,
  ) {
    const routes = new LoadedRoutes(instance, start);
    const trips = routes.all.reduce((sum, route) => sum + route.trips, 0);
    if (trips > LIMITS.trips)
      throw new Refusal(say('fleet.tooManyTrips', { count: trips, limit: LIMITS.trips }));
    this.first = scored(instance, solutionOf(routes, assignTrips(routes)));
    this.best = this.first;
    this.bound = Math.min(
      this.best.score.finish,
      Math.max(least, plainBound(instance, this.best.score.finish)),
    );
    updateIsProven(this);
  }

  /** Yields often, with the share of the work that is done. The caller may pause at any yield, and resume later. */
  *improve(highs: Highs, mustPause: () => boolean): Generator<number> {
    if (this.best.solution.length === 0) return;
    const tripCount = tripCountOf(this.best.solution);
    const longest = this.best.solution.reduce((most, { trips }) => Math.max(most, trips.length), LONG_DAY);
    const steps = Math.max(
      STEPS.least,
      (Math.min(STEPS.most, STEPS.perTrip * tripCount) * LONG_DAY) / longest,
    );
    const annealing = new Annealing(this.instance, this.best);
    const rounds = [
      () => annealing.reshare(ROUNDS.first * steps),
      () => annealing.reshare(ROUNDS.second * steps),
      () => annealing.retime(ROUNDS.retiming * steps),
    ];
    let done = 0;
    for (const round of [...rounds, () => annealing.saveDriving(ROUNDS.saving * steps)])
      for (const taken of this.isProven && rounds.includes(round) ? [] : round()) {
        this.best = annealing.best;
        updateIsProven(this);
        done += taken;
        yield (SEARCH_SHARE * done) / steps;
      }
    for (const bound of this.linearBounds(highs)) {
      this.bound = bound;
      updateIsProven(this);
      yield (1 + SEARCH_SHARE) / 2;
    }
    if (isSmall(this.instance, this.best))
      for (const proving = prove(highs, this.instance, this, mustPause); !proving.next().done;)
        yield (1 + SEARCH_SHARE) / 2;
    const hurrying = withLateHurried(this.instance, this.best, ROUNDS.retiming * steps);
    let step = hurrying.next();
    for (; !step.done; step = hurrying.next()) yield (1 + SEARCH_SHARE) / 2;
    this.best = step.value;
    updateIsProven(this);
  }

  private linearBounds(highs: Highs): Iterable<number> {
    const fits = ({ products, time }: FleetInstance): boolean =>
      products.length * time.length <= LARGEST_PROGRAM.routes &&
      products.reduce((sum, { demand }) => sum + demand.filter(Boolean).length, 0) <= LARGEST_PROGRAM.demands;
    const instance = [this.instance, asOneProduct(this.instance)].find(fits);
    return instance && this.bound < this.best.score.finish
      ? linearBound(highs, instance, this.best, this.bound)
      : [];
  }
}
