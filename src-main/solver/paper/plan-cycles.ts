/**
 * Bobyk and Oleksiv's Lemma 2 and Theorem: two plans with the same row and column totals differ by cycles of
 * alternately overloaded and underloaded cells. No cell changes sides, so the cycles can be carried out in
 * any order, or only some of them.
 *
 * Each cycle sets at least one cell right, so there are no more cycles than cells that differ.
 */
import { addTo } from '@shared/arrays';
import type { Loads } from '../network';

/** The corners are signed −, +, −, … from the first. */
export interface CellCycle {
  readonly cycle: readonly number[];
  readonly amount: number;
}

/**
 * Splits a change into cycles. `change` is the new load less the old, for each cell where they differ.
 * Returns null if the total of any row or column differs.
 */
export function cyclesOf(change: Loads, columns: number): CellCycle[] | null {
  const left = new Map<number, number>();
  const underloadedInRow = new Map<number, number[]>();
  const overloadedInColumn = new Map<number, number[]>();
  // A line is a row or a column. Rows count from 0 up and columns from -1 down, so one map holds both.
  const rowOf = (cell: number): number => Math.floor(cell / columns);
  const columnOf = (cell: number): number => -1 - (cell % columns);
  const balance = new Map<number, number>();
  for (const [cell, by] of change) {
    left.set(cell, Math.abs(by));
    for (const line of [rowOf(cell), columnOf(cell)]) balance.set(line, (balance.get(line) ?? 0) + by);
    if (by > 0) addTo(underloadedInRow, rowOf(cell), cell);
    else addTo(overloadedInColumn, columnOf(cell), cell);
  }
  if ([...balance.values()].some((by) => by !== 0)) return null;

  const cycles: CellCycle[] = [];
  for (const first of overloadedInColumn.keys()) {
    for (;;) {
      // Walk until a line comes round again. The equal totals guarantee a way on from every line.
      const path: number[] = [];
      const enteredAt = new Map<number, number>();
      let line = first;
      while (!enteredAt.has(line)) {
        enteredAt.set(line, path.length);
        const lists = line < 0 ? overloadedInColumn : underloadedInRow;
        const next = line < 0 ? rowOf : columnOf;
        const open = (lists.get(line) ?? []).filter((cell) => left.has(cell));
        lists.set(line, open);
        if (open.length === 0) break;
        const cell = open.find((candidate) => enteredAt.has(next(candidate))) ?? open[0];
        path.push(cell);
        line = next(cell);
      }
      if (path.length === 0) break;
      const corners = path.slice(enteredAt.get(line));
      const cycle = line < 0 ? corners : [...corners.slice(1), corners[0]];
      const amount = cycle.reduce((least, cell) => Math.min(least, left.get(cell) ?? 0), Infinity);
      for (const cell of cycle) {
        if (left.get(cell) === amount) left.delete(cell);
        else left.set(cell, (left.get(cell) ?? 0) - amount);
      }
      cycles.push({ cycle, amount });
    }
  }
  return cycles;
}
