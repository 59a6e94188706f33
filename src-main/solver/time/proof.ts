/** Turns a cut of the flow network into the same cut in the problem's own quantities. */
import type { Cut, FirstPriorities } from '@shared/plan/plan';
import type { FastestFlow } from './completion-time';
import type { Partition } from './max-flow';
import { indicesWhere, justBelow, sum, type ProductNetwork } from '../network';

const isUpTo = ({ priority, columns }: ProductNetwork, cell: number, upTo: number): boolean =>
  !priority || priority[cell % columns] <= upTo;

/** `limit` is the latest arrival of the routes that the cut is about, and `upTo` the last priority that it counts. */
export function describeCut(
  network: ProductNetwork,
  partition: Partition,
  limit: number,
  upTo = Infinity,
): Cut {
  const { rows, columns, arrival, capacity, supply, demand, committed, scale } = network;
  // Places with nothing to send or receive fall on either side at no cost, so they go unnamed if they can.
  const consumers = indicesWhere(columns, (column) => !partition.columns[column] && demand[column] > 0);
  const reaches = (row: number): boolean =>
    consumers.some((column) => arrival[row * columns + column] <= limit);
  const suppliers = indicesWhere(rows, (row) => !partition.rows[row] && (supply[row] > 0 || reaches(row)));
  const hasMaxOrMin = capacity !== null || committed.size > 0;
  const namedSuppliers = new Set(hasMaxOrMin ? suppliers : []);
  const namedConsumers = new Set(hasMaxOrMin ? consumers : []);

  let deliverable = sum(suppliers.map((row) => supply[row]));
  deliverable += sum(demand) - sum(consumers.map((column) => demand[column]));
  let routeLimits = 0;
  for (let row = 0; capacity && row < rows; row++) {
    if (namedSuppliers.has(row)) continue;
    for (const column of consumers) {
      const cell = row * columns + column;
      if (arrival[cell] <= limit) routeLimits += capacity[cell] + (committed.get(cell) ?? 0);
    }
  }
  let committedElsewhere = 0;
  for (const [cell, load] of committed) {
    const named = namedSuppliers.has(Math.floor(cell / columns));
    const into = namedConsumers.has(cell % columns);
    if ((named || !into) && isUpTo(network, cell, upTo)) deliverable += load;
    if (named && !into) committedElsewhere += load;
  }
  return {
    suppliers,
    consumers,
    routeLimits: routeLimits / scale,
    committedElsewhere: committedElsewhere / scale,
    deliverable: (deliverable + routeLimits) / scale,
  };
}

/**
 * Describes the cut for the priorities up to `upTo`, whose demands are the only demands in `network`. The cut
 * near the demand is used, as it names the fewest places.
 */
export function describePriorityCut(
  network: ProductNetwork,
  { bottlenecks: [, nearDemand], time, delivered }: FastestFlow,
  upTo: number,
): Cut & { first: FirstPriorities } {
  for (const [cell, load] of network.committed) if (isUpTo(network, cell, upTo)) delivered += load;
  return {
    ...describeCut(network, nearDemand, justBelow(time), upTo),
    first: { upTo, delivered: delivered / network.scale },
  };
}

/** Picks, among equally tight cuts, the cut that can be described with the fewest names. */
export function briefestCut(network: ProductNetwork, partitions: readonly Partition[], limit: number): Cut {
  const names = (cut: Cut): number => {
    const named = cut.suppliers.length + cut.consumers.length;
    return Math.min(named, network.rows + network.columns - named);
  };
  return partitions
    .map((partition) => describeCut(network, partition, limit))
    .sort((a, b) => names(a) - names(b))[0];
}
