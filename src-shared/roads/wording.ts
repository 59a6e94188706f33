/** Sentences on roads, for the window, the terminal and the reports. */
import { listed, quoted, say } from '../messages/say';
import { SIDES } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { nameKey, placeName } from '../problem/names';
import {
  LONG_TRACK_KM,
  OFF_ROAD_KM,
  type GuessedFerry,
  type PathTable,
  type Position,
  type RoadChange,
  type StretchMark,
  type Town,
} from '../problem/roads';
import { showNumber } from '../values/shown-numbers';
import { cellOfDrive, drivesOf, isEstimatedDrive, pathsFromPlace, type Drive, type Travel } from './drives';
import { isOffRoad, positionKey, roadsOf, snappedPositionOf, townOf } from './matrix';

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

/** The drives whose paths are among some cells of the road matrix. `cellsOf` gives those cells for each of its tables. */
function drivesAmong(
  problem: Problem,
  drives: readonly Drive[],
  cellsOf: (table: PathTable) => readonly number[],
): Drive[] {
  const sets = new Map(pathTablesOf(problem).map((table) => [table, new Set(cellsOf(table))]));
  return drives.filter((drive) => {
    const table = pathsFromPlace(problem, drive.from);
    const cells = table && sets.get(table);
    return (
      cells?.size &&
      table &&
      cells.has(cellOfDrive(problem, table, drive)) &&
      isEstimatedDrive(problem, drive)
    );
  });
}

const pathTablesOf = (problem: Problem): PathTable[] =>
  [problem.roadMatrix, problem.roadMatrix?.onward].flatMap((table) => (roadsOf(problem) && table) || []);

/** The ferries with a guessed time that are taken. Without `travel`, all such ferries on the routes. */
export function guessedFerriesOn(problem: Problem, travel?: Travel): GuessedFerry[] {
  const tables = pathTablesOf(problem);
  if (!travel) return [...(tables.at(0)?.ferries ?? [])];
  const ferries = new Map(
    tables.flatMap((table) => table.ferries).map((ferry) => [positionKey(ferry), ferry]),
  );
  const drives = ferries.size > 0 ? drivesOf(travel) : [];
  const cellsOn = (key: string, table: PathTable): readonly number[] =>
    table.ferries.find((ferry) => positionKey(ferry) === key)?.cells ?? [];
  return [...ferries]
    .filter(([key]) => drivesAmong(problem, drives, (table) => cellsOn(key, table)).length > 0)
    .map(([, ferry]) => ferry);
}

const driveName = (problem: Problem, { from, to }: Drive): string =>
  say('place.route', {
    from: placeName(problem, from.side, from.index),
    to: placeName(problem, to.side, to.index),
  });

/** Empty unless some of the drives run far over tracks. A way back is not named beside its way there. */
export function sayOverTracks(problem: Problem, travel: Travel): string {
  if (pathTablesOf(problem).every(({ overTracks }) => overTracks.length === 0)) return '';
  const names = new Set<string>();
  for (const { from, to } of drivesAmong(problem, drivesOf(travel), ({ overTracks }) => overTracks))
    if (!names.has(driveName(problem, { from: to, to: from }))) names.add(driveName(problem, { from, to }));
  return names.size > 0
    ? say('roads.overTracks', { count: names.size, km: LONG_TRACK_KM, routes: listed([...names]) })
    : '';
}

/** Empty unless the map has no path for some of the ways back, as when a one-way street is closed. */
export function sayNoWayBack(problem: Problem, travel: Travel): string {
  const [, onward] = pathTablesOf(problem);
  const isCutOff = (drive: Drive): boolean =>
    drive.to.side === 'suppliers' &&
    onward.tenths[cellOfDrive(problem, onward, drive)] < 0 &&
    isEstimatedDrive(problem, drive);
  const names = new Set(
    (onward ? drivesOf(travel).filter(isCutOff) : []).map((drive) => driveName(problem, drive)),
  );
  return names.size > 0 ? say('ways.noWayBack', { routes: listed([...names]) }) : '';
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
export const roadNotes = (problem: Problem, travel?: Travel): string[] =>
  [
    ...roadChangeLines(problem),
    ...guessedFerriesOn(problem, travel).map((ferry) => sayGuessedFerry(ferry)),
    sayOverTracks(problem, travel ?? []),
    sayNoWayBack(problem, travel ?? []),
    ...roadDoubts(problem),
    sayPlacedByName(problem, MOST_NAMED),
  ].filter(Boolean);
