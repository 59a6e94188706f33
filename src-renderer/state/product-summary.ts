/** The answer panel's figures by product. The panel has room for only a few products. */
import { say } from '@shared/messages/say';
import { quantityOfProduct } from '@shared/plan/product-wording';
import type { AllDeliveries } from '@shared/plan/plan';
import { shortfall } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { productName } from '@shared/problem/names';
import { exactSum } from '@shared/values/exact';
import { showNumber } from '@shared/values/shown-numbers';

const SHOWN_PRODUCTS = 3;

export interface ProductSummary {
  /**
   * The product that sets the completion time, and the products with the largest share unmet. The rows are in
   * the document's order.
   */
  readonly rows: readonly {
    readonly product: number;
    readonly name: string;
    readonly delivered: string;
    readonly isShort: boolean;
    readonly leftOver: string | null;
  }[];
  /** How many products have no row. */
  readonly more: number;
  /** How many products are short, with or without a row. */
  readonly short: number;
}

export function productSummary(
  problem: Problem,
  { products, slowestProduct }: AllDeliveries,
): ProductSummary {
  const all = products.flatMap((part, product) => {
    if (!part) return [];
    const missing = shortfall(part);
    const ordered = exactSum([part.delivered, missing]);
    const left = exactSum(part.leftover.map(({ quantity }) => quantity));
    const weight = product === slowestProduct ? Infinity : ordered > 0 ? missing / ordered : -1;
    return [{ product, delivered: part.delivered, missing, ordered, left, weight }];
  });
  const rows = [...all]
    .sort((a, b) => b.weight - a.weight)
    .slice(0, SHOWN_PRODUCTS)
    .sort((a, b) => a.product - b.product)
    .map(({ product, delivered, missing, ordered, left }) => {
      const whole = quantityOfProduct(problem, ordered, product);
      return {
        product,
        name: productName(problem, product),
        delivered: missing > 0 ? say('plan.partOf', { part: showNumber(delivered), whole }) : whole,
        isShort: missing > 0,
        leftOver: left > 0 ? quantityOfProduct(problem, left, product) : null,
      };
    });
  return {
    rows,
    more: all.length - rows.length,
    short: all.filter(({ missing }) => missing > 0).length,
  };
}
