/** The rows of the Schedule tab, and how the keyboard moves between their stops. */
import { groupedBy } from '@shared/arrays';
import { numberedStops, type DayStop } from '@shared/fleet/numbered-stops';
import { shiftOf } from '@shared/fleet/vehicles';
import { vehicleColours, type VehicleColour } from '@shared/map/vehicle-colours';
import { vehicleKey, type Days, type VehicleRef } from '@shared/own-schedule/addresses';
import type { Schedule, ScheduledVehicle, ScheduleFault, Trip } from '@shared/plan/schedule';
import { hasStarted } from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';
import { clamp } from '@shared/values/exact';
import { vehiclesToChoose } from './moving';

export interface VehicleRow {
  readonly kind: 'vehicle';
  readonly vehicle: ScheduledVehicle;
  /** The vehicle's colour on the map, which only tours have. */
  readonly colour?: VehicleColour;
  /** NaN for an open end. */
  readonly shift: { readonly start: number; readonly end: number };
}

export type ChartRow =
  | VehicleRow
  | { readonly kind: 'idle'; readonly vehicle: VehicleRef }
  | { readonly kind: 'depot'; readonly depot: number; readonly count: number };

/** A vehicle that is switched off during the day gets the last number, but keeps its row. */
const inListOrder = (a: VehicleRef, b: VehicleRef): number =>
  a.depot - b.depot || (a.position ?? a.number) - (b.position ?? b.number);

/** An idle vehicle has a row too, so that a stop can be moved to it. */
export function chartRows(problem: Problem, schedule: Schedule, hasMap: boolean): ChartRow[] {
  const colours = schedule.tours && hasMap ? vehicleColours(problem, schedule) : [];
  const used = new Set(schedule.vehicles.map(vehicleKey));
  const rows = [
    ...schedule.vehicles.map((vehicle, k): VehicleRow => ({
      kind: 'vehicle',
      vehicle,
      colour: colours.at(k),
      shift: shiftOf(problem, vehicle.position),
    })),
    ...vehiclesToChoose(problem, schedule.vehicles)
      .filter((vehicle) => used.size > 0 && !used.has(vehicleKey(vehicle)))
      .map((vehicle) => ({ kind: 'idle', vehicle }) as const),
  ].sort((a, b) => inListOrder(a.vehicle, b.vehicle));
  return [...groupedBy(rows, ({ vehicle }) => vehicle.depot)].flatMap(([depot, own]): ChartRow[] => [
    { kind: 'depot', depot, count: own.filter(({ kind }) => kind === 'vehicle').length },
    ...own,
  ]);
}

/** The stops that have a part in a fault: those of its trip or vehicle, or those from its depot to its consumer. */
export const stopsAtFault = (days: Days, { vehicle, trip, depot, consumer }: ScheduleFault): DayStop[] =>
  days
    .filter((day, k) => (vehicle ?? k) === k && (depot ?? day.depot) === day.depot)
    .flatMap(numberedStops)
    .filter(
      (stop) =>
        (trip === undefined || stop.vehicle.trips[trip] === stop.trip) && (consumer ?? stop.to) === stop.to,
    );

/** The messages of each trip that has a fault. A trip that has left cannot be changed, and so has none. */
export function faultsByTrip({ vehicles, faults }: Schedule, now: number | undefined): Map<Trip, string[]> {
  const byTrip = new Map<Trip, string[]>();
  for (const fault of faults)
    for (const trip of new Set(stopsAtFault(vehicles, fault).map((stop) => stop.trip)))
      if (!hasStarted(trip, now)) byTrip.set(trip, [...(byTrip.get(trip) ?? []), fault.message]);
  return byTrip;
}

/** A shift's end is on the axis, unless it lies so far off that the trips would bunch up. */
const FARTHEST_SHIFT_END = 1.5;

/** The time at the right edge of the chart. */
export function chartEnd(rows: readonly VehicleRow[]): number {
  const back =
    rows.reduce((latest, { vehicle }) => Math.max(latest, vehicle.trips.at(-1)?.back ?? 0), 0) || 1;
  return rows.reduce(
    (latest, { shift: { end } }) => (end <= FARTHEST_SHIFT_END * back ? Math.max(latest, end) : latest),
    back,
  );
}

/** The axis is redrawn only for an end beyond it or below this share of it, and then with room to spare. */
const STEADY = { leastUsed: 0.7, spare: 1.1 };

/** The end of an axis that was `drawn` to that time. Bars must not slide about with every move. */
export function steadyEnd(drawn: number, needed: number): number {
  if (drawn === 0 || needed < STEADY.leastUsed * drawn) return needed;
  return needed > drawn ? STEADY.spare * needed : drawn;
}

/** When the vehicle leaves the place before a stop. */
export const setsOff = ({ arrival, wait, driving }: DayStop): number => arrival - wait - driving;

const VEHICLES_IN_A_PAGE = 15;

/** The stop that a key moves to, or undefined for any other key. Up and down go to the stop at about the same time. */
export function stopAfterKey(
  { vehicles }: Pick<Schedule, 'vehicles'>,
  stop: DayStop | undefined,
  key: string,
): DayStop | undefined {
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -VEHICLES_IN_A_PAGE, PageDown: VEHICLES_IN_A_PAGE }[key];
  const along = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[key];
  if ((down ?? along) === undefined || vehicles.length === 0) return undefined;
  if (!stop) return numberedStops(vehicles[0])[0];
  const nearest = <Item>(items: readonly Item[], index: number): Item =>
    items[clamp(index, 0, items.length - 1)];
  const vehicle = nearest(vehicles, vehicles.indexOf(stop.vehicle) + (down ?? 0));
  const stops = numberedStops(vehicle);
  if (vehicle === stop.vehicle) return nearest(stops, stop.number - 1 + (along ?? 0));
  const gap = ({ arrival }: DayStop): number => Math.abs(arrival - stop.arrival);
  return stops.reduce((best, other) => (gap(other) < gap(best) ? other : best));
}
