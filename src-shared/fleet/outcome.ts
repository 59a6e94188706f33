/** How two schedules of one day compare, by the aims of a schedule in their order. */
import { highestFirst, priorityOf } from '../plan/priorities';
import type { Unmet } from '../plan/plan';
import { lateStops, type Schedule } from '../plan/schedule';
import type { Problem } from '../problem/problem';
import { exactSum } from '../values/exact';
import type { ScheduleOutcome } from './offers';
import { lateBy } from './trip-figures';

/** The orders for which there is stock, but no vehicle with room in its shift. */
export const withoutRoom = ({ unmet }: Pick<Schedule, 'unmet'>): Unmet[] =>
  unmet.filter(({ reason }) => reason === 'no-vehicle');

export const outcomeOf = (schedule: Schedule): ScheduleOutcome => ({
  completionTime: schedule.completionTime,
  totalDriving: schedule.totalDriving,
  totalKm: schedule.totalKm,
  withoutRoom: new Set(withoutRoom(schedule).map(({ consumer }) => consumer)).size,
  late: new Set(lateStops(schedule).map(({ to }) => to)).size,
});

/** Each consumer with an amount that counts against a schedule. */
type Failings = readonly (readonly [consumer: number, amount: number])[];

/** Negative if `a` fails less than `b` at the highest priority where they differ. */
function byPriority(problem: Problem, a: Failings, b: Failings): number {
  const sumAt = (failings: Failings, priority: number): number =>
    exactSum(failings.flatMap(([to, amount]) => (priorityOf(problem, to) === priority ? amount : [])));
  const priorities = [...new Set([...a, ...b].map(([to]) => priorityOf(problem, to)))].sort(highestFirst);
  return priorities.map((priority) => sumAt(a, priority) - sumAt(b, priority)).find(Boolean) ?? 0;
}

/** Negative if `a` leaves less undelivered than `b`, and positive if it leaves more. */
export function compareUnmet(problem: Problem, a: Schedule, b: Schedule): number {
  const unmet = (schedule: Schedule): Failings =>
    schedule.unmet.map(({ consumer, quantity }) => [consumer, quantity]);
  return byPriority(problem, unmet(a), unmet(b));
}

/** Negative if `a` delivers more than `b`, or as much and less late. */
export function compareService(problem: Problem, a: Schedule, b: Schedule): number {
  // The stops come in order of arrival, so the map keeps each consumer's last.
  const lateness = (schedule: Schedule): Failings => [
    ...new Map(lateStops(schedule).map((stop) => [stop.to, lateBy(problem, stop)])),
  ];
  return compareUnmet(problem, a, b) || byPriority(problem, lateness(a), lateness(b));
}

export const compareFinish = (a: ScheduleOutcome | Schedule, b: ScheduleOutcome | Schedule): number =>
  (a.completionTime ?? 0) - (b.completionTime ?? 0);

/** Whether `a` is the better schedule under the aim of `b`. */
export function isBetter(problem: Problem, a: Schedule, b: Schedule): boolean {
  const finish = compareFinish(a, b);
  const driving = a.totalDriving - b.totalDriving;
  return (compareService(problem, a, b) || (b.aim === 'soonest' ? finish || driving : driving || finish)) < 0;
}
