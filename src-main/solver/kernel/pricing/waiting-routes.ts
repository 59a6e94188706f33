import { add, BitRows, Bits, emptySet, has, keepOnly, remove, removeAll } from '../bits';
import { ArrayId, NO_ARRAY } from '../host';
import { markUpTo } from '../lanes';
import { KernelMatrix } from '../matrix';
import { KernelNetwork } from '../network';
import { RouteList } from '../route-list';

/** With fewer cells than this for each usable route, a list is no faster to go through than the matrix. */
const CELLS_PER_LISTED = 8;

/** The routes that the simplex could still be given: they arrive by the limit, and are not ruled out. */
export class WaitingRoutes {
  readonly waiting: BitRows;
  /** The routes that the simplex has been given. */
  readonly taken: BitRows;
  /** The columns that need anything. */
  readonly wanting: Bits;
  /** A list that includes every waiting route, with its weight. The list is null unless few routes are waiting. */
  readonly listed: RouteList | null;
  /** About how many routes arrive by the first limit. */
  readonly expected: i32;
  private listedWeight: ArrayId = NO_ARRAY;
  private markedUpTo: f64 = NaN;

  constructor(
    private readonly network: KernelNetwork,
    public limit: f64,
  ) {
    const rows = network.rows;
    const columns = network.columns;
    const expected = network.routesBy(limit);
    const wanting = emptySet(columns);
    for (let column = 0; column < columns; column++) if (network.demand[column] > 0) add(wanting, column);
    this.wanting = wanting;
    this.expected = expected;
    this.waiting = new BitRows(rows, columns);
    this.taken = new BitRows(rows, columns);
    this.listed = expected < network.cells / CELLS_PER_LISTED ? new RouteList(rows, columns, expected) : null;
  }

  /**
   * Brings `waiting` and `listed` up to date, and must be called before they are read. A new limit forgets
   * what has been ruled out.
   */
  prepare(weight: KernelMatrix): void {
    const listed = this.listed;
    const isMarked = this.markedUpTo === this.limit;
    if (isMarked && (!listed || weight.array === this.listedWeight)) return;
    for (let row = 0; row < this.network.rows; row++) {
      if (!isMarked) this.mark(row);
      if (listed) listed.setRow(row, this.waiting.of(row), weight.row(row));
    }
    this.markedUpTo = this.limit;
    this.listedWeight = weight.array;
  }

  /** Marks a route as given to the simplex. Returns false if it was given before. */
  take(row: i32, column: i32): bool {
    if (has(this.taken.of(row), column)) return false;
    add(this.taken.of(row), column);
    remove(this.waiting.of(row), column);
    return true;
  }

  private mark(row: i32): void {
    const network = this.network;
    if (network.supply[row] === 0) return;
    const waiting = this.waiting.of(row);
    markUpTo(waiting, network.arrival.row(row), network.columns, this.limit);
    keepOnly(waiting, this.wanting, this.waiting.bytesPerRow);
    removeAll(waiting, this.taken.of(row), this.waiting.bytesPerRow);
  }
}
