/** Gives each sorted table its interpretations. A first import and an update both start here. */
import { writtenKey } from '@shared/problem/names';
import type { OpenTable } from '@shared/update/update';
import { listedProductsIn } from './kinds/listed-products';
import type { TableSorting } from './kinds/sort-tables';
import type { Sheet } from '../sheets/sheet';
import { findCandidates } from './candidates';
import { findProducts, type FoundProducts } from './products/find-products';
import type { Scope } from './scope';
import type { Table } from './table';

export function interpretBlocks(
  sheets: readonly Sheet[],
  scope: Scope,
  { tables, products }: TableSorting,
  open?: { table: Table } & Pick<OpenTable, 'products'>,
): FoundProducts {
  const blocks = tables.map(({ block }) => block);
  const named = {
    listed: tables.flatMap(listedProductsIn),
    keys: [...products, ...(open?.products ?? []).map(writtenKey)],
  };
  return findProducts(findCandidates(sheets, blocks, scope), scope, named, open?.table);
}
