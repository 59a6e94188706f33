/**
 * The table of fields: every value that a place, a route, a product or a vehicle can have. Reading, updating, saving,
 * exporting and the window's columns all follow from it. docs/development/architecture.md says how to add one.
 */

export const SIDES = ['suppliers', 'consumers'] as const;
export type Side = (typeof SIDES)[number];

/** What a field belongs to. `places` means suppliers and consumers alike. */
export type FieldOwner = Side | 'places' | 'routes' | 'products' | 'vehicles';

export type FieldKind =
  /** An amount of a product, in that product's unit. */
  | 'quantity'
  /** The room that a truck has or that a unit of a product takes. Always above 0. */
  | 'size'
  /** A length of time, in the problem's time format. */
  | 'duration'
  /** A moment, held as the time after the start. The user may also give it by the clock. */
  | 'timeOfDay'
  /** A whole number from 0. */
  | 'count'
  /** A whole number from 1, where 1 comes first. */
  | 'rank'
  /** A distance in km. */
  | 'distance'
  | 'money'
  | 'text';

/** How several lines for one owner are combined, as when a customer has three order lines. */
export type MergeRule = 'sum' | 'least' | 'same';

export interface FieldSpec {
  readonly owner: FieldOwner;
  readonly kind: FieldKind;
  readonly merge: MergeRule;
  /** The heading in exported tables. Scripts and the importer go by it, so no language changes it. */
  readonly heading: string;
  /** Each product has its own value, as with stock. Otherwise all products share one, as with a travel time. */
  readonly perProduct?: true;
  /** The field has a row or column at the edge of the matrix, and not only a column in its list of places. */
  readonly besideMatrix?: true;
  /** The plan ignores the field, so a bad value in it holds up only a schedule. */
  readonly scheduleOnly?: true;
  /** An empty cell sets no limit, so "unlimited" is read as empty. */
  readonly emptyIsUnlimited?: true;
}

/** The order here is that of columns in lists and exports, and of keys in the saved file. */
// prettier-ignore
const TABLE = {
  supply:    { owner: 'suppliers', kind: 'quantity',  merge: 'sum',   heading: 'Supply', perProduct: true, besideMatrix: true },
  ready:     { owner: 'suppliers', kind: 'timeOfDay', merge: 'same',  heading: 'Ready', besideMatrix: true },
  trucks:    { owner: 'suppliers', kind: 'count',     merge: 'same',  heading: 'Trucks', scheduleOnly: true, emptyIsUnlimited: true },
  truckSize: { owner: 'suppliers', kind: 'size',      merge: 'same',  heading: 'Truck size', scheduleOnly: true },
  demand:    { owner: 'consumers', kind: 'quantity',  merge: 'sum',   heading: 'Demand', perProduct: true, besideMatrix: true },
  due:       { owner: 'consumers', kind: 'timeOfDay', merge: 'least', heading: 'Due', besideMatrix: true, emptyIsUnlimited: true },
  priority:  { owner: 'consumers', kind: 'rank',      merge: 'least', heading: 'Priority' },
  opens:     { owner: 'consumers', kind: 'timeOfDay', merge: 'same',  heading: 'Opens', scheduleOnly: true },
  unloading: { owner: 'consumers', kind: 'duration',  merge: 'same',  heading: 'Unloading', scheduleOnly: true },
  address:   { owner: 'places',    kind: 'text',      merge: 'same',  heading: 'Address' },
  note:      { owner: 'places',    kind: 'text',      merge: 'same',  heading: 'Note' },
  phone:     { owner: 'places',    kind: 'text',      merge: 'same',  heading: 'Phone' },
  time:      { owner: 'routes',    kind: 'duration',  merge: 'same',  heading: 'Time' },
  distance:  { owner: 'routes',    kind: 'distance',  merge: 'same',  heading: 'Distance' },
  cost:      { owner: 'routes',    kind: 'money',     merge: 'same',  heading: 'Cost' },
  max:       { owner: 'routes',    kind: 'quantity',  merge: 'same',  heading: 'Max', perProduct: true, emptyIsUnlimited: true },
  min:       { owner: 'routes',    kind: 'quantity',  merge: 'same',  heading: 'Min', perProduct: true },
  current:   { owner: 'routes',    kind: 'quantity',  merge: 'sum',   heading: 'Current plan', perProduct: true },
  unit:      { owner: 'products',  kind: 'text',      merge: 'same',  heading: 'Unit' },
  size:      { owner: 'products',  kind: 'size',      merge: 'same',  heading: 'Size' },
  depot:     { owner: 'vehicles',  kind: 'text',      merge: 'same',  heading: 'Depot' },
  capacity:  { owner: 'vehicles',  kind: 'size',      merge: 'same',  heading: 'Capacity' },
  shiftStart:{ owner: 'vehicles',  kind: 'timeOfDay', merge: 'same',  heading: 'Shift start' },
  shiftEnd:  { owner: 'vehicles',  kind: 'timeOfDay', merge: 'same',  heading: 'Shift end', emptyIsUnlimited: true },
  driver:    { owner: 'vehicles',  kind: 'text',      merge: 'same',  heading: 'Driver' },
} as const satisfies Record<string, FieldSpec>;

