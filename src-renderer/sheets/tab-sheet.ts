/** How a sheet's positions map to places, so that commands and the selection work alike in every tab. */
import type { OfProduct } from '@shared/plan/plan';
import { FIELD_TABLE, type Field, type FieldKind, type Side } from '@shared/problem/fields';
import type { Route } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import type { Direction, GridPosition, GridSheet } from '../grid/sheet';

/** What a position is about: a supplier, a consumer, the route between both, or nothing; and perhaps one product. */
export type ChosenPlaces = Readonly<Partial<Record<Side, number>>> & Partial<OfProduct>;

/** A route and one product on it. Without a product, it stands for all the route's products. */
export type ChosenRoute = Route & Partial<OfProduct>;

/** A number that the status bar adds to others of the same kind and product. An empty cell's value is NaN. */
export interface SummedValue extends Partial<OfProduct> {
  readonly kind: 'quantity' | 'time' | 'distance' | 'cost' | 'load';
  readonly value: number;
}

const SUMMED_AS: Record<FieldKind, SummedValue['kind'] | undefined> = {
  quantity: 'quantity',
  duration: 'time',
  timeOfDay: 'time',
  distance: 'distance',
  money: 'cost',
  size: undefined,
  count: undefined,
  rank: undefined,
  text: undefined,
};

/** Undefined for a field that the status bar does not add up. */
export const summedAs = (field: Field): SummedValue['kind'] | undefined => SUMMED_AS[FIELD_TABLE[field].kind];

export interface TabSheet extends GridSheet {
  /** The side whose places are the rows, and the side whose places are the columns, if any. */
  readonly sides: Readonly<Partial<Record<Direction, Side>>>;
  placesAt(row: number, column: number): ChosenPlaces;
  /** The routes shown under a row, if it heads a group. */
  groupAt?(row: number): ChosenRoute[];
  /** A cell's position, or null if the sheet does not show the cell. */
  positionOf(cell: SheetCell): GridPosition | null;
  /** The position in this sheet that best continues a selection of `places`, made in `cell` of any sheet. */
  nearest(places: ChosenPlaces, cell: SheetCell | null): GridPosition | null;
  amountsAt(row: number, column: number): SummedValue[];
  /** The key by which a column is sorted. A sheet that cannot be sorted has no such method. */
  sortKey?(column: number): string;
}

export const routeBetween = ({ suppliers, consumers, product }: ChosenPlaces): ChosenRoute | null =>
  suppliers === undefined || consumers === undefined ? null : { from: suppliers, to: consumers, product };

export function routesAt(sheet: TabSheet, { row, column }: GridPosition): ChosenRoute[] {
  const route = routeBetween(sheet.placesAt(row, column));
  return route ? [route] : (sheet.groupAt?.(row) ?? []);
}
