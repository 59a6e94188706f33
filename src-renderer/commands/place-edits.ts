/** Changes to the suppliers or consumers that the selection touches. */
import { refuseOversize } from '@shared/limits';
import { say } from '@shared/messages/say';
import type { ArrangeEdit } from '@shared/problem/edits';
import type { Side } from '@shared/problem/fields';
import { UNNAMED } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { selection } from '../sheets/selection.svelte';
import type { Direction } from '../grid/sheet';
import { countsOf } from '../sheets/growth';
import { sheets } from '../sheets/sheets.svelte';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';

function rearrange(side: Side, order: ArrangeEdit['order']): void {
  const counts = { ...countsOf(doc.problem), [side]: order.length };
  refuseOversize(counts.suppliers, counts.consumers);
  doc.change([{ kind: 'arrange', side, order }]);
}

function insertAt(side: Side, index: number, count: number): void {
  const order = [...doc.problem[side].keys()];
  rearrange(side, [...order.slice(0, index), ...new Array(count).fill(UNNAMED), ...order.slice(index)]);
  selection.showCell({ field: side, index });
  editor.focus();
}

export const addPlace = (side: Side): void => insertAt(side, doc.problem[side].length, 1);

export const insertPlaces = (side: Side): void =>
  insertAt(side, selection.chosen[side][0], selection.chosen[side].length);

export function deletePlaces(side: Side): void {
  const chosen = selection.chosen[side];
  const direction = selection.directionOf(side) ?? 'rows';
  // Deleting shows the whole table again, so the line comes from the place's index and not from the cursor.
  const first = view.tab === 'table' ? chosen[0] + 1 : cursor.range.top;
  const message =
    chosen.length === 1
      ? say('sheet.deletedOne', { name: placeName(doc.problem, side, chosen[0]) })
      : say(`sheet.deleted.${side}`, { count: chosen.length });
  const deleted = new Set(chosen);
  const kept = [...doc.problem[side].keys()].filter((index) => !deleted.has(index));
  rearrange(side, kept.length > 0 ? kept : [UNNAMED]);
  const line = Math.min(Math.max(1, first), cursor.sheet[direction].scrolling);
  cursor.moveTo({ ...cursor.active, [direction === 'rows' ? 'row' : 'column']: line });
  app.say(message);
}

export function canMove(direction: Direction): boolean {
  const side = sheets.current.sides[direction];
  return side !== undefined && sheets.isInDocumentOrder && selection.chosen[side].length > 0;
}

export function movePlaces(direction: Direction, by: 1 | -1): void {
  const side = sheets.current.sides[direction];
  if (!side) return;
  const { 0: first, length } = selection.chosen[side];
  const order = [...doc.problem[side].keys()];
  if (first + by < 0 || first + length + by > order.length) return;
  const movedPlaces = order.splice(first, length);
  order.splice(first + by, 0, ...movedPlaces);
  rearrange(side, order);
  const { range, active } = cursor;
  const down = direction === 'rows' ? by : 0;
  const along = direction === 'rows' ? 0 : by;
  const moved = { row: active.row + down, column: active.column + along };
  cursor.select(
    {
      top: range.top + down,
      bottom: range.bottom + down,
      left: range.left + along,
      right: range.right + along,
    },
    moved,
  );
  cursor.stepTo(moved);
}

export function renamePlace(side: Side): void {
  selection.showCell({ field: side, index: selection.chosen[side][0] });
  editor.amend();
  editor.element?.select();
}

export const isSwitchedOff = (side: Side): boolean =>
  selection.chosen[side].length > 0 && doc.problem[side][selection.chosen[side][0]].off;

export function switchPlaces(side: Side): void {
  const off = !isSwitchedOff(side);
  doc.change(
    selection.chosen[side].map((index) => ({
      kind: 'place',
      side,
      index,
      place: { ...doc.problem[side][index], off },
    })),
  );
}
