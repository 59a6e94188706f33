/** What shows only when the tables are seen together: side sheets, regions, depots, and names that are also words. */
import { groupedBy } from '@shared/arrays';
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { isField, SIDES } from '@shared/problem/fields';
import { REGION_TITLES } from '@shared/values/list-words';
import { NOT_PRODUCTS } from '@shared/values/product-words';
import { SCRATCH } from '@shared/values/vocabulary';
import { headingOf, quantityIn, sideNamed, wordsOf } from '../headings';
import { numberIn } from '../numbers';
import { productKeyOf, productTitled } from '../products/titles';
import { describeColumn } from '../lists/list-draft';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import { hubColumns } from './hub-columns';
import { placeKey } from '../../sheets/place-key';
import { edgeKeys, type KnownNames } from './known-names';
import { orderNumbers } from './place-names';
import {
  assign,
  bodyOf,
  columnFor,
  freeColumns,
  keysUnder,
  phraseSet,
  possibleQuantities,
  shareKnown,
  sideOfTable,
  STRUCTURAL_LABELS,
  textAt,
  textsIn,
  titlesOf,
  unexplainedColumns,
  type SortedTable,
} from './sorted-table';

const notProducts = phraseSet(NOT_PRODUCTS, SCRATCH);
const regionTitles = phraseSet(REGION_TITLES);

/** Skips the sheets that name no place and are no list of any kind, such as a price list. */
export function skipSideSheets(tables: readonly SortedTable[], known: KnownNames): void {
  if (SIDES.some((side) => known.places[side].size === 0)) return;
  const isPlace = (key: string): boolean => SIDES.some((side) => known.places[side].has(key));
  const isAside = (table: SortedTable): boolean =>
    !table.kind &&
    table.header !== null &&
    !table.columns.some(({ by, role }) => by === 'user' || role === 'latitude' || role === 'time') &&
    table.columns.some(({ holds }) => holds === 'names') &&
    !hubColumns(table) &&
    !edgeKeys(table).some(isPlace) &&
    !table.columns.some((column) => column.holds === 'names' && keysUnder(table, column).some(isPlace));
  const bySheet = [...groupedBy(tables, ({ block }) => block.sheet).values()];
  // A matrix of legs between hubs names no place either, but its hubs stand in the tables that do.
  const linked = new Set(
    tables
      .filter((table) => !table.kind && !isAside(table))
      .flatMap((table) => edgeKeys(table).filter((key) => !headingOf(key).label)),
  );
  for (const own of bySheet)
    if (
      own.some(isAside) &&
      own.every(
        (table) =>
          table.block.rows.length === 1 ||
          (isAside(table) && !keysUnder(table, table.columns[0]).some((key) => linked.has(key))),
      )
    )
      for (const table of own) table.kind = 'skip';
}

/**
 * Marks the lists of orders that are parts of one day's orders. Monday's sheet beside Tuesday's looks the same, but
 * has a day for a title, or the same customers over again with no order numbers.
 */
export function markRegions(tables: readonly SortedTable[], known: KnownNames): void {
  const isOtherVersion = (title: string): boolean =>
    known.products.has(placeKey(title)) ||
    headingOf(title).mentions.includes('period') ||
    wordsOf(title).some((word) => notProducts.has(word) && !regionTitles.has(word));
  const lists = tables.filter(
    (table) =>
      sideOfTable(table) === 'consumers' &&
      columnFor(table, 'demand', 'quantity') &&
      (table.isChosen || (!table.block.sheet.hidden?.sheet && !titlesOf(table).some(isOtherVersion))),
  );
  if (lists.length < 2) return;
  const areApart = (keys: readonly string[][], most: number): boolean => {
    const counts = groupedBy(keys.flat(), (key) => key);
    const repeated = { has: (key: string) => (counts.get(key)?.length ?? 0) > 1 };
    return keys.every((own) => own.length > 0 && shareKnown(own, repeated) <= most);
  };
  const isOneBook = lists.every(({ block }) => block.sheet.file === lists[0].block.sheet.file);
  const areRegions =
    lists.every(({ isChosen, kind }) => isChosen && kind === 'orders') ||
    areApart(
      lists.map((table) => keysUnder(table, orderNumbers(table))),
      0,
    ) ||
    (isOneBook &&
      areApart(
        lists.map((table) => keysUnder(table, columnFor(table, 'consumers'))),
        0.5,
      ));
  for (const table of lists) table.isRegional = areRegions;
}

