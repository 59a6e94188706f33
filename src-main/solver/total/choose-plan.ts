/** Picks one of the plans that deliver the most by a time limit. */
import type { Instance } from '../instance';
import { LeastTotal } from './least-total';
import { scaledLoads, type Loads, type ProductNetwork, type OnProgress } from '../network';
import { countingObjective, totalObjective, type Objective } from './objective';

/** The objective of load × time. A route's time is no more than its arrival, so the limit caps the weights. */
const loadTime = ({ time }: Instance, network: ProductNetwork, limit: number): Objective =>
  totalObjective(network, time ?? network.arrival, limit, limit < Infinity ? limit : undefined);

export const totalFor = (instance: Instance, network: ProductNetwork, limit: number): Objective =>
  instance.cost ? totalObjective(network, instance.cost, limit) : loadTime(instance, network, limit);

/** `feasible` is any plan that delivers the most by `limit`. */
export function choosePlan(
  instance: Instance,
  network: ProductNetwork,
  limit: number,
  feasible: Loads,
  onProgress: OnProgress,
): Loads {
  const { revise, within } = instance;
  // The other preferences choose among the fastest plans, so they do not apply once `within` sets the time.
  const prefer = within === null ? instance.prefer : 'total';
  const total = totalFor(instance, network, limit);
  const solver = new LeastTotal(network, total, limit, onProgress);
  if (revise) solver.offerStaying(stayingLoads(instance, network, limit));
  solver.offerLikelyRoutes(feasible);

  if (revise) {
    // The quantity delivered is fixed, so adding the least to routes also takes the least off the current
    // plan.
    solver.minimise(countingObjective(network, new Float64Array(network.arrival.length).fill(1)));
    solver.keepOnlyBest();
  }
  if (prefer !== 'total') {
    solver.minimise(countingObjective(network, arrivingAt(network, limit)));
    solver.keepOnlyBest();
  }
  if (prefer === 'lexicographic') solver.lightenEarlierArrivals();
  solver.minimise(total);
  if (instance.cost) {
    // Flat rates tie many plans, and most of those send loads the long way for nothing.
    solver.keepOnlyBest();
    solver.minimise(loadTime(instance, network, limit));
  }
  return solver.loads();
}

/** The loads of the current plan that may stay where they are. */
function stayingLoads({ current }: Instance, network: ProductNetwork, limit: number): Loads {
  const staying: Loads = new Map();
  for (const [cell, load] of scaledLoads(current, network.scale)) {
    const room = Math.min(load - (network.committed.get(cell) ?? 0), network.capacity?.[cell] ?? Infinity);
    if (room > 0 && network.arrival[cell] <= limit) staying.set(cell, room);
  }
  return staying;
}

function arrivingAt({ arrival }: ProductNetwork, time: number): Float64Array {
  const marks = new Float64Array(arrival.length);
  for (let cell = 0; cell < arrival.length; cell++) if (arrival[cell] === time) marks[cell] = 1;
  return marks;
}
