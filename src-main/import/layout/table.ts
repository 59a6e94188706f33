/** The second stage's result: where on a sheet the names, quantities and times are. */
import type { Range } from '@shared/import/addresses';
import type { ImportFault, Remark, Role } from '@shared/import/overrides';
import {
  FIELDS,
  QUANTITY_FIELD,
  SIDES,
  TIME_FIELD,
  type Field,
  type Layer,
  type Measure,
  type Side,
} from '@shared/problem/problem';
import { kindOf } from '../sheets/cell-kind';
import { cellAt, cellLocation, type Sheet } from '../sheets/sheet';
import type { Heading } from './headings';

/** The rows and columns of a sheet that hold one table, without the empty ones among them. */
export interface Block {
  readonly sheet: Sheet;
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/** What a row or column can say about each place. `time` is a ready or due time. */
export type Attribute = 'name' | 'quantity' | 'time' | 'off';

export interface Line {
  readonly position: number;
  readonly heading: Heading;
}

/** One side of a matrix: the lines that are its places, and the crossing lines that describe them. */
export interface Band {
  readonly places: readonly number[];
  readonly about: Partial<Record<Attribute, Line>>;
}

interface Found {
  readonly sheet: Sheet;
  readonly range: Range;
  /** Titles above the table, the nearest first. */
  readonly captions: readonly string[];
  /** What stands in for the times, where the table has none. */
  readonly measure?: Measure;
  /** These count only if the table is used. */
  readonly notices: readonly Remark[];
  readonly faults: readonly ImportFault[];
}

export interface Matrix extends Found {
  readonly kind: 'matrix';
  /** Null when its routes' values are not used, as with distances. */
  readonly layer: Layer | null;
  /** Whether something says which layer it is. */
  readonly labelled: boolean;
  readonly heading: Heading;
  /** Null when nothing tells. */
  readonly rowSide: Side | null;
  readonly down: Band;
  readonly across: Band;
}

export type ListColumn = Exclude<Role, 'skip'> | 'off';

/** A row for each route if it has both sides' names, else a row for each place. */
export interface List extends Found {
  readonly kind: 'list';
  readonly rows: readonly number[];
  readonly columns: Partial<Record<ListColumn, Line>>;
  /** Names and quantities with nothing to say whose they are. They stand as suppliers until matched. */
  readonly sideUnknown?: boolean;
}

export type Table = Matrix | List;

/** The user's word on the rows and columns of one sheet. */
export interface Forced {
  readonly rows: ReadonlyMap<number, Role>;
  readonly columns: ReadonlyMap<number, Role>;
}

export const rangeOf = ({ rows, columns }: Block): Range => ({
  top: rows[0],
  left: columns[0],
  bottom: rows[rows.length - 1],
  right: columns[columns.length - 1],
});

export const isRouteList = (table: Table): boolean =>
  table.kind === 'list' && Boolean(table.columns.suppliers && table.columns.consumers);

export function bandOf(matrix: Matrix, side: Side): Band {
  return (matrix.rowSide ?? 'suppliers') === side ? matrix.down : matrix.across;
}

/** The row and column at which a place's line crosses another. */
export function crossing(
  matrix: Matrix,
  side: Side,
  place: number,
  other: number,
): [row: number, column: number] {
  return bandOf(matrix, side) === matrix.down ? [place, other] : [other, place];
}

export const hasNames = ({ down, across }: Matrix): boolean => Boolean(down.about.name && across.about.name);

export function fieldsIn(table: Table): Field[] {
  if (table.kind === 'list') return FIELDS.filter((field) => table.columns[field]);
  const ofPlaces = SIDES.flatMap((side) => {
    const { quantity, time } = bandOf(table, side).about;
    return [...(quantity ? [QUANTITY_FIELD[side]] : []), ...(time ? [TIME_FIELD[side]] : [])];
  });
  return table.layer ? [table.layer, ...ofPlaces] : ofPlaces;
}

/** A text file's cell past the last heading means that a separator has split a number, as in an unquoted 2,5. */
export function overflowsIn(sheet: Sheet, rows: readonly number[], column: number): ImportFault[] {
  if (!sheet.text) return [];
  return rows
    .filter((row) => kindOf(cellAt(sheet, row, column)) === 'value')
    .slice(0, 20)
    .map((row) => ({
      message: `${cellLocation(sheet, row, column)}: this row has more cells than the heading; a separator may have split a number.`,
      override: 'roles',
      mendable: false,
    }));
}
