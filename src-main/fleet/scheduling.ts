/** The stages of making one schedule: a first one at once, the search, and then the bounds and the proof. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import type { FleetInstance } from './instance';
import { linearBound } from './proof/bound';
import { loadHighs } from './proof/highs';
import { isPlainlyLeastLate } from './proof/lateness';
import { asOneProduct, leastDriving, plainBound } from './proof/plain-bound';
import { isSmall, prove, type ScheduleProof } from './proof/prove';
import { deliveringAs, relaxed, type RelaxedInstance } from './relaxed';
import { tourBound } from './proof/tour-bound';
import {
  coolingsOnceSoonest,
  EVENING_OUT,
  glimpseCooling,
  lastCoolings,
  mainCoolings,
  stepsFor,
  type Cooling,
} from './search/coolings';
import { TwinSearch, type OtherCoreStarter } from './search/search';
import { shareOut } from './share-out/share-out';
import { deliversAll, isBetter, isOnTime, scored, type Consignment, type ScoredSolution } from './solution';
import { inDealingOrder, tripsNeeded } from './start';

/** The linear program has a row for each demand, and looks at every route for each product. */
const LARGEST_PROGRAM = { demands: 2500, routes: 300_000 };
/** The shares of the progress bar. With tours, the schedule with one stop a trip takes the place of the proof. */
const SEARCH_SHARE = 0.85;
const PROOF_SHARE = 0.12;
/** With fewer trips, the kernel shares the loads out among the depots just as well. */
const TRIPS_FOR_SHARING_OUT = 80;

export interface SchedulingMeans {
  /** Asks HiGHS to pause, which must then solve its last program again. */
  readonly mustPause: () => boolean;
  readonly startOtherCore?: OtherCoreStarter;
  /** The same day with one stop a trip, which tours must not be worse than. */
  readonly oneStop?: () => Scheduling;
}

export class Scheduling implements ScheduleProof {
  /** The starting loads, dealt out to the vehicles before any search. */
  readonly first: ScoredSolution;
  /** The bounds hold for the schedules that deliver what the plan does. */
  bound: number;
  boundOnTime: number;
  isLeastLate = false;
  /** Whether the first, short cooling is over. No later schedule is worse than `best` is then. */
  hasGlimpse = false;
  private readonly search: TwinSearch;
  private readonly easier: RelaxedInstance;
  private readonly size: number;
  private readonly steps: number;
  private rival?: Scheduling;

  /** `start` must deliver what the instance asks. `least` is a lower bound that is already known. */
  constructor(
    readonly instance: FleetInstance,
    start: readonly Consignment[],
    least: number,
  ) {
    this.easier = relaxed(instance);
    const loads = inDealingOrder(instance, start);
    const trips = tripsNeeded(this.easier, loads);
    if (trips > LIMITS.trips)
      throw new Refusal(say('fleet.tooManyTrips', { count: trips, limit: LIMITS.trips }));
    this.search = new TwinSearch(instance, loads);
    this.first = this.search.best;
    // A consumer that no shift has room for is as much work for the search as one that is served.
    this.size = Math.max(this.first.score.stops, instance.columns);
    this.steps = stepsFor(instance, this.size);
    this.bound = instance.between ? tourBound(this.easier) : Math.max(least, plainBound(this.easier));
    this.boundOnTime = this.bound;
  }

  /** Searches at once if the first schedule lacks a route's min, as no schedule that does may be shown. */
  meetMins(): void {
    if (this.first.score.owed > 0) this.search.coolAtOnce(glimpseCooling(this.instance), 4 * this.steps);
  }

  get best(): ScoredSolution {
    return this.search.best;
  }

  offer(found: ScoredSolution): void {
    this.search.offer(found);
  }

  /** No schedule that delivers as much as `best` finishes sooner. */
  get lowerBound(): number {
    const { solution, score } = this.best;
    if (deliversAll(score)) return Math.min(this.bound, score.finish);
    const less = deliveringAs(this.easier, solution);
    return Math.min(less.between ? tourBound(less) : plainBound(less), score.finish);
  }

  /** Whether no schedule delivers more or is less late, and none that does as well finishes sooner. */
  get isProven(): boolean {
    const { best } = this;
    return (
      best.score.finish <= Math.max(this.bound, this.boundOnTime) &&
      (this.isLeastLate || isPlainlyLeastLate(this.easier, best))
    );
  }

