/**
 * The interface between the grid and what it shows, which `sheets/` implements. A line is a row or a column.
 * Row 0 and column 0 are frozen, and so are any lines after the scrolling lines.
 */
import type { Range } from '@shared/import/addresses';
import type { Edit } from '@shared/problem/edits';
import type { Problem } from '@shared/problem/problem';
import type { SheetCell } from './cells';

export interface GridPosition {
  readonly row: number;
  readonly column: number;
}

export type Direction = 'rows' | 'columns';

export interface GridLines {
  readonly count: number;
  /** The last line that scrolls. The first is line 1. */
  readonly scrolling: number;
}

export interface GridLayout extends Readonly<Record<Direction, GridLines>> {
  /** The cell at a position, or null where nothing can be typed. */
  cellAt(row: number, column: number): SheetCell | null;
}

/** One of several amounts in a cell. */
export interface CellLine {
  readonly amount: string;
  readonly name: string;
  readonly sign?: string;
  readonly isShort?: boolean;
}

export interface CellLook {
  /**
   * In a list, a cell is an `entry` if it can be typed in, a `result` if not, and a `group` in a group's
   * heading.
   */
  readonly kind: 'label' | 'name' | 'value' | 'route' | 'entry' | 'result' | 'group';
  readonly text: string;
  /** The text only stands in for an empty cell. */
  readonly isStandIn?: boolean;
  /** The cell holds words, which are aligned left. */
  readonly holdsWords?: boolean;
  /** The text is a place's name, in a cell of another kind than `name`. */
  readonly isName?: boolean;
  /** The text comes from the plan, and is dimmed while the plan is out of date. */
  readonly isPlanned?: boolean;
  /** The text is itself a load. */
  readonly isLoad?: boolean;
  /** The sort order, set only on a heading that can be clicked to sort. */
  readonly sorted?: 'none' | 'ascending' | 'descending';
  /** The small number that selects the whole line. */
  readonly handle?: number;
  /** The plan's load on a route, or what is left over or unmet at a place. */
  readonly plan?: string;
  /** A line for each product, shown in place of `plan` when the cell covers several products. */
  readonly lines?: readonly CellLine[];
  readonly isLoaded?: boolean;
  readonly isSlowest?: boolean;
  readonly isShort?: boolean;
  /** A sign for a lock or a change from the current plan. */
  readonly sign?: string;
  readonly isOff?: boolean;
  /** The time comes from the document's source, and was not typed. */
  readonly isEstimate?: boolean;
  /** The value is possible but unlikely. */
  readonly isDoubtful?: boolean;
  readonly isLate?: boolean;
  readonly isInProof?: boolean;
  readonly isPointed?: boolean;
  /** Why the cell cannot be typed in, for a cell that looks editable. */
  readonly readOnly?: string;
  readonly fault?: string;
  /** The fault is only that the cell is still empty. */
  readonly isMissing?: boolean;
  /** What the cell's marks mean, in words. */
  readonly note?: string;
}

/** Pasted texts, row by row. */
export type PastedTexts = readonly (readonly string[])[];

/** A pasted block, and where it goes on the sheet. */
export interface Placement {
  readonly block: PastedTexts;
  /** The block starts at this range's corner, and is repeated if it divides the range evenly. */
  readonly range: Range;
  /** The columns within the block's span for which nothing was pasted. Their cells stay unchanged. */
  readonly skipped?: readonly number[];
}

/** The sheet as it will be once it has grown to take a paste. */
export interface GrownSheet {
  readonly edits: readonly Edit[];
  readonly problem: Problem;
  readonly layout: GridLayout;
  /** A message that tells the user how the sheet grew. Empty if there is nothing to say. */
  readonly remark: string;
}

export interface GridSheet extends GridLayout {
  /** A screen reader says `title` for the whole grid, and `shortTitle` where nothing can be typed. */
  readonly title: string;
  readonly shortTitle: string;
  readonly headingHeight: number;
  readonly rowHeight: number;
  /** The key under which a chosen width is kept, so that the width moves with its column. */
  columnKey(column: number): string;
  fittedWidth(column: number): number;
  /** The width that the column's longest name needs. The column grows towards it when there is room to spare. */
  fullWidth?(column: number): number;
  lookAt(row: number, column: number): CellLook;
  copiedAt(row: number, column: number): string;
  /** Decides where a pasted block goes. Without this method, a block lands unchanged on the selection. */
  place?(block: PastedTexts, range: Range): Placement;
  /**
   * Turns a block whose names would land on other places into an update, which is matched by name. Returns
   * null if the block cannot be an update.
   */
  asUpdate?(block: PastedTexts, target: Range): PastedTexts | null;
  roomFor(block: PastedTexts, target: Range): GrownSheet;
  /** Whether a block pasted here is a table of its own, for the importer. */
  isForImporter?(block: PastedTexts, at: GridPosition): boolean;
  /** Called for Enter in the last row. A list may then show an empty row below, in which to go on typing. */
  offerRow?(): void;
  /** Handles Ctrl+Page Up and Ctrl+Page Down. */
  turnPage?(by: number): void;
  /**
   * Called when the pointer moves, and with null when it leaves. Finding the pointer's position forces a
   * layout, so the sheet calls `find` only if it needs to.
   */
  point?(find: (() => GridPosition) | null): void;
}

export const isSameLook = (a: CellLook, b: CellLook): boolean =>
  Object.keys(a).length === Object.keys(b).length &&
  (Object.keys(b) as (keyof CellLook)[]).every((key) => a[key] === b[key]);

export const isSamePosition = (a: GridPosition, b: GridPosition): boolean =>
  a.row === b.row && a.column === b.column;

/** The first and the last row, or column, of a range. */
export const spanOf = ({ top, left, bottom, right }: Range, direction: Direction): [number, number] =>
  direction === 'rows' ? [top, bottom] : [left, right];

export const across = (direction: Direction): Direction => (direction === 'rows' ? 'columns' : 'rows');

export function forEachPosition(
  { top, left, bottom, right }: Range,
  visit: (row: number, column: number) => void,
): void {
  for (let row = top; row <= bottom; row++)
    for (let column = left; column <= right; column++) visit(row, column);
}

export function forEachCell(
  layout: GridLayout,
  range: Range,
  visit: (cell: SheetCell, row: number, column: number) => void,
): void {
  forEachPosition(range, (row, column) => {
    const cell = layout.cellAt(row, column);
    if (cell) visit(cell, row, column);
  });
}

/** The id of a cell's element. */
export const cellId = (row: number, column: number): string => `cell-${row}-${column}`;
