/** Asks for a field that a list needs and that no heading names: "Which column is the quantity?" */
import { MOST_READINGS, type ImportFault, type Question, type Role } from '@shared/import/overrides';
import { listed, say } from '@shared/messages/say';
import { QUANTITY_FIELD, SIDES } from '@shared/problem/fields';
import type { Candidate } from '../candidates';
import { describeColumn } from '../lists/list-draft';
import { fieldsIn, lineOf, productLinesOf } from '../table';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import {
  columnFor,
  freeColumns,
  isTableOf,
  overrideFor,
  possibleQuantities,
  sideOfTable,
  textsIn,
  unexplainedColumns,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

const SHOWN_VALUES = 3;
const SAMPLED_CELLS = 20;

export function fieldQuestions(
  tables: readonly SortedTable[],
  candidates: readonly Candidate[],
  { isUpdate, hasMap }: { isUpdate: boolean; hasMap: boolean },
): Question[] {
  const needsPositions =
    !isUpdate &&
    tables.every(
      ({ kind, block }) => block.rows.length === 1 || (kind && kind !== 'routes' && kind !== 'table'),
    );
  const readings = candidates.flatMap(({ interpretations }) => interpretations.flat());
  return tables.flatMap((table) => {
    const numbers = table.kind === 'routes' ? unexplainedColumns(table) : possibleQuantities(table);
    if (table.kind === 'vehicles') {
      const filled = freeColumns(table).filter(({ holds }) => holds !== 'nothing');
      return [
        ...(columnFor(table, 'vehicles') ? [] : ask(table, 'vehicles', filled, true)),
        ...(columnFor(table, 'capacity') ? [] : ask(table, 'capacity', numbers, true)),
      ];
    }
    if (
      table.kind === 'routes' &&
      table.isChosen &&
      !columnFor(table, 'time', 'distance', 'cost', 'max', 'min', 'quantity')
    )
      return numbers.length > 1 ? ask(table, 'time', numbers) : [];
    const side = sideOfTable(table);
    if (!side) return [];
    // With a map, places need no coordinates, and two columns of decimals may well be two products.
    const ofPosition = needsPositions && (!hasMap || table.isChosen) ? askForLatitude(table) : [];
    if (ofPosition.length > 0) return ofPosition;
    const field = QUANTITY_FIELD[side];
    const own = readings.filter(({ block }) => isTableOf(table, block));
    if (own.length === 0 && columnFor(table, field, 'quantity'))
      return ask(
        table,
        side,
        freeColumns(table).filter(({ holds }) => holds === 'names'),
      );
    const isGiven = readings.some((each) =>
      own.includes(each)
        ? fieldsIn(each).some((given) => given === 'supply' || given === 'demand')
        : (fieldsIn(each).includes(field) && lineOf(each, side, 'quantity')?.basis !== 'position') ||
          (each.kind === 'matrix' && productLinesOf(each).length > 0),
    );
    if (isGiven) return [];
    const asked = ask(
      table,
      field,
      [...numbers, ...countedProducts(table)],
      isUpdate || side === 'suppliers',
    );
    return asked.map((question) =>
      mayListVehicles(table, tables, isUpdate) ? orVehicles(table, question) : question,
    );
  });
}

/** A second list of the depots, with other names on its rows, may have vehicles under headings that are not known. */
const mayListVehicles = (table: SortedTable, tables: readonly SortedTable[], isUpdate: boolean): boolean =>
  table.kind === 'suppliers' &&
  !table.isChosen &&
  freeColumns(table).some(({ holds, heading }) => holds === 'names' && !heading.label) &&
  (isUpdate || tables.some((other) => other !== table && sideOfTable(other) === 'suppliers'));

const orVehicles = ({ name }: SortedTable, { message, readings }: Question): Question => ({
  message,
  readings: [
    ...readings.slice(0, -1).slice(0, MOST_READINGS - 2),
    {
      summary: say('import.askFor.vehicles'),
      sample: [],
      overrides: { kinds: [{ sheet: name, kind: 'vehicles' }] },
    },
    ...readings.slice(-1),
  ],
});

/**
 * For a list of routes that names only one end, a question on which column has the other, or a fault if none can.
 * Undefined for any other table.
 */
export function askForEnd(table: SortedTable): Question | ImportFault | undefined {
  const missing = SIDES.filter((side) => !columnFor(table, side));
  const mayBeRoutes =
    !table.kind &&
    missing.length === 1 &&
    columnFor(table, 'time', 'distance') &&
    unexplainedColumns(table).length < 2;
  if (missing.length === 0 || !(table.kind === 'routes' || mayBeRoutes)) return undefined;
  const [side] = missing;
  const columns = freeColumns(table).filter(
    ({ holds, heading }) => holds !== 'nothing' && (holds === 'names' || !heading.label || heading.isId),
  );
  const sentence = say('import.missing.end', { side });
  return (
    ask(table, side, columns).at(0) ?? {
      message: saidAt(sheetLocation(table.block.sheet), sentence),
      mendable: false,
      isCause: true,
    }
  );
}

/** "Product" over numbers may say how much of it. */
const countedProducts = (table: SortedTable): SortedColumn[] =>
  freeColumns(table).filter(
    ({ heading, holds }) => heading.label === 'product' && !heading.isId && holds === 'values',
  );

const DEGREES = /^[-−]?(?:1[0-7]\d|\d\d?)(?:[.,]\d+)?$/;

/** Two neighbouring columns of decimals may be degrees, but only the user can say which comes first. */
function askForLatitude(table: SortedTable): Question[] {
  const degrees = unexplainedColumns(table).filter((column) => {
    const texts = textsIn(table, column, SAMPLED_CELLS);
    return texts.every((text) => DEGREES.test(text)) && texts.some((text) => /[.,]/.test(text));
  });
  const first = degrees.findIndex(({ position }, at) => degrees[at + 1]?.position === position + 1);
  if (first < 0 || columnFor(table, 'latitude')) return [];
  const pair = degrees.slice(first, first + 2);
  return ask(table, 'latitude', pair, true).map(({ message, readings }) => ({
    message,
    readings: readings.map((reading, at) => {
      const longitude = at < pair.length ? [overrideFor(table, pair[1 - at], 'longitude')] : [];
      return { ...reading, overrides: { columns: [...(reading.overrides.columns ?? []), ...longitude] } };
    }),
  }));
}

type Asked = Extract<
  Role,
  'suppliers' | 'consumers' | 'supply' | 'demand' | 'time' | 'vehicles' | 'capacity' | 'latitude'
>;

function ask(table: SortedTable, role: Asked, columns: readonly SortedColumn[], mayLack = false): Question[] {
  if (columns.length === 0) return [];

  const readings = columns.slice(0, MOST_READINGS - Number(mayLack)).map((column) => ({
    summary: say('import.askFor.column', {
      column: describeColumn(column),
      values: listed(textsIn(table, column, SAMPLED_CELLS).slice(0, SHOWN_VALUES)),
    }),
    sample: [],
    overrides: { columns: [overrideFor(table, column, role)] },
  }));
  const none = {
    summary: say('import.askFor.none'),
    sample: [],
    overrides: { columns: columns.map((column) => overrideFor(table, column, 'skip')) },
  };
  const message = saidAt(sheetLocation(table.block.sheet), say('import.askFor.field', { role }));
  return [{ message, readings: mayLack ? [...readings, none] : readings }];
}
