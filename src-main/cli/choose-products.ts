/** What --goods does: the named products are planned, and the others switched off. */
import { Refusal } from '@shared/errors';
import { listed, quoted, say } from '@shared/messages/say';
import { hasNamedProducts } from '@shared/plan/product-wording';
import { activeProducts, hasSeveralProducts } from '@shared/problem/products';
import type { Problem } from '@shared/problem/problem';
import { fixedProductName, writtenKey } from '@shared/problem/names';
import { nearestNames } from '@shared/values/likeness';
import { explainedProblem } from '../planner/explain';

export function withOnlyProducts(problem: Problem, names: readonly string[]): Problem {
  const chosen = new Set(names.flatMap((name) => productsNamed(problem, name)));
  return {
    ...problem,
    products: problem.products.map((product, index) => ({ ...product, off: !chosen.has(index) })),
  };
}

/** Reduces a problem with several products to a single-product problem, if only one product is switched on. */
export function narrowedToActiveProduct(problem: Problem): Problem {
  const active = activeProducts(problem);
  if (!hasSeveralProducts(problem) || active.length !== 1) return problem;
  const narrowed = explainedProblem(problem);
  return { ...narrowed, products: [{ ...narrowed.products[0], name: fixedProductName(problem, active[0]) }] };
}

/**
 * The indices of the products that `name` means. If two share the name, both are chosen, so that planning
 * refuses the duplicate.
 */
function productsNamed(problem: Problem, name: string): number[] {
  if (!hasNamedProducts(problem)) throw new Refusal(say('cli.product.none', { name: quoted(name) }));
  const known = problem.products.map((_, index) => fixedProductName(problem, index));
  const isMeant = (other: string): boolean => writtenKey(other) === writtenKey(name);
  const own = [...known.keys()].filter((index) => isMeant(known[index]));
  if (own.length > 0) return own;
  const remembered = problem.products.findIndex(({ aliases }) => aliases?.some(isMeant));
  if (remembered >= 0) return [remembered];

  const near = nearestNames(known)(name).map((index) => known[index]);
  const offered = listed((near.length > 0 ? near : known).map(quoted));
  throw new Refusal(say('cli.product.unknown', { name: quoted(name), isNear: near.length > 0, offered }));
}
