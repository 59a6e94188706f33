/**
 * Products in a saved document, under the key `goods`. A single product is described in the settings, and its
 * cells are saved with the places and routes. Several products each list their cells, because a matrix for
 * each would be mostly empty.
 */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import { isInUse } from '@shared/problem/cells';
import type { Entry } from '@shared/problem/entries';
import { isLayer, PRODUCT_FIELDS, sideOf, type ProductField } from '@shared/problem/fields';
import { routeOf, type Problem, type Product, type ProductDescription } from '@shared/problem/problem';
import { descriptionOf } from '@shared/problem/products';
import { cellName } from '@shared/problem/names';
import { readNumber } from '@shared/values/cell-values';
import * as z from 'zod';
import { amountSchema, productShape, savedBadValueSchema, settingsSchema } from './schemas';

const position = z.int().min(0);
const content = z.union([amountSchema, savedBadValueSchema]);
const placeCellsSchema = z.array(z.tuple([position, content])).optional();
const routeCellsSchema = z.array(z.tuple([position, position, content])).optional();

export const savedSettingsSchema = settingsSchema.extend({
  quantityUnit: productShape.unit,
  goodsName: productShape.name.min(1).optional(),
  goodsSize: productShape.size,
  goodsAliases: productShape.aliases,
});

export function savedSettings(
  { settings: { title, ...settings }, products }: Problem,
  version: number,
): object {
  const only = products.length === 1 ? products[0] : undefined;
  return {
    title,
    quantityUnit: only?.unit ?? '',
    goodsName: only?.name || undefined,
    ...settings,
    ...(version < 3 && { tours: undefined, aim: undefined }),
    goodsSize: only?.size,
    goodsAliases: only?.aliases,
  };
}

export function openSettings(saved: z.infer<typeof savedSettingsSchema>): {
  settings: Problem['settings'];
  onlyProduct: ProductDescription;
} {
  const {
    goodsName: name = '',
    quantityUnit: unit,
    goodsSize: size,
    goodsAliases: aliases,
    ...settings
  } = saved;
  return { settings, onlyProduct: descriptionOf({ name, unit, size, aliases, off: false }) };
}

export const savedProductsSchema = z
  .array(
    z.strictObject({
      ...productShape,
      off: z.boolean().optional(),
      ...(Object.fromEntries(
        PRODUCT_FIELDS.map((field) => [field, isLayer(field) ? routeCellsSchema : placeCellsSchema]),
      ) as Record<ProductField, typeof routeCellsSchema | typeof placeCellsSchema>),
    }),
  )
  .min(2)
  .max(LIMITS.products);

export function savedProduct(
  problem: Problem,
  { name, unit, size, off, aliases, listed: cells }: Product,
): object {
  const listOf = (field: ProductField): unknown[] | undefined =>
    cells[field] &&
    [...cells[field]]
      .sort(([a], [b]) => a - b)
      .map(([index, value]) => {
        const { from, to } = routeOf(problem, index);
        return isLayer(field) ? [from, to, value] : [index, value];
      });
  return {
    name,
    unit,
    size,
    off: off || undefined,
    aliases,
    ...Object.fromEntries(PRODUCT_FIELDS.map((field) => [field, listOf(field)])),
  };
}

/**
 * Reads the saved list of products. `problem` must have its places, but no quantities, limits or current
 * plan.
 */
export function openProducts(
  problem: Problem,
  saved: z.infer<typeof savedProductsSchema>,
  fileName: string,
): Product[] {
  const misfit = (): Refusal => new Refusal(say('file.damagedProducts', { name: fileName }));
  if (PRODUCT_FIELDS.some((field) => isInUse(problem, field))) throw misfit();
  const height = problem.suppliers.length;
  const width = problem.consumers.length;
  return saved.map(({ name, unit, size, off = false, aliases, ...lists }) => {
    const cells: Partial<Record<ProductField, Map<number, Entry>>> = {};
    for (const field of PRODUCT_FIELDS) {
      for (const entry of lists[field] ?? []) {
        const [index, value] = entry.length === 3 ? [entry[0] * width + entry[1], entry[2]] : entry;
        const fits = isLayer(field)
          ? entry[0] < height && Number(entry[1]) < width
          : index < problem[sideOf(field)].length;
        if (!fits || cells[field]?.has(index)) throw misfit();
        if (typeof value === 'number' && readNumber(value, field).kind !== 'number')
          throw new Refusal(
            say('file.damagedCell', {
              name: fileName,
              cell: cellName(problem, { field, index }),
              value: String(value),
            }),
          );
        cells[field] ??= new Map();
        cells[field].set(index, value);
      }
    }
    return { ...descriptionOf({ name, unit, size, off, aliases }), values: {}, listed: cells };
  });
}
