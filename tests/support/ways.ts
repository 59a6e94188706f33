import { SIDES } from '@shared/problem/fields';
import { waysOf } from '@shared/times/ways';

/** The time or the km from each place to each, suppliers first, in units of `per`, as "0 5 / 4 0". */
export function allWays(problem, measure = 'time', per = 1) {
  const places = SIDES.flatMap((side) => problem[side].map((_, index) => ({ side, index })));
  const rows = places.map(waysOf(problem));
  return rows
    .map((ways) => places.map((to) => Number((ways[measure](to) / per).toFixed(2))).join(' '))
    .join(' / ');
}
