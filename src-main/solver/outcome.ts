/** From whole loads on cells back to shipments, totals, shortages and leftovers. */
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Plan, ShortReason } from '@shared/plan/plan';
import { routeOf, valueAt, type Problem } from '@shared/problem/problem';
import { denoise, exactSumOfProducts } from '@shared/values/exact';
import { isDurationFormat, outwardTime } from '@shared/values/times';
import { indicesWhere, latestArrival, sumOfLoads, wholeQuantities, type Loads, type Model } from './network';

export type Outcome = Omit<Plan, 'proof' | 'ceiling' | 'shares' | 'claims' | 'solveMs'>;

/** Quantity × cost, or quantity × time as the problem holds it. */
export function totalOn(problem: Problem, layer: 'time' | 'cost', loads: Loads, scale: number): number {
  const quantities: number[] = [];
  const weights: number[] = [];
  loads.forEach((load, cell) => {
    quantities.push(load / scale);
    weights.push(valueAt(problem, layer, cell));
  });
  return exactSumOfProducts(quantities, weights);
}

/** A total in its outward unit. That may round it, so totals are added up first. */
export function outwardTotal(problem: Problem, layer: 'time' | 'cost', total: number): number {
  if (total > Number.MAX_SAFE_INTEGER) {
    throw new Refusal(say('solver.totalTooLarge', { layer }));
  }
  const { timeFormat } = problem.settings;
  return layer === 'time' && isDurationFormat(timeFormat) ? denoise(outwardTime(total, timeFormat)) : total;
}

/** `loads` include the committed ones. */
export function describeOutcome(problem: Problem, model: Model, loads: Loads): Outcome {
  const { scale } = model;
  const spare = wholeQuantities(problem, 'suppliers', scale);
  const wanted = wholeQuantities(problem, 'consumers', scale);
  const shipments = Array.from(Int32Array.from(loads.keys()).sort(), (cell) => {
    const { from, to } = routeOf(problem, cell);
    const load = loads.get(cell) ?? 0;
    spare[from] -= load;
    wanted[to] -= load;
    return {
      from,
      to,
      quantity: load / scale,
      time: valueAt(problem, 'time', cell),
      arrival: model.arrival[cell],
    };
  });
  const withStock = indicesWhere(spare.length, (row) => spare[row] > 0);
  const wentHigher = stockWentHigher(model, loads);
  const unmet = indicesWhere(wanted.length, (consumer) => wanted[consumer] > 0).map((consumer) => ({
    consumer,
    quantity: wanted[consumer] / scale,
    reason: wentHigher(consumer) ? 'priority' : shortReason(problem, model, consumer, withStock),
  }));
  const total = (layer: 'time' | 'cost'): number =>
    outwardTotal(problem, layer, totalOn(problem, layer, loads, scale));
  return {
    status: unmet.length > 0 ? 'short' : 'complete',
    completionTime: loads.size > 0 ? latestArrival(model, loads) : null,
    delivered: sumOfLoads(loads) / scale,
    totalLoadTime: total('time'),
    totalCost: problem.values.cost ? total('cost') : null,
    shipments,
    unmet,
    leftover: withStock.map((supplier) => ({ supplier, quantity: spare[supplier] / scale })),
  };
}

/** Tells whether a supplier that could send a column more sends uncommitted stock to a higher priority. */
function stockWentHigher(model: Model, loads: Loads): (column: number) => boolean {
  const { rows, columns, arrival, capacity, committed, priority } = model;
  if (!priority) return () => false;
  const uncommitted = (cell: number): number => (loads.get(cell) ?? 0) - (committed.get(cell) ?? 0);
  const hasRoom = (cell: number): boolean =>
    arrival[cell] >= 0 && (!capacity || uncommitted(cell) < capacity[cell]);
  const highestServed = new Float64Array(rows).fill(Infinity);
  for (const cell of loads.keys()) {
    const row = Math.floor(cell / columns);
    if (uncommitted(cell) > 0) highestServed[row] = Math.min(highestServed[row], priority[cell % columns]);
  }
  return (column) =>
    highestServed.some((served, row) => served < priority[column] && hasRoom(row * columns + column));
}

function shortReason(
  problem: Problem,
  model: Model,
  column: number,
  withStock: readonly number[],
): ShortReason {
  const usable = (row: number): boolean => !Number.isNaN(model.arrival[row * model.columns + column]);
  const exists = (row: number): boolean =>
    !problem.suppliers[row].off && !Number.isNaN(valueAt(problem, 'time', row * model.columns + column));
  if (!problem.suppliers.some((_, row) => usable(row))) {
    return problem.suppliers.some((_, row) => exists(row)) ? 'too-late' : 'no-route';
  }
  if (withStock.length === 0) return 'stock';
  return withStock.some(usable) ? 'route-limits' : 'out-of-reach';
}
