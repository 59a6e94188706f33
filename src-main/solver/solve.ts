/** The solver's front door: the most delivered, then the least completion time, then the preferred plan. */
import type { Plan, Proof } from '@shared/plan/plan';
import { routeOf, type Problem } from '@shared/problem/problem';
import { choosePlan } from './choose-plan';
import { findFastest, type Fastest } from './completion-time';
import type { Partition } from './max-flow';
import { addLoads, buildModel, latestArrival, sum, sumOfLoads, type Model, type Pulse } from './network';
import { describeOutcome } from './outcome';
import { briefestCut, describeCut } from './proof';
import { justBelow } from './route-index';
import { proportionalShares } from './shares';

export interface Timing {
  /** With the problem's own demands. */
  readonly whole: Model;
  /** The same, with shares for demands where a shortage is shared. */
  readonly model: Model;
  readonly fastest: Fastest;
  readonly ceiling: Partition;
  /** -Infinity when nothing is shipped. */
  readonly completionTime: number;
}

/** The first stage. The problem must be free of faults. */
export function solveTime(problem: Problem, pulse: Pulse): Timing {
  const whole = buildModel(problem);
  const most = findFastest(whole, pulse);
  const shared = problem.settings.shortage === 'proportional' && most.delivered < sum(whole.demand);
  const model = shared ? { ...whole, demand: proportionalShares(whole, most.delivered, pulse) } : whole;
  const fastest = shared ? findFastest(model, pulse) : most;
  const completionTime = Math.max(fastest.time, latestArrival(model, model.committed));
  return { whole, model, fastest, ceiling: most.ceiling, completionTime };
}

/** In the problem's own quantities, commitments included. */
export const deliveredIn = ({ model, fastest }: Timing): number =>
  (fastest.delivered + sumOfLoads(model.committed)) / model.scale;

export function solve(problem: Problem, pulse: Pulse): Omit<Plan, 'solveMs'> {
  const timing = solveTime(problem, pulse);
  const { whole, model, fastest, completionTime } = timing;
  const isFastest = problem.settings.within === null;
  const limit = isFastest ? completionTime : Infinity;
  const chosen =
    fastest.delivered > 0 ? choosePlan(problem, model, limit, fastest.loads, pulse) : fastest.loads;
  return {
    ...describeOutcome(problem, whole, addLoads(chosen, model.committed)),
    proof: isFastest ? plainestProof(problem, timing, pulse) : null,
    ceiling: describeCut(whole, timing.ceiling, Infinity),
    shares: model === whole ? null : grossDemands(model),
  };
}

/** Commitments are brought into the proof only where the plan would be faster without them. */
function plainestProof(problem: Problem, timing: Timing, pulse: Pulse): Proof | null {
  const { whole, model, completionTime } = timing;
  const proof = tightestProof(problem, timing);
  if (!proof || model !== whole || (proof.kind === 'cut' && proof.committedElsewhere === 0)) return proof;
  const free = buildModel({ ...problem, values: { ...problem.values, min: undefined } });
  const unbound = findFastest(free, pulse);
  return unbound.time === completionTime && unbound.delivered / free.scale === deliveredIn(timing)
    ? { kind: 'cut', ...briefestCut(free, unbound.bottlenecks, justBelow(completionTime)) }
    : proof;
}

export function tightestProof(problem: Problem, { model, fastest, completionTime }: Timing): Proof | null {
  if (fastest.delivered > 0 && fastest.time === completionTime) {
    return { kind: 'cut', ...briefestCut(model, fastest.bottlenecks, justBelow(completionTime)) };
  }
  for (const [cell, load] of model.committed) {
    if (model.arrival[cell] === completionTime) {
      return { kind: 'commitment', ...routeOf(problem, cell), quantity: load / model.scale };
    }
  }
  return null;
}

function grossDemands({ demand, committed, columns, scale }: Model): number[] {
  const gross = [...demand];
  for (const [cell, load] of committed) gross[cell % columns] += load;
  return gross.map((quantity) => quantity / scale);
}
