/** The grid's keyboard handling, which follows a spreadsheet's. */
import { doc } from '../state/document.svelte';
import { textAt } from './cells';
import { editor } from './editor.svelte';
import { clearRange } from './range-edits';
import { cursor } from './cursor.svelte';
import type { GridPosition } from './sheet';

const ARROWS: Record<string, GridPosition | undefined> = {
  ArrowUp: { row: -1, column: 0 },
  ArrowDown: { row: 1, column: 0 },
  ArrowLeft: { row: 0, column: -1 },
  ArrowRight: { row: 0, column: 1 },
};

/** The column in which a series of Tabs began, so that Enter can return there, and the cell that it reached. */
let tabSeries: { column: number; last: GridPosition } | null = null;

/** Returns whether the grid handled the key. `page` is the number of rows in view. */
export function handleKey(event: KeyboardEvent, page: number): boolean {
  if (event.isComposing || event.keyCode === 229 || event.altKey) return false;
  const { key, shiftKey: shift } = event;
  const jump = event.ctrlKey || event.metaKey;
  if (key === 'Tab' && !jump) return advance('across', shift);
  if (key === 'Enter') {
    if (!jump) return advance('down', shift);
    editor.commit(true);
    return true;
  }
  if (key === 'F2') editor.amend();
  else if (key === 'Escape' && editor.mode) editor.cancel();
  else if (key === 'Escape') cursor.moveTo(cursor.active);
  else if (editor.mode === 'amending') return false;
  else if (!editor.mode && (key === 'Delete' || key === 'Backspace')) clearRange();
  else if (!editor.mode && key === ' ' && (shift || jump)) selectLines(shift, jump);
  else if (jump && (key === 'PageUp' || key === 'PageDown')) turnPage(key === 'PageUp' ? -1 : 1);
  else return move(key, shift, jump, page);
  return true;
}

function selectLines(rows: boolean, columns: boolean): void {
  const { top, left, bottom, right } = cursor.range;
  if (rows && columns) cursor.selectAll();
  else if (rows) cursor.selectWhole('rows', top, bottom);
  else cursor.selectWhole('columns', left, right);
}

function turnPage(by: number): void {
  editor.commit();
  cursor.sheet.turnPage?.(by);
}

function move(key: string, extend: boolean, jump: boolean, page: number): boolean {
  const { rows, columns } = cursor.sheet;
  const from = extend ? cursor.farCorner : cursor.active;
  const step = ARROWS[key];
  const targets: Record<string, GridPosition | undefined> = {
    Home: { row: jump ? 0 : from.row, column: 0 },
    End: { row: jump ? rows.count - 1 : from.row, column: columns.count - 1 },
    PageUp: { ...from, row: Math.max(Math.min(1, from.row), from.row - page) },
    PageDown: { ...from, row: Math.min(Math.max(rows.scrolling, from.row), from.row + page) },
  };
  if (!step && !targets[key]) return false;
  editor.commit();
  let target = targets[key] ?? from;
  if (step && jump) target = edgeOfData(from, step);
  else if (step) target = { row: from.row + step.row, column: from.column + step.column };
  if (extend) cursor.extendTo(target);
  else cursor.moveTo(target);
  return true;
}

/**
 * Where Ctrl+arrow goes: to the last of a series of filled cells, or to the first of the next series. The
 * move also ends where the field changes, as at the edge of the routes.
 */
function edgeOfData(from: GridPosition, step: GridPosition): GridPosition {
  const { sheet } = cursor;
  const next = ({ row, column }: GridPosition): GridPosition => ({
    row: row + step.row,
    column: column + step.column,
  });
  const isInside = ({ row, column }: GridPosition): boolean =>
    row >= 0 && column >= 0 && row < sheet.rows.count && column < sheet.columns.count;
  const fieldAt = ({ row, column }: GridPosition): string | undefined => sheet.cellAt(row, column)?.field;
  const isFilled = ({ row, column }: GridPosition): boolean => {
    const cell = sheet.cellAt(row, column);
    return cell !== null && textAt(doc.problem, cell) !== '';
  };
  let at = next(from);
  const isAmongFilled = isInside(at) && isFilled(from) && isFilled(at);
  while (
    isInside(next(at)) &&
    fieldAt(next(at)) === fieldAt(at) &&
    (isAmongFilled ? isFilled(next(at)) : !isFilled(at))
  )
    at = next(at);
  return at;
}

/** Tab and Enter go round a selected range, or else through the table. Tab past the last cell leaves the grid. */
function advance(direction: 'across' | 'down', backwards: boolean): boolean {
  editor.commit();
  const { sheet, active, isOneCell } = cursor;
  const by = backwards ? -1 : 1;
  const series =
    tabSeries?.last.row === active.row && tabSeries.last.column === active.column ? tabSeries : null;
  tabSeries = null;
  if (isOneCell && direction === 'down') {
    if (!backwards && active.row === sheet.rows.count - 1) sheet.offerRow?.();
    const below = { row: active.row + by, column: series && !backwards ? series.column : active.column };
    cursor.moveTo(
      below.row < sheet.rows.count &&
        !sheet.cellAt(below.row, below.column) &&
        below.column === 0 &&
        sheet.cellAt(below.row, 1)
        ? { ...below, column: 1 }
        : below,
    );
    return true;
  }
  const { top, left, bottom, right } = isOneCell
    ? { top: 0, left: 0, bottom: sheet.rows.count - 1, right: sheet.columns.count - 1 }
    : cursor.range;
  const height = bottom - top + 1;
  const width = right - left + 1;
  const start =
    direction === 'across'
      ? (active.row - top) * width + active.column - left
      : (active.column - left) * height + active.row - top;
  for (let k = 1; k <= height * width; k++) {
    const unwrapped = start + k * by;
    if (isOneCell && (unwrapped < 0 || unwrapped >= height * width)) return false;
    const at = (unwrapped + height * width) % (height * width);
    const target =
      direction === 'across'
        ? { row: top + Math.floor(at / width), column: left + (at % width) }
        : { row: top + (at % height), column: left + Math.floor(at / height) };
    if (!sheet.cellAt(target.row, target.column)) continue;
    if (!isOneCell) cursor.stepTo(target);
    else cursor.moveTo(target);
    if (isOneCell && target.row === active.row)
      tabSeries = { column: series?.column ?? active.column, last: target };
    break;
  }
  return true;
}
