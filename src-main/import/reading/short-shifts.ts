/** Bare numbers are times after the start, so a shift from 7 to 15 among times in minutes lasts eight minutes. */
import type { TimeFormat } from '@shared/problem/problem';
import type { Vehicle } from '@shared/problem/vehicles';

const HOURS_IN_DAY = 24;

/** Whether the shift is too short for a trip, but would make sense by the clock. `times` are those of the routes. */
export function mayMeanClock(
  { shiftStart: start = 0, shiftEnd: end }: Vehicle,
  timeFormat: TimeFormat,
  times?: Float64Array,
): boolean {
  if (typeof start !== 'number' || typeof end !== 'number' || Math.max(start, end) > HOURS_IN_DAY)
    return false;
  if (timeFormat === 'minutes' || timeFormat === 'seconds') return true;
  return (
    times !== undefined &&
    times.some((time) => time > 0) &&
    !times.some((time) => time > 0 && 2 * time <= end - start)
  );
}
