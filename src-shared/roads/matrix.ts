/**
 * Looks a problem's places and routes up in its road matrix, and makes the keys that tell whether the matrix is up to
 * date.
 */
import { isLocated, type Located } from '../problem/entries';
import type { Side } from '../problem/fields';
import type { Place, Problem, Route } from '../problem/problem';
import { nameKey } from '../problem/names';
import {
  NO_WAY,
  OFF_ROAD_KM,
  ROAD_KINDS,
  type Lookup,
  type NoWay,
  type PathTable,
  type RoadChange,
  type Roads,
  type SnappedPosition,
  type RoadMatrix,
} from '../problem/roads';

/** The parts of a problem that the map needs. */
export interface PlacesAndMatrix extends Pick<Problem, 'suppliers' | 'consumers' | 'roadMatrix'> {
  /** The further paths that are wanted: the ways back, or all ways between the places at these positions. */
  readonly onward?: 'back' | Record<Side, readonly number[]>;
}

/** Null unless the times come from roads. */
export const roadsOf = ({ settings: { times } }: Pick<Problem, 'settings'>): Roads | null =>
  (times?.source === 'road' && times.roads) || null;

export const positionKey = ({ latitude, longitude }: Located): string => `${latitude} ${longitude}`;

/** Two settings have the same key if every unchanged stretch takes the same time under both. */
export const vehicleKey = ({ vehicle, weight, height, tracks, ferries, speeds }: Roads): string =>
  [vehicle, weight, height, tracks, ferries, ...ROAD_KINDS.map((kind) => speeds[kind])].join();

const changeKey = (change: RoadChange): string =>
  [positionKey(change), change.bearing, change.speed, change.minutes].join();

export const roadsKey = (roads: Roads): string =>
  [roads.map, vehicleKey(roads), ...roads.changes.map(changeKey)].join('\n');

const indexes = new WeakMap<readonly object[], Map<string, number>>();

/** The position in the list of the item with this key, or NaN. */
function find<Item extends object>(
  items: readonly Item[],
  keyOf: (item: Item) => string,
  key: string,
): number {
  const index = indexes.get(items) ?? new Map(items.map((item, at) => [keyOf(item), at]));
  indexes.set(items, index);
  return index.get(key) ?? NaN;
}

/** The place's row (as a supplier has) or its column (as a consumer has). NaN if the table lacks the place. */
export const lineOf = (table: PathTable, side: Side, place: Located): number =>
  isLocated(place)
    ? find(side === 'suppliers' ? table.starts : table.ends, positionKey, positionKey(place))
    : NaN;

export const snappedPositionOf = (
  { roadMatrix }: Problem,
  side: Side,
  place: Located,
): SnappedPosition | undefined =>
  roadMatrix?.[side === 'suppliers' ? 'starts' : 'ends'][lineOf(roadMatrix, side, place)];

export const isOffRoad = ({ offRoadKm }: SnappedPosition): boolean =>
  offRoadKm === null || offRoadKm > OFF_ROAD_KM.most;

export const lookupOf = (roadMatrix: RoadMatrix | undefined, name: string): Lookup | undefined =>
  roadMatrix?.lookups[find(roadMatrix.lookups, ({ asked }) => nameKey(asked), nameKey(name))];

/** The route's cell in the road matrix. NaN if the matrix lacks either end. */
export const matrixCell = ({ roadMatrix, suppliers, consumers }: Problem, { from, to }: Route): number =>
  roadMatrix
    ? lineOf(roadMatrix, 'suppliers', suppliers[from]) * roadMatrix.ends.length +
      lineOf(roadMatrix, 'consumers', consumers[to])
    : NaN;

/** Undefined if the route has a path, or has not been worked out. */
export function whyNoWay(problem: Problem, route: Route): NoWay | undefined {
  const tenths = problem.roadMatrix?.tenths[matrixCell(problem, route)];
  return (Object.keys(NO_WAY) as NoWay[]).find((reason) => NO_WAY[reason] === tenths);
}

/** The town at which the place was put by its name, unless it has been moved since. */
export const townOf = (place: Place): string | null =>
  place.foundAt && positionKey(place.foundAt) === positionKey(place) ? place.foundAt.town : null;

/** The text by which a place is looked up: its name, and its address if it has one. */
export const lookupTextOf = ({ name, address }: Place): string =>
  address ? `${name}, ${address.replace(/\n/g, ', ')}` : name;

/**
 * Whether the place must be looked up: it has a name, and either no coordinates or the coordinates found for an earlier
 * name.
 */
export const needsLookup = (place: Place): boolean =>
  place.name !== '' &&
  ((place.latitude === undefined && place.longitude === undefined) ||
    (townOf(place) !== null && nameKey(place.foundAt?.asked ?? '') !== nameKey(lookupTextOf(place))));

/** The XML forms count too, so that their refusal can say which form is wanted. */
export const isMapFile = (name: string): boolean => /\.(pbf|osm|osm\.(bz2|gz))$/i.test(name);
