/** The edits that add, change, reorder and delete products. */
import { isFilled } from './cells';
import { cellsEdit, type Edit } from './edits';
import { QUANTITY_FIELD, SIDES } from './fields';
import { type Problem, type ProductDescription } from './problem';
import { descriptionOf, hasSeveralProducts, newProduct } from './products';

/** A product as the user wants it. `position` is its present position, and is left out for a new product. */
export interface WantedProduct extends ProductDescription {
  readonly position?: number;
}

export const productEdit = (problem: Problem, index: number, change: Partial<ProductDescription>): Edit => ({
  kind: 'product',
  index,
  description: descriptionOf({ ...problem.products[index], ...change }),
});

/** The present products, in a form that can be changed and passed to `productListEdits`. */
export const wantedProducts = ({ products }: Problem): WantedProduct[] =>
  products.map((product, position) => ({ ...descriptionOf(product), position }));

/**
 * The edits that give the wanted list, if any. A sole remaining product is switched on, or nothing could be
 * planned.
 */
export function productListEdits(problem: Problem, wanted: readonly WantedProduct[]): Edit[] {
  const isAlone = wanted.length === 1;
  const descriptions = wanted.map((each) => descriptionOf({ ...each, off: each.off && !isAlone }));
  const order = wanted.map(
    ({ position }, index) => position ?? { ...newProduct(''), ...descriptions[index] },
  );
  const isSameList =
    order.length === problem.products.length && order.every((entry, index) => entry === index);
  const described = wanted.flatMap(({ position }, index): Edit[] => {
    if (position === undefined) return [];
    const isSame =
      JSON.stringify(descriptionOf(problem.products[position])) === JSON.stringify(descriptions[index]);
    return isSame ? [] : [{ kind: 'product', index, description: descriptions[index] }];
  });
  return [
    ...(isSameList ? [] : [{ kind: 'products', order } as const]),
    ...described,
    ...(isAlone && hasSeveralProducts(problem) ? zerosForEmptyQuantities(problem, wanted[0].position) : []),
  ];
}

/** With several products an empty quantity means 0, but with a single product it would be a fault. */
function zerosForEmptyQuantities(problem: Problem, position: number | undefined): Edit[] {
  return SIDES.flatMap((side) => {
    const field = QUANTITY_FIELD[side];
    const isEmpty = (index: number): boolean =>
      position === undefined || !isFilled(problem, field, index, position);
    const zeros = problem[side].flatMap(({ name }, index) =>
      name && isEmpty(index) ? [[index, 0] as const] : [],
    );
    return zeros.length > 0 ? [cellsEdit(field, zeros, 0)] : [];
  });
}
