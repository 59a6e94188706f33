/** Turns a problem into the solver's instances, which share the problem's arrays and do not copy them. */
import { denseNumbers } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import type { Instance, SharedInstance } from '../solver';

export function sharedInstanceOf({ suppliers, consumers, values, settings }: Problem): SharedInstance {
  const { time, cost, ready, due, priority } = values;
  const { prefer, shortage, within, revise, timeFormat } = settings;
  return {
    suppliers,
    consumers,
    time,
    cost,
    ready,
    due,
    priority,
    prefer,
    shortage,
    within,
    revise,
    timeFormat,
  };
}

/**
 * Among several products, each max and min becomes a whole matrix here, so do not keep every product's
 * instance at once.
 */
export const instanceOf = (problem: Problem, product: number): Instance => ({
  ...sharedInstanceOf(problem),
  product,
  supply: denseNumbers(problem, 'supply', product),
  demand: denseNumbers(problem, 'demand', product),
  max: denseNumbers(problem, 'max', product),
  min: denseNumbers(problem, 'min', product),
  current: problem.settings.revise ? denseNumbers(problem, 'current', product) : undefined,
});
