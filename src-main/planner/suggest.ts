/**
 * Finds what would make a plan faster: single changes that widen the proof's cut, each verified by solving
 * again.
 */
import type { Deliveries, Plan, Suggestion, Suggestions } from '@shared/plan/plan';
import { arrivalOf } from '@shared/problem/obstacles';
import { quantityAt } from '@shared/problem/cells';
import { isProductField } from '@shared/problem/fields';
import { cellOf, routeOf, valueAt, type Problem } from '@shared/problem/problem';
import { isEstimated } from '@shared/times/estimates';
import { exactDifference, exactSum } from '@shared/values/exact';
import { bottleneckOf, tightestProof, type Bottleneck, type Instance, type OnProgress } from '../solver';
import { ProductSolver, type ProductCache } from './product-solver';
import { IGNORE_PROGRESS } from './make-plan';
import { higherSpeeds, shortenings } from './suggest-source';
import { Trial, type TrialChange, type InstanceChange, type ProductBaseline } from './trial';

const SHOWN_PER_KIND = 2;
const MOST_SHOWN = 3;
/** Each kind of change gets about this many routes' worth of solving. */
const ROUTES_PER_KIND = 6_000_000;
const MOST_TRIES_PER_KIND = 300;

/** A change helps only if it helps the slowest product, so the candidates come from that product's bottleneck. */
export function findSuggestions(
  problem: Problem,
  plan: Plan,
  onProgress: OnProgress = IGNORE_PROGRESS,
  cache?: ProductCache,
): Suggestions {
  if (!plan.proof || !plan.completionTime) return { found: [], exhaustive: true };
  const solver = new ProductSolver(problem, onProgress, cache);
  const parts = plan.products.flatMap((part, product): ProductBaseline[] =>
    part?.shipments.length || part?.unmet.length
      ? [{ product, plan: part, leastTime: solver.leastTimeOf(product) }]
      : [],
  );
  const trial = new Trial(problem, parts, onProgress);
  const { product } = trial.slowest;
  const { found, exhaustive } = solver.withSolution(product, (instance, solution) =>
    search(problem, instance, trial, bottleneckOf(solution, onProgress)),
  );
  return {
    found: found.map((each) => (isProductField(each.field) ? { ...each, product } : each)),
    exhaustive,
  };
}

/** `instance` is the slowest product's. */
function search(problem: Problem, instance: Instance, trial: Trial, bottleneck: Bottleneck): Suggestions {
  const { plan } = trial.slowest;
  const tries = Math.min(
    MOST_TRIES_PER_KIND,
    Math.max(3, Math.floor(ROUTES_PER_KIND / bottleneck.network.arrival.length / trial.tiedProducts)),
  );
  const proof = tightestProof(instance, bottleneck) ?? plan.proof;
  if (!proof) return { found: [], exhaustive: true };
  const kinds =
    proof.kind === 'commitment'
      ? aroundCommitment(problem, cellOf(problem, proof))
      : acrossCut(
          problem,
          instance,
          plan,
          exactDifference((proof.first ?? plan).delivered, proof.deliverable),
          bottleneck,
        );

  // Widening the cut is the only way to finish sooner just when there is no shortage, min, due time or
  // estimate.
  const hasAny = (field: 'min' | 'due'): boolean => instance[field]?.some((value) => value >= 0) ?? false;
  let exhaustive = plan.status === 'complete' && !hasAny('min') && !hasAny('due') && !problem.settings.times;
  const best: Suggestion[][] = [];
  for (const changes of [...kinds, higherSpeeds(problem)]) {
    const found: Suggestion[] = [];
    let tried = 0;
    for (const change of changes) {
      // A change to one product's cell cannot hasten the others that take as long.
      if (trial.tiedProducts > 1 && isProductField(change.field)) break;
      if (tried === tries) exhaustive = false;
      tried++;
      // The likeliest changes come first, so a handful that work is enough to choose from.
      if (tried > tries || found.length > 2 * SHOWN_PER_KIND) break;
      if (found.some(({ field, index }) => field === change.field && index === change.index)) continue;
      const suggestion = trial.verify(change);
      if (suggestion) found.push(suggestion);
    }
    best.push(found.sort(bySoonest).slice(0, SHOWN_PER_KIND));
  }
  const oneOfEachKind = [
    ...best.flatMap((found) => found.slice(0, 1)),
    ...best.flatMap((found) => found.slice(1)),
  ];
  return { found: oneOfEachKind.slice(0, MOST_SHOWN).sort(bySoonest), exhaustive };
}

