/** Distances are held in km, whatever they were written in. */
import { denoise } from './exact';
import { distanceUnitNamed } from './words';

const KM_IN: Record<string, number> = {
  km: 1,
  m: 0.001,
  mi: 1.609344,
  nmi: 1.852,
  yd: 0.0009144,
  ft: 0.0003048,
};

/** The distance in km, or NaN if `unit` is not a unit of distance. */
export function kmOf(distance: number, unit = 'km'): number {
  const factor = KM_IN[distanceUnitNamed(unit) ?? ''];
  return factor === 1 ? distance : denoise(distance * factor);
}
