/** Plans one product: first the most delivered, then the least completion time, then the preferred plan. */
import type { ProductPlan } from '@shared/plan/plan';
import type { Instance } from './instance';
import { addLoads, type ProductNetwork, type OnProgress } from './network';
import { describeOutcome } from './outcome';
import { describeCut } from './time/proof';
import { plainestProof, solveTime, type TimeSolution } from './time/solve-time';
import { choosePlan } from './total/choose-plan';

export function solve(instance: Instance, onProgress: OnProgress): ProductPlan {
  const solution = solveTime(instance, onProgress);
  return planBy(instance, solution, solution.completionTime, onProgress);
}

/**
 * The preferred plan among the plans that finish by `deadline`, which is no sooner than the least time. Unlike
 * `within`, a deadline does not affect who gets what. A plan that is given time to spare has no proof.
 */
export function planBy(
  instance: Instance,
  solution: TimeSolution,
  deadline: number,
  onProgress: OnProgress,
): ProductPlan {
  const { original, unrationed, network, fastest, shares, rationing, completionTime } = solution;
  const isFastest = instance.within === null;
  const limit = isFastest ? deadline : Infinity;
  const chosen =
    fastest.delivered > 0
      ? choosePlan(instance, network, limit, fastest.loads, onProgress)
      : new Map<number, number>();
  return {
    ...describeOutcome(instance, original, addLoads(chosen, network.committed)),
    proof: isFastest && deadline === completionTime ? plainestProof(instance, solution, onProgress) : null,
    ceiling: describeCut(original, unrationed.ceiling, Infinity),
    shares: shares && grossDemands(network),
    claims: rationing && { suppliers: [...rationing.rowClaims], consumers: [...rationing.columnClaims] },
  };
}

function grossDemands({ demand, committed, columns, scale }: ProductNetwork): number[] {
  const gross = [...demand];
  for (const [cell, load] of committed) gross[cell % columns] += load;
  return gross.map((quantity) => quantity / scale);
}
