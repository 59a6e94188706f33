/** A time before which no schedule with tours can finish. The bound is weak, but takes only one look at each way. */
import { canServe, driveOf, isOrdering } from '../instance';
import { firstArrival, mustBeServed, type RelaxedInstance } from '../relaxed';

/** The later of two bounds: every consumer that must be served is reached, and the vehicles do all the work. */
export function tourBound(instance: RelaxedInstance): number {
  const ordering = [...instance.group.keys()].filter((to) => isOrdering(instance, to));
  const needed = ordering.filter((to) => mustBeServed(instance, to));
  const earliest = earliestArrivals(instance, ordering);
  const reached = needed.reduce((latest, to) => Math.max(latest, earliest[to]), 0);
  const bound = Math.max(reached, workBound(instance, ordering, needed));
  return instance.step > 0 ? Math.ceil(bound - 1e-6) : bound * (1 - 1e-9);
}

/** Dijkstra's search from all depots at once, as the way through another consumer may be the quicker one. */
function earliestArrivals(instance: RelaxedInstance, ordering: readonly number[]): Float64Array {
  const { rows, opens, unloading } = instance;
  const earliest = new Float64Array(instance.columns).fill(Infinity);
  const reach = (to: number, time: number): void => {
    if (time < earliest[to]) earliest[to] = Math.max(time, opens[to]);
  };
  for (const to of ordering)
    for (let from = 0; from < rows; from++)
      if (canServe(instance, from, to)) reach(to, firstArrival(instance, from, to));
  for (const open = [...ordering]; open.length > 0;) {
    const nearest = open.reduce((best, to, k) => (earliest[to] < earliest[open[best]] ? k : best), 0);
    const [from] = open.splice(nearest, 1);
    for (const to of open) reach(to, earliest[from] + unloading[from] + driveOf(instance, 0, from, to));
  }
  return earliest;
}

/**
 * Each needed consumer takes at least its shortest way in and its unloading, and each full load a loading. The
 * vehicles share that work, but for the unloading at each one's last stop.
 */
function workBound(
  instance: RelaxedInstance,
  ordering: readonly number[],
  needed: readonly number[],
): number {
  const { rows, unloading, loading, products, fleets } = instance;
  const count = fleets.reduce((sum, fleet) => sum + fleet.count, 0);
  if (count === Infinity || needed.length === 0) return 0;
  const shortestWayIn = (to: number): number => {
    let shortest = Infinity;
    for (let from = 0; from < rows; from++)
      if (canServe(instance, from, to)) shortest = Math.min(shortest, driveOf(instance, from, null, to));
    for (const from of ordering) {
      const drive = driveOf(instance, 0, from, to);
      if (from !== to && drive < shortest) shortest = drive;
    }
    return shortest;
  };
  const volume = products.reduce(
    (sum, { totals, weight }) => sum + weight * totals.reduce((a, b) => a + b),
    0,
  );
  const trips = Math.ceil(volume / instance.capacity.reduce((a, b) => Math.max(a, b)));
  const longestFirst = needed.map((to) => unloading[to]).sort((a, b) => b - a);
  const work = [...needed.map(shortestWayIn), ...longestFirst.slice(count)].reduce(
    (a, b) => a + b,
    trips * loading,
  );
  return fleets.reduce((first, { start }) => Math.min(first, start), Infinity) + work / count;
}
