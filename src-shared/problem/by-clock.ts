/** Times that are given by the clock, such as 08:30: their conversion to times after the start, and its faults. */
import { quoted, say } from '../messages/say';
import { hasDate, isClockTime, onNextDay, secondsAfter, showClock } from '../values/clock-times';
import { clockAfter, dateOfStart, timeOfStart, withoutStartDate } from '../values/local-time';
import { durationIn, outwardTime, outwardUnit, SECONDS_IN } from '../values/times';
import { takesPart } from './cells';
import {
  CLOCK_FIELDS,
  FIELD_TABLE,
  isClockField,
  SHIFT_FIELDS,
  sideOf,
  type ClockField,
  type Field,
  type ShiftField,
} from './fields';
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
  field: ClockField | ShiftField,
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
  const clock = withoutStartDate(start, dated).replace(' +', '+').replace(' ', 'T');
  // With no date, a clock time cannot name a day after the next.
  return isClockTime(clock) ? clock : undefined;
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

/** A fault in an opening time or a shift, which holds up only a schedule. */
export type ScheduleClockFault = Omit<ClockFault, 'cell'> & Pick<ClockedTime, 'cell' | 'vehicle'>;

/** A time by the clock, in a place's cell or in a vehicle's shift. */
interface ClockedTime {
  readonly field: ClockField | ShiftField;
  readonly clock: string;
  readonly cell?: CellRef;
  readonly vehicle?: { readonly index: number; readonly column: ShiftField };
}

const clockedCells = (problem: Problem): (ClockedTime & { cell: CellRef })[] =>
  CLOCK_FIELDS.flatMap((field) =>
    problem[sideOf(field)].flatMap(({ clocks, off }, index) => {
      const clock = clocks?.[field];
      return clock && !off ? [{ field, clock, cell: { field, index } }] : [];
    }),
  );

/** Every time by the clock of the places and vehicles that are switched on. */
export const clockedTimes = (problem: Problem): ClockedTime[] => [
  ...clockedCells(problem),
  ...(problem.vehicles ?? []).flatMap(({ clocks, off }, index) =>
    SHIFT_FIELDS.flatMap((field) => {
      const clock = clocks?.[field];
      return clock && !off ? [{ field, clock, vehicle: { index, column: field } }] : [];
    }),
  ),
];

/** What the settings lack for these times to become times after the start. Each lack is said of one time only. */
function lackingSettings<Time extends ClockedTime>(
  problem: Problem,
  times: readonly Time[],
  lackOfStart: 'start' | 'scheduleStart',
): (Pick<Time, 'cell' | 'vehicle'> & Omit<ClockFault, 'cell'>)[] {
  if (times.length === 0) return [];
  const { start, timeFormat, measure } = problem.settings;
  const dated = start && !dateOfStart(start) ? times.find(({ clock }) => hasDate(clock)) : undefined;
  const lacks =
    measure === 'time'
      ? [
          ...(start ? [] : [lackOfStart]),
          ...(dated ? ['date' as const] : []),
          ...(timeFormat === 'plain' ? ['unit' as const] : []),
        ]
      : ['measure' as const];
  return lacks.map((lack) => {
    const { field, clock, cell, vehicle } = (lack === 'date' && dated) || times[0];
    const name = quoted(problem.vehicles?.[vehicle?.index ?? 0]?.name ?? '');
    const subject = cell ? cellName(problem, cell) : say('clock.shiftOf', { field, name });
    return {
      cell,
      ...(vehicle && { vehicle }),
      message: say(`clock.needs.${lack}`, { cell: subject, time: showClock(clock) }),
      remedy: lack === 'measure' || lack === 'unit' ? lack : 'start',
    };
  });
}

/** The faults that hold up a plan, which are those of ready and due times. */
export function clockFaults(problem: Problem): ClockFault[] {
  const { start, measure } = problem.settings;
  const timed = clockedCells(problem).filter(({ field }) => !FIELD_TABLE[field].scheduleOnly);
  const lacking = lackingSettings(problem, timed, 'start');
  if (!start || measure !== 'time') return lacking;
  // A due time in the past is no fault for a consumer that has no order today.
  const past = timed.filter(
    ({ field, clock, cell }) =>
      field === 'due' && takesPart(problem, 'consumers', cell.index) && secondsAfter(start, clock) < 0,
  );
  return [
    ...lacking,
    ...past.map(({ clock, cell }): ClockFault => ({
      cell,
      message: say('clock.dueBeforeStart', {
        name: placeName(problem, 'consumers', cell.index),
        time: showClock(clock),
        start: showClock(onNextDay(clock) ? timeOfStart(start) : start),
      }),
      remedy: onNextDay(clock) ? 'nextDay' : 'start',
    })),
  ];
}

export function scheduleClockFaults(problem: Problem): ScheduleClockFault[] {
  const times = clockedTimes(problem).filter(
    ({ field, vehicle }) => vehicle ?? FIELD_TABLE[field].scheduleOnly,
  );
  return lackingSettings(problem, times, 'scheduleStart');
}
