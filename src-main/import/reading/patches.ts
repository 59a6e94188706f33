/** Cuts a table into patches, each holding the cells of one field, so that matrices and lists are read alike. */
import { FIELDS, isProductField, SIDES, type Field } from '@shared/problem/fields';
import type { Wanted } from '@shared/values/cell-values';
import type { Heading } from '../layout/headings';
import {
  fieldLines,
  matrixSide,
  type ProductLine,
  type ProductTitle,
  type Line,
  type Table,
} from '../layout/table';
import { cellAt, cellLocation, type Cell } from '../sheets/sheet';

/** The cells of one field in one table: each of `rows` crossed with each of `columns`. */
export interface Patch {
  readonly table: Table;
  readonly field: Field;
  readonly heading: Heading;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
  /** The product that the cells belong to, unless a column of the table names each row's product. */
  readonly product?: ProductTitle;
}

export function patchesOf(table: Table): Patch[] {
  const patch = (
    field: Field,
    { heading }: { heading: Heading },
    rows: readonly number[],
    columns: readonly number[],
    product = table.product,
  ): Patch => ({
    table,
    field,
    heading,
    rows,
    columns,
    ...(product && isProductField(field) && { product }),
  });
  const linesFor = (
    field: Field,
    line: Line,
    productLines?: readonly ProductLine[],
  ): readonly (Line & Partial<ProductLine>)[] =>
    productLines && isProductField(field) ? productLines : [line];
  if (table.kind === 'list') {
    return FIELDS.flatMap((field) => {
      const own = table.columns[field];
      return (own ? linesFor(field, own, table.productLines) : []).map((line) =>
        patch(field, line, table.rows, [line.position], line.product),
      );
    });
  }
  const { layer, down, across } = table;
  const ofPlaces = SIDES.flatMap((side) => {
    const ofSide = matrixSide(table, side);
    return fieldLines(table, side).flatMap(({ field, line: own }) =>
      linesFor(field, own, ofSide.productLines).map((line) =>
        ofSide === down
          ? patch(field, line, ofSide.places, [line.position], line.product)
          : patch(field, line, [line.position], ofSide.places, line.product),
      ),
    );
  });
  return layer === null ? ofPlaces : [patch(layer, table, down.places, across.places), ...ofPlaces];
}

/** What the cells hold: the field's own values, or the distances or costs that stand in for times. */
export const wantedIn = ({ field, table }: Patch): Wanted => (field === 'time' && table.measure) || field;

export interface FoundCell {
  readonly cell: Cell;
  readonly where: string;
}

export function firstCell(
  patches: readonly Patch[],
  matches: (cell: Cell) => boolean,
): FoundCell | undefined {
  for (const { table, rows, columns } of patches) {
    for (const row of rows) {
      const column = columns.find((at) => matches(cellAt(table.sheet, row, at)));
      if (column !== undefined)
        return { cell: cellAt(table.sheet, row, column), where: cellLocation(table.sheet, row, column) };
    }
  }
  return undefined;
}
