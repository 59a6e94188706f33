/** Decides whether a ready or due time such as 08:30 is a time of day ("by the clock") or a time after the start. */
import type { Overrides, Remark } from '@shared/import/overrides';
import { quoted, say } from '@shared/messages/say';
import { isClockField, type ClockField, type Field, type ShiftField } from '@shared/problem/fields';
import { clockTime } from '@shared/values/clock-times';
import { readOpeningHours } from '@shared/values/opening-hours';
import { looksLikeTimeOfDay, readClock } from '@shared/values/read-clock';
import type { Reason } from '@shared/values/reasons';
import { splitTimeWindow } from '@shared/values/time-window';
import { SECONDS_IN } from '@shared/values/times';
import type { Heading } from '../layout/headings';
import { textOf, type Cell } from '../sheets/sheet';
import { firstCell, type Patch } from './patches';

/**
 * Returns the cell's time of day, the reason why that time is bad, or NaN for an end that opening hours leave open.
 * Returns null if the cell is not by the clock.
 */
export type ClockReader = (cell: Cell) => string | number | Reason | null;

/** "Ready (min)" heads durations, whatever is said of the file as a whole. */
const statesDurations = (heading: Heading): boolean =>
  !heading.isTimeOfDay && Boolean(heading.minutesAndSeconds || (heading.timeUnit && !heading.pointedClock));

const statesMinutes = (heading: Heading): boolean => statesDurations(heading) && heading.timeUnit !== 'hours';

export const clockReaderFor = ({ field, heading }: Patch, overrides: Overrides): ClockReader | undefined =>
  isClockField(field) ? clockReaderUnder(heading, field, overrides) : undefined;

/** Which end of a window such as 08:00-12:00 a field takes. A ready time takes neither. */
const END_OF_WINDOW: Partial<Record<ClockField | ShiftField, 0 | 1>> = {
  opens: 0,
  due: 1,
  shiftStart: 0,
  shiftEnd: 1,
};

export function clockReaderUnder(
  heading: Heading,
  field: ClockField | ShiftField,
  { timesOfDay }: Overrides,
): ClockReader {
  const isByClock = (timesOfDay ?? heading.isTimeOfDay ?? false) && !statesDurations(heading);
  const end = END_OF_WINDOW[field];
  if (heading.holdsSpans && end !== undefined && !statesMinutes(heading))
    return (cell) => {
      const hours = readOpeningHours(textOf(cell));
      // Both ends are read from the one cell, whose fault is reported once.
      return hours ? (hours.ends[end] ?? NaN) : end === 0 ? NaN : { code: 'noHours' };
    };
  return (cell) => {
    // Under "Due (min)", 10-20 is no window by the clock.
    const window = typeof cell === 'string' && !statesMinutes(heading) ? splitTimeWindow(cell) : null;
    if (window && end !== undefined) return readClock(window[end], true);
    if (typeof cell !== 'object') return readClock(textOf(cell), isByClock);
    if (cell.kind === 'unreadable') return cell.clock ?? null;
    if (cell.kind === 'formatted') return cell.unit ? null : readClock(textOf(cell), isByClock);
    return cell.face === 12 || isByClock ? (clockTime(cell.seconds) ?? { code: 'noTimeOfDay' }) : null;
  };
}

/** A row or column that holds only times of day says nothing of how the file writes its durations. */
export function isAllByClock(patch: Patch, overrides: Overrides): boolean {
  const read = clockReaderFor(patch, overrides);
  if (!read || !firstCell([patch], (cell) => read(cell) !== null)) return false;
  return !firstCell([patch], (cell) => cell !== '' && read(cell) === null);
}

/**
 * Points out the first cell that was read as a time after the start but may be a time of day, unless the user
 * has said which. Even "9:00" is in doubt beside times of day, or in a field that the open problem has by the clock.
 */
export function timeOfDayNotice(
  patches: readonly Patch[],
  overrides: Overrides,
  fieldsByClock: readonly (Field | ShiftField)[] = [],
): Remark[] {
  if (overrides.timesOfDay !== undefined) return [];
  const doubtful = patches.flatMap((patch) => {
    const read = clockReaderFor(patch, overrides);
    if (!read || statesDurations(patch.heading)) return [];
    const isAmongClocks =
      fieldsByClock.includes(patch.field) ||
      Boolean(firstCell([patch], (cell) => typeof read(cell) === 'string'));
    const mayBeTimeOfDay = (cell: Cell): boolean =>
      typeof cell === 'object' && cell.kind === 'duration'
        ? (cell.face === 24 || fieldsByClock.includes(patch.field)) && cell.seconds < SECONDS_IN.days
        : looksLikeTimeOfDay(textOf(cell)) ||
          (isAmongClocks && typeof readClock(textOf(cell), true) === 'string');
    return firstCell([patch], (cell) => read(cell) === null && mayBeTimeOfDay(cell)) ?? [];
  });
  return doubtful.slice(0, 1).map(({ cell, where }) => {
    const guess = /^\d+$/.test(textOf(cell)) ? 'afterStart' : 'hoursAfterStart';
    return {
      message: say(`import.guess.${guess}`, { cell: where, text: quoted(textOf(cell)) }),
      override: 'timesOfDay',
    };
  });
}
