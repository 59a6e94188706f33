/** Gives the simplex the routes most likely to be used, and a plan that is nearly the best. */
import { KernelMaxFlow } from '../flow/max-flow';
import { sampleOf } from './estimate';
import { KernelLeastTotal } from './least-total';

/** Up to this many usable routes for each place, the cheapest are a good enough start. */
const FEW_PER_PLACE = 24;

/**
 * The first margins, as shares of the highest cost, and how often they are doubled. The potentials start
 * around an estimate if there is one, and otherwise around zero.
 */
const MARGIN_AROUND_ESTIMATE: f64 = 1 / 64;
const MARGIN_AROUND_ZERO: f64 = 1 / 16;
const WIDENINGS_AROUND_ESTIMATE = 2;
const WIDENINGS_AROUND_ZERO = 4;

/** Offers each place's cheapest routes. Returns whether they were chosen by an estimate of the potentials. */
export function offerLikelyRoutes(solver: KernelLeastTotal): bool {
  const few = FEW_PER_PLACE * (solver.network.rows + solver.network.columns);
  const isEstimated = (solver.routes.expected > few || solver.isLopsided) && estimatePotentials(solver);
  solver.offerCheapest(isEstimated ? solver.pricing.cutoffFor(solver.objective, few) : Infinity);
  return isEstimated;
}

function estimatePotentials(solver: KernelLeastTotal): bool {
  const sample = sampleOf(solver.network, solver.objective);
  if (!sample) return false;
  const limit = solver.routes.limit;
  const small = new KernelLeastTotal(sample.network, sample.objective, limit);
  const isEstimated = offerLikelyRoutes(small);
  offerFeasibleRoutes(small);
  makeFirstPlan(small, isEstimated);
  small.setObjective(sample.objective);
  small.reoptimise();
  sample.spread(small.pricing.potential, limit, solver.pricing.potential);
  return true;
}

/**
 * Offers the routes of a maximum flow. The cheapest routes seldom deliver everything, and where many tie,
 * pricing is slow to find routes that do.
 */
function offerFeasibleRoutes(solver: KernelLeastTotal): void {
  const flow = new KernelMaxFlow(solver.network);
  flow.fill(solver.routes.limit, 0);
  for (let link = 0; link < flow.links.count; link++)
    if (flow.links.load[link] > 0) solver.offerRoute(flow.links.cellOf(link));
}

/**
 * The box-step method (Marsten, Hogan and Blankenship, 1975). The slack arcs are priced so that no potential
 * can move more than a margin. The tree then falls into many small subtrees, where pivots cost little.
 */
export function makeFirstPlan(solver: KernelLeastTotal, isEstimated: bool): void {
  const simplex = solver.simplex;
  const widenings = isEstimated ? WIDENINGS_AROUND_ESTIMATE : WIDENINGS_AROUND_ZERO;
  const share = isEstimated ? MARGIN_AROUND_ESTIMATE : MARGIN_AROUND_ZERO;
  for (let step = 0; step <= widenings; step++) {
    boxPotentials(solver, share * f64(1 << step) * solver.objective.maxCost);
    if (step === 0 && isEstimated) simplex.loadGreedily();
    simplex.optimise();
    solver.pricing.adopt(simplex.tree.potential);
  }
}

/**
 * Keeps each potential within `margin` of its present value. No arc has been dropped yet, so each place's
 * slack arc still has the place's number.
 */
function boxPotentials(solver: KernelLeastTotal, margin: f64): void {
  const simplex = solver.simplex;
  const potential = solver.pricing.potential;
  const rows = solver.network.rows;
  for (let row = 0; row < rows; row++) simplex.arcs.setCost(row, -i64(max(0, potential[row] - margin)));
  for (let node = rows; node < simplex.tree.root; node++)
    simplex.arcs.setCost(node, i64(min(solver.objective.penalty, potential[node] + margin)));
  simplex.resetPotentials();
}
