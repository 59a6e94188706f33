/** The faults of vehicles that are too small for the least that can be loaded of a product. */
import { quoted, say } from '../messages/say';
import { quantityAt } from '../problem/cells';
import { numberOf } from '../problem/entries';
import type { Fault } from '../problem/faults';
import { productName } from '../problem/names';
import type { Problem } from '../problem/problem';
import { hasVehicleList } from '../problem/vehicles';
import { denoise } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { cargoOf } from './cargo';
import { depotFleets } from './fleet';
import { vehicleName } from './vehicles';

/** A vehicle is at fault if it can carry nothing that its depot has, and a product if no vehicle can carry it. */
export function unitFaults(problem: Problem): Fault[] {
  const fleets = depotFleets(problem);
  const capacityOf = (index: number): number => numberOf(problem.vehicles?.[index].capacity);
  const ordered = cargoOf(problem)
    .products.filter(({ index }) =>
      problem.consumers.some((_, to) => quantityAt(problem, 'consumers', to, index) > 0),
    )
    .map(({ index, scale }) => {
      const size = problem.products[index].size ?? 1;
      return {
        room: denoise(size / scale),
        holders: fleets.filter(
          ({ count }, from) => count > 0 && quantityAt(problem, 'suppliers', from, index) > 0,
        ),
        values: { product: quoted(productName(problem, index)), size: showNumber(size) },
      };
    });

  const useless = fleets.flatMap((fleet) => {
    const smallest = ordered.filter(({ holders }) => holders.includes(fleet)).at(-1);
    if (!smallest) return [];
    return fleet.listed
      .filter((index) => capacityOf(index) < smallest.room)
      .map((index): Fault => {
        const values = { name: vehicleName(problem, index), capacity: showNumber(capacityOf(index)) };
        const message = say('vehicle.fault.tooSmall', { ...values, ...smallest.values });
        return { cell: null, vehicle: { index, column: 'capacity' }, message };
      });
  });
  if (useless.length > 0) return useless;

  return ordered.flatMap(({ room, holders, values }) => {
    const sizes = holders.flatMap(({ size, listed }) =>
      hasVehicleList(problem) ? listed.map(capacityOf) : [size],
    );
    const largest = sizes.reduce((a, b) => Math.max(a, b), 0);
    return holders.length > 0 && largest < room
      ? [{ cell: null, message: say('fleet.unitTooLarge', { ...values, largest: showNumber(largest) }) }]
      : [];
  });
}
