/** Finds the orders that are wanted on different days. One day is planned at a time, so the user says which. */
import { MOST_READINGS, type Question } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { DATE, DAY_HEADING, WANTED_ON } from '@shared/values/status-words';
import { headingOf } from '../headings';
import { describeColumn } from '../lists/list-draft';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import { overrideFor, sideOfTable, textsIn, type SortedColumn, type SortedTable } from './sorted-table';

/** The cell's date without its time of day, or else its text, such as "Monday". */
export const dayIn = (text: string): string => DATE.exec(text)?.[0] ?? text;

export const headsDays = (title: string): boolean =>
  headingOf(title).mentions.includes('period') || DAY_HEADING.test(title);

/** The days in a column of delivery dates, in the order of the rows. Empty for any other column. */
export function deliveryDays(table: SortedTable, column: SortedColumn): string[] {
  if (sideOfTable(table) !== 'consumers' || column.role || !WANTED_ON.test(column.title)) return [];
  const texts = textsIn(table, column);
  const areDays =
    texts.every((text) => DATE.test(text)) || (column.holds === 'names' && headsDays(column.title));
  return areDays ? [...new Set(texts.map(dayIn))] : [];
}

export function questionOnDays(table: SortedTable, column: SortedColumn, days: readonly string[]): Question {
  const all = overrideFor(table, column, 'skip');
  const sentence = say('import.days.question', {
    column: describeColumn(column),
    days: listed(days.map(quoted)),
  });
  return {
    message: saidAt(sheetLocation(table.block.sheet), sentence),
    readings: [
      ...days.slice(0, MOST_READINGS - 1).map((day) => ({
        summary: say('import.days.one', { day: quoted(day) }),
        sample: [],
        overrides: { columns: [{ ...all, heading: `${all.heading}:${day}`, role: 'available' as const }] },
      })),
      {
        summary: say('import.days.all'),
        sample: [],
        overrides: { kinds: [{ sheet: table.name, kind: 'orders' }], columns: [all] },
      },
    ],
  };
}
