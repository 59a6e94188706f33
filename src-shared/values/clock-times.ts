/**
 * A time by the clock, as `Place.clocks` holds it. There are three forms, each with seconds if need be:
 *
 *     08:30               on the start's date
 *     08:30+1             on the day after that
 *     2026-03-30T08:30    on that date
 */
import { say } from '../messages/say';
import { ANY_DATE, dateOfStart, firstMomentAt, isLocalTime } from './local-time';
import { SECONDS_IN } from './times';

const FORMS = /^(?:(\d{4}-\d\d-\d\d)T(?!.*\+))?((?:[01]\d|2[0-3]):[0-5]\d(?::[0-5]\d)?)(\+1)?$/;

interface Parts {
  readonly date?: string;
  readonly time: string;
  readonly isNextDay: boolean;
}

function partsOf(clock: string): Parts {
  const [, date, time = '', nextDay] = FORMS.exec(clock) ?? [];
  return { date, time, isNextDay: Boolean(nextDay) };
}

export function isClockTime(text: string): boolean {
  const { date, time } = partsOf(text);
  return time !== '' && (!date || isLocalTime(`${date}T00:00`));
}

const daysAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * SECONDS_IN.days * 1000).toISOString().slice(0, 10);

/**
 * The clock time that is `seconds` after midnight on `date`, or on the start's date. Null if none of the forms
 * fits.
 */
export function clockTime(seconds: number, date?: string): string | null {
  const days = Math.floor(seconds / SECONDS_IN.days);
  if (!(days <= 1) || (date && !isLocalTime(`${date}T00:00`))) return null;
  const time = new Date(seconds * 1000).toISOString().slice(11, seconds % 60 ? 19 : 16);
  const clock = date ? `${daysAfter(date, days)}T${time}` : days ? `${time}+1` : time;
  return isClockTime(clock) ? clock : null;
}

/** The same clock time on the next day. Null for a clock time that already states its day. */
export function onNextDay(clock: string): string | null {
  const { date, time, isNextDay } = partsOf(clock);
  return date || isNextDay ? null : `${time}+1`;
}

export const hasDate = (clock: string): boolean => partsOf(clock).date !== undefined;

/**
 * The real seconds from the start to the clock time, allowing for daylight saving. Negative before the start. A
 * start with no date has days of 24 hours, and gives NaN for a clock time that has a date.
 */
export function secondsAfter(start: string, clock: string): number {
  const { date = dateOfStart(start), time, isNextDay } = partsOf(clock);
  if (!date) {
    const span = Date.parse(`${ANY_DATE}T${time}Z`) - Date.parse(`${ANY_DATE}T${start}Z`);
    return span / 1000 + (isNextDay ? SECONDS_IN.days : 0);
  }
  if (!dateOfStart(start)) return NaN;
  const moment = firstMomentAt(`${isNextDay ? daysAfter(date, 1) : date}T${time}`);
  return (moment - new Date(start).getTime()) / 1000;
}

/** A clock time as it is edited, copied and exported: the same in every language. */
export const writeClock = (clock: string): string => clock.replace('T', ' ').replace('+', ' +');

/** A clock time with AM or PM, so that it is read back as a time of day under any heading. */
export function writeWithHalfOfDay(clock: string): string {
  const { date, time, isNextDay } = partsOf(clock);
  if (date || isNextDay) return writeClock(clock);
  const hours = Number(time.slice(0, 2));
  return `${hours % 12 || 12}${time.slice(2)} ${hours < 12 ? 'AM' : 'PM'}`;
}

/** Rewrites a leading ISO date, if the text has one, in the style of the language in use. */
export const showDate = (text: string): string =>
  text.replace(/^(\d{4})-(\d\d)-(\d\d)/, (_, year, month, day) => say('date', { year, month, day }));

/** A clock time as it is shown to people, in the language in use. */
export function showClock(clock: string): string {
  const { time, isNextDay } = partsOf(clock);
  return isNextDay ? say('clock.nextDay', { time }) : showDate(writeClock(clock));
}
