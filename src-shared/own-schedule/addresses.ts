/** How the vehicles, trips and stops of a schedule are pointed at. */
import { sequence } from '../arrays';
import { depotFleets } from '../fleet/fleet';
import type { ScheduledVehicle } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';

/** The day of each vehicle that is used, by depot and number. */
export type Days = readonly ScheduledVehicle[];

/** A vehicle, whether it is used or idle. */
export type VehicleRef = Pick<ScheduledVehicle, 'depot' | 'number' | 'position'>;

/** Positions in the days, and in that vehicle's trips. */
export interface TripAddress {
  readonly vehicle: number;
  readonly trip: number;
}

export interface StopAddress extends TripAddress {
  readonly stop: number;
}

/** A listed vehicle goes by its position, because its number changes when one before it is switched off. */
export const vehicleKey = ({ depot, number, position }: VehicleRef): string =>
  position === undefined ? `${depot}/${number}` : String(position);

export const isSameVehicle = (a: VehicleRef, b: VehicleRef): boolean => vehicleKey(a) === vehicleKey(b);

export const vehicleRef = ({ depot, number, position }: VehicleRef): VehicleRef => ({
  depot,
  number,
  ...(position !== undefined && { position }),
});

export const byDepotAndNumber = (a: VehicleRef, b: VehicleRef): number =>
  a.depot - b.depot || a.number - b.number;

/** The vehicles that are switched on. A depot with as many trucks as it needs has those of `days`, and one more. */
export function allVehicles(problem: Problem, days: Days = []): VehicleRef[] {
  return depotFleets(problem).flatMap(({ count, listed }, depot) => {
    if (problem.suppliers[depot].off) return [];
    if (listed.length > 0) return listed.map((position, k) => ({ depot, number: k + 1, position }));
    const highest = days.reduce((most, day) => (day.depot === depot ? Math.max(most, day.number) : most), 0);
    return sequence(1, count < Infinity ? count : highest + 1).map((number) => ({ depot, number }));
  });
}

/**
 * Sorts the vehicles, and numbers the listed ones as the list now has them. One that is switched off, but made a trip
 * earlier in the day, comes after those that run.
 */
export function inFleetOrder<Day extends VehicleRef>(problem: Problem, days: readonly Day[]): Day[] {
  const fleets = depotFleets(problem).map(({ listed }) => [...listed]);
  return days
    .map((day) => {
      if (day.position === undefined) return day;
      const listed = fleets[day.depot];
      if (!listed.includes(day.position)) listed.push(day.position);
      const number = 1 + listed.indexOf(day.position);
      return number === day.number ? day : { ...day, number };
    })
    .sort(byDepotAndNumber);
}

/** A vehicle's last stop at a consumer. */
export function findStop(days: Days, ref: VehicleRef, consumer: number): StopAddress | undefined {
  const vehicle = days.findIndex((day) => isSameVehicle(day, ref));
  return days[vehicle]?.trips
    .map(({ stops }, trip) => ({ vehicle, trip, stop: stops.findIndex(({ to }) => to === consumer) }))
    .filter(({ stop }) => stop >= 0)
    .at(-1);
}
