/**
 * What follows from a problem's source of times. Each edit makes a new problem object, so results are cached
 * by problem.
 */
import { routeOf, type Problem } from '@shared/problem/problem';
import { Chains } from '@shared/times/chains';
import { coordinateDoubts } from '@shared/times/doubts';
import { hasCostsByLegs, isEstimated } from '@shared/times/estimates';
import { itinerariesOf } from '@shared/times/itineraries';
import { sourceOf } from '@shared/times/sources';

function cachedByProblem<Value>(make: (problem: Problem) => Value): (problem: Problem) => Value {
  const known = new WeakMap<Problem, Value>();
  return (problem) => {
    const value = known.get(problem) ?? make(problem);
    known.set(problem, value);
    return value;
  };
}

export const itinerariesIn = cachedByProblem(itinerariesOf);
export const doubtsIn = cachedByProblem(coordinateDoubts);

/** Whether the times rest on coordinates alone, so that a map would give better ones. */
export function usesCoordinatesWithoutMap(problem: Problem): boolean {
  const source = sourceOf(problem);
  return source !== undefined && source.usesCoordinates && !source.usesMap;
}

/**
 * Whether a route's cost is the sum of its legs' costs. A typed route that no chain joins has a cost of its
 * own.
 */
export const summedCostsIn = cachedByProblem((problem): ((cell: number) => boolean) => {
  if (!hasCostsByLegs(problem)) return () => false;
  const chains = new Chains(problem);
  const searched: ReturnType<Chains['from']>[] = [];
  return (cell) => {
    const { from, to } = routeOf(problem, cell);
    if (isEstimated(problem, cell)) return true;
    searched[from] ??= chains.from({ side: 'suppliers', index: from });
    return searched[from]({ side: 'consumers', index: to }) !== undefined;
  };
});
