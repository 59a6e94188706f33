import { doubled, unfilled } from '../arrays';
import { KernelNetwork } from '../network';

export const NO_LINK = -1;
/** The value of `next` for a link that has been dropped from its column's list. */
const UNLISTED = -2;

/**
 * The few routes that carry a load, listed by column. A link that has emptied is dropped when a search next
 * meets it.
 */
export class Links {
  count: i32 = 0;
  row: StaticArray<i32>;
  column: StaticArray<i32>;
  load: StaticArray<f64>;
  capacity: StaticArray<f64>;
  next: StaticArray<i32>;
  readonly first: StaticArray<i32>;
  /** A hash table by cell, at most half full, with linear probing. */
  private slots: StaticArray<i32>;

  constructor(private readonly network: KernelNetwork) {
    const room = 1 << (33 - clz(network.rows + network.columns));
    this.row = unfilled<i32>(room);
    this.column = unfilled<i32>(room);
    this.load = unfilled<f64>(room);
    this.capacity = unfilled<f64>(room);
    this.next = unfilled<i32>(room);
    this.first = unfilled<i32>(network.columns).fill(NO_LINK);
    this.slots = unfilled<i32>(2 * room).fill(NO_LINK);
  }

  /** The route's link, which is made and listed if need be. */
  at(row: i32, column: i32): i32 {
    if (this.count === this.row.length) this.grow();
    const slot = this.slotOf(row, column);
    let link = this.slots[slot];
    if (link === NO_LINK) {
      link = this.count;
      this.count++;
      this.slots[slot] = link;
      this.row[link] = row;
      this.column[link] = column;
      this.load[link] = 0;
      this.capacity[link] = this.network.capacityOf(row * this.network.columns + column);
    } else if (this.next[link] !== UNLISTED) return link;
    this.next[link] = this.first[column];
    this.first[column] = link;
    return link;
  }

  cellOf(link: i32): i32 {
    return this.row[link] * this.network.columns + this.column[link];
  }

  /**
   * Drops a link from its column's list, and returns the next link. `before` is the previous link, or
   * NO_LINK. Call this only between phases.
   */
  drop(link: i32, before: i32): i32 {
    const after = this.next[link];
    if (before === NO_LINK) this.first[this.column[link]] = after;
    else this.next[before] = after;
    this.next[link] = UNLISTED;
    return after;
  }

  private slotOf(row: i32, column: i32): i32 {
    const slots = this.slots;
    const mask = slots.length - 1;
    let slot = i32((u32(row * this.network.columns + column) * 0x9e3779b1) >>> clz(mask));
    for (let link = slots[slot]; link !== NO_LINK; link = slots[slot]) {
      if (this.row[link] === row && this.column[link] === column) break;
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private grow(): void {
    this.row = doubled(this.row);
    this.column = doubled(this.column);
    this.load = doubled(this.load);
    this.capacity = doubled(this.capacity);
    this.next = doubled(this.next);
    this.slots = unfilled<i32>(2 * this.row.length).fill(NO_LINK);
    for (let link = 0; link < this.count; link++)
      this.slots[this.slotOf(this.row[link], this.column[link])] = link;
  }
}
