/**
 * What the table holds. Distances and costs are planned as if they were times, so the plan makes the longest
 * or the dearest route least, and must not be said to finish or to be fast. Messages select on the measure.
 */
import { say } from '../messages/say';
import type { Layer } from '../problem/fields';
import type { Measure, Problem, TimeUnit } from '../problem/problem';
import { outwardUnit, unstatedUnit } from '../values/times';

export const holdsTimes = ({ settings }: Problem): boolean => settings.measure === 'time';

/** Whether arrivals get a column. Without ready values, a distance or a cost would only be shown twice. */
export const showsArrivals = (problem: Problem): boolean =>
  holdsTimes(problem) || problem.values.ready !== undefined;

/** The note, shown with every plan, that the table holds distances or costs. Null for times. */
export function measureNote({ settings: { measure }, values }: Problem): string | null {
  if (measure === 'time') return null;
  const note = say(`measure.note.${measure}`);
  return values.ready ? `${note} ${say('measure.readyIsAdded')}` : note;
}

export const layerLabel = ({ settings: { measure } }: Problem, layer: Layer): string =>
  say('measure.layer', { layer, measure });

/** A heading over times, with their unit where they are bare numbers. */
export function timeHeading({ settings }: Problem, label: string): string {
  const unit = unstatedUnit(settings.timeFormat);
  return unit ? say('measure.inUnit', { label, unit }) : label;
}

/** What a total adds up: the layer of costs, or load × the table's values, named by their unit or their measure. */
type TotalKind = 'totalCost' | 'secondCost' | TimeUnit | Measure;

const loadTimeKind = ({ settings }: Problem): TotalKind =>
  outwardUnit(settings.timeFormat) ?? settings.measure;

const costKind = ({ settings }: Problem): TotalKind =>
  settings.measure === 'cost' ? 'secondCost' : 'totalCost';

/** The total that plans are compared by: the cost if the problem has costs, and otherwise load × time. */
export const totalKind = (problem: Problem): TotalKind =>
  problem.values.cost ? costKind(problem) : loadTimeKind(problem);

export const loadTimeLabel = (problem: Problem): string =>
  say('measure.total', { total: loadTimeKind(problem) });

export const totalCostLabel = (problem: Problem): string =>
  say('measure.total', { total: costKind(problem) });

export const totalLabel = (problem: Problem): string => say('measure.total', { total: totalKind(problem) });
