/**
 * Decides which headings and titles name products. A column headed "Product" says so outright. A heading such as
 * "Flour" could be a place, so it counts only if no table has a place of that name and another table confirms it.
 */
import { SIDES, type Side } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';
import { kindOf } from '../../sheets/cell-kind';
import { cellAt, textOf } from '../../sheets/sheet';
import type { Candidate } from '../candidates';
import { namesIn, sharedNames } from '../choice/names';
import { isGuessed } from '../matrix/matrix';
import { listedProductsIn } from './listed-products';
import { isTableOf, type SortedTable } from './sorted-table';
import type { Scope } from '../scope';
import {
  productLinesOf,
  isRouteList,
  lineOf,
  matrixSide,
  placesOf,
  type Block,
  type List,
  type Table,
} from '../table';
import {
  chosenProductColumns,
  headerOf,
  isSumOf,
  withColumnForEach,
  withEdgeForEach,
  withRowForEach,
} from '../products/line-for-each';
import { keysIn, labelledColumns, type ListedProduct } from '../products/named-in-columns';
import { titledBlocks, withTableForEach } from '../products/table-for-each';
import { productTitled, productKeyOf } from '../products/titles';

/**
 * Limits on the work: the columns and rows of a block that are searched for places, and the lists that are
 * compared.
 */
const SEARCHED = { columns: 3, rows: 20_000, lists: 40 };

export interface FoundProducts {
  /** The candidates with products marked in their tables. */
  readonly candidates: Candidate[];
  /** The keys of the products that are named anywhere but in a list's "Product" column. */
  readonly known: ReadonlySet<string>;
  readonly listed: readonly ListedProduct[];
}

/**
 * Marks the tables of stock and orders that have a line for each product. `keys` are the products that the headings
 * or the open problem have shown. In an update, `open` is the open problem's table.
 */
export function sortProductTables(
  sorted: readonly SortedTable[],
  given: readonly Candidate[],
  scope: Scope,
  keys: readonly string[],
  open?: Table,
): FoundProducts {
  const listed = sorted.flatMap(listedProductsIn);
  const known = new Set([...keys, ...listed.map(productKeyOf)]);
  const keysUnder = (label: 'product' | 'description'): Set<string> =>
    new Set(
      given.flatMap(({ interpretations }) =>
        interpretations.flat().flatMap((table) => keysInColumns(table, label)),
      ),
    );
  const inColumns = keysUnder('product');
  const described = keysUnder('description');
  const tables = readByLines(given, scope, new Set([...known, ...inColumns, ...described]), open);
  for (const table of tables.values()) {
    for (const key of keysOf(table)) known.add(key);
    const own = sorted.find((each) => !each.isChosen && isTableOf(each, table.block));
    if (own && table.kind === 'list' && !table.sideUnknown)
      own.kind = table.columns.suppliers ? 'stock' : 'orders';
  }

  const marked = given.map((candidate) => {
    const table = tables.get(candidate);
    return table ? { block: table.block, interpretations: [[table]] } : candidate;
  });
  const candidates = withTableForEach(marked, new Set([...known, ...inColumns, ...described]), scope);
  const titles = candidates.flatMap(({ interpretations }) =>
    interpretations.flat().flatMap(({ product }) => product ?? []),
  );
  // If the stock and the orders name no products, a list of products is ignored.
  if (inColumns.size + tables.size + titles.length === 0)
    return { candidates: [...given], known, listed: [] };
  return {
    candidates,
    known: new Set([...known, ...titles.map(productKeyOf)]),
    listed,
  };
}

const keysOf = (table: Table): string[] => productLinesOf(table).map(({ product }) => productKeyOf(product));

const keysInColumns = (table: Table, label: 'product' | 'description'): string[] =>
  table.kind === 'list'
    ? [table.columns.goods ?? [], labelledColumns(table, label)]
        .flat()
        .flatMap((line) => [...keysIn(table, line)])
    : [];

/** The columns that a side's quantities could be the sum of. */
function linesBeside(table: Table, side: Side): readonly { position: number }[] {
  if (table.kind === 'list') return table.others.filter(({ heading }) => !heading.label && !heading.isId);
  const isAlone = matrixSide(table, side) === table.down && !table.across.about.quantity;
  return isAlone ? table.across.places.map((position) => ({ position })) : [];
}

