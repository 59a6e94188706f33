/** A schedule, and the trucks that a plan needs, in a dispatcher's words. */
import { say } from '../messages/say';
import { sayTotals } from '../plan/goods-wording';
import type { Plan } from '../plan/plan';
import { lateTrips, type Schedule, type TruckTrip } from '../plan/schedule';
import { saySpan, sayTime, sayTimeAndClock } from '../plan/wording';
import { placeName, routeEnds } from '../problem/names';
import { valueAt, type Problem } from '../problem/problem';
import { truckCounts } from './truck-counts';

export const truckName = (problem: Problem, { from, truck }: Pick<TruckTrip, 'from' | 'truck'>): string =>
  say('fleet.truckAt', { name: placeName(problem, 'suppliers', from), truck: String(truck) });

/** No more than is known. */
export function scheduleClaim(problem: Problem, { completionTime }: Plan, schedule: Schedule): string {
  const isLate = schedule.trips.some((trip) => trip.isLate);
  if (schedule.isProven) return say(isLate ? 'fleet.claim.bestOfLate' : 'fleet.claim.best');
  return schedule.lowerBound === completionTime
    ? say('fleet.claim.fastestButLate')
    : say('fleet.claim.bound', { time: sayTime(problem, schedule.lowerBound ?? 0) });
}

export const enoughTrucksSentence = (problem: Problem, { withEnoughTrucks }: Schedule): string =>
  say(problem.settings.loading ? 'fleet.enough.withoutLoading' : 'fleet.enough', {
    time: sayTime(problem, withEnoughTrucks ?? 0),
  });

export const lateSentence = (problem: Problem, trip: TruckTrip): string =>
  say('fleet.late', {
    name: placeName(problem, 'consumers', trip.to),
    load: sayTotals(problem, trip.loads),
    arrival: sayTimeAndClock(problem, trip.arrival),
    due: sayTimeAndClock(problem, valueAt(problem, 'due', trip.to)),
    truck: truckName(problem, trip),
  });

export const lateLines = (problem: Problem, { schedule }: Plan): string[] =>
  lateTrips(schedule).map((trip) => lateSentence(problem, trip));

/** What the trips' times rest on, besides the driving. */
export function handlingSentence(problem: Problem): string {
  const { loading = 0, unloading = 0 } = problem.settings;
  return loading + unloading === 0
    ? say('fleet.noHandling')
    : say('fleet.handling', { loading: saySpan(problem, loading), unloading: saySpan(problem, unloading) });
}

export const nearlyEmptyLines = (problem: Problem, plan: Plan): string[] =>
  (truckCounts(problem, plan)?.nearlyEmpty ?? []).map((route) =>
    say('fleet.nearlyEmpty', {
      ...routeEnds(problem, route),
      count: route.trucks,
      percent: Math.max(1, Math.floor(100 * route.emptiest)),
    }),
  );
