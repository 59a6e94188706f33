/** From a problem to what the solver takes. The problem's own arrays are lent, not copied. */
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

/** Among several products each limit becomes a whole matrix here, so do not keep the instances of them all. */
export const instanceOf = (problem: Problem, product: number): Instance => ({
  ...sharedInstanceOf(problem),
  product,
  supply: denseNumbers(problem, 'supply', product),
  demand: denseNumbers(problem, 'demand', product),
  max: denseNumbers(problem, 'max', product),
  min: denseNumbers(problem, 'min', product),
  current: problem.settings.revise ? denseNumbers(problem, 'current', product) : undefined,
});
