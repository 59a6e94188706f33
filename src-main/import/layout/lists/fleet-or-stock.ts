/** A list of names and "Trucks" is the fleet if the stock is given elsewhere. Otherwise it is the stock, counted in trucks. */
import type { Candidate } from '../candidates';
import { fieldsIn, lineOf, type Way } from '../table';

export const namesOnlyTrucks = (way: Way): boolean =>
  way.some((table) => String(fieldsIn(table)) === 'trucks');

/** Such a block has both readings until now. An update's stock is in the open table. */
export function asFleetOrStock(candidates: readonly Candidate[], isUpdate: boolean): Candidate[] {
  const statesSupply = ({ ways }: Candidate): boolean =>
    !ways.some(namesOnlyTrucks) &&
    ways.flat().some((table) => {
      const basis = lineOf(table, 'suppliers', 'quantity')?.basis;
      return basis !== undefined && basis !== 'position';
    });
  const isFleet = isUpdate || candidates.some(statesSupply);
  return candidates.map(({ block, ways }) => {
    const kept = ways.some(namesOnlyTrucks) ? ways.filter((way) => namesOnlyTrucks(way) === isFleet) : ways;
    return { block, ways: kept.length > 0 ? kept : ways };
  });
}
