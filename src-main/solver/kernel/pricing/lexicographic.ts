/**
 * Makes the quantity that arrives at each time before the limit least, from the latest down.
 *
 * A stage costs 1 on the routes that arrive at its time, and keeps only the plans that are best by that.
 * Potentials are then a few small whole numbers, so the waiting routes are priced and ruled out as sets of
 * columns, without reading the matrix. A waiting route that arrives too late is ruled out when it is met.
 *
 * Complexity: there are a few stages for each place. With m rows and n columns, each takes O(mn / 128) and a
 * few passes over the simplex's arcs, besides its pivots.
 */
import { doubled, unfilled } from '../arrays';
import {
  Bits,
  emptySet,
  firstInBoth,
  keepOnly,
  NO_COLUMN,
  remove,
  setWord,
  WORD_BITS,
  wordAt,
} from '../bits';
import { progress } from '../host';
import { valueIn } from '../lanes';
import { NO_CELL } from '../simplex/arcs';
import { NO_NODE } from '../simplex/spanning-tree';
import { KernelLeastTotal } from './least-total';

/** How many routes a stage offers in its first round. Each further round may offer twice as many. */
const FIRST_OFFERS = 16;

export class Lexicographic {
  /** The arrival time of each arc, with NaN for a slack arc. */
  private arrival: StaticArray<f64>;
  private time: f64;
  private readonly columns: Bits;
  private nextRow: i32 = 0;

  /** The solver must already have kept only the plans in which the least quantity arrives at the limit. */
  constructor(private readonly solver: KernelLeastTotal) {
    const arcs = solver.simplex.arcs;
    const arrival = unfilled<f64>(2 * arcs.count);
    for (let arc = 0; arc < arcs.count; arc++)
      arrival[arc] = arcs.cell[arc] === NO_CELL ? NaN : solver.network.arrival.at(arcs.cell[arc]);
    this.arrival = arrival;
    this.time = solver.routes.limit;
    this.columns = emptySet(solver.network.columns);
  }

  run(): void {
    const simplex = this.solver.simplex;
    const waiting = this.solver.routes.waiting;
    this.offerRoutesAtLimit();
    while (this.startStage()) {
      progress();
      simplex.optimise();
      for (let most = FIRST_OFFERS; this.offerImproving(most); most *= 2) simplex.optimise();
      this.keepOnlyBest();
    }
    memory.fill(waiting.of(0), 0, usize(this.solver.network.rows) * waiting.bytesPerRow);
  }

  /**
   * Offers the waiting routes that arrive at the limit. They may still trade loads among themselves, and
   * would otherwise be ruled out as too late.
   */
  private offerRoutesAtLimit(): void {
    const network = this.solver.network;
    for (let row = 0; row < network.rows; row++) {
      const arrivals = network.arrival.row(row);
      for (let first = 0; first < network.columns; first += WORD_BITS) {
        for (let word = wordAt(this.solver.routes.waiting.of(row), first); word !== 0; word &= word - 1) {
          const column = first + ctz(word);
          if (valueIn(arrivals, column) === this.time) this.offer(row * network.columns + column, this.time);
        }
      }
    }
  }

  private offer(cell: i32, arrival: f64): void {
    const arcs = this.solver.simplex.arcs;
    const arc = arcs.count;
    this.solver.offer(cell, 0);
    if (arcs.count === arc) return;
    if (arc === this.arrival.length) this.arrival = doubled(this.arrival);
    this.arrival[arc] = arrival;
    arcs.setCost(arc, i64(arrival === this.time));
  }

  private settle(arc: i32): void {
    this.solver.settle(arc);
    this.arrival[arc] = this.arrival[this.solver.simplex.arcs.count];
  }

