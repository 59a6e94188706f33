/** How a plan's loads travel: their hubs, modes and km. */
import { listed, say } from '../messages/say';
import { cellOf, type Problem, type Route } from '../problem/problem';
import { tripsOf, type Trip } from '../times/trips';
import { timesBasis } from '../times/wording';
import { exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { measureNote } from './measure-words';
import type { Plan } from './plan';

/** What a reader must know of the table: that it holds no times, or what they rest on. */
export const tableNote = (problem: Problem): string | null =>
  measureNote(problem) || timesBasis(problem) || null;

/** Each route counts once, however many goods it carries. NaN unless all have their km. */
export function kmOfRoutes(
  problem: Problem,
  routes: readonly Route[],
  tripOf: (route: Route) => Trip,
): number {
  const distinct = new Map(routes.map((route) => [cellOf(problem, route), route]));
  return sumOfKnown([...distinct.values()].map((route) => tripOf(route).km ?? NaN));
}

const sumOfKnown = (km: number[]): number =>
  km.length > 0 && km.every((each) => each >= 0) ? exactSum(km) : NaN;

/** A schedule's trips count there and back. Null unless every one's km is known. */
export function totalKm(
  problem: Problem,
  { shipments, schedule }: Plan,
  tripOf = tripsOf(problem),
): number | null {
  const km = schedule
    ? sumOfKnown(schedule.trips.map((trip) => 2 * (tripOf(trip).km ?? NaN)))
    : kmOfRoutes(problem, shipments, tripOf);
  return Number.isNaN(km) ? null : km;
}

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

/** Metres mean something only on a short trip. */
export const roundedKm = (km: number): number => Number(km.toFixed(km < 1 ? 3 : 1));

export const showKm = (km: number): string => showNumber(roundedKm(km));
