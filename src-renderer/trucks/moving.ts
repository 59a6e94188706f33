/** Turns a key or a drop into a change of the days, and says where the moved stop ends up. */
import { numberedStops, type DayStop } from '@shared/fleet/numbered-stops';
import { allVehicles, isSameVehicle } from '@shared/own-schedule/addresses';
import type { Days, StopAddress, VehicleRef } from '@shared/own-schedule/addresses';
import { moveStop, moveTrip, type StopTarget } from '@shared/own-schedule/moves';
import { takesPart } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';

/** What moves: a stop alone, or the whole trip that it is on. */
export type MovedPart = 'stop' | 'trip';

export function addressOf(days: Days, stop: DayStop): StopAddress {
  const { vehicle, trip, number } = stop;
  return {
    vehicle: days.findIndex((day) => isSameVehicle(day, vehicle)),
    trip: vehicle.trips.indexOf(trip),
    stop: number - 1 - numberedStops(vehicle).findIndex((each) => each.trip === trip),
  };
}

/** The vehicles that can take a stop. A depot's like trucks that are idle are all the same, so the first stands for them. */
export function vehiclesToChoose(problem: Problem, days: Days): VehicleRef[] {
  const withIdle = new Set<number>();
  return allVehicles(problem, days).filter((vehicle) => {
    if (vehicle.position !== undefined || days.some((day) => isSameVehicle(day, vehicle))) return true;
    if (withIdle.has(vehicle.depot)) return false;
    withIdle.add(vehicle.depot);
    return takesPart(problem, 'suppliers', vehicle.depot);
  });
}

/** Just ahead of a stop, or just after it. A trip, and a stop that may not share one, go ahead of or after its trip. */
export function targetBeside(stop: DayStop, isAfter: boolean, sharesTrip: boolean): StopTarget {
  const { vehicle } = stop;
  const at = addressOf([vehicle], stop);
  return sharesTrip
    ? { vehicle, trip: at.trip, stop: at.stop + Number(isAfter) }
    : { vehicle, newTrip: at.trip + Number(isAfter) };
}

/** The places one step earlier or later in the vehicle's day, the likeliest first. */
export function targetsAlong(stop: DayStop, step: 1 | -1, sharesTrip: boolean): StopTarget[] {
  const { vehicle, trip } = stop;
  const isAfter = step > 0;
  const others = numberedStops(vehicle).filter((each) => sharesTrip || each.trip !== trip);
  const next = isAfter
    ? others.find(({ number }) => number > stop.number)
    : others.filter(({ number }) => number < stop.number).at(-1);
  // A stop joins the neighbouring trip at its near end. Past the last trip, it gets one of its own.
  const joins = sharesTrip && next?.trip !== trip;
  return [
    ...(next ? [targetBeside(next, isAfter !== joins, sharesTrip)] : []),
    targetBeside(stop, isAfter, false),
  ];
}

/** Null if the move changes nothing or is not allowed. */
export function moved(
  problem: Problem,
  days: Days,
  stop: DayStop,
  part: MovedPart,
  to: StopTarget,
): Days | null {
  const from = addressOf(days, stop);
  return part === 'stop'
    ? moveStop(problem, days, from, to)
    : moveTrip(problem, days, from, { vehicle: to.vehicle, trip: tripOf(to) });
}

const tripOf = (to: StopTarget): number | undefined =>
  'trip' in to ? to.trip : 'newTrip' in to ? to.newTrip : undefined;

/** The stop in the days after its move. A vehicle may call at the same consumer on several trips. */
export function afterMove(before: Days, after: Days, stop: DayStop, to: StopTarget): DayStop | undefined {
  const [was, is] = [before, after].map((days) => {
    const day = days.find((each) => isSameVehicle(each, to.vehicle));
    return day ? numberedStops(day).filter((each) => each.to === stop.to) : [];
  });
  const position = tripOf(to);
  if (position === undefined) return is.filter(({ isPinned, trip }) => isPinned ?? trip.isPinned).at(-1);
  const earlier = was.filter(
    ({ vehicle, trip }) => trip !== stop.trip && vehicle.trips.indexOf(trip) < position,
  );
  return is.at(earlier.length);
}
