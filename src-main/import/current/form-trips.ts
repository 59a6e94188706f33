/** Groups a current schedule's calls into vehicles and trips. */
import { groupedBy } from '@shared/arrays';
import { vehicleKey, type VehicleRef } from '@shared/own-schedule/addresses';
import type { WrittenCall } from './read-rows';

export interface ConsumerCall extends WrittenCall {
  readonly to: number;
}

export interface WrittenDay {
  readonly vehicle: VehicleRef;
  readonly trips: readonly (readonly ConsumerCall[])[];
}

export interface WrittenDays {
  readonly days: readonly WrittenDay[];
  /** False if nothing in the file says where a trip ends. Each stop is then given as a trip of its own. */
  readonly showsTrips: boolean;
  /** Whether the stops' numbers put them in another order than the rows do. */
  readonly isReordered: boolean;
}

/** Cuts a list before each item for which `isCut` holds. */
export function cutBefore<Item>(
  items: readonly Item[],
  isCut: (item: Item, run: readonly Item[]) => boolean,
): Item[][] {
  const runs: Item[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && !isCut(item, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}

const lastOf = <Item>(items: readonly Item[]): Item => items[items.length - 1];

/** Whether the stops' numbers give one order: each stop has one, and only the rows of one stop share one. */
const isNumbered = (calls: readonly WrittenCall[]): boolean =>
  [...groupedBy(calls, ({ order }) => order)].every(
    ([order, same]) => !Number.isNaN(order) && singleStops(same).length === 1,
  );

/** Trips go by their numbers, as in "2" or "Run 2", and else by their first rows. */
function byTrip(calls: readonly WrittenCall[]): WrittenCall[][] {
  const trips = [...groupedBy(calls, ({ trip }) => trip).values()];
  const numberOf = ([{ trip }]: readonly WrittenCall[]): number => Number(/^\D*(\d+)$/.exec(trip)?.[1]);
  const kinds = new Set(trips.map(([{ trip }]) => trip.replace(/\d+$/, '')));
  const isCounted = kinds.size === 1 && trips.every((trip) => numberOf(trip) >= 0);
  return isCounted ? trips.sort((a, b) => numberOf(a) - numberOf(b)) : trips;
}

export function formTrips(calls: readonly WrittenCall[]): WrittenDays {
  const hasTripColumn = calls.some(({ trip }) => trip !== '');
  let showsTrips = hasTripColumn || calls.some(({ to }) => to === 'depot');
  let isReordered = false;
  const inOrder = (run: readonly WrittenCall[]): (readonly WrittenCall[])[] => {
    if (isNumbered(run)) {
      const sorted = [...run].sort((a, b) => a.order - b.order);
      isReordered ||= sorted.some((call, k) => call !== run[k]);
      return [sorted];
    }
    // Stops that are numbered 1, 2, 3, 1, 2 are two trips.
    const trips = cutBefore(run, ({ order }, before) => !hasTripColumn && order < lastOf(before).order);
    showsTrips ||= trips.length > 1;
    return trips;
  };
  const days = [...groupedBy(calls, ({ vehicle }) => vehicleKey(vehicle)).values()].map((own) => ({
    vehicle: own[0].vehicle,
    trips: byTrip(own)
      .flatMap(inOrder)
      .flatMap((run) => cutBefore(run, ({ to }) => to === 'depot'))
      .map((run) => run.filter((call): call is ConsumerCall => call.to !== 'depot')),
  }));
  return {
    days: showsTrips ? days : days.map((day) => ({ ...day, trips: day.trips.flatMap(singleStops) })),
    showsTrips,
    isReordered,
  };
}

/** Rows for one place are one stop while they are of different products. The same product again is a further load. */
const singleStops = <Some extends WrittenCall>(calls: readonly Some[]): Some[][] =>
  cutBefore(calls, ({ to, loads }, stop) => {
    const carried = stop.flatMap((call) => call.loads.map(({ product }) => product));
    return to === 'depot' || to !== stop[0].to || loads.some(({ product }) => carried.includes(product));
  });
