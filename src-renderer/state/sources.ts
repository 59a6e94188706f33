/** What the source of times says of a problem. Each edit makes a new problem object, so each is worked out once. */
import { routeOf, type Problem } from '@shared/problem/problem';
import { Chains, type Chain } from '@shared/times/chains';
import { coordinateDoubts } from '@shared/times/doubts';
import { hasCostsByLegs, isEstimated } from '@shared/times/estimates';
import { tripsOf } from '@shared/times/trips';

function kept<Value>(make: (problem: Problem) => Value): (problem: Problem) => Value {
  const known = new WeakMap<Problem, Value>();
  return (problem) => {
    const value = known.get(problem) ?? make(problem);
    known.set(problem, value);
    return value;
  };
}

export const tripsIn = kept(tripsOf);
export const doubtsIn = kept(coordinateDoubts);

/** Whether a route's cost is the sum of its legs'. A typed route that no chain joins has a cost of its own. */
export const summedCostsIn = kept((problem): ((cell: number) => boolean) => {
  if (!hasCostsByLegs(problem)) return () => false;
  const chains = new Chains(problem);
  const searched: (Chain | undefined)[][] = [];
  return (cell) => {
    const { from, to } = routeOf(problem, cell);
    return isEstimated(problem, cell) || (searched[from] ??= chains.from(from))[to] !== undefined;
  };
});
