/**
 * Suggestions for estimated times. The user cannot change an estimate, only its inputs: a leg, a handling
 * time or the speed.
 */
import type { SourceChange } from '@shared/plan/plan';
import { numberOf } from '@shared/problem/entries';
import { NO_NETWORK } from '@shared/problem/network';
import { routeOf, type Problem } from '@shared/problem/problem';
import { writtenKey } from '@shared/problem/names';
import { itinerariesOf } from '@shared/times/itineraries';
import { sourceOf } from '@shared/times/sources';
import { exactDifference } from '@shared/values/exact';

/** The most routes that are looked at. The number is small because each trial estimates every route anew. */
const MOST_ROUTES = 12;
const SPEED_STEP = 5;
const FASTER_BY = [1.1, 1.25];

/** A leg or a handling time at its present value, and the route that is to gain by it. */
export interface Shortening extends SourceChange {
  readonly cell: number;
}

/**
 * Lists the legs and handling times of some estimated routes. `cells` are those routes, the most promising
 * first.
 */
export function shortenings(problem: Problem, cells: readonly number[]): Shortening[] {
  if (!sourceOf(problem)?.usesLegs) return [];
  const { hubs } = problem.network ?? NO_NETWORK;
  const itineraryOf = itinerariesOf(problem);
  return cells.slice(0, MOST_ROUTES).flatMap((cell) => {
    const { legs, via } = itineraryOf(routeOf(problem, cell));
    const ofLegs = legs.map(({ leg, start, end }): Shortening => ({
      field: 'leg',
      index: leg,
      value: exactDifference(end, start),
      cell,
    }));
    const ofHubs = via.map((hub): Shortening => {
      const index = hubs.findIndex(({ name }) => writtenKey(name) === writtenKey(hub));
      return { field: 'handling', index, value: numberOf(hubs[index]?.handling), cell };
    });
    return [...ofLegs, ...ofHubs].filter(({ value }) => value > 0).sort((a, b) => b.value - a.value);
  });
}

/** Round speeds above the present speed, the smallest rise first. */
export function higherSpeeds(problem: Problem): SourceChange[] {
  const source = sourceOf(problem);
  const speed = problem.settings.times?.speed;
  if (!speed || !source?.takesSpeed || source.usesLegs) return [];
  const speeds = FASTER_BY.map((factor) => Math.round((speed * factor) / SPEED_STEP) * SPEED_STEP);
  return [...new Set(speeds)]
    .filter((value) => value > speed)
    .map((value) => ({ field: 'speed', index: 0, value }));
}
