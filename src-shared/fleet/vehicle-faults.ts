/** The faults in a list of vehicles. They hold up a schedule, and never a plan. */
import { LIMITS } from '../limits';
import { listed, quoted, say } from '../messages/say';
import { sayTimeAndClock } from '../plan/wording';
import { forEachNumber } from '../problem/cells';
import type { Fault } from '../problem/faults';
import { SHIFT_FIELDS } from '../problem/fields';
import { nameKey, placeName, placeNames, routeName } from '../problem/names';
import { routeOf, type Problem } from '../problem/problem';
import { activeProducts } from '../problem/products';
import { isSpareVehicle, type Vehicle, type VehicleCell } from '../problem/vehicles';
import { onNextDay, secondsAfter, showClock } from '../values/clock-times';
import { nearestNames } from '../values/likeness';
import { sayBadValue } from '../values/reasons';
import { showNumber } from '../values/shown-numbers';
import { depotFleets } from './fleet';
import { unitFaults } from './unit-faults';
import { depotFinder, fixedVehicleName, shiftTime, vehicleCellName, vehicleName } from './vehicles';

const faultAt = (vehicle: VehicleCell, message: string): Fault => ({ cell: null, vehicle, message });

export function vehicleFaults(problem: Problem): Fault[] {
  const depotOf = depotFinder(problem);
  const running = [...(problem.vehicles ?? []).entries()].filter(([, vehicle]) => {
    const from = depotOf(vehicle);
    return !vehicle.off && !isSpareVehicle(vehicle) && !(from !== undefined && problem.suppliers[from].off);
  });
  if (running.length === 0) return [{ cell: null, message: say('vehicle.fault.noneRuns') }];
  const faults = [
    ...duplicateNames(problem),
    ...depotFaults(
      problem,
      running.filter(([, vehicle]) => depotOf(vehicle) === undefined),
    ),
    ...running.flatMap(([index, vehicle]) => [
      ...valueFaults(problem, index, vehicle),
      ...shiftFaults(problem, index, vehicle),
    ]),
  ];
  return faults.length > 0
    ? faults
    : [...fleetSizeFaults(problem), ...unitFaults(problem), ...strandedCommitments(problem)];
}

type Row = readonly [index: number, vehicle: Vehicle];

/** A switched-off vehicle counts too, because an update finds vehicles by name. */
function* duplicateNames(problem: Problem): Generator<Fault> {
  const seen = new Map<string, number>();
  for (const [index, vehicle] of (problem.vehicles ?? []).entries()) {
    if (isSpareVehicle(vehicle)) continue;
    const name = fixedVehicleName(problem, index);
    const first = seen.get(nameKey(name));
    if (first === undefined) seen.set(nameKey(name), index);
    else
      yield faultAt(
        { index, column: 'name' },
        say('vehicle.fault.duplicateName', { name: quoted(name), first: first + 1, second: index + 1 }),
      );
  }
}

function depotFaults(problem: Problem, homeless: readonly Row[]): Fault[] {
  if (homeless.length === 0) return [];
  const { suppliers } = placeNames(problem);
  const nearestTo = nearestNames(suppliers);
  return homeless.map(([index, { depot }]) => {
    const cell = { index, column: 'depot' } as const;
    const name = vehicleName(problem, index);
    if (depot === undefined)
      return { ...faultAt(cell, say('vehicle.fault.noDepot', { name })), isMissing: true };
    const near = nearestTo(depot).map((from) => suppliers[from]);
    const names = listed((near.length > 0 ? near : suppliers).map(quoted));
    const key = near.length > 0 ? 'vehicle.fault.misspeltDepot' : 'vehicle.fault.unknownDepot';
    return faultAt(cell, say(key, { name, depot: quoted(depot), names }));
  });
}

function* valueFaults(problem: Problem, index: number, vehicle: Vehicle): Generator<Fault> {
  if (vehicle.capacity === undefined) {
    const message = say('vehicle.fault.noCapacity', { name: vehicleName(problem, index) });
    yield { ...faultAt({ index, column: 'capacity' }, message), isMissing: true };
  }
  for (const column of ['capacity', ...SHIFT_FIELDS] as const) {
    const entry = vehicle[column];
    if (typeof entry !== 'object') continue;
    const where = vehicleCellName(problem, { index, column });
    yield faultAt({ index, column }, say('fault.at', { where, sentence: sayBadValue(entry) }));
  }
}

function shiftFaults(problem: Problem, index: number, vehicle: Vehicle): Fault[] {
  const { settings } = problem;
  const { shiftStart: startClock, shiftEnd: endClock } = vehicle.clocks ?? {};
  const start = shiftTime(settings, vehicle, 'shiftStart');
  const end = shiftTime(settings, vehicle, 'shiftEnd');
  // Two clock times are compared as they are, since both count as 0 if they lie before the start.
  const isBackwards =
    settings.start && startClock && endClock
      ? secondsAfter(settings.start, endClock) < secondsAfter(settings.start, startClock)
      : end < start;
  if (!isBackwards) return [];
  const nextDay = endClock && onNextDay(endClock);
  const values = {
    name: vehicleName(problem, index),
    start: startClock ? showClock(startClock) : sayTimeAndClock(problem, start),
    end: endClock ? showClock(endClock) : sayTimeAndClock(problem, end),
  };
  const key = nextDay ? 'vehicle.fault.shiftOverNight' : 'vehicle.fault.shiftBackwards';
  return [faultAt({ index, column: 'shiftEnd' }, say(key, values))];
}

function* fleetSizeFaults(problem: Problem): Generator<Fault> {
  for (const [from, { count, listed: positions }] of depotFleets(problem).entries()) {
    if (count <= LIMITS.trucks) continue;
    const name = placeName(problem, 'suppliers', from);
    yield faultAt(
      { index: positions[LIMITS.trucks], column: 'depot' },
      say('vehicle.fault.tooMany', { name, limit: LIMITS.trucks }),
    );
  }
}

/** A supplier with no vehicle sends nothing, so it cannot keep a route's min. */
function strandedCommitments(problem: Problem): Fault[] {
  const fleets = depotFleets(problem);
  const faults: Fault[] = [];
  for (const product of activeProducts(problem))
    forEachNumber(problem, 'min', product, (min, index) => {
      const route = routeOf(problem, index);
      if (!(min > 0) || fleets[route.from].count > 0) return;
      const message = say('vehicle.fault.committed', {
        route: routeName(problem, route),
        load: showNumber(min),
        name: placeName(problem, 'suppliers', route.from),
      });
      faults.push({ cell: { field: 'min', index, product }, message });
    });
  return faults;
}
