import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import type { Tradeoff, TradeoffPoint } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { tradeoffCurve, type OnProgress } from '../solver';
import { IGNORE_PROGRESS, refuseFaults } from './make-plan';

/** `onPoint` can ask for the curve so far. The point that the user has chosen does not bend the curve. */
export function findTradeoff(
  problem: Problem,
  onProgress: OnProgress = IGNORE_PROGRESS,
  onPoint?: (soFar: () => Tradeoff) => void,
): Tradeoff {
  const free: Problem = { ...problem, settings: { ...problem.settings, within: null } };
  refuseFaults(free);
  const points: TradeoffPoint[] = [];
  for (const point of tradeoffCurve(free, onProgress)) {
    points.push(point);
    onPoint?.(() => thinned(points));
  }
  return thinned(points);
}

/** Keeps the fastest, the cheapest, and points evenly spread between them. */
function thinned(points: readonly TradeoffPoint[]): Tradeoff {
  const most = LIMITS.tradeoffPoints;
  return { points: [...sampleOf(points, most)], complete: points.length <= most };
}
