/** Commands that change the problem by way of its plan. */
import { say } from '@shared/messages/say';
import { settingsEdit, type Edit } from '@shared/problem/edits';
import { cellOf, valueAt, type Field, type Problem } from '@shared/problem/problem';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { selection } from '../sheets/selection.svelte';
import { forEachPosition } from '../grid/sheet';
import { Writer } from '../grid/writing';
import { sheets } from '../sheets/sheets.svelte';
import { routeBetween } from '../sheets/tab-sheet';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';

export function isLocked(): boolean {
  const cell = selection.route && cellOf(doc.problem, selection.route);
  return (
    cell !== null &&
    valueAt(doc.problem, 'min', cell) > 0 &&
    valueAt(doc.problem, 'min', cell) === valueAt(doc.problem, 'max', cell)
  );
}

export const canLock = (): boolean =>
  isLocked() ||
  Boolean(selection.route && planning.current?.byCell.has(cellOf(doc.problem, selection.route)));

/** Every shipment in the selection follows the active one. */
export function toggleLock(): void {
  const { problem } = doc;
  const unlocking = isLocked();
  const writer = new Writer(problem);
  const sheet = sheets.current;
  forEachPosition(cursor.range, (row, column) => {
    const route = routeBetween(sheet.placesAt(row, column));
    if (!route) return;
    const index = cellOf(problem, route);
    const isFixed = valueAt(problem, 'min', index) === valueAt(problem, 'max', index);
    const load = unlocking ? (isFixed ? NaN : undefined) : planning.current?.byCell.get(index)?.quantity;
    if (load !== undefined) for (const limit of ['min', 'max'] as const) writer.put(limit, index, load);
  });
  doc.change(writer.edits());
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
