/** Commands that copy the plan into the problem: locking loads, and keeping the plan as the current plan. */
import { say } from '@shared/messages/say';
import type { Shipment } from '@shared/plan/plan';
import { cellsOf } from '@shared/problem/cells';
import { settingsEdit } from '@shared/problem/edits';
import { activeProducts } from '@shared/problem/products';
import { cellOf, type Problem } from '@shared/problem/problem';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { forEachPosition, type GridPosition } from '../grid/sheet';
import { Writer } from '../grid/writing';
import { isLoadLocked, lockedLoads, type LoadCell } from '../sheets/own-cells';
import { sheets } from '../sheets/sheets.svelte';
import { routesAt } from '../sheets/tab-sheet';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';

const keyOf = ({ index, product }: LoadCell): string => `${index} ${product}`;

/**
 * The loads at a position. A route that is shown with all products stands for each product that it carries or
 * has locked.
 */
function loadsAt(position: GridPosition): LoadCell[] {
  const { problem } = doc;
  return routesAt(sheets.current, position).flatMap((route) => {
    const index = cellOf(problem, route);
    if (route.product !== undefined) return [{ index, product: route.product }];
    const products = new Set(planning.answer?.shipmentsByCell.get(index)?.map(({ product }) => product));
    for (const product of problem.products.keys())
      if (isLoadLocked(problem, { index, product })) products.add(product);
    return [...products].map((product) => ({ index, product }));
  });
}

const plannedLoad = ({ index, product }: LoadCell): number | undefined =>
  planning.current?.shipmentsByCell.get(index)?.find((shipment) => shipment.product === product)?.quantity;

export function isLocked(): boolean {
  const loads = loadsAt(cursor.active);
  return loads.length > 0 && loads.every((load) => isLoadLocked(doc.problem, load));
}

export const canLock = (): boolean =>
  isLocked() || loadsAt(cursor.active).some((load) => plannedLoad(load) !== undefined);

/**
 * Locks each load at the quantity that `quantityOf` gives. NaN unlocks the load, and undefined leaves it
 * unchanged.
 */
function setLocks(loads: Iterable<LoadCell>, quantityOf: (load: LoadCell) => number | undefined): void {
  const writer = new Writer(doc.problem);
  for (const load of loads) {
    const quantity = quantityOf(load);
    if (quantity !== undefined)
      for (const limit of ['min', 'max'] as const) writer.put(limit, load.index, quantity, load.product);
  }
  doc.change(writer.edits());
}

/** Unlocks every selected shipment if the active shipment is locked, and otherwise locks them all. */
export function toggleLock(): void {
  const loads = new Map<string, LoadCell>();
  forEachPosition(cursor.range, (row, column) =>
    loadsAt({ row, column }).forEach((load) => loads.set(keyOf(load), load)),
  );
  if (isLocked()) setLocks(loads.values(), (load) => (isLoadLocked(doc.problem, load) ? NaN : undefined));
  else setLocks(loads.values(), plannedLoad);
}

export function unlockAll(): void {
  editor.commit();
  setLocks(lockedLoads(doc.problem), () => NaN);
}

function* filledInCurrent(problem: Problem): Generator<LoadCell> {
  for (const product of problem.products.keys()) {
    const { dense = [], listed } = cellsOf(problem, 'current', product);
    for (const index of listed?.keys() ?? []) yield { index, product };
    for (let index = 0; index < dense.length; index++) if (dense[index] >= 0) yield { index, product };
  }
}

function setCurrentPlan(shipments: readonly Shipment[]): void {
  const { problem } = doc;
  const loads = shipments.map((shipment) => ({ ...shipment, index: cellOf(problem, shipment) }));
  const kept = new Set(loads.map(keyOf));
  const writer = new Writer(problem);
  for (const load of filledInCurrent(problem))
    if (!kept.has(keyOf(load))) writer.put('current', load.index, NaN, load.product);
  for (const { index, quantity, product } of loads) writer.put('current', index, quantity, product);
  doc.change([...writer.edits(), settingsEdit(problem, { revise: loads.length > 0 })]);
}

export function keepAsCurrent(): void {
  setCurrentPlan(planning.current?.result.shipments ?? []);
  app.say(say('document.keptAsCurrent'));
}

export function typeCurrent(): void {
  view.layer = 'current';
  view.product ??= activeProducts(doc.problem)[0] ?? 0;
  editor.focus();
  if (!doc.problem.settings.revise) doc.set({ revise: true });
  app.say(say('document.typeCurrent'));
}

export function forgetCurrent(): void {
  setCurrentPlan([]);
  view.ask(['current'], false);
}
