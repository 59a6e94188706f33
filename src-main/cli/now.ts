/** What --now means: a time by the clock, or a time after the start. */
import { say } from '@shared/messages/say';
import type { Settings } from '@shared/problem/problem';
import { secondsAfter, showClock } from '@shared/values/clock-times';
import { readClock } from '@shared/values/read-clock';
import { durationIn } from '@shared/values/times';
import { parseTime, refuse, timeIn } from './flag-parts';
import { UsageError } from './terminal';

/** A bare number is a time after the start, as for every flag. 0930 is no such number. */
const BARE_NUMBER = /^(?:0|[1-9]\d*)?(?:[.,]\d+)?$/;
/** 2h30 is a time of day to the French, and a duration to others. Here it is as in the other flags. */
const HOURS_AND_MINUTES = /^\d+h\d+$/i;

function clockIn(text: string, hasStart: boolean): string | null {
  const isBare = BARE_NUMBER.test(text) || HOURS_AND_MINUTES.test(text);
  const clock = isBare ? null : readClock(text, hasStart || /^0\d{3}$/.test(text));
  return typeof clock === 'string' ? clock : null;
}

/** Checks the flag's text. What it means depends on the problem's start, which is not known yet. */
export function parseNow(given: string): string {
  const text = given.trim();
  try {
    if (clockIn(text, true) === null) parseTime(text.replace(/^\+/, ''));
  } catch {
    refuse(say('cli.expected.now'));
  }
  return text.startsWith('-') ? refuse(say('cli.expected.now')) : text;
}

/** With a start, 10:30 is by the clock, and +10:30 is after the start. */
export function nowIn({ start, timeFormat }: Settings, text: string): number {
  const clock = clockIn(text, start !== null);
  if (clock === null) return timeIn(timeFormat, parseTime(text.replace(/^\+/, '')), 'now');
  const seconds = start === null ? NaN : secondsAfter(start, clock);
  if (start === null || Number.isNaN(seconds))
    throw new UsageError(say('cli.now.needsStart', { time: text }));
  if (timeFormat === 'plain') throw new UsageError(say('cli.timeHasUnit', { flag: '--now' }));
  if (seconds < 0) throw new UsageError(say('cli.now.beforeStart', { time: text, start: showClock(start) }));
  return durationIn(seconds, timeFormat);
}
