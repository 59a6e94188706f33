/**
 * Finds what would give a better schedule: tours, the other aim, longer shifts or one more vehicle. Each offer is
 * verified by the search that taking it would start, afresh or by mending, so it gives exactly what is promised.
 */
import { Refusal } from '@shared/errors';
import { depotFleets } from '@shared/fleet/fleet';
import { isOpenToTours, offerEdits } from '@shared/fleet/offers';
import type { FleetChange, FleetOffer, FleetOffers } from '@shared/fleet/offers';
import {
  compareFinish,
  compareService,
  compareUnmet,
  isBetter,
  outcomeOf,
  withoutRoom,
} from '@shared/fleet/outcome';
import { stopCount } from '@shared/fleet/trip-figures';
import { LIMITS } from '@shared/limits';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import { takesPart } from '@shared/problem/cells';
import { applyEdits, type Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';
import { clamp } from '@shared/values/exact';
import { KnownSchedules } from './known-schedules';
import { FaultyProblem } from './make-plan';
import { schedulerFor, type ScheduleSearch } from './make-schedule';
import { longerShifts, type FleetTrial, type Trying } from './suggest-shifts';

/**
 * A trial takes as long as the schedule did: about 5 s for 100 stops and 30 s for 1,000. So the number of trials of
 * each kind is a budget of stops, within a least and a most.
 */
const TRIAL_BUDGET = { stops: 1000, least: 1, most: 4 };
/** Beside the orders that have no room, the panel has space for only the best. */
const MOST_VEHICLES_OFFERED = 3;
/** A smaller share of the driving is not worth a later finish, and may be the search's luck. */
const WORTH_SAVING = 0.01;

/** A copy of the problem with the edits. The chart and the road matrix are large, and no edit changes them in place. */
function edited({ chart, roadMatrix, ...rest }: Problem, edits: readonly Edit[]): Problem {
  const copy = { ...structuredClone(rest), chart, roadMatrix };
  applyEdits(copy, edits);
  return copy;
}

/** The depots at which one more vehicle can be tried, the likeliest to help first. */
function depotsToTry(problem: Problem, schedule: Schedule): number[] {
  const fleets = depotFleets(problem);
  const busy = problem.suppliers.map(() => 0);
  for (const { depot, trips } of schedule.vehicles)
    for (const { start, back } of trips) busy[depot] += back - start;
  // One more truck helps most where few trucks share a long time at work.
  const relief = (from: number): number => {
    const trucks = fleets[from].count;
    return trucks === 0 ? Infinity : busy[from] / trucks / (trucks + 1);
  };
  // A list that gives a supplier no vehicle is taken at its word, unless orders go short for want of one.
  const mayGetFirst = (from: number): boolean =>
    hasVehicleList(problem) ? withoutRoom(schedule).length > 0 : fleets[from].size < Infinity;
  return [...problem.suppliers.keys()]
    .filter((from) => takesPart(problem, 'suppliers', from) && fleets[from].count < LIMITS.trucks)
    .filter((from) => fleets[from].count > 0 || mayGetFirst(from))
    .sort((a, b) => relief(b) - relief(a) || a - b);
}

interface TrialOptions {
  /** The edits that add the ways between consumers, or null if those cannot be had. */
  readonly waysForTours?: readonly Edit[] | null;
  /** Where finished trials are kept, and looked up before they are run. */
  readonly known?: KnownSchedules;
}

export class TruckTrials {
  private readonly found: FleetOffer[] = [];
  private isExhaustive = false;
  readonly waysForTours: readonly Edit[] | null;
  private readonly known: KnownSchedules;
  private readonly trials = this.allTrials();
  private next?: IteratorResult<FleetTrial, void>;
  private running?: { readonly problem: Problem; readonly scheduler: ScheduleSearch };

  /** No change that is tried affects the `plan`, so the same plan serves every trial. */
  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly schedule: Schedule,
    { waysForTours = [], known = new KnownSchedules() }: TrialOptions = {},
  ) {
    this.waysForTours = waysForTours;
    this.known = known;
  }

  /** Runs trials until one gives an offer, until all are done, or until a pause is asked for. A later call goes on. */
  async run(mustPause: () => boolean): Promise<FleetOffers> {
    const before = this.found.length;
    this.next ??= this.trials.next();
    while (!this.next.done && this.found.length === before && !mustPause()) {
      const result = await this.scheduled(this.next.value, mustPause);
      if (result !== 'paused') this.next = this.trials.next(result);
    }
    const isDone = this.next.done === true;
    // Vehicles are ranked, so they are held back until all are tried. No button may move under the pointer.
    const vehicles = this.found
      .filter(({ kind }) => isDone && kind === 'vehicle')
      .sort(
        ({ outcome: a }, { outcome: b }) =>
          a.withoutRoom - b.withoutRoom || a.late - b.late || compareFinish(a, b),
      );
    return {
      found: [
        ...this.found.filter(({ kind }) => kind !== 'vehicle'),
        ...vehicles.slice(0, vehicles.at(0)?.makesRoom ? 1 : MOST_VEHICLES_OFFERED),
      ],
      isDone,
      exhaustive: this.isExhaustive,
    };
  }

  drop(): void {
    this.running?.scheduler.drop();
  }

  private async scheduled(
    { change, isRough }: FleetTrial,
    mustPause: () => boolean,
  ): Promise<Schedule | null | 'paused'> {
    if (!this.running) {
      const ways = (change.kind === 'tours' && this.waysForTours) || [];
      const problem = edited(this.problem, [...ways, ...offerEdits(this.problem, change)]);
      const known = isRough ? undefined : this.known.of(problem);
      if (known) return known;
      try {
        this.running = { problem, scheduler: schedulerFor(problem, this.plan) };
      } catch (error) {
        if (error instanceof FaultyProblem || error instanceof Refusal) return null;
        throw error;
      }
    }
    const { problem, scheduler } = this.running;
    if (!isRough) {
      await scheduler.improve({ mustPause });
      if (!scheduler.isFinal) return 'paused';
      this.known.keep(problem, scheduler.best);
    }
    this.running = undefined;
    return scheduler.best;
  }

  private offer(change: FleetChange, result: Schedule): void {
    const makesRoom = compareUnmet(this.problem, result, this.schedule) < 0;
    this.found.push({ ...change, outcome: outcomeOf(result), makesRoom });
  }

  private *allTrials(): Trying<void> {
    const { problem, schedule } = this;
    // Whoever keeps a schedule wants it left alone, and is offered only room for what has none.
    const isKept = problem.schedule?.isKept;
    if (!isKept && isOpenToTours(problem) && this.waysForTours) {
      const change = { kind: 'tours' } as const;
      const result = yield { change };
      if (result && isBetter(problem, result, schedule)) this.offer(change, result);
    }
    // Beside an offer of tours, the other aim with one stop would be a second choice about the same thing.
    if (!isKept && this.found.length === 0) yield* this.otherAim();
    const { stops, least, most } = TRIAL_BUDGET;
    const budget = clamp(Math.floor(stops / stopCount(schedule)), least, most);
    const lacksRoom = withoutRoom(schedule).length > 0;
    const longer = lacksRoom ? yield* longerShifts(problem, schedule, budget) : null;
    if (longer && compareUnmet(problem, longer.schedule, schedule) < 0)
      this.offer(longer.change, longer.schedule);
    // Whoever aims for the least driving is not after a faster day.
    if (lacksRoom || (!isKept && schedule.aim === 'soonest')) yield* this.moreVehicles(budget, lacksRoom);
  }

  private *otherAim(): Trying<void> {
    const { problem, schedule } = this;
    // With one stop a trip and one depot, every schedule drives the same ways.
    const hasChoice = schedule.tours || depotFleets(problem).filter(({ count }) => count > 0).length > 1;
    if (schedule.completionTime === null || !hasChoice) return;
    const change = { kind: 'aim', aim: schedule.aim === 'soonest' ? 'driving' : 'soonest' } as const;
    const result = yield { change };
    if (!result || compareService(problem, result, schedule) !== 0) return;
    const gains =
      change.aim === 'driving'
        ? result.totalDriving < (1 - WORTH_SAVING) * schedule.totalDriving
        : compareFinish(result, schedule) < 0;
    if (gains) this.offer(change, result);
  }

  private *moreVehicles(budget: number, lacksRoom: boolean): Trying<void> {
    const { problem, schedule } = this;
    const depots = depotsToTry(problem, schedule);
    for (const depot of depots.slice(0, budget)) {
      const change = { kind: 'vehicle', depot } as const;
      const result = yield { change };
      if (!result) continue;
      const gain = lacksRoom
        ? compareUnmet(problem, result, schedule)
        : compareService(problem, result, schedule) || compareFinish(result, schedule);
      if (gain < 0) this.offer(change, result);
    }
    const isAnyUntried = depotFleets(problem).some(
      ({ count }, from) => count === 0 && takesPart(problem, 'suppliers', from) && !depots.includes(from),
    );
    this.isExhaustive = depots.length <= budget && !isAnyUntried;
  }
}
