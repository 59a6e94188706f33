/** Lower bounds that need no linear program, and a smaller instance for the program when there are many products. */
import { canServe, type FleetProduct } from '../instance';
import { cycleOf, earliestAt, firstArrival, mustBeServed, tailOf, type RelaxedInstance } from '../relaxed';

/**
 * The latest of three bounds: every consumer that must be served is reached, each of them takes a trip, and the trucks
 * make enough trips to carry everything.
 */
export function plainBound(instance: RelaxedInstance): number {
  const { rows, columns } = instance;
  let reached = 0;
  for (const { mins } of instance.products)
    for (const cell of mins.keys())
      reached = Math.max(reached, firstArrival(instance, Math.floor(cell / columns), cell % columns));
  for (let to = 0; to < columns; to++)
    if (mustBeServed(instance, to)) reached = Math.max(reached, earliestAt(instance, to));
  reached = Math.max(reached, tripEachBound(instance));
  // Where times have no common tick, a trip that ends exactly at the bound could be lost to rounding.
  if (instance.step === 0) return reached;
  const quickest = Array.from({ length: rows }, (_, from) => quickestTripsFrom(instance, from));
  const [whole] = asOneProduct(instance).products;
  const carriedBy = (end: number): number =>
    quickest.reduce((sum, { arrival, cycle }, from) => {
      if (end < arrival) return sum;
      const trips = cycle > 0 ? 1 + Math.floor((end - arrival) / cycle) : Infinity;
      return sum + Math.min(whole.supply[from], trips * instance.trucks[from] * instance.capacity[from]);
    }, 0);
  const needed = whole.totals.reduce((a, b) => a + b, 0);
  let tooSoon = -1;
  let enough = 2 ** 50;
  while (enough - tooSoon > 1) {
    const middle = Math.floor((tooSoon + enough) / 2);
    if (carriedBy(middle) >= needed) enough = middle;
    else tooSoon = middle;
  }
  return Math.max(reached, enough);
}

/** The trucks share the quickest trip to each consumer, but for the tail of each truck's last trip. */
function tripEachBound(instance: RelaxedInstance): number {
  const senders = [...instance.trucks.keys()].filter((from) => instance.trucks[from] > 0);
  const trucks = senders.reduce((sum, from) => sum + instance.trucks[from], 0);
  const trips = [...instance.group.keys()]
    .filter((to) => mustBeServed(instance, to))
    .map((to) => {
      const depots = senders.filter((from) => canServe(instance, from, to));
      const least = (time: (from: number) => number): number =>
        depots.reduce((a, from) => Math.min(a, time(from)), Infinity);
      const cycle = least((from) => cycleOf(instance, from, to));
      return {
        cycle,
        saved: cycle - least((from) => cycleOf(instance, from, to) - tailOf(instance, from, to)),
      };
    })
    .sort((a, b) => b.saved - a.saved);
  if (trips.length <= trucks) return 0;
  const work = trips.reduce((sum, { cycle, saved }, k) => sum + cycle - (k < trucks ? saved : 0), 0);
  const bound =
    senders.reduce((first, from) => Math.min(first, instance.ready[from]), Infinity) + work / trucks;
  return instance.step > 0 ? Math.ceil(bound - 1e-6) : bound * (1 - 1e-9);
}

function quickestTripsFrom(instance: RelaxedInstance, from: number): { arrival: number; cycle: number } {
  const least = { arrival: Infinity, cycle: Infinity };
  for (let to = 0; to < instance.columns; to++) {
    if (!canServe(instance, from, to)) continue;
    least.arrival = Math.min(least.arrival, firstArrival(instance, from, to));
    least.cycle = Math.min(least.cycle, cycleOf(instance, from, to));
  }
  return least;
}

/** Each consumer that must be served takes at least one trip there and back, from its nearest depot. */
export function leastDriving(instance: RelaxedInstance): number {
  const { rows, columns, time, back } = instance;
  let sum = 0;
  for (let to = 0; to < columns; to++) {
    let least = Infinity;
    for (let from = 0; from < rows; from++)
      if (canServe(instance, from, to))
        least = Math.min(least, time[from * columns + to] + back[from * columns + to]);
    if (mustBeServed(instance, to)) sum += least;
  }
  return sum;
}

/**
 * Merges the products, as if equal volumes of them were interchangeable. Every schedule of the instance is also a
 * schedule of the result, so the result's lower bounds hold for the instance.
 */
export function asOneProduct(instance: RelaxedInstance): RelaxedInstance {
  const volumes = (listOf: (product: FleetProduct) => readonly number[]): number[] =>
    listOf(instance.products[0]).map((_, at) =>
      instance.products.reduce((sum, product) => sum + listOf(product)[at] * product.weight, 0),
    );
  const whole: FleetProduct = {
    // The stand-in is no product of the problem.
    index: -1,
    scale: 1,
    weight: 1,
    worth: 1,
    limitedCells: [],
    mins: new Map(),
    supply: volumes(({ supply }) => supply),
    demand: volumes(({ demand }) => demand),
    totals: volumes(({ totals }) => totals),
    isShort: instance.products[0].isShort.map((_, group) =>
      instance.products.some(({ isShort }) => isShort[group]),
    ),
    maxAt(cell) {
      const from = Math.floor(cell / instance.columns);
      const to = cell % instance.columns;
      return instance.products.reduce(
        (sum, { supply, demand, maxAt, weight }) =>
          sum + weight * Math.min(supply[from], demand[to], maxAt(cell)),
        0,
      );
    },
  };
  return { ...instance, products: [whole] };
}
