/** Edits to the list of vehicles that follow from other changes. */
import { say } from '../messages/say';
import type { Edit } from '../problem/edits';
import { fixedName, fixedStandIn, writtenKey } from '../problem/names';
import type { Place, Problem } from '../problem/problem';
import { isSpareVehicle, type Vehicle } from '../problem/vehicles';
import { depotFleets } from './fleet';
import { depotFinder } from './vehicles';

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

/** The list with one more vehicle at the supplier, as large as the smallest that runs there. */
export function withExtraVehicle(problem: Problem, from: number): Vehicle[] {
  const { vehicles = [] } = problem;
  const taken = new Set(vehicles.map(({ name }) => writtenKey(name)));
  const nameOf = (number: number): string => say('vehicle.extra', { number: String(number) });
  let number = 1;
  while (taken.has(writtenKey(nameOf(number)))) number++;
  const depot = fixedName(problem, 'suppliers', from);
  return [
    ...vehicles,
    { name: nameOf(number), off: false, depot, capacity: depotFleets(problem)[from].size },
  ];
}
