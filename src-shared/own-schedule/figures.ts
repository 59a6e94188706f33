/** The figures by which two schedules of one day are compared. */
import { groupedBy } from '../arrays';
import type { Driven, Stop, Trip } from '../problem/own-schedule';
import { valueAt, type Problem } from '../problem/problem';
import { denoise } from '../values/exact';
import { vehicleKey, type Days } from './addresses';
import { exactTime } from './exact-time';

export interface ScheduleFigures extends Driven {
  /** The last arrival. Null if there is no stop. */
  readonly completionTime: number | null;
  /** The sum over consumers of how late their last load is, and the number of those consumers. */
  readonly lateness: number;
  readonly lateCount: number;
}

/** Null if any distance is unknown. */
export const sumOfKm = (parts: readonly Pick<Driven, 'km'>[]): number | null =>
  parts.every(({ km }) => km !== null) ? denoise(parts.reduce((sum, { km }) => sum + (km ?? 0), 0)) : null;

export const stopsIn = (trips: readonly Trip[]): Stop[] => trips.flatMap(({ stops }) => stops);

export const lastArrival = (stops: readonly Pick<Stop, 'arrival'>[]): number =>
  stops.reduce((last, { arrival }) => Math.max(last, arrival), 0);

export function figuresOf(problem: Problem, days: Days): ScheduleFigures {
  const trips = days.flatMap((day) => day.trips);
  const stops = stopsIn(trips);
  const late = groupedBy(
    stops.filter(({ isLate }) => isLate),
    ({ to }) => to,
  );
  // A trip that has left keeps its times, even if the due time has since been moved or cleared.
  const delays = [...late].map(
    ([to, own]) => Math.max(0, lastArrival(own) - valueAt(problem, 'due', to)) || 0,
  );
  return {
    completionTime: stops.length > 0 ? lastArrival(stops) : null,
    driving: exactTime(trips.reduce((sum, { driving }) => sum + driving, 0)),
    km: trips.length > 0 ? sumOfKm(trips) : null,
    lateness: exactTime(delays.reduce((sum, delay) => sum + delay, 0)),
    lateCount: late.size,
  };
}

/** Each consumer's stops, as the keys of the vehicles that make them. */
function callers(days: Days): Map<number, { key: string }[]> {
  const calls = days.flatMap((day) => stopsIn(day.trips).map(({ to }) => ({ to, key: vehicleKey(day) })));
  return groupedBy(calls, ({ to }) => to);
}

/**
 * The number of stops that are now on another vehicle: their own vehicle no longer calls at the consumer, and another
 * does. A new order, a further load and a cancelled order are no move.
 */
export function movedStops(before: Days, after: Days): number {
  const callersAfter = callers(after);
  let moved = 0;
  for (const [to, were] of callers(before)) {
    const are = callersAfter.get(to) ?? [];
    const lost = were.filter(({ key }) => !are.some((call) => call.key === key));
    if (are.length > 0) moved += lost.length;
  }
  return moved;
}
