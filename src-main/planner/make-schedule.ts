/** The only way to get a schedule, for the window and the command line alike, so that none is shown unchecked. */
import { isUpToDate } from '@shared/own-schedule/fingerprint';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { OwnScheduler } from './own-scheduler';
import type { ScheduleSearch } from './schedule-search';
import { Scheduler } from './scheduler';

export { Scheduler, type ScheduleSearch };

/** Starts afresh, unless the document has a schedule that is up to date or that the user keeps. */
export function schedulerFor(problem: Problem, plan: Plan): ScheduleSearch {
  const own = problem.schedule;
  return own && (own.isKept || own.isToImprove || isUpToDate(problem))
    ? new OwnScheduler(problem, plan, own)
    : new Scheduler(problem, plan);
}

export async function makeSchedule(
  problem: Problem,
  plan: Plan,
  onShare?: (share: number) => void,
): Promise<Schedule> {
  const scheduler = schedulerFor(problem, plan);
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
