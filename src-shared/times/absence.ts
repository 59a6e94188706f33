/** Why a route has no time. */
import { say } from '../messages/say';
import { isLocated } from '../problem/entries';
import { cellOf, valueAt, type Problem, type Route } from '../problem/problem';
import type { NoWay } from '../problem/roads';
import { whyNoWay } from '../roads/survey';
import { isEstimated } from './estimates';

/** Scripts read these. */
export type Absence =
  | 'closed'
  | 'not-given'
  | 'unreadable'
  | 'no-distance'
  | 'no-coordinates'
  | 'no-chain'
  | 'no-speed'
  | 'no-map'
  | NoWay;

/** Null for a route that has a time. */
export function absenceOf(problem: Problem, route: Route): Absence | null {
  const cell = cellOf(problem, route);
  const { times } = problem.settings;
  if (valueAt(problem, 'time', cell) >= 0) return null;
  if (problem.bad.time?.has(cell)) return 'unreadable';
  if (!times) return 'not-given';
  if (!isEstimated(problem, cell)) return 'closed';
  if (times.source === 'legs') return 'no-chain';
  if (times.source === 'distance')
    return valueAt(problem, 'distance', cell) >= 0 ? 'no-speed' : 'no-distance';
  const areLocated = isLocated(problem.suppliers[route.from]) && isLocated(problem.consumers[route.to]);
  if (!areLocated) return 'no-coordinates';
  if (times.source === 'line' || problem.settings.timeFormat === 'plain') return 'no-speed';
  return whyNoWay(problem, route) ?? 'no-map';
}

export const sayAbsence = (absence: Absence): string => say(`times.absent.${absence}`);
