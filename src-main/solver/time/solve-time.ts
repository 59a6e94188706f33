/** The solver's first stage: finds the most that can be delivered, who goes short, the least time and its proof. */
import type { Proof } from '@shared/plan/plan';
import { routeAt } from '@shared/problem/problem';
import type { Instance } from '../instance';
import {
  buildNetwork,
  justBelow,
  latestArrival,
  sum,
  sumOfLoads,
  type ProductNetwork,
  type OnProgress,
  type RouteArrivals,
} from '../network';
import { findFastest, type FastestFlow } from './completion-time';
import { firstToLose, serveInTurn, withinClaims, type Rationing } from './priorities';
import { briefestCut, describePriorityCut } from './proof';
import { proportionalShares } from './shares';

/**
 * What the search for the least time has found. A result holds no matrix, so one can be kept for each of many
 * products.
 */
export interface TimeSearchResult {
  /** The search on the problem's own demands, which takes no notice of who goes short. */
  readonly unrationed: FastestFlow;
  /** The search on the demands that are left once a shortage has been shared out or rationed. */
  readonly fastest: FastestFlow;
  /** Each consumer's share, or null unless a shortage is shared in proportion. */
  readonly shares: Float64Array | null;
  /** What each priority gets, or null unless there is a shortage and the priorities differ. */
  readonly rationing: Rationing | null;
  /** The least completion time, or -Infinity when nothing is shipped. */
  readonly completionTime: number;
}

/** The search's result, with the networks on which the later stages work. */
export interface TimeSolution extends TimeSearchResult {
  /** The network with the problem's own demands. */
  readonly original: ProductNetwork;
  /**
   * The network to plan on. In a shortage it has the shares as its demands, or is narrowed to what the
   * priorities allow. Otherwise it is `original`.
   */
  readonly network: ProductNetwork;
}

/** The instance's problem must be free of faults. */
export function solveTime(instance: Instance, onProgress: OnProgress, routes?: RouteArrivals): TimeSolution {
  const original = buildNetwork(instance, routes);
  const unrationed = findFastest(original, onProgress);
  const isShort = unrationed.delivered < sum(original.demand);
  const isShared = isShort && instance.shortage === 'proportional';
  const rationing =
    isShort && original.priority ? serveInTurn(original, original.priority, Infinity, onProgress) : null;
  const shares = isShared ? proportionalShares(original, unrationed.delivered, onProgress) : null;
  const network = narrowed(original, { shares, rationing });
  const fastest = network === original ? unrationed : findFastest(network, onProgress);
  const completionTime = Math.max(
    fastest.time,
    timeForOwed(network, onProgress),
    latestArrival(original, network.committed),
  );
  return { original, unrationed, network, fastest, shares, rationing, completionTime };
}

function narrowed(
  original: ProductNetwork,
  { shares, rationing }: Pick<TimeSearchResult, 'shares' | 'rationing'>,
): ProductNetwork {
  if (shares) return { ...original, demand: shares };
  return rationing ? withinClaims(original, rationing) : original;
}

export function searchResultOf({
  unrationed,
  fastest,
  shares,
  rationing,
  completionTime,
}: TimeSolution): TimeSearchResult {
  return { unrationed, fastest, shares, rationing, completionTime };
}

/** Rebuilds what `solveTime` returned for this instance, without searching again. */
export function solutionFrom(
  instance: Instance,
  searchResult: TimeSearchResult,
  routes: RouteArrivals,
): TimeSolution {
  const original = buildNetwork(instance, routes);
  return { ...searchResult, original, network: narrowed(original, searchResult) };
}

/**
 * The least time in which the owed consumers can be filled. A flow that fills them can grow into a maximum
 * flow that still does, so this time and the time to deliver the most are found separately.
 */
function timeForOwed(network: ProductNetwork, onProgress: OnProgress): number {
  const { owed, demand } = network;
  if (!owed) return -Infinity;
  return findFastest({ ...network, demand: demand.map((wanted, k) => wanted * owed[k]) }, onProgress).time;
}

/** The quantity delivered, unscaled and with the commitments included. */
export const deliveredIn = ({ network, fastest }: TimeSolution): number =>
  (fastest.delivered + sumOfLoads(network.committed)) / network.scale;

/**
 * A network with no rule for shortages that takes as long as the plan does, unless a commitment alone sets
 * the time.
 */
export interface Bottleneck extends Pick<TimeSolution, 'network' | 'fastest' | 'completionTime'> {
  /** The last priority whose demands the network includes, or null if it includes all. */
  readonly upTo: number | null;
}

/** Priorities are brought in only where the plan would be faster without them. */
export function bottleneckOf(solution: TimeSolution, onProgress: OnProgress): Bottleneck {
  const { original, unrationed, network, fastest, shares, rationing, completionTime } = solution;
  if (shares || !rationing) return { network, fastest, completionTime, upTo: null };
  const upTo =
    unrationed.time < completionTime
      ? firstToLose(original, rationing, justBelow(completionTime), onProgress)
      : undefined;
  if (upTo === undefined) return { network: original, fastest: unrationed, completionTime, upTo: null };
  const demand = original.demand.map((wanted, column) => (rationing.priority[column] <= upTo ? wanted : 0));
  const first = { ...original, demand };
  return { network: first, fastest: findFastest(first, onProgress), completionTime, upTo };
}

/** Commitments are brought into the proof only where the plan would be faster without them. */
export function plainestProof(
  instance: Instance,
  solution: TimeSolution,
  onProgress: OnProgress,
): Proof | null {
  const { original, shares, completionTime } = solution;
  const proof = tightestProof(instance, bottleneckOf(solution, onProgress));
  if (!proof || shares || (proof.kind === 'cut' && proof.committedElsewhere === 0)) return proof;
  const free = buildNetwork({ ...instance, min: undefined }, original);
  const unbound = findFastest(free, onProgress);
  return unbound.time === completionTime && unbound.delivered / free.scale === deliveredIn(solution)
    ? { kind: 'cut', first: null, ...briefestCut(free, unbound.bottlenecks, justBelow(completionTime)) }
    : proof;
}

export function tightestProof(
  { product }: Instance,
  { network, fastest, completionTime, upTo }: Bottleneck,
): Proof | null {
  if (fastest.delivered > 0 && fastest.time === completionTime) {
    return upTo === null
      ? { kind: 'cut', first: null, ...briefestCut(network, fastest.bottlenecks, justBelow(completionTime)) }
      : { kind: 'cut', ...describePriorityCut(network, fastest, upTo) };
  }
  for (const [cell, load] of network.committed) {
    if (network.arrival[cell] === completionTime) {
      return {
        kind: 'commitment',
        ...routeAt(cell, network.columns),
        quantity: load / network.scale,
        product,
      };
    }
  }
  return null;
}
