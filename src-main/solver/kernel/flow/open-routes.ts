/**
 * The routes that arrive by a limit and can still take more, as one set of columns for each row.
 *
 * At any moment few other routes matter: those that arrive a little later. So a pass over the matrix also
 * lists the routes up to a horizon, which is estimated from a sample. Until the limit passes the horizon,
 * only that list is read.
 *
 * Complexity: with m rows and n columns, a pass takes O(mn), and a rise within the horizon O(m + n).
 */
import { add, BitRows, Bits, emptySet, remove, removeAll, setWord, wordAt } from '../bits';
import { markUpTo } from '../lanes';
import { KernelNetwork } from '../network';
import { RouteList } from '../route-list';

const LISTED_PER_PLACE = 16;
/** A longer list is no faster to go through than the matrix. */
const CELLS_PER_LISTED = 12;

export class OpenRoutes {
  readonly open: BitRows;
  /** All the routes that arrive after the limit and by the horizon, and maybe some earlier routes too. */
  readonly next: RouteList;
  horizon: f64 = -Infinity;
  limit: f64 = -Infinity;
  private readonly full: BitRows | null;
  /** A sorted sample of the arrival times, with Infinity for an absent route. */
  private readonly sample: StaticArray<f64>;
  private readonly listLength: i32;
  private readonly scratch: Bits;

  constructor(private readonly network: KernelNetwork) {
    const rows = network.rows;
    const columns = network.columns;
    const listLength = min(LISTED_PER_PLACE * (rows + columns), network.cells / CELLS_PER_LISTED);
    this.listLength = listLength;
    this.open = new BitRows(rows, columns);
    this.next = new RouteList(rows, columns, listLength);
    this.full = routesWithNoRoom(network);
    this.sample = sortedSample(network);
    this.scratch = emptySet(columns);
  }

  raiseLimit(limit: f64): void {
    if (limit >= this.horizon && (limit > this.limit || limit === -Infinity)) {
      this.horizon = this.horizonAfter(limit);
      for (let row = 0; row < this.network.rows; row++) this.readRow(row, limit);
    } else if (limit > this.limit) {
      for (let row = 0; row < this.network.rows; row++) this.openListed(row, limit);
    }
    this.limit = limit;
  }

  setFull(row: i32, column: i32, isFull: bool): void {
    const full = this.full;
    if (!full) return;
    add((isFull ? full : this.open).of(row), column);
    remove((isFull ? this.open : full).of(row), column);
  }

  /** Picks the next horizon. It lies just short of a sampled time, as any number of routes may share that time. */
  private horizonAfter(limit: f64): f64 {
    const sample = this.sample;
    let passed = 0;
    while (passed < sample.length && sample[passed] <= limit) passed++;
    passed += i32(ceil((f64(this.listLength) * f64(sample.length)) / f64(this.network.cells)));
    if (passed >= sample.length || sample[passed] === Infinity) return Infinity;
    return sample[passed] === 0 ? -1 : reinterpret<f64>(reinterpret<i64>(sample[passed]) - 1);
  }

  private readRow(row: i32, limit: f64): void {
    const arrivals = this.network.arrival.row(row);
    const open = this.open.of(row);
    markUpTo(open, arrivals, this.network.columns, limit);
    markUpTo(this.scratch, arrivals, this.network.columns, this.horizon);
    removeAll(this.scratch, open, this.open.bytesPerRow);
    this.next.setRow(row, this.scratch, arrivals);
    this.closeFull(row);
  }

  private openListed(row: i32, limit: f64): void {
    const open = this.open.of(row);
    const column = this.next.column;
    const arrival = this.next.value;
    // The loop has no branch, because the processor cannot predict whether a route is open.
    for (let k = this.next.start[row], end = this.next.start[row + 1]; k < end; k++) {
      const to = i32(column[k]);
      setWord(open, to, wordAt(open, to) | (i32(arrival[k] <= limit) << to));
    }
    this.closeFull(row);
  }

  private closeFull(row: i32): void {
    const full = this.full;
    if (full) removeAll(this.open.of(row), full.of(row), full.bytesPerRow);
  }
}

function routesWithNoRoom(network: KernelNetwork): BitRows | null {
  const capacity = network.capacity;
  if (!capacity) return null;
  const full = new BitRows(network.rows, network.columns);
  for (let row = 0; row < network.rows; row++) markUpTo(full.of(row), capacity.row(row), network.columns, 0);
  return full;
}

function sortedSample(network: KernelNetwork): StaticArray<f64> {
  const sample = new StaticArray<f64>(network.samples);
  for (let k = 0; k < sample.length; k++) {
    const arrival = network.arrival.at(network.sampledCell(k));
    sample[k] = isNaN(arrival) ? Infinity : abs(arrival);
  }
  return sample.sort();
}
