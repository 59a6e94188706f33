/** Dates and times on the wall clock of the machine's time zone. */

/** A day with no date is worked out on this one, in universal time, where the clocks never change. */
export const ANY_DATE = '1970-01-01';

export const twoDigits = (part: number): string => String(part).padStart(2, '0');

export const localDate = (date: Date): string =>
  `${date.getFullYear()}-${twoDigits(date.getMonth() + 1)}-${twoDigits(date.getDate())}`;

/** Whether the text is a date and time such as 2026-03-29T06:00 that the calendar has. */
export function isLocalTime(text: string): boolean {
  const date = new Date(`${text}Z`);
  return (
    /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) &&
    !Number.isNaN(date.getTime()) &&
    date.toISOString().startsWith(text)
  );
}

/** Whether the text can be a plan's start: a date and time, or a time alone such as 06:00. */
export const isStart = (text: string): boolean => isLocalTime(text) || isLocalTime(`${ANY_DATE}T${text}`);

/** The start's date, unless the start is a time alone. */
export const dateOfStart = (start: string): string | undefined =>
  start.includes('T') ? start.slice(0, 10) : undefined;

export const timeOfStart = (start: string): string => start.slice(-5);

const MINUTE_MS = 60_000;
const DAY_MS = 24 * 60 * MINUTE_MS;

/** What the wall clock shows at a moment, counted as if that were universal time. */
const shownAt = (moment: number): number => moment - new Date(moment).getTimezoneOffset() * MINUTE_MS;

/**
 * The first moment at which the wall clock shows `local` or later. In a repeated hour that is the first pass, and
 * in a skipped hour the moment of the jump.
 */
export function firstMomentAt(local: string): number {
  const wanted = Date.parse(`${local}Z`);
  let moment = new Date(local).getTime();
  while (shownAt(moment - MINUTE_MS) >= wanted) moment -= MINUTE_MS;
  return moment;
}

/**
 * The date and clock time `seconds` after the start, rounded up to the minute and allowing for daylight saving.
 * After a start with no date it is "08:30", or "08:30 +1" on the next day.
 */
export function clockAfter(start: string, seconds: number): string {
  const span = Math.ceil(Math.round(seconds) / 60) * MINUTE_MS;
  if (!dateOfStart(start)) {
    const moment = Date.parse(`${ANY_DATE}T${start}Z`) + span;
    const days = Math.floor(moment / DAY_MS);
    const time = new Date(moment - days * DAY_MS).toISOString().slice(11, 16);
    return days > 0 ? `${time} +${days}` : time;
  }
  const date = new Date(new Date(start).getTime() + span);
  return `${localDate(date)} ${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
}

/** A result of `clockAfter`, without its date if that is the start's own. */
export const withoutStartDate = (start: string, clock: string): string =>
  dateOfStart(start) ? clock.replace(`${dateOfStart(start)} `, '') : clock;
