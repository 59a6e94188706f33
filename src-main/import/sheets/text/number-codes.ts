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
const POWERS_OF_TEN = Array.from({ length: MOST_PLACES + 1 }, (_, power) => 10 ** power);
const ZERO = 48;
const POINT = 46;
const COMMA = 44;

/** Reads the plain number that starts at some byte, if any. It stops at `delimiter`, though that be a comma. */
export class NumberScanner {
  /** Past the last number's last byte. */
  end = 0;

  constructor(
    private readonly bytes: Uint8Array,
    private readonly delimiter: number,
  ) {}

  codeAt(start: number): number {
    const { bytes } = this;
    const limit = Math.min(bytes.length, start + MOST_PLAIN_DIGITS);
    let at = start;
    let digits = 0;
    for (; at < limit && (bytes[at] - ZERO) >>> 0 <= 9; at++) digits = digits * 10 + bytes[at] - ZERO;
    this.end = at;
    if (at === start || (bytes[start] === ZERO && at > start + 1)) return NOT_PLAIN;
    const mark = at < limit ? bytes[at] : this.delimiter;
    if (mark === this.delimiter || (mark !== POINT && mark !== COMMA)) return digits;
    const first = ++at;
    for (; at < limit && (bytes[at] - ZERO) >>> 0 <= 9; at++) digits = digits * 10 + bytes[at] - ZERO;
    this.end = at;
    if (at === first || digits >> DIGIT_BITS > 0) return NOT_PLAIN;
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

/** NaN if it has the other mark. */
export const decimalValue = (code: number, mark: DecimalMark | null): number =>
  markOf(code) === mark ? digitsOf(code) / POWERS_OF_TEN[placesOf(code)] : NaN;
