/**
 * Arithmetic typed into a cell, such as =12*24 or =1:00+0:30, by recursive descent:
 *
 *     sum = product { (+ | −) product }    product = factor { (× | ÷) factor }
 *     factor = number | duration | (+ | −) factor | "(" sum ")"
 *
 * Whatever is wrong becomes NaN, which every later step passes on.
 */
import { denoise, exactSum, exactSumOfProducts, QUANTITY_DECIMALS } from './exact';
import { decimalMarkOf, LONGEST_VALUE, parseNumber, type DecimalMark } from './numbers';
import { parseDuration, type Duration, type DurationStyle } from './times';

const SIGN = /([-+*/()−–×÷])/;
const SPELLINGS = new Map(Object.entries({ '−': '-', '–': '-', '×': '*', '÷': '/' }));

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  '+': (a, b) => exactSum([a, b]),
  '-': (a, b) => exactSum([a, -b]),
  '*': (a, b) => exactSumOfProducts([a], [b]),
  '/': (a, b) => denoise(a / b),
};

/** A number or, if there is a `style`, a duration in seconds. */
interface Term {
  readonly value: number;
  readonly style?: DurationStyle;
}

const FAULTY: Term = { value: NaN };

export const isArithmetic = (text: string): boolean => text.startsWith('=');

/**
 * The decimal mark of typed text. Either mark is accepted, and the user's own decides only cases like 1,125 and
 * 1.125.
 */
export function markOfTyped(text: string, usersMark: DecimalMark): DecimalMark {
  const mark = decimalMarkOf(text) ?? '.';
  return mark === 'either' ? usersMark : mark;
}

function termOf(token: string, usersMark: DecimalMark): Term {
  const mark = markOfTyped(/[\d.,]+/.exec(token)?.[0] ?? '', usersMark);
  if (/^[\d.,]+$/.test(token)) return { value: parseNumber(token, mark) };
  const duration = parseDuration(token, mark);
  return duration ? { value: duration.seconds, style: duration.style } : FAULTY;
}

/** The 30 in 1:00+30 could be minutes or hours, so a duration and a bare number cannot be added. */
function combine(a: Term, operator: string, b: Term): Term {
  const isSound =
    operator === '*' ? !(a.style && b.style) : operator === '/' ? !b.style : !a.style === !b.style;
  return isSound && Number.isFinite(a.value) && Number.isFinite(b.value)
    ? { value: OPERATIONS[operator](a.value, b.value), style: a.style ?? b.style }
    : FAULTY;
}

/**
 * The result: a duration to the second, or a number rounded as a quantity is. NaN if the text is not valid
 * arithmetic.
 */
export function calculate(text: string, usersMark: DecimalMark): number | Duration {
  if (text.length > LONGEST_VALUE) return NaN;
  const tokens = text
    .slice(1)
    .split(SIGN)
    .map((token) => SPELLINGS.get(token) ?? token.trim())
    .filter(Boolean);

  function chain(operators: readonly string[], operand: () => Term): Term {
    let term = operand();
    while (operators.includes(tokens[0])) {
      const [operator] = tokens.splice(0, 1);
      term = combine(term, operator, operand());
    }
    return term;
  }

  const sum = (): Term => chain(['+', '-'], () => chain(['*', '/'], factor));

  function factor(): Term {
    const token = tokens.shift() ?? '';
    if (token === '+') return factor();
    if (token === '-') return combine({ value: -1 }, '*', factor());
    if (token !== '(') return termOf(token, usersMark);
    const inside = sum();
    return tokens.shift() === ')' ? inside : FAULTY;
  }

  const { value, style } = sum();
  if (tokens.length > 0 || !Number.isFinite(value)) return NaN;
  if (style) return { seconds: Math.round(value) + 0, style };
  // A result that would round to zero is kept unrounded.
  return Number(value.toFixed(QUANTITY_DECIMALS)) || value + 0;
}
