/** Says what each table is, from its headings, its cells, its title and the names that it shares with the others. */
import type { Role, TableKind } from '@shared/import/overrides';
import { LAYERS, QUANTITY_FIELD, SIDES, type Side } from '@shared/problem/fields';
import { otherSide } from '@shared/problem/problem';
import type { OpenTable } from '@shared/update/update';
import { headsSizes } from '@shared/values/field-words';
import { headingOf, quantityIn, sideNamed } from '../headings';
import { ListDraft } from '../lists/list-draft';
import { headsUnits } from '../products/titles';
import { placeKey } from '../../sheets/place-key';
import { mayGiveStock } from './between-tables';
import { mapIdAndName, nameColumn, unitColumns } from './column-roles';
import { edgeKeys, KnownNames } from './known-names';
import {
  assign,
  columnFor,
  freeColumns,
  keysUnder,
  shareKnown,
  sideOfTable,
  textsIn,
  titlesOf,
  unexplainedColumns,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';
import { holdsCollections } from './states';
import { sortAsVehicles } from './vehicle-columns';

/** Fields that stand in a list of places, and seldom at the edge of a matrix. */
const OF_LISTS: readonly Role[] = ['latitude', 'hours', 'opens', 'status', 'available', 'cancelled', 'goods'];
const SAMPLED_CELLS = 200;

export function decideKinds(tables: readonly SortedTable[], open?: OpenTable): void {
  const lists = tables.filter(
    (table) =>
      (table.isChosen ? !['table', 'skip', 'hubs'].includes(table.kind ?? '') : table.header !== null) &&
      !sortAsVehicles(
        table,
        () =>
          Boolean(open) ||
          tables.some((other) => other !== table && (mayGiveStock(other) || listsDepots(other))),
      ),
  );
  for (const table of lists) {
    for (const column of table.columns.filter(holdsCollections)) assign(column, 'skip');
    if (!open) skipEmptyStock(table);
    if (!table.kind && listsOrderLines(table, open)) sortAsOrders(table);
    sortByOwnWords(table);
  }
  const known = new KnownNames(tables, open);
  for (const table of lists) sortByNames(table, known);

  const doubtful = lists.filter(
    (table) => !table.isChosen && sideOfTable(table) && !isSurelyList(table, tables, open),
  );
  for (const table of doubtful) table.kind = undefined;
  for (const table of doubtful)
    for (const column of table.columns)
      if (
        column.by === 'sorting' &&
        ['suppliers', 'consumers', 'id', 'supply', 'demand'].includes(column.role ?? '')
      )
        assign(column, undefined);
}

const listsDepots = (table: SortedTable): boolean =>
  columnFor(table, 'suppliers') !== undefined && columnFor(table, 'consumers') === undefined;

const kindFor = (table: SortedTable, side: Side): TableKind =>
  columnFor(table, 'goods') ? (side === 'suppliers' ? 'stock' : 'orders') : side;

/** A list's column of stock that nobody has filled in gives no figure, so its depots have enough. */
function skipEmptyStock(table: SortedTable): void {
  const stock = columnFor(table, 'supply');
  if (
    stock?.holds === 'nothing' &&
    unexplainedColumns(table).length === 0 &&
    columnFor(table, 'suppliers', 'demand')
  )
    assign(stock, 'skip');
}

/**
 * Numbered lines from a warehouse to a customer, with a quantity and no time, are orders. Outside an update the
 * numbers must be headed as orders', since an old plan may number its rows too.
 */
function listsOrderLines(table: SortedTable, open?: OpenTable): boolean {
  const demand = columnFor(table, 'demand');
  const customers = columnFor(table, 'consumers') ?? emptyNames(table, 'consumers');
  const needed = [columnFor(table, 'suppliers'), customers, columnFor(table, 'quantity')];
  if (!needed.every(Boolean) || columnFor(table, 'time', 'supply')) return false;
  if (demand) return demand.by !== 'user' && Boolean(demand.heading.mayBeId);
  const draft = ListDraft.under(table.header, table.block);
  return freeColumns(table).some(
    (column) =>
      column.holds !== 'nothing' &&
      draft.numbersRows(column) &&
      (open ?? column.heading.mentions.includes('demand')),
  );
}

/** Which warehouse serves an order is for the plan to say. */
function sortAsOrders(table: SortedTable): void {
  table.kind = 'orders';
  if (!columnFor(table, 'consumers')) assign(emptyNames(table, 'consumers'), 'consumers');
  assign(columnFor(table, 'suppliers'), 'skip');
  assign(columnFor(table, 'demand'), undefined);
  assign(columnFor(table, 'quantity'), 'demand');
}

function sortByOwnWords(table: SortedTable): void {
  const has = (...roles: Role[]): boolean => columnFor(table, ...roles) !== undefined;
  if (table.kind === 'goods' || (!table.kind && listsProducts(table))) return sortAsProducts(table);
  if (!table.kind) {
    const hasBothSides = has('suppliers') && has('consumers');
    const isOfRoutes = has(...LAYERS) || (!(has('supply') && has('demand')) && !has('latitude'));
    if (hasBothSides && isOfRoutes) table.kind = 'routes';
    // Both sides in one table, or one end of a route, are left to the contest of readings.
    if (hasBothSides || (has('supply') && has('demand')) || has('time', 'distance')) return;
    const side =
      SIDES.find((each) => has(QUANTITY_FIELD[each])) ??
      SIDES.find((each) => has(each)) ??
      SIDES.find((each) => emptyNames(table, each)) ??
      sideByTitle(table);
    if (side) table.kind = kindFor(table, side);
  }
  mapPlaces(table);
}

/** A list whose "Customer" column was left empty is still one of customers, and its faults say what is lacking. */
const emptyNames = (table: SortedTable, side: Side): SortedColumn | undefined =>
  freeColumns(table).find(
    ({ holds, heading, title }) => holds === 'nothing' && heading.label === side && title.length > 2,
  );

/** A title counts only for a table whose rows are plainly places: "Name, Latitude, Longitude" on the sheet "Depots". */
const sideByTitle = (table: SortedTable): Side | undefined =>
  columnFor(table, 'latitude') && !table.columns.some((column) => holdsSides(table, column))
    ? titlesOf(table).map(sideNamed).find(Boolean)
    : undefined;

export const holdsSides = (table: SortedTable, column: SortedColumn): boolean =>
  !column.role && column.holds === 'names' && textsIn(table, column, SAMPLED_CELLS).every(sideNamed);

/** Finds the names and the quantity of a list whose side is known. */
function mapPlaces(table: SortedTable): void {
  const side = sideOfTable(table);
  if (!side) return;
  const quantity = QUANTITY_FIELD[side];
  for (const column of table.columns) {
    const isOthers = column.role === QUANTITY_FIELD[otherSide(side)] && table.kind !== 'places';
    if (column.by === 'user' && (column.role === 'quantity' || column.role === 'capacity'))
      column.role = quantity;
    else if (column.by === 'user' && column.role === 'depot') column.role = 'suppliers';
    else if (table.isChosen && isOthers) assign(column, columnFor(table, quantity) ? 'skip' : quantity);
  }
  // "Warehouse, Demand" lists consumers. Beside the consumers' names, the warehouse is for the plan to choose.
  const other = columnFor(table, otherSide(side));
  const name = columnFor(table, side) ? undefined : nameColumn(table);
  if (name) assign(name, side);
  else if (!columnFor(table, side)) assign(other, side);
  else if (table.isChosen) assign(other, 'skip');
  mapIdAndName(table, side);
  const [unit, another] = unitColumns(table);
  if (!another && !columnFor(table, quantity, 'quantity')) assign(unit, quantity);
}

/** Finds columns under unknown headings by the places and products in them. */
function sortByNames(table: SortedTable, known: KnownNames): void {
  const has = (...roles: Role[]): boolean => columnFor(table, ...roles) !== undefined;
  const holding = (names: ReadonlySet<string>, among = freeColumns(table)): SortedColumn | undefined =>
    among
      .filter(({ holds, heading }) => holds === 'names' || heading.isId)
      .map((column) => ({ column, share: shareKnown(keysUnder(table, column, SAMPLED_CELLS), names) }))
      .filter(({ share }) => share >= 0.5)
      .sort((a, b) => b.share - a.share)[0]?.column;

  if (table.kind === 'goods') return;
  if (table.kind === 'routes' || (!table.kind && has('time', 'distance'))) {
    if (!table.kind && !has(...SIDES)) return;
    for (const side of SIDES)
      if (!has(side)) assign(holding(known.places[side]) ?? emptyNames(table, side), side);
    for (const side of table.isChosen ? SIDES : []) if (!has(side)) assign(firstOfWords(table), side);
    if (SIDES.every((side) => has(side))) table.kind = 'routes';
    return;
  }
  // An empty corner is a matrix's.
  if (!table.kind && !has(...SIDES, 'supply', 'demand') && table.columns[0].title !== '') {
    const [side, another] = SIDES.filter((each) => holding(known.places[each]));
    if (side && !another) {
      assign(holding(known.places[side]), side);
      table.kind = kindFor(table, side);
    }
  }
  const side = sideOfTable(table);
  if (!side) return;
  if (!has(side)) {
    const ids = freeColumns(table).find(({ heading }) => heading.isId && heading.label !== 'product');
    const soleId = table.columns.some(({ holds }) => holds === 'names') ? undefined : ids;
    const town = table.columns.find(({ role, holds }) => role === 'address' && holds === 'names');
    const words =
      table.isChosen || freeColumns(table).filter(isOfWords).length === 1 ? firstOfWords(table) : undefined;
    assign(
      holding(known.places[side]) ??
        words ??
        (table.isChosen ? (town ?? ids ?? freeColumns(table)[0]) : soleId) ??
        emptyNames(table, side),
      side,
    );
  }
  if (!has('goods') && has(QUANTITY_FIELD[side], 'quantity'))
    assign(holding(known.products, freeColumns(table).filter(isOfWords)), 'goods');
  mapPlaces(table);
}

const isOfWords = ({ holds, heading }: SortedColumn): boolean =>
  holds === 'names' && !heading.label && !heading.isId;

const firstOfWords = (table: SortedTable): SortedColumn | undefined => freeColumns(table).find(isOfWords);

/**
 * "Supplier, Quay, Mill, Supply" is a matrix, and "Supplier, Floor, Docks, Supply" is a list. The headings tell
 * which: a matrix has places there.
 */
function isSurelyList(table: SortedTable, tables: readonly SortedTable[], open?: OpenTable): boolean {
  const side = sideOfTable(table) ?? 'suppliers';
  const names = columnFor(table, side) ?? table.columns[0];
  const texts = textsIn(table, names);
  if (texts.some((text) => quantityIn(headingOf(text).label))) return false;
  const headings = unexplainedColumns(table).map(({ title }) => placeKey(title));
  if (headings.length === 0) return true;
  const others = tables.filter((other) => other !== table && other.kind !== 'skip');
  const known = new KnownNames(others, open);
  const isPlace = (key: string): boolean =>
    SIDES.some((each) => known.places[each].has(key)) ||
    (known.unsorted.has(key) && !known.products.has(key));
  if (headings.some((key) => key === '' || isPlace(key))) return false;
  return (
    columnFor(table, ...OF_LISTS) !== undefined ||
    known.places[otherSide(side)].size > 0 ||
    others.some((other) => !other.kind && shareKnown(texts.map(placeKey), new Set(edgeKeys(other))) >= 0.5)
  );
}

/** A list of products has their units or sizes, and neither places nor quantities. */
function listsProducts(table: SortedTable): boolean {
  const { columns } = table;
  return (
    columns.some(({ heading }) => heading.label === 'product') &&
    columns.some(({ title }) => headsUnits(title) || headsSizes(title)) &&
    unexplainedColumns(table).every(({ title }) => headsSizes(title) || headsUnits(title)) &&
    !columnFor(table, ...SIDES, 'supply', 'demand', 'quantity') &&
    !columns.some(({ heading }) => heading.label === 'name')
  );
}

function sortAsProducts(table: SortedTable): void {
  table.kind = 'goods';
  const take = (role: Role, fits: (column: SortedColumn) => boolean): void => {
    if (!columnFor(table, role)) assign(freeColumns(table).find(fits), role);
  };
  take('size', ({ title }) => headsSizes(title));
  take('unit', ({ title }) => headsUnits(title));
  take('goods', ({ heading }) => heading.label === 'product' || heading.label === 'name');
  take('goods', ({ holds }) => holds === 'names');
}
