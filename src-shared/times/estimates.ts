/**
 * Fills the routes that are not typed from the document's source of times. Every edit refreshes the
 * estimates, so the window and the planner's copy always agree, and later steps see one plain table of times.
 */
import type { Side } from '../problem/fields';
import { cellsOfPlace, emptyValues, fieldLength, type PlaceRef, type Problem } from '../problem/problem';
import { sourceOf } from './sources';

/** The value of a typed dash in an edit of times. A dash closes the route whatever the source says. */
export const CLOSED = Infinity;

/** Whether the source decides the cell's time, or that the cell has no time. */
export const isEstimated = ({ typed }: Problem, cell: number): boolean => typed?.[cell] === 0;

export const hasEstimates = (problem: Problem, side: Side, index: number): boolean =>
  // Checking the place's first route is nearly always enough, and is much quicker.
  isEstimated(problem, side === 'suppliers' ? index * problem.consumers.length : index) ||
  cellsOfPlace(problem, side, index).some((cell) => isEstimated(problem, cell));

export const typedCount = ({ typed }: Problem): number =>
  typed?.reduce((count, each) => count + each, 0) ?? 0;

/** Whether the routes' costs are the sums of their legs' costs, and so cannot be typed. */
export const hasCostsByLegs = (problem: Problem): boolean =>
  Boolean(sourceOf(problem)?.usesLegs) &&
  (problem.network?.legs ?? []).some(({ cost }) => cost !== undefined);

/** Refreshes the estimates. `only` names the places whose routes may have changed. */
export function updateEstimates(problem: Problem, only: Partial<Record<Side, readonly number[]>> = {}): void {
  const { settings, values, typed } = problem;
  const source = sourceOf(problem);
  if (!source || !settings.times || !typed) return;
  const { suppliers = [...problem.suppliers.keys()], consumers = [...problem.consumers.keys()] } = only;
  const length = fieldLength(problem, 'time');
  const width = problem.consumers.length;
  const time = values.time ?? emptyValues(length);
  const cost = hasCostsByLegs(problem) ? (values.cost ?? emptyValues(length)) : undefined;
  const waysFrom = source.ways(problem, settings.times);
  const destinations = consumers.map((index): PlaceRef => ({ side: 'consumers', index }));
  for (const from of suppliers) {
    const ways = waysFrom({ side: 'suppliers', index: from });
    for (const to of destinations) {
      const cell = from * width + to.index;
      if (typed[cell] === 0) time[cell] = ways.time(to);
      if (!cost) continue;
      // A typed route that no chain joins keeps the cost that was typed for it.
      const chain = ways.chain?.(to);
      if (chain || typed[cell] === 0) cost[cell] = chain?.cost ?? NaN;
    }
  }
  values.time = time.some((value) => value >= 0) ? time : undefined;
  if (cost) values.cost = cost.some((value) => value >= 0) ? cost : undefined;
}
