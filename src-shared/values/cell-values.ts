/** Converts a cell's text to its value, and back. The importer and the grid read by the same rules. */
import { clockIn, isByClock } from '../problem/by-clock';
import { entryAt } from '../problem/cells';
import type { Entry } from '../problem/entries';
import {
  FIELD_TABLE,
  isLayer,
  isTimeField,
  type Field,
  type FieldKind,
  type ShiftField,
} from '../problem/fields';
import type { Problem, TimeFormat } from '../problem/problem';
import { writeClock } from './clock-times';
import { currenciesNamed } from './currencies';
import { decimalPlaces, QUANTITY_DECIMALS } from './exact';
import { formatNumber, LONGEST_VALUE, parseNumber, splitAmount, type DecimalMark } from './numbers';
import { isPriority, parsePriority } from './priorities';
import { readClock } from './read-clock';
import { badValue, type Expected, type Reason } from './reasons';
import { holdsSeveralWindows } from './time-window';
import {
  durationIn,
  formatTime,
  isDurationFormat,
  parseDuration,
  SECONDS_IN,
  timeUnitAfterNumber,
  type Duration,
} from './times';
import { distanceUnitNamed, meansNoRoute, meansUnlimited, quantityUnitNamed } from './words';

export type ParsedCell =
  | { readonly kind: 'empty' }
  | { readonly kind: 'number'; readonly value: number; readonly unit?: string; readonly currency?: string }
  | ({ readonly kind: 'duration' } & Duration)
  | { readonly kind: 'bad'; readonly why: Reason };

/** The field that a cell belongs to, which decides what the cell may hold. */
export type Wanted = Field | 'capacity' | ShiftField;
export type Dimension = 'time' | 'distance' | 'cost' | 'quantity';

const EMPTY: ParsedCell = { kind: 'empty' };
export const bad = (why: Reason): ParsedCell => ({ kind: 'bad', why });

const NEGATIVE = /^[-−–]\s*(?=[\d.,])/;

const kindOf = (wanted: Wanted): FieldKind => FIELD_TABLE[wanted].kind;

/** For each kind of field: what its units measure, and how a fault says what the cell should hold. */
const BY_KIND: Record<FieldKind, { readonly dimension: Dimension; readonly expected: Expected }> = {
  quantity: { dimension: 'quantity', expected: 'quantity' },
  size: { dimension: 'quantity', expected: 'truckSize' },
  duration: { dimension: 'time', expected: 'time' },
  timeOfDay: { dimension: 'time', expected: 'time' },
  count: { dimension: 'quantity', expected: 'trucks' },
  rank: { dimension: 'quantity', expected: 'priority' },
  distance: { dimension: 'distance', expected: 'distance' },
  money: { dimension: 'cost', expected: 'cost' },
  text: { dimension: 'quantity', expected: 'quantity' },
};

export const dimensionOf = (wanted: Wanted): Dimension => BY_KIND[kindOf(wanted)].dimension;

const expectedIn = (wanted: Wanted): Expected =>
  wanted === 'time' ? 'route' : BY_KIND[kindOf(wanted)].expected;

/** The fault for a valid value of the wrong kind, such as a distance among times. */
export function misplaced(found: Dimension | 'percentage' | 'timeOfDay', wanted: Wanted): ParsedCell {
  const isAfterStart = found === 'timeOfDay' && kindOf(wanted) === 'timeOfDay';
  return bad({ code: 'misplaced', found, expected: isAfterStart ? 'hoursAfterStart' : expectedIn(wanted) });
}

export function readNumber(value: number, wanted: Wanted): ParsedCell {
  if (kindOf(wanted) === 'rank')
    return isPriority(value)
      ? { kind: 'number', value }
      : bad({ code: 'unreadable', expected: expectedIn(wanted) });
  if (value < 0) return bad({ code: 'negative' });
  if (kindOf(wanted) === 'count' && !Number.isInteger(value)) return bad({ code: 'partOfTruck' });
  if (kindOf(wanted) === 'size' && value === 0)
    return bad({ code: 'unreadable', expected: expectedIn(wanted) });
  if (!(value <= Number.MAX_SAFE_INTEGER)) return bad({ code: 'tooLarge' });
  if (dimensionOf(wanted) === 'quantity' && decimalPlaces(value) > QUANTITY_DECIMALS) {
    return bad({ code: 'tooManyPlaces', most: QUANTITY_DECIMALS });
  }
  return { kind: 'number', value: value + 0 };
}

export const readDuration = (duration: Duration): ParsedCell =>
  duration.seconds > Number.MAX_SAFE_INTEGER ? bad({ code: 'tooLarge' }) : { kind: 'duration', ...duration };

const UNITS_OF: Record<Dimension, (unit: string) => unknown> = {
  distance: distanceUnitNamed,
  time: timeUnitAfterNumber,
  cost: currenciesNamed,
  quantity: quantityUnitNamed,
};

/** What a unit measures. A unit such as "m" has two meanings, and then `likely` is preferred. */
export function dimensionOfUnit(unit: string, likely: Dimension = 'quantity'): Dimension | undefined {
  if (UNITS_OF[likely](unit)) return likely;
  return (Object.keys(UNITS_OF) as Dimension[]).find((dimension) => UNITS_OF[dimension](unit));
}

