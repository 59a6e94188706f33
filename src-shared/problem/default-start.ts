/** The start to take, or to offer, where times are given by the clock and the user has set none. */
import { say } from '../messages/say';
import { hasDate, secondsAfter, showClock } from '../values/clock-times';
import { isStart } from '../values/local-time';
import { clockedTimes } from './by-clock';
import { FIELD_TABLE } from './fields';
import type { Problem } from './problem';

export interface DefaultStart {
  readonly start: string;
  /** Says which time was taken. */
  readonly notice: string;
}

/**
 * The first time at which loading can begin: the earliest ready time or shift start, or else the earliest opening
 * time. Undefined if the answer needs no start, or if only due times are given, which say nothing of when work begins.
 */
export function defaultStart(problem: Problem, forSchedule = false): DefaultStart | undefined {
  if (problem.settings.start) return undefined;
  const all = clockedTimes(problem);
  const needed = all.filter(({ field, cell }) => forSchedule || (cell && !FIELD_TABLE[field].scheduleOnly));
  if (needed.length === 0) return undefined;
  const needsDate = needed.some(({ clock }) => hasDate(clock));
  const loading = all.filter(({ field }) => field === 'ready' || field === 'shiftStart');
  const among = loading.length > 0 ? loading : all.filter(({ field }) => field === 'opens');
  // A time with a date and one without cannot be put in order.
  if (among.length === 0 || among.some(({ clock }) => hasDate(clock) !== needsDate)) return undefined;
  const origin = needsDate ? among[0].clock : '00:00';
  const { field, clock } = among.reduce((first, each) =>
    secondsAfter(origin, each.clock) < secondsAfter(origin, first.clock) ? each : first,
  );
  const start = clock.replace(/(\d\d:\d\d):\d\d$/, '$1');
  return isStart(start)
    ? { start, notice: say('clock.startTaken', { field, time: showClock(start) }) }
    : undefined;
}
