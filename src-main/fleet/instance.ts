/** The problem as the fleet's algorithms take it: scaled quantities of each product, and whole ticks of time. */
import { Refusal } from '@shared/errors';
import { cargoOf, greatestDivisor, type CargoProduct } from '@shared/fleet/cargo';
import { depotFleets } from '@shared/fleet/fleet';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import { priorityOf } from '@shared/plan/priorities';
import { cellsOf, isInUse } from '@shared/problem/cells';
import { numberOf } from '@shared/problem/entries';
import type { ProductField } from '@shared/problem/fields';
import { emptyValues, valueAt, type Problem } from '@shared/problem/problem';
import { denoise } from '@shared/values/exact';

export interface FleetProduct extends CargoProduct {
  /** Each supplier's stock, or 0 where its trucks cannot move the product. */
  readonly supply: readonly number[];
  readonly demand: readonly number[];
  /** For each priority group: the quantity that it must get, and whether that is less than its demand. */
  readonly totals: readonly number[];
  readonly isShort: readonly boolean[];
  /** The max of the route in a cell. Infinity where the route has no max. */
  readonly maxAt: (cell: number) => number;
  readonly mins: ReadonlyMap<number, number>;
  /** What one scaled unit of the product adds to the score when it is late. A whole number. */
  readonly lateWorth: number;
}

export interface FleetInstance {
  readonly rows: number;
  readonly columns: number;
  readonly products: readonly FleetProduct[];
  /** Each consumer's priority group. Consumers of equal priority share a group. */
  readonly group: readonly number[];
  /** The travel-time matrix, with a row for each supplier. NaN where there is no route. */
  readonly time: Float64Array;
  readonly ready: readonly number[];
  /** In the next three lists Infinity means no limit: no due time, any number of trucks, or a truck of any size. */
  readonly due: readonly number[];
  readonly trucks: readonly number[];
  readonly capacity: readonly number[];
  readonly loading: number;
  readonly unloading: number;
  readonly hasDues: boolean;
  /** The least by which two finishing times can differ: 1, or 0 if the times have no common tick. */
  readonly step: number;
  readonly timeAt: (ticks: number) => number;
  readonly ticksIn: (time: number) => number;
}

/** A trip's cycle: the time from the start of loading until the truck is back. */
export const cycleOf = ({ loading, unloading }: FleetInstance, time: number): number =>
  loading + 2 * time + unloading;
/** A trip's tail: the time from its arrival until the truck is back. A schedule ends before the last trips' tails. */
export const tailOf = ({ unloading }: FleetInstance, time: number): number => unloading + time;
export const firstArrival = (instance: FleetInstance, from: number, to: number): number =>
  instance.ready[from] + instance.loading + instance.time[from * instance.columns + to];

/** Multipliers that may make all times whole: for decimals, and for the minutes and seconds of hours or days. */
const SCALES = [1, 10, 60, 100, 1000, 1440, 3600, 1e4, 86_400, 1e5, 1e6];
const NOISE = 1e-6;

/** Finds the longest tick that divides all the times, and converts between times and ticks. */
function clockFor(lists: readonly ArrayLike<number>[]): Pick<FleetInstance, 'step' | 'timeAt' | 'ticksIn'> {
  const each = (test: (time: number) => boolean): boolean =>
    lists.every((list) => Array.prototype.every.call(list, (time: number) => !(time > 0) || test(time)));
  const scale = SCALES.find((tried) =>
    each((time) => time * tried < 2 ** 36 && Math.abs(time * tried - Math.round(time * tried)) < NOISE),
  );
  if (scale === undefined) return { step: 0, timeAt: denoise, ticksIn: (time) => time };
  let tick = 0;
  each((time) => {
    tick = greatestDivisor(Math.round(time * scale), tick);
    return tick !== 1;
  });
  tick ||= 1;
  return {
    step: 1,
    timeAt: (ticks) => denoise((ticks * tick) / scale),
    ticksIn: (time) => Math.floor((time * scale + NOISE) / tick),
  };
}

/** Builds the instance. The plan says how much must be delivered. */
export function fleetInstanceOf(problem: Problem, plan: Plan): FleetInstance {
  const { suppliers, consumers, values, settings } = problem;
  const { loading = 0, unloading = 0 } = settings;
  const times = values.time ?? emptyValues(suppliers.length * consumers.length);
  const clock = clockFor([[loading, unloading], values.ready ?? [], times]);
  const { products, capacity } = cargoOf(problem);
  const trucks = depotFleets(problem).map(({ count }) => count);
  const priorities = new Map<number, number>();
  const group = consumers.map((_, to) => {
    const priority = priorityOf(problem, to);
    const number = priorities.get(priority) ?? priorities.size;
    priorities.set(priority, number);
    return number;
  });
  const finest = Math.max(...products.map(({ scale }) => scale));

  const fleetProducts = products.map((own): FleetProduct => {
    const { index, scale, weight } = own;
    const { shipments = [], shares } = plan.products[index] ?? {};
    const scaledOf = (field: ProductField): ((at: number) => number) => {
      const { dense, listed } = cellsOf(problem, field, index);
      return (at) => Math.round((dense ? dense[at] : numberOf(listed?.get(at))) * scale);
    };
    const supplyAt = scaledOf('supply');
    const demandAt = scaledOf('demand');
    const minAt = scaledOf('min');
    const maxAt = scaledOf('max');
    const totals = new Array<number>(priorities.size).fill(0);
    const needs = new Array<number>(priorities.size).fill(0);
    for (const { to, quantity } of shipments) totals[group[to]] += Math.round(quantity * scale);
    // Where the plan shares a shortage out, each consumer's share is its demand.
    const demand = consumers.map(({ off }, to) => {
      if (off || totals[group[to]] === 0) return 0;
      return shares ? Math.round(shares[to] * scale) : demandAt(to) || 0;
    });
    demand.forEach((wanted, to) => (needs[group[to]] += wanted));
    if (needs.reduce((a, b) => a + b) * weight > Number.MAX_SAFE_INTEGER)
      throw new Refusal(say('fleet.tooFine'));
    const committed = shipments
      .map(({ from, to }) => from * consumers.length + to)
      .filter((cell) => minAt(cell) > 0);
    return {
      ...own,
      supply: suppliers.map(({ off }, from) =>
        off || trucks[from] === 0 || capacity[from] < weight ? 0 : supplyAt(from) || 0,
      ),
      demand,
      totals,
      isShort: totals.map((total, k) => total < needs[k]),
      maxAt: isInUse(problem, 'max') ? (cell) => (maxAt(cell) >= 0 ? maxAt(cell) : Infinity) : () => Infinity,
      mins: new Map(committed.map((cell) => [cell, minAt(cell)])),
      lateWorth: finest / scale,
    };
  });
  const due = consumers
    .map((_, to) => valueAt(problem, 'due', to))
    .map((time) => (time >= 0 ? clock.ticksIn(time) : Infinity));
  return {
    ...clock,
    rows: suppliers.length,
    columns: consumers.length,
    products: fleetProducts,
    group,
    trucks,
    capacity,
    due,
    time: times.map(clock.ticksIn),
    ready: suppliers.map((_, from) => clock.ticksIn(valueAt(problem, 'ready', from) || 0)),
    loading: clock.ticksIn(loading),
    unloading: clock.ticksIn(unloading),
    hasDues: due.some((time, to) => time < Infinity && fleetProducts.some(({ demand }) => demand[to] > 0)),
  };
}
