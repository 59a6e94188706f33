/**
 * Arithmetic typed into a cell, such as =12*24, by recursive descent:
 *
 *     sum = product { (+ | −) product }    product = factor { (× | ÷) factor }
 *     factor = number | (+ | −) factor | "(" sum ")"
 *
 * Whatever is wrong becomes NaN, which every later step passes on.
 */
import { denoise, exactSum, exactSumOfProducts, QUANTITY_DECIMALS } from './exact';
import { decimalMarkOf, LONGEST_VALUE, parseNumber, type DecimalMark } from './numbers';

const TOKEN = /[\d.,]+|\S/g;
const SPELLINGS: Record<string, string | undefined> = { '−': '-', '–': '-', '×': '*', '÷': '/' };

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => exactSum([a, b]),
  '-': (a, b) => exactSum([a, -b]),
  '*': (a, b) => exactSumOfProducts([a], [b]),
  '/': (a, b) => denoise(a / b),
};

export const isArithmetic = (text: string): boolean => text.startsWith('=');

/** Either mark may be typed. Only the likes of 1,125 and 1.125 depend on the user's own. */
export function markOfTyped(text: string, usersMark: DecimalMark): DecimalMark {
  const mark = decimalMarkOf(text) ?? '.';
  return mark === 'either' ? usersMark : mark;
}

/** The result, to the decimal places that a quantity may have. NaN if the text has none. */
export function calculate(text: string, usersMark: DecimalMark): number {
  if (text.length > LONGEST_VALUE) return NaN;
  const tokens = (text.slice(1).match(TOKEN) ?? []).map((token) => SPELLINGS[token] ?? token);

  function chain(operators: readonly string[], operand: () => number): number {
    let value = operand();
    while (operators.includes(tokens[0])) {
      const [operator] = tokens.splice(0, 1);
      const next = operand();
      value = Number.isFinite(value) && Number.isFinite(next) ? OPERATIONS[operator](value, next) : NaN;
    }
    return value;
  }

  const sum = (): number => chain(['+', '-'], () => chain(['*', '/'], factor));

  function factor(): number {
    const token = tokens.shift() ?? '';
    if (token === '+') return factor();
    if (token === '-') return -factor();
    if (token !== '(') return parseNumber(token, markOfTyped(token, usersMark));
    const inside = sum();
    return tokens.shift() === ')' ? inside : NaN;
  }

  const result = sum();
  if (tokens.length > 0 || !Number.isFinite(result)) return NaN;
  // A result too small for those places is kept as it is, and never taken for zero.
  return Number(result.toFixed(QUANTITY_DECIMALS)) || result + 0;
}
