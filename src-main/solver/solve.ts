/** A whole plan: the most delivered, then the least completion time, then the preferred plan. */
import type { Plan } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { addLoads, type Model, type OnProgress } from './network';
import { describeOutcome } from './outcome';
import { describeCut } from './time/proof';
import { plainestProof, solveTime } from './time/solve-time';
import { choosePlan } from './total/choose-plan';

export function solve(problem: Problem, onProgress: OnProgress): Omit<Plan, 'solveMs'> {
  const timing = solveTime(problem, onProgress);
  const { whole, most, model, fastest, isShared, rationing, completionTime } = timing;
  const isFastest = problem.settings.within === null;
  const limit = isFastest ? completionTime : Infinity;
  const chosen =
    fastest.delivered > 0 ? choosePlan(problem, model, limit, fastest.loads, onProgress) : fastest.loads;
  return {
    ...describeOutcome(problem, whole, addLoads(chosen, model.committed)),
    proof: isFastest ? plainestProof(problem, timing, onProgress) : null,
    ceiling: describeCut(whole, most.ceiling, Infinity),
    shares: isShared ? grossDemands(model) : null,
    claims: rationing && { suppliers: [...rationing.rowClaims], consumers: [...rationing.columnClaims] },
  };
}

function grossDemands({ demand, committed, columns, scale }: Model): number[] {
  const gross = [...demand];
  for (const [cell, load] of committed) gross[cell % columns] += load;
  return gross.map((quantity) => quantity / scale);
}
