/** The problem as the fleet's algorithms see it: whole grains of each product, and whole ticks of time. */
import { Refusal } from '@shared/errors';
import { cargoOf, greatestDivisor, type CargoProduct } from '@shared/fleet/cargo';
import { trucksAt } from '@shared/fleet/fleet';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import { priorityOf } from '@shared/plan/priorities';
import { cellsOf, isInUse } from '@shared/problem/cells';
import { numberOf } from '@shared/problem/entries';
import type { ProductField } from '@shared/problem/fields';
import { emptyValues, valueAt, type Problem } from '@shared/problem/problem';
import { denoise } from '@shared/values/exact';

export interface JobProduct extends CargoProduct {
  /** None where the supplier cannot move it. */
  readonly supply: readonly number[];
  readonly demand: readonly number[];
  /** What each group must get, and whether that is less than it needs. */
  readonly totals: readonly number[];
  readonly isShort: readonly boolean[];
  /** By cell. Infinity where there is no max. */
  readonly maxAt: (cell: number) => number;
  readonly mins: ReadonlyMap<number, number>;
  /** What a late grain counts for. It is a whole number. */
  readonly lateWorth: number;
}

export interface Job {
  readonly rows: number;
  readonly columns: number;
  readonly products: readonly JobProduct[];
  /** Each consumer's group, which is those of one priority. */
  readonly group: readonly number[];
  /** NaN where there is no route. */
  readonly time: Float64Array;
  readonly ready: readonly number[];
  /** Infinity for no due time, for as many trucks as are needed, and for a truck that takes anything. */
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

/** From the start of loading until the truck is back. */
export const cycleOf = ({ loading, unloading }: Job, time: number): number => loading + 2 * time + unloading;
/** From its arrival until it is back, which a truck's last trip is not waited for. */
export const tailOf = ({ unloading }: Job, time: number): number => unloading + time;
export const firstArrival = (job: Job, from: number, to: number): number =>
  job.ready[from] + job.loading + job.time[from * job.columns + to];

/** Decimals, and the minutes and seconds of times in hours or days. */
const SCALES = [1, 10, 60, 100, 1000, 1440, 3600, 1e4, 86_400, 1e5, 1e6];
const NOISE = 1e-6;

function clockFor(lists: readonly ArrayLike<number>[]): Pick<Job, 'step' | 'timeAt' | 'ticksIn'> {
  const each = (test: (time: number) => boolean): boolean =>
    lists.every((list) => Array.prototype.every.call(list, (time: number) => !(time > 0) || test(time)));
  const scale = SCALES.find((tried) =>
    each((time) => time * tried < 2 ** 36 && Math.abs(time * tried - Math.round(time * tried)) < NOISE),
  );
  if (scale === undefined) return { step: 0, timeAt: denoise, ticksIn: (time) => time };
  let tick = 0;
  each((time) => (tick = greatestDivisor(Math.round(time * scale), tick)) !== 1);
  tick ||= 1;
  return {
    step: 1,
    timeAt: (ticks) => denoise((ticks * tick) / scale),
    ticksIn: (time) => Math.floor((time * scale + NOISE) / tick),
  };
}

/** The plan says how much must be delivered. */
export function jobOf(problem: Problem, plan: Plan): Job {
  const { suppliers, consumers, values, settings } = problem;
  const { loading = 0, unloading = 0 } = settings;
  const times = values.time ?? emptyValues(suppliers.length * consumers.length);
  const clock = clockFor([[loading, unloading], values.ready ?? [], times]);
  const { products, capacity } = cargoOf(problem);
  const trucks = suppliers.map((_, from) => trucksAt(problem, from));
  const priorities = new Map<number, number>();
  const group = consumers
    .map((_, to) => priorityOf(problem, to))
    .map((own) => priorities.get(own) ?? priorities.set(own, priorities.size).size - 1);
  const finest = Math.max(...products.map(({ scale }) => scale));

  const jobProducts = products.map((own): JobProduct => {
    const { index, scale, weight } = own;
    const { shipments = [], shares } = plan.products[index] ?? {};
    const grainsOf = (field: ProductField): ((at: number) => number) => {
      const { dense, listed } = cellsOf(problem, field, index);
      return (at) => Math.round((dense ? dense[at] : numberOf(listed?.get(at))) * scale);
    };
    const supplyAt = grainsOf('supply');
    const demandAt = grainsOf('demand');
    const minAt = grainsOf('min');
    const maxAt = grainsOf('max');
    const totals = new Array<number>(priorities.size).fill(0);
    const needs = new Array<number>(priorities.size).fill(0);
    for (const { to, quantity } of shipments) totals[group[to]] += Math.round(quantity * scale);
    // A shared shortage is shared as the plan shares it.
    const demand = consumers.map(({ off }, to) =>
      off || totals[group[to]] === 0 ? 0 : shares ? Math.round(shares[to] * scale) : demandAt(to) || 0,
    );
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
    products: jobProducts,
    group,
    trucks,
    capacity,
    due,
    time: times.map(clock.ticksIn),
    ready: suppliers.map((_, from) => clock.ticksIn(valueAt(problem, 'ready', from) || 0)),
    loading: clock.ticksIn(loading),
    unloading: clock.ticksIn(unloading),
    hasDues: due.some((time, to) => time < Infinity && jobProducts.some(({ demand }) => demand[to] > 0)),
  };
}
