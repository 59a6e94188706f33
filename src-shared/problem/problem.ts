/**
 * The problem: places, products, and the numbers that belong to them and to the routes between the places.
 *
 * A field's numbers are one Float64Array in which NaN is an empty cell, so an absent route fails every
 * comparison by itself. Route `from` → `to` is at index `from * consumers.length + to`.
 */

import type { BadValue, Entry, Located } from './entries';
import { isLayer, sideOf } from './fields';
import type { ClockField, Detail, Field, ProductField, SharedField, Side } from './fields';
import type { LegNetwork } from './network';
import type { OwnSchedule } from './own-schedule';
import type { FoundAt, Roads, RoadMatrix } from './roads';
import type { SavedView } from './saved-view';
import type { UpdateMemory } from './update-memory';
import type { Vehicle } from './vehicles';

export const TIME_UNITS = ['seconds', 'minutes', 'hours', 'days'] as const;
/** How times are written. `clock` (1:30) and `words` (1h 30m) are held as whole seconds. */
export const TIME_FORMATS = ['plain', ...TIME_UNITS, 'clock', 'words'] as const;
/** What the routes' numbers are. Distances or costs are planned as if they were times. */
export const MEASURES = ['time', 'distance', 'cost'] as const;
/** Where the times that are not typed come from. */
export const TIME_SOURCES = ['distance', 'line', 'legs', 'road'] as const;
/** Roads are about this much longer than straight lines. */
export const USUAL_DETOUR = 1.3;
export const PREFERENCES = ['total', 'slowest-load', 'lexicographic'] as const;
export const SHORTAGE_RULES = ['fastest', 'proportional'] as const;
/** What a schedule puts first: the earliest last arrival, or the least driving. */
export const AIMS = ['soonest', 'driving'] as const;

export type TimeUnit = (typeof TIME_UNITS)[number];
export type TimeFormat = (typeof TIME_FORMATS)[number];
export type Measure = (typeof MEASURES)[number];
export type TimeSource = (typeof TIME_SOURCES)[number];
export type Preference = (typeof PREFERENCES)[number];
export type Aim = (typeof AIMS)[number];
export type ShortageRule = (typeof SHORTAGE_RULES)[number];

/** A place's details, such as its address, are left out while they are empty. */
export interface Place extends Located, Readonly<Partial<Record<Detail, string>>> {
  /** Empty until the user names the place; `placeName` supplies a stand-in. */
  readonly name: string;
  readonly off: boolean;
  /** Other names that updates use for the place, as the user has confirmed. */
  readonly aliases?: readonly string[];
  /**
   * The times that were given by the clock, in a form that clock-times.ts describes. Their values follow from the
   * start.
   */
  readonly clocks?: Readonly<Partial<Record<ClockField, string>>>;
  readonly foundAt?: FoundAt;
  /** The place's row and column in the problem's chart. */
  readonly chartLine?: number;
}

/**
 * The ways that a table of routes has no cell for: from a consumer to another, and back to a supplier. Each place holds
 * its own `chartLine`, so renaming, deleting, reordering and undoing leave the chart alone. A chart is never changed in
 * place.
 */
export interface Chart {
  readonly size: number;
  /**
   * The way from line i to line j is in cell `i * size + j`, in the units of the routes' layer of the same name. NaN is
   * an empty cell, and `CLOSED` a dash.
   */
  readonly time?: Float64Array;
  readonly distance?: Float64Array;
}

export interface Times {
  readonly source: TimeSource;
  /** The speed in km/h. Null until the user gives a speed, as no default would suit most users. */
  readonly speed: number | null;
  readonly detour: number;
  /** The choices for driving times, which are kept after a change to another source so that closures are not lost. */
  readonly roads?: Roads;
}

export interface Settings {
  readonly title: string;
  readonly measure: Measure;
  /** The unit of a table of distances. Left out if the table did not say, and the distances then count as km. */
  readonly distanceUnit?: string;
  readonly timeFormat: TimeFormat;
  /** The local date and time at which the plan starts, as `2026-03-29T06:00`. */
  readonly start: string | null;
  readonly prefer: Preference;
  readonly shortage: ShortageRule;
  /** Plan the most that can arrive by this time, not the fastest. */
  readonly within: number | null;
  /** Stay as close to the current plan as the fastest time allows. */
  readonly revise: boolean;
  /** The truck size for suppliers that have no size of their own. */
  readonly truckSize?: number;
  /** How long a truck stands at the supplier, and at the consumer. The plan ignores both. */
  readonly loading?: number;
  readonly unloading?: number;
  /** Whether a trip may make several stops, where the times between consumers can be had. Left out, it makes one. */
  readonly tours?: boolean;
  /** Left out, the aim is `soonest`. */
  readonly aim?: Aim;
  /** The source of times. Left out while all times are typed. */
  readonly times?: Times;
  readonly updates?: UpdateMemory;
}

