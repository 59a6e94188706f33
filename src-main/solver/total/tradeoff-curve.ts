/**
 * Every completion time at which the least total drops, from the fastest plan to the cheapest.
 *
 * One simplex serves every point. At an optimum, nothing can change until the limit reaches a route with a
 * negative reduced cost, so the limit jumps straight to the first such route.
 *
 * Complexity: each jump takes an O(mn) pass over the m × n routes, and the pivots that follow it. Not every
 * jump lowers the total.
 */
import type { TradeoffPoint } from '@shared/plan/plan';
import type { Instance } from '../instance';
import { totalFor } from './choose-plan';
import { LeastTotal } from './least-total';
import { addLoads, type OnProgress } from '../network';
import { totalOn } from '../outcome';
import type { TimeSolution } from '../time/solve-time';

/**
 * The first point is at `deadline`, which is no sooner than the least time. The totals have not been through
 * `outwardTotal`.
 */
export function* tradeoffCurve(
  instance: Instance,
  { network, fastest, completionTime }: TimeSolution,
  deadline: number,
  onProgress: OnProgress,
): Generator<TradeoffPoint> {
  if (completionTime === -Infinity) return;
  const objective = totalFor(instance, network, Infinity);
  const solver = new LeastTotal(network, objective, deadline, onProgress);
  solver.offerLikelyRoutes(fastest.loads);
  solver.minimise(objective);

  for (let least = Infinity; ;) {
    onProgress('solver.trading');
    const cell = solver.earliestImprovingRoute();
    if (cell >= 0 && network.arrival[cell] <= solver.limit) {
      solver.reoptimise();
      continue;
    }
    const total = totalOn(
      instance,
      instance.cost ? 'cost' : 'time',
      addLoads(solver.loads(), network.committed),
      network.scale,
    );
    if (total < least) yield { completionTime: solver.limit, total };
    least = Math.min(least, total);
    if (cell < 0) return;
    solver.admit(cell);
  }
}