/** Whether the table is clearly routes, or a single quantity for each place, and so needs no search for products. */
function isPlainlyLabelled(table: Table): boolean {
  if (isRouteList(table)) return !table.assumesNames;
  return SIDES.some((side) => {
    const line = lineOf(table, side, 'quantity');
    if (!line || isGuessed(line)) return false;
    if (
      line.basis !== 'chosen' &&
      isSumOf(table.block, placesOf(table, side), line, linesBeside(table, side))
    )
      return false;
    return (
      line.basis === 'chosen' || !(line.heading.mayBeId || productTitled(line.heading.text ?? '', new Set()))
    );
  });
}

/**
 * Finds the blocks that have a column or a row for each product, with the table that each becomes. Adds the
 * products to `known`.
 */
function readByLines(
  candidates: readonly Candidate[],
  scope: Scope,
  known: Set<string>,
  open?: Table,
): Map<Candidate, Table> {
  const read = new Map<Candidate, Table>();
  const keep = (candidate: Candidate, table: Table | null): boolean => {
    if (!table) return false;
    read.set(candidate, table);
    for (const key of keysOf(table)) known.add(key);
    return true;
  };
  const unexplained = candidates
    .filter(
      ({ block, interpretations }) =>
        chosenProductColumns(scope.forcedOn(block)).length > 0 ||
        !interpretations.flat().some(isPlainlyLabelled),
    )
    .flatMap((candidate) => {
      const { block } = candidate;
      const header = headerOf(block);
      const forced = scope.forcedOn(block);
      return header === undefined || forced.layer ? [] : [{ candidate, block, header, forced }];
    })
    .filter(
      ({ candidate, block, header, forced }) => !keep(candidate, withRowForEach(block, header, forced)),
    );
  if (unexplained.length === 0) return read;

  const places = placeKeys(
    candidates.map((candidate) => read.get(candidate) ?? candidate),
    open,
  );
  const isPlace = (key: string): boolean => places.has(key) && !known.has(key);
  const wide = unexplained
    .filter(
      ({ candidate, block, header, forced }) =>
        !keep(candidate, withEdgeForEach(block, header, forced, known, isPlace)),
    )
    .flatMap(({ candidate, block, header, forced }) => {
      const list = withColumnForEach(block, header, forced, known, isPlace);
      return list ? [{ candidate, list }] : [];
    });
  const titles = new Set(
    titledBlocks(candidates, known, scope)
      .flat()
      .map(({ product }) => productKeyOf(product)),
  );
  const isConfirmed = (list: List): boolean =>
    chosenProductColumns(scope.forcedOn(list.block)).length > 0 ||
    keysOf(list).some((key) => known.has(key)) ||
    keysOf(list).filter((key) => titles.has(key)).length > 1 ||
    wide.slice(0, SEARCHED.lists).some((other) => areStockAndOrders(list, other.list));
  for (const { candidate, list } of wide.filter((each) => isConfirmed(each.list))) keep(candidate, list);
  return read;
}

/**
 * Whether two lists are of different sides and share product headings. If either list's side is unknown, they must
 * share two headings and no place.
 */
function areStockAndOrders(a: List, b: List): boolean {
  const ours = keysOf(a);
  const theirs = new Set(keysOf(b));
  const shared = ours.filter((key) => theirs.has(key)).length;
  if (a === b || shared === 0 || Math.max(ours.length, theirs.size) < 2) return false;
  if (!a.sideUnknown && !b.sideUnknown) return Boolean(a.columns.suppliers) !== Boolean(b.columns.suppliers);
  return shared > 1 && SIDES.every((side) => SIDES.every((other) => sharedNames(a, b, side, other) === 0));
}

/** Every name that some table gives a place, other than in a heading that might name products. */
function placeKeys(blocks: readonly (Candidate | Table)[], open?: Table): Set<string> {
  const namesOf = (table: Table): string[] => SIDES.flatMap((side) => [...namesIn(table, side).keys()]);
  return new Set([
    ...(open ? namesOf(open) : []),
    ...blocks.flatMap((each) => {
      if ('kind' in each) return namesOf(each);
      const labelled = each.interpretations.flat().filter(isPlainlyLabelled);
      return labelled.length > 0 ? labelled.flatMap(namesOf) : wordsDown(each.block);
    }),
  ]);
}

const wordsDown = ({ sheet, rows, columns }: Block): string[] =>
  columns
    .slice(0, SEARCHED.columns)
    .flatMap((column) => rows.slice(1, SEARCHED.rows).map((row) => cellAt(sheet, row, column)))
    .filter((cell) => kindOf(cell) === 'text')
    .map((cell) => writtenKey(textOf(cell)));
