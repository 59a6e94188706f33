/** How tables relate to each other, going by the names in them. */
import { sampleOf } from '@shared/arrays';
import { SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { placeKey } from '../../sheets/place-key';
import { cellOfPlace, lineOf, placesOf, type Table } from '../table';

const SAMPLED_ROWS = 50_000;

/** For each name, the first row or column that has it. */
export type Names = ReadonlyMap<string, number>;

const NO_NAMES: Names = new Map();
/** By a table's places and then its line of names, which its turned and trimmed copies share. */
const known = new WeakMap<readonly number[], Map<number, Names>>();

export function namesIn(table: Table, side: Side): Names {
  const places = placesOf(table, side);
  const line = lineOf(table, side, 'name');
  if (!line) return NO_NAMES;
  const byLine = known.get(places) ?? new Map<number, Names>();
  known.set(places, byLine);
  const found = byLine.get(line.position);
  if (found) return found;
  const names = new Map<string, number>();
  const seen = new Set<unknown>(['']);
  for (const place of sampleOf(places, SAMPLED_ROWS)) {
    const cell = cellOfPlace(table, side, place, line);
    if (seen.has(cell)) continue;
    seen.add(cell);
    if (!names.has(placeKey(cell))) names.set(placeKey(cell), place);
  }
  byLine.set(line.position, names);
  return names;
}

/** How many of the table's names on one side the other has, on that side or on `theirs`. */
export function sharedNames(table: Table, other: Table, side: Side, theirs = side): number {
  const [fewer, more] = [namesIn(table, side), namesIn(other, theirs)].sort((a, b) => a.size - b.size);
  let shared = 0;
  for (const name of fewer.keys()) shared += Number(more.has(name));
  return shared;
}

/** The side that the table's first names (a matrix's rows) are on. Null if the others have none of its names. */
export function sideByNames(table: Table, others: readonly Table[]): Side | null {
  const upright = table.kind === 'matrix' ? { ...table, rowSide: 'suppliers' as const } : table;
  const [straight, turned] = SIDES.map((side) =>
    others.reduce(
      (sum, other) =>
        sum +
        sharedNames(upright, other, 'suppliers', side) +
        sharedNames(upright, other, 'consumers', otherSide(side)),
      0,
    ),
  );
  if (straight + turned === 0) return null;
  return turned > straight ? 'consumers' : 'suppliers';
}
