import type { Problem, Route } from '@shared/problem/problem';
import { cellOf } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { tripsIn } from '../state/sources';

export const knowsKm = ({ settings: { times }, values, network }: Problem): boolean =>
  times?.source === 'line' ||
  times?.source === 'road' ||
  values.distance !== undefined ||
  (times?.source === 'legs' && Boolean(network?.legs.some(({ km }) => km !== undefined)));

/** Each route counts once, however many goods it carries. NaN unless all have their km. */
export function totalKm(problem: Problem, routes: readonly Route[]): number {
  if (!knowsKm(problem) || routes.length === 0) return NaN;
  const distinct = new Map(routes.map((route) => [cellOf(problem, route), route]));
  const all = [...distinct.values()].map((route) => tripsIn(problem)(route).km ?? NaN);
  return all.some(Number.isNaN) ? NaN : exactSum(all);
}
