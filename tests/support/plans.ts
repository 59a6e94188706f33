import { denseNumbers } from '../../src-shared/problem/cells';
import { PRODUCT_FIELDS } from '../../src-shared/problem/fields';

/** The total that the plan was chosen by. */
export const totalOf = (plan) => plan.totalCost ?? plan.totalLoadTime;

/** One product as a problem of its own, in which an empty quantity is 0. */
export function productAlone(problem, product) {
  const values = {};
  for (const field of PRODUCT_FIELDS) values[field] = denseNumbers(problem, field, product);
  values.supply = Float64Array.from(problem.suppliers, (_, from) => values.supply?.[from] || 0);
  values.demand = Float64Array.from(problem.consumers, (_, to) => values.demand?.[to] || 0);
  return { ...problem, products: [{ ...problem.products[product], off: false, values, listed: {} }] };
}
