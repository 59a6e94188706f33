import { copyInto, doubled, unfilled } from '../arrays';

/** Quantities that each become available to a place at some time. A place takes only what it has room for. */
export class Offers {
  private count: i32 = 0;
  private time: StaticArray<f64>;
  private place: StaticArray<i32>;
  private quantity: StaticArray<f64>;
  private readonly roomBefore: StaticArray<f64>;
  private readonly roomAfter: StaticArray<f64>;

  constructor(places: i32) {
    this.time = unfilled<f64>(places + 1);
    this.place = unfilled<i32>(places + 1);
    this.quantity = unfilled<f64>(places + 1);
    this.roomBefore = unfilled<f64>(places);
    this.roomAfter = unfilled<f64>(places);
  }

  add(time: f64, place: i32, quantity: f64): void {
    if (this.count === this.time.length) {
      this.time = doubled(this.time);
      this.place = doubled(this.place);
      this.quantity = doubled(this.quantity);
    }
    this.time[this.count] = time;
    this.place[this.count] = place;
    this.quantity[this.count] = quantity;
    this.count++;
  }

  /**
   * The first time by which the places have taken `missing` in all, or Infinity. The call clears the offers.
   * Selecting around a pivot, as quickselect does, takes linear time.
   */
  earliestSufficient(room: StaticArray<f64>, missing: f64): f64 {
    copyInto(this.roomBefore, room);
    let best = Infinity;
    for (let start = 0, end = this.count; start < end;) {
      const pivot = this.time[(start + end) >>> 1];
      const byPivot = this.moveToFront(start, end, pivot, true);
      const taken = this.take(start, byPivot);
      if (taken >= missing) {
        best = pivot;
        end = this.moveToFront(start, byPivot, pivot, false);
      } else {
        copyInto(this.roomBefore, this.roomAfter);
        missing -= taken;
        start = byPivot;
      }
    }
    this.count = 0;
    return best;
  }

  private take(start: i32, end: i32): f64 {
    const room = copyInto(this.roomAfter, this.roomBefore);
    let total: f64 = 0;
    for (let k = start; k < end; k++) {
      const left = room[this.place[k]];
      const taken = this.quantity[k] < left ? this.quantity[k] : left;
      room[this.place[k]] = left - taken;
      total += taken;
    }
    return total;
  }

  /**
   * Moves the offers that come before `pivot` to the front, and returns where they end. `withTies` includes
   * the offers at `pivot`.
   */
  private moveToFront(start: i32, end: i32, pivot: f64, withTies: bool): i32 {
    for (let k = start; k < end; k++) {
      if (withTies ? this.time[k] > pivot : this.time[k] >= pivot) continue;
      swap(this.time, k, start);
      swap(this.place, k, start);
      swap(this.quantity, k, start);
      start++;
    }
    return start;
  }
}

function swap<T>(values: StaticArray<T>, a: i32, b: i32): void {
  const kept = values[a];
  values[a] = values[b];
  values[b] = kept;
}
