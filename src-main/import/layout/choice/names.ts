/** How tables relate to each other, going by the names in them. */
import { sampleOf } from '@shared/arrays';
import type { Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { placeKey } from '../../sheets/place-key';
import { cellOfPlace, lineOf, placesOf, type Table } from '../table';

const SAMPLED_ROWS = 50_000;

/** The key of each name, with the first row or column that has it. */
export type NamePositions = ReadonlyMap<string, number>;

const NO_NAMES: NamePositions = new Map();
/**
 * A cache, keyed by a table's array of places and then by its line of names, because transposed and trimmed copies
 * of the table share both.
 */
const cache = new WeakMap<readonly number[], Map<number, NamePositions>>();

export function namesIn(table: Table, side: Side): NamePositions {
  const places = placesOf(table, side);
  const line = lineOf(table, side, 'name');
  if (!line) return NO_NAMES;
  const byLine = cache.get(places) ?? new Map<number, NamePositions>();
  cache.set(places, byLine);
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

/** How many of the names on `side` of `table` are also in `other`, on the side `theirs`. */
export function sharedNames(table: Table, other: Table, side: Side, theirs = side): number {
  const [fewer, more] = [namesIn(table, side), namesIn(other, theirs)].sort((a, b) => a.size - b.size);
  let shared = 0;
  for (const name of fewer.keys()) shared += Number(more.has(name));
  return shared;
}

/**
 * The side to which a matrix's rows, or a list's presumed suppliers, belong, going by the names in the other
 * tables. Null if no name is shared.
 */
export function sideByNames(table: Table, others: readonly Table[]): Side | null {
  const upright = table.kind === 'matrix' ? { ...table, rowSide: 'suppliers' as const } : table;
  const matchesAs = (side: Side): number =>
    others.reduce(
      (sum, other) =>
        sum +
        sharedNames(upright, other, 'suppliers', side) +
        sharedNames(upright, other, 'consumers', otherSide(side)),
      0,
    );
  const straight = matchesAs('suppliers');
  const turned = matchesAs('consumers');
  if (straight + turned === 0) return null;
  return turned > straight ? 'consumers' : 'suppliers';
}
