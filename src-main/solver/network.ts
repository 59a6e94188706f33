/**
 * The instance as the algorithms see it: rows are suppliers and columns consumers, quantities are
 * whole numbers, and committed loads are already taken out, so that no route has a lower bound.
 */
import { Refusal } from '@shared/errors';
import { say, type PlainKey } from '@shared/messages/say';
import { QUANTITY_FIELD, type Side } from '@shared/problem/fields';
import { emptyValues, routeAt } from '@shared/problem/problem';
import { addTimes, LARGEST_SCALED, mostDecimalPlaces } from '@shared/values/exact';
import type { Instance, SharedInstance } from './instance';

export interface FlowNetwork {
  readonly rows: number;
  readonly columns: number;
  readonly supply: Float64Array;
  readonly demand: Float64Array;
  /** The arrival time by cell, with NaN where the route is absent, late or switched off. */
  readonly arrival: Float64Array;
  /** The capacity by cell, with Infinity for a route that has no max. The array is null when no route has a max. */
  readonly capacity: Float64Array | null;
  /**
   * By column, 1 for an owed consumer: one that must be served in full, whoever else goes short. The routes
   * and the stock always allow that.
   */
  readonly owed?: Float64Array;
}

/** Scaled quantities by cell. */
export type Loads = Map<number, number>;

/** One product's flow network, with what is needed to turn a flow back into a plan. */
export interface ProductNetwork extends FlowNetwork {
  /** What the instance's quantities were multiplied by. */
  readonly scale: number;
  /** The routes' mins, which have been taken out of the supplies, demands and capacities. */
  readonly committed: Loads;
  /**
   * The priority by column, with Infinity for last. The array is null when all consumers with a demand have
   * the same priority.
   */
  readonly priority: Float64Array | null;
}

/** A callback that is called often during long work. It may throw, which cancels the work. */
export type OnProgress = (stage: PlainKey) => void;

export function sum(values: ArrayLike<number>): number {
  let total = 0;
  for (let k = 0; k < values.length; k++) total += values[k];
  return total;
}

export const sumOfLoads = (loads: Loads): number => sum([...loads.values()]);

/** The part of a network that depends on no quantity, so that several products can share it. */
export type RouteArrivals = Pick<FlowNetwork, 'arrival'>;

export const buildArrivals = (shared: SharedInstance): RouteArrivals => ({ arrival: arrivals(shared) });

export function buildNetwork(
  instance: Instance,
  { arrival }: RouteArrivals = buildArrivals(instance),
): ProductNetwork {
  const { supply, demand, max, min, current } = instance;
  const quantities = [supply, demand, max, min, instance.revise ? current : undefined];
  const scale = 10 ** Math.max(...quantities.map((values) => mostDecimalPlaces(values ?? [])));
  const network: ProductNetwork = {
    rows: instance.suppliers.length,
    columns: instance.consumers.length,
    supply: checkedQuantities(instance, 'suppliers', scale),
    demand: checkedQuantities(instance, 'consumers', scale),
    arrival,
    capacity: max ? capacities(max, scale) : null,
    scale,
    committed: scaledLoads(min, scale),
    priority: priorities(instance),
  };
  for (const [cell, load] of network.committed) {
    const { from, to } = routeAt(cell, network.columns);
    network.supply[from] -= load;
    network.demand[to] -= load;
    if (network.capacity) network.capacity[cell] -= load;
  }
  return network;
}

export function scaledLoads(layer: Float64Array | undefined, scale: number): Loads {
  const loads: Loads = new Map();
  if (!layer) return loads;
  for (let cell = 0; cell < layer.length; cell++) {
    if (layer[cell] > 0) loads.set(cell, Math.round(layer[cell] * scale));
  }
  return loads;
}

