import type { Range } from '@shared/import/addresses';
import { isLayer, isSide, type CellRef, type Route, type Side } from '@shared/problem/problem';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';
import { cellAt, positionOf, shapeOf, type Position, type Shape } from './cells';

const clamp = (value: number, most: number): number => Math.max(0, Math.min(most, value));

class Selection {
  /** The two corners of the range, and the cell in it that typing goes to. */
  private anchor = $state.raw<Position>({ row: 1, column: 1 });
  private far = $state.raw<Position>({ row: 1, column: 1 });
  private cursor = $state.raw<Position>({ row: 1, column: 1 });
  /** The grid scrolls to each new one. */
  toReveal = $state.raw<Position | null>(null);
  readonly shape: Shape = $derived(shapeOf(doc.problem, view.layer, view.shows('ready'), view.shows('due')));

  constructor() {
    doc.watch((extent) => extent === 'all' && this.moveTo({ row: 1, column: doc.isBlank ? 0 : 1 }));
  }

  private inside({ row, column }: Position): Position {
    return { row: clamp(row, this.shape.rows - 1), column: clamp(column, this.shape.columns - 1) };
  }

  get active(): Position {
    return this.inside(this.cursor);
  }

  get farCorner(): Position {
    return this.inside(this.far);
  }

  get range(): Range {
    const [a, b] = [this.inside(this.anchor), this.inside(this.far)];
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

  get cell(): CellRef | null {
    return cellAt(this.shape, this.active.row, this.active.column);
  }

  get route(): Route | null {
    return this.cell && isLayer(this.cell.field)
      ? { from: this.active.row - 1, to: this.active.column - 1 }
      : null;
  }

  /** The places that the range touches on one side, as first and last; null for none. */
  places(side: Side): [number, number] | null {
    const { top, left, bottom, right } = this.range;
    const [first, last] = side === 'suppliers' ? [top, bottom] : [left, right];
    const span: [number, number] = [Math.max(1, first) - 1, Math.min(this.shape[side], last) - 1];
    return span[0] <= span[1] ? span : null;
  }

  /** Whether whole rows (or columns) are selected, and not everything. */
  isWhole(side: Side): boolean {
    const { top, left, bottom, right } = this.range;
    const [rows, columns] = [
      left === 0 && right === this.shape.columns - 1,
      top === 0 && bottom === this.shape.rows - 1,
    ];
    return side === 'suppliers' ? rows && !columns : columns && !rows;
  }

  contains({ row, column }: Position): boolean {
    const { top, left, bottom, right } = this.range;
    return row >= top && row <= bottom && column >= left && column <= right;
  }

  moveTo(position: Position): void {
    this.anchor = this.far = this.cursor = this.toReveal = this.inside(position);
    view.showsProof = false;
  }

  extendTo(position: Position): void {
    this.far = this.toReveal = this.inside(position);
    if (!this.contains(this.active)) this.cursor = this.anchor;
  }

  /** Moves the active cell and keeps the range. */
  stepTo(position: Position): void {
    this.cursor = this.toReveal = position;
  }

  select({ top, left, bottom, right }: Range, active: Position = this.active): void {
    this.anchor = { row: top, column: left };
    this.far = { row: bottom, column: right };
    this.cursor = this.contains(active) ? active : this.anchor;
  }

  /** From the line `from` to the line `to`, in either order. */
  selectWhole(side: Side, from: number, to: number): void {
    const { rows, columns } = this.shape;
    if (side === 'suppliers') this.select({ top: from, left: 0, bottom: to, right: columns - 1 });
    else this.select({ top: 0, left: from, bottom: rows - 1, right: to });
  }

  selectAll(): void {
    this.select({ top: 0, left: 0, bottom: this.shape.rows - 1, right: this.shape.columns - 1 });
  }

  showCell(cell: CellRef): void {
    if (isLayer(cell.field)) view.layer = cell.field;
    else if (!isSide(cell.field)) view.ask([cell.field], true);
    this.moveTo(positionOf(doc.problem, cell));
  }

  showRoute({ from, to }: Route): void {
    this.moveTo({ row: from + 1, column: to + 1 });
  }
}

export const selection = new Selection();
