/** What giving a speed or a detour does to a problem, in the window and on the command line alike. */
import { cellsEdit, settingsEdit, type CellsEdit, type Edit } from '../problem/edits';
import { isLocated } from '../problem/entries';
import { isInUse } from '../problem/goods';
import { emptyValues, SIDES, TIME_FIELD, USUAL_DETOUR, valueAt } from '../problem/problem';
import type { Problem, Times, TimeSource } from '../problem/problem';
import { typedTime } from '../problem/source-edits';
import { kmOf } from '../values/distances';
import { CLOSED } from './estimates';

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

/** No edits where there is nothing to apply them to. */
export function withSpeed(problem: Problem, { speed, ...pace }: Pace): Edit[] {
  const source = sourceFor(problem);
  const detour = source === 'line' ? pace.detour : undefined;
  if (!source || source === 'road' || (speed ?? detour) === undefined) return [];
  return withSource(problem, {
    source,
    ...(speed !== undefined && { speed }),
    ...(detour !== undefined && { detour }),
  });
}

/** A table of distances becomes the layer of km. One of costs has no times to fill, and gets no edits. */
export function withSource(problem: Problem, change: Pick<Times, 'source'> & Partial<Times>): Edit[] {
  const { times, measure, timeFormat } = problem.settings;
  if (!times && measure === 'cost') return [];
  const holdsKm = !times && measure === 'distance';
  const hasTyped = hasTimesOfPlaces(problem) || (!holdsKm && hasTypedRoutes(problem));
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

const hasTypedRoutes = (problem: Problem): boolean =>
  problem.values.time?.some((_, cell) => typedTime(problem, cell) < CLOSED) ?? false;

/** These are bare numbers too, which a clock format would take for seconds. */
const hasTimesOfPlaces = (problem: Problem): boolean =>
  problem.settings.within !== null ||
  SIDES.some((side) =>
    problem[side].some(({ clock }, index) => !clock && valueAt(problem, TIME_FIELD[side], index) > 0),
  ) ||
  (problem.network?.legs ?? []).some(({ time }) => time !== undefined) ||
  (problem.network?.hubs ?? []).some(({ handling }) => handling !== undefined);

function tableToKm({ settings, values, bad, suppliers, consumers }: Problem): CellsEdit[] {
  const indices = new Int32Array(suppliers.length * consumers.length).map((_, cell) => cell);
  const empty = emptyValues(indices.length);
  return [
    {
      ...cellsEdit('distance', []),
      indices,
      values: values.time?.map((distance) => kmOf(distance, settings.distanceUnit)) ?? empty,
      bad: [...(bad.time ?? [])],
    },
    { ...cellsEdit('time', []), indices, values: empty },
  ];
}
