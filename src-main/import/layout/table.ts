/**
 * The types of the import's second stage, which say where on a sheet the names, quantities and times are.
 * A "line" is a row or a column.
 */
import { address, type Range } from '@shared/import/addresses';
import type { ImportFault, LineRole, Remark, TableKind } from '@shared/import/overrides';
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
 * What a row or column can say about each place. `quantity` stands for supply or demand, and `time` for ready
 * or due time, because a line may be found before its side is known.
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
  /** The quantity that the title also names: "Flour stock" names the supply. */
  readonly quantity?: 'supply' | 'demand';
}

/** The line of one product's quantities. A table's first such line also serves as its line of quantities. */
export interface ProductLine extends Line {
  readonly product: ProductTitle;
}

/** One side of a matrix: the lines that are its places, and the crossing lines that describe them. */
export interface MatrixSide {
  readonly places: readonly number[];
  /** The describing lines. If there is no line of names, the places are matched to the main table's by order. */
  readonly about: Partial<Record<Attribute, Line>>;
  readonly productLines?: readonly ProductLine[];
}

/** What a matrix and a list have in common. */
interface TableBase {
  /** All the cells that were examined. The table's `range` may be only a part of the block. */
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
  /** Nothing in the table shows that its supposed names are names, so another table must confirm them. */
  readonly assumesNames?: boolean;
  /** The notices and the faults are reported only if the table is used. */
  readonly notices: readonly Remark[];
  readonly faults: readonly ImportFault[];
}

/** What the words around a table call its routes' values. */
export type Subject = Layer;

export interface Matrix extends TableBase {
  readonly kind: 'matrix';
  /** The layer that the routes' values are read as. Null when the values are not used. */
  readonly layer: Layer | null;
  readonly subject: Subject | null;
  /** Whether the user has said what the routes' values are. */
  readonly isChosen: boolean;
  readonly heading: Heading;
  /** The side whose places are the rows. Null when nothing shows which. */
  readonly rowSide: Side | null;
  readonly down: MatrixSide;
  readonly across: MatrixSide;
  /** The same cells can also be read as a list of places with some further numbers. */
  readonly mayBeList?: boolean;
}

/** The roles that affect the layout. A line of details or coordinates counts as a line to skip. */
export type LayoutRole = Exclude<LineRole, Detail | Coordinate>;
export type ListColumnRole = Exclude<LayoutRole, 'skip'> | 'off' | 'unit' | 'mode';

/** A table with a row for each route if it has both sides' names, and otherwise a row for each place. */
export interface List extends TableBase {
  readonly kind: 'list';
  readonly rows: readonly number[];
  readonly columns: Partial<Record<ListColumnRole, Line>>;
  readonly productLines?: readonly ProductLine[];
  /** The columns that have no role. */
  readonly others: readonly Line[];
  /** The columns among `others` that tell one place's several rows apart, as order numbers do. */
  readonly lineIds: readonly Line[];
  /** Whether a place's rows are added up even with no order number to tell them apart. */
  readonly addsEveryLine?: boolean;
  /** The list's only values are distances, which in a list cannot stand in for times without a speed. */
  readonly needsSpeed?: boolean;
  /** Nothing says which side the list is of. Its places count as suppliers until their names are matched. */
  readonly sideUnknown?: boolean;
  /** The rows whose status switches their place off. */
  readonly offRows?: ReadonlySet<number>;
  /** The list holds one region's orders, which are added to those of the other such lists. */
  readonly isRegional?: boolean;
  /** The list names depots and no table gives their stock, so each has enough. */
  readonly hasEnough?: boolean;
}

export type Table = Matrix | List;

/** One reading of a block, as one or more tables. Most blocks have several possible interpretations. */
export type Interpretation = readonly Table[];

/** The user's overrides, as they apply to one block. */
export interface Forced {
  readonly rows: ReadonlyMap<number, LayoutRole>;
  readonly columns: ReadonlyMap<number, LayoutRole>;
  /** The layer that the user says the routes' values are. */
  readonly layer?: Layer;
  readonly rowSide?: Side;
  readonly settled?: Settled;
}

/** What the sorting of the tables (kinds/sort-tables.ts) has found out about a block. */
export interface Settled extends Pick<List, 'isRegional' | 'hasEnough' | 'addsEveryLine'> {
  readonly kind?: TableKind;
  readonly isChosen: boolean;
  readonly isByClock?: boolean;
  readonly header: number | null;
  /** The roles that no label gives. One column may have two, as opening hours do. */
  readonly columns: readonly (readonly [position: number, role: ListColumnRole])[];
  readonly skippedColumns: readonly number[];
  readonly droppedRows: ReadonlySet<number>;
  readonly offRows: ReadonlySet<number>;
  readonly depotRows: ReadonlySet<number>;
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

export const hasEnough = (table: Table): boolean => table.kind === 'list' && Boolean(table.hasEnough);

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
  const keptOf = (ofSide: MatrixSide): MatrixSide => {
    const side = matrixSide(table, 'suppliers') === ofSide ? 'suppliers' : 'consumers';
    const dropped = fieldLines(table, side).filter(({ field }) => fields.includes(field));
    const kept = Object.entries(ofSide.about).filter(
      ([, each]) => !dropped.some(({ line }) => line === each),
    );
    return { places: ofSide.places, about: Object.fromEntries(kept) };
  };
  return {
    ...table,
    down: keptOf(table.down),
    across: keptOf(table.across),
    layer: table.layer && fields.includes(table.layer) ? null : table.layer,
  };
}

const LISTED_OVERFLOWS = 20;

/**
 * Faults for values in the column past a text file's last heading. Such a value means that a separator has split a
 * number, as in an unquoted 2,5.
 */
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

export const modeOf = (table: Table): Line | undefined =>
  table.kind === 'list'
    ? (table.columns.mode ?? table.others.find(({ heading }) => heading.label === 'mode'))
    : undefined;
