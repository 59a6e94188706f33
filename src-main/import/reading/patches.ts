import { FIELDS, QUANTITY_FIELD, SIDES, TIME_FIELD, type Field } from '@shared/problem/problem';
import type { Heading } from '../layout/headings';
import { bandOf, type Table } from '../layout/table';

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
    const band = bandOf(table, side);
    for (const [field, line] of [
      [QUANTITY_FIELD[side], band.about.quantity],
      [TIME_FIELD[side], band.about.time],
    ] as const) {
      if (!line) continue;
      const [rows, columns] = band === down ? [band.places, [line.position]] : [[line.position], band.places];
      patches.push({ table, field, heading: line.heading, rows, columns });
    }
  }
  return patches;
}
