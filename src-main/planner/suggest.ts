/** What would make it faster: single changes that widen the proof's cut, each verified by solving again. */
import type { Deliveries, Plan, Suggestion, Suggestions } from '@shared/plan/plan';
import { arrivalOf } from '@shared/problem/obstacles';
import { quantityAt } from '@shared/problem/cells';
import { isProductField } from '@shared/problem/fields';
import { cellOf, routeOf, valueAt, type Problem } from '@shared/problem/problem';
import { isEstimated } from '@shared/times/estimates';
import { exactDifference, exactSum } from '@shared/values/exact';
import { bottleneckOf, tightestProof, type Bottleneck, type Instance, type OnProgress } from '../solver';
import { ProductSolver, type ProductMemory } from './product-solver';
import { IGNORE_PROGRESS } from './make-plan';
import { higherSpeeds, shortenings } from './suggest-source';
import { Trial, type TrialChange, type InstanceChange, type Part } from './trial';

const SHOWN_PER_KIND = 2;
const MOST_SHOWN = 3;
/** Each kind of change gets about this many routes' worth of solving. */
const ROUTES_PER_KIND = 6_000_000;
const MOST_TRIES_PER_KIND = 300;

/** Whatever helps must help the slowest product, so the candidates are that product's. */
export function findSuggestions(
  problem: Problem,
  plan: Plan,
  onProgress: OnProgress = IGNORE_PROGRESS,
  memory?: ProductMemory,
): Suggestions {
  if (!plan.proof || !plan.completionTime) return { found: [], exhaustive: true };
  const solver = new ProductSolver(problem, onProgress, memory);
  const parts = plan.products.flatMap((part, product): Part[] =>
    part?.shipments.length || part?.unmet.length
      ? [{ product, plan: part, leastTime: solver.leastTimeOf(product) }]
      : [],
  );
  const trial = new Trial(problem, parts, onProgress);
  const { product } = trial.slowest;
  const { found, exhaustive } = solver.withTiming(product, (instance, timing) =>
    search(problem, instance, trial, bottleneckOf(timing, onProgress)),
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
    Math.max(3, Math.floor(ROUTES_PER_KIND / bottleneck.model.arrival.length / trial.tied)),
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

  // Only without these is widening the cut the one way to finish sooner.
  const hasAny = (field: 'min' | 'due'): boolean => instance[field]?.some((value) => value >= 0) ?? false;
  let exhaustive = plan.status === 'complete' && !hasAny('min') && !hasAny('due') && !problem.settings.times;
  const best: Suggestion[][] = [];
  for (const changes of [...kinds, higherSpeeds(problem)]) {
    const found: Suggestion[] = [];
    let tried = 0;
    for (const change of changes) {
      // A change to one product's cell cannot hasten the others that take as long.
      if (trial.tied > 1 && isProductField(change.field)) break;
      if (tried++ === tries) exhaustive = false;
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

/** A typed time can be changed itself, and an estimate only by what it rests on. */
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

/** A change helps only if it widens every minimum cut: from the spare stock's side to the unmet demand's. */
function acrossCut(
  problem: Problem,
  { product, max }: Instance,
  plan: Deliveries,
  gap: number,
  { model, fastest, completionTime }: Bottleneck,
): Iterable<TrialChange>[] {
  const [nearSupply, nearDemand] = fastest.bottlenecks;
  const rows = [...problem.suppliers.keys()].filter((row) => !problem.suppliers[row].off);
  const withStock = rows.filter((row) => nearSupply.rows[row]);
  const waiting = [...problem.consumers.keys()].filter((column) => !nearDemand.columns[column]);
  const isFast = (cell: number): boolean => model.arrival[cell] < completionTime;
  const largeEnough =
    (quantities: Float64Array) =>
    (place: number): boolean =>
      quantities[place] / model.scale >= gap;
  const senders = withStock.filter(largeEnough(model.supply));
  const receivers = waiting.filter(largeEnough(model.demand));
  const crossing = senders.flatMap((row) => receivers.map((column) => row * model.columns + column));
  const lateness = (cell: number): number => arrivalOf(problem, routeOf(problem, cell)) || Number.MAX_VALUE;

  function* moreStock(): Generator<InstanceChange> {
    for (const index of rows.filter((row) => !nearDemand.rows[row])) {
      yield {
        field: 'supply',
        index,
        value: exactSum([quantityAt(problem, 'suppliers', index, product), gap]),
      };
    }
    // In a short plan, new stock first goes to those who have none.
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
  const releases = [...model.committed.keys()].map((index): InstanceChange => ({
    field: 'min',
    index,
    value: NaN,
  }));
  return [moreStock(), fasterRoutes(), widerRoutes(), earlierStarts, releases];
}
