/** Commands that change what is shown, and leave the document as it is. */
import { listed, say } from '@shared/messages/say';
import { DETAILS, isLayer, isSide, sideOf, SIDES, type Field, type Side } from '@shared/problem/fields';
import { isPicture, type Sorting, type Tab } from '@shared/problem/saved-view';
import { tick } from 'svelte';
import { cursor } from '../grid/cursor.svelte';
import { editor } from '../grid/editor.svelte';
import { usesCoordinates } from '../sheets/coordinate-columns';
import { fieldLabel } from '../sheets/labels';
import { isDetailUsed } from '../sheets/place-columns';
import { sheets } from '../sheets/sheets.svelte';
import { isOnlyInList } from '../sheets/table-layout';
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { view } from '../state/view.svelte';

/**
 * Sorts the consumers so that the ones with a shortage come first, and moves to the last column, which gives
 * the reason.
 */
export function showShortConsumers(): void {
  showTab('consumers');
  view.sorting = { column: 'why', descending: false };
  cursor.moveTo({ row: 1, column: cursor.sheet.columns.count - 1 });
}

export function showTab(tab: Tab): void {
  view.tab = tab;
  editor.focus();
  // A picture and the grid replace each other, and the new pane can take the focus only once it is drawn.
  void tick().then(() =>
    isPicture(tab) ? document.querySelector<HTMLElement>('#sheet [data-pane]')?.focus() : editor.focus(),
  );
}

export function toggleFields(...fields: Field[]): void {
  const filled = fields.filter((field) => view.isFilled(field));
  const shown = fields.every((field) => view.shows(field));
  if (shown && filled.length > 0)
    return app.say(
      say('document.clearFirst', { fields: listed(filled.map((field) => fieldLabel(doc.problem, field))) }),
    );
  view.ask(fields, !shown);
  if (!shown && isLayer(fields[0])) view.layer = fields[0];
  else if (!shown && isOnlyInList(fields[0])) view.arrange({ tab: sideOf(fields[0]) });
  else if (!shown && view.tab !== 'table' && !isSide(view.tab)) view.tab = 'table';
  else view.arrange();
  editor.focus();
}

/** Opening hours end at the due time, so its column comes and goes with them, unless it is shown for itself. */
export function toggleHours(): void {
  toggleFields('opens', 'unloading');
  if (!view.isAsked('ready')) view.ask(['due'], view.shows('opens'));
  view.arrange();
}

export const showsAddresses = (): boolean => DETAILS.every((detail) => view.isAsked(detail));

export function toggleAddresses(): void {
  const shown = showsAddresses();
  view.ask(DETAILS, !shown);
  view.arrange({ tab: shown || isSide(view.tab) ? view.tab : 'consumers' });
  const isUsed = SIDES.some((side) => DETAILS.some((detail) => isDetailUsed(doc.problem, side, detail)));
  if (shown && isUsed) app.say(say('document.usedColumnsStay'));
  editor.focus();
}

export const showsCoordinates = (): boolean =>
  view.isAsked('coordinates') || SIDES.every((side) => usesCoordinates(doc.problem, side));

export function toggleCoordinates(): void {
  const shown = showsCoordinates();
  view.ask(['coordinates'], !shown);
  view.arrange({ tab: shown || isSide(view.tab) ? view.tab : 'suppliers' });
  if (shown && SIDES.some((side) => usesCoordinates(doc.problem, side)))
    app.say(say('document.usedColumnsStay'));
  editor.focus();
}

export const flip = (): void => view.arrange({ tab: 'table', flipped: !view.arrangement.flipped });

/**
 * Shows the next or the previous product. The view of all products comes before the first and after the last.
 */
export function cycleProduct(by: 1 | -1): void {
  const choices = [null, ...doc.problem.products.keys()];
  view.arrange({ tab: 'table', product: choices.at((choices.indexOf(view.product) + by) % choices.length) });
  editor.focus();
}

export function toggleProofOnly(): void {
  const only = view.arrangement.only ? null : view.proofLines;
  view.arrange({ tab: 'table', only });
  if (only) view.showProofProduct();
}

export const toggleGrouping = (side: Side): void =>
  view.arrange({ tab: 'shipments', grouping: view.arrangement.grouping === side ? null : side });

function sortingOf(column: number): Sorting | undefined {
  return view.sorting?.column === sheets.current.sortKey?.(column) ? view.sorting : undefined;
}

function sortBy(column: number, descending: boolean | null): void {
  const key = sheets.current.sortKey?.(column);
  if (key) view.sorting = descending === null ? undefined : { column: key, descending };
}

export const isSorted = (descending: boolean): boolean =>
  sortingOf(cursor.active.column)?.descending === descending;

export const toggleSorting = (descending: boolean): void =>
  sortBy(cursor.active.column, isSorted(descending) ? null : descending);

/** Each click on a heading moves to the next order: ascending, descending, not sorted. */
export function cycleSorting(column: number): void {
  const sorting = sortingOf(column);
  sortBy(column, sorting ? (sorting.descending ? null : true) : false);
  cursor.toReveal = { row: 1, column };
}

export function find(): void {
  if (!view.list) view.isFinding = true;
  document.getElementById('find')?.focus();
}
