/** Reads and writes durations in each of the time formats. */
import { inLanguage, say } from '../messages/say';
import type { TimeFormat, TimeUnit } from '../problem/problem';
import { AND } from './cell-words';
import { decimalPlaces, denoise } from './exact';
import { twoDigits } from './local-time';
import { formatNumber, LONGEST_VALUE, parseNumber, type DecimalMark } from './numbers';
import { shownMark } from './shown-numbers';
import { timeUnitNamed } from './words';

export const SECONDS_IN: Record<TimeUnit, number> = { seconds: 1, minutes: 60, hours: 3600, days: 86400 };

/** A time within this many seconds of a whole second counts as whole. */
const ROUNDING_NOISE = 1e-6;

export type DurationStyle = 'clock' | 'words';

export interface Duration {
  readonly seconds: number;
  readonly style: DurationStyle;
}

export const isDurationFormat = (format: TimeFormat): format is DurationStyle =>
  format === 'clock' || format === 'words';

/** The unit in which times leave the program as numbers. */
export function outwardUnit(format: TimeFormat): TimeUnit | null {
  if (format === 'plain') return null;
  return isDurationFormat(format) ? 'hours' : format;
}

/** The unit that a heading must state, as the times under it are bare numbers. */
export const unstatedUnit = (format: TimeFormat): TimeUnit | null =>
  isDurationFormat(format) ? null : outwardUnit(format);

export const outwardTime = (time: number, format: TimeFormat): number =>
  isDurationFormat(format) ? time / SECONDS_IN.hours : time;

/** In a heading "час" is Ukrainian for time. After a number it is Russian for an hour. */
export const timeUnitAfterNumber = (word: string): TimeUnit | undefined =>
  timeUnitNamed(word) ?? (/^час\.?$/i.test(word) ? 'hours' : undefined);

