/** Changes to the selected cells. */
import { app } from '../state/app.svelte';
import { doc } from '../state/document.svelte';
import { isNameCell, textAt } from './cells';
import { cursor } from './cursor.svelte';
import { forEachCell } from './sheet';
import { Writer } from './writing';

export function explainReadOnly(): void {
  const { readOnly } = cursor.sheet.lookAt(cursor.active.row, cursor.active.column);
  if (readOnly) app.say(readOnly);
}

export function clearRange(): void {
  const writer = new Writer(doc.problem);
  forEachCell(cursor.sheet, cursor.range, (cell) => writer.clear(cell));
  doc.change(writer.edits());
  explainReadOnly();
}

/**
 * Copies the range's first row or column over the rest. A range of one line is filled from the line before
 * it.
 */
export function fill(direction: 'down' | 'right'): void {
  const { problem } = doc;
  const { sheet, range } = cursor;
  const [first, last] = direction === 'down' ? [range.top, range.bottom] : [range.left, range.right];
  const source = first === last ? first - 1 : first;
  const writer = new Writer(problem);
  forEachCell(sheet, range, (cell, row, column) => {
    const from = direction === 'down' ? sheet.cellAt(source, column) : sheet.cellAt(row, source);
    // A value is copied only within its own field. Names are not copied, as that would only make duplicates.
    if (from?.field === cell.field && from.detail === cell.detail && !isNameCell(cell))
      writer.write(cell, textAt(problem, from, '.'), '.');
  });
  doc.change(writer.edits());
  explainReadOnly();
}
