/** A whole plan: the most delivered, then the least completion time, then the preferred plan. */
import type { ProductPlan } from '@shared/plan/plan';
import type { Instance } from './instance';
import { addLoads, type Model, type OnProgress } from './network';
import { describeOutcome } from './outcome';
import { describeCut } from './time/proof';
import { plainestProof, solveTime, type Timing } from './time/solve-time';
import { choosePlan } from './total/choose-plan';

export function solve(instance: Instance, onProgress: OnProgress): ProductPlan {
  const timing = solveTime(instance, onProgress);
  return planBy(instance, timing, timing.completionTime, onProgress);
}

/**
 * The preferred plan of those that finish by `deadline`, which is no sooner than the least time. Unlike
 * `within`, a deadline has no say in who gets what. A plan that is given time to spare has no proof.
 */
export function planBy(
  instance: Instance,
  timing: Timing,
  deadline: number,
  onProgress: OnProgress,
): ProductPlan {
  const { whole, most, model, fastest, shares, rationing, completionTime } = timing;
  const isFastest = instance.within === null;
  const limit = isFastest ? deadline : Infinity;
  const chosen =
    fastest.delivered > 0
      ? choosePlan(instance, model, limit, fastest.loads, onProgress)
      : new Map<number, number>();
  return {
    ...describeOutcome(instance, whole, addLoads(chosen, model.committed)),
    proof: isFastest && deadline === completionTime ? plainestProof(instance, timing, onProgress) : null,
    ceiling: describeCut(whole, most.ceiling, Infinity),
    shares: shares && grossDemands(model),
    claims: rationing && { suppliers: [...rationing.rowClaims], consumers: [...rationing.columnClaims] },
  };
}

function grossDemands({ demand, committed, columns, scale }: Model): number[] {
  const gross = [...demand];
  for (const [cell, load] of committed) gross[cell % columns] += load;
  return gross.map((quantity) => quantity / scale);
}
