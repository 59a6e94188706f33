import { unfilled } from '../arrays';
import { OVERRUN } from '../lanes';
import { NO_CELL } from '../simplex/arcs';

/** For each of many places, the few routes with the least keys so far. */
export class CheapestPerPlace {
  /** By place, the key that a route must be under to get into the list. */
  readonly threshold: StaticArray<f64>;
  /** The lists, end to end. Each place's list starts with its cheapest route, and is padded with NO_CELL. */
  readonly cells: StaticArray<i32>;
  readonly weights: StaticArray<f64>;
  private readonly keys: StaticArray<f64>;
  /** The length of each place's list. */
  perPlace: i32 = 0;

  constructor(
    readonly places: i32,
    most: i32,
  ) {
    this.threshold = unfilled<f64>(places + OVERRUN);
    this.cells = unfilled<i32>(places * most);
    this.weights = unfilled<f64>(places * most);
    this.keys = unfilled<f64>(places * most);
  }

  restart(perPlace: i32, cutoff: f64): void {
    this.perPlace = perPlace;
    this.threshold.fill(cutoff);
    this.cells.fill(NO_CELL, 0, this.places * perPlace);
    this.keys.fill(Infinity, 0, this.places * perPlace);
  }

  consider(place: i32, key: f64, cell: i32, weight: f64): void {
    const keys = this.keys;
    const cells = this.cells;
    const weights = this.weights;
    const first = place * this.perPlace;
    const last = first + this.perPlace - 1;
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
    if (keys[last] < this.threshold[place]) this.threshold[place] = keys[last];
  }
}
