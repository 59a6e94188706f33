import { unguardFormula } from '@shared/values/formula-guard';
import { MOST_PLAIN_DIGITS } from './number-codes';
import { tidy, type Cell } from '../sheet';

/** Plain whole numbers print back as they were written, so they need not stay strings, which saves most of the memory. */
const isPlainWholeNumber = (text: string): boolean =>
  text.length <= MOST_PLAIN_DIGITS && /^(?:0|[1-9]\d*)$/.test(text);

const isDigit = (code: number): boolean => code >= 48 && code <= 57;

export function toCell(text: string): Cell {
  if (text.length < 24 && isDigit(text.charCodeAt(0)) && isDigit(text.charCodeAt(text.length - 1)))
    return isPlainWholeNumber(text) ? Number(text) : text;
  return unguardFormula(tidy(text).replace(/^="([^"]*)"$/, '$1'));
}
