/** Compares one field of an update with the table. Indices are as after the update, with new places last. */
import { badValuesOf, cellsOf, forEachNumber } from '../problem/cells';
import { numberOf } from '../problem/entries';
import { FIELD_TABLE, isLayer, sideOf, type Field, type Side } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { exactSum } from '../values/exact';
import { LEFT_OUT } from './matching';
import type { StatedValues } from './update';

export interface UpdatedCell {
  readonly field: Field;
  readonly index: number;
  /** The product's position, for a field that each product has for itself. */
  readonly product?: number;
  /** NaN for an empty cell. */
  readonly before: number;
  readonly after: number;
}

/**
 * The update's values by cell. If a place appears under two names, its quantities add up, and other values must
 * agree or they clash.
 */
export function statedCells(
  field: Field,
  all: readonly StatedValues[],
  targets: Record<Side, readonly number[]>,
  width: number,
  onClash: (clash: UpdatedCell) => void,
): Map<number, number> {
  const addsUp = FIELD_TABLE[field].merge === 'sum';
  const cells = new Map<number, number>();
  for (const stated of all)
    stated.values.forEach((value, k) => {
      const from = stated.suppliers ? targets.suppliers[stated.suppliers[k]] : 0;
      const to = stated.consumers ? targets.consumers[stated.consumers[k]] : 0;
      if (from === LEFT_OUT || to === LEFT_OUT) return;
      const index = isLayer(field) ? from * width + to : sideOf(field) === 'suppliers' ? from : to;
      const earlier = cells.get(index);
      if (earlier === undefined || Number.isNaN(earlier)) cells.set(index, value);
      else if (addsUp)
        cells.set(index, earlier + value === Infinity ? Infinity : exactSum([earlier, value || 0]));
      else if (value >= 0 && value !== earlier) onClash({ field, index, before: earlier, after: value });
    });
  return cells;
}

/** Reads the field's old values by the indices that the cells will have once new consumers are added. */
export function oldCells(
  problem: Problem,
  field: Field,
  product: number | undefined,
  width: number,
): { valueAt(index: number): number; isBad(index: number): boolean; filled(): number[] } {
  const { dense, listed } = cellsOf(problem, field, product);
  const oldWidth = problem.consumers.length;
  const toOld = (index: number): number => {
    if (!isLayer(field)) return index;
    const column = index % width;
    return column < oldWidth ? Math.floor(index / width) * oldWidth + column : -1;
  };
  const toNew = (index: number): number => Math.floor(index / oldWidth) * width + (index % oldWidth);
  return {
    valueAt: (index) => numberOf(listed?.get(toOld(index)) ?? dense?.[toOld(index)]),
    isBad: (index) => typeof listed?.get(toOld(index)) === 'object',
    filled() {
      const cells = badValuesOf(problem, field, product).map(([index]) => index);
      forEachNumber(problem, field, product, (_, index) => cells.push(index));
      return cells.map(toNew);
    },
  };
}
