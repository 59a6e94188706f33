/** Assigns each supplier's trips to its trucks in one greedy pass, and converts between assignments and solutions. */
import { pack } from '@shared/fleet/cargo';
import type { FleetInstance } from '../instance';
import { lateWorthOf, type FleetSolution, type LoadedTrip } from '../solution';
import type { LoadedRoute, LoadedRoutes } from './loaded-routes';

/** For each supplier, each truck's trips in order. The list is empty for a supplier with as many trucks as it needs. */
export type TripAssignment = LoadedRoute[][][];

export const assignTrips = ({ instance, from }: LoadedRoutes): TripAssignment =>
  from.map((routes, supplier) =>
    instance.trucks[supplier] < Infinity ? assignAt(instance, supplier, routes) : [],
  );

/** When the truck must be back, for the trip to have been on time. */
export const deadlineOf = (instance: FleetInstance, route: LoadedRoute): number =>
  instance.due[route.to] + route.tail;

/** Trips with a due time go first, the most urgent first. The rest follow, the longest first (Graham, 1969). */
function assignAt(instance: FleetInstance, from: number, routes: readonly LoadedRoute[]): LoadedRoute[][] {
  const trips = routes
    .flatMap((route) => new Array<LoadedRoute>(route.trips).fill(route))
    .sort((a, b) => b.cycle - a.cycle);
  const trucks = Array.from({ length: instance.trucks[from] }, () => ({
    back: instance.ready[from],
    urgent: [] as LoadedRoute[],
    rest: [] as LoadedRoute[],
  }));
  const used = trucks.slice(0, trips.length);
  const firstBack = (): (typeof trucks)[number] =>
    used.reduce((best, truck) => (truck.back < best.back ? truck : best));
  const rest = trips.filter((route) => instance.due[route.to] === Infinity);
  for (const route of trips
    .filter(({ to }) => instance.due[to] < Infinity)
    .sort((a, b) => deadlineOf(instance, a) - deadlineOf(instance, b))) {
    const truck = firstBack();
    if (truck.back + route.cycle > deadlineOf(instance, route)) rest.push(route);
    else {
      truck.urgent.push(route);
      truck.back += route.cycle;
    }
  }
  for (const route of rest.sort((a, b) => b.cycle - a.cycle)) {
    const truck = firstBack();
    truck.rest.push(route);
    // A truck's longest trip will be its last, whose tail does not count.
    truck.back += truck.rest.length === 1 ? route.cycle - route.tail : route.cycle;
  }
  return trucks.map(({ urgent, rest: longestFirst }) => [...urgent, ...longestFirst.reverse()]);
}

/** Puts the loads into the trips. On each route, the trips that arrive first get the fullest loads. */
export function solutionOf({ instance, from }: LoadedRoutes, assignment: TripAssignment): FleetSolution {
  return from.flatMap((routes, supplier) => {
    const vehicles =
      instance.trucks[supplier] < Infinity
        ? assignment[supplier]
        : routes.flatMap((route) => new Array<LoadedRoute[]>(route.trips).fill([route]));
    const timed = vehicles.map((vehicle) => {
      let back = 0;
      // With no due times the order is free, so the trip with the longest way back goes last.
      const inOrder = instance.hasDues
        ? vehicle
        : [...vehicle].sort((a, b) => a.tail - b.tail || a.to - b.to);
      return inOrder.map((route) => {
        back += route.cycle;
        return { route, back, trip: { to: route.to, loads: route.loads } as LoadedTrip };
      });
    });
    const left = new Map(routes.map((route) => [route, emptiestFirst(instance, route)]));
    for (const entry of timed.flat().sort((a, b) => a.back - b.back))
      entry.trip = { to: entry.route.to, loads: left.get(entry.route)?.pop() ?? [] };
    return timed
      .filter(({ length }) => length > 0)
      .map((vehicle) => ({ from: supplier, trips: vehicle.map(({ trip }) => trip) }));
  });
}

const emptiestFirst = (instance: FleetInstance, { from, loads }: LoadedRoute): (readonly number[])[] =>
  pack(instance.products, loads, instance.capacity[from])
    .sort((a, b) => lateWorthOf(instance, a.loads) - lateWorthOf(instance, b.loads))
    .flatMap((batch) => new Array<readonly number[]>(batch.count).fill(batch.loads));

/** The reverse of `solutionOf`. The routes must have been made from the same solution. */
export function assignmentOf(routes: LoadedRoutes, solution: FleetSolution): TripAssignment {
  const assignment: TripAssignment = routes.from.map(() => []);
  for (const { from, trips } of solution)
    if (routes.instance.trucks[from] < Infinity)
      assignment[from].push(trips.map(({ to }) => routes.routeOf(from, to)));
  return assignment.map((vehicles, from) =>
    routes.instance.trucks[from] < Infinity
      ? Array.from({ length: routes.instance.trucks[from] }, (_, k) => vehicles[k] ?? [])
      : [],
  );
}
