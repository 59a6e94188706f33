/** Picks one of the plans that deliver the most by a time limit. */
import type { Instance } from '../instance';
import { LeastTotal } from './least-total';
import { scaledLoads, type Loads, type Model, type OnProgress } from '../network';
import { countingObjective, totalObjective, type Objective } from './objective';

/** A route's time is no more than its arrival, so the limit caps it. */
const loadTime = ({ time }: Instance, model: Model, limit: number): Objective =>
  totalObjective(model, time ?? model.arrival, limit, limit < Infinity ? limit : undefined);

export const totalFor = (instance: Instance, model: Model, limit: number): Objective =>
  instance.cost ? totalObjective(model, instance.cost, limit) : loadTime(instance, model, limit);

/** `feasible` is any plan that delivers the most by `limit`. */
export function choosePlan(
  instance: Instance,
  model: Model,
  limit: number,
  feasible: Loads,
  onProgress: OnProgress,
): Loads {
  const { revise, within } = instance;
  // The other preferences choose among the fastest plans, so they say nothing once a time is set.
  const prefer = within === null ? instance.prefer : 'total';
  const total = totalFor(instance, model, limit);
  const solver = new LeastTotal(model, total, limit, onProgress);
  if (revise) solver.offerStaying(stayingLoads(instance, model, limit));
  solver.offerLikelyRoutes(feasible);

  if (revise) {
    // The quantity delivered is fixed, so the least on new routes is the least taken off present ones.
    solver.minimise(countingObjective(model, new Float64Array(model.arrival.length).fill(1)));
    solver.keepOnlyBest();
  }
  if (prefer !== 'total') {
    solver.minimise(countingObjective(model, arrivingAt(model, limit)));
    solver.keepOnlyBest();
  }
  if (prefer === 'lexicographic') solver.lightenEarlierArrivals();
  solver.minimise(total);
  if (instance.cost) {
    // Flat rates tie many plans, and most of those send loads the long way for nothing.
    solver.keepOnlyBest();
    solver.minimise(loadTime(instance, model, limit));
  }
  return solver.loads();
}

/** The loads of the current plan that may stay where they are. */
function stayingLoads({ current }: Instance, model: Model, limit: number): Loads {
  const staying: Loads = new Map();
  for (const [cell, load] of scaledLoads(current, model.scale)) {
    const room = Math.min(load - (model.committed.get(cell) ?? 0), model.capacity?.[cell] ?? Infinity);
    if (room > 0 && model.arrival[cell] <= limit) staying.set(cell, room);
  }
  return staying;
}

function arrivingAt({ arrival }: Model, time: number): Float64Array {
  const marks = new Float64Array(arrival.length);
  for (let cell = 0; cell < arrival.length; cell++) if (arrival[cell] === time) marks[cell] = 1;
  return marks;
}
