/** Points out names so alike that they may be one place, mistyped. */
import type { Remark } from '@shared/import/overrides';
import { quantityAt } from '@shared/problem/cells';
import { SIDES } from '@shared/problem/fields';
import { cellsOfPlace, valueAt, type Problem } from '@shared/problem/problem';
import { quoted, say } from '@shared/messages/say';
import { hasSeveralProducts } from '@shared/problem/products';
import { fold } from '@shared/values/words';

/** Comparing more names than this in pairs is too slow, and such long lists are not typed by hand. */
const MOST_COMPARED = 400;

/** Where every row of a list repeats its quantities, a typo in a name makes a second place with the same quantity. */
export function lookalikeNotices(problem: Problem): Remark[] {
  return SIDES.filter((side) => problem[side].length <= MOST_COMPARED).flatMap((side) => {
    const hasRoute = (cell: number): boolean => valueAt(problem, 'time', cell) >= 0;
    const shareNoRoute = (a: number, b: number): boolean => {
      const theirs = cellsOfPlace(problem, side, b);
      return cellsOfPlace(problem, side, a).every((cell, k) => !(hasRoute(cell) && hasRoute(theirs[k])));
    };
    // Among several products, a mistyped line may be of any product, so the quantities tell nothing.
    const haveSameQuantity = (a: number, b: number): boolean =>
      hasSeveralProducts(problem) || quantityAt(problem, side, a, 0) === quantityAt(problem, side, b, 0);
    const keys = problem[side].map(({ name }) => fold(name).replace(/[^\p{L}\p{N}]/gu, ''));
    return keys.flatMap((key, b) => {
      const a = keys.findIndex(
        (other, at) => at < b && haveSameQuantity(at, b) && differByTypo(key, other) && shareNoRoute(at, b),
      );
      return a < 0
        ? []
        : [
            {
              message: say('import.lookalikes', {
                side,
                first: quoted(problem[side][a].name),
                second: quoted(problem[side][b].name),
              }),
            },
          ];
    });
  });
}

/**
 * Whether the names differ by one letter at most. "Store 1" and "Store 2", or "Depot A" and "Depot B", are not
 * typos.
 */
function differByTypo(a: string, b: string): boolean {
  let start = 0;
  let end = 0;
  const shorter = Math.min(a.length, b.length);
  while (start < shorter && a[start] === b[start]) start++;
  while (end < shorter - start && a[a.length - 1 - end] === b[b.length - 1 - end]) end++;
  const differing = a.slice(start, a.length - end) + b.slice(start, b.length - end);
  const isLastSwapped = end === 0 && differing.length === 2;
  return (
    shorter > 3 && Math.max(a.length, b.length) - start - end <= 1 && !/\d/.test(differing) && !isLastSwapped
  );
}
