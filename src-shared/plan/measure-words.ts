/**
 * What the table holds. Distances and costs are planned as if they were times, so the plan makes the longest
 * or the dearest route least, and must not be said to finish or to be fast. Messages select on the measure.
 */
import { say } from '../messages/say';
import type { Layer } from '../problem/fields';
import type { Measure, Problem, TimeUnit } from '../problem/problem';
import { outwardUnit, unstatedUnit } from '../values/times';

export const holdsTimes = ({ settings }: Problem): boolean => settings.measure === 'time';

/** Without ready values, a distance or a cost would only be given twice. */
export const showsArrivals = (problem: Problem): boolean =>
  holdsTimes(problem) || problem.values.ready !== undefined;

/** Said at first sight wherever a plan is shown. Times need no such line. */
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

/** A total is of the layer of costs, or of load × a unit or a measure. */
type TotalKind = 'totalCost' | 'secondCost' | TimeUnit | Measure;

const loadTimeKind = ({ settings }: Problem): TotalKind =>
  outwardUnit(settings.timeFormat) ?? settings.measure;

const costKind = ({ settings }: Problem): TotalKind =>
  settings.measure === 'cost' ? 'secondCost' : 'totalCost';

/** The total that plans are compared by: the cost where there is one. */
export const totalKind = (problem: Problem): TotalKind =>
  problem.values.cost ? costKind(problem) : loadTimeKind(problem);

export const loadTimeLabel = (problem: Problem): string =>
  say('measure.total', { total: loadTimeKind(problem) });

export const totalCostLabel = (problem: Problem): string =>
  say('measure.total', { total: costKind(problem) });

export const totalLabel = (problem: Problem): string => say('measure.total', { total: totalKind(problem) });
