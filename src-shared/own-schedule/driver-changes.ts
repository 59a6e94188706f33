/** What has changed for each driver since the sheets were handed out. */
import { groupedBy } from '../arrays';
import { loadsOf } from '../fleet/trip-figures';
import { dayInFigures, truckName } from '../fleet/wording';
import { listed, say } from '../messages/say';
import { sayTotals } from '../plan/product-wording';
import { placeName } from '../problem/names';
import type { HandedOutDay, ScheduledVehicle, Stop, StopLoad, Trip } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';
import { byDepotAndNumber, vehicleKey, vehicleRef, type Days, type VehicleRef } from './addresses';
import { stopsIn } from './figures';
import { sayMoment } from './wording';

export interface DriverChanges {
  readonly vehicle: VehicleRef;
  /** "Van 1 (Maria)", or "Harbour, truck 2". */
  readonly name: string;
  /** There is at least one. */
  readonly sentences: readonly string[];
}

/** Past this many, changed loads are said in one sentence. */
const MOST_LOADS_SAID = 3;
const MOST_NAMES = 8;

/** An entry for each vehicle whose sheet is outdated, by depot and number. Pins are no change. */
export function changesByDriver(
  problem: Problem,
  handedOut: readonly HandedOutDay[],
  days: Days,
): DriverChanges[] {
  const before = new Map(handedOut.map((day) => [vehicleKey(day), day]));
  const after = new Map(days.map((day) => [vehicleKey(day), day]));
  return [...new Map<string, VehicleRef>([...before, ...after])]
    .map(([key, vehicle]) => ({
      vehicle: vehicleRef(vehicle),
      name: truckName(problem, vehicle),
      sentences: dayChanges(problem, before.get(key), after.get(key)),
    }))
    .filter(({ sentences }) => sentences.length > 0)
    .sort((a, b) => byDepotAndNumber(a.vehicle, b.vehicle));
}

function dayChanges(problem: Problem, was?: HandedOutDay, is?: ScheduledVehicle): string[] {
  if (!is) return [say('own.change.noTrips')];
  if (!was) return [say('own.change.newDay', { figures: dayInFigures(problem, is) })];
  const { deleted = [] } = was;
  const hasSameLoads = printedLoads(was.trips) === printedLoads(is.trips);
  const ofStops = [
    ...(was.depot === is.depot
      ? []
      : [say('own.change.depot', { name: placeName(problem, 'suppliers', is.depot) })]),
    ...(deleted.length > 0 ? [say('own.change.deleted', { names: listed(deleted, MOST_NAMES) })] : []),
    ...(hasSameLoads
      ? []
      : [...callChanges(problem, was.trips, is.trips), ...orderChanges(was.trips, is.trips)]),
  ];
  // Loads may also have shifted between two calls at one consumer, with the same sum.
  if (!hasSameLoads && ofStops.length === 0) ofStops.push(say('own.change.regrouped'));
  const all = [...ofStops, ...timeChanges(problem, was.trips, is.trips)];
  return all.length > 0 || printedTimes(was.trips) === printedTimes(is.trips)
    ? all
    : [say('own.change.times')];
}

const textOfLoads = (loads: readonly StopLoad[]): string =>
  loads.map(({ product, quantity }) => `${product}×${quantity}`).join(' ');

const printedLoads = (trips: readonly Trip[]): string =>
  trips.map(({ stops }) => stops.map(({ to, loads }) => `${to}:${textOfLoads(loads)}`).join()).join(';');

const printedTimes = (trips: readonly Trip[]): string =>
  trips
    .map(({ departure, stops, back }) => [
      departure,
      stops.map(({ arrival, leaves }) => [arrival, leaves]),
      back,
    ])
    .join();

const callsOf = (trips: readonly Trip[]): Map<number, Stop[]> => groupedBy(stopsIn(trips), ({ to }) => to);

function callChanges(problem: Problem, was: readonly Trip[], is: readonly Trip[]): string[] {
  const before = callsOf(was);
  const after = callsOf(is);
  const nameOf = (to: number): string => placeName(problem, 'consumers', to);
  const sayOf = (change: 'added' | 'dropped' | 'loads', consumers: readonly number[]): string[] =>
    consumers.length > 0
      ? [say(`own.change.${change}`, { names: listed(consumers.map(nameOf), MOST_NAMES) })]
      : [];
  const added = [...after.keys()].filter((to) => !before.has(to));
  const dropped = [...before.keys()].filter((to) => !after.has(to));
  const reloaded = [...after].flatMap(([to, stops]) => {
    const old = before.get(to);
    return old && textOfLoads(loadsOf(old)) !== textOfLoads(loadsOf(stops)) ? [{ to, old, stops }] : [];
  });
  const ofLoads =
    reloaded.length > MOST_LOADS_SAID
      ? sayOf(
          'loads',
          reloaded.map(({ to }) => to),
        )
      : reloaded.map(({ to, old, stops }) =>
          say('own.change.load', {
            name: nameOf(to),
            load: sayTotals(problem, loadsOf(stops)),
            before: sayTotals(problem, loadsOf(old)),
          }),
        );
  return [...sayOf('added', added), ...sayOf('dropped', dropped), ...ofLoads];
}

/** Only the consumers that both days call at count, so that a new stop is not also a new order of stops. */
function orderChanges(was: readonly Trip[], is: readonly Trip[]): string[] {
  const shared = (trips: readonly Trip[], other: readonly Trip[]): number[][] => {
    const calls = callsOf(other);
    return trips
      .map(({ stops }) => stops.map(({ to }) => to).filter((to) => calls.has(to)))
      .filter((consumers) => consumers.length > 0);
  };
  const before = shared(was, is);
  const after = shared(is, was);
  if (before.join(';') === after.join(';')) return [];
  const firstCalls = (trips: number[][]): string => [...new Set(trips.flat())].join();
  return [say(firstCalls(before) === firstCalls(after) ? 'own.change.regrouped' : 'own.change.order')];
}

/** Names the first start that has moved, and the end of the day. */
function timeChanges(problem: Problem, was: readonly Trip[], is: readonly Trip[]): string[] {
  if (was.length === 0) return [];
  const moments = (time: number, before: number): { time: string; before: string } => ({
    time: sayMoment(problem, time),
    before: sayMoment(problem, before),
  });
  const moved = is.findIndex(({ start }, k) => k < was.length && start !== was[k].start);
  const [back, backBefore] = [is, was].map((trips) => trips[trips.length - 1].back);
  return [
    ...(moved < 0
      ? []
      : [
          say('own.change.start', { trip: String(moved + 1), ...moments(is[moved].start, was[moved].start) }),
        ]),
    ...(back === backBefore ? [] : [say('own.change.back', moments(back, backBefore))]),
  ];
}
