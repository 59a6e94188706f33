/** Words for quantities of products. Each product has its own unit, so different products are never added up. */
import { addTo } from '../arrays';
import { listed, say } from '../messages/say';
import { hasSeveralProducts } from '../problem/products';
import type { Problem, Product } from '../problem/problem';
import { productName } from '../problem/names';
import { exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import type { OfProduct } from './plan';

export interface Amount extends OfProduct {
  readonly quantity: number;
}

/**
 * The problem's only product, or undefined if there are several. Its name and unit go in headings, not on each
 * line.
 */
export const soleProduct = (problem: Problem): Product | undefined =>
  hasSeveralProducts(problem) ? undefined : problem.products[0];

/** False for a single product with no name, which tables and scripts then leave unnamed. */
export const hasNamedProducts = (problem: Problem): boolean => soleProduct(problem)?.name !== '';

export const unitOfProduct = (problem: Problem, product: number): string => problem.products[product].unit;

/** A quantity with its unit, such as "12 t". */
export const quantityOfProduct = (problem: Problem, quantity: number, product: number): string =>
  `${showNumber(quantity)} ${unitOfProduct(problem, product)}`.trim();

/** One total for each product, in the products' order. */
export function totalsByProduct(amounts: readonly Amount[]): Amount[] {
  const groups = new Map<number, number[]>();
  for (const { product, quantity } of amounts) addTo(groups, product, quantity);
  return [...groups]
    .sort(([a], [b]) => a - b)
    .map(([product, quantities]) => ({ product, quantity: exactSum(quantities) }));
}

/** "12 t of Flour" among several products, and "12 t" where there is one. */
export function sayAmount(problem: Problem, { product, quantity }: Amount): string {
  const shown = quantityOfProduct(problem, quantity, product);
  if (!hasSeveralProducts(problem)) return shown;
  const hasUnit = unitOfProduct(problem, product) !== '';
  return say('product.amount', { hasUnit, quantity: shown, product: productName(problem, product) });
}

/** "12 t of Flour and 70 Blankets". Past `most` products the list is cut short. */
export const sayTotals = (problem: Problem, amounts: readonly Amount[], most?: number): string =>
  listed(
    totalsByProduct(amounts).map((total) => sayAmount(problem, total)),
    most,
  );
