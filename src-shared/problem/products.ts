/** A problem's list of products. Products share the places, times, costs and priorities, and nothing else. */
import type { BadValue, Entry } from './entries';
import { PRODUCT_FIELDS, type ProductField, type Side } from './fields';
import { emptyValues, fieldLength } from './problem';
import type { Problem, Product, ProductDescription } from './problem';

export const newProduct = (name: string, unit = ''): Product => ({
  name,
  unit,
  off: false,
  values: {},
  listed: {},
});

/** With one product, the window and the reports do not speak of products at all. */
export const hasSeveralProducts = ({ products }: Pick<Problem, 'products'>): boolean => products.length > 1;

/** The positions of the products that are planned. */
export const activeProducts = ({ products }: Problem): number[] =>
  [...products.keys()].filter((index) => !products[index].off);

export const descriptionOf = ({
  name,
  unit,
  size,
  off,
  aliases,
}: ProductDescription): ProductDescription => ({
  name,
  unit,
  ...(size && { size }),
  off,
  ...(aliases && { aliases }),
});

/**
 * Puts each product into the form in which a problem holds it. A thousand products cannot each have matrices,
 * which would be mostly empty, and one product's ten million limits cannot be a map.
 */
export const storedForms = (places: Pick<Problem, Side>, products: readonly Product[]): Product[] =>
  products.length === 1 ? [denseForm(places, products[0])] : products.map(listedForm);

/** The product with all its filled cells in `listed`. This form shares no array that an edit could change. */
export function listedForm(product: Product): Product {
  if (PRODUCT_FIELDS.every((field) => !product.values[field])) return product;
  const listed: Partial<Record<ProductField, Map<number, Entry>>> = {};
  for (const field of PRODUCT_FIELDS) {
    const entries = new Map(product.listed[field]);
    product.values[field]?.forEach((value, index) => {
      if (value >= 0) entries.set(index, value);
    });
    if (entries.size > 0) listed[field] = entries;
  }
  return { ...product, values: {}, listed };
}

function denseForm(places: Pick<Problem, Side>, product: Product): Product {
  const values = { ...product.values };
  const listed: Partial<Record<ProductField, Map<number, BadValue>>> = {};
  for (const field of PRODUCT_FIELDS) {
    for (const [index, entry] of product.listed[field] ?? []) {
      if (typeof entry === 'number') {
        values[field] ??= emptyValues(fieldLength(places, field));
        values[field][index] = entry;
      } else {
        listed[field] ??= new Map();
        listed[field].set(index, entry);
      }
    }
  }
  return { ...product, values, listed };
}
