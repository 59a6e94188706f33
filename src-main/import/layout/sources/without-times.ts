/**
 * Layouts for files that have no table of times from suppliers to consumers, but have legs, coordinates or only
 * names.
 */
import { SIDES, type Side } from '@shared/problem/fields';
import type { Candidate } from '../candidates';
import { closeToBest, rankLayouts } from '../choice/contest';
import type { Layout } from '../choice/layout';
import { namesIn } from '../choice/names';
import type { Scope } from '../scope';
import { standInFor } from '../stand-in';
import { isRouteList, lineOf, type Block, type Table } from '../table';
import { listsWithoutQuantities, type CoordinateColumns } from './coordinates';

/** The best layouts for the given places. Each layout's `main` is a stand-in, which is not among its tables. */
export function layoutsAround(
  names: Record<Side, readonly string[]>,
  candidates: readonly Candidate[],
  scope: Scope,
): Layout[] {
  return closeToBest(rankLayouts(candidates, scope, standInFor(names))).map((layout) => ({
    ...layout,
    tables: layout.tables.slice(1),
  }));
}

/** Presents a list of names alone as if it had coordinates, so that `listsWithoutQuantities` can read it. */
const withNoColumns = (block: Block): CoordinateColumns => ({
  block,
  header: block.rows[0],
  rows: block.rows.slice(1),
  latitude: NaN,
  longitude: NaN,
  isEastFirst: false,
});

/**
 * The names for a side that has none yet. Beside "Depot, Water, Flour", a single list "Village, Water, Flour" of
 * different places can only be the other side.
 */
function otherSideIn(candidates: readonly Candidate[], known: readonly string[]): string[] {
  const [list, another] = candidates
    .flatMap(({ interpretations }) => interpretations[0] ?? [])
    .filter((table) => table.kind === 'list' && table.sideUnknown && table.productLines);
  const names = list && !another && known.length > 0 ? namesIn(list, 'suppliers') : new Map<string, number>();
  return known.some((name) => names.has(name)) ? [] : [...names.keys()];
}

export function layoutsByCoordinates(
  candidates: readonly Candidate[],
  coordinates: readonly CoordinateColumns[],
  scope: Scope,
): Layout[] {
  const isOfPlaces = (table: Table): boolean =>
    table.kind === 'list' ? !isRouteList(table) : table.down.places.length === 0;
  const unlocated = candidates.filter(
    ({ block }) =>
      scope.overrides.byMap && block.columns.length <= 2 && !coordinates.some((each) => each.block === block),
  );
  const bare = [...coordinates, ...unlocated.map(({ block }) => withNoColumns(block))].flatMap(
    listsWithoutQuantities,
  );
  const isUnsure = (table: Table): boolean =>
    table.kind === 'list' && Boolean(table.sideUnknown) && bare.some(({ block }) => block === table.block);
  const ofPlaces = candidates.map((candidate) => ({
    ...candidate,
    interpretations: candidate.interpretations.filter(
      (interpretation) => interpretation.every(isOfPlaces) && !interpretation.some(isUnsure),
    ),
  }));
  const sided = [...ofPlaces.flatMap(({ interpretations }) => interpretations[0] ?? []), ...bare].filter(
    (table) => table.kind === 'matrix' || !table.sideUnknown,
  );
  const named = SIDES.map((side) => [...new Set(sided.flatMap((table) => [...namesIn(table, side).keys()]))]);
  const [suppliers, consumers] = named.map((own) =>
    own.length > 0 ? own : otherSideIn(ofPlaces, named.flat()),
  );
  if (suppliers.length === 0 || consumers.length === 0) return [];
  return layoutsAround({ suppliers, consumers }, ofPlaces, scope).map((layout) => {
    const isLacking = (list: Table): boolean =>
      SIDES.some(
        (side) => lineOf(list, side, 'name') && !layout.tables.some((table) => lineOf(table, side, 'name')),
      );
    return { ...layout, tables: [...layout.tables, ...bare.filter(isLacking)] };
  });
}

/**
 * Whether the supposed times are really a list of places, whose further numbers were read as times to a consumer.
 * The block must have coordinates, unless `coordinates` is null.
 */
export const isOnlyAList = ({ main }: Layout, coordinates: readonly CoordinateColumns[] | null): boolean =>
  main.kind === 'matrix' &&
  main.subject === null &&
  Boolean(main.mayBeList) &&
  (coordinates?.some(({ block }) => block === main.block) ?? true);
