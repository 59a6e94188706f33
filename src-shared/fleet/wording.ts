/** A schedule, and the trucks that a plan needs, in a dispatcher's words. */
import { say } from '../messages/say';
import { sayTotals } from '../plan/product-wording';
import type {} from '../plan/plan';
import {
  lateStops,
  stopsOf,
  type Answer,
  type ListedStop,
  type Schedule,
  type ScheduledVehicle,
} from '../plan/schedule';
import { saySpan, sayTime, sayTimeAndClock } from '../plan/wording';
import { placeName, routeEnds } from '../problem/names';
import { valueAt, type Problem } from '../problem/problem';
import { truckCounts } from './truck-counts';

export const truckName = (
  problem: Problem,
  { depot, number }: Pick<ScheduledVehicle, 'depot' | 'number'>,
): string => say('fleet.truckAt', { name: placeName(problem, 'suppliers', depot), truck: String(number) });

/** Says how good the schedule is, and claims no more than has been proved. */
export function scheduleClaim(problem: Problem, schedule: Schedule): string {
  const isLate = stopsOf(schedule).some((stop) => stop.isLate);
  if (schedule.isProven) return say(isLate ? 'fleet.claim.bestOfLate' : 'fleet.claim.best');
  return schedule.lowerBound === schedule.completionTime
    ? say('fleet.claim.fastestButLate')
    : say('fleet.claim.bound', { time: sayTime(problem, schedule.lowerBound ?? 0) });
}

export const enoughTrucksSentence = (problem: Problem, { withEnoughTrucks }: Schedule): string =>
  say(problem.settings.loading ? 'fleet.enough.withoutLoading' : 'fleet.enough', {
    time: sayTime(problem, withEnoughTrucks ?? 0),
  });

export const lateSentence = (problem: Problem, stop: ListedStop): string =>
  say('fleet.late', {
    name: placeName(problem, 'consumers', stop.to),
    load: sayTotals(problem, stop.loads),
    arrival: sayTimeAndClock(problem, stop.arrival),
    due: sayTimeAndClock(problem, valueAt(problem, 'due', stop.to)),
    truck: truckName(problem, stop.vehicle),
  });

export const lateLines = (problem: Problem, answer: Answer): string[] =>
  answer.kind === 'schedule' ? lateStops(answer).map((stop) => lateSentence(problem, stop)) : [];

/** Says which loading and unloading times the trips include. */
export function handlingSentence(problem: Problem): string {
  const { loading = 0, unloading = 0 } = problem.settings;
  return loading + unloading === 0
    ? say('fleet.noHandling')
    : say('fleet.handling', { loading: saySpan(problem, loading), unloading: saySpan(problem, unloading) });
}

export const nearlyEmptyLines = (problem: Problem, answer: Answer): string[] =>
  (truckCounts(problem, answer)?.nearlyEmpty ?? []).map((route) =>
    say('fleet.nearlyEmpty', {
      ...routeEnds(problem, route),
      count: route.trucks,
      percent: Math.max(1, Math.floor(100 * route.emptiest)),
    }),
  );