export type FieldName = keyof typeof TABLE;

export const FIELD_TABLE: Readonly<Record<FieldName, FieldSpec>> = TABLE;

/** The names of the fields whose entries match the pattern. */
export type FieldsWhere<Pattern> = {
  [Name in FieldName]: (typeof TABLE)[Name] extends Pattern ? Name : never;
}[FieldName];

/** `FieldsWhere` as a list, in the table's order. Each property of the pattern lists the values that match. */
export function fieldsWhere<const Pattern extends { [Key in keyof FieldSpec]?: readonly FieldSpec[Key][] }>(
  pattern: Pattern,
): FieldsWhere<{ [Key in keyof Pattern]: Pattern[Key] extends readonly (infer Value)[] ? Value : never }>[] {
  const conditions = Object.entries(pattern) as [keyof FieldSpec, readonly unknown[]][];
  const matches = (name: string): boolean =>
    conditions.every(([key, values]) => values.includes(FIELD_TABLE[name as FieldName][key]));
  return Object.keys(TABLE).filter(matches) as never;
}

/** The fields that hold a number for each place or route. */
export const FIELDS = fieldsWhere({ owner: ['suppliers', 'consumers', 'routes'] });
export const PLACE_FIELDS = fieldsWhere({ owner: SIDES });
/** A layer is a field of the routes, which fills a whole matrix. */
export const LAYERS = fieldsWhere({ owner: ['routes'] });
export const PRODUCT_FIELDS = fieldsWhere({ perProduct: [true] });
/** The fields that are written in the problem's time format. */
export const TIME_FIELDS = fieldsWhere({ owner: [...SIDES, 'routes'], kind: ['duration', 'timeOfDay'] });
export const CLOCK_FIELDS = fieldsWhere({ owner: SIDES, kind: ['timeOfDay'] });
/** A place's texts besides its name, which are printed on its sheets. */
export const DETAILS = fieldsWhere({ owner: ['places'], kind: ['text'] });
export const VEHICLE_FIELDS = fieldsWhere({ owner: ['vehicles'] });
export const SHIFT_FIELDS = fieldsWhere({ owner: ['vehicles'], kind: ['timeOfDay'] });

export type VehicleField = (typeof VEHICLE_FIELDS)[number];
export type ShiftField = (typeof SHIFT_FIELDS)[number];
export type Field = (typeof FIELDS)[number];
export type PlaceField = (typeof PLACE_FIELDS)[number];
export type Layer = (typeof LAYERS)[number];
export type ProductField = (typeof PRODUCT_FIELDS)[number];
export type SharedField = Exclude<Field, ProductField>;
export type TimeField = (typeof TIME_FIELDS)[number];
export type ClockField = (typeof CLOCK_FIELDS)[number];
export type Detail = (typeof DETAILS)[number];

function isAmong<Name extends string>(names: readonly Name[]): (name: string) => name is Name {
  const known = new Set<string>(names);
  return (name): name is Name => known.has(name);
}

export const isSide = isAmong(SIDES);
export const isField = isAmong(FIELDS);
export const isPlaceField = isAmong(PLACE_FIELDS);
export const isLayer = isAmong(LAYERS);
export const isProductField = isAmong(PRODUCT_FIELDS);
export const isTimeField = isAmong(TIME_FIELDS);
export const isClockField = isAmong(CLOCK_FIELDS);
export const isDetail = isAmong(DETAILS);
export const isShiftField = isAmong(SHIFT_FIELDS);

export const SHARED_FIELDS = FIELDS.filter((field): field is SharedField => !isProductField(field));

export const sideOf = (field: PlaceField): Side => TABLE[field].owner;

export const fieldsOfSide = (side: Side): PlaceField[] => fieldsWhere({ owner: [side] });

export const clockFieldsOf = (side: Side): ClockField[] =>
  CLOCK_FIELDS.filter((field) => sideOf(field) === side);

/** The quantity and the time that each side has at the edge of the matrix. */
export const QUANTITY_FIELD = { suppliers: 'supply', consumers: 'demand' } as const;
export const TIME_FIELD = { suppliers: 'ready', consumers: 'due' } as const;
