import type { TimeFormat, TimeUnit } from '../problem/problem';
import { denoise } from './exact';
import { formatNumber, parseNumber, type DecimalMark } from './numbers';
import { timeUnitNamed } from './words';

export const SECONDS_IN: Record<TimeUnit, number> = { seconds: 1, minutes: 60, hours: 3600, days: 86400 };
const SYMBOLS: Record<TimeUnit, string> = { seconds: 's', minutes: 'min', hours: 'h', days: 'd' };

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

const CLOCK = /^(\d+):([0-5]\d)(?::([0-5]\d(?:[.,]\d+)?))?\s*(\p{L}+\.?)?$/u;
const WORDED_PART = /(\d(?:[\d.,\s]*\d)?|[.,]\d+)\s*(\p{L}+\.?)?[\s,]*/uy;

/** Reads 1:30, 26:15:10, 1h 30m, 1h30 or 90 min, to the nearest second. */
export function parseDuration(text: string, mark: DecimalMark): Duration | null {
  const clock = CLOCK.exec(text);
  if (!clock) return parseWorded(text, mark);
  const [, hours, minutes, seconds = '0', suffix] = clock;
  if (suffix && timeUnitNamed(suffix) !== 'hours') return null;
  const total = Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds.replace(',', '.'));
  return { seconds: Math.round(total), style: 'clock' };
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
    const unit = minutesAfterHours ? 'minutes' : word && timeUnitNamed(word);
    if (!unit || SECONDS_IN[unit] >= lastUnit) return null;
    lastUnit = SECONDS_IN[unit];
    seconds += parseNumber(digits, mark) * lastUnit;
  } while (WORDED_PART.lastIndex < text.length);
  return Number.isNaN(seconds) ? null : { seconds: Math.round(seconds), style: 'words' };
}

/** A time as it stands in a cell. */
export function formatTime(time: number, format: TimeFormat, mark: DecimalMark = '.'): string {
  if (!isDurationFormat(format)) return formatNumber(time, mark);
  const whole = Math.round(time);
  const [hours, minutes, seconds] = [Math.floor(whole / 3600), Math.floor(whole / 60) % 60, whole % 60];
  if (format === 'clock') {
    const two = (part: number): string => String(part).padStart(2, '0');
    return `${hours}:${two(minutes)}${seconds ? `:${two(seconds)}` : ''}`;
  }
  const parts = [hours && `${hours} h`, minutes && `${minutes} min`, seconds && `${seconds} s`];
  return parts.filter(Boolean).join(' ') || '0 min';
}

/** A time as it stands in a sentence, with its unit. */
export function spokenTime(time: number, format: TimeFormat): string {
  if (format === 'plain' || isDurationFormat(format)) return formatTime(time, format);
  return `${formatNumber(time)} ${SYMBOLS[format]}`;
}

/** A difference between times: "40 min" reads better than "0:40". */
export const spokenSpan = (span: number, format: TimeFormat): string =>
  spokenTime(span, format === 'clock' ? 'words' : format);

export const durationIn = (seconds: number, format: TimeUnit | DurationStyle): number =>
  isDurationFormat(format) ? seconds : denoise(seconds / SECONDS_IN[format]);