/** The scaled supplies or demands. A place that is switched off gets zero. */
export function scaledQuantities(instance: Instance, side: Side, scale: number): Float64Array {
  const places = instance[side];
  const quantities = instance[QUANTITY_FIELD[side]];
  return new Float64Array(places.length).map((_, index) =>
    places[index].off ? 0 : Math.round((quantities?.[index] || 0) * scale),
  );
}

export function indicesWhere(count: number, holds: (index: number) => boolean): number[] {
  const found: number[] = [];
  for (let index = 0; index < count; index++) if (holds(index)) found.push(index);
  return found;
}

function checkedQuantities(instance: Instance, side: Side, scale: number): Float64Array {
  const scaled = scaledQuantities(instance, side, scale);
  if (sum(scaled) > (scale === 1 ? Number.MAX_SAFE_INTEGER : LARGEST_SCALED)) {
    throw new Refusal(say(scale > 1 ? 'solver.decimalSumTooLarge' : 'solver.sumTooLarge', { side }));
  }
  return scaled;
}

function priorities({ consumers, demand, priority: given }: Instance): Float64Array | null {
  if (!given || !demand) return null;
  const priority = given.map((rank) => rank || Infinity);
  const inPlay = new Set(priority.filter((_, column) => !consumers[column].off && demand[column] > 0));
  return inPlay.size > 1 ? priority : null;
}

function capacities(max: Float64Array, scale: number): Float64Array {
  const capacity = new Float64Array(max.length);
  for (let cell = 0; cell < max.length; cell++) {
    capacity[cell] = max[cell] >= 0 ? Math.round(max[cell] * scale) : Infinity;
  }
  return capacity;
}

function arrivals({ suppliers, consumers, time, ready, due, within }: SharedInstance): Float64Array {
  const columns = consumers.length;
  if (!time) return emptyValues(suppliers.length * columns);
  const anyOff = [...suppliers, ...consumers].some((place) => place.off);
  if (!ready && !due && !anyOff && within === null) return time;

  const latest = Float64Array.from(consumers, (place, column) =>
    place.off ? -1 : Math.min(due && due[column] >= 0 ? due[column] : Infinity, within ?? Infinity),
  );
  const arrival = emptyValues(time.length);
  suppliers.forEach((place, row) => {
    if (place.off) return;
    const start = ready?.[row] || 0;
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (Number.isNaN(time[cell])) continue;
      const at = addTimes(start, time[cell]);
      if (at <= latest[column]) arrival[cell] = at;
    }
  });
  return arrival;
}

/** The next smaller double, so that `x <= justBelow(time)` means `x < time`. */
export function justBelow(time: number): number {
  if (time === 0) return -1;
  const bits = new BigInt64Array(Float64Array.of(time).buffer);
  bits[0]--;
  return new Float64Array(bits.buffer)[0];
}

export function latestArrival({ arrival }: FlowNetwork, loads: Loads): number {
  let latest = -Infinity;
  for (const cell of loads.keys()) latest = Math.max(latest, arrival[cell]);
  return latest;
}

export function addLoads(into: Loads, more: Loads): Loads {
  for (const [cell, load] of more) into.set(cell, (into.get(cell) ?? 0) + load);
  return into;
}

function submatrix(matrix: Float64Array, width: number, rows: Int32Array, columns: Int32Array): Float64Array {
  const picked = new Float64Array(rows.length * columns.length);
  rows.forEach((row, r) => {
    for (let c = 0; c < columns.length; c++)
      picked[r * columns.length + c] = matrix[row * width + columns[c]];
  });
  return picked;
}

/** A network of some of the rows and columns, with new supplies and demands. */
export function subnetwork(
  network: FlowNetwork,
  rows: Int32Array,
  columns: Int32Array,
  supply: Float64Array,
  demand: Float64Array,
): FlowNetwork {
  const arrival = submatrix(network.arrival, network.columns, rows, columns);
  return {
    rows: rows.length,
    columns: columns.length,
    supply,
    demand,
    arrival,
    capacity: network.capacity && submatrix(network.capacity, network.columns, rows, columns),
  };
}
