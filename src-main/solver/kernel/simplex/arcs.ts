import { doubled, unfilled } from '../arrays';

/** The cell of a slack arc, which is not a route. */
export const NO_CELL = -1;
/** A capacity above any quantity, and small enough that adding to it cannot overflow. */
export const UNLIMITED: i64 = 1 << 62;

/**
 * The arcs that the network simplex works on, as parallel arrays that grow. Outside the tree an arc points
 * the way that its flow may move, so a full arc is reversed, and has its cost negated.
 */
export class SimplexArcs {
  count: i32 = 0;
  tail: StaticArray<u16>;
  head: StaticArray<u16>;
  cost: StaticArray<i64>;
  capacity: StaticArray<i64>;
  cell: StaticArray<i32>;
  isReversed: StaticArray<bool>;

  constructor(room: i32) {
    this.tail = unfilled<u16>(room);
    this.head = unfilled<u16>(room);
    this.cost = unfilled<i64>(room);
    this.capacity = unfilled<i64>(room);
    this.cell = unfilled<i32>(room);
    this.isReversed = unfilled<bool>(room);
  }

  add(tail: i32, head: i32, cell: i32, capacity: i64, cost: i64): void {
    if (this.count === this.tail.length) this.grow();
    const arc = this.count;
    this.count++;
    this.tail[arc] = u16(tail);
    this.head[arc] = u16(head);
    this.cost[arc] = cost;
    this.capacity[arc] = capacity;
    this.cell[arc] = cell;
    this.isReversed[arc] = false;
  }

  reverse(arc: i32): void {
    const tail = this.tail[arc];
    this.tail[arc] = this.head[arc];
    this.head[arc] = tail;
    this.cost[arc] = -this.cost[arc];
    this.isReversed[arc] = !this.isReversed[arc];
  }

  /** Where the arc starts when it is not reversed. */
  origin(arc: i32): i32 {
    return this.isReversed[arc] ? this.head[arc] : this.tail[arc];
  }

  /** `cost` is the cost of a unit that flows from the arc's origin. */
  setCost(arc: i32, cost: i64): void {
    this.cost[arc] = this.isReversed[arc] ? -cost : cost;
  }

  /** Removes an arc, and gives its number to the last arc. */
  remove(arc: i32): void {
    this.count--;
    const last = this.count;
    this.tail[arc] = this.tail[last];
    this.head[arc] = this.head[last];
    this.cost[arc] = this.cost[last];
    this.capacity[arc] = this.capacity[last];
    this.cell[arc] = this.cell[last];
    this.isReversed[arc] = this.isReversed[last];
  }

  private grow(): void {
    this.tail = doubled(this.tail);
    this.head = doubled(this.head);
    this.cost = doubled(this.cost);
    this.capacity = doubled(this.capacity);
    this.cell = doubled(this.cell);
    this.isReversed = doubled(this.isReversed);
  }
}
