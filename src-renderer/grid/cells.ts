/**
 * The grid's rows and columns, and the problem's cell at each position. Row 0 and column 0 hold the names;
 * the places follow; then the quantities; then, if shown, the ready and due times.
 */
import {
  isLayer,
  isSide,
  routeOf,
  sideOf,
  type CellRef,
  type Layer,
  type Problem,
  type Side,
} from '@shared/problem/problem';
import { cellText } from '@shared/values/cell-values';
import type { DecimalMark } from '@shared/values/numbers';

export interface Position {
  readonly row: number;
  readonly column: number;
}

export interface Shape {
  readonly suppliers: number;
  readonly consumers: number;
  readonly rows: number;
  readonly columns: number;
  readonly layer: Layer;
}

export function shapeOf(
  { suppliers, consumers }: Problem,
  layer: Layer,
  ready: boolean,
  due: boolean,
): Shape {
  return {
    suppliers: suppliers.length,
    consumers: consumers.length,
    rows: suppliers.length + 2 + Number(due),
    columns: consumers.length + 2 + Number(ready),
    layer,
  };
}

/** Null for the labels in the corners. */
export function cellAt({ suppliers, consumers, layer }: Shape, row: number, column: number): CellRef | null {
  const [isSupplier, isConsumer] = [row >= 1 && row <= suppliers, column >= 1 && column <= consumers];
  if (isSupplier && isConsumer) return { field: layer, index: (row - 1) * consumers + column - 1 };
  if (isSupplier)
    return {
      field: column === 0 ? 'suppliers' : column === consumers + 1 ? 'supply' : 'ready',
      index: row - 1,
    };
  return isConsumer
    ? { field: row === 0 ? 'consumers' : row === suppliers + 1 ? 'demand' : 'due', index: column - 1 }
    : null;
}

export function positionOf(problem: Problem, { field, index }: CellRef): Position {
  if (isLayer(field)) {
    const { from, to } = routeOf(problem, index);
    return { row: from + 1, column: to + 1 };
  }
  const past = field === 'ready' || field === 'due' ? 2 : 1;
  const side: Side = isSide(field) ? field : sideOf(field);
  if (side === 'suppliers')
    return { row: index + 1, column: isSide(field) ? 0 : problem.consumers.length + past };
  return { row: isSide(field) ? 0 : problem.suppliers.length + past, column: index + 1 };
}

export function labelAt({ suppliers, consumers }: Shape, row: number, column: number): string {
  if (row === 0) return ['Supply', 'Ready after'][column - consumers - 1] ?? '';
  return column === 0 ? (['Demand', 'Due within'][row - suppliers - 1] ?? '') : '';
}

/** As it is edited and copied. */
export function textAt(problem: Problem, { field, index }: CellRef, mark?: DecimalMark): string {
  return isSide(field) ? problem[field][index].name : cellText(problem, field, index, mark);
}