const CLOCK = /^(?:(\d+)\s*(\p{L}+\.?),?\s+)?(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(\p{L}+\.?)?$/u;
const POINTED_CLOCK = /^(?=[.,]?\d)(\d*)(?:[.,]([0-5]\d?)(?:\.([0-5]\d))?)?\s*(\p{L}+\.?)?$/u;
const WORDED_PART = new RegExp(
  String.raw`(\d(?:[\d.,\s]*\d)?|[.,]\d+)\s*(\p{L}+\.?)?[\s,]*(?:(?:${AND.join('|')})\s+(?=\d))?`,
  'iuy',
);
const isoPart = (letter: string): string => String.raw`(?:(\d+(?:[.,]\d+)?)${letter})?`;
// Years and months have no fixed length, so they may only be zero.
const ISO_DURATION = new RegExp(
  `^P(?=.)(?:0Y)?(?:0M)?${isoPart('W')}${isoPart('D')}(?:T(?=.)${isoPart('H')}${isoPart('M')}${isoPart('S')})?$`,
);
const ISO_SECONDS = [7 * SECONDS_IN.days, SECONDS_IN.days, SECONDS_IN.hours, SECONDS_IN.minutes, 1];

/** Reads 1:30, 26:15:10, 2 days 01:30:00, 1h 30m, 1h30, 90 min or PT1H30M, to the nearest second. */
export function parseDuration(text: string, mark: DecimalMark): Duration | null {
  if (text.length > LONGEST_VALUE) return null;
  if (text.startsWith('P')) return parseIso(text);
  if (!text.includes(':')) return parseWorded(text, mark);
  const clock = CLOCK.exec(text);
  if (!clock) return null;
  const [, days = '0', daysWord, hours, minutes, seconds, suffix] = clock;
  if (daysWord && timeUnitNamed(daysWord) !== 'days') return null;
  return clockOf(Number(days) * 24 + Number(hours), minutes, seconds, suffix);
}

/** Reads 1.30 or 1,30 as an hour and a half. 1.3 is read the same way, as a spreadsheet drops the last zero. */
export function parsePointedClock(text: string): Duration | null {
  const clock = text.length > LONGEST_VALUE ? null : POINTED_CLOCK.exec(text);
  if (!clock) return null;
  const [, hours, minutes = '', seconds, suffix] = clock;
  return clockOf(Number(hours), minutes.padEnd(2, '0'), seconds, suffix);
}

function clockOf(hours: number, minutes: string, seconds = '0', suffix = ''): Duration | null {
  if (suffix && timeUnitAfterNumber(suffix) !== 'hours') return null;
  const total = hours * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
  return { seconds: Math.round(total), style: 'clock' };
}

function parseIso(text: string): Duration | null {
  const parts = ISO_DURATION.exec(text);
  if (!parts) return null;
  const seconds = ISO_SECONDS.reduce(
    (sum, length, k) => sum + length * Number((parts[k + 1] ?? '0').replace(',', '.')),
    0,
  );
  return { seconds: Math.round(seconds), style: 'words' };
}

function parseWorded(text: string, mark: DecimalMark): Duration | null {
  let seconds = 0;
  let lastUnit = Infinity;
  WORDED_PART.lastIndex = 0;
  do {
    const part = WORDED_PART.exec(text);
    if (!part) return null;
    const [, digits, word] = part;
    const minutesAfterHours = !word && lastUnit === SECONDS_IN.hours && /^[0-5]\d$/.test(digits);
    const unit = minutesAfterHours ? 'minutes' : word && timeUnitAfterNumber(word);
    if (!unit || SECONDS_IN[unit] >= lastUnit) return null;
    lastUnit = SECONDS_IN[unit];
    seconds += parseNumber(digits, mark) * lastUnit;
  } while (WORDED_PART.lastIndex < text.length);
  return Number.isNaN(seconds) ? null : { seconds: Math.round(seconds), style: 'words' };
}

function partsOf(time: number): [TimeUnit, number][] {
  const whole = Math.round(time);
  return [
    ['hours', Math.floor(whole / 3600)],
    ['minutes', Math.floor(whole / 60) % 60],
    ['seconds', whole % 60],
  ];
}

/** A time as it is shown in a cell, with the units of the language in use. */
export function showPlainTime(time: number, format: TimeFormat, mark?: DecimalMark): string {
  if (!isDurationFormat(format)) return formatNumber(time, mark);
  const parts = partsOf(time);
  if (format === 'clock') {
    const [[, hours], [, minutes], [, seconds]] = parts;

    return `${hours}:${twoDigits(minutes)}${seconds ? `:${twoDigits(seconds)}` : ''}`;
  }
  const said = parts.filter(([, count]) => count !== 0);
  return (said.length > 0 ? said : [parts[1]])
    .map(([unit, count]) => say('time.withUnit', { time: count, unit }))
    .join(' ');
}

/** A time as it is written to a file or the clipboard: the same in every language. */
export const formatTime = (time: number, format: TimeFormat, mark?: DecimalMark): string =>
  format === 'words'
    ? inLanguage('en', () => showPlainTime(time, format))
    : showPlainTime(time, format, mark);

/** For display only: "8 h 8 min" for 8.133333… hours. Null for a time that its own format shows well. */
export function inWordsIfEndless(time: number, format: TimeFormat): string | null {
  if (format === 'plain' || isDurationFormat(format) || decimalPlaces(time) < Infinity) return null;
  const seconds = time * SECONDS_IN[format];
  return Math.abs(seconds - Math.round(seconds)) < ROUNDING_NOISE ? showPlainTime(seconds, 'words') : null;
}

/** A time as it stands in a sentence, with its unit. */
export function spokenTime(time: number, format: TimeFormat): string {
  const shown = showPlainTime(time, format, shownMark());
  if (format === 'plain' || isDurationFormat(format)) return shown;
  return inWordsIfEndless(time, format) ?? say('time.withUnit', { time: shown, unit: format });
}

/** A difference between times: "40 min" reads better than "0:40". */
export const spokenSpan = (span: number, format: TimeFormat): string =>
  spokenTime(span, format === 'clock' ? 'words' : format);

export const durationIn = (seconds: number, format: TimeUnit | DurationStyle): number =>
  isDurationFormat(format) ? seconds : denoise(seconds / SECONDS_IN[format]);
