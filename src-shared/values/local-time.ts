/** Dates and times on the wall clock of the machine's time zone. */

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

const MINUTE_MS = 60_000;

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

/** The date and clock time `seconds` after the start, rounded up to the minute and allowing for daylight saving. */
export function clockAfter(start: string, seconds: number): string {
  const date = new Date(new Date(start).getTime() + Math.ceil(Math.round(seconds) / 60) * MINUTE_MS);
  return `${localDate(date)} ${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
}
