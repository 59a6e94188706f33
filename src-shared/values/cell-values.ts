/** One cell's text to its value and back. The importer and the grid read by the same rules. */
import { isLayer, isTimeField, type Field, type Problem, type TimeFormat } from '../problem/problem';
import { currenciesNamed } from './currencies';
import { decimalPlaces, QUANTITY_DECIMALS } from './exact';
import { formatNumber, LONGEST_VALUE, parseNumber, splitAmount, type DecimalMark } from './numbers';
import {
  durationIn,
  formatTime,
  isDurationFormat,
  isTimeOfDay,
  parseDuration,
  SECONDS_IN,
  timeUnitAfterNumber,
  type Duration,
} from './times';
import { distanceUnitNamed, meansNoRoute, meansUnlimited, quantityUnitNamed } from './words';

export type Reading =
  | { readonly kind: 'empty' }
  | { readonly kind: 'number'; readonly value: number; readonly unit?: string; readonly currency?: string }
  | ({ readonly kind: 'duration' } & Duration)
  /** `isMisplaced` marks a sound value of another kind, such as a distance among times. */
  | { readonly kind: 'bad'; readonly reason: string; readonly isMisplaced?: boolean };

/** What a cell should hold. */
export type Wanted = Field | 'distance';
export type Dimension = 'time' | 'distance' | 'cost' | 'quantity';

const EMPTY: Reading = { kind: 'empty' };
export const bad = (reason: string): Reading => ({ kind: 'bad', reason });

const NEGATIVE = /^[-−–]\s*(?=[\d.,])/;
export const TOO_LARGE = 'is too large to hold exactly; expected less than 2^53';

export function dimensionOf(wanted: Wanted): Dimension {
  if (wanted === 'distance' || wanted === 'cost') return wanted;
  return isTimeField(wanted) ? 'time' : 'quantity';
}

const EXAMPLES: Record<Dimension, string> = {
  time: '2.5 or 1:30',
  distance: '12.5',
  cost: '12.5',
  quantity: '400 or 620.5',
};

export function expectedIn(wanted: Wanted): string {
  const dimension = dimensionOf(wanted);
  return `a ${dimension} such as ${EXAMPLES[dimension]}${wanted === 'time' ? ', or a dash for no route' : ''}`;
}

export function misplaced(found: Dimension | 'percentage' | 'time of day', wanted: Wanted): Reading {
  const expected =
    found === 'time of day' && (wanted === 'ready' || wanted === 'due')
      ? 'the hours after the start, such as 2.5 or 2:30'
      : expectedIn(wanted);
  return { kind: 'bad', reason: `is a ${found}; expected ${expected}`, isMisplaced: true };
}

export function readNumber(value: number, wanted: Wanted): Reading {
  if (value < 0) return bad('is negative; expected zero or more');
  if (!(value <= Number.MAX_SAFE_INTEGER)) return bad(TOO_LARGE);
  if (dimensionOf(wanted) === 'quantity' && decimalPlaces(value) > QUANTITY_DECIMALS) {
    return bad(`has too many decimal places; expected at most ${QUANTITY_DECIMALS}`);
  }
  return { kind: 'number', value: value + 0 };
}

export const readDuration = (duration: Duration): Reading =>
  duration.seconds > Number.MAX_SAFE_INTEGER ? bad(TOO_LARGE) : { kind: 'duration', ...duration };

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
export function readWithUnit(value: number, unit: string, wanted: Wanted): Reading | null {
  if (/^(?:[%％]|per ?cent|pct)$/i.test(unit)) return misplaced('percentage', wanted);
  const found = dimensionOfUnit(unit, dimensionOf(wanted));
  if (!found) return null;
  if (found !== dimensionOf(wanted)) return misplaced(found, wanted);
  const reading = readNumber(value, wanted);
  if (reading.kind !== 'number') return reading;
  const timeUnit = found === 'time' && timeUnitAfterNumber(unit);
  if (timeUnit) return readDuration({ seconds: Math.round(value * SECONDS_IN[timeUnit]), style: 'words' });
  return found === 'cost' ? { ...reading, currency: unit } : { ...reading, unit };
}

