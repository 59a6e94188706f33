/** What a sheet says of the places in it, so that commands and the selection work alike in every tab. */
import type { OfGoods } from '@shared/plan/plan';
import type { Route, Side } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import type { Direction, Position, Sheet } from '../grid/sheet';

/** What a position is about: a supplier, a consumer, the route between both, or nothing; and perhaps one goods. */
export type Places = Readonly<Partial<Record<Side, number>>> & OfGoods;

/** A number that the status bar adds to others of its kind and its goods. NaN for none. */
export interface Amount extends OfGoods {
  readonly kind: 'quantity' | 'time' | 'distance' | 'cost' | 'load';
  readonly value: number;
}

export interface TabSheet extends Sheet {
  /** Whether the rows, and the columns, are each a place, and of which side. */
  readonly sides: Readonly<Partial<Record<Direction, Side>>>;
  placesAt(row: number, column: number): Places;
  /** The routes shown under a row, if it heads a group. */
  groupAt?(row: number): (Route & OfGoods)[];
  /** Null if the sheet does not show it. */
  positionOf(cell: SheetCell): Position | null;
  /** Where a selection of these places, made in that cell of any sheet, goes on in this one. */
  nearest(places: Places, cell: SheetCell | null): Position | null;
  amountsAt(row: number, column: number): Amount[];
  /** Left out if the sheet cannot be sorted. */
  sortKey?(column: number): string;
}

export const routeBetween = ({ suppliers, consumers, goods }: Places): (Route & OfGoods) | null =>
  suppliers === undefined || consumers === undefined ? null : { from: suppliers, to: consumers, goods };

export function routesAt(sheet: TabSheet, { row, column }: Position): (Route & OfGoods)[] {
  const route = routeBetween(sheet.placesAt(row, column));
  return route ? [route] : (sheet.groupAt?.(row) ?? []);
}
