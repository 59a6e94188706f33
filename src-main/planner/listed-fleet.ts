/** The variants of a problem by which a list of vehicles is put to a search that knows only like trucks. */
import { depotFleets } from '@shared/fleet/fleet';
import { mixedDepots } from '@shared/fleet/not-kept';
import { takesPart } from '@shared/problem/cells';
import { numberOf } from '@shared/problem/entries';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';

/** The problem with no stock at the suppliers that have no vehicle. The same object if all stock can be moved. */
export function withMovableStock(problem: Problem): Problem {
  if (!hasVehicleList(problem)) return problem;
  const fleets = depotFleets(problem);
  const isIdle = (from: number): boolean => fleets[from].count === 0;
  if (!fleets.some((_, from) => isIdle(from) && takesPart(problem, 'suppliers', from))) return problem;
  const products = problem.products.map((product) => {
    const dense = product.values.supply?.map((stock, from) => (isIdle(from) && stock > 0 ? 0 : stock));
    const cells = product.listed.supply;
    const listed = cells && new Map([...cells].map(([from, stock]) => [from, isIdle(from) ? 0 : stock]));
    return {
      ...product,
      values: { ...product.values, ...(dense && { supply: dense }) },
      listed: { ...product.listed, ...(listed && { supply: listed }) },
    };
  });
  return { ...problem, products };
}

/**
 * A problem that is at least as easy as the real one: each vehicle is as large as the largest at its depot, and each
 * stop unloads as fast as the fastest. Null if the search's own simplifications can only favour it, as leaving out
 * shifts does. Otherwise the search's bound is not true of the real problem, and must come from this one.
 */
export function atItsEasiest(problem: Problem): Problem | null {
  const { settings, values, vehicles = [] } = problem;
  const { unloading: usual = 0 } = settings;
  const unloading =
    values.unloading?.reduce(
      (least, own, to) => (own < least && takesPart(problem, 'consumers', to) ? own : least),
      usual,
    ) ?? usual;
  if (unloading === usual && mixedDepots(problem).length === 0) return null;
  const enlarged = [...vehicles];
  for (const { listed } of depotFleets(problem)) {
    const capacity = listed.reduce((most, index) => Math.max(most, numberOf(vehicles[index].capacity)), 0);
    for (const index of listed) enlarged[index] = { ...vehicles[index], capacity };
  }
  return { ...problem, vehicles: enlarged, settings: { ...settings, unloading } };
}
