/** Solves a small instance exactly: first the least late load, then the earliest finish, then the least driving. */
import { cycleOf, type FleetInstance } from '../instance';
import { isBetter, scored, tripCountOf, type ScoredSolution } from '../solution';
import { ExactModel } from './exact-model';
import type { Highs, Terms } from './highs';

/**
 * HiGHS's limit of nodes, by the number of pairs of a truck and a consumer. With more pairs than the last entry, HiGHS
 * seldom finishes, and is not asked.
 */
const NODES = [
  { pairs: 60, nodes: 40_000 },
  { pairs: 130, nodes: 600 },
];
const MOST_COLUMNS = 1500;
const NODES_FOR_DRIVING = 500;
/** With larger numbers, HiGHS's tolerances could hide a tick or a scaled unit. */
const LARGEST_NUMBER = 1e6;
/** Where times have no common tick, a finish counts as sooner by this share. */
const SOONER = 1e-6;

export interface ScheduleProof {
  best: ScoredSolution;
  /** Whether no schedule has less late load, and no schedule with as little finishes sooner. */
  isProven: boolean;
  bound: number;
}

/** Must be called whenever the best solution or the bound has changed. */
export function updateIsProven(proof: ScheduleProof): void {
  proof.isProven ||= proof.best.score.late === 0 && proof.best.score.finish <= proof.bound;
}

function nodesFor(instance: FleetInstance, { solution, score }: ScoredSolution): number {
  const trips = tripCountOf(solution);
  const consumers = instance.group.filter((_, to) =>
    instance.products.some(({ demand }) => demand[to] > 0),
  ).length;
  const senders = instance.trucks.filter((_, from) =>
    instance.products.some(({ supply }) => supply[from] > 0),
  );
  const pairs =
    consumers * senders.reduce((sum, trucks) => sum + (trucks === Infinity ? 1 : Math.min(trucks, trips)), 0);
  const volume = Math.max(
    ...instance.products.map(
      ({ totals, weight, lateWorth }) => totals.reduce((a, b) => a + b) * Math.max(weight, lateWorth),
    ),
  );
  const isSafe =
    Math.max(score.finish, volume) <= LARGEST_NUMBER && trips * instance.products.length <= MOST_COLUMNS;
  return (isSafe && NODES.find((each) => pairs <= each.pairs)?.nodes) || 0;
}

export const isSmall = (instance: FleetInstance, best: ScoredSolution): boolean =>
  nodesFor(instance, best) > 0;

/** Improves `proof` in place, and yields between the programs. */
export function* prove(
  highs: Highs,
  instance: FleetInstance,
  proof: ScheduleProof,
  mustPause: () => boolean,
): Generator<void> {
  const nodes = nodesFor(instance, proof.best);
  const sooner = (time: number): number => (instance.step > 0 ? time - 1 : time * (1 - SOONER));

  /** Returns what was found, and whether nothing better is left. */
  function* solve(
    model: ExactModel,
    objective: Terms,
    most = nodes,
  ): Generator<void, { found: ScoredSolution | null; isComplete: boolean }> {
    if (model.size > MOST_COLUMNS) return { found: null, isComplete: false };
    const { values, isComplete } = yield* model.minimise(highs, objective, most, mustPause);
    const found = values && scored(instance, model.solutionIn(values));
    if (found && isBetter(found.score, proof.best.score)) proof.best = found;
    updateIsProven(proof);
    yield;
    return { found, isComplete };
  }

  function asLittleLate(latest: number): ExactModel {
    const model = new ExactModel(instance, latest, true);
    model.atMost(model.late, proof.best.score.late);
    return model;
  }

  let isLeastLate = proof.best.score.late === 0;
  if (!isLeastLate) {
    const model = new ExactModel(instance, latestWorthLookingAt(instance), true);
    model.atMost(model.late, proof.best.score.late - 1);
    isLeastLate = (yield* solve(model, model.late)).isComplete;
  }
  let isSoonest = proof.best.score.finish <= proof.bound;
  if (!isSoonest) {
    const model = asLittleLate(sooner(proof.best.score.finish));
    isSoonest = (yield* solve(model, model.finish)).isComplete;
  }
  proof.isProven ||= isLeastLate && isSoonest;
  if (isSoonest && !instance.hasDues) proof.bound = proof.best.score.finish;
  else if (isSoonest && proof.bound < proof.best.score.finish) {
    // A schedule with more late may be sooner, and the bound holds for that too.
    const model = new ExactModel(instance, sooner(proof.best.score.finish), false);
    const { found, isComplete } = yield* solve(model, model.finish);
    if (isComplete) proof.bound = (found ?? proof.best).score.finish;
  }
  const model = asLittleLate(proof.best.score.finish * (instance.step > 0 ? 1 : 1 + SOONER));
  model.atMost(model.driving, sooner(proof.best.score.driving));
  yield* solve(model, model.driving, Math.min(nodes, NODES_FOR_DRIVING));
}

/** A time by which a single truck would be done, even if it took every load on the longest route. */
function latestWorthLookingAt(instance: FleetInstance): number {
  const smallest = Math.min(
    ...instance.capacity.filter((_, from) => instance.products.some(({ supply }) => supply[from] > 0)),
  );
  const trips = instance.products.reduce(
    (sum, { demand, weight }) =>
      sum +
      demand.reduce(
        (own, quantity) =>
          own + (quantity && 1 + Math.ceil(quantity / Math.max(1, Math.floor(smallest / weight)))),
        0,
      ),
    0,
  );
  return (
    Math.max(...instance.ready) +
    trips *
      cycleOf(
        instance,
        instance.time.reduce((longest, time) => (time > longest ? time : longest), 0),
      )
  );
}
