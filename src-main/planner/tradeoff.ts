/** Finds how the least total falls as the completion time is allowed to rise, summed over the products. */
import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import type { Tradeoff, TradeoffPoint } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { activeProducts } from '@shared/problem/products';
import { exactSum } from '@shared/values/exact';
import { outwardTotal, tradeoffCurve, type OnProgress } from '../solver';
import { IGNORE_PROGRESS, refuseFaults } from './make-plan';
import { ProductSolver, type ProductCache } from './product-solver';

/**
 * A product's curve, with totals that `outwardTotal` has not yet converted. A product that is switched off
 * has null.
 */
type Curve = readonly TradeoffPoint[] | null;

/**
 * `onPoint` is called at each new point, and can ask for the curve so far. It is not called when several products
 * are planned, as their sum is known only at the end. The curve ignores `within`, the point that the user has chosen.
 */
export function findTradeoff(
  problem: Problem,
  onProgress: OnProgress = IGNORE_PROGRESS,
  onPoint?: (soFar: () => Tradeoff) => void,
  cache?: ProductCache,
): Tradeoff {
  const free: Problem = { ...problem, settings: { ...problem.settings, within: null } };
  refuseFaults(free);
  const solver = new ProductSolver(free, onProgress, problem.settings.within === null ? cache : undefined);
  const deadline = solver.leastTime();
  const active = activeProducts(free);
  const curves = free.products.map((): Curve => null);
  for (const product of active) {
    const curve: TradeoffPoint[] = [];
    curves[product] = curve;
    solver.withSolution(product, (instance, solution) => {
      for (const point of tradeoffCurve(instance, solution, deadline, onProgress)) {
        curve.push(point);
        if (active.length === 1) onPoint?.(() => summed(free, curves));
      }
    });
  }
  return summed(free, curves);
}

/**
 * Adds up the products' curves. The sum drops whenever any product's total does. A long curve is thinned to
 * its ends and to points evenly spread between them.
 */
function summed({ settings, values }: Problem, curves: readonly Curve[]): Tradeoff {
  const outward = (total: number): number => outwardTotal(settings, values.cost ? 'cost' : 'time', total);
  // Rounding to the unit that the user sees can hide a drop.
  const visibleDrops = (curve: Curve): number[] =>
    (curve ?? [])
      .filter(({ total }, k, points) => k === 0 || outward(total) !== outward(points[k - 1].total))
      .map(({ completionTime }) => completionTime);
  const drops = [...new Set(curves.flatMap(visibleDrops))].sort((a, b) => a - b);
  const times = sampleOf(drops, LIMITS.tradeoffPoints);
  const totals = curves.map((curve) => curve && totalsAt(curve, times));
  return {
    points: times.map((completionTime, k) => ({
      completionTime,
      total: outward(exactSum(totals.map((own) => own?.[k] ?? 0))),
    })),
    complete: times.length === drops.length,
    products: totals.map((own) => own && own.map(outward)),
  };
}

/**
 * The curve's total at each of `times`, which must be in rising order. A product that is not shipped has no
 * points, and a total of 0.
 */
function totalsAt(curve: readonly TradeoffPoint[], times: readonly number[]): number[] {
  let passed = 0;
  return times.map((time) => {
    while (passed < curve.length && curve[passed].completionTime <= time) passed++;
    return curve[passed - 1]?.total ?? 0;
  });
}
