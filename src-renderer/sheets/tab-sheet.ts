/** What a sheet says of the places in it, so that commands and the selection work alike in every tab. */
import type { OfProduct } from '@shared/plan/plan';
import { FIELD_TABLE, type Field, type FieldKind, type Side } from '@shared/problem/fields';
import type { Route } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import type { Direction, GridPosition, GridSheet } from '../grid/sheet';

/** What a position is about: a supplier, a consumer, the route between both, or nothing; and perhaps one product. */
export type ChosenPlaces = Readonly<Partial<Record<Side, number>>> & Partial<OfProduct>;

/** A route, and the product on it that is meant. Without a product, all of them are. */
export type ChosenRoute = Route & Partial<OfProduct>;

/** A number that the status bar adds to others of its kind and its product. NaN for none. */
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
  /** Whether the rows, and the columns, are each a place, and of which side. */
  readonly sides: Readonly<Partial<Record<Direction, Side>>>;
  placesAt(row: number, column: number): ChosenPlaces;
  /** The routes shown under a row, if it heads a group. */
  groupAt?(row: number): ChosenRoute[];
  /** Null if the sheet does not show it. */
  positionOf(cell: SheetCell): GridPosition | null;
  /** Where a selection of these places, made in that cell of any sheet, goes on in this one. */
  nearest(places: ChosenPlaces, cell: SheetCell | null): GridPosition | null;
  amountsAt(row: number, column: number): SummedValue[];
  /** Left out if the sheet cannot be sorted. */
  sortKey?(column: number): string;
}

export const routeBetween = ({ suppliers, consumers, product }: ChosenPlaces): ChosenRoute | null =>
  suppliers === undefined || consumers === undefined ? null : { from: suppliers, to: consumers, product };

export function routesAt(sheet: TabSheet, { row, column }: GridPosition): ChosenRoute[] {
  const route = routeBetween(sheet.placesAt(row, column));
  return route ? [route] : (sheet.groupAt?.(row) ?? []);
}
