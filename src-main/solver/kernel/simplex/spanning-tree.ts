import { unfilled } from '../arrays';

/** Sixteen bits hold any node, and keep the walks in the processor's nearest cache. */
export const NO_NODE = 0xffff;

/**
 * The network simplex's basis: a rooted tree, with a potential on each node. It starts as a star.
 * The nodes also form a ring in depth-first order, in which every subtree is one unbroken segment.
 */
export class SpanningTree {
  readonly parent: StaticArray<u16>;
  /** The arc between a node and its parent, whichever way it points, and how much more can go each way. */
  readonly parentArc: StaticArray<i32>;
  readonly roomUp: StaticArray<i64>;
  readonly roomDown: StaticArray<i64>;
  /** Only differences of potentials matter, so the potentials may all drift, and even wrap round. */
  readonly potential: StaticArray<i64>;
  readonly next: StaticArray<u16>;
  private readonly previous: StaticArray<u16>;
  /** The last node in the ring, and the number of nodes, of each node's subtree. */
  private readonly last: StaticArray<u16>;
  readonly size: StaticArray<u16>;

  /** The root is the last node. Every other node hangs on it by the arc with its own number. */
  constructor(readonly root: i32) {
    this.parent = unfilled<u16>(root + 1).fill(u16(root));
    this.parentArc = unfilled<i32>(root + 1).fill(-1);
    this.roomUp = unfilled<i64>(root + 1);
    this.roomDown = unfilled<i64>(root + 1);
    this.potential = new StaticArray<i64>(root + 1);
    this.next = unfilled<u16>(root + 1);
    this.previous = unfilled<u16>(root + 1);
    this.last = unfilled<u16>(root + 1);
    this.size = unfilled<u16>(root + 1).fill(1);
    for (let node = 0; node < root; node++) {
      this.parentArc[node] = node;
      this.last[node] = u16(node);
      this.link(node, node + 1);
    }
    this.link(root, 0);
    this.parent[root] = u16(NO_NODE);
    this.last[root] = u16(root - 1);
    this.size[root] = u16(root + 1);
  }

  /** Sends flow up the tree from `start` to `ancestor`. A negative amount goes down. */
  sendUp(start: i32, ancestor: i32, amount: i64): void {
    const parent = this.parent;
    const roomUp = this.roomUp;
    const roomDown = this.roomDown;
    for (let node = start; node !== ancestor; node = parent[node]) {
      roomUp[node] -= amount;
      roomDown[node] += amount;
    }
  }

  /**
   * Cuts off the subtree of `top`, turns it so that its node `inner` is uppermost, and hangs that on
   * `outer`. `ancestor` is the common ancestor of `inner` and `outer`. The caller sets `inner`'s arc.
   */
  rehang(top: i32, inner: i32, outer: i32, ancestor: i32): void {
    const parent = this.parent;
    const size = this.size;
    const moved = size[top];
    for (let node = i32(parent[top]); node !== ancestor; node = parent[node]) size[node] -= moved;
    for (let node = outer; node !== ancestor; node = parent[node]) size[node] += moved;

    this.replaceLast(parent[top], this.last[top], this.previous[top]);
    this.link(this.previous[top], this.next[this.last[top]]);
    const end = this.reorderSegment(top, inner);
    this.reverseStem(top, inner, outer, end);
    this.replaceLast(outer, outer, end);
    this.link(end, this.next[outer]);
    this.link(outer, inner);
  }

  /** Adds `by` to the potentials of a subtree, or subtracts it from all the other nodes if they are fewer. */
  shiftPotentials(top: i32, by: i64): void {
    const size = i32(this.size[top]);
    const last = this.last[top];
    if (2 * size <= this.root) this.addAlongSegment(top, last, size, by);
    else this.addAlongSegment(this.next[last], this.previous[top], this.root + 1 - size, -by);
  }

  /**
   * Walks the segment from both ends at once. Each step must wait for the previous read from memory, and two
   * walks can wait together.
   */
  private addAlongSegment(first: i32, last: i32, length: i32, change: i64): void {
    const potential = this.potential;
    const next = this.next;
    const previous = this.previous;
    for (let pairs = length >> 1; pairs > 0; pairs--) {
      potential[first] += change;
      potential[last] += change;
      first = next[first];
      last = previous[last];
    }
    potential[first] += i64(length & 1) * change;
  }

  /**
   * Reorders the subtree's segment: first `inner`'s own subtree, then each node on the way up to `top`, with
   * what hung on it before and after the part already taken. Returns the new last node.
   */
  private reorderSegment(top: i32, inner: i32): i32 {
    const last = this.last;
    let end = i32(last[inner]);
    let before = i32(this.previous[inner]);
    let after = i32(this.next[end]);
    for (let child = inner; child !== top; child = this.parent[child]) {
      const node = i32(this.parent[child]);
      const beforeNode = this.previous[node];
      this.link(end, node);
      end = before;
      before = beforeNode;
      if (last[node] === last[child]) continue;
      this.link(end, after);
      end = last[node];
      after = this.next[end];
    }
    return end;
  }

  /** Makes each node from `inner` up to `top` the parent of its former parent. */
  private reverseStem(top: i32, inner: i32, outer: i32, end: i32): void {
    const moved = this.size[top];
    let arc = 0;
    let up: i64 = 0;
    let down: i64 = 0;
    for (let node = inner, above = outer, turned: u16 = 0; above !== top;) {
      const oldParent = this.parent[node];
      const oldArc = this.parentArc[node];
      const oldUp = this.roomUp[node];
      const oldDown = this.roomDown[node];
      const oldSize = this.size[node];
      this.parent[node] = u16(above);
      this.hangBy(node, arc, up, down);
      this.size[node] = moved - turned;
      this.last[node] = u16(end);
      above = node;
      node = oldParent;
      arc = oldArc;
      up = oldDown;
      down = oldUp;
      turned = oldSize;
    }
  }

  hangBy(node: i32, arc: i32, roomUp: i64, roomDown: i64): void {
    this.parentArc[node] = arc;
    this.roomUp[node] = roomUp;
    this.roomDown[node] = roomDown;
  }

  private replaceLast(from: i32, old: i32, replacement: i32): void {
    const last = this.last;
    for (let node = from; node !== NO_NODE && i32(last[node]) === old; node = this.parent[node])
      last[node] = u16(replacement);
  }

  private link(first: i32, second: i32): void {
    this.next[first] = u16(second);
    this.previous[second] = u16(first);
  }
}
