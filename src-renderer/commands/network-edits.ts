/** Changes to the legs and the hubs. */
import { say } from '@shared/messages/say';
import { NO_NETWORK, type Hub, type LegNetwork } from '@shared/problem/network';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { BLANK_LEG } from '../grid/leg-writing';
import { forEachCell } from '../grid/sheet';
import { LEG_PARTS, legCount } from '../sheets/leg-list';
import { selection } from '../sheets/selection.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';

const current = (): LegNetwork => doc.problem.network ?? NO_NETWORK;

const change = (part: Partial<LegNetwork>): void =>
  doc.change([{ kind: 'network', network: { ...current(), ...part } }]);

export function addLeg(): void {
  const { legs } = current();
  view.tab = 'legs';
  change({ legs: [...legs, BLANK_LEG] });
  cursor.moveTo({ row: cursor.sheet.rows.scrolling, column: 0 });
  editor.focus();
}

export function chosenLegs(): Set<number> {
  const chosen = new Set<number>();
  if (view.tab === 'legs')
    forEachCell(cursor.sheet, { ...cursor.range, left: 0, right: 0 }, ({ index }) => {
      if (index < legCount(doc.problem)) chosen.add(index);
    });
  return chosen;
}

export function deleteLegs(): void {
  const chosen = chosenLegs();
  const { top } = cursor.range;
  change({ legs: current().legs.filter((_, index) => !chosen.has(index)) });
  cursor.moveTo({ ...cursor.active, row: Math.min(Math.max(1, top), cursor.sheet.rows.scrolling) });
  app.say(say('legs.deleted', { count: chosen.size }));
}

/** Replaces a hub. A hub that was named only in the legs is added to the list of hubs. */
export function changeHub(before: Hub, after: Hub): void {
  const { hubs } = current();
  change({
    hubs: hubs.includes(before) ? hubs.map((hub) => (hub === before ? after : hub)) : [...hubs, after],
  });
}

/** Goes to the first cell in which the legs differ, as an undo may reach one that is out of sight. */
export function showChangedLeg(before: LegNetwork | undefined): void {
  const { legs } = current();
  if (legs.length !== before?.legs.length) return view.arrange();
  const index = legs.findIndex((leg, k) => leg !== before.legs[k]);
  const detail = index >= 0 && LEG_PARTS.find((part) => legs[index][part] !== before.legs[index][part]);
  if (detail) selection.showInList('legs', { field: 'legs', index, detail });
}
