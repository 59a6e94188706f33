import { fleetFaults } from '@shared/fleet/faults';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { checkSchedule } from '../checker/check-schedule';
import { jobOf, loadHighs, Scheduling, type Job, type Scored } from '../fleet';
import { deliveriesBy, vehiclesIn } from './describe-schedule';
import { FaultyProblem, makePlan } from './make-plan';
import { startLoads } from './start-loads';

interface Pace {
  readonly onShare?: (share: number) => void;
  /** It breaks into a proof, which must then begin its last program again. */
  readonly mustPause?: () => boolean;
  /** It is asked only where nothing is lost by a pause. */
  readonly isEnough?: () => boolean;
}

/** A schedule does not heed these, and would only be reshuffled by a search that started from another plan. */
function withoutPreferences(problem: Problem): Problem {
  const { settings } = problem;
  return settings.revise || settings.prefer !== 'total'
    ? { ...problem, settings: { ...settings, revise: false, prefer: 'total' } }
    : problem;
}

/** The one way to a schedule, for the window and the command line alike: nobody sees an unchecked one. */
export class Scheduler {
  /** These two are without the preferences. */
  readonly problem: Problem;
  readonly plan: Plan;
  private readonly job: Job;
  private readonly scheduling: Scheduling;
  private improving?: Generator<number>;
  private mustPause = (): boolean => false;
  isFinal = false;
  /** Of the work, from 0 to 1. */
  share = 0;
  private shown?: { readonly key: string; readonly of: Scored; readonly schedule: Schedule };

  /** It has a first schedule at once. `plan` must be the problem's own, which must not change while this is in use. */
  constructor(given: Problem, givenPlan: Plan) {
    const faults = fleetFaults(given);
    if (faults.length > 0) throw new FaultyProblem(faults);
    const problem = (this.problem = withoutPreferences(given));
    const plan = (this.plan = problem === given ? givenPlan : makePlan(problem));
    const job = (this.job = jobOf(problem, plan));
    // The plan keeps off routes that are late, where a schedule need not.
    const isBound = !job.hasDues && problem.settings.within === null && plan.completionTime !== null;
    const least = isBound ? job.ticksIn(plan.completionTime) + job.loading : 0;
    this.scheduling = new Scheduling(job, startLoads(problem, plan, job), least);
  }

  /** The best so far. It is the same object until there is something new. */
  get best(): Schedule {
    const { job, problem, plan, isFinal } = this;
    const { best, first, bound, isProven } = this.scheduling;
    const key = [bound, isProven, isFinal].join();
    if (this.shown?.of === best && this.shown.key === key) return this.shown.schedule;
    const timeAt = (ticks: number): number | null =>
      plan.completionTime === null ? null : job.timeAt(ticks);
    const vehicles = vehiclesIn(job, best);
    const schedule: Schedule = {
      kind: 'schedule',
      ...deliveriesBy(problem, plan, vehicles),
      vehicles,
      shares: plan.products.map((part) => part?.shares ?? null),
      lowerBound: timeAt(bound),
      withEnoughTrucks: plan.completionTime,
      planAsItIs: timeAt(first.score.finish),
      isProven,
      isFinal,
    };
    checkSchedule(problem, plan, schedule);
    this.shown = { key, of: best, schedule };
    return schedule;
  }

  /** Goes on until it is final, or until `mustPause`. A later call takes it up where it was, to the same end. */
  async improve({ onShare, mustPause = () => false, isEnough }: Pace = {}): Promise<void> {
    this.mustPause = mustPause;
    this.improving ??= this.scheduling.improve(await loadHighs(), () => this.mustPause());
    while (!this.isFinal && !mustPause()) {
      const { done, value } = this.improving.next();
      [this.isFinal, this.share] = done ? [true, 1] : [false, value];
      onShare?.(this.share);
      if (isEnough?.()) return;
    }
  }

  /** Frees what HiGHS holds, if it was left part-way. */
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
