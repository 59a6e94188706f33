import { view } from '../state/view.svelte';
import { cursor } from './cursor.svelte';
import { within } from './text-width';

const [NARROWEST, WIDEST] = [48, 480];

export function widthOf(column: number): number {
  const { sheet } = cursor;
  const chosen = view.widths.size > 0 ? view.widths.get(sheet.columnKey(column)) : undefined;
  return chosen === undefined ? sheet.fittedWidth(column) : within(NARROWEST, chosen, WIDEST);
}

/** Null fits the column to what it holds again. */
export function setWidth(column: number, width: number | null): void {
  const key = cursor.sheet.columnKey(column);
  if (width === null) view.widths.delete(key);
  else view.widths.set(key, within(NARROWEST, width, WIDEST));
}

export function widenSelected(by: number): void {
  const { left, right } = cursor.range;
  for (let column = left; column <= right; column++) setWidth(column, widthOf(column) + by);
}
