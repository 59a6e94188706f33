/** From a cut of the network to the same cut in the problem's own quantities. */
import type { Cut, FirstPriorities } from '@shared/plan/plan';
import type { Fastest } from './completion-time';
import type { Partition } from './max-flow';
import { indicesWhere, justBelow, sum, type Model } from '../network';

const isUpTo = ({ priority, columns }: Model, cell: number, upTo: number): boolean =>
  !priority || priority[cell % columns] <= upTo;

/** `limit` is the latest arrival of the routes that the cut is about, and `upTo` the last priority that it counts. */
export function describeCut(model: Model, partition: Partition, limit: number, upTo = Infinity): Cut {
  const { rows, columns, arrival, capacity, supply, demand, committed, scale } = model;
  // Places with nothing to send or receive fall on either side at no cost, so they go unnamed if they can.
  const consumers = indicesWhere(columns, (column) => !partition.columns[column] && demand[column] > 0);
  const reaches = (row: number): boolean =>
    consumers.some((column) => arrival[row * columns + column] <= limit);
  const suppliers = indicesWhere(rows, (row) => !partition.rows[row] && (supply[row] > 0 || reaches(row)));
  const hasTerms = capacity !== null || committed.size > 0;
  const [isSupplier, isConsumer] = [suppliers, consumers].map((named) => new Set(hasTerms ? named : []));

  let deliverable = sum(suppliers.map((row) => supply[row]));
  deliverable += sum(demand) - sum(consumers.map((column) => demand[column]));
  let routeLimits = 0;
  for (let row = 0; capacity && row < rows; row++) {
    if (isSupplier.has(row)) continue;
    for (const column of consumers) {
      const cell = row * columns + column;
      if (arrival[cell] <= limit) routeLimits += capacity[cell] + (committed.get(cell) ?? 0);
    }
  }
  let committedElsewhere = 0;
  for (const [cell, load] of committed) {
    const named = isSupplier.has(Math.floor(cell / columns));
    const into = isConsumer.has(cell % columns);
    if ((named || !into) && isUpTo(model, cell, upTo)) deliverable += load;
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

/** `model` has only the demands up to that priority. The cut near them names the fewest. */
export function describePriorityCut(
  model: Model,
  { bottlenecks: [, nearDemand], time, delivered }: Fastest,
  upTo: number,
): Cut & { first: FirstPriorities } {
  for (const [cell, load] of model.committed) if (isUpTo(model, cell, upTo)) delivered += load;
  return {
    ...describeCut(model, nearDemand, justBelow(time), upTo),
    first: { upTo, delivered: delivered / model.scale },
  };
}

/** Of equally tight cuts, the one that can be told with the fewest names. */
export function briefestCut(model: Model, partitions: readonly Partition[], limit: number): Cut {
  const names = (cut: Cut): number => {
    const named = cut.suppliers.length + cut.consumers.length;
    return Math.min(named, model.rows + model.columns - named);
  };
  return partitions
    .map((partition) => describeCut(model, partition, limit))
    .sort((a, b) => names(a) - names(b))[0];
}
