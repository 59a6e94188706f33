/** The sums of the selected cells, for the status bar. */
import { addTo } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/product-wording';
import { sayTime } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { denoise, exactSum } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';
import { forEachPosition } from '../grid/sheet';
import { listedProducts } from './own-cells';
import type { SummedValue, TabSheet } from './tab-sheet';

/** Summing more cells at each move of the selection would cause a noticeable delay. */
const MOST_SUMMED_CELLS = 100_000;
const KINDS: readonly SummedValue['kind'][] = ['quantity', 'time', 'distance', 'cost', 'load'];

/**
 * A sum for each kind of number that occurs more than once in the range. Times are never added to quantities,
 * nor one product to another.
 */
export function sumsOf(problem: Problem, sheet: TabSheet, range: Range): string[] {
  if ((range.bottom - range.top + 1) * (range.right - range.left + 1) > MOST_SUMMED_CELLS) return [];
  const values = new Map(KINDS.map((kind) => [kind, new Map<number | undefined, number[]>()]));
  const namesProducts = hasSeveralProducts(problem);
  forEachPosition(range, (row, column) => {
    for (const { kind, value, product } of sheet.amountsAt(row, column)) {
      const byProduct = values.get(kind);
      if (byProduct && !Number.isNaN(value)) addTo(byProduct, namesProducts ? product : undefined, value);
    }
  });
  return [...values]
    .filter(([, byProduct]) => [...byProduct.values()].some(({ length }) => length > 1))
    .map(([kind, byProduct]) => {
      const sum = listedProducts([...byProduct], ([product, numbers]) => {
        const total = denoise(exactSum(numbers));
        if (product !== undefined) return sayAmount(problem, { quantity: total, product });
        return kind === 'time' ? sayTime(problem, total) : showNumber(total);
      });
      return say(`sheet.sum.${kind}`, { measure: problem.settings.measure, sum });
    });
}
