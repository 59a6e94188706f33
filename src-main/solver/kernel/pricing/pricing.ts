/**
 * Pricing: finds the few routes of the whole matrix that the simplex should look at next.
 *
 * Notation: each place has a potential, and a column's is also called its worth. A route's reduced cost is
 * weight × scale + its row's potential − its column's worth. An empty route with a negative reduced cost
 * may lower the total. When there is no such route outside the simplex, its plan is optimal for the whole matrix.
 *
 * Complexity: one pass over the routes that arrive by the limit, which is O(mn) at most for m rows and n
 * columns. A route that is among the k cheapest of its place so far takes O(k) more.
 */
import { addressOf, unfilled } from '../arrays';
import { has, remove, WORD_BITS, wordAt } from '../bits';
import { OVERRUN, valueIn, wordUnder } from '../lanes';
import { KernelNetwork } from '../network';
import { RouteList } from '../route-list';
import { NO_CELL } from '../simplex/arcs';
import { CheapestPerPlace } from './cheapest-per-place';
import { KernelObjective } from './objective';
import { WaitingRoutes } from './waiting-routes';

/** A reduced cost rounds to a negative whole number when it is below this value. */
export const IMPROVING: f64 = -0.5;
/** The most routes that one pass finds for a place. */
export const PER_PLACE = 6;
/**
 * The size of the noise that breaks ties: a share of the highest cost, for each unit of a hash that is under
 * 2^31.
 */
const TIE_BREAK: f64 = 2 ** -46;

export class Pricing {
  /** The potentials of the rows, then of the columns, relative to a root whose potential is 0. */
  readonly potential: StaticArray<f64>;
  readonly byRow: CheapestPerPlace;
  readonly byColumn: CheapestPerPlace;
  private tieBreak: f64 = 0;

  constructor(
    private readonly network: KernelNetwork,
    private readonly routes: WaitingRoutes,
  ) {
    this.potential = new StaticArray<f64>(network.rows + network.columns + OVERRUN);
    this.byRow = new CheapestPerPlace(network.rows, PER_PLACE);
    this.byColumn = new CheapestPerPlace(network.columns, PER_PLACE);
  }

  /** Takes over the simplex's potentials, the last of which is the root's. */
  adopt(potential: StaticArray<i64>): void {
    const root = potential.length - 1;
    for (let node = 0; node < root; node++) this.potential[node] = f64(potential[node] - potential[root]);
  }

  /**
   * Finds the cheapest waiting routes of each row and column, among the routes whose reduced cost is under
   * `cutoff`.
   */
  findCheapest(objective: KernelObjective, perRow: i32, perColumn: i32, cutoff: f64): void {
    this.routes.prepare(objective.weight);
    this.byRow.restart(perRow, cutoff);
    this.byColumn.restart(perColumn, cutoff);
    // Where routes tie, every row would pick the same few columns. A trace of noise in the ranking spreads them.
    this.tieBreak = max(1, objective.maxCost) * TIE_BREAK;
    const listed = this.routes.listed;
    for (let row = 0; row < this.network.rows; row++) {
      if (listed) this.priceListed(row, listed, objective.scale);
      else if (this.network.supply[row] > 0) this.priceRow(row, objective);
    }
  }

  private priceListed(row: i32, listed: RouteList, scale: f64): void {
    const worth = this.worthFrom(0);
    const rowPotential = this.potential[row];
    const rowThreshold = this.byRow.threshold;
    const columnThreshold = this.byColumn.threshold;
    const columns = listed.column;
    const weights = listed.value;
    const waiting = this.routes.waiting.of(row);
    for (let k = listed.start[row], end = listed.start[row + 1]; k < end; k++) {
      const column = i32(columns[k]);
      const reduced = weights[k] * scale - valueIn(worth, column) + rowPotential;
      if ((reduced < rowThreshold[row] || reduced < columnThreshold[column]) && has(waiting, column))
        this.consider(row, column, reduced, weights[k]);
    }
  }

