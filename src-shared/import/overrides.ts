/** Each of the importer's guesses, as something that the user can set instead. */
import { DETAILS, FIELDS, SIDES, VEHICLE_FIELDS, type Side } from '../problem/fields';
import type { TimeUnit } from '../problem/problem';
import type { DecimalMark } from '../values/numbers';

export const ENCODINGS = [
  'utf-8',
  'utf-16le',
  'utf-16be',
  'windows-1250',
  'windows-1251',
  'windows-1252',
  'gb18030',
  'big5',
  'shift_jis',
  'euc-jp',
  'euc-kr',
] as const;
export const SEPARATORS = ['comma', 'semicolon', 'tab', 'bar', 'spaces'] as const;
export const SEPARATOR_CHARACTERS = { comma: ',', semicolon: ';', tab: '\t', bar: '|' } as const;
/** What a row or column holds. `suppliers` and `consumers` are their names, and `goods` the products' names. */
export const LINE_ROLES = [
  ...SIDES,
  'goods',
  ...FIELDS,
  ...DETAILS,
  'latitude',
  'longitude',
  'skip',
] as const;

/** What a list's column holds. kinds.ts says which of these each kind of list can have. */
export const ROLES = [
  ...LINE_ROLES,
  ...VEHICLE_FIELDS,
  /** The vehicles' names, and how many like vehicles a row stands for. */
  'vehicles',
  'count',
  /** The supply or the demand, whichever the list's kind has. */
  'quantity',
  /** A place's code, by which other sheets may refer to the place. */
  'id',
  /** Opening hours, or a shift, in one cell: 08:00-12:00. */
  'hours',
  /** Whether a row counts: by a word such as "fulfilled", by a yes, or by the lack of a mark. */
  'status',
  'available',
  'cancelled',
  'unit',
  'size',
  /** A leg's means of transport, the hubs' names, and how long a load stays at a hub. */
  'mode',
  'hub',
  'handling',
] as const;

/** What a table can be taken for. `places` has suppliers and consumers together, and `table` is a matrix. */
export const TABLE_KINDS = [
  'suppliers',
  'consumers',
  'places',
  'orders',
  'stock',
  'vehicles',
  'routes',
  'legs',
  'hubs',
  'goods',
  'table',
  'skip',
] as const;

export type TableKind = (typeof TABLE_KINDS)[number];

export interface KindOverride {
  /** A file, a sheet, or `file!sheet`. A range may follow after `!`, for one table among several on a sheet. */
  readonly sheet: string;
  readonly kind: TableKind;
}

export interface ColumnOverride {
  /** As in `KindOverride`. Left out, every list with this heading is meant. */
  readonly sheet?: string;
  /**
   * The column's heading, or its letters where it has none. `Status:Parked`, with the role `available` or
   * `cancelled`, says whether the rows with that one value count.
   */
  readonly heading: string;
  readonly role: Role;
}

export type Encoding = (typeof ENCODINGS)[number];
export type Separator = (typeof SEPARATORS)[number];
export type Role = (typeof ROLES)[number];
export type LineRole = (typeof LINE_ROLES)[number];

export interface RoleOverride {
  /** A sheet, a file, or `file!sheet`. The default is the sheet with the times. */
  readonly sheet?: string;
  /** A column's letters, a row's number, or a range for one table alone. */
  readonly line: string;
  readonly role: LineRole;
}

export interface Overrides {
  /** The name or number of the sheet with the times. */
  readonly sheet?: string;
  readonly range?: string;
  readonly rows?: Side;
  readonly roles?: readonly RoleOverride[];
  /** Of two that name the same table or column, the later counts. */
  readonly kinds?: readonly KindOverride[];
  readonly columns?: readonly ColumnOverride[];
  readonly encoding?: Encoding;
  readonly separator?: Separator;
  readonly decimal?: DecimalMark;
  readonly timeUnit?: TimeUnit;
  /** Whether a bare ready or due time, such as 08:30, is by the clock. By default, the heading decides. */
  readonly timesOfDay?: boolean;
  /** The product that an update's quantities belong to, if the file names none. */
  readonly ofProduct?: string;
  /** Cell texts, such as 9999, that stand for no route. */
  readonly absent?: readonly string[];
  /** The speed in km/h, for estimating times from distances or coordinates. */
  readonly speed?: number;
  readonly detour?: number;
  /** Only the routes are wanted, so no quantities are needed. */
  readonly timesOnly?: boolean;
  /**
   * Places need neither times nor coordinates, as a map has been given or may be given later. A given map also
   * fills the gaps in a table of times.
   */
  readonly byMap?: 'given' | 'later';
}

/** Something the importer has to say, and the override that would change it. */
export interface Remark {
  /** The kinds and columns that would most likely mend a fault. They have been tried, and they work. */
  readonly remedy?: Pick<Overrides, 'kinds' | 'columns'>;
  readonly message: string;
  readonly override?: keyof Overrides;
  /** A value for that override, where there is one to offer. */
  readonly offer?: string;
}

export interface ImportFault extends Remark {
  readonly at?: { readonly sheet: number; readonly row: number; readonly column: number };
  /** Whether the problem can come in with this fault marked, to be mended in the grid. */
  readonly mendable: boolean;
  /** Faults of one `kind` are shown as one message, which lists their cells. */
  readonly like?: { readonly kind: string; readonly cell: string };
  /** Whether this fault is the likely cause of the other faults. */
  readonly isCause?: boolean;
}

/** A file that can be read in more ways than one, or only in a doubtful way. */
export interface Question {
  readonly message: string;
  readonly readings: readonly {
    /** What would be read, and from where. */
    readonly summary: string;
    /** The top left cells of the table that only this reading uses, if there is such a table. */
    readonly sample: readonly (readonly string[])[];
    /** The overrides that choose this reading, to be added to the overrides so far. */
    readonly overrides: Overrides;
  }[];
}

export const withAnswer = (before: Overrides, answer: Overrides): Overrides => ({
  ...before,
  ...answer,
  ...(before.roles && answer.roles && { roles: [...before.roles, ...answer.roles] }),
  ...(before.kinds && answer.kinds && { kinds: [...before.kinds, ...answer.kinds] }),
  ...(before.columns && answer.columns && { columns: [...before.columns, ...answer.columns] }),
});

/** The most readings that a question offers. No more fit in the few lines of a refusal. */
export const MOST_READINGS = 5;
