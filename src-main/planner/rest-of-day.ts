/** What is left to schedule once some trips have started: an instance, and the kept schedule's other trips in its terms. */
import { depotFleets } from '@shared/fleet/fleet';
import { vehicleKey, type VehicleRef } from '@shared/own-schedule/addresses';
import type { Plan } from '@shared/plan/plan';
import {
  hasStarted,
  type OwnSchedule,
  type ScheduledVehicle,
  type Stop,
  type Trip,
} from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';
import { fleetInstanceOf, type FleetInstance, type FleetSolution, type LoadedStop } from '../fleet';

export interface RestOfDay {
  readonly instance: FleetInstance;
  /** Which vehicle each fleet is. A depot with any number of trucks has one fleet for all the unused, with the first of their numbers. */
  readonly ids: readonly VehicleRef[];
  readonly started: readonly ScheduledVehicle[];
  readonly outdated: FleetSolution;
}

export function restOfDay(problem: Problem, plan: Plan, { vehicles, now }: OwnSchedule): RestOfDay {
  const tripsThat = (isWanted: (trip: Trip) => boolean): ScheduledVehicle[] =>
    vehicles
      .map((vehicle) => ({ ...vehicle, trips: vehicle.trips.filter(isWanted) }))
      .filter(({ trips }) => trips.length > 0);
  const started = tripsThat((trip) => hasStarted(trip, now));
  const backs = new Map(
    started.map((vehicle) => [vehicleKey(vehicle), vehicle.trips[vehicle.trips.length - 1].back]),
  );
  const whole = fleetInstanceOf(problem, plan, {
    times: [now ?? 0, ...backs.values()],
    loads: vehicles.flatMap(({ trips }) => trips.flatMap(({ stops }) => stops.flatMap(({ loads }) => loads))),
  });
  const singles = singleVehicles(problem, whole, vehicles);
  const fleets = singles.map(({ id, fleet }) => ({
    ...fleet,
    start: Math.max(fleet.start, whole.ticksIn(Math.max(now ?? 0, backs.get(vehicleKey(id)) ?? 0))),
  }));
  const fleetOf = new Map(singles.map(({ id }, fleet) => [vehicleKey(id), fleet]));
  const loaded = stopScaler(whole);
  const outdated = tripsThat((trip) => !hasStarted(trip, now)).flatMap((vehicle) => {
    const fleet = fleetOf.get(vehicleKey(vehicle));
    const trips = vehicle.trips.map((trip) => trip.stops.flatMap((stop) => loaded(stop, trip) ?? []));
    return fleet === undefined ? [] : [{ fleet, trips: trips.filter(({ length }) => length > 0) }];
  });
  return {
    instance: { ...withoutLoadsOf(whole, started), fleets },
    ids: singles.map(({ id }) => id),
    started,
    outdated,
  };
}

/** Splits the like vehicles up, as each now has its own day. */
function singleVehicles(
  problem: Problem,
  { fleets }: FleetInstance,
  used: readonly VehicleRef[],
): { id: VehicleRef; fleet: FleetInstance['fleets'][number] }[] {
  const atDepots = depotFleets(problem);
  return fleets.flatMap((fleet) => {
    const { depot, count, positions } = fleet;
    const single = { ...fleet, count: 1 };
    if (positions.length > 0)
      return positions.map((position) => ({
        id: { depot, position, number: 1 + atDepots[depot].listed.indexOf(position) },
        fleet: single,
      }));
    const highest = used.reduce(
      (most, { number, ...own }) => (own.depot === depot ? Math.max(most, number) : most),
      0,
    );
    const numbered = Array.from({ length: count < Infinity ? count : highest }, (_, k) => ({
      id: { depot, number: k + 1 },
      fleet: single,
    }));
    return count < Infinity ? numbered : [...numbered, { id: { depot, number: highest + 1 }, fleet }];
  });
}

/** The function gives null for a stop at a consumer that no longer orders anything. */
function stopScaler({ consumers, products }: FleetInstance): (stop: Stop, trip: Trip) => LoadedStop | null {
  const columnOf = new Map(consumers.map((to, column) => [to, column]));
  return (stop, trip) => {
    const to = columnOf.get(stop.to);
    const loads = products.map((product) => scaledLoad(stop, product));
    return to === undefined ? null : { to, loads, isPinned: stop.isPinned, isTripPinned: trip.isPinned };
  };
}

const scaledLoad = ({ loads }: Stop, { index, scale }: FleetInstance['products'][number]): number =>
  Math.round((loads.find(({ product }) => product === index)?.quantity ?? 0) * scale);

/** Takes what the started trips carry off the stock, the orders and the route limits. */
function withoutLoadsOf(instance: FleetInstance, started: readonly ScheduledVehicle[]): FleetInstance {
  const { consumers, columns, group } = instance;
  const columnOf = new Map(consumers.map((to, column) => [to, column]));
  const less = (quantity: number, taken: number): number => Math.max(0, quantity - taken);
  const products = instance.products.map((product) => {
    const [supply, demand, totals] = [product.supply, product.demand, product.totals].map((list) => [
      ...list,
    ]);
    const sent = new Map<number, number>();
    for (const { depot, trips } of started)
      for (const stop of trips.flatMap(({ stops }) => stops)) {
        const quantity = scaledLoad(stop, product);
        const to = columnOf.get(stop.to);
        supply[depot] = less(supply[depot], quantity);
        if (to === undefined) continue;
        totals[group[to]] = less(totals[group[to]], Math.min(quantity, demand[to]));
        demand[to] = less(demand[to], quantity);
        sent.set(depot * columns + to, (sent.get(depot * columns + to) ?? 0) + quantity);
      }
    return {
      ...product,
      supply,
      demand,
      totals,
      mins: new Map([...product.mins].map(([cell, min]) => [cell, less(min, sent.get(cell) ?? 0)])),
      maxAt: (cell: number) => less(product.maxAt(cell), sent.get(cell) ?? 0),
    };
  });
  return { ...instance, products };
}
