/** Reads text as a time by the clock. The importer and the grid read by the same rules. */
import { clockTime } from './clock-times';
import { isStart } from './local-time';
import { LONGEST_VALUE } from './numbers';
import type { Reason } from './reasons';
import { SECONDS_IN } from './times';

const DATE = /^(\d{1,4})([-./])(\d\d?)\2(\d{1,4})(?:T|,?\s+)/;
const NEXT_DAY = /^(?:tomorrow|next day)\s+|(?<=\S)\s*(?:\+1|tomorrow|next day)$/i;
const TIME =
  /^(\d\d?)(?:(?:[:.,h]|(?=\d\d(?!\d)))([0-5]\d)(?:[:.]([0-5]\d)(?:\.0+)?)?)?\s*(?:([ap])\.?\s?m\.?|(uhr|o['’]clock))?$/i;
const ONLY_FIGURES = /^\d[\d:.,]*$/;
const MONTHS = 12;

/** 08:30, 12:00 and 0830 may be times of day as well as durations. 1:30 is how durations are written. */
export const looksLikeTimeOfDay = (text: string): boolean =>
  /^(?:0\d[:.,h]?[0-5]\d|(?:1\d|2[0-3]):[0-5]\d)(?::[0-5]\d)?$/.test(text);

/**
 * A clock time, or the reason why the text is a faulty one. Null for text that is not a clock time at all, such as
 * 90 min or +1:30. Bare figures such as 08:30, 0830 or 8 count as clock times only if `isByClock`.
 */
export function readClock(text: string, isByClock: boolean): string | Reason | null {
  if (text.length > LONGEST_VALUE) return null;
  const dated = DATE.exec(text);
  const rest = dated ? text.slice(dated[0].length) : text.replace(NEXT_DAY, '');
  const time = TIME.exec(rest);
  const saysSo = rest !== text || Boolean(time?.[4] ?? time?.[5]);
  if (!time) return isByClock && ONLY_FIGURES.test(text) ? { code: 'noTimeOfDay' } : null;
  // "2+1" is a sum that lacks its "=".
  if (!(saysSo || isByClock) || /^\d\d?\s*\+1$/.test(text)) return null;

  const date = dated ? dateOf(dated) : undefined;
  if (date === null) return { code: 'unclearDate' };
  const daysLater = Number(!dated && rest !== text);
  return clockTime(secondsOfDay(time) + daysLater * SECONDS_IN.days, date) ?? { code: 'noTimeOfDay' };
}

/** NaN for a time that no clock shows. 24:00 is the end of the day. */
function secondsOfDay([, written, minutes = '0', seconds = '0', half]: RegExpExecArray): number {
  if (half && Number(written) > 12) return NaN;
  const hours = half ? (Number(written) % 12) + (/p/i.test(half) ? 12 : 0) : Number(written);
  const total = hours * SECONDS_IN.hours + Number(minutes) * SECONDS_IN.minutes + Number(seconds);
  return total <= SECONDS_IN.days ? total : NaN;
}

/**
 * The ISO date, or null if day and month could be swapped, as in 3/4/2026, or the year is cut short. In a date
 * with points, the day comes first.
 */
function dateOf([, first, mark, second, last]: RegExpExecArray): string | null {
  const joined = (...parts: string[]): string => parts.map((part) => part.padStart(2, '0')).join('-');
  if (first.length === 4) return joined(first, second, last);
  if (last.length < 4) return null;
  if (mark === '.' || Number(first) > MONTHS || Number(first) === Number(second))
    return joined(last, second, first);
  return Number(second) > MONTHS ? joined(last, first, second) : null;
}

/** A start as it is typed, such as 6:00, 6am or 2026-03-30 06:00, in the form of `Settings.start`. Else null. */
export function readStart(text: string): string | null {
  const clock = readClock(text.trim(), true);
  return typeof clock === 'string' && isStart(clock) ? clock : null;
}
