/** A search does not care which of two like vehicles takes a day, but their drivers do. */
import { groupedBy } from '@shared/arrays';
import { capacityOf } from '@shared/fleet/fleet';
import { shiftOf } from '@shared/fleet/vehicles';
import {
  allVehicles,
  byDepotAndNumber,
  isSameVehicle,
  vehicleKey,
  vehicleRef,
  type Days,
  type VehicleRef,
} from '@shared/own-schedule/addresses';
import { stopsIn } from '@shared/own-schedule/figures';
import { hasStarted } from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';

/** Among vehicles that are alike, each new day goes to the one that had most of its stops before. A day with a pin or a started trip stays. */
export function withUsualDrivers(problem: Problem, before: Days, after: Days): Days {
  const isTied = ({ trips }: Days[number]): boolean =>
    trips.some(
      (trip) =>
        trip.isPinned || hasStarted(trip, problem.schedule?.now) || trip.stops.some((stop) => stop.isPinned),
    );
  const tied = after.filter(isTied);
  const kindOf = (vehicle: VehicleRef): string => {
    const { depot, position } = vehicle;
    if (tied.some((day) => isSameVehicle(day, vehicle))) return `only ${vehicleKey(vehicle)}`;
    const { start, end } = shiftOf(problem, position);
    return [depot, position === undefined ? 0 : capacityOf(problem, depot, position), start, end].join();
  };
  const alike = groupedBy(allVehicles(problem, after), kindOf);
  const usual = new Map(
    [...alike.values()].flat().map((vehicle) => {
      const trips = before.find((day) => isSameVehicle(day, vehicle))?.trips ?? [];
      return [vehicle, new Set(stopsIn(trips).map(({ to }) => to))];
    }),
  );
  const pairs = after.flatMap((day) => {
    const stops = stopsIn(day.trips);
    return (alike.get(kindOf(day)) ?? []).map((vehicle) => ({
      day,
      vehicle,
      common: stops.filter(({ to }) => usual.get(vehicle)?.has(to)).length,
    }));
  });
  const given = new Map<Days[number], VehicleRef>();
  for (const { day, vehicle } of pairs.sort((a, b) => b.common - a.common))
    if (!given.has(day) && usual.delete(vehicle)) given.set(day, vehicle);
  return after
    .map((day) => ({ ...vehicleRef(given.get(day) ?? day), trips: day.trips }))
    .sort(byDepotAndNumber);
}
