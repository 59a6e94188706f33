/** Takes out the rows that do not count, with a notice. A state that is not known is asked about. */
import { addTo } from '@shared/arrays';
import type { ColumnOverride, Question, Remark } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { nameKey } from '@shared/problem/names';
import { describeColumn } from '../lists/list-draft';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import { rewrite } from './edited-sheet';
import type { KnownNames } from './known-names';
import {
  assign,
  bodyOf,
  columnCalled,
  columnFor,
  sideOfTable,
  textAt,
  type SortedColumn,
  type SortedTable,
  type TableQuestion,
  textsIn,
} from './sorted-table';
import { listsOnlyClosures, switchesPlaces, takeOut } from './take-out';
import { dayIn, deliveryDays, questionOnDays } from './delivery-days';
import { countsWith, holdsStruckOut, isStatusRole, isStruckOut, isYesOrNo } from './states';

const LISTED_ROWS = 8;

interface StatusFindings {
  readonly notices: Remark[];
  readonly questions: TableQuestion[];
}

/** `elsewhere` gives the names that the other tables, or the open problem, have. */
export function applyStatus(
  table: SortedTable,
  answers: readonly ColumnOverride[],
  elsewhere: () => KnownNames,
  { notices, questions }: StatusFindings,
): void {
  const struck = new Set<number>();
  for (const column of table.columns) {
    const answerFor = (text: string): boolean | undefined => {
      const key = nameKey(`${columnCalled(table, column)}:${text}`);
      const answer = answers.filter(({ heading }) => nameKey(heading) === key).at(-1);
      return answer && answer.role === 'available';
    };
    const days = deliveryDays(table, column);
    const isDayChosen = days.some(answerFor);
    if (days.length > 1 && !isDayChosen)
      questions.push({ table, question: questionOnDays(table, column, days) });
    const judge = isDayChosen
      ? (text: string) => text === '' || Boolean(answerFor(dayIn(text)))
      : judgeOf(table, column, answerFor);
    if (!judge) continue;
    if (isDayChosen) assign(column, 'status');
    const rowsByText = new Map<string, number[]>();
    const verdicts = new Map<string, boolean | undefined>();
    for (const row of bodyOf(table)) {
      const text = textAt(table, row, column);
      if (!verdicts.has(text)) verdicts.set(text, judge(text));
      if (!verdicts.get(text)) addTo(rowsByText, text, row);
    }
    const texts = [...rowsByText.keys()];
    const unknown = texts.find((text) => verdicts.get(text) === undefined);
    if (unknown !== undefined && holdsClasses(table, column, verdicts)) {
      const marks = listed(texts.map(quoted), LISTED_ROWS);
      const sentence = say('import.status.noStates', { column: describeColumn(column), marks });
      notices.push({ message: saidAt(sheetLocation(table.block.sheet), sentence) });
    } else if (unknown !== undefined)
      questions.push({ table, question: questionOn(table, column, unknown, rowsByText.get(unknown) ?? []) });
    const marks = texts.filter((text) => verdicts.get(text) === false);
    const rows = marks.flatMap((text) => rowsByText.get(text) ?? []).sort((a, b) => a - b);
    for (const row of rows) struck.add(row);
    if (holdsTimes(column)) for (const row of rows) rewrite(table.block.sheet, row, column.position, '');
    if (rows.length === 0 || column.heading.label === 'off') continue;
    const sentence = say(`import.status.${effectIn(table, elsewhere().isOfUpdate)}`, {
      count: rows.length,
      rows: rowNumbers(rows),
      column: describeColumn(column),
      marks: listed(marks.map(quoted), LISTED_ROWS),
    });
    notices.push({ message: saidAt(sheetLocation(table.block.sheet), sentence) });
  }
  table.switchesPlaces = switchesPlaces(table);
  if (struck.size === 0) return;
  table.struckRows = struck;
  const names = elsewhere();
  if (!names.isOfUpdate && listsOnlyClosures(table)) table.closedRows = [...struck];
  else takeOut(table, struck, names);
}

/** What becomes of a row that does not count. In an update it is not just left out: it undoes what the table had. */
function effectIn(table: SortedTable, isOfUpdate: boolean): 'applied' | 'switchedOff' | 'zeroed' | 'closed' {
  if (table.kind === 'vehicles' || switchesPlaces(table)) return 'switchedOff';
  if (!isOfUpdate) return 'applied';
  if (columnFor(table, 'supply', 'demand', 'quantity')) return 'zeroed';
  return table.kind === 'routes' ? 'closed' : 'applied';
}

/** "Closed" among the opening hours is a state, and no bad time. */
const holdsTimes = ({ role }: SortedColumn): boolean =>
  ['hours', 'opens', 'due', 'shiftStart', 'shiftEnd'].includes(role ?? '');

/**
 * Whether a "Status" holds classes, such as Gold and Silver: none of its words is a known state, although the list's
 * headings are in a known language. Scripts rely on such a list being planned whole.
 */
function holdsClasses(
  table: SortedTable,
  column: SortedColumn,
  verdicts: ReadonlyMap<string, boolean | undefined>,
): boolean {
  const side = sideOfTable(table);
  return (
    side !== undefined &&
    column.role === 'status' &&
    column.by !== 'user' &&
    columnFor(table, 'supply', 'demand', 'quantity')?.by === 'label' &&
    textsIn(table, column).every((text) => verdicts.get(text) === undefined && !isYesOrNo(text))
  );
}

const rowNumbers = (rows: readonly number[]): string =>
  listed(
    rows.map((row) => String(row + 1)),
    LISTED_ROWS,
  );

function judgeOf(
  table: SortedTable,
  column: SortedColumn,
  answerFor: (text: string) => boolean | undefined,
): ((text: string) => boolean | undefined) | undefined {
  const { role } = column;
  // Where the user says that a column marks cancelled rows, any mark but a no does.
  const otherwise = role === 'cancelled' && column.by === 'user' ? false : undefined;
  if (isStatusRole(role)) return (text) => answerFor(text) ?? countsWith(role, text) ?? otherwise;
  const isSpare =
    (!column.role || column.role === 'note' || (column.role === 'skip' && column.by === 'sorting')) &&
    column.by !== 'user' &&
    column.holds === 'names';
  return (isSpare || holdsTimes(column)) && table.kind && holdsStruckOut(table, column)
    ? (text) => answerFor(text) ?? !isStruckOut(text)
    : undefined;
}

function questionOn(
  table: SortedTable,
  column: SortedColumn,
  text: string,
  rows: readonly number[],
): Question {
  const heading = columnCalled(table, column);
  const values = { mark: quoted(text), column: describeColumn(column) };
  const reading = (summary: string, override: ColumnOverride): Question['readings'][number] => ({
    summary,
    sample: [],
    overrides: { columns: [{ sheet: table.name, ...override }] },
  });
  return {
    message: saidAt(
      sheetLocation(table.block.sheet),
      say('import.status.question', { ...values, count: rows.length, rows: rowNumbers(rows) }),
    ),
    readings: [
      reading(say('import.status.counts', values), { heading: `${heading}:${text}`, role: 'available' }),
      reading(say('import.status.doesNotCount', values), {
        heading: `${heading}:${text}`,
        role: 'cancelled',
      }),
      reading(say('import.status.allCount', values), { heading, role: 'skip' }),
    ],
  };
}
