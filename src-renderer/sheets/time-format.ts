import { clockIn } from '@shared/problem/by-clock';
import { settingsEdit, type Edit } from '@shared/problem/edits';
import type { Entry } from '@shared/problem/entries';
import type { BadValue, Field, Problem, TimeFormat } from '@shared/problem/problem';
import { isEstimated } from '@shared/times/estimates';
import { markOfTyped } from '@shared/values/arithmetic';
import { readNumber } from '@shared/values/cell-values';
import { denoise } from '@shared/values/exact';
import { formatNumber, type DecimalMark } from '@shared/values/numbers';
import { badValue } from '@shared/values/reasons';
import { durationIn, isDurationFormat, outwardUnit, SECONDS_IN } from '@shared/values/times';
import { readEntry, withPart } from '../grid/entries';
import { Writer } from '../grid/writing';

/**
 * Going from one unit to another says what the numbers mean, and leaves them as they are. Going to or from
 * a style such as h:mm keeps the durations; numbers with no unit are then taken for hours.
 */
export function timeFormatEdits(problem: Problem, timeFormat: TimeFormat, localeMark: DecimalMark): Edit[] {
  const { timeFormat: before, within, loading, unloading } = problem.settings;
  const converts = isDurationFormat(before) !== isDurationFormat(timeFormat);
  const convert = (time: number): number => {
    if (!converts) return time;
    if (isDurationFormat(timeFormat))
      return Math.round(denoise(time * SECONDS_IN[outwardUnit(before) ?? 'hours']));
    return durationIn(time, outwardUnit(timeFormat) ?? 'hours');
  };
  const checked = (time: number, field: Field): number | BadValue => {
    const converted = convert(time);
    const reading = readNumber(converted, field);
    return reading.kind === 'bad' ? badValue(formatNumber(time, '.'), reading.why) : converted;
  };
  const markOf = (text: string): DecimalMark => markOfTyped(text, text.includes(',') ? localeMark : '.');
  const writer = new Writer(problem, timeFormat);
  for (const field of ['time', 'ready', 'due'] as const) {
    if (converts)
      problem.values[field]?.forEach(
        (time, index) =>
          time >= 0 &&
          !(field === 'time' && isEstimated(problem, index)) &&
          !clockIn(problem, { field, index }) &&
          writer.put(field, index, checked(time, field)),
      );
    // What had no meaning before may have one now. It may come from another computer, so its point stays a point.
    for (const [index, { text }] of problem.bad[field] ?? [])
      writer.write({ field, index }, text, markOf(text));
  }
  const follow = (entry?: Entry): Entry | undefined =>
    typeof entry === 'number'
      ? checked(entry, 'time')
      : entry && readEntry(entry.text, 'time', timeFormat, markOf(entry.text));
  const network = problem.network && {
    legs: problem.network.legs.map((leg) => withPart(leg, 'time', follow(leg.time))),
    hubs: problem.network.hubs.map((hub) => withPart(hub, 'handling', follow(hub.handling))),
  };
  const bounded = (time: number): number => Math.min(convert(time), Number.MAX_SAFE_INTEGER);
  return [
    settingsEdit(problem, {
      timeFormat,
      within: within === null ? null : bounded(within),
      ...(loading && { loading: bounded(loading) }),
      ...(unloading && { unloading: bounded(unloading) }),
    }),
    ...(network ? [{ kind: 'network', network } as const] : []),
    ...writer.edits().filter(({ kind }) => kind !== 'settings'),
  ];
}
