/** The third stage: from the chosen tables to a problem, with its faults marked in it. */
import type { Overrides } from '@shared/import/overrides';
import { findFaults } from '@shared/problem/faults';
import {
  DEFAULT_SETTINGS,
  isSide,
  PLACE_NOUN,
  QUANTITY_FIELD,
  SIDES,
  valueAt,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import type { DecimalMark } from '@shared/values/numbers';
import { listed, quoted } from '@shared/values/words';
import { headingOf } from '../layout/headings';
import { isRouteList, type Table } from '../layout/table';
import { sheetLocation, type Sheet } from '../sheets/sheet';
import type { Findings } from './findings';
import { Notation } from './notation';
import { hiddenLineNotices, lookalikeNotices, routeNotices } from './notices';
import { patchesOf } from './patches';
import { Places } from './places';
import { settleUnlimitedSupplies } from './unlimited';
import { Values } from './values';

export interface Read {
  readonly problem: Problem;
  readonly notation: Notation;
}

export function readProblem(
  sheets: readonly Sheet[],
  tables: readonly Table[],
  overrides: Overrides,
  findings: Findings,
  usualMark?: DecimalMark,
): Read {
  const places = new Places(findings);
  const { problem, notation, values } = readTables(sheets, tables, places, overrides, findings, usualMark);
  for (const side of SIDES) reportMissingQuantities(problem, side, tables, places, values, findings);
  // What is left are faults of the whole, such as commitments that cannot be kept.
  for (const { cell, message } of findings.faultCount > 0 ? [] : findFaults(problem)) {
    const spot =
      cell && !isSide(cell.field)
        ? (values.spotOf(cell.field, cell.index) ?? values.spotOf('time', cell.index))
        : undefined;
    if (spot) findings.fault(spot, message);
    else findings.add({ message, mendable: true });
  }
  findings.notices.push(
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
): Read & { values: Values } {
  for (const table of tables) {
    table.faults.forEach((fault) => findings.add(fault));
    findings.notices.push(...table.notices, ...hiddenLineNotices(table));
  }
  const positions = tables.map((table) => places.gather(table));
  const notation = new Notation(tables.flatMap(patchesOf), overrides, usualMark);
  findings.notices.push(...notation.notices);
  const problem: Problem = { settings: DEFAULT_SETTINGS, ...places.lists, values: {}, bad: {} };
  const values = new Values(problem, sheets, notation, findings);
  tables.forEach((table, k) => patchesOf(table).forEach((patch) => values.read(patch, positions[k])));
  values.finish();
  findings.notices.push(...settleUnlimitedSupplies(problem));
  const title = tables[0].captions.filter((caption) => !headingOf(caption).label).at(-1) ?? '';
  problem.settings = {
    ...DEFAULT_SETTINGS,
    title,
    timeFormat: notation.timeFormat,
    quantityUnit: notation.quantityUnit,
  };
  return { problem, notation, values };
}

function reportMissingQuantities(
  problem: Problem,
  side: Side,
  tables: readonly Table[],
  places: Places,
  values: Values,
  findings: Findings,
): void {
  const field = QUANTITY_FIELD[side];
  const missing = [...problem[side].keys()].filter(
    (index) =>
      Number.isNaN(valueAt(problem, field, index)) &&
      !problem.bad[field]?.has(index) &&
      !problem[side][index].off,
  );
  if (missing.length === 0) return;
  const sources = tables.filter((table) => patchesOf(table).some((patch) => patch.field === field));
  if (sources.length === 0) {
    const message = `${sheetLocation(tables[0].sheet)}: no ${field} was found. Add a row or column labelled "${field}", or a list of ${side}.`;
    findings.add({ message, override: 'roles', mendable: true });
    return;
  }
  for (const index of missing) {
    const name = quoted(problem[side][index].name);
    const emptyCell = values.spotOf(field, index);
    if (emptyCell)
      findings.fault(emptyCell, `the ${field} of ${name} is empty; expected a quantity, or 0 for none.`);
    else {
      const lists = listed([...new Set(sources.map(({ sheet }) => sheetLocation(sheet)))]);
      findings.fault(
        places.spots[side][index],
        `${name} is an unknown ${PLACE_NOUN[side]}; expected one of those in ${lists}.`,
      );
    }
  }
}
