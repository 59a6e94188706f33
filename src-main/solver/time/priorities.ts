/**
 * Each priority in turn gets the most that it can, given what the higher priorities get.
 *
 * One flow serves all priorities, as a path to a new consumer takes nothing from an earlier consumer. When a
 * priority goes short, the places that spare stock no longer reaches are its claim, and they stay out of reach. The
 * claims are nested minimum cuts, so they show that no priority could get more. By complementary slackness
 * they also mark out all the plans that do as well, among which the later stages choose.
 *
 * Notation: a rank is the consumers of one priority. A place's claim is the priority that went short as the
 * place fell out of reach, or Infinity.
 *
 * Complexity: ranks are let in by batches, which double while they are met in full. With k ranks, the flow
 * is extended O(log k) times for each rank that makes a claim, and O(k) times at most.
 */
import { highestFirst } from '@shared/plan/priorities';
import { MaxFlow } from './max-flow';
import type { ProductNetwork, OnProgress } from '../network';

export interface Rank {
  readonly priority: number;
  readonly columns: number[];
}

export interface Rationing {
  /** Each column's priority. */
  readonly priority: Float64Array;
  /** What each priority gets besides its commitments, from the highest down. */
  readonly served: ReadonlyMap<number, number>;
  readonly rowClaims: Float64Array;
  readonly columnClaims: Float64Array;
}

/** Groups the columns by priority, the highest first. */
export function ranksOf(priorities: Float64Array): Rank[] {
  const ranks = new Map<number, Rank>();
  priorities.forEach((priority, column) => {
    const rank = ranks.get(priority) ?? { priority, columns: [] };
    rank.columns.push(column);
    ranks.set(priority, rank);
  });
  return [...ranks.values()].sort((a, b) => highestFirst(a.priority, b.priority));
}

/** Serves the priorities from the highest down, over the routes that arrive by `limit`. */
export function serveInTurn(
  network: ProductNetwork,
  priority: Float64Array,
  limit: number,
  onProgress: OnProgress,
): Rationing {
  const ranks = ranksOf(priority);
  const flow = new MaxFlow({ ...network, demand: new Float64Array(network.columns) }, onProgress);
  const rowClaims = new Float64Array(network.rows).fill(Infinity);
  const columnClaims = new Float64Array(network.columns).fill(Infinity);
  for (let next = 0, batchSize = 1; next < ranks.length;) {
    const batch = ranks
      .slice(next, next + batchSize)
      .flatMap(({ columns }) => columns.filter((column) => columnClaims[column] === Infinity));
    for (const column of batch) flow.want(column, network.demand[column]);
    flow.fill(limit);
    if (batch.every((column) => flow.wanted(column) === 0)) {
      next += batchSize;
      batchSize *= 2;
    } else if (batchSize > 1) {
      for (const column of batch) flow.withdraw(column);
      batchSize /= 2;
    } else {
      const inReach = flow.cutNearSupply();
      claimTheRest(rowClaims, inReach.rows, ranks[next].priority);
      claimTheRest(columnClaims, inReach.columns, ranks[next].priority);
      next++;
    }
  }
  const served = new Map(ranks.map((rank) => [rank.priority, 0]));
  for (const [cell, load] of flow.loads()) {
    const whose = priority[cell % network.columns];
    served.set(whose, (served.get(whose) ?? 0) + load);
  }
  return { priority, served, rowClaims, columnClaims };
}

function claimTheRest(claims: Float64Array, inReach: Uint8Array, priority: number): void {
  for (let place = 0; place < claims.length; place++)
    if (!inReach[place] && claims[place] === Infinity) claims[place] = priority;
}

/**
 * Narrows the network to the plans that respect the claims. A plan gives each priority its most exactly when it
 * fills the owed consumers of the narrowed network and delivers the most.
 *
 * Loads stay within a claim, except that a route into a higher claim runs at its max, and so counts as committed.
 * Within a claim, consumers of a higher priority are owed, and consumers of a lower priority get nothing.
 */
export function withinClaims(
  original: ProductNetwork,
  { priority, rowClaims, columnClaims }: Rationing,
): ProductNetwork {
  const { rows, columns, capacity } = original;
  const arrival = original.arrival.slice();
  const supply = original.supply.slice();
  const demand = original.demand.map((wanted, column) =>
    priority[column] > columnClaims[column] ? 0 : wanted,
  );
  const committed = new Map(original.committed);
  for (let row = 0, cell = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++, cell++) {
      if (rowClaims[row] === columnClaims[column]) continue;
      if (capacity && rowClaims[row] > columnClaims[column] && arrival[cell] >= 0 && capacity[cell] > 0) {
        committed.set(cell, (committed.get(cell) ?? 0) + capacity[cell]);
        supply[row] -= capacity[cell];
        demand[column] -= capacity[cell];
      }
      arrival[cell] = NaN;
    }
  }
  const owed = priority.map((own, column) => Number(own < columnClaims[column]));
  return { ...original, arrival, supply, demand, committed, owed };
}

/** The highest priority that would get less by `limit`, if any would. */
export function firstToLose(
  original: ProductNetwork,
  { priority, served }: Rationing,
  limit: number,
  onProgress: OnProgress,
): number | undefined {
  const sooner = serveInTurn(original, priority, limit, onProgress).served;
  return [...served.keys()].find((rank) => sooner.get(rank) !== served.get(rank));
}
