/** The open problem's schedule, improved a little at a time so that the window can follow and interrupt. */
import type { Improved } from '@shared/bridge/requests';
import { say } from '@shared/messages/say';
import type { Plan, Suggestions } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { Scheduler } from '../planner/make-schedule';
import { TruckTrials } from '../planner/suggest-trucks';
import type { CallContext } from './context';

/** How often the window gets the best schedule so far. The interval does not affect the final schedule. */
const SLICE_MS = 700;

export class ScheduleSession {
  private readonly scheduler: Scheduler;
  private trials?: TruckTrials;
  private isStopped = false;

  constructor(
    problem: Problem,
    plan: Plan,
    private readonly context: CallContext,
  ) {
    this.scheduler = new Scheduler(problem, plan);
  }

  get best(): Schedule {
    return this.scheduler.best;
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
    await this.scheduler.improve({ mustPause: this.mustPause, isEnough: () => performance.now() > until });
    this.context.throwIfCancelled();
    return { schedule: this.best, share: this.scheduler.share };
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
    if (!this.isStopped && !this.scheduler.isFinal) {
      this.context.announce(say('fleet.stage'));
      await this.scheduler.improve();
    }
    return this.best;
  }

  async suggest(): Promise<Suggestions> {
    this.trials ??= new TruckTrials(this.scheduler.problem, this.scheduler.plan, this.best);
    for (;;) {
      const suggestions = await this.trials.run(this.mustPause);
      if (suggestions) return suggestions;
      this.context.throwIfCancelled();
    }
  }

  drop(): void {
    this.scheduler.drop();
    this.trials?.drop();
  }
}
