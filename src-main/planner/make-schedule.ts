/** Runs the fleet's search on a problem and its plan, and checks each schedule before it is shown. */
import { fleetFaults } from '@shared/fleet/faults';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { checkSchedule } from '../checker/check-schedule';
import {
  fleetInstanceOf,
  loadHighs,
  plainBound,
  Scheduling,
  type FleetInstance,
  type ScoredSolution,
} from '../fleet';
import { deliveriesBy, vehiclesIn } from './describe-schedule';
import { atItsEasiest, withMovableStock } from './listed-fleet';
import { FaultyProblem, makePlan } from './make-plan';
import { startLoads } from './start-loads';

interface ImproveOptions {
  readonly onShare?: (share: number) => void;
  /** Asks for a pause at once. This can interrupt a proof, which must then solve its last program again. */
  readonly mustPause?: () => boolean;
  /** Asks for a pause, but is called only between steps, where a pause loses no work. */
  readonly isEnough?: () => boolean;
}

/**
 * Resets `revise` and `prefer`. A schedule ignores both, and a search that started from another plan would
 * only reshuffle it.
 */
function withoutPreferences(problem: Problem): Problem {
  const { settings } = problem;
  return settings.revise || settings.prefer !== 'total'
    ? { ...problem, settings: { ...settings, revise: false, prefer: 'total' } }
    : problem;
}

/** The only way to make a schedule, for the window and the command line alike, so that none is shown unchecked. */
export class Scheduler {
  /** The problem and its plan, both as `withoutPreferences` leaves them. */
  readonly problem: Problem;
  readonly plan: Plan;
  /** The plan that the schedule carries out, which leaves out the stock at suppliers with no listed vehicle. */
  private readonly movablePlan: Plan;
  /** A bound that replaces the search's own, where the search takes the problem to be harder than it is. */
  private readonly easiestBound?: number;
  private readonly instance: FleetInstance;
  private readonly scheduling: Scheduling;
  private improving?: Generator<number>;
  private mustPause = (): boolean => false;
  isFinal = false;
  /** The share of the work that is done, from 0 to 1. */
  share = 0;
  private shown?: { readonly key: string; readonly source: ScoredSolution; readonly schedule: Schedule };

  /**
   * Makes a first schedule at once. `givenPlan` must be the plan of `given`, which must not change while the
   * scheduler is in use.
   */
  constructor(given: Problem, givenPlan: Plan) {
    const faults = fleetFaults(given);
    if (faults.length > 0) throw new FaultyProblem(faults);
    const problem = withoutPreferences(given);
    this.problem = problem;
    this.plan = problem === given ? givenPlan : makePlan(problem);
    const movable = withMovableStock(problem);
    const plan = movable === problem ? this.plan : makePlan(movable);
    const instance = fleetInstanceOf(movable, plan);
    this.movablePlan = plan;
    this.instance = instance;
    // The plan's time is a lower bound only if no route can be late: a plan avoids late routes, but a
    // schedule may use them.
    const isBound = !instance.hasDues && problem.settings.within === null && plan.completionTime !== null;
    const least = isBound ? instance.ticksIn(plan.completionTime) + instance.loading : 0;
    this.scheduling = new Scheduling(instance, startLoads(movable, plan, instance), least);
    const easiest = atItsEasiest(movable);
    if (!easiest) return;
    const easy = fleetInstanceOf(easiest, plan);
    const finish = easy.ticksIn(instance.timeAt(this.scheduling.first.score.finish));
    this.easiestBound = Math.max(instance.timeAt(least), easy.timeAt(plainBound(easy, finish)));
  }

  /** The best schedule so far. The same object is returned until the search has something new. */
  get best(): Schedule {
    const { instance, problem, movablePlan: plan, easiestBound, isFinal } = this;
    const { best, first, bound, isProven } = this.scheduling;
    const key = [bound, isProven, isFinal].join();
    if (this.shown?.source === best && this.shown.key === key) return this.shown.schedule;
    const timeAt = (ticks: number): number | null =>
      plan.completionTime === null ? null : instance.timeAt(ticks);
    const vehicles = vehiclesIn(problem, instance, best);
    const deliveries = deliveriesBy(problem, { plan, ofAllStock: this.plan }, vehicles);
    const { completionTime } = deliveries;
    const isEased = easiestBound !== undefined && completionTime !== null;
    const lowerBound = isEased ? Math.min(easiestBound, completionTime) : timeAt(bound);
    const schedule: Schedule = {
      kind: 'schedule',
      tours: false,
      aim: 'soonest',
      totalDriving: 2 * instance.timeAt(best.score.driving),
      totalKm: null,
      ...deliveries,
      vehicles,
      shares: plan.products.map((part) => part?.shares ?? null),
      lowerBound,
      withEnoughTrucks: plan.completionTime,
      planAsItIs: timeAt(first.score.finish),
      isProven: isEased ? lowerBound === completionTime && best.score.late === 0 : isProven,
      isFinal,
    };
    checkSchedule(problem, plan, schedule);
    this.shown = { key, source: best, schedule };
    return schedule;
  }

  /**
   * Searches until the schedule is final, or until a pause is asked for. A later call resumes the search, and
   * pauses do not change its result.
   */
  async improve({ onShare, mustPause = () => false, isEnough }: ImproveOptions = {}): Promise<void> {
    this.mustPause = mustPause;
    this.improving ??= this.scheduling.improve(await loadHighs(), () => this.mustPause());
    while (!this.isFinal && !mustPause()) {
      const { done, value } = this.improving.next();
      this.isFinal = done === true;
      this.share = done ? 1 : value;
      onShare?.(this.share);
      if (isEnough?.()) return;
    }
  }

  /** Frees the memory that HiGHS holds, if the search was left part-way. */
  drop(): void {
    this.improving?.return(undefined);
  }
}

export async function makeSchedule(
  problem: Problem,
  plan: Plan,
  onShare?: (share: number) => void,
): Promise<Schedule> {
  const scheduler = new Scheduler(problem, plan);
  await scheduler.improve({ onShare });
  return scheduler.best;
}
