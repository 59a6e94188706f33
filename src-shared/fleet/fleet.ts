/** The trucks that a problem has: those in its list of vehicles or, without a list, each supplier's like trucks. */
import { isInUse } from '../problem/cells';
import { numberOf } from '../problem/entries';
import { fieldsWhere, type Field } from '../problem/fields';
import { valueAt, type Problem } from '../problem/problem';
import { hasVehicleList, isSpareVehicle } from '../problem/vehicles';
import { depotFinder } from './vehicles';

/** The fleet does not affect the plan, so a fault in the fleet's fields prevents only the schedule. */
export const FLEET_FIELDS: readonly Field[] = fieldsWhere({ scheduleOnly: [true] });

export const hasTruckCounts = (problem: Problem): boolean =>
  isInUse(problem, 'trucks') &&
  problem.suppliers.some(
    ({ off }, from) => !off && (valueAt(problem, 'trucks', from) >= 0 || problem.bad.trucks?.has(from)),
  );

/** Whether vehicles are listed, or any supplier is given a number of trucks. The schedule is then the answer. */
export const hasFleet = (problem: Problem): boolean => hasVehicleList(problem) || hasTruckCounts(problem);

export const hasTruckSize = (problem: Problem): boolean =>
  problem.settings.truckSize !== undefined || problem.values.truckSize !== undefined;

/** One supplier's trucks. */
export interface DepotFleet {
  /** Infinity means as many as are needed. */
  readonly count: number;
  /** The capacity of the largest. Infinity if no size is given. */
  readonly size: number;
  /** The positions in the list of the vehicles that are switched on. Empty without a list. */
  readonly listed: readonly number[];
}

/** Each supplier's fleet. A list is the whole fleet, so a supplier's own number of trucks then has no say. */
export function depotFleets(problem: Problem): DepotFleet[] {
  const { suppliers, vehicles = [] } = problem;
  if (!hasVehicleList(problem))
    return suppliers.map((_, from) => {
      const trucks = valueAt(problem, 'trucks', from);
      return { count: trucks >= 0 ? trucks : Infinity, size: truckSizeAt(problem, from), listed: [] };
    });
  const depotOf = depotFinder(problem);
  const atDepots = suppliers.map((): number[] => []);
  vehicles.forEach((vehicle, index) => {
    const from = depotOf(vehicle);
    if (from !== undefined && !vehicle.off && !isSpareVehicle(vehicle)) atDepots[from].push(index);
  });
  return atDepots.map((listed, from) => ({
    count: listed.length,
    size:
      listed.reduce((most, at) => Math.max(most, capacityOf(problem, from, at)), 0) ||
      truckSizeAt(problem, from),
    listed,
  }));
}

/** The capacity of the vehicle at a position in the list. An empty cell means its depot's truck size. */
export const capacityOf = (problem: Problem, depot: number, position: number): number =>
  numberOf(problem.vehicles?.[position].capacity) || truckSizeAt(problem, depot);

const truckSizeAt = (problem: Problem, from: number): number =>
  valueAt(problem, 'truckSize', from) ||
  (problem.bad.truckSize?.has(from) ? undefined : problem.settings.truckSize) ||
  Infinity;
