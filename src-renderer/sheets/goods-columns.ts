/** With several goods, a list of places has a quantity column for each. What is left or short is marked in its cells. */
import { say } from '@shared/messages/say';
import { QUANTITY_FIELD, type Problem, type Side } from '@shared/problem/problem';
import { fixedGoodsName, goodsName } from '@shared/problem/names';
import { copiedText, type ProblemCell } from '../grid/cells';
import { textWidth, within } from '../grid/text-width';
import { lookOf } from './cell-look';
import { fittedTo } from './columns';
import { PADDING, widestValue, WIDEST_FITTED } from './fitting';
import { numberAt } from '@shared/problem/goods';
import type { Column } from './list';

/** The mark's type is this much smaller than the number's. */
const SMALL_TYPE = 0.85;

export function goodsColumns(problem: Problem, side: Side): Column<number>[] {
  const field = QUANTITY_FIELD[side];
  const markWidth = textWidth(say(`sheet.remainder.${side}`, { quantity: '' }));
  return (problem.goods ?? []).map(({ unit }, goods) => {
    const name = goodsName(problem, goods);
    const heading = unit ? say('sheet.heading.withUnit', { name, unit }) : name;
    const cell = (index: number): ProblemCell => ({ field, index, goods });
    return {
      key: `${field}.${fixedGoodsName(problem, goods)}`,
      heading,
      shortHeading: name,
      goods,
      sums: 'quantity',
      // There is always room for the mark, so that no plan moves the columns.
      width: () => {
        const widest = widestValue(problem, field, goods);
        const least = within(0, widest + (widest + markWidth) * SMALL_TYPE + PADDING, WIDEST_FITTED);
        return fittedTo(heading, [], String, least);
      },
      value: (index) => numberAt(problem, field, index, goods),
      look: (index) => ({ ...lookOf(problem, cell(index)), kind: 'entry' }),
      copied: (index) => copiedText(problem, cell(index)),
      cell,
    };
  });
}
