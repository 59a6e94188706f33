/** Ready and due times that are by the clock: the values that follow from the start, and what keeps them from it. */
import { say } from '../messages/say';
import { onNextDay, secondsAfter, showClock } from '../values/clock-times';
import { clockAfter } from '../values/local-time';
import { durationIn, outwardTime, outwardUnit, SECONDS_IN } from '../values/times';
import { takesPart } from './goods';
import {
  SIDES,
  TIME_FIELD,
  type CellRef,
  type Field,
  type Place,
  type Problem,
  type Settings,
  type Side,
} from './problem';
import { cellName, placeName } from './names';

/** The side whose places may have this field by the clock. */
export const clockSideOf = (field: Field | Side): Side | undefined =>
  field === 'ready' ? 'suppliers' : field === 'due' ? 'consumers' : undefined;

export function clockIn(problem: Problem, { field, index }: CellRef): string | undefined {
  const side = clockSideOf(field);
  return side && problem[side].at(index)?.clock;
}

export function withClock(place: Place, clock: string | undefined): Place {
  const { clock: kept, ...rest } = { ...place, clock };
  return kept ? { ...rest, clock: kept } : rest;
}

/** A line is by the clock once any time in it is. */
export function isByClock(problem: Problem, field: Field): boolean {
  const side = clockSideOf(field);
  return side !== undefined && problem[side].some(({ clock }) => clock);
}

export const linesByClock = (problem: Problem): Field[] =>
  Object.values(TIME_FIELD).filter((field) => isByClock(problem, field));

/** NaN while there is a fault. What was ready before the start is ready now. */
export function timeAfterStart({ start, timeFormat, measure }: Settings, side: Side, clock: string): number {
  if (!start || timeFormat === 'plain' || measure !== 'time') return NaN;
  const seconds = secondsAfter(start, clock);
  return seconds < 0 && side === 'consumers' ? NaN : durationIn(Math.max(0, seconds), timeFormat);
}

/** The way back: the last whole minute by the clock that is no later than a time after the start. */
export function clockBy({ start, timeFormat }: Settings, time: number): string | undefined {
  const unit = outwardUnit(timeFormat);
  if (!start || !unit) return undefined;
  const seconds = Math.round(outwardTime(time, timeFormat) * SECONDS_IN[unit]);
  const dated = clockAfter(start, seconds - (seconds % SECONDS_IN.minutes));
  return dated.replace(`${start.slice(0, 10)} `, '').replace(' ', 'T');
}

/** Goods are ready now if they were before the start. So long before it, the night after it may be meant. */
const LIKELY_NEXT_DAY = 16 * SECONDS_IN.hours;

export function clockDoubts(problem: Problem): string[] {
  const { start } = problem.settings;
  return problem.suppliers.flatMap(({ clock }, index) =>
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
  /** What would mend it. Where `nextDay` would, so would another start. */
  readonly remedy: 'measure' | 'unit' | 'start' | 'nextDay';
}

export function clockFaults(problem: Problem): ClockFault[] {
  const { start, timeFormat, measure } = problem.settings;
  const timed = SIDES.flatMap((side) =>
    problem[side].flatMap(({ clock, off }, index) =>
      clock && !off ? [{ side, clock, cell: { field: TIME_FIELD[side], index } }] : [],
    ),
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
  const ofUnit = timeFormat === 'plain' ? [lacking('unit')] : [];
  if (!start) return [lacking('start'), ...ofUnit];
  // Yesterday's due time holds nothing up where there is no order today.
  const past = timed.filter(
    ({ side, clock, cell }) =>
      side === 'consumers' && takesPart(problem, side, cell.index) && secondsAfter(start, clock) < 0,
  );
  return [
    ...ofUnit,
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
