import { blankProblem, UNNAMED_PRODUCT, type Problem } from '@shared/problem/problem';
import { makePlan } from './make-plan';

const SIDE = 300;

/** The stock lies far from the demand, so that the solver runs all the code that a large problem would. */
function madeUpProblem(): Problem {
  const time = new Float64Array(SIDE * SIDE);
  for (let from = 0; from < SIDE; from++)
    for (let to = 0; to < SIDE; to++) time[from * SIDE + to] = from + 3 * to + ((from * to) % 97);
  const quantities = (step: number): Float64Array =>
    new Float64Array(SIDE).map((_, k) => 1 + ((k * step) % 20));
  const product = { ...UNNAMED_PRODUCT, values: { supply: quantities(7), demand: quantities(11) } };
  return { ...blankProblem(SIDE, SIDE), products: [product], values: { time } };
}

/**
 * V8 optimises code only once it has run for a while, so a made-up problem is solved before the user's first
 * arrives.
 */
export function warmUp(): void {
  for (let run = 0; run < 2; run++) makePlan(madeUpProblem());
}
