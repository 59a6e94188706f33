/** Reads the dispatcher's own tours against an open problem: `vehicle[,trip],to[,goods][,quantity]`, in order. */
import { Refusal } from '@shared/errors';
import type { CurrentSchedule, CurrentVehicle } from '@shared/import/current-schedule';
import { ImportRefusal } from '@shared/import/fault-groups';
import type { Overrides } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { decimalMarksOf } from '../reading/decimal-marks';
import { Findings } from '../reading/findings';
import type { Sheets } from '../sheets/read-sheets';
import { rowLocation, saidAt, sheetLocation } from '../sheets/sheet';
import { ColumnChoice } from './choose-columns';
import { columnsIn, exportedColumns, type StopColumns } from './columns';
import { findList, textIn, type StopList } from './find-list';
import { formTrips } from './form-trips';
import { vehiclesOfDocument, type SavedSource } from './from-document';
import { Known } from './known';
import { loadTrips } from './load-trips';
import { RowReader } from './read-rows';

export type { SavedSource };

/** Throws a `Refusal` for a file that holds no such list, and an `ImportRefusal` for faults in its cells. */
export function readCurrentSchedule(
  source: Sheets | SavedSource,
  problem: Problem,
  overrides: Overrides = {},
  usualMark?: DecimalMark,
): CurrentSchedule {
  const known = new Known(problem);
  if ('saved' in source) {
    const vehicles = vehiclesOfDocument(source, known);
    return { vehicles, notices: [], isExported: true, hasTours: hasTours(vehicles) };
  }
  const findings = new Findings(source.sheets);
  findings.notices.push(...source.notices);
  const list = findList(source.sheets, known, overrides);
  const all = columnsIn(list, overrides);
  const columns = exportedColumns(all, known) ?? new ColumnChoice(list, known, findings, all).choose();
  const mark = decimalMarkIn(list, columns, findings, overrides.decimal, usualMark);
  const calls = new RowReader(list, columns, known, findings, mark).read();
  if (findings.faults.length > 0) throw new ImportRefusal(findings.faults, findings.allNotices());
  const { vehicles, remarks } = loadTrips(problem, formTrips(calls));
  const where = sheetLocation(list.sheet);
  if (vehicles.length === 0) throw new Refusal(saidAt(where, say('current.noStops')));
  const hidden = list.body
    .filter((row) => list.sheet.hidden?.rows.includes(row))
    .map((row) => rowLocation(row));
  const messages = [
    ...(hidden.length > 0
      ? [say('import.hiddenLines', { sheet: where, lines: listed(hidden), count: hidden.length })]
      : []),
    ...remarks.map((remark) => saidAt(where, remark)),
  ];
  return {
    vehicles,
    notices: [...findings.allNotices(), ...messages.map((message) => ({ message }))],
    isExported: columns.exported !== undefined,
    hasTours: hasTours(vehicles),
  };
}

const hasTours = (vehicles: readonly CurrentVehicle[]): boolean =>
  vehicles.some(({ trips }) => trips.some(({ stops }) => stops.length > 1));

function decimalMarkIn(
  { sheet, body }: StopList,
  { quantities, exported }: StopColumns,
  findings: Findings,
  chosen?: DecimalMark,
  usual?: DecimalMark,
): DecimalMark {
  const columns = [...quantities.map(({ position }) => position), ...(exported?.times ?? [])];
  const cells = { table: { sheet }, heading: { mentions: [] }, rows: body, columns };
  // An export writes 1.125 with no thousands marks. A spreadsheet may have added some since, but only commas are in doubt.
  const hasComma = body.some((row) => columns.some((column) => textIn(sheet, row, column).includes(',')));
  const ofExport = hasComma && sheet.text?.separator !== 'comma' ? ',' : '.';
  const { byFile, notices } = decimalMarksOf([cells], chosen, exported ? ofExport : usual);
  if (!exported || hasComma) findings.notices.push(...notices);
  return byFile.get(sheet.file) ?? '.';
}
