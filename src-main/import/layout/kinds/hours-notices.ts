/** Points out what a column of opening hours or shifts says, and a schedule cannot keep. */
import type { Remark } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { readOpeningHours } from '@shared/values/opening-hours';
import { cellLocation, saidAt } from '../../sheets/sheet';
import { bodyOf, columnFor, textAt, type SortedTable } from './sorted-table';

/** Names each cell that loses a span, and the first that names days of the week. */
export function hoursNotices(table: SortedTable): Remark[] {
  const column = columnFor(table, 'hours');
  if (!column) return [];
  const cells = bodyOf(table).map((row) => {
    const text = textAt(table, row, column);
    return { row, text, ...readOpeningHours(text) };
  });
  const noticesOn = (some: typeof cells, key: 'firstSpan' | 'anyDay'): Remark[] =>
    some.map(({ row, text }) => ({
      message: saidAt(
        cellLocation(table.block.sheet, row, column.position),
        say(`import.hours.${key}`, { text: quoted(text) }),
      ),
    }));
  return [
    ...noticesOn(
      cells.filter(({ hasMore }) => hasMore),
      'firstSpan',
    ),
    ...noticesOn(cells.filter(({ namesDays }) => namesDays).slice(0, 1), 'anyDay'),
  ];
}
