/** Asks for a field that a list needs and that no heading names: "Which column is the quantity?" */
import type { ColumnOverride, Question, Role } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { QUANTITY_FIELD } from '@shared/problem/fields';
import type { Candidate } from '../layout/candidates';
import { describeColumn } from '../layout/lists/list-draft';
import { fieldsIn, lineOf, productLinesOf } from '../layout/table';
import { MOST_READINGS } from '../question';
import { saidAt, sheetLocation } from '../sheets/sheet';
import {
  columnCalled,
  columnFor,
  freeColumns,
  isTableOf,
  sideOfTable,
  textsIn,
  unexplainedColumns,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

const SHOWN_VALUES = 3;
const SAMPLED_CELLS = 20;

export function fieldQuestions(tables: readonly SortedTable[], candidates: readonly Candidate[]): Question[] {
  const readings = candidates.flatMap(({ interpretations }) => interpretations.flat());
  return tables.flatMap((table) => {
    const numbers = unexplainedColumns(table);
    if (table.kind === 'vehicles') {
      if (!columnFor(table, 'vehicles')) return ask(table, 'vehicles', freeColumns(table));
      return columnFor(table, 'capacity') ? [] : ask(table, 'capacity', numbers, true);
    }
    if (table.kind === 'routes' && table.isChosen && !columnFor(table, 'time', 'distance', 'cost', 'max', 'min', 'quantity'))
      return numbers.length > 1 ? ask(table, 'time', numbers) : [];
    const side = sideOfTable(table);
    if (!side) return [];
    const field = QUANTITY_FIELD[side];
    const own = readings.filter(({ block }) => isTableOf(table, block));
    if (own.length === 0 && columnFor(table, field, 'quantity'))
      return ask(table, side, freeColumns(table).filter(({ holds }) => holds === 'names'));
    const isGiven = readings.some((each) =>
      own.includes(each)
        ? fieldsIn(each).some((given) => given === 'supply' || given === 'demand')
        : (fieldsIn(each).includes(field) && lineOf(each, side, 'quantity')?.basis !== 'position') || (each.kind === 'matrix' && productLinesOf(each).length > 0),
    );
    return isGiven ? [] : ask(table, field, numbers, side === 'suppliers');
  });
}

type Asked = Extract<Role, 'suppliers' | 'consumers' | 'supply' | 'demand' | 'time' | 'vehicles' | 'capacity'>;

function ask(table: SortedTable, role: Asked, columns: readonly SortedColumn[], mayLack = false): Question[] {
  if (columns.length === 0) return [];
  const override = (column: SortedColumn, given: Role): ColumnOverride => ({
    sheet: table.name,
    heading: columnCalled(table, column),
    role: given,
  });
  const readings = columns.slice(0, MOST_READINGS - Number(mayLack)).map((column) => ({
    summary: say('import.askFor.column', {
      column: describeColumn(column),
      values: listed(textsIn(table, column, SAMPLED_CELLS).slice(0, SHOWN_VALUES)),
    }),
    sample: [],
    overrides: { columns: [override(column, role)] },
  }));
  const none = {
    summary: say('import.askFor.none'),
    sample: [],
    overrides: { columns: columns.map((column) => override(column, 'skip')) },
  };
  const message = saidAt(sheetLocation(table.block.sheet), say('import.askFor.field', { role }));
  return [{ message, readings: mayLack ? [...readings, none] : readings }];
}
