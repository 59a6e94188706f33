/** Why a route has no time. */
import { say } from '../messages/say';
import { cellOf, valueAt, type Problem, type Route } from '../problem/problem';
import { isEstimated } from './estimates';
import { sourceOf } from './sources';
import type { SourceGap } from './sources/source';

/** The reasons for a missing time. Scripts read these codes, so they must not change. */
export type Absence = 'closed' | 'not-given' | 'unreadable' | SourceGap;

/** Null for a route that has a time. */
export function absenceOf(problem: Problem, route: Route): Absence | null {
  const cell = cellOf(problem, route);
  const source = sourceOf(problem);
  if (valueAt(problem, 'time', cell) >= 0) return null;
  if (problem.bad.time?.has(cell)) return 'unreadable';
  if (!source) return 'not-given';
  return isEstimated(problem, cell) ? source.whyNoTime(problem, route) : 'closed';
}

export const sayAbsence = (absence: Absence): string => say(`times.absent.${absence}`);
