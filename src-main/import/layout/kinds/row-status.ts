/** Takes out the rows that do not count, with a notice. A state that is not known is asked about. */
import { addTo } from '@shared/arrays';
import { STATUS_ROLES } from '@shared/import/kinds';
import type { ColumnOverride, Question, Remark, Role } from '@shared/import/overrides';
import { listed, quoted, say } from '@shared/messages/say';
import { nameKey } from '@shared/problem/names';
import { describeColumn } from '../lists/list-draft';
import { placeKey } from '../../sheets/place-key';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import { rewrite } from './edited-sheet';
import type { KnownNames } from './known-names';
import {
  bodyOf,
  columnCalled,
  columnFor,
  sideOfTable,
  textAt,
  unexplainedColumns,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';
import { countsWith, holdsStruckOut, isStruckOut } from './states';

const LISTED_ROWS = 8;
const NO_ROUTE = '-';

export interface TableQuestion {
  readonly table: SortedTable;
  readonly question: Question;
}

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
    const judge = judgeOf(table, column, answers);
    if (!judge) continue;
    const rowsByText = new Map<string, number[]>();
    const verdicts = new Map<string, boolean | undefined>();
    for (const row of bodyOf(table)) {
      const text = textAt(table, row, column);
      if (!verdicts.has(text)) verdicts.set(text, judge(text));
      if (!verdicts.get(text)) addTo(rowsByText, text, row);
    }
    const texts = [...rowsByText.keys()];
    const unknown = texts.find((text) => verdicts.get(text) === undefined);
    if (unknown !== undefined)
      questions.push({ table, question: questionOn(table, column, unknown, rowsByText.get(unknown) ?? []) });
    const marks = texts.filter((text) => verdicts.get(text) === false);
    const rows = marks.flatMap((text) => rowsByText.get(text) ?? []).sort((a, b) => a - b);
    for (const row of rows) struck.add(row);
    if (rows.length === 0 || column.heading.label === 'off') continue;
    const sentence = say('import.status.applied', {
      count: rows.length,
      rows: rowNumbers(rows),
      column: describeColumn(column),
      marks: listed(marks.map(quoted), LISTED_ROWS),
    });
    notices.push({ message: saidAt(sheetLocation(table.block.sheet), sentence) });
  }
  if (struck.size === 0) return;
  const names = elsewhere();
  if (!names.isOfUpdate && listsOnlyClosures(table)) table.closedRows = [...struck];
  else takeOut(table, struck, names);
}

const listsOnlyClosures = (table: SortedTable): boolean =>
  table.kind === 'routes' &&
  !columnFor(table, 'time', 'distance', 'cost', 'quantity', 'supply', 'demand', 'max', 'min') &&
  unexplainedColumns(table).length === 0;

/**
 * The columns in which a dash closes a route. An update's list of closures, "From, To, Status", has none, so its
 * states become its times. A list with quantities and no times is one of orders.
 */
function measuresOf(table: SortedTable): SortedColumn[] {
  const withRole = (...roles: Role[]): SortedColumn[] =>
    table.columns.filter(({ role }) => role && roles.includes(role));
  const found = [withRole('time', 'distance'), withRole('cost')].find(({ length }) => length > 0);
  if (found ?? columnFor(table, 'quantity')) return found ?? [];
  if (unexplainedColumns(table).length > 0) return unexplainedColumns(table);
  const states = columnFor(table, ...STATUS_ROLES);
  if (!states || columnFor(table, 'supply', 'demand')) return [];
  for (const row of bodyOf(table)) rewrite(table.block.sheet, row, states.position, '');
  Object.assign(states, { role: 'time', by: 'sorting' });
  return [states];
}

const rowNumbers = (rows: readonly number[]): string =>
  listed(
    rows.map((row) => String(row + 1)),
    LISTED_ROWS,
  );

function judgeOf(
  table: SortedTable,
  column: SortedColumn,
  answers: readonly ColumnOverride[],
): ((text: string) => boolean | undefined) | undefined {
  const role = STATUS_ROLES.find((each) => each === column.role);
  const answerFor = (text: string): boolean | undefined => {
    const key = nameKey(`${columnCalled(table, column)}:${text}`);
    const answer = answers.filter(({ heading }) => nameKey(heading) === key).at(-1);
    return answer && answer.role === 'available';
  };
  // Where the user says that a column marks cancelled rows, any mark but a no does.
  const otherwise = role === 'cancelled' && column.by === 'user' ? false : undefined;
  if (role) return (text) => answerFor(text) ?? countsWith(role, text) ?? otherwise;
  const isSpare =
    (!column.role || column.role === 'note') && column.by !== 'user' && column.holds === 'names';
  return isSpare && table.kind && holdsStruckOut(table, column)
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

/**
 * A route is closed, and a vehicle or a depot is switched off. An order or a lot of stock is dropped, unless its
 * place would then go unmentioned: that place gets 0, so that neither its routes nor yesterday's figure dangle.
 */
function takeOut(table: SortedTable, struck: ReadonlySet<number>, elsewhere: KnownNames): void {
  const { block, columns, kind, droppedRows, offRows } = table;
  const side = sideOfTable(table);
  const names = columns.filter(({ role }) => role === 'suppliers' || role === 'consumers');
  const product = columnFor(table, 'goods');
  const ofRoutes = kind === 'routes' ? measuresOf(table) : [];
  const quantities = columns.filter(
    ({ role }) => role === 'supply' || role === 'demand' || role === 'quantity',
  );
  const keyOf = (row: number): string =>
    [...names, product].map((column) => placeKey(textAt(table, row, column))).join('\n');
  const mentioned = new Set(bodyOf(table).flatMap((row) => (struck.has(row) ? [] : keyOf(row))));
  const write = (row: number, lines: readonly SortedColumn[], cell: string): void => {
    for (const { position } of lines.length > 0 ? lines : unexplainedColumns(table))
      rewrite(block.sheet, row, position, cell);
  };
  const isKnown = (row: number): boolean =>
    names.every((column) => elsewhere.hasPlace(placeKey(textAt(table, row, column)))) &&
    (!product || elsewhere.products.has(placeKey(textAt(table, row, product))));

  for (const row of struck) {
    const isOnlyRow = !mentioned.has(keyOf(row));
    if (kind === 'vehicles' || kind === 'goods') offRows.add(row);
    else if (!side && kind !== 'routes') {
      if (quantities.length > 0) write(row, quantities, '0');
      else droppedRows.add(row);
    } else if (!isOnlyRow) droppedRows.add(row);
    else if (ofRoutes.length > 0) write(row, ofRoutes, NO_ROUTE);
    else if (table.depotRows.has(row) || (side === 'suppliers' && !product && !elsewhere.isOfUpdate))
      offRows.add(row);
    else if (isKnown(row) || mentioned.size === 0) write(row, quantities, '0');
    else droppedRows.add(row);
    mentioned.add(keyOf(row));
  }
}
