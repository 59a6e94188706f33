/** Picks one of the plans that deliver the most by a time limit. */
import type { Problem } from '@shared/problem/problem';
import { EMPTY, NO_CELL } from './arcs';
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
  const staying = revise
    ? offerCurrentRoutes(solver, model, scaledLoads(problem.values.current, model.scale))
    : null;
  solver.offerLikelyRoutes(feasible);

  if (staying) {
    // The quantity delivered is fixed, so the least on new routes is the least taken off present ones.
    solver.minimise(countingObjective(model, new Float64Array(model.arrival.length).fill(1)), (arc) =>
      staying.has(arc),
    );
    solver.keepOnlyBest();
  }
  if (prefer !== 'total') {
    solver.minimise(
      countingObjective(
        model,
        model.arrival.map((time) => Number(time === limit)),
      ),
    );
    solver.keepOnlyBest();
  }
  if (prefer === 'lexicographic') lightenEarlierArrivals(solver, onProgress);
  solver.minimise(total);
  if (problem.values.cost) {
    // Flat rates tie many plans, and most of those send loads the long way for nothing.
    solver.keepOnlyBest();
    solver.minimise(loadTime(problem, model, limit));
  }
  return solver.loads();
}

/** Splits each route in use in two arcs: the load that may stay on it, and any more. Returns the former. */
function offerCurrentRoutes(solver: LeastTotal, model: Model, current: Loads): Set<number> {
  const staying = new Set<number>();
  for (const [cell, load] of current) {
    const room = Math.min(load - (model.committed.get(cell) ?? 0), model.capacity?.[cell] ?? Infinity);
    if (room <= 0 || !(model.arrival[cell] <= solver.limit)) continue;
    staying.add(solver.addArc(cell, room));
    solver.offer(cell, room);
  }
  return staying;
}

/** Makes the quantity that arrives at each time before the limit least, from the latest down. */
function lightenEarlierArrivals(solver: LeastTotal, onProgress: OnProgress): void {
  const { arrival } = solver.network;
  const { simplex } = solver;
  const { arcs } = simplex;
  for (let cell = 0; cell < arrival.length; cell++) if (arrival[cell] <= solver.limit) solver.offer(cell);
  const arrivalOf = (arc: number): number => (arcs.cell[arc] === NO_CELL ? NaN : arrival[arcs.cell[arc]]);

  for (let done = solver.limit; ;) {
    onProgress('solver.lightening');
    let time = -Infinity;
    for (let arc = 0; arc < arcs.count; arc++) {
      if (arcs.state[arc] !== EMPTY && arrivalOf(arc) < done) time = Math.max(time, arrivalOf(arc));
    }
    // Nothing arrives in between, which cannot be bettered: those routes stay empty for good.
    simplex.dropEmptyArcs((arc) => arrivalOf(arc) > time && arrivalOf(arc) < done);
    if (time === -Infinity) return;
    solver.setCosts(solver.objective.penalty, (cell) => Number(arrival[cell] === time));
    simplex.optimise();
    solver.keepOnlyBestArcs();
    done = time;
  }
}
