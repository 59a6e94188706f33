/** A name beats a word: a column that is headed by a product holds that product, be it "Crates", "kg" or "Weight". */
import { SIDES } from '@shared/problem/fields';
import { writtenKey } from '@shared/problem/names';
import type { OpenTable } from '@shared/update/update';
import { quantityUnitNamed } from '@shared/values/words';
import { mayBeProduct, productKeyOf, productTitled } from '../products/titles';
import {
  assign,
  columnFor,
  sideOfTable,
  STRUCTURAL_LABELS,
  textsIn,
  unexplainedColumns,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

const productColumn = ({ kind, columns }: SortedTable): SortedColumn | undefined =>
  columns.find(({ role }) => role === 'goods') ??
  columns.find(({ heading, holds }) => heading.label === 'product' && holds === 'names') ??
  (kind === 'goods' ? columns.find(({ holds }) => holds === 'names') : undefined);

/** Takes away whatever the vocabulary made of the heading. */
function markAsProduct(column: SortedColumn): void {
  assign(column, undefined);
  Object.assign(column, { heading: { mentions: [], text: column.title }, isProduct: true });
}

/** Marks the columns that are headed by a product which some table, or the open problem, names outright. */
export function markNamedProducts(tables: readonly SortedTable[], open?: OpenTable): void {
  const names = tables.flatMap((table) => textsIn(table, productColumn(table)));
  const keys = new Set([...names, ...(open?.products ?? [])].filter(Boolean).map(writtenKey));
  // Beside a column of products, "Crates" says how much of each.
  for (const { columns } of tables.filter((table) => !productColumn(table)))
    columns
      .filter(
        ({ by, holds, heading }) => !by && holds !== 'names' && !STRUCTURAL_LABELS.includes(heading.label),
      )
      .filter(({ title }) => keys.has(writtenKey(title)))
      .forEach(markAsProduct);
}

/** "Crates" alone heads the quantity. Where the stock and the orders both have "Crates, Milk", it is a product. */
export function markSharedUnits(tables: readonly SortedTable[]): void {
  const unitOf = (table: SortedTable): SortedColumn | undefined => {
    const column = columnFor(table, 'supply', 'demand');
    return column?.by === 'sorting' && quantityUnitNamed(column.title) ? column : undefined;
  };
  const productsOf = (table: SortedTable): string[] =>
    unexplainedColumns(table)
      .flatMap(({ title }) => productTitled(title, new Set()) ?? [])
      .filter(mayBeProduct)
      .map(productKeyOf);
  const [stocks, orders] = SIDES.map((side) =>
    tables.flatMap((table) => {
      const unit = sideOfTable(table) === side && !columnFor(table, 'goods') && unitOf(table);
      return unit ? [{ unit, products: productsOf(table) }] : [];
    }),
  );
  for (const stock of stocks)
    for (const order of orders)
      if (
        writtenKey(stock.unit.title) === writtenKey(order.unit.title) &&
        stock.products.some((key) => order.products.includes(key))
      )
        [stock.unit, order.unit].forEach(markAsProduct);
}

export const productHeadings = (tables: readonly SortedTable[]): string[] =>
  tables.flatMap(({ columns }) => columns.filter(({ isProduct }) => isProduct).map(({ title }) => title));
