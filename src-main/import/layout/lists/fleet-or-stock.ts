/**
 * Settles what a list such as "Depot, Trucks" means. If the stock is given elsewhere, the list counts vehicles.
 * Otherwise it is the stock, measured in truckloads.
 */
import type { Candidate } from '../candidates';
import { lineOf, namesOnlyTrucks } from '../table';

/**
 * Keeps one of the two interpretations of each such list. In an update the open problem has the stock, so the list
 * counts vehicles.
 */
export function asFleetOrStock(candidates: readonly Candidate[], isUpdate: boolean): Candidate[] {
  const statesSupply = ({ interpretations }: Candidate): boolean =>
    !interpretations.some(namesOnlyTrucks) &&
    interpretations.flat().some((table) => {
      const basis = lineOf(table, 'suppliers', 'quantity')?.basis;
      return basis !== undefined && basis !== 'position';
    });
  const isFleet = isUpdate || candidates.some(statesSupply);
  return candidates.map(({ block, interpretations }) => {
    const kept = interpretations.some(namesOnlyTrucks)
      ? interpretations.filter((interpretation) => namesOnlyTrucks(interpretation) === isFleet)
      : interpretations;
    return { block, interpretations: kept.length > 0 ? kept : interpretations };
  });
}
