/** The way an arc's flow may move: up from empty, down from full, or not by its own choice. */
export const EMPTY = 1;
export const FULL = -1;
export const HELD = 0;

/** The tag of an arc that is no route. */
export const NO_CELL = -1;

/** The arcs that the network simplex works on, as parallel arrays that grow. */
export class Arcs {
  count = 0;
  tail = new Int32Array(0);
  head = new Int32Array(0);
  cell = new Int32Array(0);
  state = new Int8Array(0);
  cost = new Float64Array(0);
  capacity = new Float64Array(0);
  flow = new Float64Array(0);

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
    const length = Math.max(1024, this.count * 2);
    const into = <T extends Int8Array | Int32Array | Float64Array>(larger: T, values: T): T => {
      larger.set(values);
      return larger;
    };
    this.tail = into(new Int32Array(length), this.tail);
    this.head = into(new Int32Array(length), this.head);
    this.cell = into(new Int32Array(length), this.cell);
    this.state = into(new Int8Array(length), this.state);
    this.cost = into(new Float64Array(length), this.cost);
    this.capacity = into(new Float64Array(length), this.capacity);
    this.flow = into(new Float64Array(length), this.flow);
  }
}
