/**
 * Reads and stores the cells of any field, whether all products share it or each has its own. `product` is needed
 * for a product's own field, and ignored for a shared one.
 */
import { numberOf, type BadValue, type Entry } from './entries';
import { FIELDS, isProductField, QUANTITY_FIELD, type Field, type Side } from './fields';
import { emptyValues, fieldLength, type CellRef, type Problem } from './problem';
import { activeProducts } from './products';

/** One field's cells. A cell is in `listed` only if it is NaN in `dense`. */
export interface FieldCells {
  readonly dense?: Float64Array;
  readonly listed?: ReadonlyMap<number, Entry>;
}

function positionOf(field: Field, product: number | undefined): number {
  if (product === undefined) throw new Error(`A cell of ${field} needs its product.`);
  return product;
}

export function cellsOf(problem: Problem, field: Field, product?: number): FieldCells {
  if (!isProductField(field)) return { dense: problem.values[field], listed: problem.bad[field] };
  const { values, listed } = problem.products[positionOf(field, product)];
  return { dense: values[field], listed: listed[field] };
}

export function hasValue(values: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) if (!Number.isNaN(values[k])) return true;
  return false;
}

/**
 * Stores a field's cells, for an edit or for a new problem. Empty arrays and maps are dropped. A shared field may
 * list only bad values.
 */
export function storeCells(
  problem: Problem,
  field: Field,
  product: number | undefined,
  cells: FieldCells,
): void {
  const dense = cells.dense && hasValue(cells.dense) ? cells.dense : undefined;
  const listed = cells.listed?.size ? cells.listed : undefined;
  if (!isProductField(field)) {
    problem.values[field] = dense;
    problem.bad[field] = listed as Map<number, BadValue> | undefined;
    return;
  }
  const position = positionOf(field, product);
  const products = [...problem.products];
  const before = products[position];
  products[position] = {
    ...before,
    values: { ...before.values, [field]: dense },
    listed: { ...before.listed, [field]: listed },
  };
  problem.products = products;
}

export const cellRef = (field: Field | Side, index: number, product?: number): CellRef =>
  isProductField(field) ? { field, index, product } : { field, index };

/** Each shared field once, and each other field once for every product. */
export const everyFieldAndProduct = (
  problem: Problem,
  fields: readonly Field[] = FIELDS,
): { field: Field; product?: number }[] =>
  fields.flatMap((field): { field: Field; product?: number }[] =>
    isProductField(field) ? problem.products.map((_, product) => ({ field, product })) : [{ field }],
  );

/** NaN for an empty cell. */
export function entryAt(problem: Problem, field: Field, index: number, product?: number): Entry {
  const { dense, listed } = cellsOf(problem, field, product);
  return listed?.get(index) ?? dense?.[index] ?? NaN;
}

/** NaN for an empty cell or a bad value. */
export const numberAt = (problem: Problem, field: Field, index: number, product?: number): number =>
  numberOf(entryAt(problem, field, index, product));

export const isFilled = (problem: Problem, field: Field, index: number, product?: number): boolean =>
  !Number.isNaN(entryAt(problem, field, index, product));

/** Whether any cell of the field is filled, for any product. */
export const isInUse = (problem: Problem, field: Field): boolean =>
  isProductField(field)
    ? problem.products.some(({ values, listed }) => values[field] ?? listed[field])
    : Boolean(problem.values[field] ?? problem.bad[field]);

export const badValuesOf = (problem: Problem, field: Field, product?: number): [number, BadValue][] =>
  [...(cellsOf(problem, field, product).listed ?? [])].filter(
    (cell): cell is [number, BadValue] => typeof cell[1] !== 'number',
  );

/** Visits the cells that hold a number, in the order of their indices. */
export function forEachNumber(
  problem: Problem,
  field: Field,
  product: number | undefined,
  visit: (value: number, index: number) => void,
): void {
  const { dense, listed } = cellsOf(problem, field, product);
  for (let index = 0; dense && index < dense.length; index++)
    if (!Number.isNaN(dense[index])) visit(dense[index], index);
  if (dense || !listed) return;
  for (const [index, entry] of [...listed].sort(([a], [b]) => a - b))
    if (typeof entry === 'number') visit(entry, index);
}

/**
 * The field's numbers as one array, which must not be changed, or undefined if there are none. Among several
 * products a new array is made at each call, so do not keep the arrays of all products at once.
 */
export function denseNumbers(problem: Problem, field: Field, product?: number): Float64Array | undefined {
  const { dense, listed } = cellsOf(problem, field, product);
  if (dense) return dense;
  let made: Float64Array | undefined;
  for (const [index, entry] of listed ?? []) {
    if (typeof entry !== 'number') continue;
    made ??= emptyValues(fieldLength(problem, field));
    made[index] = entry;
  }
  return made;
}

/** A place's supply or demand as the plan sees it: none while the place is switched off, or the cell is empty. */
export const quantityAt = (problem: Problem, side: Side, index: number, product: number): number =>
  problem[side][index].off ? 0 : numberAt(problem, QUANTITY_FIELD[side], index, product) || 0;

/** Whether the place has or needs anything today, of any product. */
export const takesPart = (problem: Problem, side: Side, index: number): boolean =>
  activeProducts(problem).some((product) => quantityAt(problem, side, index, product) > 0);

/** A route is locked when it must carry exactly its min. */
export function isLockedAt(problem: Problem, cell: number, product: number): boolean {
  const min = numberAt(problem, 'min', cell, product);
  return min > 0 && min === numberAt(problem, 'max', cell, product);
}

export function lockedCells(problem: Problem, product: number): number[] {
  const cells: number[] = [];
  forEachNumber(problem, 'min', product, (_, cell) => {
    if (isLockedAt(problem, cell, product)) cells.push(cell);
  });
  return cells;
}
