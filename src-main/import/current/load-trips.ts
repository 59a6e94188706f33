/** Turns the calls of a current schedule into stops with loads, and ends trips where the file does not. */
import { canHaveTours } from '@shared/fleet/tours';
import type { CurrentTrip, CurrentVehicle } from '@shared/import/current-schedule';
import { listed, quoted, say } from '@shared/messages/say';
import { totalsByProduct } from '@shared/plan/product-wording';
import type { StopLoad } from '@shared/plan/schedule';
import { placeName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { cutBefore, type ConsumerCall, type WrittenDays } from './form-trips';
import { capacityFinder, roomTaken, sharedOrders, SLACK } from './share-orders';

interface LoadedCall extends ConsumerCall {
  readonly loads: readonly StopLoad[];
}

/** `remarks` are the sentences on what the file left open. */
export function loadTrips(
  problem: Problem,
  { days, showsTrips, isReordered }: WrittenDays,
): { vehicles: CurrentVehicle[]; remarks: string[] } {
  const shared = sharedOrders(problem, days);
  const capacity = capacityFinder(problem);
  const mayTour = canHaveTours(problem);
  const empty = new Set<number>();
  const overflows: number[] = [];
  const loaded = (call: ConsumerCall): LoadedCall[] => {
    const loads = call.loads
      .map((load) => ({ product: load.product, quantity: load.quantity ?? shared.get(load) ?? 0 }))
      .filter(({ product, quantity }) => quantity > 0 && !problem.products[product].off);
    if (loads.length === 0) empty.add(call.to);
    return loads.length > 0 ? [{ ...call, loads }] : [];
  };
  const volumeOf = (stops: readonly LoadedCall[][]): number =>
    stops
      .flat()
      .reduce((sum, { loads }) => loads.reduce((all, load) => all + roomTaken(problem, load), sum), 0);
  const filled = (stops: readonly LoadedCall[][], room: number): LoadedCall[][] =>
    cutBefore(stops, (stop, trip) => {
      if (!mayTour && stop[0].to !== trip[0][0].to) return true;
      const isOver = volumeOf([...trip, stop]) > room * (1 + SLACK);
      if (isOver) overflows.push(stop[0].row);
      return isOver;
    }).map((trip) => trip.flat());
  const vehicles = days.flatMap(({ vehicle, trips: written }) => {
    const runs = written.map((calls) => calls.flatMap(loaded)).filter(({ length }) => length > 0);
    const trips = (showsTrips ? runs : filled(runs, capacity(vehicle))).map(tripOf);
    return trips.length > 0 ? [{ ...vehicle, trips }] : [];
  });
  const rows = overflows.sort((a, b) => a - b).map((row) => String(row + 1));
  const names = listed([...empty].map((to) => quoted(placeName(problem, 'consumers', to))));
  const isCutAtEachStop = !showsTrips && !mayTour && vehicles.some(({ trips }) => trips.length > 1);
  const remarks = [
    isReordered && say('current.reordered'),
    isCutAtEachStop && say('current.tripForEachStop'),
    mayTour && rows.length > 0 && say('current.overflows', { count: rows.length, rows: listed(rows) }),
    empty.size > 0 && say('current.emptyStops', { names }),
  ];
  return { vehicles, remarks: remarks.filter((remark): remark is string => remark !== false) };
}

function tripOf(calls: readonly LoadedCall[]): CurrentTrip {
  const visits = cutBefore(calls, ({ to }, stop) => to !== stop[0].to);
  const stops = visits.map((rows) => ({
    to: rows[0].to,
    loads: totalsByProduct(rows.flatMap(({ loads }) => loads)),
  }));
  const [start = NaN, departure = NaN, , back = NaN] = usualTimes(calls);
  if (Number.isNaN(start)) return { stops };
  const arrivals = visits.map(([{ times = [] }]) => (times[0] === start ? times[2] : NaN));
  return { stops, stated: { start, departure, arrivals, back } };
}

/** A row that was moved from another trip brings that trip's times, so most rows decide. */
function usualTimes(calls: readonly LoadedCall[]): readonly number[] {
  const all = calls.flatMap(({ times }) => (times && times[0] >= 0 ? [times] : []));
  const votes = ([start]: readonly number[]): number => all.filter(([other]) => other === start).length;
  return all.reduce((best, times) => (votes(times) > votes(best) ? times : best), []);
}
