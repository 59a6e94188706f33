/** How a plan's loads travel: their hubs, modes and km. */
import { listed, say } from '../messages/say';
import { cellOf, type Problem } from '../problem/problem';
import { tripsOf, type Trip } from '../times/trips';
import { timesBasis } from '../times/wording';
import { exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { measureNote } from './measure-words';
import type { Plan } from './plan';

/** What a reader must know of the table: that it holds no times, or what they rest on. */
export const tableNote = (problem: Problem): string | null =>
  measureNote(problem) || timesBasis(problem) || null;

/** Each delivery counts once, however many goods it carries. A schedule's trips count there and back. Null unless every one's is known. */
export function totalKm(
  problem: Problem,
  { shipments, schedule }: Plan,
  tripOf = tripsOf(problem),
): number | null {
  const routes = new Map(shipments.map((shipment) => [cellOf(problem, shipment), shipment]));
  const km = schedule
    ? schedule.trips.map((trip) => 2 * (tripOf(trip).km ?? NaN))
    : [...routes.values()].map((route) => tripOf(route).km ?? NaN);
  return km.length > 0 && km.every((each) => each >= 0) ? exactSum(km) : null;
}

export const showKm = (km: number): string => showNumber(Number(km.toFixed(1)));

/** One for each leg, or none at all where no leg has one. */
export const modesOf = ({ legs }: Trip): (string | null)[] =>
  legs.some(({ mode }) => mode) ? legs.map(({ mode }) => mode || null) : [];

export const placeByMode = (name: string, mode?: string | null): string =>
  mode ? say('trip.placeByMode', { name, mode }) : name;

/** "via Cross by rail and road". Empty for a plain trip. */
export function sayWay(trip: Trip): string {
  const inOrder = (names: readonly string[]): string => names.join(say('list.separator'));
  const modes = [...new Set(trip.legs.flatMap(({ mode }) => mode || []))];
  const isPartly = trip.legs.some(({ mode }) => !mode);
  return [
    trip.via.length > 0 && say('trip.via', { hubs: inOrder(trip.via) }),
    modes.length > 0 && say('trip.by', { isPartly, modes: listed(modes) }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** "via Cross · 370 km". */
export const sayTrip = (trip: Trip, way = sayWay(trip)): string =>
  [way, trip.km !== null && say('trip.km', { km: showKm(trip.km) })].filter(Boolean).join(' · ');
