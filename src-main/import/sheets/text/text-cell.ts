import { unguardFormula } from '@shared/values/formula-guard';
import { tidy, type Cell } from '../sheet';

const MOST_PLAIN_DIGITS = 9;

/** Plain whole numbers print back as they were written, so they need not stay strings, which saves most of the memory. */
export function plainWholeNumber(text: string, start: number, end: number): number | undefined {
  const length = end - start;
  if (length === 0 || length > MOST_PLAIN_DIGITS || (length > 1 && text[start] === '0')) return undefined;
  let value = 0;
  for (let at = start; at < end; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit < 0 || digit > 9) return undefined;
    value = value * 10 + digit;
  }
  return value;
}

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function toCell(text: string): Cell {
  if (text.length < 24 && isDigit(text.charCodeAt(0)) && isDigit(text.charCodeAt(text.length - 1)))
    return plainWholeNumber(text, 0, text.length) ?? text;
  return unguardFormula(tidy(text).replace(/^="([^"]*)"$/, '$1'));
}
