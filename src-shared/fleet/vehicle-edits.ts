/** Edits to the list of vehicles that follow from other changes. */
import { say } from '../messages/say';
import { clockBy } from '../problem/by-clock';
import type { Edit } from '../problem/edits';
import { numberOf } from '../problem/entries';
import { fixedName, fixedStandIn, writtenKey } from '../problem/names';
import type { Place, Problem } from '../problem/problem';
import { isSpareVehicle, withShift, type Vehicle } from '../problem/vehicles';
import { addTimes } from '../values/exact';
import { depotFleets } from './fleet';
import { depotFinder, shiftTime } from './vehicles';

/** An empty list is no list. */
export const vehiclesEdit = (vehicles: readonly Vehicle[]): Edit => ({
  kind: 'vehicles',
  vehicles: vehicles.length > 0 ? vehicles : undefined,
});

/**
 * The vehicles, each still at its depot after the edits have renamed, moved or added suppliers. A vehicle of a deleted
 * supplier keeps that name, and so gets a fault. A vehicle that needs no change is the same object.
 */
export function vehiclesFollowing(problem: Problem, edits: readonly Edit[]): Vehicle[] {
  const { vehicles = [] } = problem;
  let rows: { place: Place; was?: number }[] = problem.suppliers.map((place, was) => ({ place, was }));
  for (const edit of edits) {
    if (edit.kind === 'place' && edit.side === 'suppliers')
      rows[edit.index] = { ...rows[edit.index], place: edit.place };
    if (edit.kind === 'arrange' && edit.side === 'suppliers')
      rows = edit.order.map((entry) => (typeof entry === 'number' ? rows[entry] : { place: entry }));
  }
  const positions = new Map(rows.map(({ was }, position) => [was, position]));
  const depotBefore = depotFinder(problem);
  const depotAfter = depotFinder({ ...problem, suppliers: rows.map(({ place }) => place) });
  return vehicles.map((vehicle) => {
    const was = depotBefore(vehicle);
    if (was === undefined || isSpareVehicle(vehicle)) return vehicle;
    const position = positions.get(was);
    if (position !== undefined && depotAfter(vehicle) === position) return vehicle;
    const depot =
      position === undefined
        ? fixedName(problem, 'suppliers', was)
        : rows[position].place.name || fixedStandIn('suppliers', position);
    return depot === vehicle.depot ? vehicle : { ...vehicle, depot };
  });
}

/** Adds what `vehiclesFollowing` changes to the edits, unless they set the vehicles themselves. */
export function withVehiclesFollowing(problem: Problem, edits: readonly Edit[]): readonly Edit[] {
  const { vehicles } = problem;
  if (!vehicles || edits.some(({ kind }) => kind === 'vehicles' || kind === 'replace')) return edits;
  const after = vehiclesFollowing(problem, edits);
  return after.every((vehicle, k) => vehicle === vehicles[k]) ? edits : [...edits, vehiclesEdit(after)];
}

/**
 * The position of the vehicle that one more at the supplier would be like: the smallest that runs there, or else the
 * smallest that runs anywhere. Undefined without a list.
 */
export function modelVehicle(problem: Problem, from: number): number | undefined {
  const { vehicles = [] } = problem;
  const fleets = depotFleets(problem);
  const running = fleets[from].count > 0 ? fleets[from].listed : fleets.flatMap(({ listed }) => listed);
  const capacityOf = (position: number): number => numberOf(vehicles[position].capacity);
  return [...running].sort((a, b) => capacityOf(a) - capacityOf(b)).at(0);
}

/** The list with one more vehicle at the supplier, which has the capacity and the shift of its model. */
export function withExtraVehicle(problem: Problem, from: number): Vehicle[] {
  const { vehicles = [] } = problem;
  const taken = new Set(vehicles.map(({ name }) => writtenKey(name)));
  const nameOf = (number: number): string => say('vehicle.extra', { number: String(number) });
  let number = 1;
  while (taken.has(writtenKey(nameOf(number)))) number++;
  const extra = {
    ...vehicles[modelVehicle(problem, from) ?? 0],
    name: nameOf(number),
    off: false,
    depot: fixedName(problem, 'suppliers', from),
  };
  delete extra.driver;
  return [...vehicles, extra];
}

/** The list with each running vehicle's shift ending later. An end that was given by the clock stays so where it can. */
export const withLongerShifts = (problem: Problem, longer: number): Vehicle[] =>
  (problem.vehicles ?? []).map((vehicle) => {
    const end = shiftTime(problem.settings, vehicle, 'shiftEnd');
    if (vehicle.off || !(end >= 0)) return vehicle;
    const later = addTimes(end, longer);
    return withShift(
      vehicle,
      'shiftEnd',
      (vehicle.clocks?.shiftEnd && clockBy(problem.settings, later)) || later,
    );
  });