export function readText(raw: string, wanted: Wanted, mark: DecimalMark): Reading {
  const text = raw.trim();
  if (text.length > LONGEST_VALUE) return bad(`is too long; expected ${expectedIn(wanted)}`);
  const number = parseNumber(text, mark);
  if (!Number.isNaN(number)) return keepingDigits(text, readNumber(number, wanted), wanted);
  if (text === '') return EMPTY;
  if (meansNoRoute(text) && (wanted === 'distance' || isLayer(wanted) || isTimeField(wanted))) return EMPTY;
  if (NEGATIVE.test(text)) return bad('is negative; expected zero or more');

  const duration = parseDuration(text, mark);
  if (duration && dimensionOf(wanted) === 'time') return readDuration(duration);
  const amount = readAmount(text, wanted, mark);
  if (amount) return amount;
  if (duration) return misplaced('time', wanted);
  if (isTimeOfDay(text)) return misplaced('time of day', wanted);
  if (meansUnlimited(text)) return readUnlimited(wanted);
  if (!Number.isNaN(parseNumber(text, mark === '.' ? ',' : '.'))) {
    return bad(
      `does not fit the table's decimal mark; expected a decimal ${mark === '.' ? 'point' : 'comma'}`,
    );
  }
  return bad(`cannot be read; expected ${expectedIn(wanted)}`);
}

function readAmount(text: string, wanted: Wanted, mark: DecimalMark): Reading | null {
  const amount = splitAmount(text);
  if (!amount) return null;
  const { digits, unit, unitLeads } = amount;
  const value = parseNumber(digits, mark);
  // 12l is as likely a slip for 121.
  if (Number.isNaN(value) || text === `${digits}l` || (unitLeads && !currenciesNamed(unit))) return null;
  const reading = readWithUnit(value, unit, wanted);
  return reading && keepingDigits(digits, reading, wanted);
}

function readUnlimited(wanted: Wanted): Reading {
  if (wanted === 'max' || wanted === 'due') return EMPTY;
  return wanted === 'demand'
    ? bad('is an unlimited demand, which no plan can meet; expected the most that the consumer would take')
    : bad(`sets no figure; expected ${expectedIn(wanted)}`);
}

/** A quantity with more digits than a double keeps would silently become another. */
function keepingDigits(text: string, reading: Reading, wanted: Wanted): Reading {
  if (text.length < 16 || reading.kind !== 'number' || dimensionOf(wanted) !== 'quantity') return reading;
  const significant = (digits: string): string =>
    /[1-9](?:\d*[1-9])?/.exec(digits.replace(/e.*|\D/gi, ''))?.[0] ?? '';
  return significant(text) === significant(formatNumber(reading.value))
    ? reading
    : bad('has too many digits to hold exactly; expected at most 15');
}

/** The value that a reading has in a table of the given format, or the reason why it has none. */
export function valueIn(format: TimeFormat, reading: Reading, field: Field): number | string {
  switch (reading.kind) {
    case 'empty':
      return NaN;
    case 'bad':
      return reading.reason;
    case 'duration':
      if (format === 'plain')
        return 'has a unit, and the other times have none; set the time unit, or write a number';
      return durationIn(reading.seconds, format);
    case 'number':
      if (!isTimeField(field) || !isDurationFormat(format) || reading.value === 0) return reading.value;
      return 'has no unit, and the other times have one; expected a time such as 1:30 or 90 min';
  }
}

export function cellText(problem: Problem, field: Field, index: number, mark?: DecimalMark): string {
  const value = problem.values[field]?.[index] ?? NaN;
  if (Number.isNaN(value)) return problem.bad[field]?.get(index)?.text ?? '';
  return isTimeField(field)
    ? formatTime(value, problem.settings.timeFormat, mark)
    : formatNumber(value, mark);
}
