/** A list of vehicles. An edit replaces the whole list, which is never changed in place. */
import type { Entry } from './entries';
import { VEHICLE_FIELDS, type ShiftField, type VehicleField } from './fields';

/** A field is left out while it is empty. */
export interface Vehicle {
  /** Empty until the user names the vehicle; `vehicleName` supplies a stand-in. */
  readonly name: string;
  readonly off: boolean;
  /** The name of the supplier at which the vehicle loads. It may be left out where there is only one supplier. */
  readonly depot?: string;
  readonly capacity?: Entry;
  /** Times after the start. A time that is given by the clock is in `clocks` instead. */
  readonly shiftStart?: Entry;
  readonly shiftEnd?: Entry;
  readonly clocks?: Readonly<Partial<Record<ShiftField, string>>>;
  readonly driver?: string;
}

/** The address of a cell in the list of vehicles. */
export interface VehicleCell {
  readonly index: number;
  readonly column: VehicleField | 'name';
}

export const UNNAMED_VEHICLE: Vehicle = { name: '', off: false };

/** A spare row, with no name and nothing in it, takes no part and holds nothing up. */
export const isSpareVehicle = (vehicle: Vehicle): boolean =>
  vehicle.name === '' && !vehicle.clocks && VEHICLE_FIELDS.every((field) => vehicle[field] === undefined);

export const hasVehicleList = ({ vehicles = [] }: { vehicles?: readonly Vehicle[] }): boolean =>
  !vehicles.every(isSpareVehicle);

const withoutEmpty = <Whole extends object>(whole: Whole): Whole =>
  Object.fromEntries(Object.entries(whole).filter(([, value]) => value !== undefined)) as Whole;

/** Sets one end of a shift: a string is a clock time, an entry is a time after the start, and undefined empties it. */
export function withShift(vehicle: Vehicle, field: ShiftField, time: Entry | string | undefined): Vehicle {
  const isClock = typeof time === 'string';
  const clocks = withoutEmpty({ ...vehicle.clocks, [field]: isClock ? time : undefined });
  return withoutEmpty({
    ...vehicle,
    [field]: isClock ? undefined : time,
    clocks: Object.keys(clocks).length > 0 ? clocks : undefined,
  });
}
