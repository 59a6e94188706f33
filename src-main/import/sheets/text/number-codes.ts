/**
 * Plain numbers as codes of 31 bits, from which they print back as they were written. A whole number is its own
 * code. A decimal has a flag, its mark, its count of places and its digits.
 */
import type { DecimalMark } from '@shared/values/numbers';

export const MOST_PLAIN_DIGITS = 9;
export const NOT_PLAIN = -1;
export const FIRST_DECIMAL_CODE = 1 << 30;
const COMMA_FLAG = 1 << 29;
const DIGIT_BITS = 26;
const MOST_PLACES = 7;
const POWERS_OF_TEN = Float64Array.from({ length: MOST_PLACES + 1 }, (_, power) => 10 ** power);
const ZERO = 48;
const NINE = 57;
const POINT = 46;
const COMMA = 44;

/** Reads the plain number that starts at a given byte, if any. A comma that is the `delimiter` ends the number. */
export class NumberScanner {
  /** The position just after the last number that was read. */
  end = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
  ) {}

  codeAt(start: number): number {
    const { bytes } = this;
    let at = start;
    let digits = 0;
    let byte = bytes[at];
    for (; byte >= ZERO && byte <= NINE; byte = bytes[++at]) digits = (digits * 10 + byte - ZERO) | 0;
    this.end = at;
    if (at === start || at - start > MOST_PLAIN_DIGITS || (bytes[start] === ZERO && at > start + 1))
      return NOT_PLAIN;
    const mark = byte;
    if (mark === this.delimiter || (mark !== POINT && mark !== COMMA)) return digits;
    const first = ++at;
    for (byte = bytes[at]; byte >= ZERO && byte <= NINE; byte = bytes[++at])
      digits = (digits * 10 + byte - ZERO) | 0;
    this.end = at;
    if (at === first || at - start > MOST_PLAIN_DIGITS || digits >> DIGIT_BITS > 0) return NOT_PLAIN;
    return FIRST_DECIMAL_CODE | (mark === COMMA ? COMMA_FLAG : 0) | ((at - first) << DIGIT_BITS) | digits;
  }
}

const placesOf = (code: number): number => (code >> DIGIT_BITS) & MOST_PLACES;
const digitsOf = (code: number): number => code & ((1 << DIGIT_BITS) - 1);
const markOf = (code: number): DecimalMark => (code & COMMA_FLAG ? ',' : '.');

export function decimalText(code: number): string {
  const places = placesOf(code);
  const digits = String(digitsOf(code)).padStart(places + 1, '0');
  return digits.slice(0, -places) + markOf(code) + digits.slice(-places);
}

/** The top bits of the codes of decimals with this mark. For null, returns bits that match no code. */
export const decimalFlags = (mark: DecimalMark | null): number =>
  mark ? FIRST_DECIMAL_CODE | (mark === ',' ? COMMA_FLAG : 0) : 1;

/** The number that a code stands for. Returns NaN for a text's code, and for a decimal with other flags. */
export function plainValue(code: number, flags: number): number {
  if (code >>> 0 < FIRST_DECIMAL_CODE) return code;
  return (code & -COMMA_FLAG) === flags ? digitsOf(code) / POWERS_OF_TEN[placesOf(code)] : NaN;
}
