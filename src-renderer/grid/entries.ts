/** Reading what is typed for a leg, a hub or a distance. */
import type { Entry } from '@shared/problem/entries';
import type { TimeFormat } from '@shared/problem/problem';
import { readText, entryIn, type ParsedCell } from '@shared/values/cell-values';
import { kmOf } from '@shared/values/distances';
import { formatNumber, type DecimalMark } from '@shared/values/numbers';
import { badValue } from '@shared/values/reasons';
import { formatTime } from '@shared/values/times';

/** The km, or a bad value if the unit is unknown. */
export function inKm({ value, unit = 'km' }: Extract<ParsedCell, { kind: 'number' }>, text: string): Entry {
  const km = kmOf(value, unit);
  return km >= 0 ? km : badValue(text, { code: 'unknownDistanceUnit' });
}

/** Reads typed text as an entry. Returns undefined for an empty cell. */
export function readEntry(
  text: string,
  field: 'time' | 'distance' | 'cost',
  format: TimeFormat,
  mark: DecimalMark,
): Entry | undefined {
  const reading = readText(text, field, mark);
  const entry =
    field === 'distance' && reading.kind === 'number'
      ? inKm(reading, text)
      : entryIn(format, reading, field, text);
  return Number.isNaN(entry) ? undefined : entry;
}

/** An entry's text, as the editor shows it. Only a time has a `format`. */
export function entryText(
  entry: Entry | string | undefined,
  format?: TimeFormat,
  mark?: DecimalMark,
): string {
  if (typeof entry !== 'number') return typeof entry === 'object' ? entry.text : (entry ?? '');
  return format ? formatTime(entry, format, mark) : formatNumber(entry, mark);
}

/** A copy of `whole` with one property set. An undefined property is left out, as in a saved file. */
export function withPart<Whole extends object>(whole: Whole, part: keyof Whole, value: unknown): Whole {
  return Object.fromEntries(
    Object.entries({ ...whole, [part]: value }).filter(([, each]) => each !== undefined),
  ) as Whole;
}
