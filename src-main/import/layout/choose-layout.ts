/**
 * The second stage: which cells hold the problem. Three rules decide.
 *
 * 1. Test a reading against itself. Each block is read in every way that it could be (candidates.ts), whole
 *    readings are put together from those (choice/contest.ts), and they compete on choice/evidence.ts.
 * 2. When two are close, or the best is doubtful, ask.
 * 3. Account for everything that the winner leaves out (account.ts).
 */
import type { Overrides } from '@shared/import/overrides';
import type { Sheet } from '../sheets/sheet';
import { findCandidates, type Candidate } from './candidates';
import { closeToBest, rankLayouts } from './choice/contest';
import type { Layout } from './choice/layout';
import { findProducts, type FoundProducts } from './products/find-products';
import { asFleetOrStock } from './lists/fleet-or-stock';
import { Scope, sheetsNamed } from './scope';
import { coordinatesIn, type CoordinateColumns } from './sources/coordinates';
import { findNetwork, type FoundNetwork } from './sources/network';
import { isOnlyAList, layoutsByCoordinates, layoutsRound } from './sources/without-times';

export interface Shortlist {
  /** The best reading, and then those too close to it to call. Empty if nothing can be a table of times. */
  readonly layouts: readonly Layout[];
  readonly candidates: readonly Candidate[];
  readonly scope: Scope;
  readonly products: Omit<FoundProducts, 'candidates'>;
  readonly coordinates: readonly CoordinateColumns[];
  /** With either of these, the layouts have no table of times. */
  readonly network?: FoundNetwork;
  readonly isByCoordinates?: boolean;
}

export function chooseLayout(sheets: readonly Sheet[], overrides: Overrides): Shortlist {
  const scope = new Scope(sheets, homeOf(sheets, overrides), overrides);
  const { candidates: either, ...products } = findProducts(findCandidates(sheets, scope), scope);
  const candidates = asFleetOrStock(either, false);
  const coordinates = candidates.flatMap(({ block }) => coordinatesIn(block, scope));
  const found = { candidates, scope, products, coordinates };
  const network = findNetwork(candidates.filter(({ block }) => !block.sheet.hidden?.sheet));
  if (network) return { ...found, layouts: layoutsRound(network.names, network.rest, scope), network };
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

/** The sheet that a range or a bare role is about: the one named, or else the one that the guess is on. */
function homeOf(sheets: readonly Sheet[], { sheet, range, roles = [] }: Overrides): Sheet[] | undefined {
  const named = sheet === undefined ? undefined : sheetsNamed(sheets, sheet);
  const needsOne = range !== undefined || roles.some((role) => role.sheet === undefined);
  const among = named ?? sheets;
  if (!needsOne || among.length === 1) return needsOne ? [...among] : named;
  const guess = chooseLayout(sheets, { sheet, roles: roles.filter((role) => role.sheet !== undefined) });
  return [guess.layouts[0]?.tables[0]?.sheet ?? among[0]];
}
