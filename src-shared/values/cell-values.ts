/** One cell's text to its value and back. The importer and the grid read by the same rules. */
import { isLayer, isTimeField, type Field, type Problem, type TimeFormat } from '../problem/problem';
import { decimalPlaces, QUANTITY_DECIMALS } from './exact';
import { formatNumber, parseNumber, type DecimalMark } from './numbers';
import { durationIn, formatTime, isDurationFormat, parseDuration, type Duration } from './times';
import { meansNoRoute, quantityUnitNamed } from './words';

export type Reading =
  | { readonly kind: 'empty' }
  | { readonly kind: 'number'; readonly value: number; readonly unit?: string }
  | ({ readonly kind: 'duration' } & Duration)
  | { readonly kind: 'bad'; readonly reason: string };

const EMPTY: Reading = { kind: 'empty' };
const bad = (reason: string): Reading => ({ kind: 'bad', reason });

const CURRENCY = /^\p{Sc}\s*|\s*(?:\p{Sc}|zł|грн\.?|руб\.?|EUR|USD|GBP|PLN|UAH|CHF)$/giu;
const WITH_UNIT = /^(.*?\d)\s*(\p{L}+[3³]?\.?)$/u;
const NEGATIVE = /^[-−–]\s*(?=[\d.,])/;

export function expectedIn(field: Field): string {
  if (field === 'time') return 'a time such as 2.5 or 1:30, or a dash for no route';
  if (isTimeField(field)) return 'a time such as 2.5 or 1:30';
  return field === 'cost' ? 'a cost such as 12.5' : 'a quantity such as 400 or 620.5';
}

export function readNumber(value: number, field: Field): Reading {
  if (value < 0) return bad('is negative; expected zero or more');
  if (!(value <= Number.MAX_SAFE_INTEGER))
    return bad('is too large to hold exactly; expected less than 2^53');
  if (!isTimeField(field) && field !== 'cost' && decimalPlaces(value) > QUANTITY_DECIMALS) {
    return bad(`has too many decimal places; expected at most ${QUANTITY_DECIMALS}`);
  }
  return { kind: 'number', value: value + 0 };
}

export function readText(raw: string, field: Field, mark: DecimalMark): Reading {
  const text = raw.trim();
  const number = parseNumber(text, mark);
  if (!Number.isNaN(number)) return readDigits(text, number, field);
  if (text === '') return EMPTY;
  if (meansNoRoute(text) && (isLayer(field) || isTimeField(field))) return EMPTY;
  if (NEGATIVE.test(text)) return bad('is negative; expected zero or more');

  if (isTimeField(field)) {
    const duration = parseDuration(text, mark);
    if (duration)
      return duration.seconds > Number.MAX_SAFE_INTEGER
        ? readNumber(Infinity, field)
        : { kind: 'duration', ...duration };
  } else if (field === 'cost') {
    const cost = parseNumber(text.replace(CURRENCY, ''), mark);
    if (!Number.isNaN(cost)) return readNumber(cost, field);
  } else {
    const [, digits = '', unit = ''] = WITH_UNIT.exec(text) ?? [];
    const quantity = parseNumber(digits, mark);
    // 12l is as likely a slip for 121.
    if (!Number.isNaN(quantity) && quantityUnitNamed(unit) && text !== `${digits}l`) {
      const reading = readDigits(digits, quantity, field);
      return reading.kind === 'number' ? { ...reading, unit } : reading;
    }
  }
  if (!Number.isNaN(parseNumber(text, mark === '.' ? ',' : '.'))) {
    return bad(
      `does not fit the table's decimal mark; expected a decimal ${mark === '.' ? 'point' : 'comma'}`,
    );
  }
  return bad(`cannot be read; expected ${expectedIn(field)}`);
}

/** A quantity with more digits than a double keeps would silently become another. */
function readDigits(text: string, value: number, field: Field): Reading {
  const reading = readNumber(value, field);
  if (text.length < 16 || reading.kind === 'bad' || isTimeField(field) || field === 'cost') return reading;
  const significant = (digits: string): string => digits.replace(/e.*|\D/gi, '').replace(/^0+|0+$/g, '');
  return significant(text) === significant(formatNumber(value))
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

export function cellText(problem: Problem, field: Field, index: number, mark: DecimalMark = '.'): string {
  const value = problem.values[field]?.[index] ?? NaN;
  if (Number.isNaN(value)) return problem.bad[field]?.get(index)?.text ?? '';
  return isTimeField(field)
    ? formatTime(value, problem.settings.timeFormat, mark)
    : formatNumber(value, mark);
}