export interface ProductDescription {
  /** Empty until the user names the product; `productName` supplies a stand-in. */
  readonly name: string;
  readonly unit: string;
  /** The room in a truck that one unit takes. The default is 1. */
  readonly size?: number;
  readonly off: boolean;
  /** Other names that updates use for the product, as the user has confirmed. */
  readonly aliases?: readonly string[];
}

/**
 * An edit replaces the product object that it changes, so the same object means the same cells. Read the cells
 * through cells.ts.
 */
export interface Product extends ProductDescription {
  /** Dense arrays, used only when the problem has a single product, whose tables may be very large. */
  readonly values: Readonly<Partial<Record<ProductField, Float64Array>>>;
  /**
   * The filled cells that `values` lacks: bad values and, with several products, every filled cell. No map is
   * empty.
   */
  readonly listed: Readonly<Partial<Record<ProductField, ReadonlyMap<number, Entry>>>>;
}

export interface Problem {
  settings: Settings;
  suppliers: Place[];
  consumers: Place[];
  /** There is always at least one product. */
  products: readonly Product[];
  /** The fields that all products share. A field with no value has no array. */
  values: Partial<Record<SharedField, Float64Array>>;
  bad: Partial<Record<SharedField, Map<number, BadValue>>>;
  /**
   * 1 for each route whose time or dash was typed, and 0 for an estimate. `values.time` holds both kinds. The
   * array exists exactly when the problem has a source of times.
   */
  typed?: Uint8Array;
  /** Left out unless there is a list. A supplier's `trucks` and `truckSize` are the short way to give like vehicles. */
  vehicles?: readonly Vehicle[];
  schedule?: OwnSchedule;
  network?: LegNetwork;
  chart?: Chart;
  roadMatrix?: RoadMatrix;
  /** Times or coordinates were imported from an export that was made with a map, so the map's credit is owed. */
  hasMapData?: true;
  view?: SavedView;
}

/** The address of a cell. If `field` is a side, the cell is a place's name. */
export interface CellRef {
  readonly field: Field | Side;
  readonly index: number;
  /** The product's position, for a field that each product has for itself. Left out for a shared field. */
  readonly product?: number;
}

export interface PlaceRef {
  readonly side: Side;
  readonly index: number;
}

export interface Route {
  readonly from: number;
  readonly to: number;
}

export const DEFAULT_SETTINGS: Settings = {
  title: '',
  measure: 'time',
  timeFormat: 'plain',
  start: null,
  prefer: 'total',
  shortage: 'fastest',
  within: null,
  revise: false,
};

export const UNNAMED: Place = { name: '', off: false };
export const UNNAMED_PRODUCT: Product = { name: '', unit: '', off: false, values: {}, listed: {} };

export function blankProblem(suppliers: number, consumers: number): Problem {
  return {
    settings: DEFAULT_SETTINGS,
    suppliers: new Array<Place>(suppliers).fill(UNNAMED),
    consumers: new Array<Place>(consumers).fill(UNNAMED),
    products: [UNNAMED_PRODUCT],
    values: {},
    bad: {},
  };
}

export const bySide = <T>(make: (side: Side) => T): Record<Side, T> => ({
  suppliers: make('suppliers'),
  consumers: make('consumers'),
});

export const otherSide = (side: Side): Side => (side === 'suppliers' ? 'consumers' : 'suppliers');

export function fieldLength(problem: Pick<Problem, Side>, field: Field): number {
  return isLayer(field) ? problem.suppliers.length * problem.consumers.length : problem[sideOf(field)].length;
}

export const emptyValues = (length: number): Float64Array => new Float64Array(length).fill(NaN);

/** NaN for an empty cell or a bad value. `numberAt` also reads the fields that each product has for itself. */
export const valueAt = (problem: Problem, field: SharedField, index: number): number =>
  problem.values[field]?.[index] ?? NaN;

export const cellOf = (problem: Problem, { from, to }: Route): number => from * problem.consumers.length + to;

export const routeAt = (cell: number, width: number): Route => ({
  from: Math.floor(cell / width),
  to: cell % width,
});

export const routeOf = (problem: Problem, cell: number): Route => routeAt(cell, problem.consumers.length);

/** The route cells in a supplier's row or a consumer's column. */
export function cellsOfPlace(problem: Problem, side: Side, index: number): number[] {
  const width = problem.consumers.length;
  return problem[otherSide(side)].map((_, other) =>
    side === 'suppliers' ? index * width + other : other * width + index,
  );
}
