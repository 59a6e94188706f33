/** The widths that columns have until the user chooses others, in pixels. */
import { sampleOf, sequence } from '@shared/arrays';
import { isByClock } from '@shared/problem/by-clock';
import { cellsOf } from '@shared/problem/cells';
import { isProductField, type Field, type Side } from '@shared/problem/fields';
import { fieldLength, type Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import { textWidth, within } from '../grid/text-width';
import { shownValue } from './cell-look';

export const PADDING = 18;
export const WIDEST_FITTED = 180;
const NARROWEST_FITTED = 84;
const NAMES = { narrowest: 136, padding: 46, widest: 240 };
export const SAMPLED = 200;

/**
 * The number of cells in a field, or 0 if the field is empty. Times of day are shown even before they have
 * values.
 */
const filledLength = (problem: Problem, field: Field, product?: number): number =>
  cellsOf(problem, field, product).dense || isByClock(problem, field) ? fieldLength(problem, field) : 0;

const widestOf = (problem: Problem, field: Field, indices: readonly number[], product?: number): number =>
  Math.max(0, ...indices.map((index) => textWidth(shownValue(problem, field, index, product))));

/**
 * The widest value among each product's cells. An edit replaces only the cells of the product that it
 * touches, so other products are not measured again.
 */
const measured = new WeakMap<object, number>();

export function widestValue(problem: Problem, field: Field, product?: number): number {
  if (!isProductField(field) || !hasSeveralProducts(problem)) {
    const first = sequence(0, Math.min(SAMPLED, filledLength(problem, field, product)) - 1);
    return widestOf(problem, field, first, product);
  }
  // With several products, each fills few cells, so the filled cells are sampled instead of the first cells.
  const cells = product === undefined ? undefined : cellsOf(problem, field, product).listed;
  if (!cells) return 0;
  const widest = measured.get(cells) ?? widestOf(problem, field, sampleOf([...cells.keys()]), product);
  measured.set(cells, widest);
  return widest;
}

export const fittedNumbers = (heading: string, widest: number): number =>
  within(NARROWEST_FITTED, Math.max(textWidth(heading), widest) + PADDING, WIDEST_FITTED);

export function fittedNames(problem: Problem, side: Side, heading: string, most = NAMES.widest): number {
  const widest = problem[side].reduce(
    (width, _, index) => Math.max(width, textWidth(placeName(problem, side, index))),
    textWidth(heading),
  );
  return within(NAMES.narrowest, widest + NAMES.padding, most);
}
