/** The open problem's schedule, improved a little at a time so that the window can follow and interrupt. */
import type { Improved } from '@shared/bridge/requests';
import type { FleetOffers } from '@shared/fleet/offers';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import type { KnownSchedules } from '../planner/known-schedules';
import { schedulerFor, type ScheduleSearch } from '../planner/make-schedule';
import { TruckTrials } from '../planner/suggest-trucks';
import type { CallContext } from './context';

/** How often the window gets the best schedule so far. The interval does not affect the final schedule. */
const SLICE_MS = 700;

export class ScheduleSession {
  /** The search, or the schedule that an earlier search or trial found for this very problem. */
  private readonly source: ScheduleSearch | Schedule;
  private readonly asSearched: Problem;
  private trials?: TruckTrials;
  private isStopped = false;

  constructor(
    private readonly problem: Problem,
    private readonly plan: Plan,
    private readonly context: CallContext,
    private readonly known: KnownSchedules,
  ) {
    // The problem is copied, because the window stores results in it while the search goes on.
    this.asSearched = { ...problem };
    this.source = known.of(problem) ?? schedulerFor(this.asSearched, plan);
    if (this.best.isFinal) known.keep(this.asSearched, this.best);
  }

  get best(): Schedule {
    return 'best' in this.source ? this.source.best : this.source;
  }

  /** Searches on, and returns the share of the search that is done. */
  private async search(options?: Parameters<ScheduleSearch['improve']>[0]): Promise<number> {
    const { source } = this;
    if (!('best' in source)) return 1;
    await source.improve(options);
    if (source.isFinal) this.known.keep(this.asSearched, source.best);
    return source.share;
  }

  private readonly mustPause = (): boolean => {
    try {
      this.context.throwIfCancelled();
      return false;
    } catch {
      return true;
    }
  };

  async improve(): Promise<Improved> {
    this.isStopped = false;
    const until = performance.now() + SLICE_MS;
    const share = await this.search({ mustPause: this.mustPause, isEnough: () => performance.now() > until });
    this.context.throwIfCancelled();
    return { schedule: this.best, share };
  }

  stop(): Schedule {
    this.isStopped = true;
    return this.best;
  }

  /**
   * The schedule to export or copy. The search is finished first, unless the user has stopped it, so that the
   * screen does not show a different schedule a moment later.
   */
  async settled(): Promise<Schedule> {
    if (!this.isStopped && !this.best.isFinal) {
      this.context.announce(say('fleet.stage'));
      await this.search();
    }
    return this.best;
  }

  offer(waysForTours: readonly Edit[] | null): Promise<FleetOffers> {
    const { problem, plan, best, known } = this;
    // The user may have found the map since the trials began. Those that are finished are not run again.
    if (waysForTours && !this.trials?.waysForTours) this.dropTrials();
    this.trials ??= new TruckTrials(problem, plan, best, { waysForTours, known });
    return this.trials.run(this.mustPause);
  }

  drop(): void {
    if ('best' in this.source) this.source.drop();
    this.dropTrials();
  }

  /** Trials hold for one stored schedule, as a kept one is mended. */
  dropTrials(): void {
    this.trials?.drop();
    this.trials = undefined;
  }
}
