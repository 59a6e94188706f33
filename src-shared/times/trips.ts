/** What a route's time rests on: its source, its km and its legs. */
import { numberOf } from '../problem/entries';
import { NO_NETWORK } from '../problem/network';
import { cellOf, valueAt, type Problem, type Route, type TimeSource } from '../problem/problem';
import { kmByRoad } from '../roads/survey';
import { Chains, legsOf, type Chain } from './chains';
import { isEstimated } from './estimates';
import { kmBetween, pointOf } from './great-circle';

export interface TripLeg {
  /** Its position among the network's legs. */
  readonly leg: number;
  readonly from: string;
  readonly to: string;
  readonly mode: string | null;
  readonly km: number | null;
  /** Counted from when the load leaves its supplier. */
  readonly start: number;
  readonly end: number;
}

export interface Trip {
  readonly source: 'typed' | TimeSource;
  /** To the metre. With straight lines it includes the detour. */
  readonly km: number | null;
  /** The hubs on the way, and the legs. Both are empty unless the source is legs. */
  readonly via: readonly string[];
  readonly legs: readonly TripLeg[];
}

const toTheMetre = (km: number): number | null => (km >= 0 ? Math.round(km * 1000) / 1000 : null);

/** Make one for many routes: it keeps each supplier's search. */
export function tripsOf(problem: Problem): (route: Route) => Trip {
  const { times } = problem.settings;
  const { legs: all } = problem.network ?? NO_NETWORK;
  const chains = times?.source === 'legs' ? new Chains(problem) : null;
  const searched = new Map<number, (Chain | undefined)[]>();
  return (route) => {
    const cell = cellOf(problem, route);
    const source = times && isEstimated(problem, cell) ? times.source : 'typed';
    if (source === 'road') return { source, km: toTheMetre(kmByRoad(problem, route)), via: [], legs: [] };
    if (source !== 'legs' || !chains) {
      const line = (): number =>
        kmBetween(pointOf(problem.suppliers[route.from]), pointOf(problem.consumers[route.to]));
      const km = source === 'line' ? line() * (times?.detour ?? 1) : valueAt(problem, 'distance', cell);
      return { source, km: toTheMetre(km), via: [], legs: [] };
    }
    if (!searched.has(route.from)) searched.set(route.from, chains.from(route.from));
    const chain = searched.get(route.from)?.[route.to];
    const legs = legsOf(chain).map(({ leg, start, time }): TripLeg => {
      const { from, to, mode = null, km } = all[leg];
      return { leg, from, to, mode, km: toTheMetre(numberOf(km)), start, end: time };
    });
    return { source, km: toTheMetre(chain?.km ?? NaN), via: legs.slice(1).map(({ from }) => from), legs };
  };
}
