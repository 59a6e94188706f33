/** Finds the numbers in a problem that are written in its time format. A change of format must cover them all. */
import { denoise } from '../values/exact';
import { durationIn, isDurationFormat, outwardUnit, SECONDS_IN } from '../values/times';
import { clockIn } from './by-clock';
import type { Entry } from './entries';
import { SHIFT_FIELDS, TIME_FIELDS, type TimeField } from './fields';
import type { Problem, TimeFormat } from './problem';
import { typedTime } from './source-edits';

export const DURATION_SETTINGS = ['within', 'loading', 'unloading'] as const;

/** Whether the cell's number was typed or imported, and follows neither from a clock nor from the source of times. */
export const isTypedTime = (problem: Problem, field: TimeField, index: number): boolean =>
  Number.isFinite(field === 'time' ? typedTime(problem, index) : problem.values[field]?.[index]) &&
  !clockIn(problem, { field, index });

const networkDurations = ({ network }: Problem): (Entry | undefined)[] => [
  ...(network?.legs ?? []).map(({ time }) => time),
  ...(network?.hubs ?? []).map(({ handling }) => handling),
];

const shiftDurations = ({ vehicles = [] }: Problem): (Entry | undefined)[] =>
  vehicles.flatMap((vehicle) => SHIFT_FIELDS.map((field) => vehicle[field]));

/**
 * Whether any typed number would change its meaning with the time format, as a bare 20 would become 20 seconds in
 * h:mm. A place's 0 is the same in every format.
 */
export const hasTypedDurations = (problem: Problem, fields: readonly TimeField[] = TIME_FIELDS): boolean =>
  DURATION_SETTINGS.some((name) => (problem.settings[name] ?? 0) > 0) ||
  (fields.includes('time') && problem.chart?.time !== undefined) ||
  networkDurations(problem).some((entry) => entry !== undefined) ||
  shiftDurations(problem).some((entry) => typeof entry === 'number' && entry > 0) ||
  fields.some((field) =>
    problem.values[field]?.some(
      (value, index) => (value > 0 || field === 'time') && isTypedTime(problem, field, index),
    ),
  );

/**
 * Brings a time to another format. From one unit to another the number stays, unless `keepsDurations`. To or from a
 * style such as h:mm the duration stays, and a number with no unit is taken for hours.
 */
export function timeConverter(
  from: TimeFormat,
  to: TimeFormat,
  { keepsDurations = false } = {},
): (time: number) => number {
  const changesStyle = isDurationFormat(from) !== isDurationFormat(to);
  const changesUnit =
    keepsDurations && from !== 'plain' && to !== 'plain' && outwardUnit(from) !== outwardUnit(to);
  if (!changesStyle && !changesUnit) return (time) => time;
  const seconds = isDurationFormat(from) ? 1 : SECONDS_IN[outwardUnit(from) ?? 'hours'];
  return isDurationFormat(to)
    ? (time) => Math.round(denoise(time * seconds))
    : (time) => durationIn(time * seconds, outwardUnit(to) ?? 'hours');
}
