/**
 * All that the grid knows of what it shows. Row 0 and column 0 are frozen, and so are any lines after those
 * that scroll. The adapters are in `sheets/`.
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
  /** Lines 1 to this one scroll. */
  readonly scrolling: number;
}

export interface GridLayout extends Readonly<Record<Direction, GridLines>> {
  /** Null where nothing can be typed. */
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
  /** A list has an `entry` where it can be typed in, a `result` where not, and a `group` in a group's heading. */
  readonly kind: 'label' | 'name' | 'value' | 'route' | 'entry' | 'result' | 'group';
  readonly text: string;
  /** The text only stands in for an empty cell. */
  readonly isStandIn?: boolean;
  /** Words stand at the left. */
  readonly holdsWords?: boolean;
  /** The text is a place's name, in a cell of another kind than `name`. */
  readonly isName?: boolean;
  /** The text comes from the plan, and is dimmed while that is out of date. */
  readonly isPlanned?: boolean;
  /** The text is itself a load. */
  readonly isLoad?: boolean;
  /** For a heading that a click sorts by. */
  readonly sorted?: 'none' | 'ascending' | 'descending';
  /** The small number that selects the whole line. */
  readonly handle?: number;
  /** The plan's load on a route, or what is left over or unmet at a place. */
  readonly plan?: string;
  /** In its place, where there are several. */
  readonly lines?: readonly CellLine[];
  readonly isLoaded?: boolean;
  readonly isSlowest?: boolean;
  readonly isShort?: boolean;
  /** A sign for a lock or a change from the current plan. */
  readonly sign?: string;
  readonly isOff?: boolean;
  /** The time comes from the document's source, and was not typed. */
  readonly isEstimate?: boolean;
  /** The value is possible, and unlikely. */
  readonly isDoubtful?: boolean;
  readonly isLate?: boolean;
  readonly isInProof?: boolean;
  readonly isPointed?: boolean;
  /** Why it cannot be typed in, where it looks as if it could. */
  readonly readOnly?: string;
  readonly fault?: string;
  /** The fault is only that the cell is still empty. */
  readonly isMissing?: boolean;
  /** What the marks mean, in words. */
  readonly note?: string;
}

/** Pasted texts, row by row. */
export type PastedTexts = readonly (readonly string[])[];

/** A block as it is to be laid on the sheet. */
export interface Placement {
  readonly block: PastedTexts;
  /** It starts at this range's corner, and is repeated over the range if it divides it evenly. */
  readonly range: Range;
  /** The columns in between that it has nothing for. */
  readonly skipped?: readonly number[];
}

/** The sheet as it will be once it has grown to take a paste. */
export interface Room {
  readonly edits: readonly Edit[];
  readonly problem: Problem;
  readonly layout: GridLayout;
  /** What to tell the user of it. Empty for nothing. */
  readonly remark: string;
}

export interface GridSheet extends GridLayout {
  /** Read out for the whole grid, and for a position where nothing can be typed. */
  readonly title: string;
  readonly shortTitle: string;
  readonly headingHeight: number;
  readonly rowHeight: number;
  /** A chosen width is kept under this, so that it moves with its column. */
  columnKey(column: number): string;
  fittedWidth(column: number): number;
  /** What the column would need for its longest name. It gets more of that when there is width to spare. */
  fullWidth?(column: number): number;
  lookAt(row: number, column: number): CellLook;
  copiedAt(row: number, column: number): string;
  /** Left out if a block always lands as it is, on the selection. */
  place?(block: PastedTexts, range: Range): Placement;
  /** A block whose names would land on other places, as it is to be matched by name. Null if it cannot be. */
  asUpdate?(block: PastedTexts, target: Range): PastedTexts | null;
  roomFor(block: PastedTexts, target: Range): Room;
  /** Whether a block pasted here is a table of its own, for the importer. */
  isForImporter?(block: PastedTexts, at: GridPosition): boolean;
  /** On Ctrl+Page Up or Down. */
  turnPage?(by: number): void;
  /** The pointer has moved, or left. Finding it forces a layout, so that is done only when asked. */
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
