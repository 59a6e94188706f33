/** A route's itinerary: where its time comes from, its km and its legs. */
import { numberOf } from '../problem/entries';
import { NO_NETWORK } from '../problem/network';
import { cellOf, valueAt, type Problem, type Route, type TimeSource } from '../problem/problem';
import { legsOf } from './chains';
import { isEstimated } from './estimates';
import { sourceOf } from './sources';
import type { WaysFrom } from './sources/source';

export interface ItineraryLeg {
  /** The leg's position among the network's legs. */
  readonly leg: number;
  readonly from: string;
  readonly to: string;
  readonly mode: string | null;
  readonly km: number | null;
  /** The leg's start and end, counted from when the load leaves its supplier. */
  readonly start: number;
  readonly end: number;
}

export interface Itinerary {
  readonly source: 'typed' | TimeSource;
  /** The length, rounded to the metre. For a straight line, the detour is included. */
  readonly km: number | null;
  /** The hubs on the way, and the legs. Both are empty unless the source is legs. */
  readonly via: readonly string[];
  readonly legs: readonly ItineraryLeg[];
}

const toTheMetre = (km: number): number | null => (km >= 0 ? Math.round(km * 1000) / 1000 : null);

/** Returns a lookup of itineraries. Reuse the lookup for many routes, because it caches each supplier's search. */
export function itinerariesOf(problem: Problem): (route: Route) => Itinerary {
  const { times } = problem.settings;
  const { legs: all } = problem.network ?? NO_NETWORK;
  const waysFrom = times && sourceOf(problem)?.ways(problem, times);
  const searched: WaysFrom[] = [];
  return (route) => {
    const cell = cellOf(problem, route);
    if (!waysFrom || !isEstimated(problem, cell))
      return { source: 'typed', km: toTheMetre(valueAt(problem, 'distance', cell)), via: [], legs: [] };
    searched[route.from] ??= waysFrom({ side: 'suppliers', index: route.from });
    const ways = searched[route.from];
    const destination = { side: 'consumers', index: route.to } as const;
    const legs = legsOf(ways.chain?.(destination)).map(({ leg, start, time }): ItineraryLeg => {
      const { from, to, mode = null, km } = all[leg];
      return { leg, from, to, mode, km: toTheMetre(numberOf(km)), start, end: time };
    });
    const via = legs.slice(1).map(({ from }) => from);
    return { source: times.source, km: toTheMetre(ways.km(destination)), via, legs };
  };
}

/** Whether any route's km are known, from the source or from the layer of distances. */
export const knowsKm = (problem: Problem): boolean =>
  problem.values.distance !== undefined || Boolean(sourceOf(problem)?.knowsKm(problem));
