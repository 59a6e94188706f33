/**
 * Finds the suppliers at which one more truck would help. Each suggestion is verified by scheduling afresh,
 * so taking it gives exactly the time that is promised.
 */
import { depotFleets } from '@shared/fleet/fleet';
import { withExtraVehicle } from '@shared/fleet/vehicle-edits';
import { LIMITS } from '@shared/limits';
import type { Plan, Suggestion, Suggestions } from '@shared/plan/plan';
import { lateQuantity, tripCount, type Schedule } from '@shared/plan/schedule';
import { takesPart } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';
import { Scheduler } from './make-schedule';

/**
 * A trial takes as long as the schedule did, so the number of trials is a budget of trips, within a least and
 * a most.
 */
const TRIAL_BUDGET = { trips: 2500, least: 2, most: 6 };
const MOST_SHOWN = 3;

function withOneMoreTruck(problem: Problem, depot: number): Problem {
  if (hasVehicleList(problem)) return { ...problem, vehicles: withExtraVehicle(problem, depot) };
  const trucks = problem.values.trucks?.map((count, from) => (from === depot ? count + 1 : count));
  return { ...problem, values: { ...problem.values, trucks } };
}

export class TruckTrials {
  private readonly waiting: number[];
  private readonly isExhaustive: boolean;
  private readonly found: Suggestion[] = [];
  private trying?: Scheduler;

  /** The number of trucks does not affect the `plan`, so the same plan serves every trial. */
  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly schedule: Schedule,
  ) {
    const fleets = depotFleets(problem);
    const busy = problem.suppliers.map(() => 0);
    for (const { depot, trips } of schedule.vehicles)
      for (const { start, back } of trips) busy[depot] += back - start;
    // One more truck helps most where few trucks share a long time at work.
    const relief = (from: number): number => {
      const trucks = fleets[from].count;
      return trucks === 0 ? Infinity : busy[from] / trucks / (trucks + 1);
    };
    const candidates = [...problem.suppliers.keys()]
      .filter((from) => takesPart(problem, 'suppliers', from) && fleets[from].count < LIMITS.trucks)
      .filter((from) => fleets[from].count > 0 || (fleets[from].size < Infinity && !hasVehicleList(problem)))
      .sort((a, b) => relief(b) - relief(a) || a - b);
    this.waiting = candidates.slice(
      0,
      Math.max(TRIAL_BUDGET.least, Math.min(TRIAL_BUDGET.most, TRIAL_BUDGET.trips / tripCount(schedule))),
    );
    // A supplier with no listed vehicle is not tried, as nothing says how large a vehicle it would get.
    const isAnyIdle = fleets.some(({ count }, from) => count === 0 && takesPart(problem, 'suppliers', from));
    this.isExhaustive = this.waiting.length === candidates.length && !(hasVehicleList(problem) && isAnyIdle);
  }

  /** Runs the trials. Returns null if they had to pause, and a later call resumes them. */
  async run(mustPause: () => boolean): Promise<Suggestions | null> {
    const { problem, plan, schedule, waiting, found } = this;
    for (; waiting.length > 0; waiting.shift()) {
      const [index] = waiting;
      const value = depotFleets(problem)[index].count + 1;
      this.trying ??= new Scheduler(withOneMoreTruck(problem, index), plan);
      await this.trying.improve({ mustPause });
      if (!this.trying.isFinal) return null;
      const { best } = this.trying;
      const { completionTime } = best;
      if (
        completionTime !== null &&
        completionTime < (schedule.completionTime ?? 0) &&
        lateQuantity(best) <= lateQuantity(schedule)
      )
        found.push({ field: 'trucks', index, value, completionTime });
      this.trying = undefined;
    }
    found.sort((a, b) => a.completionTime - b.completionTime);
    return { found: found.slice(0, MOST_SHOWN), exhaustive: this.isExhaustive };
  }

  drop(): void {
    this.trying?.drop();
  }
}
