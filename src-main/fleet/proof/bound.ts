/**
 * A time before which no schedule can finish, from a linear program in which trips may be fractions.
 *
 * A supplier's trucks are pooled: all their trips' cycles, less the tails of one last trip each, must fit before the end.
 * Fractions alone would let every truck go full. So a demand of f full trucks and a rest r is met by trips of two kinds:
 * at most f that carry a full truck, and any number that carry r. Every real trip is a mix of the two, and the counts
 * still hold, by mixed-integer rounding (Nemhauser and Wolsey, 1990).
 *
 * There are four columns for each route and product, so HiGHS is given only the columns that its dual prices favour
 * (column generation). The bound is then worked out here from the prices alone, by Lagrangian duality, and holds
 * whatever the prices are.
 */
import type { ScoredSolution } from '../solution';
import { quietModel, type Highs } from './highs';
import { Relaxation } from './relaxation';
import type { RelaxedInstance } from '../relaxed';

const MOST_ROUNDS = 40;
const MOST_PIVOTS = 40_000;
/** Column generation stops when it could raise the bound by at most this share. */
const CLOSE_ENOUGH = 3e-4;
/** The share that is taken off the bound, to allow for floating-point error. */
const SAFETY = 1e-8;

/** Yields the bound so far, after each round. `least` is a bound that is already known. */
export function* linearBound(
  highs: Highs,
  instance: RelaxedInstance,
  best: ScoredSolution,
  least: number,
): Generator<number> {
  const model = quietModel(highs);
  try {
    const program = new Relaxation(model, instance, least, best);
    let bound = least;
    let pivots = 0;
    for (let round = 0; round < MOST_ROUNDS && pivots < MOST_PIVOTS; round++) {
      // New columns leave the last solution feasible, which suits the primal simplex.
      model.options.set({
        simplex_iteration_limit: MOST_PIVOTS - pivots,
        simplex_strategy: round === 0 ? 1 : 4,
      });
      model.run();
      pivots += Number(model.info.get('simplex_iteration_count'));
      const objective = model.getObjectiveValue();
      const { value, wanted } = program.price(model.getSolution().rowDual);
      const safe = value * best.score.finish * (1 - SAFETY);
      bound = Math.min(best.score.finish, Math.max(bound, (instance.step > 0 ? Math.ceil(safe) : safe) || 0));
      yield bound;
      if (
        bound === best.score.finish ||
        wanted.length === 0 ||
        objective * best.score.finish - bound < CLOSE_ENOUGH * bound
      )
        return;
      program.add(wanted);
    }
  } finally {
    model.dispose();
  }
}
