import { sampleOf } from '@shared/arrays';
import { LIMITS } from '@shared/limits';
import type { Tradeoff, TradeoffPoint } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import type { Pulse } from '../solver/network';
import { tradeoffCurve } from '../solver/tradeoff-curve';
import { NO_PULSE, refuseFaults } from './make-plan';

/** `onPoint` can ask for the curve so far. The point that the user has chosen does not bend the curve. */
export function findTradeoff(
  problem: Problem,
  pulse: Pulse = NO_PULSE,
  onPoint?: (soFar: () => Tradeoff) => void,
): Tradeoff {
  const free: Problem = { ...problem, settings: { ...problem.settings, within: null } };
  refuseFaults(free);
  const points: TradeoffPoint[] = [];
  for (const point of tradeoffCurve(free, pulse)) {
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
