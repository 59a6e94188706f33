/** When a load on a route would arrive, and what keeps the route from carrying it. */
import { showClock } from '../values/clock-times';
import { addTimes } from '../values/exact';
import { showNumber, withThousands } from '../values/shown-numbers';
import { spokenTime } from '../values/times';
import { clockBy } from './by-clock';
import { numberAt } from './cells';
import { placeName } from './names';
import { cellOf, valueAt, type Problem, type Route } from './problem';

/** The values for a sentence on why a route cannot carry a load. Values that the sentence does not need are empty. */
export interface Obstacle {
  readonly obstacle: 'off' | 'noRoute' | 'max' | 'due' | 'within';
  readonly name: string;
  readonly arrival: string;
  readonly limit: string;
}

export function obstacleTo(
  problem: Problem,
  { product, ...route }: Route & { product: number },
  load: number,
): Obstacle | null {
  const cell = cellOf(problem, route);
  const { timeFormat, within } = problem.settings;
  const spoken = (time: number): string => withThousands(spokenTime(time, timeFormat));
  const found = (obstacle: Obstacle['obstacle'], values: Partial<Obstacle> = {}): Obstacle => ({
    obstacle,
    name: '',
    arrival: '',
    limit: '',
    ...values,
  });
  if (problem.suppliers[route.from].off)
    return found('off', { name: placeName(problem, 'suppliers', route.from) });
  if (problem.consumers[route.to].off)
    return found('off', { name: placeName(problem, 'consumers', route.to) });
  if (Number.isNaN(valueAt(problem, 'time', cell))) return found('noRoute');
  const max = numberAt(problem, 'max', cell, product);
  if (load > max) return found('max', { limit: showNumber(max) });
  const arrival = arrivalOf(problem, route);
  const due = valueAt(problem, 'due', route.to);
  if (arrival > due) {
    const clock = problem.consumers[route.to].clocks?.due;
    const arrivesAt = clock && clockBy(problem.settings, arrival);
    if (arrivesAt) return found('due', { arrival: showClock(arrivesAt), limit: showClock(clock) });
    return found('due', { arrival: spoken(arrival), limit: spoken(due) });
  }
  return within !== null && arrival > within
    ? found('within', { arrival: spoken(arrival), limit: spoken(within) })
    : null;
}

export const arrivalOf = (problem: Problem, route: Route): number =>
  addTimes(valueAt(problem, 'ready', route.from) || 0, valueAt(problem, 'time', cellOf(problem, route)));
