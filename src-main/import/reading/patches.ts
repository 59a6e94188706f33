import { FIELDS, SIDES, type Field } from '@shared/problem/problem';
import type { Wanted } from '@shared/values/cell-values';
import type { Heading } from '../layout/headings';
import { fieldLines, matrixSide, type Table } from '../layout/table';
import { cellLocation, type Cell } from '../sheets/sheet';

/** A rectangle's worth of one field's cells: every one of `rows` with every one of `columns`. */
export interface Patch {
  readonly table: Table;
  readonly field: Field;
  readonly heading: Heading;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

export function patchesOf(table: Table): Patch[] {
  if (table.kind === 'list') {
    return FIELDS.flatMap((field) => {
      const line = table.columns[field];
      return line
        ? [{ table, field, heading: line.heading, rows: table.rows, columns: [line.position] }]
        : [];
    });
  }
  const { layer, heading, down, across } = table;
  const patches: Patch[] =
    layer === null ? [] : [{ table, field: layer, heading, rows: down.places, columns: across.places }];
  for (const side of SIDES) {
    const ofSide = matrixSide(table, side);
    for (const { field, line } of fieldLines(table, side)) {
      const [rows, columns] =
        ofSide === down ? [ofSide.places, [line.position]] : [[line.position], ofSide.places];
      patches.push({ table, field, heading: line.heading, rows, columns });
    }
  }
  return patches;
}

/** What the cells hold: the field's own values, or the distances or costs that stand in for times. */
export const wantedIn = ({ field, table }: Patch): Wanted => (field === 'time' && table.measure) || field;

export interface Sighting {
  readonly cell: Cell;
  readonly where: string;
}

export function firstCell(patches: readonly Patch[], matches: (cell: Cell) => boolean): Sighting | undefined {
  for (const { table, rows, columns } of patches) {
    for (const row of rows) {
      const cells = table.sheet.rows[row] ?? [];
      const column = columns.find((at) => matches(cells[at] ?? ''));
      if (column !== undefined) return { cell: cells[column], where: cellLocation(table.sheet, row, column) };
    }
  }
  return undefined;
}
