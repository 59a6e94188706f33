import type { Range } from '@shared/import/addresses';
import { clamp } from '@shared/values/exact';
import type { SheetCell } from './cells';
import { across, spanOf, type Direction, type GridPosition, type GridSheet } from './sheet';

interface Host {
  sheet(): GridSheet;
  onMove(): void;
}

/** The selected range of the sheet that is shown, in rows and columns. */
class Cursor {
  /** `anchor` and `far` are opposite corners of the range, and `cursor` is the cell in it that takes typing. */
  private anchor = $state.raw<GridPosition>({ row: 1, column: 1 });
  private far = $state.raw<GridPosition>({ row: 1, column: 1 });
  private cursor = $state.raw<GridPosition>({ row: 1, column: 1 });
  /** The grid scrolls to this position whenever it is set. */
  toReveal = $state.raw<GridPosition | null>(null);
  private host?: Host;

  connect(host: Host): void {
    this.host = host;
  }

  get sheet(): GridSheet {
    if (!this.host) throw new Error('The grid has no sheet.');
    return this.host.sheet();
  }

  private inside({ row, column }: GridPosition): GridPosition {
    const { rows, columns } = this.sheet;
    return { row: clamp(row, 0, rows.count - 1), column: clamp(column, 0, columns.count - 1) };
  }

  get active(): GridPosition {
    return this.inside(this.cursor);
  }

  get farCorner(): GridPosition {
    return this.inside(this.far);
  }

  get range(): Range {
    const a = this.inside(this.anchor);
    const b = this.inside(this.far);
    return {
      top: Math.min(a.row, b.row),
      left: Math.min(a.column, b.column),
      bottom: Math.max(a.row, b.row),
      right: Math.max(a.column, b.column),
    };
  }

  get isOneCell(): boolean {
    const { top, left, bottom, right } = this.range;
    return top === bottom && left === right;
  }

  get cell(): SheetCell | null {
    return this.sheet.cellAt(this.active.row, this.active.column);
  }

  /** Whether whole rows (or columns) are selected, and not everything. */
  isWhole(direction: Direction): boolean {
    const coversAll = (lines: Direction): boolean => {
      const [first, last] = spanOf(this.range, lines);
      return first === 0 && last === this.sheet[lines].count - 1;
    };
    return coversAll(across(direction)) && !coversAll(direction);
  }

  contains({ row, column }: GridPosition): boolean {
    const { top, left, bottom, right } = this.range;
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  moveTo(position: GridPosition): void {
    const target = this.inside(position);
    this.toReveal = target;
    this.cursor = target;
    this.far = target;
    this.anchor = target;
    this.host?.onMove();
  }

  extendTo(position: GridPosition): void {
    const target = this.inside(position);
    this.toReveal = target;
    this.far = target;
    if (!this.contains(this.active)) this.cursor = this.anchor;
  }

  /** Moves the active cell and keeps the range. */
  stepTo(position: GridPosition): void {
    this.toReveal = position;
    this.cursor = position;
  }

  select({ top, left, bottom, right }: Range, active: GridPosition = this.active): void {
    this.anchor = { row: top, column: left };
    this.far = { row: bottom, column: right };
    this.cursor = this.contains(active) ? active : this.anchor;
  }

  /** Selects the whole lines from `from` to `to`, which may be in either order. */
  selectWhole(direction: Direction, from: number, to: number): void {
    const { rows, columns } = this.sheet;
    if (direction === 'rows') this.select({ top: from, left: 0, bottom: to, right: columns.count - 1 });
    else this.select({ top: 0, left: from, bottom: rows.count - 1, right: to });
  }

  selectAll(): void {
    this.selectWhole('rows', 0, this.sheet.rows.count - 1);
  }
}

export const cursor = new Cursor();
