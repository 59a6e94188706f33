export type DecimalMark = '.' | ',';

const EXPONENT = String.raw`(?:[eE][+-]?\d{1,3})?`;
// Thousands come in threes behind one and the same mark, so "1,23" and "1 2" are never read as one number.
const notation = (decimal: string, thousands: string): RegExp =>
  new RegExp(
    String.raw`^\+?(?:(?:\d+|[1-9]\d{0,2}([${thousands}\s'’])\d{3}(?:\1\d{3})*)(?:[${decimal}]\d*)?|[${decimal}]\d+)${EXPONENT}$`,
  );
const NOTATIONS = { '.': notation('.', ','), ',': notation(',', '.') };
const SIMPLE = /^\d+(?:\.\d+)?$/;

/** An unsigned number written with the given decimal mark, or NaN. */
export function parseNumber(text: string, mark: DecimalMark): number {
  if (mark === '.' && SIMPLE.test(text)) return Number(text);
  if (!NOTATIONS[mark].test(text)) return NaN;
  return Number(mark === '.' ? text.replace(/[,\s'’]/g, '') : text.replace(/[.\s'’]/g, '').replace(',', '.'));
}

const MARKED_NUMBER = /\d(?:[\d\s'’]*\d)?(?:[.,]\d+)+|[.,]\d+/;

/** The decimal mark that the text gives away: `either` for the likes of 1,200, null if it has none. */
export function decimalMarkOf(text: string): DecimalMark | 'either' | null {
  const number = MARKED_NUMBER.exec(text)?.[0];
  if (number === undefined) return null;
  const point = NOTATIONS['.'].test(number);
  const comma = NOTATIONS[','].test(number);
  if (point && comma) return 'either';
  return point ? '.' : comma ? ',' : null;
}

/** All of a number's digits, with no exponent and no grouping, so that it reads back the same. */
export function formatNumber(value: number, mark: DecimalMark = '.'): string {
  let text = String(value);
  const [mantissa, exponent] = text.split('e-');
  if (exponent) {
    const digits = mantissa.replace(/\D/g, '');
    text = `${value < 0 ? '-' : ''}0.${'0'.repeat(Number(exponent) - 1)}${digits}`;
  }
  return mark === '.' ? text : text.replace('.', mark);
}

export const decimalMarkOfLocale = (locale: string): DecimalMark =>
  (1.5).toLocaleString(locale).includes(',') ? ',' : '.';
