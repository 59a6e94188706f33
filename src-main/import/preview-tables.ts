/** Each table with what it was taken for, and each of a list's columns with its field. */
import { KIND_TABLE } from '@shared/import/kinds';
import { ROLES, type Role, type TableKind } from '@shared/import/overrides';
import type { PreviewTable } from '@shared/import/preview';
import { QUANTITY_FIELD } from '@shared/problem/fields';
import type { Imported } from './conclude';
import { cellAsWritten } from './layout/kinds/edited-sheet';
import { columnCalled, isTableOf, type SortedColumn, type SortedTable } from './layout/kinds/sorted-table';
import { titleAmong } from './layout/scope';
import { isRouteList, productLinesOf, type Table } from './layout/table';
import { textOf } from './sheets/sheet';

const SAMPLES = { shown: 3, rows: 40, characters: 40 };
const MOST_TABLES = 200;

export function previewTables({
  sheets,
  sorted,
  tables,
  details,
  coordinates = [],
  furtherSheets = [],
  problem,
  likelyTimes,
}: Imported): PreviewTable[] {
  const shown = sheets.flatMap((sheet, index): PreviewTable[] => {
    const own = sorted.filter(({ block }) => block.sheet === sheet);
    const described = own.flatMap((table): PreviewTable[] => {
      const read = tables.filter(({ block }) => isTableOf(table, block));
      const isBeside = [...details, ...coordinates].some(({ block }) => isTableOf(table, block));
      if (read.length === 0 && table.block.rows.length === 1 && own.length > 1) return [];
      const isUnused = problem !== null && read.length === 0 && !isBeside && !furtherSheets.includes(sheet);
      const likely = !table.kind && likelyTimes && isTableOf(table, likelyTimes.block) ? [likelyTimes] : read;
      const kind = isUnused && !table.isChosen ? 'skip' : kindOf(table, likely, isBeside);
      const { roles, needed } = KIND_TABLE[kind];
      const hasProductColumns = read.some((each) => productLinesOf(each).length > 0);
      return [
        {
          sheet: index,
          name: table.name,
          kind,
          isChosen: table.isChosen,
          fields: roles.map((role) => ({
            role,
            isNeeded:
              needed.includes(role) && !(hasProductColumns && (role === 'supply' || role === 'demand')),
          })),
          columns: table.columns.map((column) => ({
            position: column.position,
            heading: columnCalled(table, column),
            role: roles.length > 0 ? roleOf(column, kind, read) : null,
            samples: samplesOf(table, column),
          })),
        },
      ];
    });
    if (described.length > 0 || sheet.rows.length === 0) return described;
    return [
      {
        sheet: index,
        name: titleAmong(sheets, sheet),
        kind: 'skip',
        isChosen: false,
        fields: [],
        columns: [],
      },
    ];
  });
  return shown.slice(0, MOST_TABLES);
}

/** A table whose kind was left open is what the layout made of it. */
function kindOf(
  { kind, isChosen, isOfLegs }: SortedTable,
  read: readonly Table[],
  isBeside: boolean,
): TableKind {
  const [first] = read;
  if (isOfLegs) return 'legs';
  if (kind && (isChosen || !first)) return kind;
  if (!first) return isBeside ? 'places' : 'skip';
  if (first.kind === 'matrix') return 'table';
  if (isRouteList(first)) return 'routes';
  if (read.length > 1) return 'places';
  const hasProducts = first.columns.goods ?? first.productLines;
  if (first.columns.suppliers) return hasProducts ? 'stock' : 'suppliers';
  return hasProducts ? 'orders' : 'consumers';
}

function roleOf(
  { position, role: sorted, by }: SortedColumn,
  kind: TableKind,
  read: readonly Table[],
): Role | null {
  const { roles, side } = KIND_TABLE[kind];
  const asRead = ROLES.find((role) =>
    read.some(
      (table) =>
        table.kind === 'list' &&
        (Object.entries(table.columns).some(([key, line]) => key === role && line?.position === position) ||
          (side &&
            role === QUANTITY_FIELD[side] &&
            productLinesOf(table).some((line) => line.position === position))),
    ),
  );
  const role = sorted === 'quantity' && side ? QUANTITY_FIELD[side] : sorted;
  // A label that the layout did not use has lost to another column.
  const hasLost = read.length > 0 && by === 'label' && (role === 'supply' || role === 'demand');
  return (
    [role === 'hours' ? role : asRead, hasLost ? undefined : role].find(
      (each) => each && roles.includes(each),
    ) ?? null
  );
}

function samplesOf({ block, header, droppedRows }: SortedTable, { position }: SortedColumn): string[] {
  const texts = block.rows
    .slice(0, SAMPLES.rows)
    .filter((row) => row > (header ?? -1) && !droppedRows.has(row))
    .map((row) => textOf(cellAsWritten(block.sheet, row, position)).slice(0, SAMPLES.characters));
  return [...new Set(texts)].filter(Boolean).slice(0, SAMPLES.shown);
}
