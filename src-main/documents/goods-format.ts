/** Several goods in a saved document. Their cells are listed, as a matrix for each would be mostly empty. */
import { Refusal } from '@shared/errors';
import { LIMITS } from '@shared/limits';
import { say } from '@shared/messages/say';
import {
  isLayer,
  OWN_FIELDS,
  routeOf,
  sideOf,
  type BadValue,
  type Goods,
  type OwnField,
  type Problem,
} from '@shared/problem/problem';
import { cellName } from '@shared/problem/names';
import { readNumber } from '@shared/values/cell-values';
import * as z from 'zod';
import { amountSchema, badValueSchema, goodsShape } from './schemas';

const position = z.int().min(0);
const content = z.union([amountSchema, badValueSchema]);
const ofPlaces = z.array(z.tuple([position, content])).optional();
const ofRoutes = z.array(z.tuple([position, position, content])).optional();

export const savedGoodsSchema = z
  .array(
    z.strictObject({
      ...goodsShape,
      off: z.boolean().optional(),
      supply: ofPlaces,
      demand: ofPlaces,
      max: ofRoutes,
      min: ofRoutes,
      current: ofRoutes,
    }),
  )
  .min(2)
  .max(LIMITS.goods);

export function savedGoods(problem: Problem, { name, unit, size, off, aliases, cells }: Goods): object {
  const listOf = (field: OwnField): unknown[] | undefined =>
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
    ...Object.fromEntries(OWN_FIELDS.map((field) => [field, listOf(field)])),
  };
}

/** `problem` has the places, and no quantities, limits or current plan of its own. */
export function openGoods(
  problem: Problem,
  saved: z.infer<typeof savedGoodsSchema>,
  fileName: string,
): Goods[] {
  const misfit = (): Refusal => new Refusal(say('file.damagedGoods', { name: fileName }));
  if (OWN_FIELDS.some((field) => problem.values[field] ?? problem.bad[field])) throw misfit();
  const height = problem.suppliers.length;
  const width = problem.consumers.length;
  return saved.map(({ name, unit, size, off = false, aliases, ...lists }) => {
    const cells: Partial<Record<OwnField, Map<number, number | BadValue>>> = {};
    for (const field of OWN_FIELDS) {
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
        (cells[field] ??= new Map()).set(index, value);
      }
    }
    return { name, unit, ...(size && { size }), off, ...(aliases && { aliases }), cells };
  });
}
