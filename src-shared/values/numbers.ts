/** Reads and writes numbers with either decimal mark. */

export type DecimalMark = '.' | ',';

/** Room for any double written out in full. Longer text is never parsed as a number or a time. */
export const LONGEST_VALUE = 400;

const EXPONENT = String.raw`(?:[eE][+-]?\d{1,3})?`;
// Thousands come in threes behind one and the same mark, so "1,23" and "1 2" are never read as one number.
const notation = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    String.raw`^\+?(?:(?:\d+|[1-9]\d{0,2}([${thousands}\s'’])\d{3}(?:\1\d{3})*)(?:[${decimal}]\d*)?|[${decimal}]\d+)${EXPONENT}$`,
  );
const NOTATIONS = { '.': notation('.', ','), ',': notation(',', '.') };
const POWERS_OF_TEN = Array.from({ length: 16 }, (_, power) => Number(`1e${power}`));

/**
 * A fast path, since there may be millions of cells: up to 15 characters, all digits but for one decimal mark.
 * Else NaN.
 */
export function parsePlainNumber(text: string, mark: DecimalMark): number {
  const markCode = mark.charCodeAt(0);
  let digits = 0;
  let markAt = -1;
  if (text.length === 0 || text.length > 15) return NaN;
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code >= 48 && code <= 57) digits = digits * 10 + code - 48;
    else if (code === markCode && markAt < 0 && at > 0) markAt = at;
    else return NaN;
  }
  return markAt < 0 ? digits : digits / POWERS_OF_TEN[text.length - 1 - markAt];
}

/** An unsigned number written with the given decimal mark, or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (text.length > LONGEST_VALUE || !NOTATIONS[mark].test(text)) return NaN;
  return Number(mark === '.' ? text.replace(/[,\s'’]/g, '') : text.replace(/[.\s'’]/g, '').replace(',', '.'));
}

/**
 * The first number in the text that contains a point or a comma. A single regular expression would take quadratic
 * time.
 */
function markedNumberIn(text: string): string | undefined {
  const fraction = /(?:[.,]\d+)+/.exec(text);
  if (!fraction) return undefined;
  let start = fraction.index;
  if (/\d/.test(text.charAt(start - 1))) while (/[\d\s'’]/.test(text.charAt(start - 1))) start--;
  return text.slice(start, fraction.index).replace(/^\D+/, '') + fraction[0];
}

const PLAIN_DECIMAL = /^\d{1,15}([.,])\d\d?$/;

/** The decimal mark that the text gives away: `either` for the likes of 1,200, null if it has none. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | null {
  const plain = PLAIN_DECIMAL.exec(text);
  if (plain) return plain[1] as DecimalMark;
  const number = text.length > LONGEST_VALUE ? undefined : markedNumberIn(text);
  if (number === undefined) return null;
  const point = NOTATIONS['.'].test(number);
  const comma = NOTATIONS[','].test(number);
  if (point && comma) return 'either';
  return point ? '.' : comma ? ',' : null;
}

let readersMark = (): DecimalMark => '.';

/**
 * Sets the default decimal mark, which sentences use. The window and its reports call this, and the command line
 * keeps the point. The argument is a function, so that numbers on screen can follow a change of mark.
 */
export function showNumbersWith(mark: () => DecimalMark): void {
  readersMark = mark;
}

/** All of a number's digits, with no exponent and no grouping, so that it reads back the same. */
export function formatNumber(value: number, mark: DecimalMark = readersMark()): string {
  let text = String(value);
  const [mantissa, exponent] = text.split('e-');
  if (exponent) {
    const digits = mantissa.replace(/\D/g, '');
    text = `${value < 0 ? '-' : ''}0.${'0'.repeat(Number(exponent) - 1)}${digits}`;
  }
  return mark === '.' ? text : text.replace('.', mark);
}

export interface WrittenAmount {
  readonly digits: string;
  /** The text after the number, or else the text before it. */
  readonly unit: string;
  readonly unitLeads: boolean;
}

const DIGITS = /[.,]?\d[\d.,\s'’]*(?:e[+-]?\d+)?/i;

/**
 * Splits text such as "1 500 kg" or "$4.50" into number and unit. Null unless the number has text on exactly one
 * side.
 */
export function splitAmount(text: string): WrittenAmount | null {
  const found = text.length > LONGEST_VALUE ? null : DIGITS.exec(text);
  if (!found) return null;
  const before = text.slice(0, found.index);
  const after = text.slice(found.index + found[0].length);
  if ((before === '') === (after === '')) return null;
  return { digits: found[0].trim(), unit: (before || after).trim(), unitLeads: before !== '' };
}
