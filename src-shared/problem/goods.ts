/**
 * Several goods share the places, the times, the costs and the priorities, and nothing else. So each of them
 * is a plain problem, which `forGoods` gives. One goods, named or not, is held as a plain problem too.
 */
import {
  emptyValues,
  fieldLength,
  isOwnField,
  OWN_FIELDS,
  QUANTITY_FIELD,
  valueAt,
  type BadValue,
  type Field,
  type Goods,
  type OwnField,
  type Problem,
  type Side,
} from './problem';

export const newGoods = (name: string, unit = ''): Goods => ({ name, unit, off: false, cells: {} });

/** The positions of the goods that are planned. Empty for a plain problem. */
export const activeGoods = ({ goods = [] }: Problem): number[] =>
  [...goods.keys()].filter((index) => !goods[index].off);

/** What a cell holds, be it one goods' own or common to all. NaN if it is empty. */
export function contentOf(problem: Problem, field: Field, index: number, goods?: number): number | BadValue {
  if (goods !== undefined && problem.goods && isOwnField(field))
    return problem.goods[goods].cells[field]?.get(index) ?? NaN;
  return problem.bad[field]?.get(index) ?? valueAt(problem, field, index);
}

/** Whether any cell of the field is filled, for any goods. */
export const isInUse = (problem: Problem, field: Field): boolean =>
  Boolean(problem.values[field] ?? problem.bad[field]) ||
  (isOwnField(field) && (problem.goods ?? []).some(({ cells }) => cells[field]));

/**
 * One goods as a plain problem, which shares the common arrays and must not be edited. A max, min or current
 * plan becomes a whole matrix here, so do not keep these for all goods at once.
 */
export function forGoods(problem: Problem, goods: number, emptyQuantity = 0): Problem {
  if (!problem.goods) return problem;
  const { name, unit, size, cells } = problem.goods[goods];
  const values = { ...problem.values };
  const bad = { ...problem.bad };
  for (const field of OWN_FIELDS) {
    const isQuantity = field === 'supply' || field === 'demand';
    const length = fieldLength(problem, field);
    if (isQuantity && emptyQuantity >= 0) values[field] = new Float64Array(length).fill(emptyQuantity);
    for (const [index, content] of cells[field] ?? []) {
      if (typeof content === 'number') (values[field] ??= emptyValues(length))[index] = content;
      else {
        (bad[field] ??= new Map()).set(index, content);
        values[field]?.fill(NaN, index, index + 1);
      }
    }
  }
  const settings = { ...problem.settings, goodsName: name || undefined, quantityUnit: unit, goodsSize: size };
  return { ...problem, goods: undefined, settings, values, bad };
}

/** A plain problem's one goods, in the form that several have. */
export function soleGoods(problem: Problem): Goods {
  const cells: Partial<Record<OwnField, Map<number, number | BadValue>>> = {};
  for (const field of OWN_FIELDS) {
    const filled = new Map<number, number | BadValue>(problem.bad[field]);
    problem.values[field]?.forEach((value, index) => value >= 0 && filled.set(index, value));
    if (filled.size > 0) cells[field] = filled;
  }
  return {
    ...newGoods(problem.settings.goodsName ?? '', problem.settings.quantityUnit),
    ...(problem.settings.goodsSize && { size: problem.settings.goodsSize }),
    cells,
  };
}

/** Whether the place has or needs anything today, of any goods. */
export const takesPart = (problem: Problem, side: Side, index: number): boolean =>
  !problem[side][index].off &&
  (problem.goods ? activeGoods(problem) : [undefined]).some(
    (goods) => Number(contentOf(problem, QUANTITY_FIELD[side], index, goods)) > 0,
  );

export function quantityAt(problem: Problem, side: Side, index: number, goods?: number): number {
  return problem[side][index].off ? 0 : numberAt(problem, QUANTITY_FIELD[side], index, goods) || 0;
}

/** NaN for an empty cell, and for text that is no value. */
export function numberAt(problem: Problem, field: Field, index: number, goods?: number): number {
  const content = contentOf(problem, field, index, goods);
  return typeof content === 'number' ? content : NaN;
}
