/** Whether a problem's trips may make several stops. */
import type { Problem } from '../problem/problem';
import { sourceOf } from '../times/sources';

/** Whether the times between consumers can be had, now or once the map has been searched. */
export const canHaveTours = (problem: Problem): boolean => sourceOf(problem)?.usesCoordinates ?? false;

export const hasTours = (problem: Problem): boolean =>
  problem.settings.tours === true && canHaveTours(problem);
