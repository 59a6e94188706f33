/** What a document holds of roads: the user's choices, and what was last worked out from them on the map. */

export const VEHICLE_CLASSES = ['car', 'van', 'truck'] as const;
/** From the largest down. */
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

/** In km/h, where no limit is mapped. All but the last two are those of OSRM's car profile. */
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

/** Larger figures were meant as kg or cm. */
export const LARGEST_TRUCK = { weight: 200, height: 10 };
export const SPEED_RANGE = { least: 5, most: 200 };
export const LONGEST_CROSSING_MINUTES = 7 * 24 * 60;
export const LONG_TRACK_KM = 2;
/** A place farther than `most` from a road is a fault. Past `unusual` it is pointed out. */
export const OFF_ROAD_KM = { unusual: 0.5, most: 2 };

/** In degrees, north and east. */
export interface Position {
  readonly latitude: number;
  readonly longitude: number;
}

/** A stretch between two junctions, known by where it is, so that it is found again in a newer extract. */
export interface StretchMark extends Position {
  /** In degrees from north, 0 to 179. It tells a bridge from the road beneath. */
  readonly bearing: number;
  /** Empty if the road has none. */
  readonly name: string;
  readonly road: RoadKind;
}

/** With neither a speed nor minutes, the stretch is closed. On a ferry it holds for the whole crossing. */
export interface RoadChange extends StretchMark {
  /** In km/h: the stretch is driven no faster. */
  readonly speed?: number;
  /** A ferry's time. */
  readonly minutes?: number;
}

export interface Roads {
  /** The extract's file name. A path would tell others of this computer, and could lead onto a network. */
  readonly map: string;
  readonly vehicle: VehicleClass;
  /** The truck's, in tonnes and metres. */
  readonly weight: number;
  readonly height: number;
  /** Only those that the user has changed. */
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
  /** The nearest other town, which tells it from its namesakes. Empty if there is none. */
  readonly near: string;
}

/** What the map has under a place's name. Unless `isExact`, the towns' names are only like it. */
export interface Lookup {
  readonly asked: string;
  readonly isExact: boolean;
  readonly towns: readonly Town[];
}

/** The town whose position a place was given. It counts only while the place is still there. */
export interface FoundAt extends Position {
  readonly asked: string;
  readonly town: string;
}

export interface SnappedPosition extends Position {
  /** To the nearest usable road. Null if the map has none. */
  readonly offRoadKm: number | null;
  /** It is too far from a road, and would not be with latitude and longitude swapped. */
  readonly isSwapped: boolean;
}

export interface GuessedFerry extends StretchMark {
  readonly minutes: number;
  /** The survey's cells whose way takes it. */
  readonly cells: readonly number[];
}

/** In place of a time, why there is no way. Scripts read the names, and documents hold the numbers. */
export const NO_WAY = { 'off-road': -1, 'not-connected': -2, barred: -3, 'road-closed': -4 } as const;

export type NoWay = keyof typeof NO_WAY;

/**
 * The quickest ways between positions. It knows nothing of the order of the places, so deleting, moving and undoing
 * need no map. It is never changed in place. The way from `starts[i]` to `ends[j]` is in cell `i * ends.length + j`.
 */
export interface RoadMatrix {
  /** Changes with the extract's content, and with the router's rules. */
  readonly mapId: string;
  readonly roads: Roads;
  readonly starts: readonly SnappedPosition[];
  readonly ends: readonly SnappedPosition[];
  /** Tenths of a second, or one of `NO_WAY`. */
  readonly tenths: Int32Array;
  readonly metres: Int32Array;
  /** How often the way comes off a private road. Fewer beat a shorter time. */
  readonly exits: Int32Array;
  readonly ferries: readonly GuessedFerry[];
  /** The cells whose way runs over more than `LONG_TRACK_KM` of tracks. */
  readonly overTracks: readonly number[];
  /** The positions in `roads.changes` of those that are on no road of this map. */
  readonly lost: readonly number[];
  readonly lookups: readonly Lookup[];
}

/** A survey counts tenths of a second. */
export const TENTHS_IN_MINUTE = 600;
