/** The variants of a problem whose plan says how much a schedule can deliver. Each is the same object if nothing changes. */
import { depotFleets } from '@shared/fleet/fleet';
import { takesPart } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import { hasVehicleList } from '@shared/problem/vehicles';

/** The problem with no stock at the suppliers that have no vehicle. */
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

/** A due time makes a schedule's load late, and never leaves it behind as it does a plan's. */
export const withoutDueTimes = (problem: Problem): Problem =>
  problem.values.due ? { ...problem, values: { ...problem.values, due: undefined } } : problem;

/** A schedule ignores `revise` and `prefer`, and a search that started from another plan would only reshuffle it. */
export function withoutPreferences(problem: Problem): Problem {
  const { settings } = problem;
  return settings.revise || settings.prefer !== 'total'
    ? { ...problem, settings: { ...settings, revise: false, prefer: 'total' } }
    : problem;
}
