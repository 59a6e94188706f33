/** The keys of --json that only a schedule has. Scripts rely on them, as on those of json.ts. */
import { lateBy, loadsOf } from '@shared/fleet/trip-figures';
import { listedName } from '@shared/fleet/wording';
import {
  lateQuantity,
  lateStops,
  type Schedule,
  type ScheduledVehicle,
  type Stop,
  type StopLoad,
  type Trip,
} from '@shared/plan/schedule';
import { valueAt, type Problem } from '@shared/problem/problem';
import { exactSum } from '@shared/values/exact';
import type { JsonObject, JsonWriter } from './json-writer';

export function scheduleJson(problem: Problem, writer: JsonWriter, schedule: Schedule): JsonObject {
  const loadsJson = (loads: readonly StopLoad[]): JsonObject[] =>
    loads.map((load) => ({ goods: writer.productName(load), quantity: load.quantity }));

  /** The keys that `trips` and `late` share: the loads of some stops of a trip, and the last of those stops. */
  const deliveryJson = (vehicle: ScheduledVehicle, trip: Trip, stops: readonly Stop[]): JsonObject => {
    const { to, arrival } = stops[stops.length - 1];
    const loads = loadsOf(stops);
    return {
      ...writer.route({ from: vehicle.depot, to }),
      truck: vehicle.number,
      quantity: exactSum(loads.map(({ quantity }) => quantity)),
      loads: loadsJson(loads),
      start: writer.time(trip.start),
      departure: writer.time(trip.departure),
      arrival: writer.time(arrival),
      back: writer.time(trip.back),
      vehicle: listedName(problem, vehicle),
    };
  };
  const stopJson = (stop: Stop): JsonObject => ({
    to: writer.names.consumers[stop.to],
    arrival: writer.time(stop.arrival),
    leaves: writer.time(stop.leaves),
    wait: writer.time(stop.wait),
    late: writer.time(lateBy(problem, stop)),
    loads: loadsJson(stop.loads),
  });
  return {
    tours: schedule.tours,
    aim: schedule.aim,
    totalDriving: writer.time(schedule.totalDriving),
    lowerBound: writer.time(schedule.lowerBound),
    proven: schedule.isProven,
    withEnoughTrucks: writer.time(schedule.withEnoughTrucks),
    planAsItIs: writer.time(schedule.planAsItIs),
    late: lateStops(schedule).map((stop) => ({
      ...deliveryJson(stop.vehicle, stop.trip, [stop]),
      due: writer.time(valueAt(problem, 'due', stop.to)),
    })),
    lateQuantity: lateQuantity(schedule),
    faults: schedule.faults.map(({ message }) => message),
    trips: schedule.vehicles.flatMap((vehicle) =>
      vehicle.trips.map((trip) => ({
        ...deliveryJson(vehicle, trip, trip.stops),
        driving: writer.time(trip.driving),
        km: trip.km,
        stops: trip.stops.map(stopJson),
      })),
    ),
  };
}
