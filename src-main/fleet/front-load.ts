/** No aim says how an order is divided among its stops, but a consumer would rather have the larger part first. */
import { groupedBy } from '@shared/arrays';
import { volumeOf } from '@shared/fleet/cargo';
import type { FleetInstance } from './instance';
import { timesOf, type FleetSolution } from './solution';

/** Moves each route's load to its earlier stops, as far as their trips have room. No stop is emptied, so no time changes. */
export function frontLoaded(instance: FleetInstance, solution: FleetSolution): FleetSolution {
  const { products, fleets, columns } = instance;
  const timed = solution.map((vehicle) =>
    timesOf(instance, vehicle).map(({ stops }) => {
      const { depot, capacity } = fleets[vehicle.fleet];
      const trip = { room: stops.reduce((room, { loads }) => room - volumeOf(products, loads), capacity) };
      return stops.map(({ to, loads, arrival }) => ({
        to,
        loads: [...loads],
        arrival,
        trip,
        cell: depot * columns + to,
      }));
    }),
  );
  for (const stops of groupedBy(timed.flat(2), ({ cell }) => cell).values()) {
    stops.sort((a, b) => a.arrival - b.arrival);
    const latest = stops[stops.length - 1];
    for (const earlier of stops.slice(0, -1))
      products.forEach(({ weight }, product) => {
        const spare = latest.loads.reduce((a, b) => a + b) - 1;
        const moved = Math.min(latest.loads[product], spare, Math.floor(earlier.trip.room / weight));
        earlier.loads[product] += moved;
        latest.loads[product] -= moved;
        earlier.trip.room -= moved * weight;
        latest.trip.room += moved * weight;
      });
  }
  return solution.map(({ fleet }, k) => ({ fleet, trips: timed[k] }));
}
