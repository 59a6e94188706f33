/** Chooses between the dispatcher's own tours, mended, and a schedule that was searched for freely. */
import { groupedBy } from '@shared/arrays';
import { pinCount } from '@shared/own-schedule/pins';
import type { Plan } from '@shared/plan/plan';
import { lateStops, type Schedule } from '@shared/plan/schedule';
import { valueAt, type Problem } from '@shared/problem/problem';
import { durationIn, SECONDS_IN } from '@shared/values/times';
import { makeSchedule } from './make-schedule';
import { withUsualDrivers } from './usual-drivers';

/** A dispatcher would not throw over tours that the drivers know for less than both of these. */
const LEAST_GAIN = { share: 1 / 20, seconds: 15 * SECONDS_IN.minutes };
/** Sums of doubles that differ by less are the same. */
const ROUNDING = 1e-7;

/**
 * Mends `problem.schedule`. Tours may also be simply poor, so a free search is tried too, and taken if it is worth the
 * change. During the day, a schedule that Soonest made is only mended, as its drivers are on the road with it.
 */
export async function bestBesideCurrent(
  problem: Problem,
  plan: Plan,
  isExported: boolean,
  onShare?: (share: number) => void,
): Promise<Schedule> {
  const { schedule: own } = problem;
  if (!own || (own.now !== undefined && isExported)) return makeSchedule(problem, plan, onShare);
  const mended = await makeSchedule(problem, plan, (share) => onShare?.(share / 2));
  const isBound = own.now !== undefined || pinCount(own.vehicles) > 0;
  const schedule = isBound ? { ...own, isToImprove: true as const } : undefined;
  const free = await makeSchedule({ ...problem, schedule }, plan, (share) => onShare?.((1 + share) / 2));
  if (!isWorthTheChange(problem, mended, free)) return mended;
  return isBound ? free : { ...free, vehicles: withUsualDrivers(problem, own.vehicles, free.vehicles) };
}

/** Whether `other` delivers more or is less late, or else does as well and gains enough on the chosen aim. */
export function isWorthTheChange(problem: Problem, mended: Schedule, other: Schedule): boolean {
  const before = shortcomings(problem, mended);
  const after = shortcomings(problem, other);
  const first = before.findIndex((value, k) => Math.abs(value - after[k]) > ROUNDING * Math.max(1, value));
  if (first >= 0) return after[first] < before[first];
  const { aim, timeFormat } = problem.settings;
  const timeOf = (schedule: Schedule): number =>
    aim === 'driving' ? schedule.totalDriving : (schedule.completionTime ?? 0);
  const leastTime = timeFormat === 'plain' ? 0 : durationIn(LEAST_GAIN.seconds, timeFormat);
  const gain = timeOf(mended) - timeOf(other);
  return gain > 0 && gain + ROUNDING >= Math.max(leastTime, LEAST_GAIN.share * timeOf(mended));
}

/** What each priority in turn goes short of, and then how late each is in all. */
function shortcomings(problem: Problem, schedule: Schedule): number[] {
  const priorityOf = (to: number): number => valueAt(problem, 'priority', to) || Number.MAX_VALUE;
  const priorities = [...new Set(problem.consumers.map((_, to) => priorityOf(to)))].sort((a, b) => a - b);
  const sums = (amounts: readonly (readonly [to: number, amount: number])[]): number[] => {
    const groups = groupedBy(amounts, ([to]) => priorityOf(to));
    return priorities.map((each) => (groups.get(each) ?? []).reduce((sum, [, amount]) => sum + amount, 0));
  };
  // The stops are in order of arrival, so each consumer's last one stays in the map.
  const late = new Map(
    lateStops(schedule).map(({ to, arrival }) => [to, arrival - valueAt(problem, 'due', to) || 0]),
  );
  return [...sums(schedule.unmet.map(({ consumer, quantity }) => [consumer, quantity])), ...sums([...late])];
}
