import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import type { Tradeoff, TradeoffPoint } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { activeProducts } from '@shared/problem/products';
import { exactSum } from '@shared/values/exact';
import { outwardTotal, tradeoffCurve, type OnProgress } from '../solver';
import { IGNORE_PROGRESS, refuseFaults } from './make-plan';
import { ProductSolver, type ProductMemory } from './product-solver';

/** A product's curve, with totals that are not yet outward. Null for a product that is switched off. */
type Curve = readonly TradeoffPoint[] | null;

/**
 * `onPoint` can ask for the curve so far, unless several products are planned, whose sum is known only at the end.
 * The point that the user has chosen does not bend the curve.
 */
export function findTradeoff(
  problem: Problem,
  onProgress: OnProgress = IGNORE_PROGRESS,
  onPoint?: (soFar: () => Tradeoff) => void,
  memory?: ProductMemory,
): Tradeoff {
  const free: Problem = { ...problem, settings: { ...problem.settings, within: null } };
  refuseFaults(free);
  const solver = new ProductSolver(free, onProgress, problem.settings.within === null ? memory : undefined);
  const deadline = solver.leastTime();
  const active = activeProducts(free);
  const curves = free.products.map((): Curve => null);
  for (const product of active) {
    const curve: TradeoffPoint[] = [];
    curves[product] = curve;
    solver.withTiming(product, (instance, timing) => {
      for (const point of tradeoffCurve(instance, timing, deadline, onProgress)) {
        curve.push(point);
        if (active.length === 1) onPoint?.(() => summed(free, curves));
      }
    });
  }
  return summed(free, curves);
}

/** The sum drops whenever any product's total does. A long curve keeps its ends, and points evenly spread between them. */
function summed({ settings, values }: Problem, curves: readonly Curve[]): Tradeoff {
  const outward = (total: number): number => outwardTotal(settings, values.cost ? 'cost' : 'time', total);
  // Rounding to the outward unit can hide a drop.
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

/** `times` rise. A product of which nothing is shipped has no points, and a total of 0. */
function totalsAt(curve: readonly TradeoffPoint[], times: readonly number[]): number[] {
  let passed = 0;
  return times.map((time) => {
    while (passed < curve.length && curve[passed].completionTime <= time) passed++;
    return curve[passed - 1]?.total ?? 0;
  });
}
