/** The cursor in the problem's terms: which places, route or cell are chosen, in whichever sheet is shown. */
import { isLayer, isSide, sideOf, type Side } from '@shared/problem/fields';
import { cellOf, type CellRef, type Route } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import type { SheetCell } from '../grid/cells';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { isRecordTab, type RecordTab } from '../grid/records';
import { across, isSamePosition, spanOf, type Direction } from '../grid/sheet';
import { sheets } from './sheets.svelte';
import { isOnlyInList } from './table-layout';
import { routeBetween, type ChosenRoute, type ChosenPlaces } from './tab-sheet';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';

/** The selection as it is carried from one sheet to the next. */
interface Carried {
  readonly places: ChosenPlaces;
  readonly cell: SheetCell | null;
}

const NOTHING: Carried = { places: {}, cell: null };

class Selection {
  /** The places and the product that the active cell belongs to. */
  readonly places: ChosenPlaces = $derived(sheets.current.placesAt(cursor.active.row, cursor.active.column));
  /** The places that commands act on, in the order shown. Hidden ones are never among them. */
  readonly chosen: Record<Side, readonly number[]> = $derived({
    suppliers: this.placesInRange('suppliers'),
    consumers: this.placesInRange('consumers'),
  });

  private carried = NOTHING;
  /**
   * Whether the user has moved or edited since the sheet changed. Until then, the carried selection passes on
   * to the next sheet, even if this sheet could not show it.
   */
  private wasUsed = true;

  constructor() {
    cursor.connect({
      sheet: () => sheets.current,
      onMove: () => {
        view.showsProof = false;
        this.wasUsed = true;
      },
    });
    view.onArranging((change) => this.keepSelectionThrough(change));
    doc.watch((scope) => {
      this.wasUsed = true;
      if (scope !== 'values') this.carried = NOTHING;
      if (scope === 'all') cursor.moveTo({ row: 1, column: doc.isBlank || view.list ? 0 : 1 });
    });
  }

  get cell(): SheetCell | null {
    return cursor.cell;
  }

  /** The active cell's product. In a problem with one product, every cell belongs to that product. */
  get product(): number | undefined {
    return hasSeveralProducts(doc.problem) ? this.places.product : 0;
  }

  get route(): Route | null {
    return routeBetween(this.places);
  }

  /**
   * Chooses a place from outside the grid, or a route if both sides are given. With neither, nothing is
   * chosen.
   */
  choose(places: ChosenPlaces): void {
    const isAny = places.suppliers !== undefined || places.consumers !== undefined;
    cursor.moveTo((isAny && sheets.current.nearest(places, null)) || { row: 0, column: 0 });
  }

  /** The direction in which the sheet has a line for each of the side's places. */
  directionOf(side: Side): Direction | undefined {
    return (['rows', 'columns'] as const).find((direction) => sheets.current.sides[direction] === side);
  }

  private placesInRange(side: Side): number[] {
    const sheet = sheets.current;
    const direction = this.directionOf(side);
    // Selecting whole columns of places touches every row too, but the user does not mean the rows' places.
    if (!direction || (sheet.sides[across(direction)] && cursor.isWhole(across(direction)))) return [];
    const [first, last] = spanOf(cursor.range, direction);
    const places: number[] = [];
    for (let line = first; line <= last; line++) {
      const place = (direction === 'rows' ? sheet.placesAt(line, 0) : sheet.placesAt(0, line))[side];
      if (place !== undefined) places.push(place);
    }
    return places;
  }

  private keepSelectionThrough(change: () => void): void {
    editor.commit();
    const { tab, showsProof } = view;
    const { active } = cursor;
    const { places, cell } = this;
    const before = view.arrangement;
    // A list of places chooses one end of a route, and the other end stays as it was.
    if (this.wasUsed)
      this.carried = { places: isSide(tab) ? { ...this.carried.places, ...places } : places, cell };
    change();
    sheets.putInOrder();
    // Each product has its cells in the same positions.
    const { flipped, only, product } = view.arrangement;
    const isSameTable =
      tab === 'table' && view.tab === tab && flipped === before.flipped && only === before.only;
    if (isSameTable && product !== before.product) return;
    const isSameList = view.list === tab;
    const found = sheets.current.nearest(
      isSameList ? places : this.carried.places,
      isRecordTab(tab) ? cell : this.carried.cell,
    );
    const { row, column } = found ?? { row: 1, column: view.list ? 0 : 1 };
    const target = { row, column: isSameList ? active.column : column };
    if (view.tab !== tab || !view.list || !isSamePosition(target, active)) cursor.moveTo(target);
    view.showsProof = showsProof;
    this.wasUsed = false;
  }

  /** Marks the proof's places in the table and scrolls to them, or takes the marks away. */
  toggleProof(): void {
    view.showsProof = !view.showsProof;
    if (!view.showsProof) return;
    view.tab = 'table';
    view.showProofProduct();
    const { suppliers, consumers } = view.proofLines ?? {};
    cursor.toReveal = sheets.current.nearest({ suppliers: suppliers?.[0], consumers: consumers?.[0] }, null);
  }

  /** Puts the rows in order for a new plan, unless a cell is being typed in. */
  followPlan(): void {
    if (sheets.followsPlan && !editor.mode) view.arrange();
  }

  /**
   * Moves to a cell, in the current tab if that has such cells, or else in another. Any filter that hides the
   * cell is turned off.
   */
  showCell(cell: CellRef): void {
    const { field } = cell;
    if (isLayer(field)) view.layer = field;
    else {
      if (!isSide(field)) view.ask([field], true);
      if (view.tab !== 'table' || isOnlyInList(field)) view.tab = isSide(field) ? field : sideOf(field);
    }
    if (!view.list && cell.product !== undefined) view.product = cell.product;
    if (!sheets.current.positionOf(cell)) {
      if (view.list) view.filter = '';
      else view.arrange({ only: null });
    }
    const position = sheets.current.positionOf(cell);
    if (position) cursor.moveTo(position);
  }

  /** Moves to a cell that only a list shows: a leg's or a vehicle's cell, or a place's coordinate. */
  showInList(list: Side | RecordTab, cell: SheetCell): void {
    view.arrange({ tab: list });
    if (!sheets.current.positionOf(cell)) view.filter = '';
    const position = sheets.current.positionOf(cell);
    if (position) cursor.moveTo(position);
  }

  /** Moves to a route: in the list of shipments if that is shown and has the route, or else in the table. */
  showRoute(route: ChosenRoute): void {
    if (!view.list && route.product !== undefined) view.product = route.product;
    const sheet = sheets.current;
    const near = sheet.nearest({ suppliers: route.from, consumers: route.to, product: route.product }, null);
    const found = near && routeBetween(sheet.placesAt(near.row, near.column));
    if (
      near &&
      found?.from === route.from &&
      found.to === route.to &&
      (route.product ?? found.product) === found.product
    )
      cursor.moveTo(near);
    else this.showCell({ field: view.layer, index: cellOf(doc.problem, route), product: route.product });
  }
}

export const selection = new Selection();
