/** What a sheet says of the places in it, so that commands and the selection work alike in every tab. */
import type { CellRef, Route, Side } from '@shared/problem/problem';
import type { Direction, Position, Sheet } from '../grid/sheet';

/** What a position is about: a supplier, a consumer, the route between both, or nothing. */
export type Places = Readonly<Partial<Record<Side, number>>>;

export interface TabSheet extends Sheet {
  /** Whether the rows, and the columns, are each a place, and of which side. */
  readonly sides: Readonly<Partial<Record<Direction, Side>>>;
  placesAt(row: number, column: number): Places;
  /** Null if the sheet does not show it. */
  positionOf(cell: CellRef): Position | null;
}

export const routeBetween = ({ suppliers, consumers }: Places): Route | null =>
  suppliers === undefined || consumers === undefined ? null : { from: suppliers, to: consumers };
