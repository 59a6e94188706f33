/** Whether a problem's trips may make several stops. */
import { LIMITS } from '../limits';
import { listed, quoted, say } from '../messages/say';
import { takesPart } from '../problem/cells';
import type { Side } from '../problem/fields';
import { placeName } from '../problem/names';
import type { PlaceRef, Problem } from '../problem/problem';
import { sourceOf } from '../times/sources';
import { waysOf } from '../times/ways';

/** Whether the times between consumers can be had, now or once the map has been searched. */
export function canHaveTours(problem: Problem): boolean {
  const { chart, settings } = problem;
  const source = sourceOf(problem);
  if (settings.measure !== 'time') return false;
  return Boolean(source?.usesCoordinates || chart?.time || (source?.usesDistances && chart?.distance));
}

export const hasTours = (problem: Problem): boolean =>
  problem.settings.tours === true && canHaveTours(problem);

/** Why the times between consumers cannot be had, and what would give them. Null if they can be had. */
export function whyNoTours(problem: Problem): string | null {
  if (canHaveTours(problem)) return null;
  const { chart, settings, suppliers, consumers } = problem;
  if (sourceOf(problem)?.usesLegs) return say('ways.none.legs');
  if (chart?.distance || (chart && settings.measure === 'distance')) return say('ways.none.speed');
  const hasCoordinates = [suppliers, consumers].every((places) =>
    places.some(({ latitude }) => latitude !== undefined),
  );
  return say(hasCoordinates ? 'ways.none.located' : 'ways.none.table');
}

/** The places that a tour may call at: those that are switched on, and have stock or an order. */
export const placesOnTours = (problem: Problem, side: Side): number[] =>
  [...problem[side].keys()].filter((index) => takesPart(problem, side, index));

/** A sentence on why the problem is too large for tours, or null if it fits. */
export function tooLargeForTours(problem: Problem): string | null {
  const count = placesOnTours(problem, 'consumers').length;
  if (count > LIMITS.tourConsumers)
    return say('ways.limit.consumers', { count, limit: LIMITS.tourConsumers });
  const places = count + placesOnTours(problem, 'suppliers').length;
  return places > LIMITS.tourPlaces
    ? say('ways.limit.places', { count: places, limit: LIMITS.tourPlaces })
    : null;
}

/** Empty unless some consumers with orders have no way to or from any other, and so can only be served alone. */
export function sayLoneConsumers(problem: Problem): string {
  const stops = placesOnTours(problem, 'consumers').map((index): PlaceRef => ({ side: 'consumers', index }));
  if (stops.length < 2 || stops.length > LIMITS.tourConsumers) return '';
  const ways = stops.map(waysOf(problem));
  const names = stops
    .filter((stop, a) =>
      stops.every((other, b) => a === b || !(ways[a].time(other) >= 0 || ways[b].time(stop) >= 0)),
    )
    .map(({ index }) => quoted(placeName(problem, 'consumers', index)));
  return names.length > 0 ? say('ways.chart.lacks', { count: names.length, names: listed(names) }) : '';
}
