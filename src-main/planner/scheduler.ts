/** Searches for a schedule afresh, and checks each schedule before it is shown. */
import { sumOfKm } from '@shared/own-schedule/figures';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { checkSchedule } from '../checker/check-schedule';
import { fleetInstanceOf, frontLoaded, Scheduling, type ScoredSolution } from '../fleet';
import { vehiclesIn } from './describe-schedule';
import { FaultyProblem } from './make-plan';
import { otherCoreStarter } from './other-core';
import { deliveriesBy } from './schedule-deliveries';
import { plansFor, type SchedulePlans } from './schedule-problem';
import { ScheduleSearch } from './schedule-search';
import { startLoads } from './start-loads';
import { unkeptMins } from './unkept-mins';

function schedulingOf(problem: Problem, plan: Plan, isPlanFastest: boolean): Scheduling {
  const instance = fleetInstanceOf(problem, plan);
  const least =
    isPlanFastest && plan.completionTime !== null
      ? instance.ticksIn(plan.completionTime) + instance.loading
      : 0;
  return new Scheduling(instance, startLoads(problem, plan, instance), least);
}

export class Scheduler extends ScheduleSearch {
  private readonly plans: SchedulePlans;
  private readonly scheduling: Scheduling;
  private readonly oneStop: () => Scheduling;
  private shown?: { readonly key: string; readonly source: ScoredSolution; readonly schedule: Schedule };

  /** Makes a first schedule at once. `givenPlan` must be the plan of `given`, which must not change while this is in use. */
  constructor(given: Problem, givenPlan: Plan) {
    super();
    this.plans = plansFor(given, givenPlan);
    const { problem, movable, movablePlan: plan } = this.plans;
    // A plan that keeps due times or a set time may pass over faster routes, which a schedule can use.
    const isPlanFastest = !problem.values.due && problem.settings.within === null;
    this.scheduling = schedulingOf(movable, plan, isPlanFastest);
    this.oneStop = () =>
      schedulingOf({ ...movable, settings: { ...movable.settings, tours: false } }, plan, isPlanFastest);
    this.scheduling.meetMins();
    const { instance, best } = this.scheduling;
    if (best.score.owed > 0) throw new FaultyProblem(unkeptMins(problem, instance, best.solution));
  }

  get best(): Schedule {
    const { isFinal } = this;
    const { problem, fullPlan, movablePlan: plan } = this.plans;
    const { instance, best, first, bound, boundOnTime, isLeastLate } = this.scheduling;
    const key = [bound, boundOnTime, isLeastLate, isFinal].join();
    if (this.shown?.source === best && this.shown.key === key) return this.shown.schedule;
    const vehicles = vehiclesIn(problem, instance, frontLoaded(instance, best.solution));
    const timeAt = (ticks: number): number | null => (vehicles.length === 0 ? null : instance.timeAt(ticks));
    const trips = vehicles.flatMap((vehicle) => vehicle.trips);
    const schedule: Schedule = {
      kind: 'schedule',
      ...deliveriesBy(problem, fullPlan, vehicles),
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

  protected work(mustPause: () => boolean): AsyncGenerator<number> {
    return this.scheduling.improve({ mustPause, startOtherCore: otherCoreStarter(), oneStop: this.oneStop });
  }

  override drop(): void {
    super.drop();
    this.scheduling.drop();
  }
}
