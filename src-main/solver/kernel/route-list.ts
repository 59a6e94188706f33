import { doubled, unfilled } from './arrays';
import { Bits, WORD_BITS } from './bits';
import { valueIn, Doubles } from './lanes';

/** A few of the routes, row by row, each with a value, so that a pass need not read the whole matrix. */
export class RouteList {
  /** The index of each row's first route. A row's routes end where the next row's start. */
  readonly start: StaticArray<i32>;
  column: StaticArray<u16>;
  value: StaticArray<f64>;

  constructor(
    rows: i32,
    private readonly columns: i32,
    expected: i32,
  ) {
    this.start = new StaticArray<i32>(rows + 1);
    this.column = unfilled<u16>(2 * expected + columns);
    this.value = unfilled<f64>(2 * expected + columns);
  }

  /** Lists the `chosen` columns of a row. Rows must be set in order, from the first. */
  setRow(row: i32, chosen: Bits, values: Doubles): void {
    const columns = this.columns;
    let count = this.start[row];
    if (count + columns > this.column.length) {
      this.column = doubled(this.column);
      this.value = doubled(this.value);
    }
    const column = this.column;
    const value = this.value;
    for (let first = 0; first < columns; first += 2 * WORD_BITS) {
      for (let word = load<i64>(chosen + usize(first >>> 3)); word !== 0; word &= word - 1) {
        const found = first + i32(ctz(word));
        column[count] = u16(found);
        value[count] = valueIn(values, found);
        count++;
      }
    }
    this.start[row + 1] = count;
  }
}
