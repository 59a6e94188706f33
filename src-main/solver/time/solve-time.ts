/** The first stage, on a whole problem: the most delivered, who goes short, the least time and its proof. */
import type { Proof } from '@shared/plan/plan';
import { routeOf, type Problem } from '@shared/problem/problem';
import { buildModel, latestArrival, sum, sumOfLoads, type Model, type OnProgress } from '../network';
import { justBelow } from '../route-index';
import { findFastest, type Fastest } from './completion-time';
import { firstToLose, serveInTurn, withinClaims, type Rationing } from './priorities';
import { briefestCut, describePriorityCut } from './proof';
import { proportionalShares } from './shares';

export interface Timing {
  /** With the problem's own demands. */
  readonly whole: Model;
  /** The search on `whole`, which takes no notice of who goes short. */
  readonly most: Fastest;
  /** `whole`, or in a shortage that with shares for demands, or narrowed to what the priorities allow. */
  readonly model: Model;
  readonly fastest: Fastest;
  readonly isShared: boolean;
  /** Null unless there is a shortage, and priorities differ. */
  readonly rationing: Rationing | null;
  /** -Infinity when nothing is shipped. */
  readonly completionTime: number;
}

/** The problem must be free of faults. */
export function solveTime(problem: Problem, onProgress: OnProgress): Timing {
  const whole = buildModel(problem);
  const most = findFastest(whole, onProgress);
  const isShort = most.delivered < sum(whole.demand);
  const isShared = isShort && problem.settings.shortage === 'proportional';
  const rationing =
    isShort && whole.priority ? serveInTurn(whole, whole.priority, Infinity, onProgress) : null;
  let model = whole;
  if (isShared) model = { ...whole, demand: proportionalShares(whole, most.delivered, onProgress) };
  else if (rationing) model = withinClaims(whole, rationing);
  const fastest = model === whole ? most : findFastest(model, onProgress);
  const completionTime = Math.max(
    fastest.time,
    timeForOwed(model, onProgress),
    latestArrival(whole, model.committed),
  );
  return { whole, most, model, fastest, isShared, rationing, completionTime };
}

/** A flow that fills the owed consumers grows into a maximum one that still does, so the two times are found apart. */
function timeForOwed(model: Model, onProgress: OnProgress): number {
  const { owed, demand } = model;
  if (!owed) return -Infinity;
  return findFastest({ ...model, demand: demand.map((wanted, k) => wanted * owed[k]) }, onProgress).time;
}

/** In the problem's own quantities, commitments included. */
export const deliveredIn = ({ model, fastest }: Timing): number =>
  (fastest.delivered + sumOfLoads(model.committed)) / model.scale;

/** A plain problem that takes as long as the plan does, unless a commitment alone sets the time. */
export interface Bottleneck extends Pick<Timing, 'model' | 'fastest' | 'completionTime'> {
  /** Where it has only the demands up to some priority, that priority. */
  readonly upTo: number | null;
}

/** Priorities are brought in only where the plan would be faster without them. */
export function bottleneckOf(timing: Timing, onProgress: OnProgress): Bottleneck {
  const { whole, most, model, fastest, isShared, rationing, completionTime } = timing;
  if (isShared || !rationing) return { model, fastest, completionTime, upTo: null };
  const upTo =
    most.time < completionTime
      ? firstToLose(whole, rationing, justBelow(completionTime), onProgress)
      : undefined;
  if (upTo === undefined) return { model: whole, fastest: most, completionTime, upTo: null };
  const demand = whole.demand.map((wanted, column) => (rationing.priority[column] <= upTo ? wanted : 0));
  const first = { ...whole, demand };
  return { model: first, fastest: findFastest(first, onProgress), completionTime, upTo };
}

/** Commitments are brought into the proof only where the plan would be faster without them. */
export function plainestProof(problem: Problem, timing: Timing, onProgress: OnProgress): Proof | null {
  const { isShared, completionTime } = timing;
  const proof = tightestProof(problem, bottleneckOf(timing, onProgress));
  if (!proof || isShared || (proof.kind === 'cut' && proof.committedElsewhere === 0)) return proof;
  const free = buildModel({ ...problem, values: { ...problem.values, min: undefined } });
  const unbound = findFastest(free, onProgress);
  return unbound.time === completionTime && unbound.delivered / free.scale === deliveredIn(timing)
    ? { kind: 'cut', first: null, ...briefestCut(free, unbound.bottlenecks, justBelow(completionTime)) }
    : proof;
}

export function tightestProof(
  problem: Problem,
  { model, fastest, completionTime, upTo }: Bottleneck,
): Proof | null {
  if (fastest.delivered > 0 && fastest.time === completionTime) {
    return upTo === null
      ? { kind: 'cut', first: null, ...briefestCut(model, fastest.bottlenecks, justBelow(completionTime)) }
      : { kind: 'cut', ...describePriorityCut(model, fastest, upTo) };
  }
  for (const [cell, load] of model.committed) {
    if (model.arrival[cell] === completionTime) {
      return { kind: 'commitment', ...routeOf(problem, cell), quantity: load / model.scale };
    }
  }
  return null;
}
