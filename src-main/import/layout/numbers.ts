/**
 * Reads cells as numbers, roughly: well enough to weigh a layout, before the decimal mark and the units are
 * settled.
 */
import { readText } from '@shared/values/cell-values';
import { parsePlainNumber, type DecimalMark } from '@shared/values/numbers';
import { parsePriority } from '@shared/values/priorities';
import { meansNoRoute } from '@shared/values/words';
import { textOf, type Cell } from '../sheets/sheet';

export const numberIn = (cell: Cell): number => numberWith('.', cell);

/** The cell's number, or NaN. Where either decimal mark would do, as in 1.200, `likely` is used. */
export function numberWith(likely: DecimalMark, cell: Cell): number {
  if (typeof cell === 'number') return cell;
  if (typeof cell !== 'string')
    return cell.kind === 'formatted' ? cell.value : cell.kind === 'duration' ? cell.seconds : NaN;
  const plain = parsePlainNumber(cell, likely);
  if (cell === '' || plain >= 0) return plain;
  const other = likely === '.' ? ',' : '.';
  const withOther = cell.at(-4) === other ? NaN : parsePlainNumber(cell, other);
  if (withOther >= 0) return withOther;
  const attempts = ([likely, other] as const).flatMap((mark) => [
    readText(cell, 'supply', mark),
    readText(cell, 'time', mark),
  ]);
  const parsed = attempts.find(({ kind }) => kind === 'number' || kind === 'duration');
  return parsed?.kind === 'number' ? parsed.value : parsed?.kind === 'duration' ? parsed.seconds : NaN;
}

export const nearlyEqual = (a: number, b: number): boolean => Math.abs(a - b) <= 1e-9 * Math.max(a, b);

export const sumOf = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + (value || 0), 0);

/**
 * Two consecutive numbers such as 10, 11 may well be quantities. 0, 1 and 1001, 1002 are a numbering, and so are
 * any three consecutive numbers.
 */
const SERIAL = { surelyFrom: 100, longRun: 3 };
/** Numbers this large, within this share of each other, are serial codes even with gaps: 40012, 40019, 40031. */
const CODES = { surelyFrom: 10_000, spread: 0.05 };

export function countsUp(values: readonly number[]): boolean {
  const [first] = values;
  if (values.length < 2 || !values.every((value, at) => Number.isInteger(value) && value === first + at))
    return false;
  return values.length >= SERIAL.longRun || first <= 1 || first >= SERIAL.surelyFrom;
}

/**
 * Whether the numbers are identifiers: consecutive numbers in any order, an index from 0 with gaps, or serial
 * codes.
 */
export function lookLikeIds(values: readonly number[]): boolean {
  if (values.length < 2 || !values.every(Number.isInteger) || new Set(values).size < values.length)
    return false;
  const sorted = [...values].sort((a, b) => a - b);
  const least = sorted[0];
  const most = sorted[sorted.length - 1];
  const areRound = values.every((value) => value % 5 === 0);
  const isIndex = least === 0 && values.every((value, at) => value === sorted[at]);
  const areCodes = least >= CODES.surelyFrom && most - least <= least * CODES.spread;
  return countsUp(sorted) || (!areRound && (isIndex || areCodes));
}

/**
 * Whether at least half of the filled cells are priorities, so that the rest are mistakes. Classes such as A, B
 * and C do not count, as their order is unknown.
 */
export function arePriorities(cells: readonly Cell[]): boolean {
  const texts = cells.map(textOf).filter((text) => text !== '' && !meansNoRoute(text));
  return 2 * texts.filter((text) => parsePriority(text) > 0).length >= texts.length;
}
