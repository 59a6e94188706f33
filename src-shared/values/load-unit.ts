/** Finds the unit in which the loads are counted, so that a capacity which states its own can be set against them. */
import { listed } from '../messages/say';
import type { Product } from '../problem/problem';
import { QUANTITY_DECIMALS } from './exact';
import { isMeasure, unitFactor, unitsLike } from './measures';
import type { Reason } from './reasons';
import { isSameUnit, quantityUnitNamed } from './words';

export interface LoadUnits {
  readonly products: readonly Pick<Product, 'unit' | 'size'>[];
  /** The unit that the heading of the products' sizes states. */
  readonly sizeUnit?: string;
}

type UnlikeLoads = Extract<Reason, { code: 'unlikeLoads' }>;

/** `isAssumed` says that nothing shows the unit of the loads, so that the capacity's own was taken. */
type LoadUnit = { readonly unit: string; readonly isAssumed?: boolean } | UnlikeLoads;

/** Packing may make a tonne of flour take 1.05 t of a truck, but not several times as much. */
const MOST_PACKING = 2;

/** The unit of the loads, as far as a capacity in `unit` is concerned, or why the two cannot be compared. */
export function loadUnitFor(unit: string, { products, sizeUnit }: LoadUnits): LoadUnit {
  const unlike = (units: readonly string[]): UnlikeLoads => ({
    code: 'unlikeLoads',
    unit,
    common: listed([...new Set(units)]),
  });
  if (sizeUnit) return unitFactor(unit, sizeUnit) > 0 ? { unit: sizeUnit } : unlike([sizeUnit]);
  const named = products.filter((product) => quantityUnitNamed(product.unit));
  const units = named.map((product) => product.unit);
  const hasSizes = products.some(({ size }) => size !== undefined);
  // "Capacity (units)" counts whatever the loads are counted in.
  if (quantityUnitNamed(unit) === 'pc' && (hasSizes || !units.some(isMeasure))) return { unit };
  const alike = named.filter((product) => unitFactor(product.unit, unit) > 0);
  if (alike.length === 0) {
    const mayBeSame = !isMeasure(unit) && units.every((each) => quantityUnitNamed(each) === 'pc');
    if (hasSizes || (mayBeSame && units.length > 0)) return { unit, isAssumed: true };
    return units.length > 0 ? unlike(units) : { unit };
  }
  // A tonne of size 1 shows that the loads are in tonnes, and one of size 1000 that they are in kilograms.
  const fits = (candidate: string, slack: number): boolean =>
    alike.every(({ unit: own, size = 1 }) => {
      const ratio = size / unitFactor(own, candidate);
      return ratio <= slack && ratio >= 1 / slack;
    });
  const shown = unitsLike(unit).find((candidate) => fits(candidate, 1));
  if (shown) return { unit: units.find((each) => isSameUnit(each, shown)) ?? shown };
  if (!isMeasure(unit) || (alike.every(({ size }) => size) && fits(unit, MOST_PACKING)))
    return { unit, isAssumed: true };
  return unlike(units);
}

export const convertedCapacity = (capacity: number, from: string, to: string): number =>
  Number((capacity * unitFactor(from, to)).toFixed(QUANTITY_DECIMALS));
