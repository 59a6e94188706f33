/** Commands that change the problem by way of its plan. */
import { say } from '@shared/messages/say';
import type { Shipment } from '@shared/plan/plan';
import { settingsEdit } from '@shared/problem/edits';
import { activeGoods } from '@shared/problem/goods';
import { cellOf, type Problem } from '@shared/problem/problem';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { forEachPosition, type Position } from '../grid/sheet';
import { Writer } from '../grid/writing';
import { isLoadLocked, lockedLoads, type LoadCell } from '../sheets/own-cells';
import { sheets } from '../sheets/sheets.svelte';
import { routesAt } from '../sheets/tab-sheet';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { planning } from '../state/planning.svelte';
import { view } from '../state/view.svelte';

const keyOf = ({ index, goods }: LoadCell): string => `${index} ${goods}`;

/** Where a route is shown with all its goods, it stands for each that it carries or has locked. */
function loadsAt(position: Position): LoadCell[] {
  const { problem } = doc;
  return routesAt(sheets.current, position).flatMap((route) => {
    const index = cellOf(problem, route);
    if (!problem.goods || route.goods !== undefined) return [{ index, goods: route.goods }];
    const meant = new Set(planning.answer?.shipmentsByCell.get(index)?.map(({ goods }) => goods));
    problem.goods.forEach(
      ({ cells }, goods) => cells.min && isLoadLocked(problem, { index, goods }) && meant.add(goods),
    );
    return [...meant].map((goods) => ({ index, goods }));
  });
}

const plannedLoad = ({ index, goods }: LoadCell): number | undefined =>
  planning.current?.shipmentsByCell.get(index)?.find((shipment) => shipment.goods === goods)?.quantity;

export function isLocked(): boolean {
  const loads = loadsAt(cursor.active);
  return loads.length > 0 && loads.every((load) => isLoadLocked(doc.problem, load));
}

export const canLock = (): boolean =>
  isLocked() || loadsAt(cursor.active).some((load) => plannedLoad(load) !== undefined);

/** NaN unlocks, and undefined leaves the load as it is. */
function setLocks(loads: Iterable<LoadCell>, quantityOf: (load: LoadCell) => number | undefined): void {
  const writer = new Writer(doc.problem);
  for (const load of loads) {
    const quantity = quantityOf(load);
    if (quantity !== undefined)
      for (const limit of ['min', 'max'] as const) writer.put(limit, load.index, quantity, load.goods);
  }
  doc.change(writer.edits());
}

/** Every shipment in the selection follows the active one. */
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
  for (const [goods, { cells }] of problem.goods?.entries() ?? [])
    for (const index of cells.current?.keys() ?? []) yield { index, goods };
  for (const index of problem.bad.current?.keys() ?? []) yield { index };
  const { current = [] } = problem.values;
  for (let index = 0; index < current.length; index++) if (current[index] >= 0) yield { index };
}

function setCurrentPlan(shipments: readonly Shipment[]): void {
  const { problem } = doc;
  const loads = shipments.map((shipment) => ({ ...shipment, index: cellOf(problem, shipment) }));
  const kept = new Set(loads.map(keyOf));
  const writer = new Writer(problem);
  for (const load of filledInCurrent(problem))
    if (!kept.has(keyOf(load))) writer.put('current', load.index, NaN, load.goods);
  for (const { index, quantity, goods } of loads) writer.put('current', index, quantity, goods);
  doc.change([...writer.edits(), settingsEdit(problem, { revise: loads.length > 0 })]);
}

export function keepAsCurrent(): void {
  setCurrentPlan(planning.current?.plan.shipments ?? []);
  app.say(say('document.keptAsCurrent'));
}

export function typeCurrent(): void {
  view.layer = 'current';
  view.goods ??= activeGoods(doc.problem)[0] ?? 0;
  editor.focus();
  if (!doc.problem.settings.revise) doc.set({ revise: true });
  app.say(say('document.typeCurrent'));
}

export function forgetCurrent(): void {
  setCurrentPlan([]);
  view.ask(['current'], false);
}
