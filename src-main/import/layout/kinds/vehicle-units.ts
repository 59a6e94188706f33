/** Vehicles may state their capacity in kg and in pallets. The one that counts is in the unit of the orders. */
import type { Remark } from '@shared/import/overrides';
import { say } from '@shared/messages/say';
import { quantityUnitNamed } from '@shared/values/words';
import { saidAt, sheetLocation } from '../../sheets/sheet';
import { describeColumn } from '../lists/list-draft';
import {
  assign,
  columnFor,
  freeColumns,
  sideOfTable,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

/** "Cost per kg" counts no kg. */
const unitOf = ({ heading }: SortedColumn): string | undefined =>
  heading.isNoQuantity ? undefined : quantityUnitNamed(heading.quantityUnit ?? '');

/** Takes the capacity in the orders' unit, or says that there is none. Products' sizes convert between units. */
export function matchCapacities(tables: readonly SortedTable[]): Remark[] {
  const [demand] = tables
    .filter((table) => sideOfTable(table) === 'consumers')
    .flatMap((table) => columnFor(table, 'demand') ?? columnFor(table, 'quantity') ?? []);
  const unit = demand && unitOf(demand);
  if (!unit || tables.some((table) => columnFor(table, 'size'))) return [];
  return tables.flatMap((table) => {
    const capacity = columnFor(table, 'capacity');
    if (
      table.kind !== 'vehicles' ||
      capacity?.by === 'user' ||
      (capacity && (unitOf(capacity) ?? unit) === unit)
    )
      return [];
    const alike = freeColumns(table).find((column) => column.holds === 'values' && unitOf(column) === unit);
    if (alike) {
      assign(capacity, undefined);
      assign(alike, 'capacity');
    }
    if (alike || !capacity) return [];
    const sentence = say('import.capacityUnit', {
      capacity: describeColumn(capacity),
      demand: describeColumn(demand),
    });
    return [{ message: saidAt(sheetLocation(table.block.sheet), sentence) }];
  });
}
