/** The faults that keep a road map from giving a problem its times. */
import { listed, quoted, say } from '../messages/say';
import { isLocated } from '../problem/entries';
import { SIDES, type Side } from '../problem/fields';
import type { Place, Problem } from '../problem/problem';
import { placeName } from '../problem/names';
import { OFF_ROAD_KM, type Lookup, type SnappedPosition } from '../problem/roads';
import { hasEstimates } from '../times/estimates';
import type { SourceFault } from '../times/source-fault';
import { showNumber } from '../values/shown-numbers';
import {
  needsLookup,
  isOffRoad,
  lookupOf,
  roadsKey,
  roadsOf,
  lookupTextOf,
  snappedPositionOf,
} from './matrix';
import { placedBy } from './matrix-edits';
import { showOffRoad, townLabel } from './wording';

/** If at least this many places are not on the map, and they are the majority, the map may be of the wrong region. */
const FEWEST_OFF_MAP = 4;

interface IndexedPlace {
  readonly side: Side;
  readonly index: number;
  readonly place: Place;
}

/** A place that is switched off, or whose every route is typed, needs no road. */
const needingRoads = (problem: Problem): IndexedPlace[] =>
  SIDES.flatMap((side) =>
    problem[side].flatMap((place, index) =>
      !place.off && hasEstimates(problem, side, index) ? [{ side, index, place }] : [],
    ),
  );

/** Whether the saved road matrix is missing or out of date, so that the map is needed. */
export function needsRoadMatrix(problem: Problem): boolean {
  const roads = roadsOf(problem);
  const { roadMatrix } = problem;
  if (!roads) return false;
  if (!roadMatrix || roadsKey(roadMatrix.roads) !== roadsKey(roads)) return true;
  return needingRoads(problem).some(({ side, place }) => {
    if (!needsLookup(place)) return isLocated(place) && !snappedPositionOf(problem, side, place);
    const lookup = lookupOf(roadMatrix, lookupTextOf(place));
    return !lookup || placedBy(place, lookup) !== place;
  });
}

export const lackOfMap = (problem: Problem): SourceFault => ({
  cell: null,
  lacks: 'map',
  message: say('roads.needsMap', { map: quoted(roadsOf(problem)?.map ?? '') }),
});

export function* roadFaults(problem: Problem): Generator<SourceFault> {
  if (needsRoadMatrix(problem)) {
    yield lackOfMap(problem);
    return;
  }
  const places = needingRoads(problem);
  const faults = [...placeFaults(problem, places)];
  const offMap = faults.filter(({ lookup, spot }) => !lookup?.isExact && !spot?.isSwapped).length;
  if (offMap >= FEWEST_OFF_MAP && offMap > places.length / 2)
    yield { cell: null, lacks: 'map', message: say('roads.otherRegion') };
  yield* faults;
}

function* placeFaults(problem: Problem, places: readonly IndexedPlace[]): Generator<SourceFault> {
  for (const { side, index, place } of places) {
    const where = { cell: { field: side, index }, coordinate: 'latitude' } as const;
    const name = quoted(placeName(problem, side, index));
    const spot = snappedPositionOf(problem, side, place);
    const lookup = lookupOf(problem.roadMatrix, lookupTextOf(place));
    if (lookup && needsLookup(place)) yield { ...where, lookup, message: sayUnplaced(lookup) };
    else if (spot && isOffRoad(spot)) yield { ...where, spot, message: sayOffRoad(name, spot) };
  }
}

/** Leaves out the candidate towns, for a caller that offers them by other means. */
export const sayUnplacedBriefly = ({ asked, isExact, towns }: Lookup): string =>
  isExact
    ? say('roads.ambiguousBriefly', { name: quoted(asked), count: towns.length })
    : sayUnplaced({ asked, isExact, towns: [] });

export function sayUnplaced({ asked, isExact, towns }: Lookup, most?: number): string {
  const values = { name: quoted(asked), count: towns.length, towns: listed(towns.map(townLabel), most) };
  return isExact ? say('roads.ambiguous', values) : say('roads.notFound', values);
}

function sayOffRoad(name: string, { offRoadKm, isSwapped }: SnappedPosition): string {
  if (offRoadKm === null) return say('roads.noUsableRoad', { name });
  const values = { name, km: showOffRoad(offRoadKm), limit: showNumber(OFF_ROAD_KM.most) };
  return isSwapped ? say('roads.swapped', values) : say('roads.offRoad', values);
}
