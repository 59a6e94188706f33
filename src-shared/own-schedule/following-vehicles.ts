/** Finds each vehicle of a schedule in a list that has replaced the old one. */
import { groupedBy } from '../arrays';
import { depotFleets } from '../fleet/fleet';
import { VEHICLE_FIELDS } from '../problem/fields';
import { writtenKey } from '../problem/names';
import type { HandedOutDay } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';
import { hasVehicleList, isSpareVehicle, type Vehicle } from '../problem/vehicles';
import { inFleetOrder, vehicleKey } from './addresses';

/** A vehicle's cells as one text, whatever the order of its keys, and without the reasons of bad values. */
export const vehicleText = (vehicle: Vehicle): string =>
  JSON.stringify(vehicle, ['name', 'off', ...VEHICLE_FIELDS, 'clocks', 'text']);

/**
 * Each old position's new one. A vehicle is found by all its cells, or else by its name. Failing both, it was renamed
 * if a row that is no other vehicle stands in its place. Where rows have also come or gone, that row must have the same
 * other cells.
 */
function newPositions(before: readonly Vehicle[], after: readonly Vehicle[]): Map<number, number> {
  const positions = new Map<number, number>();
  const taken = new Set<number>();
  const match = (keyOf: (vehicle: Vehicle, position: number) => string): void => {
    const free = groupedBy(
      [...after.keys()].filter((position) => !taken.has(position)),
      (position) => keyOf(after[position], position),
    );
    before.forEach((vehicle, was) => {
      const key = positions.has(was) || isSpareVehicle(vehicle) ? '' : keyOf(vehicle, was);
      const position = key === '' ? undefined : free.get(key)?.shift();
      if (position === undefined) return;
      positions.set(was, position);
      taken.add(position);
    });
  };
  const isSameLength = before.length === after.length;
  if (isSameLength) match((vehicle, position) => `${position} ${vehicleText(vehicle)}`);
  match(vehicleText);
  match(({ name }) => writtenKey(name));
  match((vehicle, position) => `${position} ${isSameLength ? '' : vehicleText({ ...vehicle, name: '' })}`);
  return positions;
}

/**
 * How days change with the list. `change` is to be called once the problem has the new list. `isInPlace` says that no
 * vehicle has moved or gone.
 */
export function onNewList(
  problem: Problem,
  before: readonly Vehicle[],
  after: readonly Vehicle[],
): { change: (days: readonly HandedOutDay[]) => HandedOutDay[]; isInPlace: boolean } {
  const positions = newPositions(before, after);
  const [hadList, hasList] = [before, after].map((vehicles) => hasVehicleList({ vehicles }));
  const followed = (day: HandedOutDay, listedAt: readonly (readonly number[])[]): HandedOutDay[] => {
    const { position: was, ...truck } = day;
    // A supplier's like trucks and its listed vehicles stand in for each other, in their order.
    if (!hasList) return [truck];
    if (was === undefined) {
      const position = hadList ? undefined : listedAt[day.depot].at(day.number - 1);
      return [position === undefined ? day : { ...day, position }];
    }
    const position = positions.get(was);
    return position === undefined ? [] : [{ ...day, position }];
  };
  return {
    change(days) {
      const listedAt = depotFleets(problem).map(({ listed }) => listed);
      const kept = days.flatMap((day) => followed(day, listedAt));
      return inFleetOrder(problem, [...new Map(kept.map((day) => [vehicleKey(day), day])).values()]);
    },
    isInPlace: before.every((vehicle, was) => isSpareVehicle(vehicle) || positions.get(was) === was),
  };
}
