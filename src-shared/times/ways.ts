/** The time from any place to any other, as a vehicle drives it: to a consumer, on to the next, and back. */
import { cellOf, valueAt, type PlaceRef, type Problem } from '../problem/problem';
import { isEstimated } from './estimates';
import { sourceOf } from './sources';
import type { WaysFrom } from './sources/source';

/**
 * From a supplier to a consumer the time is the route's. The way back has its own time where the source gives one, and
 * else takes as long as the way there. The result must not be used after an edit.
 */
export function waysOf(problem: Problem): (from: PlaceRef) => WaysFrom {
  const { times } = problem.settings;
  const estimated = times && sourceOf(problem)?.ways(problem, times);
  return (from) => {
    const ways = estimated?.(from);
    const cellTo = (to: PlaceRef): number =>
      cellOf(
        problem,
        from.side === 'suppliers' ? { from: from.index, to: to.index } : { from: to.index, to: from.index },
      );
    return {
      km: (to) => ways?.km(to) ?? NaN,
      time(to) {
        if (from.side === to.side) return from.index === to.index ? 0 : (ways?.time(to) ?? NaN);
        const own = from.side === 'consumers' && isEstimated(problem, cellTo(to)) ? ways?.time(to) : NaN;
        return own !== undefined && own >= 0 ? own : valueAt(problem, 'time', cellTo(to));
      },
    };
  };
}
