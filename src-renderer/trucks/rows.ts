/** The rows of the Trucks tab, and the way through their trips by the keyboard. */
import { tripsByTruck, type Schedule, type TruckTrip } from '@shared/plan/schedule';

/** A supplier's heading has no trips. */
export interface ChartRow {
  readonly from: number;
  /** The truck's number, or on a heading how many trucks follow. */
  readonly number: number;
  readonly trips: readonly TruckTrip[];
}

export function chartRows(schedule: Schedule): ChartRow[] {
  const trucks = tripsByTruck(schedule);
  const counts = new Map(trucks.map(([{ from, truck }]) => [from, truck]));
  return trucks.flatMap((trips, k) => {
    const [{ from, truck }] = trips;
    const heading =
      trucks[k - 1]?.[0].from === from ? [] : [{ from, number: counts.get(from) ?? 0, trips: [] }];
    return [...heading, { from, number: truck, trips }];
  });
}

export const rowOf = (rows: readonly ChartRow[], { from, truck }: TruckTrip): number =>
  rows.findIndex((row) => row.from === from && row.number === truck && row.trips.length > 0);

const TRUCKS_IN_A_PAGE = 15;

/** Up and down keep to the time of day. Undefined for a key that does not move. */
export function tripAfterKey(
  rows: readonly ChartRow[],
  trip: TruckTrip | undefined,
  key: string,
): TruckTrip | undefined {
  const trucks = rows.filter(({ trips }) => trips.length > 0);
  const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -TRUCKS_IN_A_PAGE, PageDown: TRUCKS_IN_A_PAGE }[key];
  const along = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[key];
  if ((down ?? along) === undefined) return undefined;
  if (!trip) return trucks.at(0)?.trips[0];
  const nearest = <Item>(items: readonly Item[], index: number): Item =>
    items[Math.max(0, Math.min(items.length - 1, index))];
  const { trips } = nearest(trucks, rowOf(trucks, trip) + (down ?? 0));
  if (along) return nearest(trips, trips.indexOf(trip) + along);
  return trips.find(({ back }) => back > trip.arrival) ?? trips[trips.length - 1];
}

/** Where loading, driving and unloading end, as shares of the whole trip. */
export function phaseEnds({ start, departure, arrival, back }: TruckTrip): number[] {
  const unloaded = back - (arrival - departure);
  return [departure, arrival, unloaded].map((time) => (time - start) / (back - start || 1));
}
