/** Runs the fleet's search on a problem and its plan, and checks each schedule before it is shown. */
import { fleetFaults } from '@shared/fleet/faults';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { checkSchedule } from '../checker/check-schedule';
import { fleetInstanceOf, frontLoaded, Scheduling, type ScoredSolution } from '../fleet';
import { sumOfKm, vehiclesIn } from './describe-schedule';
import { FaultyProblem, makePlan } from './make-plan';
import { otherCoreStarter } from './other-core';
import { deliveriesBy } from './schedule-deliveries';
import { withMovableStock, withoutDueTimes, withoutPreferences } from './schedule-problem';
import { startLoads } from './start-loads';
import { unkeptMins } from './unkept-mins';

interface ImproveOptions {
  readonly onShare?: (share: number) => void;
  /** Asks for a pause at once. This can interrupt a proof, which must then solve its last program again. */
  readonly mustPause?: () => boolean;
  /** Asks for a pause, but is called only between steps, where a pause loses no work. */
  readonly isEnough?: () => boolean;
}

function schedulingOf(problem: Problem, plan: Plan, isPlanFastest: boolean): Scheduling {
  const instance = fleetInstanceOf(problem, plan);
  const least =
    isPlanFastest && plan.completionTime !== null
      ? instance.ticksIn(plan.completionTime) + instance.loading
      : 0;
  return new Scheduling(instance, startLoads(problem, plan, instance), least);
}

/** The only way to make a schedule, for the window and the command line alike, so that none is shown unchecked. */
export class Scheduler {
  /** The problem and its plan, both as `withoutPreferences` leaves them. */
  readonly problem: Problem;
  readonly plan: Plan;
  /** The plan of all that could be delivered, late or not, if vehicles were no limit. */
  private readonly fullPlan: Plan;
  /** The plan that the search starts from, which leaves out the stock at suppliers with no listed vehicle. */
  private readonly movablePlan: Plan;
  private readonly scheduling: Scheduling;
  private readonly oneStop: () => Scheduling;
  private improving?: AsyncGenerator<number>;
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
    const undated = this.plan.status === 'complete' ? problem : withoutDueTimes(problem);
    this.fullPlan = undated === problem ? this.plan : makePlan(undated);
    const movable = withMovableStock(problem);
    const plan = movable === problem ? this.fullPlan : makePlan(withoutDueTimes(movable));
    this.movablePlan = plan;
    // A plan that keeps due times or a set time may pass over faster routes, which a schedule can use.
    const isPlanFastest = !problem.values.due && problem.settings.within === null;
    this.scheduling = schedulingOf(movable, plan, isPlanFastest);
    this.oneStop = () =>
      schedulingOf({ ...movable, settings: { ...movable.settings, tours: false } }, plan, isPlanFastest);
    this.scheduling.meetMins();
    const { instance, best } = this.scheduling;
    if (best.score.owed > 0) throw new FaultyProblem(unkeptMins(problem, instance, best.solution));
  }

  /** The best schedule so far. The same object is returned until the search has something new. */
  get best(): Schedule {
    const { problem, movablePlan: plan, isFinal } = this;
    const { instance, best, first, bound, boundOnTime, isLeastLate } = this.scheduling;
    const key = [bound, boundOnTime, isLeastLate, isFinal].join();
    if (this.shown?.source === best && this.shown.key === key) return this.shown.schedule;
    const vehicles = vehiclesIn(problem, instance, frontLoaded(instance, best.solution));
    const timeAt = (ticks: number): number | null => (vehicles.length === 0 ? null : instance.timeAt(ticks));
    const trips = vehicles.flatMap((vehicle) => vehicle.trips);
    const schedule: Schedule = {
      kind: 'schedule',
      ...deliveriesBy(problem, this.fullPlan, vehicles),
      vehicles,
      tours: instance.between !== null,
      aim: instance.aim,
      totalDriving: instance.timeAt(best.score.driving),
      totalKm: trips.length > 0 ? sumOfKm(trips) : null,
      shares: plan.products.map((part) => part?.shares ?? null),
      lowerBound: timeAt(this.scheduling.lowerBound),
      withEnoughTrucks: plan.completionTime,
      planAsItIs: timeAt(first.score.finish),
      isProven: this.scheduling.isProven,
      isFinal,
      faults: [],
    };
    checkSchedule(problem, plan, schedule);
    this.shown = { key, source: best, schedule };
    return schedule;
  }

  /** Whether the search has got far enough to show about what it will gain. */
  get hasGlimpse(): boolean {
    return this.scheduling.hasGlimpse;
  }

  /**
   * Searches until the schedule is final, or until a pause is asked for. A later call resumes the search, and
   * pauses do not change its result.
   */
  async improve({ onShare, mustPause = () => false, isEnough }: ImproveOptions = {}): Promise<void> {
    this.mustPause = mustPause;
    this.improving ??= this.scheduling.improve({
      mustPause: () => this.mustPause(),
      startOtherCore: otherCoreStarter(),
      oneStop: this.oneStop,
    });
    while (!this.isFinal && !mustPause()) {
      const { done, value } = await this.improving.next();
      this.isFinal = done === true;
      this.share = done ? 1 : value;
      onShare?.(this.share);
      if (isEnough?.()) return;
    }
  }

  /** Ends the search's second thread and frees the memory that HiGHS holds, if the search was left part-way. */
  drop(): void {
    void this.improving?.return(undefined);
    this.scheduling.drop();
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

/** The schedule after a short search, for an offer of tours. The whole search does at least as well. */
export async function glimpseOfTours(problem: Problem, plan: Plan): Promise<Schedule> {
  const scheduler = new Scheduler(problem, plan);
  await scheduler.improve({ isEnough: () => scheduler.hasGlimpse });
  scheduler.drop();
  return scheduler.best;
}