/** Finds the depots among the rows of a list of consumers: by a word for a depot, or as row 0, which orders nothing. */
export function findDepotRows(table: SortedTable, hasOtherDepots: boolean): void {
  const names = columnFor(table, 'consumers');
  if (!names || sideOfTable(table) !== 'consumers') return;
  const quantity = columnFor(table, 'demand', 'quantity');
  const types = freeColumns(table).filter(({ holds }) => holds === 'names');
  // With a type on every row and one column for both quantities, the list already reads as two.
  const isTyped = types.some((column) => textsIn(table, column).every(sideNamed));
  if ((hasOtherDepots && table.kind !== 'places') || (isTyped && quantity?.role === 'quantity')) return;
  const id = columnFor(table, 'id') ?? table.columns.find(({ heading }) => heading.isId) ?? names;
  const body = bodyOf(table);
  const saysDepot = (text: string): boolean =>
    text.length > 3 && headingOf(text).mentions.includes('suppliers');
  const ordersNothing = (row: number): boolean =>
    quantity !== undefined && !numberIn(textAt(table, row, quantity));
  // A shop called "Home Depot" that orders nothing today is still a customer if its type says so.
  const isTypedConsumer = (row: number): boolean =>
    types.some((column) => sideNamed(textAt(table, row, column)) === 'consumers');
  const worded = body
    .filter((row) => !isTypedConsumer(row))
    .filter(
      (row) =>
        types.some(
          (column) => sideNamed(textAt(table, row, column)) === 'suppliers' && isTyped && ordersNothing(row),
        ) ||
        (ordersNothing(row) && [names, ...types].some((column) => saysDepot(textAt(table, row, column)))),
    );
  const isFirstDepot =
    ordersNothing(body[0]) &&
    (table.kind === 'places' || (textAt(table, body[0], id) === '0' && columnFor(table, 'latitude')));
  const rows = worded.length > 0 ? worded : isFirstDepot ? [body[0]] : [];
  if (rows.length === 0 || rows.length === body.length) return;
  for (const row of rows) table.depotRows.add(row);
  table.kind = 'places';
}

/** Whether the table has a figure for stock, or numbers that could be one. */
export const mayGiveStock = (table: SortedTable): boolean =>
  table.kind && table.kind !== 'table'
    ? table.kind !== 'skip' &&
      (columnFor(table, 'supply') !== undefined ||
        (sideOfTable(table) === 'suppliers' &&
          (columnFor(table, 'quantity') !== undefined || possibleQuantities(table).length > 0)))
    : edgeKeys(table).some((key) => headingOf(key).mentions.some((label) => quantityIn(label) === 'supply'));

/** "Depot, Trucks" counts vehicles if the stock is given elsewhere. Otherwise it is the stock, in truckloads. */
export function findTruckloads(tables: readonly SortedTable[]): Remark[] {
  if (tables.some(mayGiveStock)) return [];
  return tables.flatMap((table) => {
    const [column, another] = table.columns.filter(
      ({ holds, role, heading }) => holds === 'values' && !heading.isId && (!role || isField(role)),
    );
    if (table.kind !== 'suppliers' || column?.role !== 'trucks' || column.by === 'user' || another) return [];
    assign(column, 'supply');
    const sentence = say('import.guess.truckloads', { column: describeColumn(column) });
    return [{ message: saidAt(sheetLocation(table.block.sheet), sentence), override: 'roles' }];
  });
}

/** The headings that a list of stock shares with a list of orders are products, whatever words they have. */
export function sharedProducts(tables: readonly SortedTable[]): string[] {
  const headingsOn = (side: string): string[] =>
    tables
      .filter((table) => sideOfTable(table) === side && !columnFor(table, 'supply', 'demand', 'quantity'))
      .flatMap(unexplainedColumns)
      .flatMap(({ title }) => productTitled(title, new Set()) ?? [])
      .filter(({ name }) =>
        wordsOf(name).some(
          (word) =>
            /\p{L}{3}/u.test(word) && !notProducts.has(word.replace(/\d+/g, '')) && !headingOf(word).label,
        ),
      )
      .map(productKeyOf);
  const [stocked, ordered] = SIDES.map(headingsOn);
  return stocked.filter((key) => ordered.includes(key));
}

/** The places' names that the vocabulary would take for something else, such as the town of Lon. */
export function namesLikeWords(tables: readonly SortedTable[], open: readonly string[]): Set<string> {
  const lists = tables.filter((table) => sideOfTable(table) ?? table.kind === 'routes');
  const headings = new Set(
    lists.flatMap(({ columns }) => columns.filter(({ role }) => role).map(({ title }) => title)),
  );
  const names = lists.flatMap((table) => SIDES.flatMap((side) => textsIn(table, columnFor(table, side))));
  return new Set(
    [...names, ...open].filter((name) => {
      const { label, mentions } = headingOf(name);
      return label && !mentions.some((each) => STRUCTURAL_LABELS.includes(each)) && !headings.has(name);
    }),
  );
}
