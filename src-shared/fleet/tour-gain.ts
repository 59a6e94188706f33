/** What tours gain over one stop a trip, in one sentence. */
import { say } from '../messages/say';
import { lateStops, type Schedule } from '../plan/schedule';
import { sayDriven, sayTime } from '../plan/wording';
import type { Problem } from '../problem/problem';
import { exactSum } from '../values/exact';
import { lateBy } from './trip-figures';

/** The sum over the consumers of how late their last load is. */
const latenessOf = (problem: Problem, schedule: Schedule): number =>
  exactSum([...new Map(lateStops(schedule).map((stop) => [stop.to, lateBy(problem, stop)])).values()]);

const drivenIn = (problem: Problem, { totalDriving: driving, totalKm: km }: Schedule): string =>
  sayDriven(problem, { driving, km });

/** The first of a schedule's aims in which `tours` differ from `single`, if they do better in it. Else null. */
export function sayTourGain(problem: Problem, single: Schedule, tours: Schedule): string | null {
  if (tours.delivered !== single.delivered)
    return tours.delivered > single.delivered ? say('fleet.gain.more') : null;
  const lateness = latenessOf(problem, tours);
  const lessLate = latenessOf(problem, single) - lateness;
  if (lessLate !== 0) return lessLate > 0 ? say('fleet.gain.lessLate', { isOnTime: lateness === 0 }) : null;
  const finish = tours.completionTime ?? 0;
  const before = single.completionTime ?? 0;
  if (tours.aim === 'soonest' && finish !== before) {
    // A longer search could finish later in order to be less late or to deliver more.
    const isSure = lateness === 0 && tours.unmet.every(({ reason }) => reason !== 'no-vehicle');
    const times = { time: sayTime(problem, finish), before: sayTime(problem, before) };
    return finish < before ? say('fleet.gain.sooner', { isSure, ...times }) : null;
  }
  const driven = { driven: drivenIn(problem, tours), before: drivenIn(problem, single) };
  const isShorter =
    tours.totalDriving < single.totalDriving &&
    (tours.totalKm ?? 0) <= (single.totalKm ?? 0) &&
    driven.driven !== driven.before;
  return isShorter ? say('fleet.gain.shorter', driven) : null;
}
