/** The edits that bring roads into a problem, in the window and on the command line alike. */
import { settingsEdit, type Edit } from '../problem/edits';
import { isLocated } from '../problem/entries';
import { SIDES } from '../problem/fields';
import type { Place, Problem } from '../problem/problem';
import { nameKey } from '../problem/names';
import {
  usualRoads,
  type Lookup,
  type RoadChange,
  type Roads,
  type RoadMatrix,
  type Town,
} from '../problem/roads';
import { withSource } from '../times/set-source';
import { needsLookup, lookupOf, positionKey, roadsOf, lookupTextOf } from './matrix';

/** Makes the extract the source of the times that are not typed. Earlier choices and closures are kept. */
export const withMap = (problem: Problem, map: string): Edit[] =>
  withSource(problem, {
    source: 'road',
    roads: { ...(problem.settings.times?.roads ?? usualRoads(map)), map },
  });

export function withRoads(problem: Problem, change: Partial<Roads>): Edit[] {
  const roads = roadsOf(problem);
  const { times } = problem.settings;
  return roads && times
    ? [settingsEdit(problem, { times: { ...times, roads: { ...roads, ...change } } })]
    : [];
}

/** The change replaces any earlier change at the same position. */
export const withRoadChange = (problem: Problem, change: RoadChange): Edit[] =>
  withRoads(problem, {
    changes: [
      ...(roadsOf(problem)?.changes ?? []).filter((other) => positionKey(other) !== positionKey(change)),
      change,
    ],
  });

export const placedAt = (place: Place, { name, latitude, longitude }: Town): Place => ({
  ...place,
  latitude,
  longitude,
  foundAt: { asked: lookupTextOf(place), town: name, latitude, longitude },
});

/**
 * The place, moved to where the lookup puts it if it is located by name. Returns the same object if nothing changes.
 */
export function placedBy(place: Place, lookup: Lookup | undefined): Place {
  if (!lookup || !needsLookup(place)) return place;
  const towns = lookup.isExact ? lookup.towns : [];
  if (towns.length === 1) return placedAt(place, towns[0]);
  if (!place.foundAt || !isLocated(place)) return place;
  // "Mosta" was renamed "Mosta clinic", and has not moved.
  const isStillThere =
    towns.length === 0 && nameKey(lookupTextOf(place)).includes(nameKey(place.foundAt.asked));
  if (isStillThere || towns.some((town) => positionKey(town) === positionKey(place)))
    return { ...place, foundAt: { ...place.foundAt, asked: lookupTextOf(place) } };
  return { ...place, latitude: undefined, longitude: undefined, foundAt: undefined };
}

/** The edits hold even if the problem has been edited since the road matrix was asked for. */
export function withRoadMatrix(problem: Problem, roadMatrix: RoadMatrix): Edit[] {
  const placings = SIDES.flatMap((side) =>
    problem[side].flatMap((before, index): Edit[] => {
      const place = placedBy(before, lookupOf(roadMatrix, lookupTextOf(before)));
      return place === before ? [] : [{ kind: 'place', side, index, place }];
    }),
  );
  return [...placings, { kind: 'roadMatrix', roadMatrix }];
}
