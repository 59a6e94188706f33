/** Lower bounds that need no linear program, and a smaller instance for the program when there are many products. */
import { cycleOf, firstArrival, tailOf, type FleetInstance, type FleetProduct } from '../instance';

/**
 * The later of two bounds: every consumer that must be served is reached, and the trucks make enough trips to carry
 * everything.
 */
export function plainBound(instance: FleetInstance, finish: number): number {
  const nearest = new Array<number>(instance.rows).fill(Infinity);
  let reached = 0;
  for (const { supply, demand, isShort, mins } of instance.products) {
    for (const cell of mins.keys())
      reached = Math.max(
        reached,
        firstArrival(instance, Math.floor(cell / instance.columns), cell % instance.columns),
      );
    for (let to = 0; to < instance.columns; to++) {
      let soonest = Infinity;
      for (let from = 0; from < instance.rows && demand[to] > 0; from++) {
        if (supply[from] === 0 || !(instance.time[from * instance.columns + to] >= 0)) continue;
        soonest = Math.min(soonest, firstArrival(instance, from, to));
        nearest[from] = Math.min(nearest[from], instance.time[from * instance.columns + to]);
      }
      if (demand[to] > 0 && !isShort[instance.group[to]]) reached = Math.max(reached, soonest);
    }
  }
  const [whole] = asOneProduct(instance).products;
  const carriedBy = (end: number): number =>
    nearest.reduce((sum, time, from) => {
      const trips = Math.floor(
        (end - instance.ready[from] + tailOf(instance, time)) / (cycleOf(instance, time) || Number.MIN_VALUE),
      );
      return (
        sum +
        (trips > 0
          ? Math.min(whole.supply[from], trips * instance.trucks[from] * instance.capacity[from]) || 0
          : 0)
      );
    }, 0);
  const needed = whole.totals.reduce((a, b) => a + b);
  // Bisection. Where times have no common tick, a trip that ends exactly at `end` may be lost to rounding.
  let tooSoon = -1;
  let enough = finish;
  while (instance.step > 0 && enough - tooSoon > 1) {
    const middle = Math.floor((tooSoon + enough) / 2);
    if (carriedBy(middle) >= needed || nearest.some((time) => cycleOf(instance, time) === 0)) enough = middle;
    else tooSoon = middle;
  }
  return Math.max(reached, instance.step > 0 ? enough : 0);
}

/**
 * Merges the products, as if equal volumes of them were interchangeable. Every schedule of the instance is also a
 * schedule of the result, so the result's lower bounds hold for the instance.
 */
export function asOneProduct(instance: FleetInstance): FleetInstance {
  const volumes = (listOf: (product: FleetProduct) => readonly number[]): number[] =>
    listOf(instance.products[0]).map((_, at) =>
      instance.products.reduce((sum, product) => sum + listOf(product)[at] * product.weight, 0),
    );
  const whole: FleetProduct = {
    // The stand-in is no product of the problem.
    index: -1,
    scale: 1,
    weight: 1,
    lateWorth: 1,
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
