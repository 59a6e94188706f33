/**
 * Products and trucks in whole numbers, and how a route's products are shared out among trucks.
 *
 * A product is counted in scaled units: the last decimal place of its quantities. A product with no size of its own may
 * also be split as finely as the trucks' sizes are written, so that 15 t fill two trucks of 7.5 t.
 */
import { cellsOf } from '../problem/cells';
import { fieldsWhere } from '../problem/fields';
import type { StopLoad } from '../problem/own-schedule';
import { activeProducts } from '../problem/products';
import type { Problem } from '../problem/problem';
import { mostDecimalPlaces } from '../values/exact';
import { capacityOf, depotFleets } from './fleet';

const QUANTITIES = fieldsWhere({ kind: ['quantity'] });

export interface CargoProduct {
  /** The product's position in the problem. */
  readonly index: number;
  /** The number of scaled units in one of the product's own units. */
  readonly scale: number;
  /** The room that one scaled unit takes. */
  readonly weight: number;
}

export interface Cargo {
  /** The products that are switched on, the heaviest first. */
  readonly products: readonly CargoProduct[];
  /** The room in each supplier's largest truck. Infinity where no size is given. */
  readonly capacity: readonly number[];
  /** The room in a vehicle of the given size. */
  readonly roomIn: (size: number) => number;
}

export const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

function decimalsOf(problem: Problem, product: number): number {
  const fields = QUANTITIES.filter((field) => field !== 'current' || problem.settings.revise);
  const numbers = (field: (typeof QUANTITIES)[number]): ArrayLike<number> => {
    const { dense, listed } = cellsOf(problem, field, product);
    return dense ?? [...(listed?.values() ?? [])].filter((entry) => typeof entry === 'number');
  };
  return Math.max(...fields.map((field) => mostDecimalPlaces(numbers(field))));
}

/** `loads` are further quantities that must come out whole. */
export function cargoOf(problem: Problem, loads: readonly StopLoad[] = []): Cargo {
  const fleets = depotFleets(problem);
  const ofTrucks = mostDecimalPlaces(
    fleets.flatMap(({ size, listed }, from) => [size, ...listed.map((at) => capacityOf(problem, from, at))]),
  );
  const each = activeProducts(problem).map((index) => {
    const { size } = problem.products[index];
    const decimals = Math.max(
      decimalsOf(problem, index),
      mostDecimalPlaces(loads.flatMap(({ product, quantity }) => (product === index ? [quantity] : []))),
      size === undefined ? ofTrucks : 0,
    );
    return { index, size: size ?? 1, decimals };
  });
  const finest = Math.max(
    ofTrucks,
    ...each.map(({ size, decimals }) => decimals + mostDecimalPlaces([size])),
  );
  const weights = each.map(({ size, decimals }) => Math.round(size * 10 ** (finest - decimals)));
  const common = weights.reduce(greatestDivisor, 0) || 1;
  const roomIn = (size: number): number => Math.floor(Math.round(size * 10 ** finest) / common);
  return {
    products: each
      .map(({ index, decimals }, k) => ({ index, scale: 10 ** decimals, weight: weights[k] / common }))
      .sort((a, b) => b.weight - a.weight),
    capacity: fleets.map(({ size }) => roomIn(size)),
    roomIn,
  };
}

/** A number of trucks that carry the same scaled quantity of each product. */
export interface Batch {
  readonly count: number;
  readonly loads: readonly number[];
}

/**
 * First-fit decreasing: each truck takes as much of the heaviest product as it can, and then of the next. That takes
 * the fewest trucks where all scaled units weigh the same, and nearly the fewest otherwise. Every scaled unit must fit
 * a truck.
 */
export function pack(
  products: readonly CargoProduct[],
  quantities: readonly number[],
  capacity: number,
): Batch[] {
  const left = [...quantities];
  const batches = [] as Batch[];
  for (;;) {
    let room = capacity;
    let count = Infinity;
    const loads = left.map((amount, k) => {
      const taken = Math.min(amount, Math.floor(room / products[k].weight));
      room -= taken * products[k].weight;
      if (taken > 0) count = Math.min(count, Math.floor(amount / taken));
      return taken;
    });
    if (count === Infinity) return batches;
    loads.forEach((taken, k) => (left[k] -= count * taken));
    batches.push({ count, loads });
  }
}

export const trucksIn = (batches: readonly Batch[]): number =>
  batches.reduce((sum, { count }) => sum + count, 0);

export function volumeOf(products: readonly CargoProduct[], quantities: readonly number[]): number {
  let volume = 0;
  for (let k = 0; k < quantities.length; k++) volume += quantities[k] * products[k].weight;
  return volume;
}
