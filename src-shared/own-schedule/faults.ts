/** Names what a schedule that was made by hand asks for, and the problem does not allow. */
import type { ScheduleFault } from '../plan/schedule';
import type { Problem } from '../problem/problem';
import { waysOf } from '../times/ways';
import { allVehicles, vehicleKey, type Days } from './addresses';
import { dayFaults, vehicleFault } from './day-faults';
import { quantityFaults } from './quantity-faults';

/** What trips that started before `now` have done by themselves is no fault, as nobody can change it. */
export function scheduleFaults(problem: Problem, days: Days, now: number | undefined): ScheduleFault[] {
  const waysFrom = waysOf(problem);
  const depots = new Map(allVehicles(problem, days).map((ref) => [vehicleKey(ref), ref.depot]));
  return [
    ...days.flatMap((day, vehicle) =>
      [
        ...(depots.get(vehicleKey(day)) === day.depot ? [] : vehicleFault(problem, day, now)),
        ...dayFaults(problem, waysFrom, day, now),
      ].map((fault) => ({ ...fault, vehicle })),
    ),
    ...quantityFaults(problem, days, now),
  ];
}

/** The faults that a vehicle's driver should know of: the vehicle's own, and those of its depot and its consumers. */
export function faultsOfVehicle(faults: readonly ScheduleFault[], days: Days, at: number): ScheduleFault[] {
  const { depot: home, trips } = days[at];
  const calls = (consumer: number): boolean =>
    trips.some(({ stops }) => stops.some(({ to }) => to === consumer));
  return faults.filter(
    ({ vehicle = at, depot = home, consumer }) =>
      vehicle === at && depot === home && (consumer === undefined || calls(consumer)),
  );
}
