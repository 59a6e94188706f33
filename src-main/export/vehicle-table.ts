/** Exports the list of vehicles. The importer reads the list back unchanged. */
import { depotFinder, fixedVehicleName } from '@shared/fleet/vehicles';
import { TABLE_LABELS } from '@shared/plan/workbook-labels';
import type { Entry } from '@shared/problem/entries';
import { FIELD_TABLE, SHIFT_FIELDS } from '@shared/problem/fields';
import { fixedName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { isSpareVehicle } from '@shared/problem/vehicles';
import { looksLikeTimeOfDay } from '@shared/values/read-clock';
import { formatTime } from '@shared/values/times';
import { clockColumn, type PlaceColumn } from './field-columns';
import { entryCell, timeCell, type NamedTable, type TableCell } from './table-cells';

/** A shift from 10:30 would be read back by the clock, so such a time after the start is written in words. */
function shiftCell({ settings }: Problem, entry: Entry | undefined): TableCell {
  const isLikeClock =
    typeof entry === 'number' &&
    settings.timeFormat === 'clock' &&
    looksLikeTimeOfDay(formatTime(entry, 'clock'));
  return isLikeClock ? formatTime(entry, 'words') : timeCell(entry);
}

export function vehicleTables(problem: Problem): NamedTable[] {
  const { vehicles = [] } = problem;
  const rows = [...vehicles.keys()].filter((index) => !isSpareVehicle(vehicles[index]));
  if (rows.length === 0) return [];
  const depotOf = depotFinder(problem);
  const depotName = (index: number): string | null => {
    const from = depotOf(vehicles[index]);
    return from === undefined ? (vehicles[index].depot ?? null) : fixedName(problem, 'suppliers', from);
  };
  const optional: PlaceColumn[] = [
    ...SHIFT_FIELDS.map((field) =>
      clockColumn(
        FIELD_TABLE[field].heading,
        vehicles.map(({ clocks }) => clocks?.[field]),
        (index) => shiftCell(problem, vehicles[index][field]),
      ),
    ),
    [FIELD_TABLE.driver.heading, (index) => vehicles[index].driver ?? null],
    [TABLE_LABELS.off, (index) => (vehicles[index].off ? TABLE_LABELS.yes : null)],
  ];
  const columns: PlaceColumn[] = [
    [TABLE_LABELS.vehicle, (index) => fixedVehicleName(problem, index)],
    [FIELD_TABLE.depot.heading, depotName],
    [FIELD_TABLE.capacity.heading, (index) => entryCell(vehicles[index].capacity)],
    ...optional.filter(([, at]) => rows.some((index) => at(index) !== null)),
  ];
  return [
    {
      name: TABLE_LABELS.vehicles,
      rows: [columns.map(([heading]) => heading), ...rows.map((index) => columns.map(([, at]) => at(index)))],
    },
  ];
}
