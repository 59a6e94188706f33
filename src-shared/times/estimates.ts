/**
 * Fills the routes that are not typed from the document's source of times. Every edit does so by itself, so the
 * window and the planner's copy agree at once, and all that follows sees one plain table of times.
 */
import { TENTHS_IN_MINUTE } from '../problem/roads';
import { lineOf } from '../roads/survey';
import { cellsOfPlace, emptyValues, fieldLength, type Problem, type Side } from '../problem/problem';
import { Chains } from './chains';
import { kmBetween, pointOf } from './great-circle';
import { timeForKm, timeForMinutes } from './speed';

/** In an edit of times: a typed dash, which closes the route whatever the source says. */
export const CLOSED = Infinity;

/** Whether the cell's time, or its lack of one, comes from the source. */
export const isEstimated = ({ typed }: Problem, cell: number): boolean => typed?.[cell] === 0;

export const hasEstimates = (problem: Problem, side: Side, index: number): boolean =>
  // The first route nearly always settles it.
  isEstimated(problem, side === 'suppliers' ? index * problem.consumers.length : index) ||
  cellsOfPlace(problem, side, index).some((cell) => isEstimated(problem, cell));

export const typedCount = ({ typed }: Problem): number =>
  typed?.reduce((count, each) => count + each, 0) ?? 0;

/** Then the routes' costs are the sums of their legs', and cannot be typed. */
export const hasCostsByLegs = ({ settings, network }: Problem): boolean =>
  settings.times?.source === 'legs' && (network?.legs ?? []).some(({ cost }) => cost !== undefined);

/** `only` names the places whose routes may have changed. */
export function followSource(problem: Problem, only: Partial<Record<Side, readonly number[]>> = {}): void {
  const { settings, values, typed } = problem;
  if (!settings.times || !typed) return;
  const { suppliers = [...problem.suppliers.keys()], consumers = [...problem.consumers.keys()] } = only;
  const length = fieldLength(problem, 'time');
  const width = problem.consumers.length;
  const time = values.time ?? emptyValues(length);
  const cost = hasCostsByLegs(problem) ? (values.cost ??= emptyValues(length)) : undefined;
  const estimatesFrom = estimator(problem, cost);
  for (const from of suppliers) {
    const estimateTo = estimatesFrom(from);
    for (const to of consumers) {
      const estimate = estimateTo(to);
      if (typed[from * width + to] === 0) time[from * width + to] = estimate;
    }
  }
  values.time = time.some((value) => value >= 0) ? time : undefined;
  if (cost && !cost.some((value) => value >= 0)) values.cost = undefined;
}

function estimator(problem: Problem, cost?: Float64Array): (from: number) => (to: number) => number {
  const { settings, values, consumers, suppliers, typed } = problem;
  const timeFor = timeForKm(settings);
  const width = consumers.length;
  if (settings.times?.source === 'distance')
    return (from) => (to) => timeFor(values.distance?.[from * width + to] ?? NaN);
  if (settings.times?.source === 'line') {
    const ends = consumers.map(pointOf);
    const { detour } = settings.times;
    return (from) => {
      const start = pointOf(suppliers[from]);
      return (to) => timeFor(kmBetween(start, ends[to]) * detour);
    };
  }
  if (settings.times?.source === 'road') return roadEstimator(problem);
  const chains = new Chains(problem);
  return (from) => {
    const best = chains.from(from);
    return (to) => {
      // A typed route that no chain joins keeps the cost that was typed for it.
      if (cost && (best[to] || !typed?.[from * width + to])) cost[from * width + to] = best[to]?.cost ?? NaN;
      return best[to]?.time ?? NaN;
    };
  };
}

/** An outdated survey is used too, so that the table does not go blank meanwhile. A fault holds the plan back. */
function roadEstimator({
  settings,
  survey,
  suppliers,
  consumers,
}: Problem): (from: number) => (to: number) => number {
  if (!survey) return () => () => NaN;
  const timeFor = timeForMinutes(settings);
  const columns = new Array<number>(consumers.length);
  return (from) => {
    const row = lineOf(survey, 'suppliers', suppliers[from]) * survey.ends.length;
    return (to) => {
      const tenths = survey.tenths[row + (columns[to] ??= lineOf(survey, 'consumers', consumers[to]))];
      return tenths >= 0 ? timeFor(tenths / TENTHS_IN_MINUTE) : NaN;
    };
  };
}
