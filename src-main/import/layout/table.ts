/** The second stage's terms: where on a sheet the names, quantities and times are. */
import { address, type Range } from '@shared/import/addresses';
import type { ImportFault, Remark, Role } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import {
  FIELDS,
  fieldsOfSide,
  QUANTITY_FIELD,
  sideOf,
  SIDES,
  TIME_FIELD,
  type Detail,
  type Field,
  type Layer,
  type PlaceField,
  type Side,
} from '@shared/problem/fields';
import { bySide, type Measure } from '@shared/problem/problem';
import type { Coordinate } from '@shared/values/coordinates';
import { kindOf } from '../sheets/cell-kind';
import { cellAt, cellLocation, type Cell, type Sheet } from '../sheets/sheet';
import type { Heading } from './headings';

export interface Lines {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** The rows and columns of a sheet that hold one table, without the empty ones among them. */
export interface Block extends Lines {
  readonly sheet: Sheet;
}

type EdgeField = (typeof QUANTITY_FIELD | typeof TIME_FIELD)[Side];

/**
 * What a row or column can say about each place. `quantity` and `time` are the fields that both sides have, such
 * as supply and demand, as a line may be found before its side is known.
 */
export type Attribute = 'name' | 'quantity' | 'time' | 'off' | Exclude<PlaceField, EdgeField>;

export function attributeOf(field: PlaceField): Attribute {
  if (field === QUANTITY_FIELD[sideOf(field)]) return 'quantity';
  return field === TIME_FIELD[sideOf(field)] ? 'time' : (field as Exclude<PlaceField, EdgeField>);
}

/** A side's fields besides its supply or demand. */
export const optionalFieldsOf = (side: Side): PlaceField[] =>
  fieldsOfSide(side).filter((field) => field !== QUANTITY_FIELD[side]);

/** The columns that hold the fields, in the fields' order. */
export const columnsOf = (columns: List['columns'], fields: readonly Field[]): List['columns'] =>
  Object.fromEntries(fields.map((field) => [field, columns[field]]));

/**
 * Why a line was given its role, the surest first. A `loose` label could mean something else, as "Order" and
 * "Quantity" could. A `hint` is a label among other words.
 */
export type Basis = 'chosen' | 'label' | 'loose' | 'hint' | 'position';

export interface Line {
  readonly position: number;
  readonly heading: Heading;
  readonly basis: Basis;
}

/** A product as a heading, a title or a cell names it. */
export interface ProductTitle {
  readonly name: string;
  readonly unit?: string;
  /** What the title says besides, as "Flour stock" does. */
  readonly quantity?: 'supply' | 'demand';
}

/** One product's quantities. The first of a table's also stands as its line of quantities. */
export interface ProductLine extends Line {
  readonly product: ProductTitle;
}

/** One side of a matrix: the lines that are its places, and the crossing lines that describe them. */
export interface MatrixSide {
  readonly places: readonly number[];
  /** With no names, the places are those of the main table, in order. */
  readonly about: Partial<Record<Attribute, Line>>;
  readonly productLines?: readonly ProductLine[];
}

interface Found {
  /** All that was looked at, of which `range` may be a part. */
  readonly block: Block;
  readonly sheet: Sheet;
  readonly range: Range;
  /** Titles above the table, the nearest first. */
  readonly captions: readonly string[];
  /** What stands in for the times, where the table has none. */
  readonly measure?: Measure;
  /** Lines that hold no part of the problem and are understood: headings, units, totals that add up. */
  readonly understood: Lines;
  /** The product that the whole table is about, by its title. */
  readonly product?: ProductTitle;
  /** Nothing in it shows that its names are names, so another table must. */
  readonly assumesNames?: boolean;
  /** These count only if the table is used. */
  readonly notices: readonly Remark[];
  readonly faults: readonly ImportFault[];
}

/** What the words round a table call its routes' values. */
export type Subject = Layer;

export interface Matrix extends Found {
  readonly kind: 'matrix';
  /** Null when its routes' values are not used. */
  readonly layer: Layer | null;
  readonly subject: Subject | null;
  /** Whether the user has said what its routes' values are. */
  readonly isChosen: boolean;
  readonly heading: Heading;
  /** Null when nothing tells. */
  readonly rowSide: Side | null;
  readonly down: MatrixSide;
  readonly across: MatrixSide;
  /** Its cells also read as a list of places with some further numbers. */
  readonly mayBeList?: boolean;
}

/** To the layout, a line of details or coordinates is one to skip. */
export type LayoutRole = Exclude<Role, Detail | Coordinate>;
export type ListColumnRole = Exclude<LayoutRole, 'skip'> | 'off' | 'unit';

/** A row for each route if it has both sides' names, else a row for each place. */
export interface List extends Found {
  readonly kind: 'list';
  readonly rows: readonly number[];
  readonly columns: Partial<Record<ListColumnRole, Line>>;
  readonly productLines?: readonly ProductLine[];
  /** The columns that have no role. */
  readonly others: readonly Line[];
  /** Those of them that tell one place's several lines apart, as order numbers do. */
  readonly lineIds: readonly Line[];
  /** In an update, a place's lines add up with no number to tell them apart. */
  readonly addsEveryLine?: boolean;
  /** Its only numbers are distances, which a list may not stand in for times with. */
  readonly needsSpeed?: boolean;
  /** Names and quantities with nothing to say whose they are. They stand as suppliers until matched. */
  readonly sideUnknown?: boolean;
}

export type Table = Matrix | List;

/** The tables that one block is read as. Most blocks can be read in several ways. */
export type Way = readonly Table[];

/** The user's word on one block. */
export interface Forced {
  readonly rows: ReadonlyMap<number, LayoutRole>;
  readonly columns: ReadonlyMap<number, LayoutRole>;
  /** What its routes' values are. */
  readonly layer?: Layer;
  readonly rowSide?: Side;
}

export const rangeOf = ({ rows, columns }: Lines): Range => ({
  top: rows[0],
  left: columns[0],
  bottom: rows[rows.length - 1],
  right: columns[columns.length - 1],
});

export const isRouteList = (table: Table): boolean =>
  table.kind === 'list' && Boolean(table.columns.suppliers && table.columns.consumers);

export function matrixSide(matrix: Matrix, side: Side): MatrixSide {
  return (matrix.rowSide ?? 'suppliers') === side ? matrix.down : matrix.across;
}

/** The row and column at which a place's line crosses another. */
export function crossing(
  table: Table,
  side: Side,
  place: number,
  other: number,
): [row: number, column: number] {
  return table.kind === 'list' || matrixSide(table, side) === table.down ? [place, other] : [other, place];
}

/** The rows or columns that a side's places stand in. */
export const placesOf = (table: Table, side: Side): readonly number[] =>
  table.kind === 'list' ? table.rows : matrixSide(table, side).places;

export function lineOf(table: Table, side: Side, attribute: 'name' | 'quantity'): Line | undefined {
  if (table.kind === 'matrix') return matrixSide(table, side).about[attribute];
  return table.columns[attribute === 'name' ? side : QUANTITY_FIELD[side]];
}

export const cellOfPlace = (table: Table, side: Side, place: number, { position }: Line): Cell =>
  cellAt(table.sheet, ...crossing(table, side, place, position));

export const productLinesOf = (table: Table): readonly ProductLine[] =>
  table.kind === 'list'
    ? (table.productLines ?? [])
    : [table.down, table.across].flatMap(({ productLines = [] }) => productLines);

export const hasNames = (table: Table): boolean => SIDES.every((side) => lineOf(table, side, 'name'));

export const guessesNames = ({ columns }: List): boolean =>
  SIDES.some((side) => columns[side]?.basis === 'position');

const FIELDS_OF_SIDE = bySide(fieldsOfSide);

/** The lines of a matrix that hold a value for each of a side's places. */
export const fieldLines = (matrix: Matrix, side: Side): { field: Field; line: Line }[] =>
  FIELDS_OF_SIDE[side].flatMap((field) => {
    const line = matrixSide(matrix, side).about[attributeOf(field)];
    return line ? [{ field, line }] : [];
  });

export function fieldsIn(table: Table): Field[] {
  if (table.kind === 'list') return FIELDS.filter((field) => table.columns[field]);
  const ofPlaces = SIDES.flatMap((side) => fieldLines(table, side).map(({ field }) => field));
  return table.layer ? [table.layer, ...ofPlaces] : ofPlaces;
}

export function withoutFields(table: Table, fields: readonly Field[]): Table {
  if (table.kind === 'list') {
    const kept = Object.entries(table.columns).filter(([role]) => !fields.some((field) => field === role));
    return { ...table, columns: Object.fromEntries(kept) };
  }
  const [down, across] = [table.down, table.across].map((ofSide): MatrixSide => {
    const side = matrixSide(table, 'suppliers') === ofSide ? 'suppliers' : 'consumers';
    const dropped = fieldLines(table, side).filter(({ field }) => fields.includes(field));
    const kept = Object.entries(ofSide.about).filter(
      ([, each]) => !dropped.some(({ line }) => line === each),
    );
    return { places: ofSide.places, about: Object.fromEntries(kept) };
  });
  return { ...table, down, across, layer: table.layer && fields.includes(table.layer) ? null : table.layer };
}

const LISTED_OVERFLOWS = 20;

/** A text file's cell past the last heading means that a separator has split a number, as in an unquoted 2,5. */
export function overflowsIn(sheet: Sheet, rows: readonly number[], column: number): ImportFault[] {
  if (!sheet.text) return [];
  return rows
    .filter((row) => kindOf(cellAt(sheet, row, column)) === 'value')
    .slice(0, LISTED_OVERFLOWS)
    .map((row) => ({
      message: say('import.overflow', { cell: cellLocation(sheet, row, column) }),
      override: 'roles',
      mendable: false,
      like: { kind: 'overflow', cell: address(row, column) },
    }));
}
