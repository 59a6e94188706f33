/** How tables relate to each other, going by the names in them. */
import { sampleOf } from '@shared/arrays';
import { nameKey, otherSide, SIDES, type Side } from '@shared/problem/problem';
import { cellAt, textOf } from '../sheets/sheet';
import { bandOf, crossing, type Table } from './table';

const SAMPLED_ROWS = 50_000;

function namesIn(table: Table, side: Side): string[] {
  const key = (row: number, column: number): string => nameKey(textOf(cellAt(table.sheet, row, column)));
  if (table.kind === 'list') {
    const column = table.columns[side];
    return column ? sampleOf(table.rows, SAMPLED_ROWS).map((row) => key(row, column.position)) : [];
  }
  const { places, about } = bandOf(table, side);
  const { name } = about;
  return name ? places.map((place) => key(...crossing(table, side, place, name.position))) : [];
}

/** How many of the table's names on one side the others have, on that side or on `theirs`. */
export function sharedNames(table: Table, others: readonly Table[], side: Side, theirs = side): number {
  const known = new Set(others.flatMap((other) => namesIn(other, theirs)));
  return namesIn(table, side).filter((name) => name !== '' && known.has(name)).length;
}

/** The side that the table's first names (a matrix's rows) are on. Null if the others have none of its names. */
export function sideByNames(table: Table, others: readonly Table[]): Side | null {
  const upright = table.kind === 'matrix' ? { ...table, rowSide: 'suppliers' as const } : table;
  const [straight, turned] = SIDES.map(
    (side) =>
      sharedNames(upright, others, 'suppliers', side) +
      sharedNames(upright, others, 'consumers', otherSide(side)),
  );
  if (straight + turned === 0) return null;
  return turned > straight ? 'consumers' : 'suppliers';
}
