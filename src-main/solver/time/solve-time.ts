/** The first stage, on a whole problem: the most delivered, who goes short, the least time and its proof. */
import type { Proof } from '@shared/plan/plan';
import { routeAt } from '@shared/problem/problem';
import type { Instance } from '../instance';
import {
  buildModel,
  justBelow,
  latestArrival,
  sum,
  sumOfLoads,
  type Model,
  type OnProgress,
  type Routes,
} from '../network';
import { findFastest, type Fastest } from './completion-time';
import { firstToLose, serveInTurn, withinClaims, type Rationing } from './priorities';
import { briefestCut, describePriorityCut } from './proof';
import { proportionalShares } from './shares';

/** What the search has found. Findings hold no matrix, so they can be kept for each of many products. */
export interface TimeSearchResult {
  /** The search on the problem's own demands, which takes no notice of who goes short. */
  readonly most: Fastest;
  readonly fastest: Fastest;
  /** Null unless a shortage is shared. */
  readonly shares: Float64Array | null;
  /** Null unless there is a shortage, and priorities differ. */
  readonly rationing: Rationing | null;
  /** -Infinity when nothing is shipped. */
  readonly completionTime: number;
}

export interface Timing extends TimeSearchResult {
  /** With the problem's own demands. */
  readonly whole: Model;
  /** `whole`, or in a shortage that with shares for demands, or narrowed to what the priorities allow. */
  readonly model: Model;
}

/** The instance's problem must be free of faults. */
export function solveTime(instance: Instance, onProgress: OnProgress, routes?: Routes): Timing {
  const whole = buildModel(instance, routes);
  const most = findFastest(whole, onProgress);
  const isShort = most.delivered < sum(whole.demand);
  const isShared = isShort && instance.shortage === 'proportional';
  const rationing =
    isShort && whole.priority ? serveInTurn(whole, whole.priority, Infinity, onProgress) : null;
  const shares = isShared ? proportionalShares(whole, most.delivered, onProgress) : null;
  const model = narrowed(whole, { shares, rationing });
  const fastest = model === whole ? most : findFastest(model, onProgress);
  const completionTime = Math.max(
    fastest.time,
    timeForOwed(model, onProgress),
    latestArrival(whole, model.committed),
  );
  return { whole, most, model, fastest, shares, rationing, completionTime };
}

function narrowed(
  whole: Model,
  { shares, rationing }: Pick<TimeSearchResult, 'shares' | 'rationing'>,
): Model {
  if (shares) return { ...whole, demand: shares };
  return rationing ? withinClaims(whole, rationing) : whole;
}

export function findingsOf({ most, fastest, shares, rationing, completionTime }: Timing): TimeSearchResult {
  return { most, fastest, shares, rationing, completionTime };
}

/** The same as `solveTime` gave for this instance, with no search. */
export function timingFrom(instance: Instance, findings: TimeSearchResult, routes: Routes): Timing {
  const whole = buildModel(instance, routes);
  return { ...findings, whole, model: narrowed(whole, findings) };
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
  const { whole, most, model, fastest, shares, rationing, completionTime } = timing;
  if (shares || !rationing) return { model, fastest, completionTime, upTo: null };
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
export function plainestProof(instance: Instance, timing: Timing, onProgress: OnProgress): Proof | null {
  const { whole, shares, completionTime } = timing;
  const proof = tightestProof(instance, bottleneckOf(timing, onProgress));
  if (!proof || shares || (proof.kind === 'cut' && proof.committedElsewhere === 0)) return proof;
  const free = buildModel({ ...instance, min: undefined }, whole);
  const unbound = findFastest(free, onProgress);
  return unbound.time === completionTime && unbound.delivered / free.scale === deliveredIn(timing)
    ? { kind: 'cut', first: null, ...briefestCut(free, unbound.bottlenecks, justBelow(completionTime)) }
    : proof;
}

export function tightestProof(
  { product }: Instance,
  { model, fastest, completionTime, upTo }: Bottleneck,
): Proof | null {
  if (fastest.delivered > 0 && fastest.time === completionTime) {
    return upTo === null
      ? { kind: 'cut', first: null, ...briefestCut(model, fastest.bottlenecks, justBelow(completionTime)) }
      : { kind: 'cut', ...describePriorityCut(model, fastest, upTo) };
  }
  for (const [cell, load] of model.committed) {
    if (model.arrival[cell] === completionTime) {
      return { kind: 'commitment', ...routeAt(cell, model.columns), quantity: load / model.scale, product };
    }
  }
  return null;
}
