import { Refusal } from '@shared/errors';
import type { Plan } from '@shared/plan/plan';
import { findFaults, type Fault } from '@shared/problem/faults';
import type { Problem } from '@shared/problem/problem';
import { checkPlan } from '../checker/check-plan';
import type { OnProgress } from '../solver';
import { ProductSolver, type ProductCache } from './product-solver';
import { planProducts } from './plan-products';

export class FaultyProblem extends Refusal {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map((fault) => fault.message).join('\n'));
  }
}

export const IGNORE_PROGRESS: OnProgress = () => undefined;

export function refuseFaults(problem: Problem): void {
  const faults = findFaults(problem);
  if (faults.length > 0) throw new FaultyProblem(faults);
}

/** The only way to make a plan, for the window and the command line alike, so that no plan is shown unchecked. */
export function makePlan(
  problem: Problem,
  onProgress: OnProgress = IGNORE_PROGRESS,
  cache?: ProductCache,
): Plan {
  const started = performance.now();
  refuseFaults(problem);
  const plan = planProducts(problem, new ProductSolver(problem, onProgress, cache));
  checkPlan(problem, { ...plan, solveMs: 0 });
  return { ...plan, solveMs: Math.round((performance.now() - started) * 100) / 100 };
}
