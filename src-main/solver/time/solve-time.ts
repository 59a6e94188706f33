/** The first stage, on a whole problem: the most delivered, the shares of a shortage, the least time and its proof. */
import type { Proof } from '@shared/plan/plan';
import { routeOf, type Problem } from '@shared/problem/problem';
import { buildModel, latestArrival, sum, sumOfLoads, type Model, type OnProgress } from '../network';
import { justBelow } from '../route-index';
import { findFastest, type Fastest } from './completion-time';
import type { Partition } from './max-flow';
import { briefestCut } from './proof';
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

/** The problem must be free of faults. */
export function solveTime(problem: Problem, onProgress: OnProgress): Timing {
  const whole = buildModel(problem);
  const most = findFastest(whole, onProgress);
  const shared = problem.settings.shortage === 'proportional' && most.delivered < sum(whole.demand);
  const model = shared ? { ...whole, demand: proportionalShares(whole, most.delivered, onProgress) } : whole;
  const fastest = shared ? findFastest(model, onProgress) : most;
  const completionTime = Math.max(fastest.time, latestArrival(model, model.committed));
  return { whole, model, fastest, ceiling: most.ceiling, completionTime };
}

/** In the problem's own quantities, commitments included. */
export const deliveredIn = ({ model, fastest }: Timing): number =>
  (fastest.delivered + sumOfLoads(model.committed)) / model.scale;

/** Commitments are brought into the proof only where the plan would be faster without them. */
export function plainestProof(problem: Problem, timing: Timing, onProgress: OnProgress): Proof | null {
  const { whole, model, completionTime } = timing;
  const proof = tightestProof(problem, timing);
  if (!proof || model !== whole || (proof.kind === 'cut' && proof.committedElsewhere === 0)) return proof;
  const free = buildModel({ ...problem, values: { ...problem.values, min: undefined } });
  const unbound = findFastest(free, onProgress);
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
