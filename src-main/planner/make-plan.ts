import { Refusal } from '@shared/errors';
import type { Plan } from '@shared/plan/plan';
import { findFaults, type Fault } from '@shared/problem/faults';
import type { Problem } from '@shared/problem/problem';
import { checkPlan } from '../checker/check-plan';
import type { Pulse } from '../solver/network';
import { solve } from '../solver/solve';

export class FaultyProblem extends Refusal {
  constructor(readonly faults: readonly Fault[]) {
    super(faults.map((fault) => fault.message).join('\n'));
  }
}

export const NO_PULSE: Pulse = () => undefined;

export function refuseFaults(problem: Problem): void {
  const faults = findFaults(problem);
  if (faults.length > 0) throw new FaultyProblem(faults);
}

/** The one way to a plan, for the window and the command line alike: nobody sees an unchecked one. */
export function makePlan(problem: Problem, pulse: Pulse = NO_PULSE): Plan {
  const started = performance.now();
  refuseFaults(problem);
  const plan = { ...solve(problem, pulse), solveMs: 0 };
  checkPlan(problem, plan);
  return { ...plan, solveMs: Math.round((performance.now() - started) * 100) / 100 };
}
