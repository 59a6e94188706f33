/** Which paths a problem's vehicles need besides its routes, and whether its road matrix has them. */
import { hasFleet } from '../fleet/fleet';
import { hasTours, placesOnTours, tooLargeForTours } from '../fleet/tours';
import { LIMITS } from '../limits';
import { isLocated } from '../problem/entries';
import { SIDES, type Side } from '../problem/fields';
import { bySide, type Place, type Problem } from '../problem/problem';
import { lineOf, lookupOf, lookupTextOf, needsLookup, roadsOf, type PlacesAndMatrix } from './matrix';

/**
 * Up to this many places, those with no order today are searched from too, so that tomorrow's orders need no map.
 * Beyond that, a long list of customers would cost far more than the day's few.
 */
const MOST_SEARCHED_AHEAD = 500;

const makesTours = (problem: Problem): boolean => hasTours(problem) && !tooLargeForTours(problem);

const isIn = ({ roadMatrix }: Problem, as: Side, place: Place): boolean =>
  roadMatrix?.onward !== undefined && lineOf(roadMatrix.onward, as, place) >= 0;

/** The places that tours need, and any others that cost little or are already known. */
function placesToJoin(problem: Problem): Record<Side, number[]> {
  if (problem.suppliers.length + problem.consumers.length <= MOST_SEARCHED_AHEAD)
    return bySide((side) => [...problem[side].keys()]);
  const needed = bySide((side) => placesOnTours(problem, side));
  const withKnown = bySide((side) => {
    const known = [...problem[side].keys()].filter((index) =>
      SIDES.every((as) => isIn(problem, as, problem[side][index])),
    );
    return [...new Set([...needed[side], ...known])];
  });
  return withKnown.suppliers.length + withKnown.consumers.length <= LIMITS.tourPlaces ? withKnown : needed;
}

/** What to ask the router for. With `forSchedule`, the ways back are wanted even though no fleet is given. */
export function roadRequest(problem: Problem, forSchedule = false): PlacesAndMatrix {
  const { suppliers, consumers, roadMatrix } = problem;
  const request = { suppliers, consumers, roadMatrix };
  if (!forSchedule && !hasFleet(problem)) return request;
  return { ...request, onward: makesTours(problem) ? placesToJoin(problem) : 'back' };
}

/** Whether the map could give ways back that the road matrix lacks, as that of an older document does. */
export const lacksWaysBack = (problem: Problem): boolean =>
  roadsOf(problem) !== null && problem.roadMatrix?.onward === undefined;

/**
 * Whether a schedule must wait for the map. A road matrix with no ways back at all serves for one stop a trip: each way
 * back then takes as long as the way there.
 */
export function needsOnwardPaths(problem: Problem): boolean {
  if (!roadsOf(problem) || (hasTours(problem) && !makesTours(problem))) return false;
  const isTouring = hasTours(problem);
  if (!isTouring && lacksWaysBack(problem)) return false;
  const isLacking = (side: Side, place: Place): boolean => {
    if (!isLocated(place))
      return isTouring && needsLookup(place) && !lookupOf(problem.roadMatrix, lookupTextOf(place));
    // A way back starts at a consumer and ends at a supplier.
    return SIDES.some((as) => (isTouring || as !== side) && !isIn(problem, as, place));
  };
  return SIDES.some((side) =>
    placesOnTours(problem, side).some((index) => isLacking(side, problem[side][index])),
  );
}
