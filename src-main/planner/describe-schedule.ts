/** Turns the fleet's ticks and scaled quantities back into vehicles, trips and stops. */
import { depotFleets } from '@shared/fleet/fleet';
import { sumOfKm } from '@shared/own-schedule/figures';
import { placesOfTrip } from '@shared/own-schedule/retime';
import type { ScheduledVehicle, StopLoad, Trip } from '@shared/plan/schedule';
import type { PlaceRef, Problem } from '@shared/problem/problem';
import type { WaysFrom } from '@shared/times/sources/source';
import { waysOf } from '@shared/times/ways';
import { timesOf, type FleetInstance, type FleetSolution, type TimedTrip, type VehicleTrips } from '../fleet';

/** The vehicles that are used, by depot and then in the order of the list. */
export function vehiclesIn(
  problem: Problem,
  instance: FleetInstance,
  solution: FleetSolution,
): ScheduledVehicle[] {
  const fleets = depotFleets(problem);
  const waysFrom = waysOf(problem);
  const taken = instance.fleets.map(() => 0);
  return solution
    .map((vehicle): ScheduledVehicle => {
      const { depot, positions } = instance.fleets[vehicle.fleet];
      const position = positions.at(taken[vehicle.fleet]);
      taken[vehicle.fleet]++;
      const number =
        position === undefined ? taken[vehicle.fleet] : 1 + fleets[depot].listed.indexOf(position);
      const trips = tripsOf(waysFrom, instance, vehicle);
      return { depot, number, ...(position !== undefined && { position }), trips };
    })
    .sort((a, b) => a.depot - b.depot || a.number - b.number);
}

export const tripsOf = (
  waysFrom: (from: PlaceRef) => WaysFrom,
  instance: FleetInstance,
  vehicle: VehicleTrips,
): Trip[] =>
  timesOf(instance, vehicle).map((trip) =>
    describeTrip(instance, waysFrom, instance.fleets[vehicle.fleet].depot, trip),
  );

function describeTrip(
  instance: FleetInstance,
  waysFrom: (from: PlaceRef) => WaysFrom,
  depot: number,
  { start, stops, driving, back }: TimedTrip,
): Trip {
  const { timeAt } = instance;
  const places = placesOfTrip(
    depot,
    stops.map(({ to }) => ({ to: instance.consumers[to] })),
  );
  const drives = places.slice(1).map((place, k) => {
    const km = waysFrom(places[k]).km(place);
    return { km: km >= 0 ? km : null };
  });
  return {
    start: timeAt(start),
    departure: timeAt(start + instance.loading),
    stops: stops.map((stop, k) => ({
      to: instance.consumers[stop.to],
      driving: timeAt(stop.driving),
      km: drives[k].km,
      wait: timeAt(stop.wait),
      arrival: timeAt(stop.arrival),
      leaves: timeAt(stop.arrival + instance.unloading[stop.to]),
      isLate: stop.arrival > instance.due[stop.to],
      loads: stopLoads(instance, stop.loads),
      ...(stop.isPinned && { isPinned: true }),
    })),
    driving: timeAt(driving),
    km: sumOfKm(drives),
    back: timeAt(back),
    ...(stops[0].isTripPinned && { isPinned: true }),
  };
}

const stopLoads = (instance: FleetInstance, scaled: readonly number[]): StopLoad[] =>
  instance.products
    .flatMap(({ index, scale }, k) =>
      scaled[k] > 0 ? [{ product: index, quantity: scaled[k] / scale }] : [],
    )
    .sort((a, b) => a.product - b.product);
