/** What keeps a fleet from being scheduled. */
import { LIMITS } from '../limits';
import { quoted, say } from '../messages/say';
import { badValues, type Fault } from '../problem/faults';
import { contentOf, takesPart } from '../problem/goods';
import type { Problem } from '../problem/problem';
import { goodsName, placeName } from '../problem/names';
import { showNumber } from '../values/shown-numbers';
import { cargoOf } from './cargo';
import { FLEET_FIELDS, hasTruckSize, truckSizeAt, trucksAt, unitSizeOf } from './fleet';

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
  const { goods, capacity } = cargoOf(problem);
  for (const { index, weight } of goods) {
    const has = (field: 'supply' | 'demand', side: 'suppliers' | 'consumers'): number[] =>
      [...problem[side].keys()].filter(
        (at) => !problem[side][at].off && Number(contentOf(problem, field, at, index)) > 0,
      );
    const holders = has('supply', 'suppliers').filter((from) => trucksAt(problem, from) > 0);
    if (
      holders.length === 0 ||
      has('demand', 'consumers').length === 0 ||
      holders.some((from) => capacity[from] >= weight)
    )
      continue;
    const message = say('fleet.unitTooLarge', {
      goods: quoted(goodsName(problem, index ?? 0)),
      size: showNumber(unitSizeOf(problem, index) ?? 1),
      largest: showNumber(Math.max(...holders.map((from) => truckSizeAt(problem, from)))),
    });
    yield { cell: null, message };
  }
}
