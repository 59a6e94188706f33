/** Trucks do not affect the plan, so a fault in their cells must not keep the plan from being made. */
import { hasFleet } from '@shared/fleet/fleet';
import { say } from '@shared/messages/say';
import type { Problem } from '@shared/problem/problem';
import { valueOrReason } from '@shared/values/cell-values';
import type { ListedProduct } from '../layout/products/named-in-columns';
import { cellAt } from '../sheets/sheet';
import type { Findings } from './findings';
import type { Notation } from './notation';
import { plainWriting, readCell } from './read-cell';

/** Turns the faults that `read` reports into notices. The cells stay marked as bad, which prevents only a schedule. */
export function withFaultsAsNotices<Result>(findings: Findings, read: () => Result): Result {
  const before = findings.faults.length;
  const result = read();
  for (const { message } of findings.faults.splice(before))
    findings.notices.push({ message: say('import.fleetFault', { fault: message }) });
  return result;
}

/**
 * Reads a product's size. A bad size has no cell in which to stay marked, so it is a fault if the problem has a
 * fleet.
 */
export function readSize(
  { sizeAt }: Pick<ListedProduct, 'sizeAt'>,
  problem: Problem,
  notation: Notation,
  findings: Findings,
): number | undefined {
  if (!sizeAt) return undefined;
  const { sheet, row, column } = sizeAt;
  const parsed = readCell(cellAt(sheet, row, column), plainWriting('truckSize', notation.markOf(sheet.file)));
  const size = valueOrReason('plain', parsed, 'truckSize');
  if (typeof size === 'number') return size || undefined;
  const report = (): unknown => findings.badCell(sizeAt, size, { mendable: false });
  if (hasFleet(problem)) report();
  else withFaultsAsNotices(findings, report);
  return undefined;
}
