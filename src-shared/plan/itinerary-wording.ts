/** How a plan's loads travel: their hubs, modes and km. */
import { listed, say } from '../messages/say';
import { cellOf, type Problem, type Route } from '../problem/problem';
import { itinerariesOf, type Itinerary } from '../times/itineraries';
import { timesBasis } from '../times/wording';
import { exactSum } from '../values/exact';
import { shownMark, showNumber, withThousands } from '../values/shown-numbers';
import { measureNote } from './measure-words';
import type { Answer } from './schedule';

/** A note for the reader: that the table holds distances or costs, or else where its times come from. */
export const tableNote = (problem: Problem): string | null =>
  measureNote(problem) || timesBasis(problem) || null;

/** The routes' total km, or NaN if any is unknown. Each route counts once, however many products it carries. */
export function kmOfRoutes(
  problem: Problem,
  routes: readonly Route[],
  itineraryOf: (route: Route) => Itinerary,
): number {
  const distinct = new Map(routes.map((route) => [cellOf(problem, route), route]));
  return sumOfKnown([...distinct.values()].map((route) => itineraryOf(route).km ?? NaN));
}

const sumOfKnown = (km: number[]): number =>
  km.length > 0 && km.every((each) => each >= 0) ? exactSum(km) : NaN;

/** The answer's total km, or null if any are unknown. A schedule counts all that is driven, and the way back too. */
export function totalKm(
  problem: Problem,
  answer: Answer,
  itineraryOf = itinerariesOf(problem),
): number | null {
  if (answer.kind === 'schedule') return answer.vehicles.length > 0 ? answer.totalKm : null;
  const km = kmOfRoutes(problem, answer.shipments, itineraryOf);
  return Number.isNaN(km) ? null : km;
}

/** The mode of each leg, or an empty list if no leg has a mode. */
export const modesOf = ({ legs }: Itinerary): (string | null)[] =>
  legs.some(({ mode }) => mode) ? legs.map(({ mode }) => mode || null) : [];

export const placeByMode = (name: string, mode?: string | null): string =>
  mode ? say('trip.placeByMode', { name, mode }) : name;

/** "via Cross by rail and road". Empty for a direct route. */
export function sayWay(itinerary: Itinerary): string {
  const inOrder = (names: readonly string[]): string => names.join(say('list.separator'));
  const modes = [...new Set(itinerary.legs.flatMap(({ mode }) => mode || []))];
  const isPartly = itinerary.legs.some(({ mode }) => !mode);
  return [
    itinerary.via.length > 0 && say('trip.via', { hubs: inOrder(itinerary.via) }),
    modes.length > 0 && say('trip.by', { isPartly, modes: listed(modes) }),
  ]
    .filter(Boolean)
    .join(' ');
}

/** "via Cross · 370 km". */
export const sayItinerary = (itinerary: Itinerary, way = sayWay(itinerary)): string =>
  [way, itinerary.km !== null && say('trip.km', { km: showKm(itinerary.km) })].filter(Boolean).join(' · ');

/** Metres mean something only on a short route. */
export const roundedKm = (km: number): number => Number(km.toFixed(km < 1 ? 3 : 1));

export const showKm = (km: number): string => showNumber(roundedKm(km));

/** Km with one decimal always, so that a column of them lines up. */
export const kmInColumn = (km: number | null): string =>
  km === null ? '' : withThousands(km.toFixed(1).replace('.', shownMark()));
