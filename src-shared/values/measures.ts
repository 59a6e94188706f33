/** Converts between units of weight, and between units of volume. */
import { denoise } from './exact';
import { isSameUnit, quantityUnitNamed } from './words';

/** In kilograms, and in litres. A gallon is left out, as there are two of them. */
const MEASURES: readonly Partial<Record<string, number>>[] = [
  { t: 1000, kg: 1, lb: 0.45359237 },
  { m3: 1000, l: 1 },
];

const measureOf = (unit: string): (typeof MEASURES)[number] | undefined =>
  MEASURES.find((measure) => measure[quantityUnitNamed(unit) ?? '']);

export const isMeasure = (unit: string): boolean => measureOf(unit) !== undefined;

/** The units that measure what this one does: t, kg and lb for "tonnes", and only itself for "pallets". */
export const unitsLike = (unit: string): string[] => Object.keys(measureOf(unit) ?? { [unit]: 1 });

/** How many `to` make one `from`. NaN if the two do not measure the same thing. */
export function unitFactor(from: string, to: string): number {
  if (isSameUnit(from, to)) return 1;
  const [one, other] = [from, to].map((unit) => measureOf(from)?.[quantityUnitNamed(unit) ?? ''] ?? NaN);
  return denoise(one / other);
}
