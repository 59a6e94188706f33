/** Takes the rows that do not count out of their table. */
import { STATUS_ROLES } from '@shared/import/kinds';
import type { Role } from '@shared/import/overrides';
import { placeKey } from '../../sheets/place-key';
import { rewrite } from './edited-sheet';
import type { KnownNames } from './known-names';
import { orderNumbers } from './place-names';
import {
  bodyOf,
  columnFor,
  sideOfTable,
  textAt,
  unexplainedColumns,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

const NO_ROUTE = '-';

/** Whether the list says which places are open today, as "Depot, Status" does, and leaves their quantities alone. */
export function switchesPlaces(table: SortedTable): boolean {
  const side = sideOfTable(table);
  return (
    side !== undefined &&
    [columnFor(table, side), columnFor(table, ...STATUS_ROLES)].every(Boolean) &&
    !(columnFor(table, 'supply', 'demand', 'quantity', 'goods') ?? orderNumbers(table)) &&
    unexplainedColumns(table).length === 0
  );
}

export const listsOnlyClosures = (table: SortedTable): boolean =>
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

/**
 * A route is closed, and a vehicle or a depot is switched off. An order or a lot of stock is dropped, unless its
 * place would then go unmentioned: that place gets 0, so that neither its routes nor yesterday's figure dangle.
 */
export function takeOut(table: SortedTable, struck: ReadonlySet<number>, elsewhere: KnownNames): void {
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
    if (kind === 'vehicles' || kind === 'goods' || kind === 'hubs' || table.switchesPlaces) offRows.add(row);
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