/** Reads a number with the unit that its text or its format gives. Null if the unit is unknown. */
export function readWithUnit(value: number, unit: string, wanted: Wanted): ParsedCell | null {
  if (/^(?:[%％]|per ?cent|pct)$/i.test(unit)) return misplaced('percentage', wanted);
  const found = dimensionOfUnit(unit, dimensionOf(wanted));
  if (!found) return null;
  if (found !== dimensionOf(wanted)) return misplaced(found, wanted);
  const parsed = readNumber(value, wanted);
  if (parsed.kind !== 'number') return parsed;
  const timeUnit = found === 'time' && timeUnitAfterNumber(unit);
  if (timeUnit) return readDuration({ seconds: Math.round(value * SECONDS_IN[timeUnit]), style: 'words' });
  return found === 'cost' ? { ...parsed, currency: unit } : { ...parsed, unit };
}

export function readText(raw: string, wanted: Wanted, mark: DecimalMark): ParsedCell {
  const text = raw.trim();
  if (text.length > LONGEST_VALUE) return bad({ code: 'tooLong', expected: expectedIn(wanted) });
  if (kindOf(wanted) === 'rank')
    return text === '' || meansNoRoute(text) ? EMPTY : readNumber(parsePriority(text), wanted);
  const number = parseNumber(text, mark);
  if (!Number.isNaN(number)) return keepingDigits(text, readNumber(number, wanted), wanted);
  if (text === '') return EMPTY;
  if (meansNoRoute(text) && (isLayer(wanted) || dimensionOf(wanted) === 'time')) return EMPTY;
  if (NEGATIVE.test(text)) return bad({ code: 'negative' });

  if (kindOf(wanted) === 'timeOfDay' && holdsSeveralWindows(text)) return bad({ code: 'severalWindows' });
  const duration = parseDuration(text.replace(/^\+/, ''), mark);
  if (duration && dimensionOf(wanted) === 'time') return readDuration(duration);
  const amount = readAmount(text, wanted, mark);
  if (amount) return amount;
  if (duration) return misplaced('time', wanted);
  if (readClock(text, false) !== null) return misplaced('timeOfDay', wanted);
  if (meansUnlimited(text)) return readUnlimited(wanted);
  if (!Number.isNaN(parseNumber(text, mark === '.' ? ',' : '.'))) {
    return bad({ code: 'otherMark', mark: mark === '.' ? 'point' : 'comma' });
  }
  return bad({ code: 'unreadable', expected: expectedIn(wanted) });
}

function readAmount(text: string, wanted: Wanted, mark: DecimalMark): ParsedCell | null {
  const amount = splitAmount(text);
  if (!amount) return null;
  const { digits, unit, unitLeads } = amount;
  const value = parseNumber(digits, mark);
  // "12l" is as likely to be a typo for 121 as to mean 12 litres.
  if (Number.isNaN(value) || text === `${digits}l` || (unitLeads && !currenciesNamed(unit))) return null;
  const parsed = readWithUnit(value, unit, wanted);
  return parsed && keepingDigits(digits, parsed, wanted);
}

function readUnlimited(wanted: Wanted): ParsedCell {
  if (FIELD_TABLE[wanted].emptyIsUnlimited) return EMPTY;
  return wanted === 'demand'
    ? bad({ code: 'unlimitedDemand' })
    : bad({ code: 'noFigure', expected: expectedIn(wanted) });
}

/** Refuses a quantity with more digits than a double keeps, which would silently become another number. */
function keepingDigits(text: string, parsed: ParsedCell, wanted: Wanted): ParsedCell {
  if (text.length < 16 || parsed.kind !== 'number' || dimensionOf(wanted) !== 'quantity') return parsed;
  const significant = (digits: string): string =>
    /[1-9](?:\d*[1-9])?/.exec(digits.replace(/e.*|\D/gi, ''))?.[0] ?? '';
  return significant(text) === significant(formatNumber(parsed.value))
    ? parsed
    : bad({ code: 'tooManyDigits' });
}

/** The value that a parsed cell has in a table of the given format, or the reason why it has none. */
export function valueOrReason(format: TimeFormat, parsed: ParsedCell, field: Wanted): number | Reason {
  switch (parsed.kind) {
    case 'empty':
      return NaN;
    case 'bad':
      return parsed.why;
    case 'duration':
      if (format === 'plain') return { code: 'hasUnit' };
      return durationIn(parsed.seconds, format);
    case 'number':
      if (dimensionOf(field) !== 'time' || !isDurationFormat(format) || parsed.value === 0)
        return parsed.value;
      return { code: 'lacksUnit' };
  }
}

/** Like `valueOrReason`, but a reason becomes a bad value that keeps the cell's `text`. */
export function entryIn(format: TimeFormat, parsed: ParsedCell, field: Wanted, text: string): Entry {
  const value = valueOrReason(format, parsed, field);
  return typeof value === 'number' ? value : badValue(text, value);
}

/** The cell as it is edited and exported. */
export function cellText(
  problem: Problem,
  { field, index, product }: { field: Field; index: number; product?: number },
  mark?: DecimalMark,
): string {
  const clock = clockIn(problem, { field, index });
  if (clock) return writeClock(clock);
  const value = entryAt(problem, field, index, product);
  if (typeof value !== 'number') return value.text;
  if (Number.isNaN(value)) return '';
  if (!isTimeField(field)) return formatNumber(value, mark);
  // The plus marks a duration, as a bare 2:30 among clock times would be read as a time of day.
  return (isByClock(problem, field) ? '+' : '') + formatTime(value, problem.settings.timeFormat, mark);
}
