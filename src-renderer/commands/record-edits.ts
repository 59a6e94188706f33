/** Changes to the legs or the vehicles that the selection touches, and to the hubs. */
import { say } from '@shared/messages/say';
import { NO_NETWORK, type Hub } from '@shared/problem/network';
import type { Problem } from '@shared/problem/problem';
import { textAt } from '../grid/cells';
import { cursor } from '../grid/cursor.svelte';
import { recordCells, recordCount, RECORDS, type Records, type RecordTab } from '../grid/records';
import { forEachCell } from '../grid/sheet';
import { selection } from '../sheets/selection.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';
import { showTab } from './view-actions';

function change<List extends RecordTab>(
  list: List,
  changed: (records: readonly Records[List][]) => readonly Records[List][],
): void {
  const { of, edit } = RECORDS[list];
  doc.change([edit(doc.problem, changed(of(doc.problem)))]);
}

export function addRecord(list: RecordTab): void {
  showTab(list);
  // An empty list already shows a row to type in.
  if (recordCount(doc.problem, list) > 0) change(list, (records) => [...records, RECORDS[list].blank]);
  else view.filter = '';
  cursor.moveTo({ row: cursor.sheet.rows.scrolling, column: 0 });
}

export function chosenRecords(list: RecordTab): Set<number> {
  const chosen = new Set<number>();
  if (view.tab === list)
    forEachCell(cursor.sheet, { ...cursor.range, left: 0, right: 0 }, ({ index }) => {
      if (index < recordCount(doc.problem, list)) chosen.add(index);
    });
  return chosen;
}

export function deleteRecords(list: RecordTab): void {
  const chosen = chosenRecords(list);
  const { top } = cursor.range;
  // The tab stays, even if its last vehicle goes.
  if (list === 'vehicles') view.ask([list], true);
  change(list, (records) => records.filter((_, index) => !chosen.has(index)));
  cursor.moveTo({ ...cursor.active, row: Math.min(Math.max(1, top), cursor.sheet.rows.scrolling) });
  app.say(say(`records.deleted.${list}`, { count: chosen.size }));
}

export function isVehicleOff(): boolean {
  const [first] = chosenRecords('vehicles');
  return doc.problem.vehicles?.[first]?.off ?? false;
}

export function switchVehicles(): void {
  const chosen = chosenRecords('vehicles');
  const off = !isVehicleOff();
  change('vehicles', (vehicles) =>
    vehicles.map((vehicle, index) => (chosen.has(index) ? { ...vehicle, off } : vehicle)),
  );
}

/** Replaces a hub. A hub that was named only in the legs is added to the list of hubs. */
export function changeHub(before: Hub, after: Hub): void {
  const { hubs, legs } = doc.problem.network ?? NO_NETWORK;
  const changed = hubs.includes(before)
    ? hubs.map((hub) => (hub === before ? after : hub))
    : [...hubs, after];
  doc.change([{ kind: 'network', network: { hubs: changed, legs } }]);
}

/** Goes to the first cell in which the list differs from `before`, as an undo may reach one that is out of sight. */
export function showChangedRecord(list: RecordTab, before: Problem): void {
  const old = RECORDS[list].of(before);
  const records = RECORDS[list].of(doc.problem);
  if (records.length !== old.length) return view.arrange();
  const index = records.findIndex((record, k) => JSON.stringify(record) !== JSON.stringify(old[k]));
  if (index < 0) return;
  const cells = recordCells(list, index);
  const changed = cells.find((cell) => textAt(before, cell) !== textAt(doc.problem, cell));
  selection.showInList(list, changed ?? cells[0]);
}
