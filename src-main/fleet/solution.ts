/** A solution is a schedule with no times in it. Each stop is made as early as it can be, so the times follow. */
import { volumeOf } from '@shared/fleet/cargo';
import { upheavalOf } from './habits';
import { driveOf, type FleetInstance } from './instance';

export interface LoadedStop {
  readonly to: number;
  /** The scaled quantity of each of the instance's products. */
  readonly loads: readonly number[];
  readonly isPinned?: boolean;
  readonly isTripPinned?: boolean;
}

/** A load that the plan sends, from which the search starts. */
export interface Consignment extends LoadedStop {
  readonly from: number;
}

export interface VehicleTrips {
  /** The vehicle is one of these of the instance's fleets. */
  readonly fleet: number;
  readonly trips: readonly (readonly LoadedStop[])[];
}

/** One entry for each vehicle that is used. */
export type FleetSolution = readonly VehicleTrips[];

export interface TimedStop extends LoadedStop {
  readonly driving: number;
  readonly wait: number;
  readonly arrival: number;
}

export interface TimedTrip {
  readonly start: number;
  readonly stops: readonly TimedStop[];
  readonly driving: number;
  readonly back: number;
}

/** A trip whose first consumer is not yet open starts that much later, so that the wait is at the depot. */
export function timesOf(instance: FleetInstance, { fleet, trips }: VehicleTrips): TimedTrip[] {
  const { loading, opens, unloading } = instance;
  const { depot } = instance.fleets[fleet];
  let clock = instance.fleets[fleet].start;
  return trips.map((trip) => {
    const [first] = trip;
    const start = Math.max(clock, opens[first.to] - driveOf(instance, depot, null, first.to) - loading);
    let place: number | null = null;
    let total = 0;
    clock = start + loading;
    const stops = trip.map((stop): TimedStop => {
      const { to } = stop;
      const driving = driveOf(instance, depot, place, to);
      const wait = place === null ? 0 : Math.max(0, opens[to] - clock - driving);
      const arrival = Math.max(opens[to], clock + driving);
      clock = arrival + unloading[to];
      total += driving;
      place = to;
      return { ...stop, driving, wait, arrival };
    });
    const wayBack = driveOf(instance, depot, place, null);
    clock += wayBack;
    return { start, stops, driving: total + wayBack, back: clock };
  });
}

/** How well a solution meets the aims. Less is better throughout, and each list has a figure for each priority group. */
export interface Score {
  /** What the routes' mins still ask for. */
  readonly owed: number;
  /** How much less the group gets than in the plan. Negative if it gets stock that no shift takes to an earlier group. */
  readonly unmet: readonly number[];
  /** The sum over the group's consumers of how late their last load is. */
  readonly late: readonly number[];
  readonly finish: number;
  readonly driving: number;
  /** What the changes to the drivers' days cost, in ticks of the first aim. */
  readonly upheaval: number;
  readonly stops: number;
  /** The sum of the group's arrivals. */
  readonly arrivals: readonly number[];
}

export interface ScoredSolution {
  readonly solution: FleetSolution;
  readonly score: Score;
}

export function scored(instance: FleetInstance, solution: FleetSolution): ScoredSolution {
  const { products, group, groups, columns, due } = instance;
  const byGroup = (): number[] => new Array<number>(groups).fill(0);
  const unmet = byGroup().map((_, each) =>
    products.reduce((sum, { totals, worth }) => sum + totals[each] * worth, 0),
  );
  const owing = products.map(({ mins }) => new Map(mins));
  const lateness = new Map<number, number>();
  const late = byGroup();
  const arrivals = byGroup();
  const sums = { finish: 0, driving: 0, stops: 0 };
  for (const vehicle of solution)
    for (const trip of timesOf(instance, vehicle)) {
      sums.driving += trip.driving;
      sums.stops += trip.stops.length;
      for (const { to, loads, arrival } of trip.stops) {
        const cell = instance.fleets[vehicle.fleet].depot * columns + to;
        sums.finish = Math.max(sums.finish, arrival);
        arrivals[group[to]] += arrival;
        if (arrival > due[to]) lateness.set(to, Math.max(lateness.get(to) ?? 0, arrival - due[to]));
        loads.forEach((quantity, product) => {
          const owed = owing[product].get(cell);
          unmet[group[to]] -= quantity * products[product].worth;
          if (owed !== undefined) owing[product].set(cell, Math.max(0, owed - quantity));
        });
      }
    }
  for (const [to, time] of lateness) late[group[to]] += time;
  const owed = owing.flatMap((cells) => [...cells.values()]).reduce((a, b) => a + b, 0);
  const upheaval = instance.habits ? upheavalOf(instance.habits, solution) : 0;
  return { solution, score: { owed, unmet, late, ...sums, upheaval, arrivals } };
}

export function isBetter({ aim, step }: FleetInstance, a: Score, b: Score): boolean {
  const inOrder = ({ owed, unmet, late, finish, driving, upheaval, stops, arrivals }: Score): number[] => [
    owed,
    ...unmet,
    ...late,
    ...(aim === 'soonest' ? [finish + upheaval, upheaval, driving] : [driving + upheaval, finish, upheaval]),
    stops,
    ...arrivals.slice(0, -1),
  ];
  const others = inOrder(b);
  // With no common tick, the same times add up a little differently in another order.
  const noise = step > 0 ? 0 : 1e-12;
  const figures = inOrder(a);
  const first = figures.findIndex((figure, k) => Math.abs(figure - others[k]) > noise * Math.abs(figure));
  return first >= 0 && figures[first] < others[first];
}

/** Whether the solution delivers just what the plan does, so that no schedule delivers more. */
export const deliversAll = ({ owed, unmet }: Score): boolean =>
  owed === 0 && unmet.every((worth) => worth === 0);

export const isOnTime = ({ late }: Score): boolean => late.every((time) => time === 0);

/** Whether each vehicle can carry its trips within its shift. */
export const canBeDriven = (instance: FleetInstance, solution: FleetSolution): boolean =>
  solution.every((vehicle) => {
    const { capacity, end } = instance.fleets[vehicle.fleet];
    return timesOf(instance, vehicle).every(
      ({ stops, back }) =>
        back <= end &&
        stops.reduce((sum, { loads }) => sum + volumeOf(instance.products, loads), 0) <= capacity,
    );
  });
