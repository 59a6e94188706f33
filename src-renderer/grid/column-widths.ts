/** The widths of the grid's columns, in pixels: chosen by the user, or fitted to their contents. */
import { view } from '../state/view.svelte';
import { cursor } from './cursor.svelte';
import { within } from './text-width';

const NARROWEST = 48;
const WIDEST = 480;

let drawnRoom = 0;

function ownWidth(column: number): number {
  const { sheet } = cursor;
  const chosen = view.widths.size > 0 ? view.widths.get(sheet.columnKey(column)) : undefined;
  return chosen === undefined ? sheet.fittedWidth(column) : within(NARROWEST, chosen, WIDEST);
}

/**
 * The columns' widths in a grid that is `room` wide. Spare room is shared among the columns that cut their
 * names short, except where the user chose the width.
 */
export function widthsWithin(room: number): (column: number) => number {
  const { sheet } = cursor;
  drawnRoom = room;
  if (!sheet.fullWidth) return ownWidth;
  const widths = Array.from({ length: sheet.columns.count }, (_, column) => ownWidth(column));
  const shortfalls = widths.map((width, column) =>
    view.widths.has(sheet.columnKey(column))
      ? 0
      : within(width, sheet.fullWidth?.(column) ?? 0, WIDEST) - width,
  );
  const total = (sizes: number[]): number => sizes.reduce((sum, size) => sum + size, 0);
  const share = Math.min(1, Math.max(0, room - total(widths)) / (total(shortfalls) || 1));
  return (column) => widths[column] + Math.floor(shortfalls[column] * share);
}

/** A column's width on screen, with its share of the spare room. */
export const widthOf = (column: number): number => widthsWithin(drawnRoom)(column);

/** A null width fits the column to its contents again. */
export function setWidth(column: number, width: number | null): void {
  const key = cursor.sheet.columnKey(column);
  if (width === null) view.widths.delete(key);
  else view.widths.set(key, within(NARROWEST, width, WIDEST));
}

export function widenSelected(by: number): void {
  const { left, right } = cursor.range;
  const before = widthsWithin(drawnRoom);
  for (let column = left; column <= right; column++) setWidth(column, before(column) + by);
}
