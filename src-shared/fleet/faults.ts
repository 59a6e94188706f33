/** The faults that keep a fleet from being scheduled. */
import { LIMITS } from '../limits';
import { say } from '../messages/say';
import { sayTimeAndClock } from '../plan/wording';
import { scheduleClockFaults } from '../problem/by-clock';
import { badValues, type Fault } from '../problem/faults';
import { takesPart } from '../problem/cells';
import { valueAt, type Problem } from '../problem/problem';
import { placeName } from '../problem/names';
import { hasVehicleList } from '../problem/vehicles';
import { lackOfMap } from '../roads/faults';
import { needsOnwardPaths } from '../roads/onward';
import { depotFleets, FLEET_FIELDS, hasTruckSize } from './fleet';
import { hasTours, tooLargeForTours } from './tours';
import { unitFaults } from './unit-faults';
import { vehicleFaults } from './vehicle-faults';

export function fleetFaults(problem: Problem): Fault[] {
  if (problem.settings.measure !== 'time') return [{ cell: null, message: say('fleet.needsTimes') }];
  const oversize = hasTours(problem) && tooLargeForTours(problem);
  if (oversize) return [{ cell: null, message: oversize }];
  const shared = [
    ...(needsOnwardPaths(problem) ? [lackOfMap(problem)] : []),
    ...scheduleClockFaults(problem).map((fault) => ({ ...fault, cell: fault.cell ?? null })),
    ...badValues(problem, FLEET_FIELDS),
    ...openingFaults(problem),
  ];
  if (hasVehicleList(problem)) return [...shared, ...vehicleFaults(problem)];
  const faults = [...shared, ...supplierFaults(problem)];
  return faults.length > 0 ? faults : unitFaults(problem);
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
