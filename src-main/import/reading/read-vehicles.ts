/** Reads the lists of vehicles. A bad cell stays marked in its vehicle, where it holds up only a schedule. */
import type { Overrides } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import type { Entry } from '@shared/problem/entries';
import { SHIFT_FIELDS, type ShiftField } from '@shared/problem/fields';
import type { TimeFormat } from '@shared/problem/problem';
import { withShift, type Vehicle } from '@shared/problem/vehicles';
import type { WrittenVehicle } from '@shared/update/update';
import { bodyOf, columnFor, freeColumns, textAt, type SortedTable } from '../layout/kinds/sorted-table';
import { unitOf } from '../layout/kinds/vehicle-units';
import { headingOf, isHarmless } from '../layout/headings';
import { describeColumn } from '../layout/lists/list-draft';
import { numberIn } from '../layout/numbers';
import { placeKey } from '../sheets/place-key';
import { cellAt, cellLocation, saidAt, sheetLocation } from '../sheets/sheet';
import type { CapacityConverter } from './capacity-units';
import type { Findings } from './findings';
import type { Notation } from './notation';
import { withFaultsAsNotices } from './read-fleet';
import { readVehicleCell, unitInCell } from './read-vehicle-cell';
import { roundingNotice } from './rounding';
import { mayMeanClock } from './short-shifts';

/** A larger count is more likely a number plate or a capacity, in the wrong column. */
const MOST_IN_A_ROW = 1000;

interface VehicleContext {
  readonly timeFormat: TimeFormat;
  readonly convertCapacity: CapacityConverter;
  /** The vehicles are an update's, and each keeps the unit that its capacity states. */
  readonly keepsUnits?: boolean;
  /** The travel times, where the files give them. */
  readonly times?: Float64Array;
  /** The open problem's shifts are by the clock, so an update's bare ones are too. */
  readonly isByClock?: boolean;
  readonly notation: Notation;
  readonly overrides: Overrides;
  readonly findings: Findings;
}

export function readVehicles(tables: readonly SortedTable[], context: VehicleContext): WrittenVehicle[] {
  const rows = tables.filter(({ kind }) => kind === 'vehicles').flatMap((table) => rowsOf(table, context));
  // "Van" on two rows, or with a count of 2, gives "Van 1" and "Van 2".
  const totals = new Map<string, number>();
  for (const { vehicle, count } of rows)
    totals.set(placeKey(vehicle.name), (totals.get(placeKey(vehicle.name)) ?? 0) + count);
  const taken = new Set(totals.keys());
  const numbered = (name: string): string => {
    let number = 1;
    while (taken.has(placeKey(`${name} ${number}`))) number++;
    taken.add(placeKey(`${name} ${number}`));
    return `${name} ${number}`;
  };
  return rows.flatMap(({ vehicle, count }) =>
    Array.from({ length: count }, () =>
      totals.get(placeKey(vehicle.name)) === 1 ? vehicle : { ...vehicle, name: numbered(vehicle.name) },
    ),
  );
}

export const vehicleSummary = ({ length }: readonly Vehicle[]): string[] =>
  length > 0 ? [say('import.read.vehicles', { count: length })] : [];

