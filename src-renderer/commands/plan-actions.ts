/** Commands that change the problem by way of its plan. */
import { say } from '@shared/messages/say';
import { settingsEdit, type Edit } from '@shared/problem/edits';
import { cellOf, isLockedAt, lockedCells, type Field, type Problem } from '@shared/problem/problem';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { forEachPosition, type Position } from '../grid/sheet';
import { Writer } from '../grid/writing';
import { sheets } from '../sheets/sheets.svelte';
import { routesAt } from '../sheets/tab-sheet';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';

const cellsAt = (position: Position): number[] =>
  routesAt(sheets.current, position).map((route) => cellOf(doc.problem, route));

export function isLocked(): boolean {
  const cells = cellsAt(cursor.active);
  return cells.length > 0 && cells.every((cell) => isLockedAt(doc.problem, cell));
}

export const canLock = (): boolean =>
  isLocked() || cellsAt(cursor.active).some((cell) => planning.current?.byCell.has(cell));

/** NaN unlocks, and undefined leaves the route as it is. */
function setLocks(cells: Iterable<number>, loadOf: (cell: number) => number | undefined): void {
  const writer = new Writer(doc.problem);
  for (const cell of cells) {
    const load = loadOf(cell);
    if (load !== undefined) for (const limit of ['min', 'max'] as const) writer.put(limit, cell, load);
  }
  doc.change(writer.edits());
}

/** Every shipment in the selection follows the active one. */
export function toggleLock(): void {
  const cells = new Set<number>();
  forEachPosition(cursor.range, (row, column) => cellsAt({ row, column }).forEach((cell) => cells.add(cell)));
  if (isLocked()) setLocks(cells, (cell) => (isLockedAt(doc.problem, cell) ? NaN : undefined));
  else setLocks(cells, (cell) => planning.current?.byCell.get(cell)?.quantity);
}

export function unlockAll(): void {
  editor.commit();
  setLocks(lockedCells(doc.problem), () => NaN);
}

function replaceField(problem: Problem, field: Field, loads: ReadonlyMap<number, number>): Edit[] {
  const writer = new Writer(problem);
  const stale = new Set(problem.bad[field]?.keys());
  problem.values[field]?.forEach((value, index) => value >= 0 && stale.add(index));
  for (const index of stale) if (!loads.has(index)) writer.put(field, index, NaN);
  for (const [index, load] of loads) writer.put(field, index, load);
  return writer.edits();
}

function setCurrentPlan(loads: ReadonlyMap<number, number>): void {
  doc.change([
    ...replaceField(doc.problem, 'current', loads),
    settingsEdit(doc.problem, { revise: loads.size > 0 }),
  ]);
}

export function keepAsCurrent(): void {
  setCurrentPlan(
    new Map([...(planning.current?.byCell ?? [])].map(([cell, { quantity }]) => [cell, quantity])),
  );
  app.say(say('document.keptAsCurrent'));
}

export function typeCurrent(): void {
  view.layer = 'current';
  editor.focus();
  if (!doc.problem.settings.revise) doc.set({ revise: true });
  app.say(say('document.typeCurrent'));
}

export function forgetCurrent(): void {
  setCurrentPlan(new Map());
  view.ask(['current'], false);
}
