/** Settles a small job: first the least that is late, then the earliest finish, then the least driving. */
import { cycleOf, type Job } from '../job';
import { isBetter, scored, type Scored } from '../rota';
import { ExactModel } from './exact-model';
import type { Highs, Terms } from './highs';

/** By the pairs of a truck and a consumer. Past the last, HiGHS seldom finishes, and is not asked. */
const NODES = [
  { pairs: 60, nodes: 40_000 },
  { pairs: 130, nodes: 600 },
];
const MOST_COLUMNS = 1500;
const NODES_FOR_DRIVING = 500;
/** Beyond this HiGHS's tolerances could hide a tick or a grain. */
const LARGEST_NUMBER = 1e6;
/** Where times have no common tick, a finish counts as sooner by this share. */
const SOONER = 1e-6;

export interface ScheduleProof {
  best: Scored;
  /** No schedule has less late, and none with as little finishes sooner. */
  isProven: boolean;
  bound: number;
}

/** To be called whenever the best or the bound has changed. */
export function judge(proof: ScheduleProof): void {
  proof.isProven ||= proof.best.score.late === 0 && proof.best.score.finish <= proof.bound;
}

function nodesFor(job: Job, { rota, score }: Scored): number {
  const trips = rota.reduce((sum, { runs }) => sum + runs.length, 0);
  const consumers = job.group.filter((_, to) => job.products.some(({ demand }) => demand[to] > 0)).length;
  const senders = job.trucks.filter((_, from) => job.products.some(({ supply }) => supply[from] > 0));
  const pairs =
    consumers * senders.reduce((sum, trucks) => sum + (trucks === Infinity ? 1 : Math.min(trucks, trips)), 0);
  const volume = Math.max(
    ...job.products.map(
      ({ totals, weight, lateWorth }) => totals.reduce((a, b) => a + b) * Math.max(weight, lateWorth),
    ),
  );
  const isSafe =
    Math.max(score.finish, volume) <= LARGEST_NUMBER && trips * job.products.length <= MOST_COLUMNS;
  return (isSafe && NODES.find((each) => pairs <= each.pairs)?.nodes) || 0;
}

export const isSmall = (job: Job, best: Scored): boolean => nodesFor(job, best) > 0;

/** Improves `proof` in place, and yields between the programs. */
export function* prove(
  highs: Highs,
  job: Job,
  proof: ScheduleProof,
  mustPause: () => boolean,
): Generator<void> {
  const nodes = nodesFor(job, proof.best);
  const sooner = (time: number): number => (job.step > 0 ? time - 1 : time * (1 - SOONER));

  /** Returns what was found, and whether nothing better is left. */
  function* solve(
    model: ExactModel,
    objective: Terms,
    most = nodes,
  ): Generator<void, { found: Scored | null; isComplete: boolean }> {
    if (model.size > MOST_COLUMNS) return { found: null, isComplete: false };
    const { values, isComplete } = yield* model.minimise(highs, objective, most, mustPause);
    const found = values && scored(job, model.rotaIn(values));
    if (found && isBetter(found.score, proof.best.score)) proof.best = found;
    judge(proof);
    yield;
    return { found, isComplete };
  }

  function asLittleLate(latest: number): ExactModel {
    const model = new ExactModel(job, latest, true);
    model.atMost(model.late, proof.best.score.late);
    return model;
  }

  let isLeastLate = proof.best.score.late === 0;
  if (!isLeastLate) {
    const model = new ExactModel(job, latestWorthLookingAt(job), true);
    model.atMost(model.late, proof.best.score.late - 1);
    isLeastLate = (yield* solve(model, model.late)).isComplete;
  }
  let isSoonest = proof.best.score.finish <= proof.bound;
  if (!isSoonest) {
    const model = asLittleLate(sooner(proof.best.score.finish));
    isSoonest = (yield* solve(model, model.finish)).isComplete;
  }
  proof.isProven ||= isLeastLate && isSoonest;
  if (isSoonest && !job.hasDues) proof.bound = proof.best.score.finish;
  else if (isSoonest && proof.bound < proof.best.score.finish) {
    // A schedule with more late may be sooner, and the bound holds for that too.
    const model = new ExactModel(job, sooner(proof.best.score.finish), false);
    const { found, isComplete } = yield* solve(model, model.finish);
    if (isComplete) proof.bound = (found ?? proof.best).score.finish;
  }
  const model = asLittleLate(proof.best.score.finish * (job.step > 0 ? 1 : 1 + SOONER));
  model.atMost(model.driving, sooner(proof.best.score.driving));
  yield* solve(model, model.driving, Math.min(nodes, NODES_FOR_DRIVING));
}

/** One truck would be done by then, though it took every load the longest way. */
function latestWorthLookingAt(job: Job): number {
  const smallest = Math.min(
    ...job.capacity.filter((_, from) => job.products.some(({ supply }) => supply[from] > 0)),
  );
  const trips = job.products.reduce(
    (sum, { demand, weight }) =>
      sum +
      demand.reduce(
        (own, grains) => own + (grains && 1 + Math.ceil(grains / Math.max(1, Math.floor(smallest / weight)))),
        0,
      ),
    0,
  );
  return (
    Math.max(...job.ready) +
    trips *
      cycleOf(
        job,
        job.time.reduce((longest, time) => (time > longest ? time : longest), 0),
      )
  );
}
