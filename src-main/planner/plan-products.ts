/**
 * Plans all the products. The slowest product sets the completion time, and each product gets its least total
 * by that time.
 */
import type { Plan } from '@shared/plan/plan';
import type { Problem } from '@shared/problem/problem';
import { deliveriesOfAll } from './all-products';
import type { ProductSolver } from './product-solver';

export function planProducts(problem: Problem, solver: ProductSolver): Omit<Plan, 'solveMs'> {
  const { within } = problem.settings;
  const deadline = within ?? solver.leastTime();
  const products = problem.products.map(({ off }, product) =>
    off ? null : solver.planOf(product, deadline),
  );
  const all = deliveriesOfAll(problem, products);
  // Other products may arrive just as late to lower their total. The slowest is the first product that cannot
  // be faster.
  const slowest = products.findIndex(
    (part) =>
      part?.shipments.length && part.completionTime === all.completionTime && (within !== null || part.proof),
  );
  return {
    kind: 'plan',
    ...all,
    products,
    slowestProduct: slowest < 0 ? null : slowest,
    proof: products[slowest]?.proof ?? null,
  };
}