const bySoonest = (a: Suggestion, b: Suggestion): number => a.completionTime - b.completionTime;

/** A typed time can be changed directly, but an estimate only through its legs and handling times. */
function* fasterTimes(problem: Problem, cells: readonly number[]): Generator<TrialChange> {
  if (problem.settings.times)
    yield* shortenings(
      problem,
      cells.filter((cell) => isEstimated(problem, cell)),
    );
  for (const index of cells) if (!isEstimated(problem, index)) yield { field: 'time', index, value: 0 };
}

function aroundCommitment(problem: Problem, index: number): TrialChange[][] {
  const { from } = routeOf(problem, index);
  const ready: InstanceChange[] =
    valueAt(problem, 'ready', from) > 0 ? [{ field: 'ready', index: from, value: 0 }] : [];
  return [[{ field: 'min', index, value: NaN }], [...fasterTimes(problem, [index])], ready];
}

/**
 * Lists the candidates by kind. A change helps only if it widens every minimum cut, by leading from the side
 * of the spare stock to the side of the unmet demand.
 */
function acrossCut(
  problem: Problem,
  { product, max }: Instance,
  plan: Deliveries,
  gap: number,
  { network, fastest, completionTime }: Bottleneck,
): Iterable<TrialChange>[] {
  const [nearSupply, nearDemand] = fastest.bottlenecks;
  const rows = [...problem.suppliers.keys()].filter((row) => !problem.suppliers[row].off);
  const withStock = rows.filter((row) => nearSupply.rows[row]);
  const waiting = [...problem.consumers.keys()].filter((column) => !nearDemand.columns[column]);
  const isFast = (cell: number): boolean => network.arrival[cell] < completionTime;
  const largeEnough =
    (quantities: Float64Array) =>
    (place: number): boolean =>
      quantities[place] / network.scale >= gap;
  const senders = withStock.filter(largeEnough(network.supply));
  const receivers = waiting.filter(largeEnough(network.demand));
  const crossing = senders.flatMap((row) => receivers.map((column) => row * network.columns + column));
  const lateness = (cell: number): number => arrivalOf(problem, routeOf(problem, cell)) || Number.MAX_VALUE;

  function* moreStock(): Generator<InstanceChange> {
    for (const index of rows.filter((row) => !nearDemand.rows[row])) {
      yield {
        field: 'supply',
        index,
        value: exactSum([quantityAt(problem, 'suppliers', index, product), gap]),
      };
    }
    // In a short plan, new stock first goes to the consumers that are short, so it must cover their shortfall
    // too.
    const shortfall = exactSum(plan.unmet.map(({ quantity }) => quantity));
    for (const index of shortfall > 0 ? rows : []) {
      yield {
        field: 'supply',
        index,
        value: exactSum([quantityAt(problem, 'suppliers', index, product), gap, shortfall]),
      };
    }
  }
  function* fasterRoutes(): Generator<TrialChange> {
    // A new route would need a cost, which nobody has given.
    const slow = crossing.filter(
      (cell) => !isFast(cell) && !(problem.values.cost && Number.isNaN(problem.values.cost[cell])),
    );
    const keyed = slow.map((index) => ({ index, late: lateness(index) })).sort((a, b) => a.late - b.late);
    yield* fasterTimes(
      problem,
      keyed.map(({ index }) => index),
    );
  }
  function* widerRoutes(): Generator<InstanceChange> {
    if (!max) return;
    for (const index of crossing.filter((cell) => isFast(cell) && max[cell] >= 0)) {
      yield { field: 'max', index, value: exactSum([max[index], gap]) };
    }
  }
  const earlierStarts = senders
    .filter((row) => valueAt(problem, 'ready', row) > 0)
    .map((index): InstanceChange => ({ field: 'ready', index, value: 0 }));
  const releases = [...network.committed.keys()].map((index): InstanceChange => ({
    field: 'min',
    index,
    value: NaN,
  }));
  return [moreStock(), fasterRoutes(), widerRoutes(), earlierStarts, releases];
}
