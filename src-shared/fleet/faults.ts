/** The faults that keep a fleet from being scheduled. */
import { LIMITS } from '../limits';
import { quoted, say } from '../messages/say';
import { badValues, type Fault } from '../problem/faults';
import { quantityAt, takesPart } from '../problem/cells';
import type { Side } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { productName, placeName } from '../problem/names';
import { showNumber } from '../values/shown-numbers';
import { cargoOf } from './cargo';
import { FLEET_FIELDS, hasTruckSize, truckSizeAt, trucksAt } from './fleet';

export function fleetFaults(problem: Problem): Fault[] {
  if (problem.settings.measure !== 'time') return [{ cell: null, message: say('fleet.needsTimes') }];
  const faults = [...badValues(problem, FLEET_FIELDS), ...supplierFaults(problem)];
  return faults.length > 0 ? faults : [...oversizeUnits(problem)];
}

function* supplierFaults(problem: Problem): Generator<Fault> {
  const senders = [...problem.suppliers.keys()].filter((from) => takesPart(problem, 'suppliers', from));
  const limited = senders.filter((from) => trucksAt(problem, from) > 0 && trucksAt(problem, from) < Infinity);
  for (const index of limited.filter((from) => trucksAt(problem, from) > LIMITS.trucks)) {
    const name = placeName(problem, 'suppliers', index);
    yield {
      cell: { field: 'trucks', index },
      message: say('fleet.tooManyTrucks', { name, limit: LIMITS.trucks }),
    };
  }
  const sizeless = limited.filter(
    (from) => truckSizeAt(problem, from) === Infinity && !problem.bad.truckSize?.has(from),
  );
  if (sizeless.length > 1 && !hasTruckSize(problem))
    yield { cell: null, lacks: 'truckSize', message: say('fleet.noSizes') };
  else
    for (const index of sizeless) {
      const message = say('fleet.noSize', { name: placeName(problem, 'suppliers', index) });
      yield { cell: { field: 'truckSize', index }, lacks: 'truckSize', isMissing: true, message };
    }
}

function* oversizeUnits(problem: Problem): Generator<Fault> {
  const { products, capacity } = cargoOf(problem);
  for (const { index, weight } of products) {
    const has = (side: Side): number[] =>
      [...problem[side].keys()].filter((at) => quantityAt(problem, side, at, index) > 0);
    const holders = has('suppliers').filter((from) => trucksAt(problem, from) > 0);
    if (
      holders.length === 0 ||
      has('consumers').length === 0 ||
      holders.some((from) => capacity[from] >= weight)
    )
      continue;
    const message = say('fleet.unitTooLarge', {
      product: quoted(productName(problem, index)),
      size: showNumber(problem.products[index].size ?? 1),
      largest: showNumber(Math.max(...holders.map((from) => truckSizeAt(problem, from)))),
    });
    yield { cell: null, message };
  }
}
