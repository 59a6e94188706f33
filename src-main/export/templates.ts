/** Blank tables to fill in. Their headings are in the reader's language, which the importer must know too. */
import { say } from '@shared/messages/say';
import { FIELD_TABLE, QUANTITY_FIELD, SIDES } from '@shared/problem/fields';
import { blankProblem, type Problem } from '@shared/problem/problem';
import type { NamedTable, TableCell } from './table-cells';
import { problemTables } from './tables';

export const templateProblem = (): Problem => blankProblem(3, 4);

const LABELLED = ['time', 'supply', 'demand'] as const;

function inReadersLanguage(cell: TableCell): TableCell {
  const field = LABELLED.find((each) => FIELD_TABLE[each].heading === cell);
  return field ? say(`field.${field}`) : cell;
}

export const tableTemplate = (): NamedTable[] =>
  problemTables(templateProblem()).map(({ name, rows }) => ({
    name,
    rows: rows.map((row) => row.map(inReadersLanguage)),
  }));

export const placesTemplate = (): NamedTable[] =>
  SIDES.map((side) => {
    const quantity = say(`field.${QUANTITY_FIELD[side]}`);
    const headings = [say(`sheet.heading.${side}`), quantity, say('field.latitude'), say('field.longitude')];
    return { name: say(`tab.${side}`), rows: [headings.map((heading) => heading.toLowerCase())] };
  });
