/** The time of day as it is typed, and as the computer's clock has it. */
import { quoted, say } from '@shared/messages/say';
import { clockBy } from '@shared/problem/by-clock';
import type { Settings } from '@shared/problem/problem';
import { entryIn, readText } from '@shared/values/cell-values';
import { secondsAfter, showClock, writeClock } from '@shared/values/clock-times';
import { dateOfStart, localDate, twoDigits } from '@shared/values/local-time';
import type { DecimalMark } from '@shared/values/numbers';
import { readClock } from '@shared/values/read-clock';
import { sayBadValue } from '@shared/values/reasons';
import { durationIn, formatTime } from '@shared/values/times';

export const hasClock = ({ start, timeFormat }: Settings): boolean =>
  Boolean(start) && timeFormat !== 'plain';

/** A time after the start, NaN for empty text, or a sentence that says why the text is neither. */
export function typedNow({ start, timeFormat }: Settings, text: string, mark: DecimalMark): number | string {
  const clock = readClock(text.trim(), Boolean(start) && timeFormat !== 'plain');
  if (clock === null) {
    const entry = entryIn(timeFormat, readText(text, 'ready', mark), 'ready', text);
    return typeof entry === 'number' ? entry : sayBadValue(entry);
  }
  if (typeof clock !== 'string') return sayBadValue({ text, reason: clock });
  if (!start || timeFormat === 'plain') return say('day.now.noStart');
  const seconds = secondsAfter(start, clock);
  if (Number.isNaN(seconds)) return say('day.now.noDate');
  return seconds < 0
    ? say('day.now.beforeStart', { time: quoted(text), start: showClock(start) })
    : durationIn(seconds, timeFormat);
}

export function nowText(settings: Settings, now: number | undefined, mark: DecimalMark): string {
  if (now === undefined) return '';
  const clock = clockBy(settings, now);
  return clock
    ? writeClock(clock)
    : (hasClock(settings) ? '+' : '') + formatTime(now, settings.timeFormat, mark);
}

/** The date is given only where it is not the start's, so that a plan for another day does not pass for today's. */
export function clockText({ start }: Settings, date: Date): string {
  const time = `${twoDigits(date.getHours())}:${twoDigits(date.getMinutes())}`;
  return (dateOfStart(start ?? '') ?? localDate(date)) === localDate(date)
    ? time
    : `${localDate(date)} ${time}`;
}
