/**
 * Where the problem's cells lie in the table. Each side has a line of names; then its places; then a line for
 * each of the other side's edge fields that is shown, with its quantities first.
 */
import {
  isLayer,
  isProductField,
  isSide,
  sideOf,
  fieldsWhere,
  isPlaceField,
  FIELD_TABLE,
} from '@shared/problem/fields';
import { otherSide, routeAt } from '@shared/problem/problem';
import type { Layer, Side, FieldsWhere, PlaceField } from '@shared/problem/fields';
import type { CellRef } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import type { Direction, GridLayout, GridLines, GridPosition } from '../grid/sheet';
import type { ChosenPlaces } from './tab-sheet';

/** A place's field that has a line at the edge of the table. */
export type EdgeField = FieldsWhere<{ besideMatrix: true }>;

export const edgeFieldsOf = (side: Side): EdgeField[] => fieldsWhere({ owner: [side], besideMatrix: [true] });

export const isOnlyInList = (field: string): field is Exclude<PlaceField, EdgeField> =>
  isPlaceField(field) && !FIELD_TABLE[field].besideMatrix;

export interface TableChoices {
  readonly layer: Layer;
  readonly product: number | 'all';
  /** Each side's edge fields that are shown. */
  readonly edges: Readonly<Record<Side, readonly EdgeField[]>>;
  /** Whether the consumers are in the rows. */
  readonly flipped: boolean;
  /** The places to show. A side that is left out is shown whole. */
  readonly only: Readonly<Partial<Record<Side, readonly number[]>>> | null;
}

export class TableLayout implements GridLayout {
  readonly sides: Readonly<Record<Direction, Side>>;
  readonly rows: GridLines;
  readonly columns: GridLines;

  constructor(
    readonly counts: Readonly<Record<Side, number>>,
    readonly choices: TableChoices,
  ) {
    const rows = choices.flipped ? 'consumers' : 'suppliers';
    this.sides = { rows, columns: otherSide(rows) };
    this.rows = this.linesOf(this.sides.rows);
    this.columns = this.linesOf(this.sides.columns);
  }

  /** The product that is shown, or undefined while all products are shown together. */
  get product(): number | undefined {
    return this.choices.product === 'all' ? undefined : this.choices.product;
  }

  private linesOf(side: Side): GridLines {
    const scrolling = this.choices.only?.[side]?.length ?? this.counts[side];
    return { scrolling, count: 1 + scrolling + this.choices.edges[otherSide(side)].length };
  }

  placeOn(direction: Direction, line: number): number | undefined {
    if (line < 1 || line > this[direction].scrolling) return undefined;
    return this.choices.only?.[this.sides[direction]]?.[line - 1] ?? line - 1;
  }

  /** The edge field on a line that comes after the places. */
  fieldOn(direction: Direction, line: number): EdgeField | undefined {
    const side = otherSide(this.sides[direction]);
    return this.choices.edges[side][line - this[direction].scrolling - 1];
  }

  placesAt(row: number, column: number): ChosenPlaces {
    const down = this.placeOn('rows', row);
    const along = this.placeOn('columns', column);
    return this.choices.flipped
      ? { suppliers: along, consumers: down, product: this.product }
      : { suppliers: down, consumers: along, product: this.product };
  }

  cellAt(row: number, column: number): CellRef | null {
    const cell = this.shownAt(row, column);
    if (!cell || !isProductField(cell.field)) return cell;
    return this.product === undefined ? null : { ...cell, product: this.product };
  }

  /**
   * The cell at a position, without its product. Unlike `cellAt`, this method also gives the cells that
   * cannot be typed in while all products are shown together.
   */
  shownAt(row: number, column: number): CellRef | null {
    const { suppliers, consumers } = this.placesAt(row, column);
    if (suppliers !== undefined && consumers !== undefined)
      return { field: this.choices.layer, index: suppliers * this.counts.consumers + consumers };
    const index = suppliers ?? consumers;
    if (index === undefined) return null;
    const side = suppliers === undefined ? 'consumers' : 'suppliers';
    const field = side === this.sides.rows ? this.fieldOn('columns', column) : this.fieldOn('rows', row);
    return { field: field ?? side, index };
  }

  positionOf({ field, index }: CellRef): GridPosition | null {
    if (isOnlyInList(field)) return null;
    if (isLayer(field)) {
      const { from, to } = routeAt(index, this.counts.consumers);
      return this.crossing({
        suppliers: this.lineOf('suppliers', from),
        consumers: this.lineOf('consumers', to),
      });
    }
    const side = isSide(field) ? field : sideOf(field);
    const other = otherSide(side);
    const last = this[other === this.sides.rows ? 'rows' : 'columns'].scrolling;
    const edge = isSide(field) ? 0 : this.choices.edges[side].indexOf(field);
    if (edge < 0) return null;
    const line = isSide(field) ? 0 : last + 1 + edge;
    return this.crossing({ [side]: this.lineOf(side, index), [other]: line });
  }

  nearest({ suppliers, consumers }: ChosenPlaces, cell: SheetCell | null): GridPosition | null {
    if (suppliers !== undefined && consumers !== undefined)
      return this.positionOf({
        field: this.choices.layer,
        index: suppliers * this.counts.consumers + consumers,
      });
    const [side, index] =
      suppliers === undefined ? (['consumers', consumers] as const) : (['suppliers', suppliers] as const);
    if (index === undefined) return null;
    const field = this.choices.edges[side].find((own) => own === cell?.field);
    return this.positionOf({ field: field ?? side, index });
  }

  private lineOf(side: Side, place: number): number | undefined {
    const shown = this.choices.only?.[side];
    if (shown) return shown.indexOf(place) + 1 || undefined;
    return place < this.counts[side] ? place + 1 : undefined;
  }

  private crossing(lines: Partial<Record<Side, number>>): GridPosition | null {
    const row = lines[this.sides.rows];
    const column = lines[this.sides.columns];
    return row === undefined || column === undefined ? null : { row, column };
  }
}