  /** Moves on to the next time at which anything may arrive. Returns whether there is one. */
  private startStage(): bool {
    const simplex = this.solver.simplex;
    const arcs = simplex.arcs;
    const arrival = this.arrival;
    const done = this.time;
    let time = -Infinity;
    for (let arc = 0; arc < arcs.count; arc++) {
      if (!(arrival[arc] > time && arrival[arc] < done)) continue;
      if (arcs.isReversed[arc] || simplex.nodeBelow(arc) !== NO_NODE) time = arrival[arc];
    }
    for (let arc = arcs.count - 1; arc >= 0; arc--) {
      // No load arrives between the two stages' times, which cannot be bettered, so those routes stay empty
      // for good.
      if (arrival[arc] > time && arrival[arc] < done) this.settle(arc);
      else if (arrival[arc] === time) arcs.setCost(arc, 1);
      else arcs.cost[arc] = 0;
    }
    simplex.resetPotentials();
    this.time = time;
    return time > -Infinity;
  }

  /** Offers up to about `most` routes whose column is worth more than their row. Returns whether there were any. */
  private offerImproving(most: i32): bool {
    const rows = this.solver.network.rows;
    const potential = this.solver.simplex.tree.potential;
    let offered = 0;
    for (let level = this.levelAbove(i64.MIN_VALUE); level < i64.MAX_VALUE; level = this.levelAbove(level)) {
      if (!this.markColumns(level + 1, i64.MAX_VALUE)) break;
      for (let k = 0; k < rows && offered < most; k++) {
        this.nextRow = this.nextRow + 1 === rows ? 0 : this.nextRow + 1;
        if (potential[this.nextRow] === level) offered += this.offerFrom(this.nextRow, 1 + most / rows);
      }
    }
    return offered > 0;
  }

  private offerFrom(row: i32, most: i32): i32 {
    const network = this.solver.network;
    const waiting = this.solver.routes.waiting;
    let offered = 0;
    for (let column = 0; offered < most;) {
      column = firstInBoth(waiting.of(row), this.columns, column, waiting.bytesPerRow);
      if (column === NO_COLUMN) break;
      const cell = row * network.columns + column;
      const arrival = network.arrival.at(cell);
      remove(waiting.of(row), column);
      if (arrival > this.time) continue;
      this.offer(cell, arrival);
      offered++;
    }
    return offered;
  }

  private keepOnlyBest(): void {
    const simplex = this.solver.simplex;
    const waiting = this.solver.routes.waiting;
    const potential = simplex.tree.potential;
    for (let arc = simplex.arcs.count - 1; arc >= 0; arc--)
      if (simplex.reducedCost(arc) !== 0) this.settle(arc);
    for (let level = this.levelAbove(i64.MIN_VALUE); level < i64.MAX_VALUE; level = this.levelAbove(level)) {
      this.markColumns(level, level);
      for (let row = 0; row < this.solver.network.rows; row++)
        if (potential[row] === level) keepOnly(waiting.of(row), this.columns, waiting.bytesPerRow);
    }
  }

  /** The least potential above `level` that any row has. */
  private levelAbove(level: i64): i64 {
    const potential = this.solver.simplex.tree.potential;
    let next = i64.MAX_VALUE;
    for (let row = 0, rows = this.solver.network.rows; row < rows; row++)
      next = min(next, select(potential[row], i64.MAX_VALUE, potential[row] > level));
    return next;
  }

  /** Marks the columns whose worth is in a range. Returns whether there are any. */
  private markColumns(least: i64, most: i64): bool {
    const network = this.solver.network;
    const potential = this.solver.simplex.tree.potential;
    let any = 0;
    for (let first = 0; first < network.columns; first += WORD_BITS) {
      let word = 0;
      for (let column = first, end = min(first + WORD_BITS, network.columns); column < end; column++) {
        const worth = potential[network.rows + column];
        word |= (i32(worth >= least) & i32(worth <= most)) << column;
      }
      setWord(this.columns, first, word);
      any |= word;
    }
    return any !== 0;
  }
}
