/** Vehicles may state their capacity in kg and in pallets. The one that counts is in the unit of the orders. */
import { isMeasure, unitFactor } from '@shared/values/measures';
import { quantityUnitNamed } from '@shared/values/words';
import {
  assign,
  columnFor,
  freeColumns,
  sideOfTable,
  type SortedColumn,
  type SortedTable,
} from './sorted-table';

/** "Cost per kg" counts no kg. */
export const unitOf = ({ heading }: SortedColumn): string | undefined =>
  heading.isNoQuantity ? undefined : quantityUnitNamed(heading.quantityUnit ?? '');

/** The weight or volume in which the products' sizes are given, if their heading says so. */
export const sizeUnitIn = (tables: readonly SortedTable[]): string | undefined =>
  tables
    .flatMap((table) => columnFor(table, 'size') ?? [])
    .map(unitOf)
    .find((unit) => unit && isMeasure(unit));

/** Takes the capacity that is in the unit of the loads, or else one that can be converted to it. */
export function matchCapacities(tables: readonly SortedTable[]): void {
  const [demand] = tables
    .filter((table) => sideOfTable(table) === 'consumers')
    .flatMap((table) => columnFor(table, 'demand') ?? columnFor(table, 'quantity') ?? []);
  const hasSizes = tables.some((table) => columnFor(table, 'size'));
  const unit = hasSizes ? sizeUnitIn(tables) : demand && unitOf(demand);
  if (!unit) return;
  for (const table of tables.filter(({ kind }) => kind === 'vehicles')) {
    const capacity = columnFor(table, 'capacity');
    if (capacity && (capacity.by === 'user' || (unitOf(capacity) ?? unit) === unit)) continue;
    const columns = [capacity ?? [], freeColumns(table).filter(({ holds }) => holds === 'values')].flat();
    const alike =
      columns.find((column) => unitOf(column) === unit) ??
      columns.find((column) => unitFactor(unitOf(column) ?? '', unit) > 0);
    if (!alike) continue;
    assign(capacity, undefined);
    assign(alike, 'capacity');
  }
}
