/** Keeps as much of an outdated solution as the instance allows, so that the search has only the rest to place. */
import { volumeOf } from '@shared/fleet/cargo';
import { driveOf, type FleetInstance } from './instance';
import { timesOf, type FleetSolution, type LoadedStop, type VehicleTrips } from './solution';

const isDrivable = (instance: FleetInstance, depot: number, stops: readonly LoadedStop[]): boolean =>
  stops.every(
    ({ to }, k) =>
      driveOf(instance, depot, null, to) >= 0 &&
      driveOf(instance, depot, k > 0 ? stops[k - 1].to : null, to) >= 0,
  );

/** Leaves out the stops that cannot be reached any more. Without tours, that is all but the first. No pin holds those. */
function reachable(instance: FleetInstance, depot: number, stops: readonly LoadedStop[]): LoadedStop[] {
  const kept: LoadedStop[] = [];
  for (const stop of stops) {
    const isRepeated = kept.some(({ to }) => to === stop.to);
    if (!isRepeated && isDrivable(instance, depot, [...kept.slice(-1), stop])) kept.push(stop);
  }
  return kept;
}

const firmnessOf = ({ isPinned, isTripPinned }: LoadedStop): number =>
  isTripPinned ? 2 : Number(isPinned === true);

/** Cuts the loads down to the orders, stock, route limits and room that there are. Pinned stops take theirs first. */
function trimmed(instance: FleetInstance, solution: FleetSolution): FleetSolution {
  const { products, fleets, columns } = instance;
  const left = products.map(({ supply, demand }) => ({
    stock: [...supply],
    need: [...demand],
    sent: new Map<number, number>(),
  }));
  const days = solution.map(({ fleet, trips }) =>
    trips.map((stops) => {
      const { depot, capacity } = fleets[fleet];
      const trip = { depot, room: capacity };
      return reachable(instance, depot, stops).map((stop) => ({ stop: { ...stop }, trip }));
    }),
  );
  for (const firmness of [2, 1, 0])
    for (const { stop, trip } of days.flat(2).filter((each) => firmnessOf(each.stop) === firmness)) {
      const cell = trip.depot * columns + stop.to;
      stop.loads = stop.loads.map((wanted, k) => {
        const { stock, need, sent } = left[k];
        const { weight, maxAt } = products[k];
        const allowed = Math.min(
          stock[trip.depot],
          need[stop.to],
          maxAt(cell) - (sent.get(cell) ?? 0),
          Math.floor(trip.room / weight),
        );
        const quantity = stop.isTripPinned ? wanted : Math.max(0, Math.min(wanted, allowed));
        stock[trip.depot] -= quantity;
        need[stop.to] -= quantity;
        sent.set(cell, (sent.get(cell) ?? 0) + quantity);
        trip.room -= quantity * weight;
        return quantity;
      });
    }
  return solution.map(({ fleet }, k) => ({
    fleet,
    trips: days[k].map((stops) =>
      stops.map(({ stop }) => stop).filter(({ loads }) => volumeOf(products, loads) > 0),
    ),
  }));
}

/** Drops the day's last stops that are not pinned, until it ends within the shift. */
function withinShift(instance: FleetInstance, { fleet, trips }: VehicleTrips): VehicleTrips {
  const { depot, end } = instance.fleets[fleet];
  for (let kept = trips; ;) {
    const day = {
      fleet,
      trips: kept.map((stops) => reachable(instance, depot, stops)).filter(({ length }) => length > 0),
    };
    const last = day.trips
      .flat()
      .filter((stop) => firmnessOf(stop) === 0)
      .at(-1);
    if (!last || (timesOf(instance, day).at(-1)?.back ?? 0) <= end) return day;
    kept = day.trips.map((stops) => stops.filter((stop) => stop !== last));
  }
}

export const salvaged = (instance: FleetInstance, solution: FleetSolution): FleetSolution =>
  trimmed(instance, solution)
    .map((day) => withinShift(instance, day))
    .filter(({ trips }) => trips.length > 0);

/** The instance with each shift long enough for the solution, so that a search can work round pins that break one. */
export function withRoomFor(instance: FleetInstance, solution: FleetSolution): FleetInstance {
  const backs = new Map(solution.map((day) => [day.fleet, timesOf(instance, day).at(-1)?.back ?? 0]));
  return {
    ...instance,
    fleets: instance.fleets.map((fleet, k) => ({ ...fleet, end: Math.max(fleet.end, backs.get(k) ?? 0) })),
  };
}
