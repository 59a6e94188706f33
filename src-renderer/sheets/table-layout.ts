/**
 * Where the problem's cells lie in the table. Each side has a line of names; then its places; then a line for
 * the other side's quantities; then, if shown, one for the other side's ready or due times.
 */
import {
  isLayer,
  isOwnField,
  isSide,
  otherSide,
  QUANTITY_FIELD,
  routeAt,
  sideOf,
  TIME_FIELD,
} from '@shared/problem/problem';
import type { CellRef, Layer, Side } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import type { Direction, Layout, Lines, Position } from '../grid/sheet';
import type { Places } from './tab-sheet';

export type PlaceField = 'supply' | 'demand' | 'ready' | 'due';

export type ListField = 'priority' | 'trucks' | 'truckSize';

/** The table has no line for these. */
export const isOnlyInList = (field: string): field is ListField =>
  field === 'priority' || field === 'trucks' || field === 'truckSize';

export interface TableChoices {
  readonly layer: Layer;
  /** Left out for a plain problem. */
  readonly goods?: number | 'all';
  /** Whether the suppliers' ready times, and the consumers' due times, are shown. */
  readonly showsTimes: Readonly<Record<Side, boolean>>;
  /** Whether the consumers are in the rows. */
  readonly flipped: boolean;
  /** The places to show, where that is not all of a side. */
  readonly only: Readonly<Partial<Record<Side, readonly number[]>>> | null;
}

export class TableLayout implements Layout {
  readonly sides: Readonly<Record<Direction, Side>>;
  readonly rows: Lines;
  readonly columns: Lines;

  constructor(
    readonly counts: Readonly<Record<Side, number>>,
    readonly choices: TableChoices,
  ) {
    const rows = choices.flipped ? 'consumers' : 'suppliers';
    this.sides = { rows, columns: otherSide(rows) };
    this.rows = this.linesOf(this.sides.rows);
    this.columns = this.linesOf(this.sides.columns);
  }

  /** The one of several goods that is shown. */
  get goods(): number | undefined {
    return this.choices.goods === 'all' ? undefined : this.choices.goods;
  }

  private linesOf(side: Side): Lines {
    const scrolling = this.choices.only?.[side]?.length ?? this.counts[side];
    return { scrolling, count: scrolling + 2 + Number(this.choices.showsTimes[otherSide(side)]) };
  }

  placeOn(direction: Direction, line: number): number | undefined {
    if (line < 1 || line > this[direction].scrolling) return undefined;
    return this.choices.only?.[this.sides[direction]]?.[line - 1] ?? line - 1;
  }

  /** What a line after the places holds. */
  fieldOn(direction: Direction, line: number): PlaceField | undefined {
    const side = otherSide(this.sides[direction]);
    return [QUANTITY_FIELD[side], TIME_FIELD[side]][line - this[direction].scrolling - 1];
  }

  placesAt(row: number, column: number): Places {
    const down = this.placeOn('rows', row);
    const along = this.placeOn('columns', column);
    return this.choices.flipped
      ? { suppliers: along, consumers: down, goods: this.goods }
      : { suppliers: down, consumers: along, goods: this.goods };
  }

  cellAt(row: number, column: number): CellRef | null {
    const cell = this.shownAt(row, column);
    if (!cell || this.choices.goods === undefined || !isOwnField(cell.field)) return cell;
    return this.goods === undefined ? null : { ...cell, goods: this.goods };
  }

  /** Whatever its goods. With all of them together, it may not be one that can be typed in. */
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

  positionOf({ field, index }: CellRef): Position | null {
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
    const line = isSide(field) ? 0 : last + (field === QUANTITY_FIELD[side] ? 1 : 2);
    return this.crossing({ [side]: this.lineOf(side, index), [other]: line });
  }

  nearest({ suppliers, consumers }: Places, cell: SheetCell | null): Position | null {
    if (suppliers !== undefined && consumers !== undefined)
      return this.positionOf({
        field: this.choices.layer,
        index: suppliers * this.counts.consumers + consumers,
      });
    const [side, index] =
      suppliers === undefined ? (['consumers', consumers] as const) : (['suppliers', suppliers] as const);
    if (index === undefined) return null;
    const field = [QUANTITY_FIELD[side], TIME_FIELD[side]].find((own) => own === cell?.field);
    return this.positionOf({ field: field ?? side, index });
  }

  private lineOf(side: Side, place: number): number | undefined {
    const shown = this.choices.only?.[side];
    if (shown) return shown.indexOf(place) + 1 || undefined;
    return place < this.counts[side] ? place + 1 : undefined;
  }

  private crossing(lines: Partial<Record<Side, number>>): Position | null {
    const row = lines[this.sides.rows];
    const column = lines[this.sides.columns];
    return row === undefined || column === undefined ? null : { row, column };
  }
}
