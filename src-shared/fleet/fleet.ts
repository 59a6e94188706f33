/** The trucks that a problem has. */
import { isInUse } from '../problem/cells';
import { fieldsWhere, type Field } from '../problem/fields';
import { valueAt, type Problem } from '../problem/problem';

/** The fleet does not affect the plan, so a fault in the fleet's fields prevents only the schedule. */
export const FLEET_FIELDS: readonly Field[] = fieldsWhere({ scheduleOnly: [true] });

/** Whether any supplier is given a number of trucks. The schedule is then the answer. */
export const hasFleet = (problem: Problem): boolean =>
  isInUse(problem, 'trucks') &&
  problem.suppliers.some(
    ({ off }, from) => !off && (valueAt(problem, 'trucks', from) >= 0 || problem.bad.trucks?.has(from)),
  );

/** The supplier's number of trucks. Infinity means as many as are needed. */
export function trucksAt(problem: Problem, from: number): number {
  const trucks = valueAt(problem, 'trucks', from);
  return trucks >= 0 ? trucks : Infinity;
}

/** The size of the supplier's trucks, or Infinity if no size is given. */
export const truckSizeAt = (problem: Problem, from: number): number =>
  valueAt(problem, 'truckSize', from) ||
  (problem.bad.truckSize?.has(from) ? undefined : problem.settings.truckSize) ||
  Infinity;

export const hasTruckSize = (problem: Problem): boolean =>
  problem.settings.truckSize !== undefined || problem.values.truckSize !== undefined;
