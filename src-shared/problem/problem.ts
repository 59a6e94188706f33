/**
 * The problem: places, and the numbers that belong to them and to the routes between them.
 *
 * Every field is one Float64Array in which NaN is an empty cell, so an absent route fails every
 * comparison by itself. Route `from` → `to` is at index `from * consumers.length + to`.
 */

import type { BadValue, Located } from './entries';
import type { Network } from './network';
import type { FoundAt, Roads, Survey } from './roads';
import type { SavedView } from './saved-view';
import type { UpdateMemory } from './update-memory';

export type { BadValue };

export const SIDES = ['suppliers', 'consumers'] as const;
/** Distances are in km. */
export const LAYERS = ['time', 'distance', 'cost', 'max', 'min', 'current'] as const;
export const FIELDS = [
  'supply',
  'ready',
  'trucks',
  'truckSize',
  'demand',
  'due',
  'priority',
  ...LAYERS,
] as const;
/** The fields that each goods has for itself. */
export const OWN_FIELDS = ['supply', 'demand', 'max', 'min', 'current'] as const;
/** A place's texts besides its name. */
export const DETAILS = ['address', 'note'] as const;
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
export const SHORTAGES = ['fastest', 'proportional'] as const;

export type Side = (typeof SIDES)[number];
export type Layer = (typeof LAYERS)[number];
export type Field = (typeof FIELDS)[number];
export type OwnField = (typeof OWN_FIELDS)[number];
export type Detail = (typeof DETAILS)[number];
export type TimeUnit = (typeof TIME_UNITS)[number];
export type TimeFormat = (typeof TIME_FORMATS)[number];
export type Measure = (typeof MEASURES)[number];
export type TimeSource = (typeof TIME_SOURCES)[number];
export type Preference = (typeof PREFERENCES)[number];
export type Shortage = (typeof SHORTAGES)[number];

export interface Place extends Located {
  /** Empty until the user names it; `placeName` supplies a stand-in. */
  readonly name: string;
  readonly off: boolean;
  /** These two are printed on the place's sheets. Each is left out while it is empty. */
  readonly address?: string;
  readonly note?: string;
  /** Other names that updates use for it, as the user has confirmed. */
  readonly aliases?: readonly string[];
  /** Its ready or due time by the clock, in a form of clock-times.ts. That time's value then follows from the start. */
  readonly clock?: string;
  readonly foundAt?: FoundAt;
}

export interface Times {
  readonly source: TimeSource;
  /** In km/h. Null until the user gives one, as there is no speed that suits most. */
  readonly speed: number | null;
  readonly detour: number;
  /** Roads need it. It outlasts a change to another source, so that closures are not lost. */
  readonly roads?: Roads;
}

export interface Settings {
  readonly title: string;
  /** These two are of the one goods. Several goods have their own. */
  readonly quantityUnit: string;
  readonly goodsName?: string;
  /** The room in a truck that one unit of it takes. Left out, it is 1. */
  readonly goodsSize?: number;
  readonly measure: Measure;
  /** What a table of distances is in, unless it is km. A speed needs it. */
  readonly distanceUnit?: string;
  readonly timeFormat: TimeFormat;
  /** The local date and time at which the plan starts, as `2026-03-29T06:00`. */
  readonly start: string | null;
  readonly prefer: Preference;
  readonly shortage: Shortage;
  /** Plan the most that can arrive by this time, not the fastest. */
  readonly within: number | null;
  /** Stay as close to the current plan as the fastest time allows. */
  readonly revise: boolean;
  /** For the suppliers that have none of their own. */
  readonly truckSize?: number;
  /** What each trip takes at the supplier, and at the consumer. They have no say in the plan. */
  readonly loading?: number;
  readonly unloading?: number;
  /** Left out while all times are typed. */
  readonly times?: Times;
  readonly updates?: UpdateMemory;
}

