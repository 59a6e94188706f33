/** What giving a speed or a detour does to a problem, in the window and on the command line alike. */
import { chartEdits } from '../problem/chart';
import { cellsEdit, settingsEdit, type Edit } from '../problem/edits';
import { isLocated } from '../problem/entries';
import { isInUse } from '../problem/cells';
import { hasTypedDurations } from '../problem/durations';
import { SIDES, TIME_FIELDS } from '../problem/fields';
import { emptyValues, USUAL_DETOUR, type Problem, type Times, type TimeSource } from '../problem/problem';
import { kmOf } from '../values/distances';
import { SOURCES } from './sources';

export interface Pace {
  readonly speed?: number;
  readonly detour?: number;
}

/** The source that the problem has, or that a speed would give it. */
function sourceFor(problem: Problem): TimeSource | null {
  const { times, measure } = problem.settings;
  if (times) return times.source;
  if (measure === 'cost') return null;
  if (measure === 'distance' || isInUse(problem, 'distance')) return 'distance';
  return SIDES.every((side) => problem[side].some(isLocated)) ? 'line' : null;
}

/** The edits that set a speed or a detour. There are none if the problem has no source that could use the values. */
export function withSpeed(problem: Problem, { speed, ...pace }: Pace): Edit[] {
  const source = sourceFor(problem);
  if (!source || !SOURCES[source].takesSpeed) return [];
  const detour = SOURCES[source].usesDetour ? pace.detour : undefined;
  if ((speed ?? detour) === undefined) return [];
  return withSource(problem, {
    source,
    ...(speed !== undefined && { speed }),
    ...(detour !== undefined && { detour }),
  });
}

/**
 * The edits that set a source of times. A table of distances becomes the layer of km. A table of costs has no
 * times to fill, and gets no edits.
 */
export function withSource(problem: Problem, change: Pick<Times, 'source'> & Partial<Times>): Edit[] {
  const { times, measure, timeFormat } = problem.settings;
  if (!times && measure === 'cost') return [];
  const holdsKm = !times && measure === 'distance';
  const hasTyped = hasTypedDurations(
    problem,
    TIME_FIELDS.filter((field) => field !== 'time' || !holdsKm),
  );
  return [
    ...(holdsKm ? tableToKm(problem) : []),
    settingsEdit(problem, {
      measure: 'time',
      distanceUnit: undefined,
      timeFormat: timeFormat === 'plain' && !hasTyped ? 'clock' : timeFormat,
      times: { ...(times ?? { source: change.source, speed: null, detour: USUAL_DETOUR }), ...change },
    }),
  ];
}

/** Whether the table holds distances with no stated unit, which a source of times would take for km. */
export const hasDistancesOfUnknownUnit = ({ settings, values }: Problem): boolean =>
  !settings.times && settings.measure === 'distance' && !settings.distanceUnit && values.time !== undefined;

function tableToKm(problem: Problem): Edit[] {
  const { settings, values, bad, suppliers, consumers } = problem;
  const toKm = (distance: number): number =>
    Number.isFinite(distance) ? kmOf(distance, settings.distanceUnit) : distance;
  const indices = new Int32Array(suppliers.length * consumers.length).map((_, cell) => cell);
  const empty = emptyValues(indices.length);
  return [
    {
      ...cellsEdit('distance', []),
      indices,
      values: values.time?.map(toKm) ?? empty,
      bad: [...(bad.time ?? [])],
    },
    { ...cellsEdit('time', []), indices, values: empty },
    ...chartEdits(problem, ({ time }) => ({ time: undefined, distance: time?.map(toKm) })),
  ];
}
