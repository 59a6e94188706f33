/**
 * Every completion time at which the least total drops, from the fastest plan to the cheapest.
 *
 * One simplex serves them all. At an optimum, nothing can change until the limit reaches a route with a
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
import type { Timing } from '../time/solve-time';

/** The first point is at `deadline`, which is no sooner than the least time. The totals are not yet outward. */
export function* tradeoffCurve(
  instance: Instance,
  { model, fastest, completionTime }: Timing,
  deadline: number,
  onProgress: OnProgress,
): Generator<TradeoffPoint> {
  if (completionTime === -Infinity) return;
  const objective = totalFor(instance, model, Infinity);
  const solver = new LeastTotal(model, objective, deadline, onProgress);
  solver.offerLikelyRoutes(fastest.loads);
  solver.minimise(objective);

  for (let least = Infinity; ;) {
    onProgress('solver.trading');
    const cell = solver.earliestImprovingRoute();
    if (cell >= 0 && model.arrival[cell] <= solver.limit) {
      solver.reoptimise();
      continue;
    }
    const total = totalOn(
      instance,
      instance.cost ? 'cost' : 'time',
      addLoads(solver.loads(), model.committed),
      model.scale,
    );
    if (total < least) yield { completionTime: solver.limit, total };
    least = Math.min(least, total);
    if (cell < 0) return;
    solver.admit(cell);
  }
}
