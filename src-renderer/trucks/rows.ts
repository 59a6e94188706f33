/** The rows of the Trucks tab, and how the keyboard moves between their trips. */
import { groupedBy } from '@shared/arrays';
import type { Schedule, ScheduledVehicle, Trip } from '@shared/plan/schedule';

export interface ChartTrip extends Trip {
  readonly vehicle: ScheduledVehicle;
}

/** A vehicle with its trips, or a supplier's heading, which has no trips. */
export interface ChartRow {
  readonly depot: number;
  /** The vehicle's number. In a heading, the number of vehicles that follow. */
  readonly number: number;
  /** A listed vehicle's position in the list. */
  readonly position?: number;
  readonly trips: readonly ChartTrip[];
}

export function chartRows({ vehicles }: Schedule): ChartRow[] {
  const byDepot = groupedBy(vehicles, ({ depot }) => depot);
  return vehicles.flatMap((vehicle, k) => {
    const { depot, number, position, trips } = vehicle;
    const heading =
      vehicles[k - 1]?.depot === depot ? [] : [{ depot, number: byDepot.get(depot)?.length ?? 0, trips: [] }];
    return [...heading, { depot, number, position, trips: trips.map((trip) => ({ ...trip, vehicle })) }];
  });
}

export const rowOf = (rows: readonly ChartRow[], { vehicle }: ChartTrip): number =>
  rows.findIndex(({ trips }) => trips.at(0)?.vehicle === vehicle);

const TRUCKS_IN_A_PAGE = 15;

/**
 * The trip that a key moves to, or undefined for any other key. Up and down go to the trip at about the same
 * time.
 */
export function tripAfterKey(
  rows: readonly ChartRow[],
  trip: ChartTrip | undefined,
  key: string,
): ChartTrip | undefined {
  const trucks = rows.filter(({ trips }) => trips.length > 0);
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -TRUCKS_IN_A_PAGE, PageDown: TRUCKS_IN_A_PAGE }[key];
  const along = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[key];
  if ((down ?? along) === undefined) return undefined;
  if (!trip) return trucks.at(0)?.trips[0];
  const nearest = <Item>(items: readonly Item[], index: number): Item =>
    items[Math.max(0, Math.min(items.length - 1, index))];
  const { trips } = nearest(trucks, rowOf(trucks, trip) + (down ?? 0));
  if (along) return nearest(trips, trips.indexOf(trip) + along);
  return trips.find(({ back }) => back > trip.stops[0].arrival) ?? trips[trips.length - 1];
}

/** Where the loading ends, the first stop begins and the last stop ends, as shares of the whole trip. */
export const phaseEnds = ({ start, departure, stops, back }: Trip): number[] =>
  [departure, stops[0].arrival, stops[stops.length - 1].leaves].map(
    (time) => (time - start) / (back - start || 1),
  );
