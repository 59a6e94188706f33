/**
 * Handles a table that has ways from one consumer to another, or back to a supplier, though not for nearly every pair
 * of places as a chart has.
 */
import { say } from '@shared/messages/say';
import { FIELDS, isLayer, SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import { placeKey } from '../sheets/place-key';
import { cellAt, rangeLocation, type Cell } from '../sheets/sheet';
import { namesIn } from './choice/names';
import {
  cellOfPlace,
  fieldsIn,
  isRouteList,
  lineOf,
  matrixSide,
  withoutFields,
  type List,
  type Matrix,
  type Table,
} from './table';

/** Each side's quantities, by the key of the place's name. NaN stands for a filled cell that is no number. */
export type QuantitiesByName = Record<Side, Map<string, number>>;

export interface SettledChart {
  /** The tables, with each place on its own side only. */
  readonly tables: Table[];
  /** The tables that also give ways between consumers or ways back, whole. */
  readonly charts: Table[];
}

interface Pair {
  readonly row: number;
  readonly from: string;
  readonly to: string;
}

/** Whether most suppliers have a consumer's name, as when both sides are numbered from 1. Such names are not one place. */
export function shareNumbers({
  suppliers,
  consumers,
}: Record<Side, Pick<ReadonlySet<string>, 'has' | 'keys'>>): boolean {
  const names = [...suppliers.keys()];
  return 2 * names.filter((name) => consumers.has(name)).length > names.length;
}

/** With `isUpdate`, the open problem has the routes, so a list may hold nothing but ways between consumers. */
export function settlePairs(
  tables: readonly Table[],
  given: QuantitiesByName,
  isUpdate: boolean,
): SettledChart {
  // A supplier whose supply was left empty is a fault, even if a consumer has the same name.
  const isUnfilled = (name: string): boolean => !given.suppliers.has(name) && given.consumers.has(name);
  const hasUnfilled = tables.some(
    (table) =>
      lineOf(table, 'suppliers', 'quantity') && [...namesIn(table, 'suppliers').keys()].some(isUnfilled),
  );
  if (hasUnfilled || shareNumbers(given)) return { tables: [...tables], charts: [] };
  const parts = tables.map((table) => {
    if (table.kind === 'matrix') return routesInMatrix(table, given);
    if (!isRouteList(table)) return undefined;
    const servedElsewhere = tables
      .filter((other) => other !== table && fieldsIn(other).includes('time'))
      .flatMap((other) => [...namesIn(other, 'consumers').keys()]);
    return routesInList(table, given, servedElsewhere, isUpdate);
  });
  return {
    tables: tables.flatMap((table, at) => parts[at] ?? [table]),
    charts: tables.filter((_, at) => parts[at]),
  };
}

/** A test for the names that have a quantity on one side, and none on the other. */
const onlyOn =
  (given: QuantitiesByName) =>
  (side: Side, name: string): boolean =>
    SIDES.every((each) => given[each].has(name) === (each === side));

/** The matrix without the rows of consumers. Undefined unless a consumer heads both a row and a column. */
function routesInMatrix(matrix: Matrix, given: QuantitiesByName): Table[] | undefined {
  const isOnly = onlyOn(given);
  const isOnward = (name: string): boolean =>
    isOnly('consumers', name) && namesIn(matrix, 'consumers').has(name);
  const isOfWays = matrix.layer === 'time' || matrix.layer === 'distance';
  if (!isOfWays || ![...namesIn(matrix, 'suppliers').keys()].some(isOnward)) return undefined;
  const message = say('ways.matrix.onward', { range: rangeLocation(matrix.sheet, matrix.range) });
  const routes = narrowed(matrix, (side, name) => !isOnly(otherSide(side), name));
  return [{ ...routes, notices: [...routes.notices, { message }] }];
}

function pairsIn({ sheet, rows, columns }: List): Pair[] {
  const keys = new Map<Cell, string>();
  const keyAt = (row: number, side: Side): string => {
    const cell = cellAt(sheet, row, columns[side]?.position ?? -1);
    if (!keys.has(cell)) keys.set(cell, placeKey(cell));
    return keys.get(cell) ?? '';
  };
  return rows.map((row) => ({ row, from: keyAt(row, 'suppliers'), to: keyAt(row, 'consumers') }));
}

/** The list's lines that are routes. Undefined if the list is no more than a list of routes. */
function routesInList(
  list: List,
  given: QuantitiesByName,
  servedElsewhere: readonly string[],
  isUpdate: boolean,
): Table[] | undefined {
  const isOnly = onlyOn(given);
  const isPlace = (name: string): boolean => SIDES.some((side) => given[side].has(name));
  if (!list.columns.time && !list.columns.distance) return undefined;
  if (![...namesIn(list, 'suppliers').keys()].some((name) => isOnly('consumers', name))) return undefined;
  const pairs = pairsIn(list);
  // A line with an unknown name stays among the routes, where the name is reported.
  const isOnward = ({ from, to }: Pair): boolean =>
    isPlace(from) && isPlace(to) && (isOnly('consumers', from) || isOnly('suppliers', to));
  const routes = pairs.filter((pair) => !isOnward(pair));
  const listed = new Set(routes.map(({ from, to }) => `${from}\n${to}`));
  const back = pairs.filter(({ from, to }) => isOnly('consumers', from) && isOnly('suppliers', to));
  const isBetween = ({ from, to }: Pair): boolean => isOnly('consumers', from) && isOnly('consumers', to);
  // A list that has each pair once may name the consumer first.
  const isEachPairOnce = pairs.some(isBetween) && !back.some(({ from, to }) => listed.has(`${to}\n${from}`));
  const turned = isEachPairOnce && !isUpdate ? back : [];
  const served = new Set([
    ...routes.map(({ to }) => to),
    ...turned.map(({ from }) => from),
    ...servedElsewhere,
  ]);
  // A consumer that only other consumers lead to is meant to be reached through them, which no route does.
  const isChain = pairs.some((pair) => isBetween(pair) && !(served.has(pair.from) && served.has(pair.to)));
  if (pairs.some(({ from }) => from === '') || (!isUpdate && (isChain || served.size === 0)))
    return undefined;

  const range = rangeLocation(list.sheet, list.range);
  const notices = [
    ...list.notices,
    { message: say('ways.list.onward', { range, count: pairs.length - routes.length - turned.length }) },
    ...(turned.length > 0 ? [{ message: say('ways.list.bothDirections', { range }) }] : []),
  ];
  const direct = { ...list, notices, rows: routes.map(({ row }) => row) };
  if (turned.length === 0) return [direct];
  const { columns } = withoutFields(
    list,
    FIELDS.filter((field) => !isLayer(field)),
  ) as List;
  const mirror = {
    ...list,
    notices: [],
    faults: [],
    rows: turned.map(({ row }) => row),
    columns: { ...columns, suppliers: columns.consumers, consumers: columns.suppliers },
  };
  return [direct, mirror];
}

/** The table with only the places that `keeps` allows on each side. */
export function narrowed(table: Table, keeps: (side: Side, name: string) => boolean): Table {
  const keys = new Map<Cell, string>();
  const isKept = (side: Side, place: number): boolean => {
    const line = lineOf(table, side, 'name');
    const cell = line ? cellOfPlace(table, side, place, line) : '';
    if (!keys.has(cell)) keys.set(cell, placeKey(cell));
    return keeps(side, keys.get(cell) ?? '');
  };
  if (table.kind === 'list')
    return { ...table, rows: table.rows.filter((row) => SIDES.every((side) => isKept(side, row))) };
  const keptOf = (ofSide: Matrix['down']): Matrix['down'] => {
    const side = matrixSide(table, 'suppliers') === ofSide ? 'suppliers' : 'consumers';
    return { ...ofSide, places: ofSide.places.filter((place) => isKept(side, place)) };
  };
  return { ...table, down: keptOf(table.down), across: keptOf(table.across) };
}