  private priceRow(row: i32, objective: KernelObjective): void {
    const weights = objective.weight.row(row);
    const scale = objective.scale;
    const rowPotential = this.potential[row];
    const waiting = this.routes.waiting.of(row);
    const thresholds = addressOf(this.byColumn.threshold);
    const worth = this.worthFrom(0);
    for (let first = 0, end = this.network.columns; first < end; first += WORD_BITS) {
      let word = wordAt(waiting, first);
      if (word === 0) continue;
      const at = usize(first) << 3;
      word &= wordUnder(
        weights + at,
        worth + at,
        thresholds + at,
        scale,
        rowPotential,
        this.byRow.threshold[row],
      );
      for (; word !== 0; word &= word - 1) {
        const column = first + ctz(word);
        const weight = valueIn(weights, column);
        this.consider(row, column, weight * scale - valueIn(worth, column) + rowPotential, weight);
      }
    }
  }

  private consider(row: i32, column: i32, reduced: f64, weight: f64): void {
    const cell = row * this.network.columns + column;
    const key = reduced + f64((u32(cell ^ (cell >>> 11)) * 0x9e3779b1) >>> 1) * this.tieBreak;
    this.byRow.consider(row, key, cell, weight);
    this.byColumn.consider(column, key, cell, weight);
  }

  /** Estimates from a sample the reduced cost that about `wanted` routes are under. */
  cutoffFor(objective: KernelObjective, wanted: i32): f64 {
    const network = this.network;
    const sample = unfilled<f64>(network.samples);
    for (let k = 0; k < sample.length; k++) {
      const cell = network.sampledCell(k);
      const isUsable = network.arrival.at(cell) <= this.routes.limit;
      const potentials =
        this.potential[cell / network.columns] - valueIn(this.worthFrom(0), cell % network.columns);
      sample[k] = isUsable ? objective.weight.at(cell) * objective.scale + potentials : Infinity;
    }
    const rank = i32(ceil((f64(wanted) * f64(sample.length)) / f64(network.cells)));
    return rank < sample.length ? sample.sort()[rank] : Infinity;
  }

  /** Rules out the waiting routes whose reduced cost is not zero. */
  keepOnlyLevel(objective: KernelObjective): void {
    const network = this.network;
    this.routes.prepare(objective.weight);
    for (let row = 0; row < network.rows; row++) {
      const waiting = this.routes.waiting.of(row);
      const weights = objective.weight.row(row);
      for (let first = 0; first < network.columns; first += WORD_BITS) {
        for (let word = wordAt(waiting, first); word !== 0; word &= word - 1) {
          const column = first + ctz(word);
          const through = f64(objective.costOf(valueIn(weights, column))) + this.potential[row];
          if (through !== this.potential[network.rows + column]) remove(waiting, column);
        }
      }
    }
  }

  /**
   * Finds the route that arrives first among all that would lower the cost, whatever the limit. Returns
   * NO_CELL if there is none.
   */
  earliestImproving(objective: KernelObjective): i32 {
    const network = this.network;
    const thresholds = addressOf(this.byColumn.threshold.fill(IMPROVING));
    let earliest = Infinity;
    let found = NO_CELL;
    for (let row = 0; row < network.rows; row++) {
      if (network.supply[row] === 0) continue;
      const weights = objective.weight.row(row);
      const arrivals = network.arrival.row(row);
      const rowPotential = this.potential[row];
      for (let first = 0; first < network.columns; first += WORD_BITS) {
        const at = usize(first) << 3;
        let word = wordAt(this.routes.wanting, first) & ~wordAt(this.routes.taken.of(row), first);
        word &= wordUnder(
          weights + at,
          this.worthFrom(first),
          thresholds + at,
          objective.scale,
          rowPotential,
          IMPROVING,
        );
        for (; word !== 0; word &= word - 1) {
          const column = first + ctz(word);
          if (!(valueIn(arrivals, column) < earliest)) continue;
          earliest = valueIn(arrivals, column);
          found = row * network.columns + column;
        }
      }
    }
    return found;
  }

  private worthFrom(column: i32): usize {
    return addressOf(this.potential) + (usize(this.network.rows + column) << 3);
  }
}
