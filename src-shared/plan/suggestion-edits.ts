/** What taking a suggestion does to the problem. */
import { clockBy, clockIn, withClock } from '../problem/by-clock';
import { cellRef } from '../problem/cells';
import { cellsEdit, type Edit } from '../problem/edits';
import { isClockField, sideOf } from '../problem/fields';
import { NO_NETWORK } from '../problem/network';
import type { CellRef, Problem } from '../problem/problem';
import { withSpeed } from '../times/set-source';
import type { CellChange, Change } from './plan';

export const isCellChange = (change: Change): change is CellChange =>
  change.field !== 'leg' && change.field !== 'handling' && change.field !== 'speed';

/** Null for a change to the source of times. */
export const suggestedCell = (change: Change): CellRef | null =>
  isCellChange(change) ? cellRef(change.field, change.index, change.product) : null;

export function suggestionEdits(problem: Problem, change: Change): Edit[] {
  if (isCellChange(change)) return [cellEdit(problem, change)];
  const { field, index, value } = change;
  if (field === 'speed') return withSpeed(problem, { speed: value });
  const { legs, hubs } = problem.network ?? NO_NETWORK;
  const network =
    field === 'leg'
      ? { hubs, legs: legs.map((leg, k) => (k === index ? { ...leg, time: value } : leg)) }
      : { legs, hubs: hubs.map((hub, k) => (k === index ? { ...hub, handling: value } : hub)) };
  return [{ kind: 'network', network }];
}

/** A time that was given by the clock is replaced by another clock time. */
function cellEdit(problem: Problem, { field, index, value, product }: CellChange): Edit {
  if (!isClockField(field) || !clockIn(problem, { field, index }))
    return cellsEdit(field, [[index, value]], product);
  const side = sideOf(field);
  const place = withClock(problem[side][index], field, clockBy(problem.settings, value));
  return { kind: 'place', side, index, place };
}
