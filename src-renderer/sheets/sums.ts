import { addTo } from '@shared/arrays';
import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/goods-wording';
import { sayTime } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { denoise, exactSum } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';
import { forEachPosition } from '../grid/sheet';
import { listedGoods } from './own-cells';
import type { Amount, TabSheet } from './tab-sheet';

/** Summing more at each move of the selection would be felt. */
const MOST_SUMMED_CELLS = 100_000;
const KINDS: readonly Amount['kind'][] = ['quantity', 'time', 'distance', 'cost', 'load'];

/** A sum for each kind of number that the range has several of. Times are never added to quantities, nor one goods to another. */
export function sumsOf(problem: Problem, sheet: TabSheet, range: Range): string[] {
  if ((range.bottom - range.top + 1) * (range.right - range.left + 1) > MOST_SUMMED_CELLS) return [];
  const values = new Map(KINDS.map((kind) => [kind, new Map<number | undefined, number[]>()]));
  forEachPosition(range, (row, column) => {
    for (const { kind, value, goods } of sheet.amountsAt(row, column)) {
      const byGoods = values.get(kind);
      if (byGoods && !Number.isNaN(value)) addTo(byGoods, goods, value);
    }
  });
  return [...values]
    .filter(([, byGoods]) => [...byGoods.values()].some(({ length }) => length > 1))
    .map(([kind, byGoods]) => {
      const sum = listedGoods([...byGoods], ([goods, numbers]) => {
        const total = denoise(exactSum(numbers));
        if (goods !== undefined) return sayAmount(problem, { quantity: total, goods });
        return kind === 'time' ? sayTime(problem, total) : showNumber(total);
      });
      return say(`sheet.sum.${kind}`, { measure: problem.settings.measure, sum });
    });
}
