/** Reads opening hours or a shift that stand in one cell, such as 08:00-12:00. */
import { clockTime, secondsAfter, writeWithHalfOfDay } from './clock-times';
import { readClock } from './read-clock';
import { SECONDS_IN } from './times';
import { words } from './vocabulary';

const LONGEST = 60;
const EARLIEST_PLAIN_HOUR = 6;
const HALF_DAY = SECONDS_IN.days / 2;

const FROM = words(
  'from, between',
  'з, із, від',
  'с, со, от',
  'od',
  'von, ab, zwischen',
  'de, entre',
  'desde',
);
const TO = words('to, till, until, and', 'до, по', 'do', 'bis, und', 'à, et', 'a, hasta, y');
const HOURS = words('h, hs, hrs, uhr', 'год, г', 'ч', 'godz', 'heures', 'horas');

const END = String.raw`(?:las? )?(\d[\d:.,h]*?(?: ?h ?\d\d)?|noon|midnight) ?(?:([ap])\.? ?m\.?|(?:${HOURS.join('|')})\.?)?`;
const WINDOW = new RegExp(
  String.raw`^(?:(?:${FROM.join('|')}) )?${END} ?(?:[-‐‑‒–—−~→…]|--|\.\.\.?|${TO.join('|')}) ?${END}( ?\+1| \(\+1\))?$`,
  'u',
);
const SINCE = words(
  'from, after',
  'з, із, від, після',
  'с, со, от, после',
  'od',
  'ab',
  'dès, à partir de, après',
  'desde, a partir de',
);
const UNTIL = words(
  'until, till, to, before, by',
  'до',
  'do',
  'bis, vor',
  "jusqu'à, jusqu’à, avant",
  'hasta, antes de',
);
const OPEN_WINDOW = new RegExp(`^(?:(${SINCE.join('|')})|${UNTIL.join('|')}) ${END}$`, 'u');
const NAMED: Partial<Record<string, string>> = { noon: '12pm', midnight: '12am' };

/** Seconds after midnight, or NaN for figures that no clock shows. `half` is the a or p of AM or PM. */
function secondsOf(figures: string, half?: string): number {
  const text = NAMED[figures] ?? figures.replaceAll(' ', '') + (half ? `${half}m` : '');
  const clock = readClock(text, true);
  return typeof clock === 'string' ? secondsAfter('00:00', clock) : NaN;
}

/** "9" and "9:30" may be of either half of the day, while "09:30" and "9h30" are by the 24-hour clock. */
const mayBeEitherHalf = (figures: string): boolean => /^(?:[1-9]|1[0-2])(?:[:.]\d\d)?$/.test(figures);

/**
 * The two ends of a window, as texts that `readClock` takes for times of day under any heading. An end before the
 * beginning is on the next day, as in 22:00-06:00, except that 9-5 ends in the afternoon. Null for any other text,
 * and so for two windows in one cell.
 */
export function splitTimeWindow(text: string): [string, string] | null {
  const found = text.length <= LONGEST && WINDOW.exec(text.trim().toLowerCase().replace(/\s+/g, ' '));
  if (!found) return null;
  const [, first, firstHalf, last, lastHalf, nextDay] = found;
  let from = secondsOf(first, firstHalf);
  let to = secondsOf(last, lastHalf);
  // In "1-5pm" both ends are in the afternoon, and in "9-5pm" only the last is.
  if (lastHalf && !firstHalf && mayBeEitherHalf(first)) {
    const inSameHalf = secondsOf(first, lastHalf);
    from = inSameHalf < to ? inSameHalf : (inSameHalf + HALF_DAY) % SECONDS_IN.days;
  }
  if (nextDay) to += SECONDS_IN.days;
  else if (to < from) {
    const endsAfterNoon = !lastHalf && mayBeEitherHalf(last) && from <= HALF_DAY + SECONDS_IN.hours;
    to += endsAfterNoon && to + HALF_DAY > from ? HALF_DAY : SECONDS_IN.days;
  }
  if (!(from < to && from < SECONDS_IN.days)) return null;
  const begins = clockTime(from);
  const ends = clockTime(to);
  return begins && ends ? [writeWithHalfOfDay(begins), writeWithHalfOfDay(ends)] : null;
}

/** The ends of "from 8:00" or "until 12:00", of which one is open. Null for "until 5", which may well mean 17:00. */
export function splitOpenWindow(text: string): (string | undefined)[] | null {
  const found = text.length <= LONGEST && OPEN_WINDOW.exec(text.trim().toLowerCase().replace(/\s+/g, ' '));
  if (!found) return null;
  const [, since, figures, half] = found;
  if (!half && mayBeEitherHalf(figures) && parseInt(figures) < EARLIEST_PLAIN_HOUR) return null;
  const seconds = secondsOf(figures, half);
  // "Until midnight" is the end of the day.
  const clock = clockTime(since || seconds !== 0 ? seconds : SECONDS_IN.days);
  if (!clock) return null;
  return since ? [writeWithHalfOfDay(clock), undefined] : [undefined, writeWithHalfOfDay(clock)];
}

/** Whether the text is two windows or more, as in "08:00-12:00, 14:00-18:00". */
export function holdsSeveralWindows(text: string): boolean {
  if (text.length > 2 * LONGEST) return false;
  const partings = [...text.matchAll(/\s*[,;/&+|]\s*|\s+(?:\p{L}{1,3}\s+)?/gu)];
  return partings.some(({ index, 0: { length } }) => {
    const rest = text.slice(index + length);
    return splitTimeWindow(text.slice(0, index)) && (splitTimeWindow(rest) ?? holdsSeveralWindows(rest));
  });
}
