import { valueAt, type Problem } from '../problem/problem';
import { denoise } from '../values/exact';
import { SECONDS_IN } from '../values/times';

const MILLION = 1e6;

/**
 * Clears a sum of times of its binary noise, so that 20 and 40 minutes in hours make 1, as they do in the search's
 * whole ticks. A time is a decimal, or else a whole number of seconds in days, hours or minutes.
 */
export function exactTime(time: number): number {
  if (Number.isInteger(time)) return time;
  const millionths = Math.round(time * MILLION);
  if (Math.abs(time * MILLION - millionths) < 1e-4) return denoise(millionths / MILLION) + 0;
  const parts = Math.round(time * SECONDS_IN.days);
  return denoise(Math.abs(time * SECONDS_IN.days - parts) < 1e-6 ? parts / SECONDS_IN.days : time);
}

export const isAfterDue = (problem: Problem, to: number, arrival: number): boolean =>
  arrival > exactTime(valueAt(problem, 'due', to));
