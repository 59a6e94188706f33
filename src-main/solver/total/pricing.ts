/**
 * Pricing: finds the few routes of the whole matrix that the simplex should look at next.
 *
 * Notation: each place has a potential, and a column's is also called its worth. A route's reduced cost is
 * weight × scale + its row's potential − its column's worth. An empty route with a negative one may lower
 * the total. When no route outside the simplex has one, the simplex's optimum is that of the whole table.
 *
 * Complexity: one pass over the routes that arrive by the limit, which is O(mn) at most for m rows and n
 * columns. A route that is among the k cheapest of its place so far takes O(k) more.
 */
import type { Network } from '../network';
import type { Objective } from './objective';
import { cutoffForShortList } from '../route-index';

/** What a reduced cost is worked out from, and which routes may be offered. */
export interface PricingState {
  readonly network: Network;
  readonly objective: Objective;
  /** The latest arrival allowed. */
  readonly limit: number;
  /** Routes that are not to be offered: the simplex has them, or they are ruled out. */
  readonly settled: Uint8Array;
  /** Rows first, then columns. */
  readonly potential: Float64Array;
}

/** A whole reduced cost is negative when the unrounded one is below this. */
export const IMPROVING = -0.5;

/** For each of many places, the few cells with the least keys so far. */
class CheapestPerPlace {
  /** What a cell must beat to get in. */
  readonly bar: Float64Array;
  readonly cells: Int32Array;
  private readonly keys: Float64Array;

  constructor(
    places: number,
    private readonly each: number,
  ) {
    this.bar = new Float64Array(places).fill(Infinity);
    this.cells = new Int32Array(places * each).fill(-1);
    this.keys = new Float64Array(places * each).fill(Infinity);
  }

  consider(place: number, key: number, cell: number): void {
    const { keys, cells, each, bar } = this;
    if (!(key < bar[place])) return;
    const first = place * each;
    let at = first + each - 1;
    for (; at > first && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      cells[at] = cells[at - 1];
    }
    keys[at] = key;
    cells[at] = cell;
    bar[place] = keys[first + each - 1];
  }
}

/**
 * The cheapest routes of each row and each column, of those whose reduced cost is under `cutoff`: about
 * `perPlace` for a square table, and more for the places of a side that has fewer. Gaps are -1.
 */
export function cheapestRoutes(pricing: PricingState, perPlace: number, cutoff: number): Int32Array[] {
  const { network, objective, limit, settled, potential } = pricing;
  const { rows, columns, supply, index } = network;
  const byRow = new CheapestPerPlace(rows, rows > 8 * columns ? 1 : perPlace);
  const byColumn = new CheapestPerPlace(columns, columns > 8 * rows ? 1 : perPlace);
  const routes = index.upTo(limit);
  const weights = index.alongside(routes, objective.weight);
  const worth = columnPotentials(pricing);
  const { scale } = objective;
  // Where routes tie, every row would pick the same few columns. A trace of noise in the ranking spreads them.
  const tieBreak = Math.max(1, objective.dearest) * 2 ** -46;
  const passed = new Int32Array(columns);
  for (let row = 0; row < rows; row++) {
    if (supply[row] === 0) continue;
    const list = routes.columns[row];
    const weight = weights[row];
    const count = listUnder(
      passed,
      list,
      weight,
      routes.arrivals[row],
      worth,
      scale,
      cutoff - potential[row],
      limit,
    );
    for (let k = 0; k < count; k++) {
      const column = list[passed[k]];
      const cell = row * columns + column;
      const reduced = weight[passed[k]] * scale + potential[row] - worth[column] + scatter(cell) * tieBreak;
      if (!(reduced < byRow.bar[row] || reduced < byColumn.bar[column]) || settled[cell]) continue;
      byRow.consider(row, reduced, cell);
      byColumn.consider(column, reduced, cell);
    }
  }
  return [byColumn.cells, byRow.cells];
}

/** A fixed, well-mixed number under 2^31 for each cell. */
const scatter = (cell: number): number => Math.imul(cell ^ (cell >>> 11), 0x9e3779b1) >>> 1;

/** The one loop that sees every route. Returns how many positions it has listed. */
function listUnder(
  into: Int32Array,
  columns: Int32Array,
  weight: Float64Array,
  arrival: Float64Array,
  worth: Float64Array,
  scale: number,
  bar: number,
  limit: number,
): number {
  let count = 0;
  for (let k = 0; k < columns.length; k++) {
    if (weight[k] * scale - worth[columns[k]] < bar && arrival[k] <= limit) into[count++] = k;
  }
  return count;
}

/** A reduced cost that few routes are under, though enough for every place to have some. */
export function likelyCutoff({
  network: { rows, columns, arrival },
  objective: { weight, scale },
  limit,
  potential,
}: PricingState): number {
  const reducedCost = (cell: number): number =>
    arrival[cell] <= limit
      ? weight[cell] * scale + potential[Math.floor(cell / columns)] - potential[rows + (cell % columns)]
      : NaN;
  return cutoffForShortList(rows, columns, reducedCost);
}

/** A consumer that needs nothing is worth no route. */
function columnPotentials({ network: { rows, columns, demand }, potential }: PricingState): Float64Array {
  const worth = potential.slice(rows, rows + columns);
  for (let column = demand.indexOf(0); column >= 0; column = demand.indexOf(0, column + 1))
    worth[column] = -Infinity;
  return worth;
}

/** Of the routes that would lower the cost, whatever the limit, the one that arrives first; or -1. */
export function earliestImprovingRoute(pricing: PricingState): number {
  const { network, objective, settled, potential } = pricing;
  const { rows, columns, arrival, supply } = network;
  const { weight, scale } = objective;
  const worth = columnPotentials(pricing);
  let earliest = Infinity;
  let found = -1;
  for (let row = 0; row < rows; row++) {
    if (supply[row] === 0) continue;
    const own = potential[row];
    for (let column = 0, cell = row * columns; column < columns; column++, cell++) {
      if (
        weight[cell] * scale + own - worth[column] < IMPROVING &&
        arrival[cell] < earliest &&
        !settled[cell]
      ) {
        earliest = arrival[cell];
        found = cell;
      }
    }
  }
  return found;
}
