/** Reading what is typed for a number or a time. */
import type { Entry } from '@shared/problem/entries';
import { productName } from '@shared/problem/names';
import type { Problem, TimeFormat } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { calculate, isArithmetic } from '@shared/values/arithmetic';
import { bad, entryIn, readNumber, readText, type ParsedCell, type Wanted } from '@shared/values/cell-values';
import { kmOf } from '@shared/values/distances';
import { formatNumber, type DecimalMark } from '@shared/values/numbers';
import type { Reason } from '@shared/values/reasons';
import { formatTime, type Duration } from '@shared/values/times';
import { quantityUnitNamed } from '@shared/values/words';

const asTyped = ({ seconds, style }: Duration): string =>
  `${seconds < 0 ? '-' : ''}${formatTime(Math.abs(seconds), style)}`;

/**
 * Why a typed unit is wrong, or null if it is the product's unit. A field that several products share has no
 * unit.
 */
function unitReason(problem: Problem, typedUnit: string, product?: number): Reason | null {
  const hasSeveral = hasSeveralProducts(problem);
  const owner = hasSeveral ? product : 0;
  const unit = owner === undefined ? '' : problem.products[owner].unit;
  if (quantityUnitNamed(typedUnit) === quantityUnitNamed(unit)) return null;
  if (!hasSeveral || owner === undefined)
    return unit ? { code: 'otherQuantityUnit', unit } : { code: 'unwantedUnit' };
  const name = productName(problem, owner);
  return unit ? { code: 'otherProductUnit', name, unit } : { code: 'productHasNoUnit', name };
}

/** Reads a value, or a sum such as =2*12. A distance comes back in km, and a quantity must be in its own unit. */
export function readTyped(
  problem: Problem,
  text: string,
  { field, product }: { readonly field: Wanted; readonly product?: number },
  mark: DecimalMark,
): ParsedCell {
  const result = isArithmetic(text) ? calculate(text, mark) : null;
  if (Number.isNaN(result)) return bad({ code: 'arithmetic' });
  const reading =
    typeof result === 'number'
      ? readNumber(result, field)
      : readText(result ? asTyped(result) : text, field, mark);
  if (reading.kind !== 'number' || !reading.unit) return reading;
  if (field === 'distance') {
    const km = kmOf(reading.value, reading.unit);
    return km >= 0 ? { kind: 'number', value: km } : bad({ code: 'unknownDistanceUnit' });
  }
  const otherUnit = unitReason(problem, reading.unit, product);
  return otherUnit ? bad(otherUnit) : reading;
}

/** Reads typed text as an entry. Returns undefined for an empty cell. */
export function readEntry(
  problem: Problem,
  text: string,
  field: Wanted,
  mark: DecimalMark,
  format = problem.settings.timeFormat,
): Entry | undefined {
  const entry = entryIn(format, readTyped(problem, text, { field }, mark), field, text);
  return Number.isNaN(entry) ? undefined : entry;
}

/** An entry's text, as the editor shows it. Only a time has a `format`. */
export function entryText(
  entry: Entry | string | undefined,
  format?: TimeFormat,
  mark?: DecimalMark,
): string {
  if (typeof entry !== 'number') return typeof entry === 'object' ? entry.text : (entry ?? '');
  return format ? formatTime(entry, format, mark) : formatNumber(entry, mark);
}

/** A copy of `whole` with one property set. An undefined property is left out, as in a saved file. */
export function withPart<Whole extends object>(whole: Whole, part: keyof Whole, value: unknown): Whole {
  return Object.fromEntries(
    Object.entries({ ...whole, [part]: value }).filter(([, each]) => each !== undefined),
  ) as Whole;
}
