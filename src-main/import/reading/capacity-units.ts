/** Brings the capacities and truck sizes that state a unit to the unit of the loads, and says so. */
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { convertedCapacity, loadUnitFor, type LoadUnits } from '@shared/values/load-unit';
import type { Reason } from '@shared/values/reasons';
import { isSameUnit, quantityUnitNamed } from '@shared/values/words';
import type { SortedColumn } from '../layout/kinds/sorted-table';
import { describeColumn } from '../layout/lists/list-draft';
import { saidAt, sheetLocation, type Sheet } from '../sheets/sheet';
import type { Findings } from './findings';

export type CapacityConverter = (
  capacity: number,
  unit: string,
  sheet: Sheet,
  column: SortedColumn,
) => number | Reason;

export function capacityConverter(given: LoadUnits, findings: Findings): CapacityConverter {
  const hasNoUnit =
    !given.sizeUnit && given.products.every(({ size, unit }) => !size && !quantityUnitNamed(unit));
  let loads = hasNoUnit ? undefined : given;
  return (capacity, unit, sheet, column) => {
    // Where the loads have no unit, the first capacity that has one stands for them, so that the rest agree.
    loads ??= { products: [{ unit }] };
    const found = loadUnitFor(unit, loads);
    // A column that the user chose is taken at its word.
    if ('code' in found && column.by !== 'user') return found;
    const { unit: common, isAssumed = false } = 'code' in found ? { unit, isAssumed: true } : found;
    const values = { column: describeColumn(column), unit, common };
    if (isAssumed || !isSameUnit(unit, common)) {
      const sentence = isAssumed
        ? say('import.capacity.assumed', values)
        : say('import.capacity.converted', values);
      findings.notices.push({ message: saidAt(sheetLocation(sheet), sentence) });
    }
    return convertedCapacity(capacity, unit, common);
  };
}

/** An update's capacities keep their units until they are laid over the problem, whose products then decide. */
export const capacityKeeper =
  (tableUnit: string, findings: Findings): CapacityConverter =>
  (capacity, unit, sheet, column) => {
    const sentence = say('update.capacityUnit', { column: describeColumn(column), unit });
    if (!isSameUnit(unit, tableUnit))
      findings.notices.push({ message: saidAt(sheetLocation(sheet), sentence) });
    return capacity;
  };

/** Truck sizes that cannot be converted stay, with a notice, as scripts rely on such a table being scheduled. */
export function convertTruckSizes(
  problem: Problem,
  unit: string,
  sizeUnit: string | undefined,
  findings: Findings,
): void {
  const sizes = problem.values.truckSize;
  if (!unit || !sizes?.some((size) => size > 0)) return;
  const found = loadUnitFor(unit, { products: problem.products, sizeUnit });
  if ('code' in found)
    findings.notices.push({ message: say('import.truckSize.unlike', { unit, common: found.common }) });
  else if (!isSameUnit(unit, found.unit)) {
    problem.values.truckSize = sizes.map((size) => convertedCapacity(size, unit, found.unit));
    findings.notices.push({ message: say('import.truckSize.converted', { unit, common: found.unit }) });
  }
}
