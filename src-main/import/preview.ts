/** An import as the user sees it before accepting it: the cells, coloured as they were understood. */
import { sequence } from '@shared/arrays';
import { rangeAddress } from '@shared/import/addresses';
import { groupFaults } from '@shared/import/fault-groups';
import type { Role } from '@shared/import/overrides';
import type { Preview, PreviewCell, PreviewSheet } from '@shared/import/preview';
import { totalQuantity } from '@shared/plan/wording';
import { denseNumbers } from '@shared/problem/cells';
import { isClockField, isLayer, isTimeField, sideOf, SIDES, type Side } from '@shared/problem/fields';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { showClock } from '@shared/values/clock-times';
import { COORDINATES } from '@shared/times/source-faults';
import { formatNumber } from '@shared/values/numbers';
import { showPlainTime } from '@shared/values/times';
import type { Imported } from './conclude';
import { cellsOfLine, detailOf, type Details } from './layout/details/detail-lines';
import { titleAmong } from './layout/scope';
import type { CoordinateColumns } from './layout/sources/coordinates';
import { fieldsIn, matrixSide, type Block, type Table } from './layout/table';
import { patchesOf, type Patch } from './reading/patches';
import { cellAt, isFilled, textOf, type Sheet } from './sheets/sheet';
import { cellAsWritten } from './layout/kinds/edited-sheet';
import { previewTables } from './preview-tables';
import { STATUS_ROLES } from '@shared/import/kinds';
import { bodyOf, type SortedTable } from './layout/kinds/sorted-table';

const SHOWN = { rows: 24, columns: 12, atEnd: 4, faults: 20, faultGroups: 100, sheets: 40 };

export function previewOf(imported: Imported): Preview {
  const { sheets, tables, problem, notation, faults, question, notices } = imported;
  const main = tables.at(0);
  const sheet = main?.sheet ?? sheets[0];
  return {
    tables: previewTables(imported),
    files: [...new Set(sheets.map(({ file }) => file))],
    sheets: sheets.map((each, index) => previewSheet(imported, each, index)),
    guessed: {
      sheet: sheets.indexOf(sheet),
      range: main ? rangeAddress(main.range) : null,
      rows: main?.kind === 'matrix' ? main.rowSide : null,
      encoding: sheet.text?.encoding ?? null,
      separator: sheet.text?.separator ?? null,
      decimal: notation?.markOf(sheet.file) ?? '.',
      timeFormat: notation?.timeFormat ?? 'plain',
      takesSpeed:
        Boolean(imported.coordinates?.length) ||
        tables.some((table) => table.measure === 'distance' || fieldsIn(table).includes('distance')),
      hasReadyOrDue: tables.flatMap(patchesOf).some(({ field }) => isClockField(field)),
    },
    totals: problem && !denseNumbers(problem, 'supply', 0)?.includes(Infinity) ? totalsOf(problem) : null,
    faults: groupFaults(faults).slice(0, SHOWN.faultGroups),
    faultCount: faults.length,
    question,
    notices,
    canImport: problem !== null,
  };
}

function totalsOf(problem: Problem): Preview['totals'] {
  const total = (side: Side): number => (hasSeveralProducts(problem) ? 0 : totalQuantity(problem, side, 0));
  return {
    suppliers: problem.suppliers.length,
    consumers: problem.consumers.length,
    routes: problem.values.time?.reduce((count, time) => count + Number(time >= 0), 0) ?? 0,
    products: problem.products.length,
    vehicles: problem.vehicles?.length ?? 0,
    supply: total('suppliers'),
    demand: total('consumers'),
  };
}

/** Cells that share a role: each of `rows` crossed with each of `columns`. */
interface Area {
  readonly role: Role;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  readonly patch?: Patch;
  /** Whether the area is a column or a row. Set where the shape might not tell, as with a single cell. */
  readonly inColumns?: boolean;
}

function areasOf(table: Table): Area[] {
  const values = patchesOf(table).map((patch): Area => ({
    role: patch.field,
    rows: patch.rows,
    columns: patch.columns,
    patch,
    inColumns:
      table.kind === 'matrix' && !isLayer(patch.field)
        ? matrixSide(table, sideOf(patch.field)) === table.down
        : undefined,
  }));
  const names = SIDES.flatMap((side): Area[] => {
    if (table.kind === 'list')
      return table.columns[side]
        ? [{ role: side, rows: table.rows, columns: [table.columns[side].position] }]
        : [];
    const ofSide = matrixSide(table, side);
    if (!ofSide.about.name) return [];
    const line = [ofSide.about.name.position];
    return [
      ofSide === table.down
        ? { role: side, rows: ofSide.places, columns: line, inColumns: true }
        : { role: side, rows: line, columns: ofSide.places, inColumns: false },
    ];
  });
  const column = table.kind === 'list' && table.columns.goods;
  const products: Area[] = column ? [{ role: 'goods', rows: table.rows, columns: [column.position] }] : [];
  return [...values, ...names, ...products];
}

const detailAreas = (details: Details): Area[] =>
  details.lines.map((line) => ({
    role: detailOf(line),
    ...cellsOfLine(details, line),
    inColumns: details.inColumns,
  }));

const coordinateAreas = (found: CoordinateColumns): Area[] =>
  COORDINATES.map((role) => ({ role, rows: found.rows, columns: [found[role]], inColumns: true }));

