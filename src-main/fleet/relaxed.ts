/**
 * The day as the proofs and the sharing of loads take it: one stop a trip, no waiting, no end to any shift, and all of a depot's vehicles as
 * large and as early as the best of them. Each real schedule is at least as hard, so a bound on this day is true.
 */
import { canServe, type FleetInstance } from './instance';
import type { FleetSolution } from './solution';

export interface RelaxedInstance extends FleetInstance {
  /** By supplier. Infinity means any number of trucks, or a truck of any size. */
  readonly ready: readonly number[];
  readonly trucks: readonly number[];
  readonly capacity: readonly number[];
}

export function relaxed(instance: FleetInstance): RelaxedInstance {
  const bySupplier = (usual: number): number[] => new Array<number>(instance.rows).fill(usual);
  const ready = bySupplier(Infinity);
  const trucks = bySupplier(0);
  const capacity = bySupplier(0);
  for (const fleet of instance.fleets) {
    ready[fleet.depot] = Math.min(ready[fleet.depot], fleet.start);
    trucks[fleet.depot] += fleet.count;
    capacity[fleet.depot] = Math.max(capacity[fleet.depot], fleet.capacity);
  }
  return { ...instance, trucks, capacity, ready: ready.map((time) => (time < Infinity ? time : 0)) };
}

/** The day in which only what the solution delivers must be delivered, of each product and to each priority. */
export function deliveringAs(instance: RelaxedInstance, solution: FleetSolution): RelaxedInstance {
  const stops = solution.flatMap(({ trips }) => trips.flat());
  const products = instance.products.map((product, k) => {
    const totals = product.totals.map(() => 0);
    const needs = [...totals];
    for (const { to, loads } of stops) totals[instance.group[to]] += loads[k];
    product.demand.forEach((quantity, to) => (needs[instance.group[to]] += quantity));
    return { ...product, totals, isShort: totals.map((total, group) => total < needs[group]) };
  });
  return { ...instance, products };
}

/** A trip's tail: the time from its arrival until the truck is back. A schedule ends before the last trips' tails. */
export const tailOf = ({ unloading, back, columns }: FleetInstance, from: number, to: number): number =>
  unloading[to] + back[from * columns + to];

/** A trip's cycle: the time from the start of loading until the truck is back. */
export const cycleOf = (instance: FleetInstance, from: number, to: number): number =>
  instance.loading + instance.time[from * instance.columns + to] + tailOf(instance, from, to);

export const firstArrival = (instance: RelaxedInstance, from: number, to: number): number =>
  instance.ready[from] + instance.loading + instance.time[from * instance.columns + to];

/** When a load could first be at the consumer, by a trip of its own. Infinity if no supplier can serve it. */
export function earliestAt(instance: RelaxedInstance, to: number): number {
  let earliest = Infinity;
  for (let from = 0; from < instance.rows; from++)
    if (canServe(instance, from, to)) earliest = Math.min(earliest, firstArrival(instance, from, to));
  return Math.max(earliest, instance.opens[to]);
}

/** Whether every schedule that delivers as much must make a stop at the consumer. */
export const mustBeServed = ({ products, group }: FleetInstance, to: number): boolean =>
  products.some(({ demand, isShort }) => demand[to] > 0 && !isShort[group[to]]);