/** One of several goods. It is never changed in place. */
export interface Goods {
  /** Empty until the user names it; `goodsName` supplies a stand-in. */
  readonly name: string;
  readonly unit: string;
  /** As `goodsSize`. */
  readonly size?: number;
  readonly off: boolean;
  /** Other names that updates use for it, as the user has confirmed. */
  readonly aliases?: readonly string[];
  /** Only the filled cells, so that memory does not grow by a matrix for each goods. No map is empty. */
  readonly cells: Readonly<Partial<Record<OwnField, ReadonlyMap<number, number | BadValue>>>>;
}

export interface Problem {
  settings: Settings;
  suppliers: Place[];
  consumers: Place[];
  /** A field with no value in it has no array, which spares most problems four matrices. */
  values: Partial<Record<Field, Float64Array>>;
  bad: Partial<Record<Field, Map<number, BadValue>>>;
  /** Two or more, or else left out. With them, `values` and `bad` have only the common fields. */
  goods?: readonly Goods[];
  /** With a source of times, and only then: 1 for each route whose time or dash is typed. `values.time` has them all. */
  typed?: Uint8Array;
  network?: Network;
  survey?: Survey;
  view?: SavedView;
}

export interface CellRef {
  readonly field: Field | Side;
  readonly index: number;
  /** Among several goods, whose cell it is. Only an own field has one. */
  readonly goods?: number;
}

export interface Route {
  readonly from: number;
  readonly to: number;
}

export const DEFAULT_SETTINGS: Settings = {
  title: '',
  quantityUnit: '',
  measure: 'time',
  timeFormat: 'plain',
  start: null,
  prefer: 'total',
  shortage: 'fastest',
  within: null,
  revise: false,
};

export const UNNAMED: Place = { name: '', off: false };
export const QUANTITY_FIELD = { suppliers: 'supply', consumers: 'demand' } as const;
export const TIME_FIELD = { suppliers: 'ready', consumers: 'due' } as const;

export function blankProblem(suppliers: number, consumers: number): Problem {
  return {
    settings: DEFAULT_SETTINGS,
    suppliers: new Array<Place>(suppliers).fill(UNNAMED),
    consumers: new Array<Place>(consumers).fill(UNNAMED),
    values: {},
    bad: {},
  };
}

export const bySide = <T>(make: (side: Side) => T): Record<Side, T> => ({
  suppliers: make('suppliers'),
  consumers: make('consumers'),
});

export const otherSide = (side: Side): Side => (side === 'suppliers' ? 'consumers' : 'suppliers');

export const isLayer = (field: string): field is Layer => (LAYERS as readonly string[]).includes(field);

export const isOwnField = (field: string): field is OwnField =>
  (OWN_FIELDS as readonly string[]).includes(field);

export const isSide = (field: string): field is Side => field === 'suppliers' || field === 'consumers';

export const isDetail = (name: string): name is Detail => (DETAILS as readonly string[]).includes(name);

export const isTimeField = (field: Field): boolean =>
  field === 'time' || field === 'ready' || field === 'due';

export const sideOf = (field: Exclude<Field, Layer>): Side =>
  field === 'demand' || field === 'due' || field === 'priority' ? 'consumers' : 'suppliers';

export function fieldLength(problem: Problem, field: Field): number {
  return isLayer(field) ? problem.suppliers.length * problem.consumers.length : problem[sideOf(field)].length;
}

export const emptyValues = (length: number): Float64Array => new Float64Array(length).fill(NaN);

export const valueAt = (problem: Problem, field: Field, index: number): number =>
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

/** A route is locked when it must carry exactly its min. */
export const isLockedAt = (problem: Problem, cell: number): boolean =>
  valueAt(problem, 'min', cell) > 0 && valueAt(problem, 'min', cell) === valueAt(problem, 'max', cell);

export function lockedCells(problem: Problem): number[] {
  const cells: number[] = [];
  if (problem.values.max)
    problem.values.min?.forEach((min, cell) => min > 0 && isLockedAt(problem, cell) && cells.push(cell));
  return cells;
}

/** A place's supply or demand as the plan sees it: nothing while it is switched off. */
export const activeQuantity = (problem: Problem, side: Side, index: number): number =>
  problem[side][index].off ? 0 : valueAt(problem, QUANTITY_FIELD[side], index) || 0;
