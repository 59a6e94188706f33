/**
 * Lays a list of vehicles over the table's, by name. The file is today's fleet: a vehicle that it lists runs unless
 * the file switches it off, and a new name is a new vehicle. A cell that the file leaves empty stays as it is, and so do
 * the other vehicles if the file only switches some off.
 */
import { depotFinder, fixedVehicleName, vehicleCellName, vehicleName } from '../fleet/vehicles';
import { listed, quoted, say } from '../messages/say';
import { isShiftField, VEHICLE_FIELDS, type VehicleField } from '../problem/fields';
import { fixedName, writtenKey } from '../problem/names';
import type { Problem } from '../problem/problem';
import type { Unlisted } from '../problem/update-memory';
import { isSpareVehicle, withShift, type Vehicle } from '../problem/vehicles';
import { showClock } from '../values/clock-times';
import { convertedCapacity, loadUnitFor } from '../values/load-unit';
import { badValue, sayBadValue } from '../values/reasons';
import { showNumber, withThousands } from '../values/shown-numbers';
import { showPlainTime } from '../values/times';
import type { WrittenVehicle } from './update';

export interface UpdatedVehicles {
  /** The list after the update, with new vehicles last. A vehicle that does not change is the same object. */
  readonly after: readonly Vehicle[];
  /** The positions of the running vehicles that the file does not list. */
  readonly unlisted: readonly number[];
}

export interface VehicleChange {
  readonly what: string;
  readonly before: string;
  readonly after: string;
  readonly mark?: 'new';
}

/** `problem` has the places as the update leaves them, so that a vehicle may belong to a new supplier. */
export function vehiclesAfter(
  problem: Problem,
  written: readonly WrittenVehicle[] | undefined,
  unlistedRule: Unlisted,
  conflicts: string[],
): UpdatedVehicles {
  const { vehicles: before = [] } = problem;
  if (!written) return { after: before, unlisted: [] };
  const positions = new Map(before.map((_, index) => [writtenKey(fixedVehicleName(problem, index)), index]));
  const depotOf = depotFinder(problem);
  const after = [...before];
  const seen = new Set<number>();
  written.forEach((vehicle, at) => {
    const name = fixedVehicleName({ vehicles: written }, at);
    const index = positions.get(writtenKey(name)) ?? after.length;
    if (seen.has(index)) conflicts.push(say('update.vehicleTwice', { name: quoted(name) }));
    positions.set(writtenKey(name), index);
    seen.add(index);
    const old = after.at(index);
    const from = vehicle.depot === undefined ? undefined : depotOf(vehicle);
    const depot = from === undefined ? vehicle.depot : fixedName(problem, 'suppliers', from);
    const staysAtDepot = old && from !== undefined && from === depotOf(old);
    after[index] = overlaid(old ?? { name, off: false }, {
      ...vehicle,
      capacity: capacityOf(problem, vehicle, conflicts),
      depot: staysAtDepot ? undefined : depot,
    });
  });
  const isFleet = !onlySwitchesOff(written);
  const unlisted = [...before.keys()].filter(
    (index) => isFleet && !seen.has(index) && !before[index].off && !isSpareVehicle(before[index]),
  );
  if (unlistedRule === 'zero') for (const index of unlisted) after[index] = { ...after[index], off: true };
  return { after, unlisted };
}

/** The capacity in the unit of the problem's loads. One that cannot be brought to it is a conflict. */
function capacityOf(
  { products }: Problem,
  { name, capacity, capacityUnit: unit }: WrittenVehicle,
  conflicts: string[],
): Vehicle['capacity'] {
  if (!unit || typeof capacity !== 'number') return capacity;
  const found = loadUnitFor(unit, { products });
  if (!('code' in found)) return convertedCapacity(capacity, unit, found.unit);
  conflicts.push(`${name}: ${sayBadValue(badValue(showNumber(capacity), found))}`);
  return undefined;
}

/** "Van 2, not available" says nothing of the other vans, and nor does a list of states alone that has such a row. */
function onlySwitchesOff(written: readonly Vehicle[]): boolean {
  const isBare = (vehicle: Vehicle): boolean =>
    VEHICLE_FIELDS.every((field) => valueOf(vehicle, field) === undefined);
  return written.every(({ off }) => off) || (written.some(({ off }) => off) && written.every(isBare));
}

function overlaid(old: Vehicle, written: Vehicle): Vehicle {
  let vehicle = old.off === written.off ? old : { ...old, off: written.off };
  for (const field of VEHICLE_FIELDS) {
    const value = valueOf(written, field);
    if (value === undefined || JSON.stringify(value) === JSON.stringify(valueOf(old, field))) continue;
    vehicle = isShiftField(field) ? withShift(vehicle, field, value) : { ...vehicle, [field]: value };
  }
  return vehicle;
}

const valueOf = (vehicle: Vehicle, field: VehicleField): Vehicle[VehicleField] =>
  (isShiftField(field) ? vehicle.clocks?.[field] : undefined) ?? vehicle[field];

function cellText({ settings }: Problem, vehicle: Vehicle | undefined, field: VehicleField): string {
  const value = vehicle && valueOf(vehicle, field);
  if (value === undefined) return say('update.value.none');
  if (typeof value === 'object') return value.text;
  if (typeof value === 'string') return isShiftField(field) ? showClock(value) : value;
  return isShiftField(field)
    ? say('sheet.afterStart', { time: withThousands(showPlainTime(value, settings.timeFormat)) })
    : showNumber(value);
}

export const stateText = (item: { readonly off: boolean } | undefined): string =>
  item ? say(item.off ? 'update.value.switchedOff' : 'update.value.runs') : say('update.value.none');

export function vehicleChanges(problem: Problem, { after: vehicles }: UpdatedVehicles): VehicleChange[] {
  return vehicles.flatMap((vehicle, index) => {
    const old = problem.vehicles?.at(index);
    if (vehicle === old) return [];
    const lines = [
      {
        what: vehicleCellName({ vehicles }, { index, column: 'name' }),
        before: stateText(old),
        after: stateText(vehicle),
      },
      ...VEHICLE_FIELDS.map((column) => ({
        what: vehicleCellName({ vehicles }, { index, column }),
        before: cellText(problem, old, column),
        after: cellText(problem, vehicle, column),
      })),
    ].filter(({ before, after }) => before !== after);
    return old ? lines : lines.map((line) => ({ ...line, mark: 'new' as const }));
  });
}

/** Says what becomes of the vehicles that the file does not list. Null if it lists them all. */
export function unlistedVehiclesSentence({ after: vehicles, unlisted }: UpdatedVehicles): string | null {
  if (unlisted.length === 0) return null;
  return say(vehicles[unlisted[0]].off ? 'update.vehicles.switchedOff' : 'update.vehicles.kept', {
    count: unlisted.length,
    names: listed(unlisted.map((index) => vehicleName({ vehicles }, index))),
  });
}
