/** Times that are given by the clock, such as 08:30: their conversion to times after the start, and its faults. */
import { say } from '../messages/say';
import { onNextDay, secondsAfter, showClock } from '../values/clock-times';
import { clockAfter } from '../values/local-time';
import { durationIn, outwardTime, outwardUnit, SECONDS_IN } from '../values/times';
import { takesPart } from './cells';
import { CLOCK_FIELDS, isClockField, sideOf, type ClockField, type Field } from './fields';
import { cellName, placeName } from './names';
import type { CellRef, Place, Problem, Settings } from './problem';

export const clockIn = (problem: Problem, { field, index }: CellRef): string | undefined =>
  isClockField(field) ? problem[sideOf(field)].at(index)?.clocks?.[field] : undefined;

/** Sets or removes one of a place's clock times. A place that is left with none has no `clocks` property. */
export function withClock(place: Place, field: ClockField, clock: string | undefined): Place {
  const { clocks: before, ...rest } = place;
  const clocks = Object.entries({ ...before, [field]: clock }).filter(([, each]) => each);
  return clocks.length > 0 ? { ...rest, clocks: Object.fromEntries(clocks) } : rest;
}

/** Whether any of the field's times is given by the clock. */
export const isByClock = (problem: Problem, field: Field): boolean =>
  isClockField(field) && problem[sideOf(field)].some(({ clocks }) => clocks?.[field]);

export const fieldsByClock = (problem: Problem): ClockField[] =>
  CLOCK_FIELDS.filter((field) => isByClock(problem, field));

/**
 * A clock time as a time after the start, or NaN if it has a fault. An earlier time counts as the start itself,
 * except that an earlier due time is a fault.
 */
export function timeAfterStart(
  { start, timeFormat, measure }: Settings,
  field: ClockField,
  clock: string,
): number {
  if (!start || timeFormat === 'plain' || measure !== 'time') return NaN;
  const seconds = secondsAfter(start, clock);
  return seconds < 0 && field === 'due' ? NaN : durationIn(Math.max(0, seconds), timeFormat);
}

/** The reverse of `timeAfterStart`: the last whole minute by the clock that is no later than a time after the start. */
export function clockBy({ start, timeFormat }: Settings, time: number): string | undefined {
  const unit = outwardUnit(timeFormat);
  if (!start || !unit) return undefined;
  const seconds = Math.round(outwardTime(time, timeFormat) * SECONDS_IN[unit]);
  const dated = clockAfter(start, seconds - (seconds % SECONDS_IN.minutes));
  return dated.replace(`${start.slice(0, 10)} `, '').replace(' ', 'T');
}

/** A ready time this long before the start may mean the night after the start. */
const LIKELY_NEXT_DAY = 16 * SECONDS_IN.hours;

export function clockDoubts(problem: Problem): string[] {
  const { start } = problem.settings;
  return problem.suppliers.flatMap(({ clocks: { ready: clock } = {} }, index) =>
    start &&
    clock &&
    onNextDay(clock) &&
    takesPart(problem, 'suppliers', index) &&
    secondsAfter(start, clock) < -LIKELY_NEXT_DAY
      ? [
          say('clock.readyLongBefore', {
            name: placeName(problem, 'suppliers', index),
            time: showClock(clock),
          }),
        ]
      : [],
  );
}

export interface ClockFault {
  readonly cell: CellRef;
  readonly message: string;
  /** What would mend the fault. Where `nextDay` would help, so would a different start. */
  readonly remedy: 'measure' | 'unit' | 'start' | 'nextDay';
}

export function clockFaults(problem: Problem): ClockFault[] {
  const { start, timeFormat, measure } = problem.settings;
  const timed = CLOCK_FIELDS.flatMap((field) =>
    problem[sideOf(field)].flatMap(({ clocks, off }, index) => {
      const clock = clocks?.[field];
      return clock && !off ? [{ side: sideOf(field), clock, cell: { field, index } }] : [];
    }),
  );
  if (timed.length === 0) return [];
  const [first] = timed;
  const lacking = (remedy: 'measure' | 'unit' | 'start'): ClockFault => ({
    cell: first.cell,
    message: say(`clock.needs.${remedy}`, {
      cell: cellName(problem, first.cell),
      time: showClock(first.clock),
    }),
    remedy,
  });
  if (measure !== 'time') return [lacking('measure')];
  const unitFaults = timeFormat === 'plain' ? [lacking('unit')] : [];
  if (!start) return [lacking('start'), ...unitFaults];
  // A due time in the past is no fault for a consumer that has no order today.
  const past = timed.filter(
    ({ side, clock, cell }) =>
      cell.field === 'due' && takesPart(problem, side, cell.index) && secondsAfter(start, clock) < 0,
  );
  return [
    ...unitFaults,
    ...past.map(({ side, clock, cell }): ClockFault => ({
      cell,
      message: say('clock.dueBeforeStart', {
        name: placeName(problem, side, cell.index),
        time: showClock(clock),
        start: showClock(onNextDay(clock) ? start.split('T')[1] : start),
      }),
      remedy: onNextDay(clock) ? 'nextDay' : 'start',
    })),
  ];
}
