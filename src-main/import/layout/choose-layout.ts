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
import { rankLayouts, type ScoredLayout } from './choice/contest';
import { CLEAR_LEAD } from './choice/evidence';
import { allQuantities, type Layout } from './choice/layout';
import { findGoods, type FoundGoods } from './goods/find-goods';
import { Scope, sheetsNamed } from './scope';

export interface Shortlist {
  /** The best reading, and then those too close to it to call. Empty if nothing can be a table of times. */
  readonly layouts: readonly Layout[];
  readonly candidates: readonly Candidate[];
  readonly scope: Scope;
  readonly goods: Omit<FoundGoods, 'candidates'>;
}

export function chooseLayout(sheets: readonly Sheet[], overrides: Overrides): Shortlist {
  const scope = new Scope(sheets, homeOf(sheets, overrides), overrides);
  const { candidates, ...goods } = findGoods(findCandidates(sheets, scope), scope);
  return { layouts: closeToBest(rankLayouts(candidates, scope)), candidates, scope, goods };
}

export function closeToBest(ranked: readonly ScoredLayout[]): Layout[] {
  const [best] = ranked;
  const isRival = ({ score, layout }: ScoredLayout): boolean =>
    score > best.score - CLEAR_LEAD && allQuantities(layout).length >= allQuantities(best.layout).length;
  const readsSameCells = (a: ScoredLayout, b: ScoredLayout): boolean =>
    a.ways.size === b.ways.size && [...a.ways].every((way) => b.ways.has(way));
  const close = ranked
    .filter(isRival)
    .filter((scored, at, all) => all.findIndex((other) => readsSameCells(scored, other)) === at);
  return close.map(({ layout }) => layout);
}

/** The sheet that a range or a bare role is about: the one named, or else the one that the guess is on. */
function homeOf(sheets: readonly Sheet[], { sheet, range, roles = [] }: Overrides): Sheet[] | undefined {
  const named = sheet === undefined ? undefined : sheetsNamed(sheets, sheet);
  const needsOne = range !== undefined || roles.some((role) => role.sheet === undefined);
  const among = named ?? sheets;
  if (!needsOne || among.length === 1) return needsOne ? [...among] : named;
  const guess = chooseLayout(sheets, { sheet, roles: roles.filter((role) => role.sheet !== undefined) });
  return [guess.layouts[0]?.main.sheet ?? among[0]];
}
