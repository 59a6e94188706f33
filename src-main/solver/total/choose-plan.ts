/** Picks one of the plans that deliver the most by a time limit. */
import type { Problem } from '@shared/problem/problem';
import { LeastTotal } from './least-total';
import { scaledLoads, type Loads, type Model, type OnProgress } from '../network';
import { countingObjective, totalObjective, type Objective } from './objective';

/** A route's time is no more than its arrival, so the limit caps it. */
const loadTime = ({ values }: Problem, model: Model, limit: number): Objective =>
  totalObjective(model, values.time ?? model.arrival, limit, limit < Infinity ? limit : undefined);

export const totalFor = (problem: Problem, model: Model, limit: number): Objective =>
  problem.values.cost ? totalObjective(model, problem.values.cost, limit) : loadTime(problem, model, limit);

/** `feasible` is any plan that delivers the most by `limit`. */
export function choosePlan(
  problem: Problem,
  model: Model,
  limit: number,
  feasible: Loads,
  onProgress: OnProgress,
): Loads {
  const { revise, within } = problem.settings;
  // The other preferences choose among the fastest plans, so they say nothing once a time is set.
  const prefer = within === null ? problem.settings.prefer : 'total';
  const total = totalFor(problem, model, limit);
  const solver = new LeastTotal(model, total, limit, onProgress);
  if (revise) solver.offerStaying(stayingLoads(problem, model, limit));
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
  if (problem.values.cost) {
    // Flat rates tie many plans, and most of those send loads the long way for nothing.
    solver.keepOnlyBest();
    solver.minimise(loadTime(problem, model, limit));
  }
  return solver.loads();
}

/** The loads of the current plan that may stay where they are. */
function stayingLoads({ values }: Problem, model: Model, limit: number): Loads {
  const staying: Loads = new Map();
  for (const [cell, load] of scaledLoads(values.current, model.scale)) {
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
