/** What a listed vehicle's cells mean in its problem: its name, its depot and its shift. */
import { say } from '../messages/say';
import { timeAfterStart } from '../problem/by-clock';
import { numberOf } from '../problem/entries';
import type { ShiftField } from '../problem/fields';
import { fixedName, writtenKey } from '../problem/names';
import type { Problem, Settings } from '../problem/problem';
import { UNNAMED_VEHICLE, type Vehicle, type VehicleCell } from '../problem/vehicles';

type Listing = Pick<Problem, 'vehicles'>;

export const vehicleName = ({ vehicles }: Listing, index: number): string =>
  vehicles?.[index]?.name || say('vehicle.standIn', { number: String(index + 1) });

/** Files and scripts go by the fixed name, which is the same in every language. */
export const fixedVehicleName = ({ vehicles }: Listing, index: number): string =>
  vehicles?.[index]?.name || `Vehicle ${index + 1}`;

/** Names a cell the way a dispatcher would: "Capacity of Van 1". */
export const vehicleCellName = (problem: Listing, { index, column }: VehicleCell): string =>
  say(`vehicle.cell.${column}`, { name: vehicleName(problem, index) });

/**
 * Returns a function from a vehicle to its depot's position among the suppliers, which is undefined if the depot is
 * missing or unknown. A supplier's alias serves as its name.
 */
export function depotFinder(
  problem: Pick<Problem, 'suppliers' | 'consumers'>,
): (vehicle: Pick<Vehicle, 'depot'>) => number | undefined {
  const { suppliers } = problem;
  const positions = new Map([
    ...suppliers.flatMap(({ aliases = [] }, from) =>
      aliases.map((name) => [writtenKey(name), from] as const),
    ),
    ...suppliers.map((_, from) => [writtenKey(fixedName(problem, 'suppliers', from)), from] as const),
  ]);
  // A spare row that the user has yet to name does not make a second depot.
  const named = [...suppliers.keys()].filter((from) => suppliers[from].name !== '');
  const only = suppliers.length === 1 ? 0 : named.length === 1 ? named[0] : undefined;
  return ({ depot }) => (depot === undefined ? only : positions.get(writtenKey(depot)));
}

/**
 * One end of a shift as a time after the start. A clock time before the start counts as the start itself. NaN if
 * the cell is empty or bad, or if its clock time lacks a start or a unit.
 */
export function shiftTime(settings: Settings, vehicle: Vehicle, field: ShiftField): number {
  const clock = vehicle.clocks?.[field];
  return clock ? timeAfterStart(settings, field, clock) : numberOf(vehicle[field]);
}

/** The shift of the vehicle at a position in the list, with NaN for an open end. A truck that is not listed has none. */
export function shiftOf({ vehicles, settings }: Problem, position?: number): { start: number; end: number } {
  const vehicle = (position === undefined ? undefined : vehicles?.[position]) ?? UNNAMED_VEHICLE;
  return { start: shiftTime(settings, vehicle, 'shiftStart'), end: shiftTime(settings, vehicle, 'shiftEnd') };
}
