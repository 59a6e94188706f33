import { unfilled } from '../arrays';
import { OVERRUN } from '../lanes';
import { NO_CELL } from '../simplex/arcs';

/** For each of many places, the few routes with the least keys so far. */
export class CheapestPerPlace {
  /** What a route must beat to get in. */
  readonly bar: StaticArray<f64>;
  /** Each place's run starts with its cheapest, and ends with any gaps. */
  readonly cells: StaticArray<i32>;
  readonly weights: StaticArray<f64>;
  private readonly keys: StaticArray<f64>;
  each: i32 = 0;

  constructor(
    readonly places: i32,
    most: i32,
  ) {
    this.bar = unfilled<f64>(places + OVERRUN);
    this.cells = unfilled<i32>(places * most);
    this.weights = unfilled<f64>(places * most);
    this.keys = unfilled<f64>(places * most);
  }

  restart(each: i32, cutoff: f64): void {
    this.each = each;
    this.bar.fill(cutoff);
    this.cells.fill(NO_CELL, 0, this.places * each);
    this.keys.fill(Infinity, 0, this.places * each);
  }

  consider(place: i32, key: f64, cell: i32, weight: f64): void {
    const keys = this.keys;
    const cells = this.cells;
    const weights = this.weights;
    const first = place * this.each;
    const last = first + this.each - 1;
    if (!(key < keys[last])) return;
    let at = last;
    for (; at > first && keys[at - 1] > key; at--) {
      keys[at] = keys[at - 1];
      cells[at] = cells[at - 1];
      weights[at] = weights[at - 1];
    }
    keys[at] = key;
    cells[at] = cell;
    weights[at] = weight;
    if (keys[last] < this.bar[place]) this.bar[place] = keys[last];
  }
}
