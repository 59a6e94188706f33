import { withChartTimes } from '@shared/problem/chart';
import { DURATION_SETTINGS, isTypedTime, timeConverter } from '@shared/problem/durations';
import { settingsEdit, type Edit } from '@shared/problem/edits';
import type { Entry } from '@shared/problem/entries';
import { SHIFT_FIELDS, TIME_FIELDS } from '@shared/problem/fields';
import type { Problem, TimeFormat } from '@shared/problem/problem';
import { markOfTyped } from '@shared/values/arithmetic';
import { readNumber, type Wanted } from '@shared/values/cell-values';
import { formatNumber, type DecimalMark } from '@shared/values/numbers';
import { badValue } from '@shared/values/reasons';
import { isDurationFormat } from '@shared/values/times';
import { readEntry, withPart } from '../grid/entries';
import { Writer } from '../grid/writing';

/**
 * Going from one unit to another says what the numbers mean, and leaves them as they are. Going to or from
 * a style such as h:mm keeps the durations; numbers with no unit are then taken for hours.
 */
export function timeFormatEdits(problem: Problem, timeFormat: TimeFormat, localeMark: DecimalMark): Edit[] {
  const before = problem.settings.timeFormat;
  const converts = isDurationFormat(before) !== isDurationFormat(timeFormat);
  const convert = timeConverter(before, timeFormat);
  const checked = (time: number, field: Wanted): Entry => {
    const converted = convert(time);
    const reading = readNumber(converted, field);
    return reading.kind === 'bad' ? badValue(formatNumber(time, '.'), reading.why) : converted;
  };
  const markOf = (text: string): DecimalMark => markOfTyped(text, text.includes(',') ? localeMark : '.');
  const writer = new Writer(problem, timeFormat);
  for (const field of TIME_FIELDS) {
    if (converts)
      problem.values[field]?.forEach((time, index) => {
        if (isTypedTime(problem, field, index)) writer.put(field, index, checked(time, field));
      });
    // A bad value may be valid in the new format. Its text may come from another computer, so a point is
    // still read as the decimal mark.
    for (const [index, { text }] of problem.bad[field] ?? [])
      writer.write({ field, index }, text, markOf(text));
  }
  const withConverted = <Whole extends object>(whole: Whole, part: keyof Whole, field: Wanted): Whole => {
    const entry = whole[part] as Entry | undefined;
    const converted =
      typeof entry === 'number'
        ? checked(entry, field)
        : entry && readEntry(problem, entry.text, field, markOf(entry.text), timeFormat);
    return withPart(whole, part, converted);
  };
  const network = problem.network && {
    legs: problem.network.legs.map((leg) => withConverted(leg, 'time', 'time')),
    hubs: problem.network.hubs.map((hub) => withConverted(hub, 'handling', 'time')),
  };
  const vehicles = problem.vehicles?.map((vehicle) =>
    SHIFT_FIELDS.reduce((each, field) => withConverted(each, field, field), vehicle),
  );
  const durations = DURATION_SETTINGS.flatMap((name) => {
    const time = problem.settings[name];
    return time ? [[name, Math.min(convert(time), Number.MAX_SAFE_INTEGER)]] : [];
  });
  return [
    settingsEdit(problem, { timeFormat, ...Object.fromEntries(durations) }),
    ...(network ? [{ kind: 'network', network } as const] : []),
    ...(vehicles ? [{ kind: 'vehicles', vehicles } as const] : []),
    ...(converts ? withChartTimes(problem, convert) : []),
    ...writer.edits().filter(({ kind }) => kind !== 'settings'),
  ];
}
