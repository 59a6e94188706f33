/** The third stage: from the chosen tables to a problem, with its faults marked in it. */
import type { Overrides } from '@shared/import/overrides';
import { findFaults } from '@shared/problem/faults';
import { DEFAULT_SETTINGS, isSide, type Problem } from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { headingOf } from '../layout/headings';
import { isRouteList, type Table } from '../layout/table';
import type { Sheet } from '../sheets/sheet';
import { reportMissingQuantities, reportUnreadableTable } from './causes';
import type { Findings } from './findings';
import { gatherPlaces } from './gather-places';
import { Notation } from './notation';
import { hiddenLineNotices, lookalikeNotices, priorityNotices, routeNotices } from './notices';
import { patchesOf } from './patches';
import { settleUnlimitedSupplies } from './unlimited';
import { Places, type Positions } from './places';
import { wrongTotals } from './stated-totals';
import { Values } from './values';

export interface NotatedProblem {
  readonly problem: Problem;
  readonly notation: Notation;
}

export function readProblem(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  overrides: Overrides,
  findings: Findings,
  usualMark?: DecimalMark,
): NotatedProblem {
  const places = new Places(findings);
  const { problem, notation, values, positions } = readTables(
    sheets,
    tables,
    places,
    overrides,
    findings,
    usualMark,
  );
  findings.notices.push(...settleUnlimitedSupplies(problem));
  reportMissingQuantities(problem, tables, places, values, findings);
  reportUnreadableTable(problem, tables[0], findings);
  // What is left are faults of the whole, such as commitments that cannot be kept.
  for (const { cell, message, remedy } of findings.faults.length > 0 ? [] : findFaults(problem)) {
    // The start is given after the import.
    if (remedy) continue;
    const spot =
      cell && !isSide(cell.field)
        ? (values.spotOf(cell.field, cell.index) ?? values.spotOf('time', cell.index))
        : undefined;
    if (cell && spot) findings.fault(spot, message, cell.field);
    else findings.add({ message, mendable: true });
  }
  findings.notices.push(
    ...wrongTotals(problem, tables, positions, notation),
    ...routeNotices(problem),
    ...(tables.some(isRouteList) ? lookalikeNotices(problem) : []),
  );
  return { problem, notation };
}

export function readTables(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  places: Places,
  overrides: Overrides,
  findings: Findings,
  usualMark?: DecimalMark,
): NotatedProblem & { values: Values; positions: Positions[] } {
  for (const table of tables) {
    table.faults.forEach((fault) => findings.add(fault));
    findings.notices.push(
      ...table.notices,
      ...hiddenLineNotices(table),
      ...patchesOf(table).flatMap(priorityNotices),
    );
  }
  const positions = tables.map((table) => gatherPlaces(table, places, findings));
  places.refuseTooMany();
  const notation = new Notation(tables.flatMap(patchesOf), overrides, usualMark);
  findings.notices.push(...notation.notices);
  const problem: Problem = { settings: DEFAULT_SETTINGS, ...places.lists, values: {}, bad: {} };
  const values = new Values(problem, sheets, notation, findings);
  tables.forEach((table, k) => patchesOf(table).forEach((patch) => values.read(patch, positions[k])));
  values.finish();
  const title =
    tables
      .at(0)
      ?.captions.filter((caption) => !headingOf(caption).label)
      .at(-1) ?? '';
  problem.settings = {
    ...DEFAULT_SETTINGS,
    title,
    measure: notation.measure,
    timeFormat: notation.timeFormat,
    quantityUnit: notation.quantityUnit,
  };
  return { problem, notation, values, positions };
}
