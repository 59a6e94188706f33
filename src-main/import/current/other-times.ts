/**
 * Carries the times of an earlier schedule over to a problem. Unless the start is given, it follows the earliest shift,
 * so switching a vehicle off may move it.
 */
import type { Settings } from '@shared/problem/problem';
import { denoise } from '@shared/values/exact';
import { durationIn, outwardTime, outwardUnit, SECONDS_IN } from '@shared/values/times';

type Timing = Pick<Settings, 'start' | 'timeFormat'>;

function secondsOfDay(clock: string): number {
  const [, hours, minutes] = /(\d\d):(\d\d)/.exec(clock) ?? [];
  return Number(hours) * SECONDS_IN.hours + Number(minutes) * SECONDS_IN.minutes;
}

function secondsIn(time: number, { timeFormat }: Timing): number {
  const unit = outwardUnit(timeFormat);
  return unit ? outwardTime(time, timeFormat) * SECONDS_IN[unit] : NaN;
}

/** Dates are left aside, as yesterday's schedule may serve today. A time before the start counts as the start. */
function converter(from: Timing, to: Timing, startOfDay: number): (time: number) => number {
  const { timeFormat } = to;
  const apart = startOfDay - secondsOfDay(to.start ?? '') || 0;
  const later = apart - SECONDS_IN.days * Math.round(apart / SECONDS_IN.days);
  if (timeFormat === 'plain' || (later === 0 && from.timeFormat === timeFormat)) return (time) => time;
  return (time) => durationIn(Math.max(0, denoise(secondsIn(time, from) + later)), timeFormat);
}

/** For a document's times. Undefined if only one of the two problems has a unit of time. */
export const timeConverter = (from: Timing, to: Timing): ((time: number) => number) | undefined =>
  (from.timeFormat === 'plain') === (to.timeFormat === 'plain')
    ? converter(from, to, secondsOfDay(from.start ?? ''))
    : undefined;

/** For an export's times, one of which is also given by the clock, rounded up to the minute. */
export function converterByClock(to: Timing, time: number, clock: string): (time: number) => number {
  const minutes = Math.ceil(Math.round(secondsIn(time, to)) / SECONDS_IN.minutes);
  return converter(to, to, secondsOfDay(clock) - minutes * SECONDS_IN.minutes);
}
