/** What a change by hand cost, and how the dispatcher's own tours compare. */
import { say } from '../messages/say';
import { roundedKm, showKm } from '../plan/itinerary-wording';
import { clockOf, sayDriven, saySpan, sayTime, sentences } from '../plan/wording';
import type { Problem } from '../problem/problem';
import type { Days } from './addresses';
import { exactTime } from './exact-time';
import { figuresOf, stopsIn } from './figures';

/** A moment by the clock, or as a time after the start where there is no clock. */
export const sayMoment = (problem: Problem, moment: number): string =>
  clockOf(problem)?.(moment) ?? sayTime(problem, moment);

const wayOf = (change: number): 'more' | 'less' | 'same' =>
  change > 0 ? 'more' : change < 0 ? 'less' : 'same';

/** "0:12 later, 4 km more". Driving is told in time where the km are not known, and lateness only if it changed. */
export function sayCost(problem: Problem, before: Days, after: Days): string {
  const was = figuresOf(problem, before);
  const is = figuresOf(problem, after);
  const finish = exactTime((is.completionTime ?? 0) - (was.completionTime ?? 0));
  const lateness = exactTime(is.lateness - was.lateness);
  const driving = exactTime(is.driving - was.driving);
  const km =
    is.km === null || was.km === null
      ? null
      : Math.sign(is.km - was.km) * roundedKm(Math.abs(is.km - was.km));
  return say('own.cost', {
    finish: wayOf(finish),
    span: sayTime(problem, Math.abs(finish)),
    driving: km ? `${wayOf(km)}Km` : wayOf(driving),
    driven: km ? showKm(Math.abs(km)) : sayTime(problem, Math.abs(driving)),
    lateness: wayOf(lateness),
    late: sayTime(problem, Math.abs(lateness)),
  });
}

const consumersIn = (days: Days): Set<number> =>
  new Set(days.flatMap(({ trips }) => stopsIn(trips).map(({ to }) => to)));

/**
 * "Yours finish at 14:10 and drive 412 km. These finish at 12:55 and drive 350 km." Tours that leave consumers out or
 * come late would look better than they are, so that is said too.
 */
export function sayComparison(problem: Problem, theirs: Days, ours: Days): string {
  const figures = { theirs: figuresOf(problem, theirs), ours: figuresOf(problem, ours) };
  const served = { theirs: consumersIn(theirs), ours: consumersIn(ours) };
  const areKmKnown = figures.theirs.km !== null && figures.ours.km !== null;
  const sayOf = (whose: 'theirs' | 'ours', other: 'theirs' | 'ours'): string => {
    const { completionTime, lateCount, ...driven } = figures[whose];
    if (completionTime === null) return say('own.compare.nothing', { whose });
    const leftOut = [...served[other]].filter((to) => !served[whose].has(to)).length;
    return sentences(
      say('own.compare', {
        whose,
        time: sayMoment(problem, completionTime),
        driven: areKmKnown ? sayDriven(problem, driven) : saySpan(problem, driven.driving),
      }),
      lateCount > 0 && say('own.compare.late', { count: lateCount }),
      leftOut > 0 && say('own.compare.leftOut', { count: leftOut }),
    );
  };
  return sentences(sayOf('theirs', 'ours'), sayOf('ours', 'theirs'));
}
