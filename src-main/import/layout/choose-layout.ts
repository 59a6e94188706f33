/**
 * The import's second stage, which decides which cells hold the problem. It follows three rules.
 *
 * 1. Try every possibility. Each block is given all its interpretations (candidates.ts), whole layouts are
 *    put together from them (choice/contest.ts), and the layouts are scored (choice/evidence.ts).
 * 2. When two layouts are close, or the best is doubtful, ask the user.
 * 3. Account for everything that the winner leaves out (account.ts).
 */
import type { Overrides } from '@shared/import/overrides';
import type { Sheet } from '../sheets/sheet';
import type { Candidate } from './candidates';
import { closeToBest, rankLayouts } from './choice/contest';
import type { Layout } from './choice/layout';
import type { FoundProducts } from './kinds/product-tables';
import { Scope, sheetsNamed } from './scope';
import { coordinatesAmong, type CoordinateColumns } from './sources/coordinates';
import type { FoundNetwork } from './sources/network';
import { isOnlyAList, layoutsByCoordinates, layoutsAround } from './sources/without-times';
import { workingCopy } from './kinds/edited-sheet';
import { sortTables, type TableSorting } from './kinds/sort-tables';
import { withNames } from './headings';

export interface Shortlist {
  /** The best layout, followed by any that are too close to call. Empty if nothing can be a table of times. */
  readonly layouts: readonly Layout[];
  readonly candidates: readonly Candidate[];
  readonly scope: Scope;
  readonly sorting: TableSorting;
  readonly products: Omit<FoundProducts, 'candidates'>;
  readonly coordinates: readonly CoordinateColumns[];
  /** When `network` or `isByCoordinates` is set, the layouts have no table of times. */
  readonly network?: FoundNetwork;
  readonly isByCoordinates?: boolean;
}

/** The sheets must be working copies, as the sorting of the tables edits them. */
export function chooseLayout(sheets: readonly Sheet[], overrides: Overrides): Shortlist {
  const scope = new Scope(sheets, homeOf(sheets, overrides), overrides);
  const sorting = sortTables(sheets, scope);
  return withNames(sorting.namesLikeWords, () => shortlistOf(scope, sorting));
}

function shortlistOf(scope: Scope, sorting: TableSorting): Shortlist {
  const { overrides } = scope;
  const { candidates, products, network } = sorting;
  const coordinates = coordinatesAmong(
    candidates.map(({ block }) => block),
    scope,
  );
  const found = { candidates, scope, sorting, products, coordinates };
  if (network) return { ...found, layouts: layoutsAround(network.names, network.rest, scope), network };
  const layouts = closeToBest(rankLayouts(candidates, scope));
  const byCoordinates =
    (coordinates.length > 0 || overrides.byMap) &&
    layouts.every((layout) => isOnlyAList(layout, overrides.byMap ? null : coordinates))
      ? layoutsByCoordinates(candidates, coordinates, scope)
      : [];
  return byCoordinates.length > 0
    ? { ...found, layouts: byCoordinates, isByCoordinates: true }
    : { ...found, layouts };
}

/**
 * The sheets that may hold the times. A range, or a role with no sheet, needs a single sheet: the one that the
 * user named, or else the one on which the times are found without those overrides.
 */
function homeOf(
  sheets: readonly Sheet[],
  { sheet, range, kinds, columns, roles = [] }: Overrides,
): Sheet[] | undefined {
  const named = sheet === undefined ? undefined : sheetsNamed(sheets, sheet);
  const needsOne = range !== undefined || roles.some((role) => role.sheet === undefined);
  const among = named ?? sheets;
  if (!needsOne || among.length === 1) return needsOne ? [...among] : named;
  const copies = sheets.map(workingCopy);
  const guess = chooseLayout(copies, {
    sheet,
    kinds,
    columns,
    roles: roles.filter((role) => role.sheet !== undefined),
  });
  return [sheets[copies.indexOf(guess.layouts[0]?.tables[0]?.sheet)] ?? among[0]];
}
