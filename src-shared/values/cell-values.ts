/** One cell's text to its value and back. The importer and the grid read by the same rules. */
import { clockIn, isByClock } from '../problem/by-clock';
import { isLayer, isTimeField, type Field, type Problem, type TimeFormat } from '../problem/problem';
import { writeClock } from './clock-times';
import { currenciesNamed } from './currencies';
import { decimalPlaces, QUANTITY_DECIMALS } from './exact';
import { formatNumber, LONGEST_VALUE, parseNumber, splitAmount, type DecimalMark } from './numbers';
import { isPriority, parsePriority } from './priorities';
import { readClock } from './read-clock';
import { badValue, type Expected, type Reason } from './reasons';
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

/** What a cell should hold. */
export type Wanted = Field;
export type Dimension = 'time' | 'distance' | 'cost' | 'quantity';

const EMPTY: ParsedCell = { kind: 'empty' };
export const bad = (why: Reason): ParsedCell => ({ kind: 'bad', why });

const NEGATIVE = /^[-−–]\s*(?=[\d.,])/;

export function dimensionOf(wanted: Wanted): Dimension {
  if (wanted === 'distance' || wanted === 'cost') return wanted;
  return isTimeField(wanted) ? 'time' : 'quantity';
}

const expectedIn = (wanted: Wanted): Expected =>
  wanted === 'time'
    ? 'route'
    : wanted === 'priority' || wanted === 'trucks' || wanted === 'truckSize'
      ? wanted
      : dimensionOf(wanted);

/** A sound value of another kind, such as a distance among times. */
export function misplaced(found: Dimension | 'percentage' | 'timeOfDay', wanted: Wanted): ParsedCell {
  const isAfterStart = found === 'timeOfDay' && (wanted === 'ready' || wanted === 'due');
  return bad({ code: 'misplaced', found, expected: isAfterStart ? 'hoursAfterStart' : expectedIn(wanted) });
}

export function readNumber(value: number, wanted: Wanted): ParsedCell {
  if (wanted === 'priority')
    return isPriority(value) ? { kind: 'number', value } : bad({ code: 'unreadable', expected: wanted });
  if (value < 0) return bad({ code: 'negative' });
  if (wanted === 'trucks' && !Number.isInteger(value)) return bad({ code: 'partOfTruck' });
  if (wanted === 'truckSize' && value === 0) return bad({ code: 'unreadable', expected: wanted });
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

/** What a unit measures. Some, such as "m", measure two things, and then the likely one is taken. */
export function dimensionOfUnit(unit: string, likely: Dimension = 'quantity'): Dimension | undefined {
  if (UNITS_OF[likely](unit)) return likely;
  return (Object.keys(UNITS_OF) as Dimension[]).find((dimension) => UNITS_OF[dimension](unit));
}

/** A number with the unit that its text or its format gives it. Null if that is no known unit. */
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
  if (wanted === 'priority')
    return text === '' || meansNoRoute(text) ? EMPTY : readNumber(parsePriority(text), wanted);
  const number = parseNumber(text, mark);
  if (!Number.isNaN(number)) return keepingDigits(text, readNumber(number, wanted), wanted);
  if (text === '') return EMPTY;
  if (meansNoRoute(text) && (isLayer(wanted) || isTimeField(wanted))) return EMPTY;
  if (NEGATIVE.test(text)) return bad({ code: 'negative' });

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
  // 12l is as likely a slip for 121.
  if (Number.isNaN(value) || text === `${digits}l` || (unitLeads && !currenciesNamed(unit))) return null;
  const parsed = readWithUnit(value, unit, wanted);
  return parsed && keepingDigits(digits, parsed, wanted);
}

function readUnlimited(wanted: Wanted): ParsedCell {
  if (wanted === 'max' || wanted === 'due' || wanted === 'trucks') return EMPTY;
  return wanted === 'demand'
    ? bad({ code: 'unlimitedDemand' })
    : bad({ code: 'noFigure', expected: expectedIn(wanted) });
}

/** A quantity with more digits than a double keeps would silently become another. */
function keepingDigits(text: string, parsed: ParsedCell, wanted: Wanted): ParsedCell {
  if (text.length < 16 || parsed.kind !== 'number' || dimensionOf(wanted) !== 'quantity') return parsed;
  const significant = (digits: string): string =>
    /[1-9](?:\d*[1-9])?/.exec(digits.replace(/e.*|\D/gi, ''))?.[0] ?? '';
  return significant(text) === significant(formatNumber(parsed.value))
    ? parsed
    : bad({ code: 'tooManyDigits' });
}

/** The value that a parsed cell has in a table of the given format, or the reason why it has none. */
export function valueOrReason(format: TimeFormat, parsed: ParsedCell, field: Field): number | Reason {
  switch (parsed.kind) {
    case 'empty':
      return NaN;
    case 'bad':
      return parsed.why;
    case 'duration':
      if (format === 'plain') return { code: 'hasUnit' };
      return durationIn(parsed.seconds, format);
    case 'number':
      if (!isTimeField(field) || !isDurationFormat(format) || parsed.value === 0) return parsed.value;
      return { code: 'lacksUnit' };
  }
}

/** The same, with the reason as a whole sentence about the cell's `text`. */
export function valueIn(format: TimeFormat, parsed: ParsedCell, field: Field, text: string): number | string {
  const value = valueOrReason(format, parsed, field);
  return typeof value === 'number' ? value : badValue(text, value).reason;
}

export function cellText(problem: Problem, field: Field, index: number, mark?: DecimalMark): string {
  const clock = clockIn(problem, { field, index });
  if (clock) return writeClock(clock);
  const value = problem.values[field]?.[index] ?? NaN;
  if (Number.isNaN(value)) return problem.bad[field]?.get(index)?.text ?? '';
  if (!isTimeField(field)) return formatNumber(value, mark);
  // Among times of day, a bare 2:30 would be taken for one.
  return (isByClock(problem, field) ? '+' : '') + formatTime(value, problem.settings.timeFormat, mark);
}
