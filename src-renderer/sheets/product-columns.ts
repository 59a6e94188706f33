/**
 * With several products, a list of places has a quantity column for each product. The cells mark what is left
 * over or short.
 */
import { say } from '@shared/messages/say';
import { sideOf, type PlaceField } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { fixedProductName, productName } from '@shared/problem/names';
import { copiedText, type ProblemCell } from '../grid/cells';
import { textWidth, within } from '../grid/text-width';
import { lookOf } from './cell-look';
import { fittedTo } from './columns';
import { PADDING, widestValue, WIDEST_FITTED } from './fitting';
import { numberAt } from '@shared/problem/cells';
import type { ListColumn } from './list';
import { summedAs } from './tab-sheet';

/** The font size of the "left" or "short" mark, relative to the number's. */
const SMALL_TYPE = 0.85;

export function productColumns(problem: Problem, field: PlaceField): ListColumn<number>[] {
  const side = sideOf(field);
  const markWidth = textWidth(say(`sheet.remainder.${side}`, { quantity: '' }));
  return problem.products.map(({ unit }, product) => {
    const name = productName(problem, product);
    const heading = unit ? say('sheet.heading.withUnit', { name, unit }) : name;
    const cell = (index: number): ProblemCell => ({ field, index, product });
    return {
      key: `${field}.${fixedProductName(problem, product)}`,
      heading,
      shortHeading: name,
      product,
      sums: summedAs(field),
      // There is always room for the mark, so that no plan moves the columns.
      width: () => {
        const widest = widestValue(problem, field, product);
        const least = within(0, widest + (widest + markWidth) * SMALL_TYPE + PADDING, WIDEST_FITTED);
        return fittedTo(heading, [], String, least);
      },
      value: (index) => numberAt(problem, field, index, product),
      look: (index) => ({ ...lookOf(problem, cell(index)), kind: 'entry' }),
      copied: (index) => copiedText(problem, cell(index)),
      cell,
    };
  });
}
