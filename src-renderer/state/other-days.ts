/** What the window makes of a schedule before or without the planner, such as one with other days in it. */
import { vehicleKey, type Days } from '@shared/own-schedule/addresses';
import { scheduleFaults } from '@shared/own-schedule/faults';
import { figuresOf } from '@shared/own-schedule/figures';
import type { Answer, Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';

/** Compares plain data, whatever the order of its keys. */
function isSame(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const keys = Object.keys(a);
  return (
    keys.length === Object.keys(b).length &&
    keys.every((key) => isSame(Reflect.get(a, key), Reflect.get(b, key)))
  );
}

export const areSameDays = (a: Days, b: Days): boolean => isSame(a, b);

/** A day that has not changed stays the same object, and so is not drawn again. */
export function withDays(problem: Problem, schedule: Schedule, days: Days): Schedule {
  const drawn = new Map(schedule.vehicles.map((day) => [vehicleKey(day), day]));
  const vehicles = days.map((day) => {
    const before = drawn.get(vehicleKey(day));
    return before && isSame(before, day) ? before : day;
  });
  return { ...schedule, vehicles, completionTime: figuresOf(problem, days).completionTime };
}

export const withFaultsReworded = (problem: Problem, answer: Answer): Answer =>
  answer.kind === 'schedule' && answer.faults.length > 0
    ? { ...answer, faults: scheduleFaults(problem, answer.vehicles, problem.schedule?.now) }
    : answer;
