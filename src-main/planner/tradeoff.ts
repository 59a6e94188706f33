import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import type { Tradeoff, TradeoffPoint } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import { outwardTotal, solveTime, tradeoffCurve, type OnProgress } from '../solver';
import { GoodsSolver, type GoodsMemory } from './goods-solver';
import { IGNORE_PROGRESS, refuseFaults } from './make-plan';

/**
 * `onPoint` can ask for the curve so far, unless it is of several goods, whose sum is known only at the end.
 * The point that the user has chosen does not bend the curve.
 */
export function findTradeoff(
  problem: Problem,
  onProgress: OnProgress = IGNORE_PROGRESS,
  onPoint?: (soFar: () => Tradeoff) => void,
  memory?: GoodsMemory,
): Tradeoff {
  const free: Problem = { ...problem, settings: { ...problem.settings, within: null } };
  refuseFaults(free);
  if (free.goods) return summedCurve(free, onProgress, problem.settings.within === null ? memory : undefined);
  const timing = solveTime(free, onProgress);
  const points: TradeoffPoint[] = [];
  for (const point of tradeoffCurve(free, timing, timing.completionTime, onProgress)) {
    const total = outward(free, point.total);
    if (total === points.at(-1)?.total) continue;
    points.push({ ...point, total });
    onPoint?.(() => thinned(points));
  }
  return thinned(points);
}

const outward = (problem: Problem, total: number): number =>
  outwardTotal(problem, problem.values.cost ? 'cost' : 'time', total);

/** Keeps the fastest, the cheapest, and points evenly spread between them. */
function thinned<Point>(points: readonly Point[]): { points: Point[]; complete: boolean } {
  const most = LIMITS.tradeoffPoints;
  return { points: [...sampleOf(points, most)], complete: points.length <= most };
}

/** The sum drops whenever the total of any goods does. */
function summedCurve(problem: Problem, onProgress: OnProgress, memory?: GoodsMemory): Tradeoff {
  const solver = new GoodsSolver(problem, onProgress, memory);
  const deadline = solver.leastTime();
  const curves = (problem.goods ?? []).map(({ off }, goods) =>
    off
      ? null
      : solver.withTiming(goods, (own, timing) => [...tradeoffCurve(own, timing, deadline, onProgress)]),
  );
  const drops = new Set(curves.flatMap((curve) => curve?.map(({ completionTime }) => completionTime) ?? []));
  const { points: times, complete } = thinned([...drops].sort((a, b) => a - b));
  const totals = curves.map((curve) => curve && totalsAt(curve, times));
  return {
    points: times.map((completionTime, k) => ({
      completionTime,
      total: outward(problem, exactSum(totals.map((own) => own?.[k] ?? 0))),
    })),
    complete,
    byGoods: totals.map((own) => own && own.map((total) => outward(problem, total))),
  };
}

/** The times rise. Goods of which nothing is shipped have no curve, and a total of none. */
function totalsAt(curve: readonly TradeoffPoint[], times: readonly number[]): number[] {
  let passed = 0;
  return times.map((time) => {
    while (passed < curve.length && curve[passed].completionTime <= time) passed++;
    return curve[passed - 1]?.total ?? 0;
  });
}
