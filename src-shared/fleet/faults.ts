/** The faults that keep a fleet from being scheduled. */
import { LIMITS } from '../limits';
import { quoted, say } from '../messages/say';
import { sayTimeAndClock } from '../plan/wording';
import { scheduleClockFaults } from '../problem/by-clock';
import { badValues, type Fault } from '../problem/faults';
import { quantityAt, takesPart } from '../problem/cells';
import type { Side } from '../problem/fields';
import { valueAt, type Problem } from '../problem/problem';
import { productName, placeName } from '../problem/names';
import { hasVehicleList } from '../problem/vehicles';
import { showNumber } from '../values/shown-numbers';
import { cargoOf } from './cargo';
import { depotFleets, FLEET_FIELDS, hasTruckSize } from './fleet';
import { vehicleFaults } from './vehicle-faults';

export function fleetFaults(problem: Problem): Fault[] {
  if (problem.settings.measure !== 'time') return [{ cell: null, message: say('fleet.needsTimes') }];
  const shared = [
    ...scheduleClockFaults(problem).map((fault) => ({ ...fault, cell: fault.cell ?? null })),
    ...badValues(problem, FLEET_FIELDS),
    ...openingFaults(problem),
  ];
  if (hasVehicleList(problem)) return [...shared, ...vehicleFaults(problem)];
  const faults = [...shared, ...supplierFaults(problem)];
  return faults.length > 0 ? faults : [...oversizeUnits(problem)];
}

function* openingFaults(problem: Problem): Generator<Fault> {
  for (const index of problem.consumers.keys()) {
    const opens = valueAt(problem, 'opens', index);
    const due = valueAt(problem, 'due', index);
    if (!(opens > due) || !takesPart(problem, 'consumers', index)) continue;
    const message = say('fleet.opensAfterDue', {
      name: placeName(problem, 'consumers', index),
      opens: sayTimeAndClock(problem, opens),
      due: sayTimeAndClock(problem, due),
    });
    yield { cell: { field: 'opens', index }, message };
  }
}

function* supplierFaults(problem: Problem): Generator<Fault> {
  const fleets = depotFleets(problem);
  const senders = [...problem.suppliers.keys()].filter((from) => takesPart(problem, 'suppliers', from));
  const limited = senders.filter((from) => fleets[from].count > 0 && fleets[from].count < Infinity);
  for (const index of limited.filter((from) => fleets[from].count > LIMITS.trucks)) {
    const name = placeName(problem, 'suppliers', index);
    yield {
      cell: { field: 'trucks', index },
      message: say('fleet.tooManyTrucks', { name, limit: LIMITS.trucks }),
    };
  }
  const sizeless = limited.filter(
    (from) => fleets[from].size === Infinity && !problem.bad.truckSize?.has(from),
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
  const fleets = depotFleets(problem);
  const { products, capacity } = cargoOf(problem);
  for (const { index, weight } of products) {
    const has = (side: Side): number[] =>
      [...problem[side].keys()].filter((at) => quantityAt(problem, side, at, index) > 0);
    const holders = has('suppliers').filter((from) => fleets[from].count > 0);
    if (
      holders.length === 0 ||
      has('consumers').length === 0 ||
      holders.some((from) => capacity[from] >= weight)
    )
      continue;
    const message = say('fleet.unitTooLarge', {
      product: quoted(productName(problem, index)),
      size: showNumber(problem.products[index].size ?? 1),
      largest: showNumber(Math.max(...holders.map((from) => fleets[from].size))),
    });
    yield { cell: null, message };
  }
}
