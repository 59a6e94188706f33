/** Changes to the suppliers or consumers that the selection touches. */
import { refuseOversize } from '@shared/limits';
import type { ArrangeEdit } from '@shared/problem/edits';
import { otherSide, PLACE_NOUN, placeName, UNNAMED, type Side } from '@shared/problem/problem';
import { plural } from '@shared/values/words';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { editor } from './editor.svelte';
import { selection } from './selection.svelte';

/** With whole columns selected, every row is touched too, but it is not the rows that are meant. */
export const chosenPlaces = (side: Side): [number, number] | null =>
  selection.isWhole(otherSide(side)) ? null : selection.places(side);

function rearrange(side: Side, change: (order: ArrangeEdit['order'][number][]) => void): void {
  const order: ArrangeEdit['order'][number][] = [...doc.problem[side].keys()];
  change(order);
  const counts = { ...selection.shape, [side]: order.length };
  refuseOversize(counts.suppliers, counts.consumers);
  doc.change([{ kind: 'arrange', side, order }]);
}

function insertAt(side: Side, index: number, count: number): void {
  rearrange(side, (order) => order.splice(index, 0, ...new Array(count).fill(UNNAMED)));
  selection.showCell({ field: side, index });
  editor.focus();
}

export const addPlace = (side: Side): void => insertAt(side, doc.problem[side].length, 1);

export function insertPlaces(side: Side): void {
  const [first, last] = chosenPlaces(side) ?? [0, 0];
  insertAt(side, first, last - first + 1);
}

export function deletePlaces(side: Side): void {
  const [first, last] = chosenPlaces(side) ?? [0, -1];
  const what =
    first === last ? placeName(doc.problem, side, first) : plural(last - first + 1, PLACE_NOUN[side]);
  rearrange(side, (order) => {
    order.splice(first, last - first + 1);
    if (order.length === 0) order.push(UNNAMED);
  });
  const line = Math.min(first, doc.problem[side].length - 1) + 1;
  selection.moveTo({ ...selection.active, [side === 'suppliers' ? 'row' : 'column']: line });
  app.say(`Deleted ${what}. Undo brings ${first === last ? 'it' : 'them'} back.`);
}

export function movePlaces(side: Side, by: 1 | -1): void {
  const [first, last] = chosenPlaces(side) ?? [0, -1];
  if (first + by < 0 || last + by >= doc.problem[side].length) return;
  rearrange(side, (order) => order.splice(first + by, 0, ...order.splice(first, last - first + 1)));
  const { range, active } = selection;
  const [down, across] = side === 'suppliers' ? [by, 0] : [0, by];
  const moved = { row: active.row + down, column: active.column + across };
  selection.select(
    {
      top: range.top + down,
      bottom: range.bottom + down,
      left: range.left + across,
      right: range.right + across,
    },
    moved,
  );
  selection.stepTo(moved);
}

export function renamePlace(side: Side): void {
  selection.showCell({ field: side, index: chosenPlaces(side)?.[0] ?? 0 });
  editor.amend();
  editor.element?.select();
}

export function isSwitchedOff(side: Side): boolean {
  const span = chosenPlaces(side);
  return span !== null && doc.problem[side][span[0]].off;
}

export function switchPlaces(side: Side): void {
  const [first, last] = chosenPlaces(side) ?? [0, -1];
  const off = !isSwitchedOff(side);
  doc.change(
    doc.problem[side]
      .slice(first, last + 1)
      .map((place, k) => ({ kind: 'place', side, index: first + k, place: { ...place, off } })),
  );
}
