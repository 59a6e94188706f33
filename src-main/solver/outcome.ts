/** Turns scaled loads on cells back into shipments, totals, shortages and leftovers. */
import { Refusal } from '@shared/errors';
import { say } from '@shared/messages/say';
import type { Deliveries, ShortReason } from '@shared/plan/plan';
import { routeAt } from '@shared/problem/problem';
import { denoise, exactSumOfProducts } from '@shared/values/exact';
import { isDurationFormat, outwardTime } from '@shared/values/times';
import type { Instance } from './instance';
import {
  indicesWhere,
  latestArrival,
  sumOfLoads,
  scaledQuantities,
  type Loads,
  type ProductNetwork,
} from './network';

/** The total of quantity × cost, or of quantity × time in the instance's own unit of time. */
export function totalOn(instance: Instance, layer: 'time' | 'cost', loads: Loads, scale: number): number {
  const quantities: number[] = [];
  const weights: number[] = [];
  loads.forEach((load, cell) => {
    quantities.push(load / scale);
    weights.push(instance[layer]?.[cell] ?? NaN);
  });
  return exactSumOfProducts(quantities, weights);
}

/** Converts a total to the unit that the user sees. The conversion may round, so add totals up first. */
export function outwardTotal(
  { timeFormat }: Pick<Instance, 'timeFormat'>,
  layer: 'time' | 'cost',
  total: number,
): number {
  if (total > Number.MAX_SAFE_INTEGER) {
    throw new Refusal(say('solver.totalTooLarge', { layer }));
  }
  return layer === 'time' && isDurationFormat(timeFormat) ? denoise(outwardTime(total, timeFormat)) : total;
}

/** `loads` include the committed ones. */
export function describeOutcome(instance: Instance, network: ProductNetwork, loads: Loads): Deliveries {
  const { scale } = network;
  const { product } = instance;
  const spare = scaledQuantities(instance, 'suppliers', scale);
  const wanted = scaledQuantities(instance, 'consumers', scale);
  const shipments = Array.from(Int32Array.from(loads.keys()).sort(), (cell) => {
    const { from, to } = routeAt(cell, network.columns);
    const load = loads.get(cell) ?? 0;
    spare[from] -= load;
    wanted[to] -= load;
    return {
      from,
      to,
      quantity: load / scale,
      time: instance.time?.[cell] ?? NaN,
      arrival: network.arrival[cell],
      product,
    };
  });
  const withStock = indicesWhere(spare.length, (row) => spare[row] > 0);
  const wentHigher = stockWentHigher(network, loads);
  const unmet = indicesWhere(wanted.length, (consumer) => wanted[consumer] > 0).map((consumer) => ({
    consumer,
    quantity: wanted[consumer] / scale,
    reason: wentHigher(consumer) ? 'priority' : shortReason(instance, network, consumer, withStock),
    product,
  }));
  const total = (layer: 'time' | 'cost'): number =>
    outwardTotal(instance, layer, totalOn(instance, layer, loads, scale));
  return {
    status: unmet.length > 0 ? 'short' : 'complete',
    completionTime: loads.size > 0 ? latestArrival(network, loads) : null,
    delivered: sumOfLoads(loads) / scale,
    totalLoadTime: total('time'),
    totalCost: instance.cost ? total('cost') : null,
    shipments,
    unmet,
    leftover: withStock.map((supplier) => ({ supplier, quantity: spare[supplier] / scale, product })),
  };
}

/**
 * Returns a test of a column: does any supplier that could send it more send uncommitted stock to a higher
 * priority?
 */
function stockWentHigher(network: ProductNetwork, loads: Loads): (column: number) => boolean {
  const { rows, columns, arrival, capacity, committed, priority } = network;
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
  instance: Instance,
  network: ProductNetwork,
  column: number,
  withStock: readonly number[],
): ShortReason {
  const usable = (row: number): boolean => !Number.isNaN(network.arrival[row * network.columns + column]);
  const exists = (row: number): boolean =>
    !instance.suppliers[row].off && !Number.isNaN(instance.time?.[row * network.columns + column] ?? NaN);
  if (!instance.suppliers.some((_, row) => usable(row))) {
    return instance.suppliers.some((_, row) => exists(row)) ? 'too-late' : 'no-route';
  }
  if (withStock.length === 0) return 'stock';
  return withStock.some(usable) ? 'route-limits' : 'out-of-reach';
}
