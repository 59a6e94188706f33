/** A document's road data: the user's choices, and the travel-time matrix last worked out from those choices. */

export const VEHICLE_CLASSES = ['car', 'van', 'truck'] as const;
/** The kinds of road, from the largest down. */
export const ROAD_KINDS = [
  'motorway',
  'trunk',
  'primary',
  'secondary',
  'tertiary',
  'unclassified',
  'residential',
  'living_street',
  'service',
  'track',
  'ferry',
] as const;

export type VehicleClass = (typeof VEHICLE_CLASSES)[number];
export type RoadKind = (typeof ROAD_KINDS)[number];

/** Speeds in km/h for roads with no mapped limit. All but track and ferry come from OSRM's car profile. */
export const USUAL_SPEEDS: Readonly<Record<RoadKind, number>> = {
  motorway: 90,
  trunk: 85,
  primary: 65,
  secondary: 55,
  tertiary: 40,
  unclassified: 25,
  residential: 25,
  living_street: 10,
  service: 15,
  track: 15,
  ferry: 20,
};

/** In tonnes and metres. A larger figure was probably meant as kg or cm. */
export const LARGEST_TRUCK = { weight: 200, height: 10 };
export const SPEED_RANGE = { least: 5, most: 200 };
export const LONGEST_CROSSING_MINUTES = 7 * 24 * 60;
export const LONG_TRACK_KM = 2;
/** A place farther than `most` from a road is a fault, and a place farther than `unusual` is pointed out. */
export const OFF_ROAD_KM = { unusual: 0.5, most: 2 };

/** Coordinates in degrees, positive to the north and east. */
export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

/** A stretch between two junctions, identified by its position so that it can be found again in a newer extract. */
export interface StretchMark extends Position {
  /** The direction in degrees from north, 0 to 179, which tells a bridge from the road beneath. */
  readonly bearing: number;
  /** Empty if the road has no name. */
  readonly name: string;
  readonly road: RoadKind;
}

/** A change with neither a speed nor minutes closes the stretch. A change on a ferry covers the whole crossing. */
export interface RoadChange extends StretchMark {
  /** The highest speed on the stretch, in km/h. */
  readonly speed?: number;
  /** A ferry's time. */
  readonly minutes?: number;
}

export interface Roads {
  /** The extract's file name. A full path would reveal this computer's folders, and could point to a network share. */
  readonly map: string;
  readonly vehicle: VehicleClass;
  /** The truck's weight in tonnes, and its height in metres. */
  readonly weight: number;
  readonly height: number;
  /** The speeds that the user has changed from `USUAL_SPEEDS`. */
  readonly speeds: Readonly<Partial<Record<RoadKind, number>>>;
  readonly tracks: boolean;
  readonly ferries: boolean;
  readonly changes: readonly RoadChange[];
}

export const usualRoads = (map: string): Roads => ({
  map,
  vehicle: 'truck',
  weight: 20,
  height: 4,
  speeds: {},
  tracks: true,
  ferries: true,
  changes: [],
});

export const isClosure = ({ speed, minutes }: RoadChange): boolean =>
  speed === undefined && minutes === undefined;

export interface Town extends Position {
  readonly name: string;
  /** The nearest other town, to tell towns of the same name apart. Empty if there is no other town. */
  readonly near: string;
}

/** The towns that the map has for a place's name. Unless `isExact`, their names are only similar to the name asked. */
export interface Lookup {
  readonly asked: string;
  readonly isExact: boolean;
  readonly towns: readonly Town[];
}

/** The town whose position a place was given. The record applies only until the place is moved. */
export interface FoundAt extends Position {
  readonly asked: string;
  readonly town: string;
}

export interface SnappedPosition extends Position {
  /** The distance to the nearest usable road. Null if the map has no such road. */
  readonly offRoadKm: number | null;
  /** The position is too far from a road, but would be near one with latitude and longitude swapped. */
  readonly isSwapped: boolean;
}

export interface GuessedFerry extends StretchMark {
  readonly minutes: number;
  /** The cells of the road matrix whose path takes this ferry. */
  readonly cells: readonly number[];
}

/**
 * Codes that stand in place of a time, and say why there is no path. Scripts read the names; documents hold the
 * numbers.
 */
export const NO_WAY = { 'off-road': -1, 'not-connected': -2, barred: -3, 'road-closed': -4 } as const;

export type NoWay = keyof typeof NO_WAY;

/**
 * The paths between positions on the map. They go by position and not by the order of the places, so deleting, moving
 * and undoing need no map. The path from `starts[i]` to `ends[j]` is in cell `i * ends.length + j`.
 */
export interface PathTable {
  readonly starts: readonly SnappedPosition[];
  readonly ends: readonly SnappedPosition[];
  /** Each cell's time in tenths of a second, or a `NO_WAY` code. */
  readonly tenths: Int32Array;
  readonly metres: Int32Array;
  /** How often each path comes off a private road. A path with fewer exits beats a quicker path. */
  readonly exits: Int32Array;
  readonly ferries: readonly GuessedFerry[];
  /** The cells whose path runs over more than `LONG_TRACK_KM` of tracks. */
  readonly overTracks: readonly number[];
}

/** The travel-time matrix from the suppliers to the consumers. It is never changed in place. */
export interface RoadMatrix extends PathTable {
  /** An id that changes with the extract's content, and with the router's rules. */
  readonly mapId: string;
  readonly roads: Roads;
  /**
   * The further paths that vehicles drive: from the consumers back to the suppliers or, for tours, from every place to
   * every other. Left out if no schedule has asked for them.
   */
  readonly onward?: PathTable;
  /** The positions in `roads.changes` of the changes that lie on no road of this map. */
  readonly lost: readonly number[];
  readonly lookups: readonly Lookup[];
}

/** The road matrix counts time in tenths of a second. */
export const TENTHS_IN_MINUTE = 600;
