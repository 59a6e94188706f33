/** Changes to the selected cells. */
import { isSide } from '@shared/problem/problem';
import { doc } from '../state/document.svelte';
import { cellAt, textAt } from './cells';
import { selection } from './selection.svelte';
import { forEachCell, Writer } from './writing';

export function clearRange(): void {
  const writer = new Writer(doc.problem);
  forEachCell(selection.shape, selection.range, (cell) =>
    isSide(cell.field) ? writer.write(cell, '', '.') : writer.put(cell.field, cell.index, NaN),
  );
  doc.change(writer.edits());
}

/** Copies the range's first row or column over the rest. A single line takes the one before it. */
export function fill(direction: 'down' | 'right'): void {
  const { problem } = doc;
  const { shape, range } = selection;
  const [first, last] = direction === 'down' ? [range.top, range.bottom] : [range.left, range.right];
  const source = first === last ? first - 1 : first;
  const writer = new Writer(problem);
  forEachCell(shape, range, (cell, row, column) => {
    const from = direction === 'down' ? cellAt(shape, source, column) : cellAt(shape, row, source);
    // A time is no quantity, and a name would only be doubled.
    if (from?.field === cell.field && !isSide(cell.field))
      writer.write(cell, textAt(problem, from, '.'), '.');
  });
  doc.change(writer.edits());
}
