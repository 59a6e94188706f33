/** Solves a small day with one stop a trip exactly: first the least lateness, then the earliest finish, and then the least driving. */
import { isOrdering, type FleetInstance } from '../instance';
import { canBeDriven, isBetter, scored, type ScoredSolution } from '../solution';
import { ExactModel } from './exact-model';
import type { Highs, Terms } from './highs';
import type { RelaxedInstance } from '../relaxed';
import { duesAsLateAs, duesLessLateThan, isPlainlyLeastLate, latestWorthLookingAt } from './lateness';

/** With more pairs of a truck and a consumer, or more columns, HiGHS seldom finishes, and is not asked. */
const MOST_PAIRS = 130;
const MOST_COLUMNS = 1500;
/** HiGHS's limit for each program, in pivots times its columns to the power of 1.5. */
const EFFORT = { finish: 4e7, other: 1e7 };
/** With larger numbers, HiGHS's tolerances could hide a tick or a scaled unit. */
const LARGEST_NUMBER = 1e6;
/** Where times have no common tick, a finish counts as sooner by this share. */
const SOONER = 1e-6;

export interface ScheduleProof {
  readonly best: ScoredSolution;
  offer(found: ScoredSolution): void;
  /** No schedule finishes sooner, even with late stops. */
  bound: number;
  /** No schedule that is as little late finishes sooner. */
  boundOnTime: number;
  /** Whether a program has shown that no schedule is less late. */
  isLeastLate: boolean;
}

export function isSmall(instance: RelaxedInstance, { score }: ScoredSolution): boolean {
  const consumers = instance.group.filter((_, to) => isOrdering(instance, to)).length;
  const senders = instance.trucks.filter((_, from) =>
    instance.products.some(({ supply }) => supply[from] > 0),
  );
  const trucks = senders.reduce(
    (sum, count) => sum + (count === Infinity ? 1 : Math.min(count, score.stops)),
    0,
  );
  const volume = Math.max(
    ...instance.products.map(({ totals, weight }) => totals.reduce((a, b) => a + b) * weight),
  );
  return (
    consumers * trucks <= MOST_PAIRS &&
    score.stops * instance.products.length <= MOST_COLUMNS &&
    Math.max(score.finish, volume) <= LARGEST_NUMBER
  );
}

/**
 * Improves `proof` in place, and yields the share that is done between the programs. `instance` is the relaxed form of `real`, so what a
 * program finds is taken only if it can be driven.
 */
export function* prove(
  highs: Highs,
  real: FleetInstance,
  instance: RelaxedInstance,
  proof: ScheduleProof,
  mustPause: () => boolean,
): Generator<number> {
  const sooner = (time: number): number => (instance.step > 0 ? time - 1 : time * (1 - SOONER));

  /** Returns the least value of the objective, Infinity if there is no solution, or NaN if the effort ran out. */
  function* solve(model: ExactModel, objective: Terms, effort: number): Generator<number, number> {
    if (model.size > MOST_COLUMNS) return NaN;
    const { values, isComplete } = yield* model.minimise(
      highs,
      objective,
      effort / model.size / Math.sqrt(model.size),
      mustPause,
    );
    const solution = values && model.solutionIn(values);
    const found = solution && canBeDriven(real, solution) && scored(real, solution);
    if (found && isBetter(real, found.score, proof.best.score)) proof.offer(found);
    if (!isComplete) return NaN;
    return values ? objective.reduce((sum, [column, factor]) => sum + factor * values[column], 0) : Infinity;
  }

  /** The earliest finish of the relaxed day with these due times, but no later than the best. NaN if not known. */
  function* soonest(due: readonly number[], effort: number): Generator<number, number> {
    const model = new ExactModel({ ...instance, due }, sooner(proof.best.score.finish));
    const least = yield* solve(model, model.finish, effort);
    const { finish } = proof.best.score;
    return least > sooner(finish) ? finish : least;
  }

  /** Whether no schedule is less late. A program knows due times only as limits, so it can miss a proof. */
  function* isLeastLate(): Generator<number, boolean> {
    const { best } = proof;
    for (const group of [...best.score.late.keys()].filter((each) => best.score.late[each] > 0)) {
      const due = duesLessLateThan(instance, best, group);
      const model = new ExactModel({ ...instance, due }, latestWorthLookingAt(instance));
      if (instance.step === 0 || (yield* solve(model, [], EFFORT.other)) !== Infinity) return false;
    }
    return true;
  }

  proof.isLeastLate = isPlainlyLeastLate(instance, proof.best) || (yield* isLeastLate());
  if (!proof.isLeastLate) return;
  const due = duesAsLateAs(instance, proof.best);
  const hasDues = due.some((time) => time < Infinity);
  if (proof.boundOnTime < proof.best.score.finish) {
    proof.boundOnTime = Math.max(proof.boundOnTime, (yield* soonest(due, EFFORT.finish)) || 0);
    if (!hasDues) proof.bound = proof.boundOnTime;
    yield 0.5;
  }
  if (hasDues && proof.bound < proof.best.score.finish && proof.boundOnTime >= proof.best.score.finish) {
    const noDues = due.map(() => Infinity);
    proof.bound = Math.max(proof.bound, (yield* soonest(noDues, EFFORT.other)) || 0);
    yield 0.75;
  }
  // Where the finish is beyond the programs, so is the driving.
  if (proof.boundOnTime < proof.best.score.finish) return;
  const model = new ExactModel(
    { ...instance, due },
    proof.best.score.finish * (instance.step > 0 ? 1 : 1 + SOONER),
  );
  model.atMost(model.driving, sooner(proof.best.score.driving));
  yield* solve(model, model.driving, EFFORT.other);
}