/** The columns that no table of the layout holds: a vehicle's, a place's id, and the states. */
const sortedAreas = (table: SortedTable): Area[] =>
  table.columns.flatMap(({ role, position }) => {
    const isApart = table.kind === 'vehicles' || role === 'id' || STATUS_ROLES.some((each) => each === role);
    return role && role !== 'skip' && isApart
      ? { role, rows: bodyOf(table), columns: [position], inColumns: true }
      : [];
  });

function previewSheet(
  { sheets, sorted, tables, details, coordinates = [], furtherSheets = [], faults, notation }: Imported,
  sheet: Sheet,
  index: number,
): PreviewSheet {
  const ownTables = tables.filter((table) => table.sheet === sheet);
  const isHere = ({ block }: { block: Block }): boolean => block.sheet === sheet;
  const extraAreas = [
    ...details.filter(isHere).flatMap(detailAreas),
    ...coordinates.filter(isHere).flatMap(coordinateAreas),
    ...sorted.filter(isHere).flatMap(sortedAreas),
  ];
  const faulty = faults.filter(({ at }) => at?.sheet === index);
  const faultAt = new Map(
    [...faulty].reverse().map(({ at, message }) => [`${at?.row} ${at?.column}`, message]),
  );
  const shown = (
    length: number,
    most: number,
    first: 'top' | 'left',
    last: 'bottom' | 'right',
    axis: 'row' | 'column',
  ): number[] => {
    if (index >= SHOWN.sheets && ownTables.length === 0) return [];
    const edges = ownTables.flatMap(({ range }) => [
      ...sequence(range[first], range[first] + most / 2),
      ...sequence(range[last] - SHOWN.atEnd + 1, range[last]),
    ]);
    const atDetails = extraAreas
      .filter(({ inColumns }) => inColumns === (axis === 'column'))
      .map((area) => area[`${axis}s`][0]);
    const atFaults = faulty.slice(0, SHOWN.faults).map(({ at }) => at?.[axis] ?? 0);
    return [...new Set([...sequence(0, most - 1), ...edges, ...atDetails, ...atFaults])]
      .filter((line) => line >= 0 && line < length)
      .sort((a, b) => a - b);
  };
  const height = filledHeight(sheet);
  const rows = shown(height, SHOWN.rows, 'top', 'bottom', 'row');
  const columns = shown(sheet.width, SHOWN.columns, 'left', 'right', 'column');
  const rowSet = new Set(rows);
  const columnSet = new Set(columns);
  const areas = [...ownTables.flatMap(areasOf), ...extraAreas].map((area) => ({
    role: area.role,
    field: area.patch?.field,
    isRow:
      area.inColumns === undefined
        ? area.rows.length === 1 && ownTables[0].kind === 'matrix' && area.role !== 'time'
        : !area.inColumns,
    isColumn: area.inColumns ?? (area.columns.length === 1 || area.role === 'time'),
    rows: new Set(area.rows.filter((row) => rowSet.has(row))),
    columns: new Set(area.columns.filter((column) => columnSet.has(column))),
    read: area.patch && notation?.readerFor(area.patch),
    readClock: area.patch && notation?.clockReaderFor(area.patch),
  }));

  const describe = (row: number, column: number): PreviewCell => {
    const cell = cellAt(sheet, row, column);
    const text = textOf(cellAsWritten(sheet, row, column)).slice(0, 200);
    const area = areas.find((each) => each.rows.has(row) && each.columns.has(column));
    const fault = faultAt.get(`${row} ${column}`);
    const value = area?.readClock?.(cell) ?? area?.read?.(cell);
    if (area && typeof value === 'string')
      return {
        text,
        role: area.role,
        fault,
        readAs: showClock(value) === text ? undefined : showClock(value),
      };
    if (typeof value !== 'number' || !area?.field || !notation)
      return {
        text,
        role: area?.role ?? null,
        fault,
        ...(cell !== cellAsWritten(sheet, row, column) && typeof cell === 'string' && { readAs: cell }),
      };
    const number = isTimeField(area.field) ? showPlainTime(value, notation.timeFormat) : formatNumber(value);
    if (!Number.isFinite(value))
      return { text, role: area.role, fault, ...(area.field === 'time' && { isNoRoute: true }) };
    return { text, role: area.role, fault, readAs: number === text ? undefined : number };
  };
  const roleOf = (found?: { role: Role }): Role | null => found?.role ?? null;
  return {
    name: titleAmong(sheets, sheet),
    used: ownTables.length + extraAreas.length > 0 || furtherSheets.includes(sheet),
    rows: rows.map((position) => ({
      position,
      role: roleOf(areas.find((area) => area.isRow && area.rows.has(position))),
    })),
    columns: columns.map((position) => ({
      position,
      role: roleOf(areas.find((area) => area.isColumn && area.columns.has(position))),
    })),
    cells: rows.map((row) => columns.map((column) => describe(row, column))),
  };
}

function filledHeight(sheet: Sheet): number {
  const { rows } = sheet;
  if (isFilled(sheet, rows.length - 1)) return rows.length;
  return (
    (rows
      .present()
      .filter((row) => isFilled(sheet, row))
      .at(-1) ?? -1) + 1
  );
}