function rowsOf(table: SortedTable, context: VehicleContext): { vehicle: WrittenVehicle; count: number }[] {
  const { findings, notation } = context;
  const { sheet } = table.block;
  const names = columnFor(table, 'vehicles');
  const counts = columnFor(table, 'count');
  const capacity = columnFor(table, 'capacity');
  const body = bodyOf(table);
  const unused = freeColumns(table).filter(
    ({ holds, heading }) => holds !== 'nothing' && !isHarmless(heading.label),
  );
  if (unused.length > 0)
    findings.notices.push({
      message: say('import.passedOver', {
        where: sheetLocation(sheet),
        parts: listed(unused.map(describeColumn)),
      }),
    });
  if (!names)
    findings.notices.push({ message: saidAt(sheetLocation(sheet), say('import.guess.unnamedVehicles')) });
  if (capacity)
    findings.notices.push(
      ...roundingNotice(sheet, { rows: body, columns: [capacity.position] }, notation.markOf(sheet.file)),
    );

  const seen = new Set<string>();
  return body.flatMap((row) => {
    const name = names ? textAt(table, row, names) : say('import.role.vehicles');
    const filled = table.columns.filter((column) => textAt(table, row, column) !== '');
    const isTotal = headingOf(textAt(table, row, filled[0])).label === 'total';
    if (isTotal || (filled.length === 1 && /\s.*\s|:/.test(name))) {
      findings.passedOverRow(sheet, row);
      return [];
    }
    const refuse = (column: number, sentence: string, kind: string): [] => {
      findings.fault({ sheet, row, column }, sentence, kind, { mendable: false });
      return [];
    };
    const nameAt = names?.position ?? table.block.columns[0];
    if (name === '') return refuse(nameAt, say('import.fault.noVehicleName'), 'unnamed vehicle');
    if (names && !counts && seen.has(placeKey(name)))
      return refuse(nameAt, say('import.fault.vehicleTwice', { name: quoted(name) }), 'vehicle twice');
    seen.add(placeKey(name));
    const written = textAt(table, row, counts);
    const count = written === '' ? 1 : numberIn(written);
    if (counts && !(Number.isInteger(count) && count >= 0 && count <= MOST_IN_A_ROW))
      return refuse(
        counts.position,
        say('import.fault.vehicleCount', { text: quoted(written), most: MOST_IN_A_ROW }),
        'count',
      );
    return [{ vehicle: vehicleAt(table, row, name, context), count }];
  });
}

function vehicleAt(table: SortedTable, row: number, name: string, context: VehicleContext): WrittenVehicle {
  const { findings, notation, timeFormat, overrides } = context;
  const { sheet } = table.block;
  const mark = notation.markOf(sheet.file);
  const capacities = columnFor(table, 'capacity');
  const capacityUnit =
    capacities && (unitInCell(cellAt(sheet, row, capacities.position), mark) ?? unitOf(capacities));
  const doubtClock = (message: string): void => {
    if (
      overrides.timesOfDay === undefined &&
      !findings.notices.some(({ override }) => override === 'timesOfDay')
    )
      findings.notices.push({ message, override: 'timesOfDay' });
  };
  const valueOf = (field: 'capacity' | ShiftField): Entry | string | undefined => {
    const column = columnFor(table, field) ?? (field === 'capacity' ? undefined : columnFor(table, 'hours'));
    if (!column) return undefined;
    const heading = {
      ...column.heading,
      isTimeOfDay: [table.isByClock, context.isByClock, column.heading.isTimeOfDay].some(Boolean),
      holdsSpans: column.role === 'hours',
    };
    const cell = cellAt(sheet, row, column.position);
    let value = readVehicleCell(cell, field, { mark, timeFormat, heading, overrides });
    if (typeof value === 'number' && value >= 0) {
      const text = textAt(table, row, column);
      if (field === 'capacity' && capacityUnit)
        value = context.convertCapacity(value, capacityUnit, sheet, column);
      else if (field !== 'capacity' && /^\d\d?:\d\d/.test(text))
        doubtClock(
          say('import.guess.hoursAfterStart', {
            cell: cellLocation(sheet, row, column.position),
            text: quoted(text),
          }),
        );
    }
    if (typeof value !== 'object') return Number.isNaN(value) ? undefined : value;
    return withFaultsAsNotices(findings, () =>
      findings.badCell({ sheet, row, column: column.position }, value),
    );
  };
  const depot = textAt(table, row, columnFor(table, 'depot'));
  const driver = textAt(table, row, columnFor(table, 'driver'));
  const capacity = valueOf('capacity');
  const vehicle: Vehicle = {
    name,
    off: table.offRows.has(row),
    ...(depot && { depot }),
    ...(capacity !== undefined && typeof capacity !== 'string' && { capacity }),
    ...(driver && { driver }),
  };
  const withShifts = SHIFT_FIELDS.reduce((each, field) => {
    const value = valueOf(field);
    return value === undefined ? each : withShift(each, field, value);
  }, vehicle);
  const ends = columnFor(table, 'shiftEnd');
  const [start, end] = SHIFT_FIELDS.map((field) => textAt(table, row, columnFor(table, field)) || '0');
  const isBare = ends && !ends.heading.timeUnit && /^[\d.,]+$/.test(start + end);
  if (isBare && mayMeanClock(withShifts, timeFormat, context.times))
    doubtClock(say('import.guess.shortShift', { cell: cellLocation(sheet, row, ends.position), start, end }));
  return context.keepsUnits && capacityUnit ? { ...withShifts, capacityUnit } : withShifts;
}