  /** Yields often, with the share of the work that is done. The caller may pause at any yield, and resume later. */
  async *improve(means: SchedulingMeans): AsyncGenerator<number> {
    const { instance } = this;
    let done = 0;
    for await (const share of this.searchAll(means)) {
      done = Math.min(SEARCH_SHARE, done + SEARCH_SHARE * share);
      yield done;
    }
    const before = this.best;
    for await (const share of instance.between ? this.beatOneStop(means) : this.prove(means))
      yield SEARCH_SHARE + PROOF_SHARE * share;
    // A schedule from elsewhere has yet to meet the lesser aims.
    const coolings = this.best === before ? [] : lastCoolings(instance);
    done = SEARCH_SHARE + PROOF_SHARE;
    for await (const share of this.cool(coolings, means)) {
      done = Math.min(1, done + share / 4);
      yield done;
    }
    this.drop();
  }

  private cool(coolings: readonly Cooling[], { startOtherCore }: SchedulingMeans): AsyncGenerator<number> {
    return this.search.cool(coolings, this.steps, startOtherCore);
  }

  /** Yields the share of the search that has just been done. */
  private async *searchAll(means: SchedulingMeans): AsyncGenerator<number> {
    const { instance } = this;
    if (yield* this.shareOut()) yield* this.cool([EVENING_OUT], means);
    else {
      yield* this.cool([glimpseCooling(instance)], means);
      this.hasGlimpse = true;
      yield 0;
      const isSoonest = instance.aim === 'soonest' && this.isProven;
      yield* this.cool(isSoonest ? coolingsOnceSoonest(instance) : mainCoolings(instance, this.size), means);
    }
    yield* this.cool(lastCoolings(instance), means);
  }

  /** Returns whether the best schedule now has its loads shared out well among the depots, and all on time. */
  private *shareOut(): Generator<number, boolean> {
    const { instance, easier, first, search } = this;
    const hasChoiceOfDepots = easier.trucks.filter(Boolean).length > 1;
    const isLarge = first.score.stops >= TRIPS_FOR_SHARING_OUT;
    if (instance.between || instance.aim !== 'soonest' || !hasChoiceOfDepots || !isLarge) return false;
    const dealt = search.dealOut(inDealingOrder(instance, yield* shareOut(easier, first.solution)));
    this.offer(dealt);
    return this.best === dealt && deliversAll(dealt.score) && isOnTime(dealt.score);
  }

  private async *prove({ mustPause }: SchedulingMeans): AsyncGenerator<number> {
    const { instance, easier } = this;
    if (instance.aim !== 'soonest' || this.best.solution.length === 0 || !deliversAll(this.best.score))
      return;
    const fits = ({ products, time }: FleetInstance): boolean =>
      products.length * time.length <= LARGEST_PROGRAM.routes &&
      products.reduce((sum, { demand }) => sum + demand.filter(Boolean).length, 0) <= LARGEST_PROGRAM.demands;
    const program = [easier, asOneProduct(easier)].find(fits);
    const highs = await loadHighs();
    if (program && this.bound < this.best.score.finish)
      for (const bound of linearBound(highs, program, this.best, this.bound)) {
        this.bound = bound;
        this.boundOnTime = bound;
        yield 0;
      }
    if (isSmall(easier, this.best)) yield* prove(highs, instance, easier, this, mustPause);
  }

  /** Makes the schedule with one stop a trip as well, unless its bounds show that the tours are better. */
  private async *beatOneStop({ oneStop, ...means }: SchedulingMeans): AsyncGenerator<number> {
    const rival = oneStop?.();
    if (!rival) return;
    const { instance } = this;
    const { score } = this.best;
    const isAhead =
      instance.aim === 'soonest'
        ? instance.timeAt(score.finish) < rival.instance.timeAt(rival.bound)
        : instance.timeAt(score.driving) < rival.instance.timeAt(leastDriving(rival.easier));
    if (isAhead && deliversAll(score) && isOnTime(score)) return;
    this.search.rest();
    this.rival = rival;
    yield* rival.improve(means);
    const found = scored(instance, rival.best.solution);
    if (isBetter(instance, found.score, score)) this.offer(found);
  }

  /** Ends the other thread, if the search was left part-way. */
  drop(): void {
    this.search.rest();
    this.rival?.drop();
  }
}
