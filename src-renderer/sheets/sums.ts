import type { Range } from '@shared/import/addresses';
import { say } from '@shared/messages/say';
import { sayTime } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { denoise, exactSum } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';
import { forEachPosition } from '../grid/sheet';
import type { Amount, TabSheet } from './tab-sheet';

/** Summing more at each move of the selection would be felt. */
const MOST_SUMMED_CELLS = 100_000;

/** A sum for each kind of number that the range has several of. Times are never added to quantities. */
export function sumsOf(problem: Problem, sheet: TabSheet, range: Range): string[] {
  if ((range.bottom - range.top + 1) * (range.right - range.left + 1) > MOST_SUMMED_CELLS) return [];
  const values: Record<Amount['kind'], number[]> = { quantity: [], time: [], cost: [], load: [] };
  forEachPosition(range, (row, column) => {
    for (const { kind, value } of sheet.amountsAt(row, column))
      if (!Number.isNaN(value)) values[kind].push(value);
  });
  return (Object.keys(values) as Amount['kind'][])
    .filter((kind) => values[kind].length > 1)
    .map((kind) => {
      const sum = denoise(exactSum(values[kind]));
      return kind === 'time'
        ? say('sheet.sum.time', { measure: problem.settings.measure, sum: sayTime(problem, sum) })
        : say(`sheet.sum.${kind}`, { sum: showNumber(sum) });
    });
}
