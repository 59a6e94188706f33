/** Sentences on roads, for the window, the terminal and the reports. */
import { listed, quoted, say } from '../messages/say';
import { SIDES } from '../problem/fields';
import { cellOf, type Problem, type Route } from '../problem/problem';
import { nameKey, placeName, routeName } from '../problem/names';
import {
  LONG_TRACK_KM,
  OFF_ROAD_KM,
  type GuessedFerry,
  type Position,
  type RoadChange,
  type StretchMark,
  type Town,
} from '../problem/roads';
import { isEstimated } from '../times/estimates';
import { showNumber } from '../values/shown-numbers';
import { isOffRoad, roadsOf, snappedPositionOf, matrixCell, townOf } from './matrix';

const MOST_NAMED = 30;

/** Five decimals are about a metre. The decimal point is kept in every language, as maps and `--close` expect it. */
export const showPosition = ({ latitude, longitude }: Position): string =>
  `${latitude.toFixed(5)}, ${longitude.toFixed(5)}`;

export const showOffRoad = (km: number): string => showNumber(Number(km.toFixed(km < 100 ? 1 : 0)));

export const townName = ({ name, near }: Town): string =>
  near ? say('roads.townNear', { name, near }) : name;

export const townLabel = (town: Town): string =>
  say('roads.located', { name: townName(town), position: showPosition(town) });

export const stretchName = ({ name, road }: StretchMark): string => name || say(`roads.kind.${road}`);

const stretchLabel = (mark: StretchMark): string =>
  say('roads.located', { name: stretchName(mark), position: showPosition(mark) });

export function sayRoadChange(change: RoadChange, road = stretchLabel(change)): string {
  if (change.minutes !== undefined)
    return say('roads.change.timed', { road, minutes: showNumber(change.minutes) });
  if (change.speed !== undefined)
    return say('roads.change.slowed', { road, speed: showNumber(change.speed) });
  return say('roads.change.closed', { road });
}

/**
 * The ferries with a guessed time that any of the routes takes. Without `routes`, all such ferries in the road matrix.
 */
export function guessedFerriesOn(problem: Problem, routes?: readonly Route[]): GuessedFerry[] {
  const ferries = (roadsOf(problem) && problem.roadMatrix?.ferries) || [];
  if (ferries.length === 0 || !routes) return [...ferries];
  const estimated = routes.filter((route) => isEstimated(problem, cellOf(problem, route)));
  const used = new Set(estimated.map((route) => matrixCell(problem, route)));
  return ferries.filter(({ cells }) => cells.some((cell) => used.has(cell)));
}

/** Empty unless some of the routes run far over tracks. */
export function sayOverTracks(problem: Problem, routes: readonly Route[]): string {
  const cells = new Set(roadsOf(problem) && problem.roadMatrix?.overTracks);
  const rough = routes.filter(
    (route) =>
      cells.size > 0 && isEstimated(problem, cellOf(problem, route)) && cells.has(matrixCell(problem, route)),
  );
  const names = [...new Set(rough.map((route) => routeName(problem, route)))];
  return names.length > 0
    ? say('roads.overTracks', { count: names.length, km: LONG_TRACK_KM, routes: listed(names) })
    : '';
}

export const sayGuessedFerry = (ferry: GuessedFerry, road = stretchLabel(ferry)): string =>
  say('roads.guessedFerry', { road, minutes: showNumber(ferry.minutes) });

/** Empty if no place was found by its name. */
export function sayPlacedByName(problem: Problem, most?: number): string {
  const names = SIDES.flatMap((side) => problem[side]).flatMap((place) => {
    const town = place.off ? null : townOf(place);
    if (town === null) return [];
    return nameKey(town) === nameKey(place.name)
      ? place.name
      : say('roads.placedAt', { name: place.name, town });
  });
  const unique = [...new Set(names)];
  return unique.length > 0
    ? say('roads.placedByName', { count: unique.length, names: listed(unique, most) })
    : '';
}

/** Doubts about the roads, which do not prevent a plan but may make it wrong. */
export function roadDoubts(problem: Problem): string[] {
  const { roadMatrix } = problem;
  if (!roadMatrix || !roadsOf(problem)) return [];
  const remote = SIDES.flatMap((side) =>
    problem[side].flatMap((place, index) => {
      const spot = place.off ? undefined : snappedPositionOf(problem, side, place);
      const km = (spot && !isOffRoad(spot) && spot.offRoadKm) || 0;
      const name = quoted(placeName(problem, side, index));
      return km > OFF_ROAD_KM.unusual ? [say('roads.kmOff', { name, km: showOffRoad(km) })] : [];
    }),
  );
  return [
    ...roadMatrix.lost.map((at) =>
      say('roads.lostChange', { road: stretchLabel(roadMatrix.roads.changes[at]) }),
    ),
    ...(remote.length > 0 ? [say('roads.remote', { count: remote.length, names: listed(remote) })] : []),
  ];
}

export const roadChangeLines = (problem: Problem): string[] =>
  (roadsOf(problem)?.changes ?? []).map((change) => sayRoadChange(change));

/** Everything that the reader of a report on the routes must know about the roads. */
export const roadNotes = (problem: Problem, routes?: readonly Route[]): string[] =>
  [
    ...roadChangeLines(problem),
    ...guessedFerriesOn(problem, routes).map((ferry) => sayGuessedFerry(ferry)),
    sayOverTracks(problem, routes ?? []),
    ...roadDoubts(problem),
    sayPlacedByName(problem, MOST_NAMED),
  ].filter(Boolean);
