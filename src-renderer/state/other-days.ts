/** A schedule with other days in it, for the chart and the map to draw before or without the planner. */
import { vehicleKey, type Days } from '@shared/own-schedule/addresses';
import { figuresOf } from '@shared/own-schedule/figures';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';

/** The fields are listed, because their order differs between a search's days and retimed ones. */
const FIELDS =
  'depot number position trips start departure back stops to arrival leaves wait driving km isLate loads product quantity isPinned'.split(
    ' ',
  );

export const areSameDays = (a: Days, b: Days): boolean =>
  JSON.stringify(a, FIELDS) === JSON.stringify(b, FIELDS);

/** A day that has not changed stays the same object, and so is not drawn again. */
export function withDays(problem: Problem, schedule: Schedule, days: Days): Schedule {
  const drawn = new Map(schedule.vehicles.map((day) => [vehicleKey(day), day]));
  const vehicles = days.map((day) => {
    const before = drawn.get(vehicleKey(day));
    return before && areSameDays([before], [day]) ? before : day;
  });
  return { ...schedule, vehicles, completionTime: figuresOf(problem, days).completionTime };
}
