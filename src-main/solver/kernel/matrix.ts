import { ArrayId, NO_ARRAY, read, valueAt } from './host';
import { OVERRUN, valueIn, Doubles } from './lanes';

/** A matrix of up to this many cells is copied in whole. */
const RESIDENT_CELLS = 1 << 16;
/**
 * A larger matrix is read through a window that fits the processor's nearest cache, which is faster than
 * copying it whole.
 */
const WINDOW_CELLS = 1 << 11;

/**
 * A value for each route. A matrix whose array is NO_ARRAY lives in the kernel alone, and is filled through
 * `row`.
 */
export class KernelMatrix {
  private readonly window: Doubles;
  private readonly rowsInWindow: i32;
  private firstCell: i32 = 0;
  private cellsInWindow: i32 = 0;

  constructor(
    readonly array: ArrayId,
    private readonly rows: i32,
    private readonly columns: i32,
  ) {
    const isResident = array === NO_ARRAY || rows * columns <= RESIDENT_CELLS;
    const rowsInWindow = isResident ? rows : max(1, WINDOW_CELLS / columns);
    this.rowsInWindow = rowsInWindow;
    this.window = heap.alloc(usize(rowsInWindow * columns + OVERRUN) << 3);
    if (array === NO_ARRAY) this.cellsInWindow = rows * columns;
    else this.moveTo(0);
  }

  /** The address of a row's values, which is valid until another row is asked for. */
  row(row: i32): Doubles {
    if (u32(row * this.columns - this.firstCell) >= u32(this.cellsInWindow)) this.moveTo(row);
    return this.window + (usize(row * this.columns - this.firstCell) << 3);
  }

  at(cell: i32): f64 {
    const index = cell - this.firstCell;
    return u32(index) < u32(this.cellsInWindow) ? valueIn(this.window, index) : valueAt(this.array, cell);
  }

  private moveTo(row: i32): void {
    this.firstCell = row * this.columns;
    this.cellsInWindow = min(this.rowsInWindow, this.rows - row) * this.columns;
    read(this.array, this.firstCell, this.cellsInWindow, this.window);
  }
}
