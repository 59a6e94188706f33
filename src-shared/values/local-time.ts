/** Dates and times on the wall clock of the machine's time zone. */

const two = (part: number): string => String(part).padStart(2, '0');

export const localDate = (date: Date): string =>
  `${date.getFullYear()}-${two(date.getMonth() + 1)}-${two(date.getDate())}`;

/** Whether the text is a date and time such as 2026-03-29T06:00 that the calendar has. */
export function isLocalTime(text: string): boolean {
  const date = new Date(`${text}Z`);
  return (
    /^\d{4}-\d\d-\d\dT\d\d:\d\d$/.test(text) &&
    !Number.isNaN(date.getTime()) &&
    date.toISOString().startsWith(text)
  );
}

/** The clock time so many seconds after the start, up to the minute. Real time passes, so a change of the clocks shows. */
export function clockAfter(start: string, seconds: number): string {
  const date = new Date(new Date(start).getTime() + Math.ceil(Math.round(seconds) / 60) * 60_000);
  return `${localDate(date)} ${two(date.getHours())}:${two(date.getMinutes())}`;
}
