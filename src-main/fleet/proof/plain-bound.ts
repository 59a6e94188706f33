/** Bounds that need no program, and the smaller job that a program is made of when there are many products. */
import { cycleOf, firstArrival, tailOf, type Job, type JobProduct } from '../job';

/** Each consumer that must be served is reached at some time, and the trucks must make enough trips to carry it all. */
export function plainBound(job: Job, finish: number): number {
  const nearest = new Array<number>(job.rows).fill(Infinity);
  let reached = 0;
  for (const { supply, demand, isShort, mins } of job.products) {
    for (const cell of mins.keys())
      reached = Math.max(reached, firstArrival(job, Math.floor(cell / job.columns), cell % job.columns));
    for (let to = 0; to < job.columns; to++) {
      let soonest = Infinity;
      for (let from = 0; from < job.rows && demand[to] > 0; from++) {
        if (supply[from] === 0 || !(job.time[from * job.columns + to] >= 0)) continue;
        soonest = Math.min(soonest, firstArrival(job, from, to));
        nearest[from] = Math.min(nearest[from], job.time[from * job.columns + to]);
      }
      if (demand[to] > 0 && !isShort[job.group[to]]) reached = Math.max(reached, soonest);
    }
  }
  const [whole] = asOneProduct(job).products;
  const carriedBy = (end: number): number =>
    nearest.reduce((sum, time, from) => {
      const trips = Math.floor(
        (end - job.ready[from] + tailOf(job, time)) / (cycleOf(job, time) || Number.MIN_VALUE),
      );
      return (
        sum +
        (trips > 0 ? Math.min(whole.supply[from], trips * job.trucks[from] * job.capacity[from]) || 0 : 0)
      );
    }, 0);
  const needed = whole.totals.reduce((a, b) => a + b);
  // Bisection. Where times have no common tick, a trip that ends exactly at `end` may be lost to rounding.
  let tooSoon = -1;
  let enough = finish;
  while (job.step > 0 && enough - tooSoon > 1) {
    const middle = Math.floor((tooSoon + enough) / 2);
    if (carriedBy(middle) >= needed || nearest.some((time) => cycleOf(job, time) === 0)) enough = middle;
    else tooSoon = middle;
  }
  return Math.max(reached, job.step > 0 ? enough : 0);
}

/** As if any product could stand in for any other of the same volume. Every schedule of the job is one of this too. */
export function asOneProduct(job: Job): Job {
  const volumes = (listOf: (product: JobProduct) => readonly number[]): number[] =>
    listOf(job.products[0]).map((_, at) =>
      job.products.reduce((sum, product) => sum + listOf(product)[at] * product.weight, 0),
    );
  const whole: JobProduct = {
    // The stand-in is no product of the problem.
    index: -1,
    scale: 1,
    weight: 1,
    lateWorth: 1,
    mins: new Map(),
    supply: volumes(({ supply }) => supply),
    demand: volumes(({ demand }) => demand),
    totals: volumes(({ totals }) => totals),
    isShort: job.products[0].isShort.map((_, group) => job.products.some(({ isShort }) => isShort[group])),
    maxAt(cell) {
      const from = Math.floor(cell / job.columns);
      const to = cell % job.columns;
      return job.products.reduce(
        (sum, { supply, demand, maxAt, weight }) =>
          sum + weight * Math.min(supply[from], demand[to], maxAt(cell)),
        0,
      );
    },
  };
  return { ...job, products: [whole] };
}
