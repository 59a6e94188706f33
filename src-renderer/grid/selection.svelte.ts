/** The cursor in the problem's terms: which places, route or cell are chosen, in whichever sheet is shown. */
import { cellOf, isLayer, isSide, type CellRef, type Route, type Side } from '@shared/problem/problem';
import type { SheetCell } from '../grid/cells';
import { cursor } from '../grid/cursor.svelte';
import { across, spanOf, type Direction, type Position } from '../grid/sheet';
import { sheets } from '../sheets/sheets.svelte';
import { routeBetween, type Places } from '../sheets/tab-sheet';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';

class Selection {
  /** What the active cell is about. */
  readonly places: Places = $derived(sheets.current.placesAt(cursor.active.row, cursor.active.column));
  /** The places that commands act on, in the order shown. Hidden ones are never among them. */
  readonly chosen: Record<Side, readonly number[]> = $derived({
    suppliers: this.placesInRange('suppliers'),
    consumers: this.placesInRange('consumers'),
  });

  constructor() {
    cursor.connect({ sheet: () => sheets.current, onMove: () => (view.showsProof = false) });
    doc.watch((extent) => extent === 'all' && cursor.moveTo({ row: 1, column: doc.isBlank ? 0 : 1 }));
  }

  get cell(): SheetCell | null {
    return cursor.cell;
  }

  get route(): Route | null {
    return routeBetween(this.places);
  }

  /** Where the active cell's supplier and consumer meet in the plain table, with 0 for none. */
  get active(): Position {
    const { suppliers = -1, consumers = -1 } = this.places;
    return { row: suppliers + 1, column: consumers + 1 };
  }

  /** Scrolls to a position of the plain table. */
  set toReveal(position: Position) {
    cursor.toReveal = position;
  }

  /** The direction in which the sheet has a line for each of the side's places. */
  directionOf(side: Side): Direction | undefined {
    return (['rows', 'columns'] as const).find((direction) => sheets.current.sides[direction] === side);
  }

  private placesInRange(side: Side): number[] {
    const sheet = sheets.current;
    const direction = this.directionOf(side);
    // With whole columns of places selected, every row is touched too, but it is not the rows that are meant.
    if (!direction || (sheet.sides[across(direction)] && cursor.isWhole(across(direction)))) return [];
    const [first, last] = spanOf(cursor.range, direction);
    const places: number[] = [];
    for (let line = first; line <= last; line++) {
      const place = (direction === 'rows' ? sheet.placesAt(line, 0) : sheet.placesAt(0, line))[side];
      if (place !== undefined) places.push(place);
    }
    return places;
  }

  showCell(cell: CellRef): void {
    if (isLayer(cell.field)) view.layer = cell.field;
    else if (!isSide(cell.field)) view.ask([cell.field], true);
    const position = sheets.current.positionOf(cell);
    if (position) cursor.moveTo(position);
  }

  showRoute(route: Route): void {
    this.showCell({ field: view.layer, index: cellOf(doc.problem, route) });
  }
}

export const selection = new Selection();
