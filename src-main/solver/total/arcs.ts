import { doubled } from '@shared/arrays';

/** The way an arc's flow may move: up from empty, down from full, or not by its own choice. */
export const EMPTY = 1;
export const FULL = -1;
export const HELD = 0;

/** The tag of an arc that is no route. */
export const NO_CELL = -1;

/** The arcs that the network simplex works on, as parallel arrays that grow. */
export class Arcs {
  count = 0;
  tail: Uint16Array;
  head: Uint16Array;
  cell: Int32Array;
  state: Int8Array;
  cost: Float64Array;
  capacity: Float64Array;
  flow: Float64Array;

  constructor(room: number) {
    this.tail = new Uint16Array(room);
    this.head = new Uint16Array(room);
    this.cell = new Int32Array(room);
    this.state = new Int8Array(room);
    this.cost = new Float64Array(room);
    this.capacity = new Float64Array(room);
    this.flow = new Float64Array(room);
  }

  add(tail: number, head: number, cell: number, capacity: number, cost: number): number {
    if (this.count === this.tail.length) this.grow();
    const arc = this.count++;
    this.tail[arc] = tail;
    this.head[arc] = head;
    this.cell[arc] = cell;
    this.state[arc] = EMPTY;
    this.cost[arc] = cost;
    this.capacity[arc] = capacity;
    this.flow[arc] = 0;
    return arc;
  }

  /** Drops the arcs not kept, and returns the new number of each kept one. */
  retain(keep: (arc: number) => boolean): Int32Array {
    const { tail, head, cell, state, cost, capacity, flow } = this;
    const renumbered = new Int32Array(this.count);
    let count = 0;
    for (let arc = 0; arc < this.count; arc++) {
      if (!keep(arc)) continue;
      tail[count] = tail[arc];
      head[count] = head[arc];
      cell[count] = cell[arc];
      state[count] = state[arc];
      cost[count] = cost[arc];
      capacity[count] = capacity[arc];
      flow[count] = flow[arc];
      renumbered[arc] = count++;
    }
    this.count = count;
    return renumbered;
  }

  private grow(): void {
    this.tail = doubled(this.tail);
    this.head = doubled(this.head);
    this.cell = doubled(this.cell);
    this.state = doubled(this.state);
    this.cost = doubled(this.cost);
    this.capacity = doubled(this.capacity);
    this.flow = doubled(this.flow);
  }
}
