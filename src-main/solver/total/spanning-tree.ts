export const NO_NODE = -1;

/** Potentials matter only by their differences, so all of them may drift. They are brought back long before 2^53. */
const LARGEST_DRIFT = 2 ** 50;

/**
 * The network simplex's basis: a rooted tree, with a potential on each node. It starts as a star.
 * The nodes also form a ring in depth-first order, in which every subtree is one unbroken run.
 */
export class SpanningTree {
  readonly parent: Int32Array;
  /** The arc between a node and its parent, whichever way it points. */
  readonly parentArc: Int32Array;
  readonly potential: Float64Array;
  /** Sixteen bits keep the walk round the ring in the processor's nearest cache. */
  readonly next: Uint16Array;
  private readonly previous: Uint16Array;
  /** Of each node's subtree. */
  private readonly last: Int32Array;
  private readonly size: Int32Array;

  /** The root is the last node. Every other node hangs on it by the arc with its own number. */
  constructor(readonly root: number) {
    const nodes = (): Int32Array => new Int32Array(root + 1);
    this.parent = nodes().fill(root);
    this.parentArc = nodes();
    this.next = new Uint16Array(root + 1);
    this.previous = new Uint16Array(root + 1);
    this.last = nodes();
    this.size = nodes().fill(1);
    this.potential = new Float64Array(root + 1);
    for (let node = 0; node < root; node++) {
      this.parentArc[node] = this.last[node] = node;
      this.link(node, node + 1);
    }
    this.link(root, 0);
    this.parent[root] = NO_NODE;
    this.last[root] = root - 1;
    this.size[root] = root + 1;
  }

  commonAncestor(a: number, b: number): number {
    const { parent, size } = this;
    while (a !== b) {
      if (size[a] < size[b]) a = parent[a];
      else b = parent[b];
    }
    return a;
  }

  /**
   * Cuts off the subtree of `top`, turns it so that its node `inner` is uppermost, and hangs that on
   * `outer` by `arc`. `ancestor` is the common ancestor of `inner` and `outer`.
   */
  rehang(top: number, inner: number, outer: number, arc: number, ancestor: number): void {
    const { parent, size, last, next, previous } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== ancestor; node = parent[node]) size[node] -= moved;
    for (let node = outer; node !== ancestor; node = parent[node]) size[node] += moved;

    this.replaceLast(parent[top], last[top], previous[top]);
    this.link(previous[top], next[last[top]]);
    const end = this.turnRun(top, inner);
    this.turnStem(top, inner, outer, arc, end);
    this.replaceLast(outer, outer, end);
    this.link(end, next[outer]);
    this.link(outer, inner);
  }

  /** Adds `by` to the potentials of a subtree, or takes it from all the others where those are fewer. */
  shiftPotentials(top: number, by: number): void {
    const { potential, root } = this;
    const size = this.size[top];
    const last = this.last[top];
    const isSmaller = 2 * size <= root;
    this.addAlongRun(
      isSmaller ? top : this.next[last],
      isSmaller ? last : this.previous[top],
      isSmaller ? size : root + 1 - size,
      isSmaller ? by : -by,
    );
    const drift = potential[root];
    if (Math.abs(drift) > LARGEST_DRIFT) for (let node = 0; node <= root; node++) potential[node] -= drift;
  }

  /** From both ends at once: each step must wait for the one before, and two walks can wait together. */
  private addAlongRun(first: number, last: number, length: number, change: number): void {
    const { potential, next, previous } = this;
    for (let pairs = length >> 1; pairs > 0; pairs--) {
      potential[first] += change;
      potential[last] += change;
      first = next[first];
      last = previous[last];
    }
    potential[first] += (length & 1) * change;
  }

  /**
   * Reorders the subtree's run: first `inner`'s own subtree, then each node on the way up to `top`, with
   * what hung on it before and after the part already taken. Returns the new last node.
   */
  private turnRun(top: number, inner: number): number {
    const { parent, last, next, previous } = this;
    let end = last[inner];
    let before = previous[inner];
    let after = next[end];
    for (let child = inner; child !== top; child = parent[child]) {
      const node = parent[child];
      const beforeNode = previous[node];
      this.link(end, node);
      end = before;
      before = beforeNode;
      if (last[node] === last[child]) continue;
      this.link(end, after);
      end = last[node];
      after = next[end];
    }
    return end;
  }

  /** Makes each node from `inner` up to `top` the parent of its former parent. */
  private turnStem(top: number, inner: number, outer: number, arc: number, end: number): void {
    const { parent, parentArc, size, last } = this;
    const moved = size[top];
    for (let node = inner, above = outer, turned = 0; above !== top;) {
      const oldParent = parent[node];
      const oldArc = parentArc[node];
      const oldSize = size[node];
      parent[node] = above;
      parentArc[node] = arc;
      size[node] = moved - turned;
      last[node] = end;
      above = node;
      node = oldParent;
      arc = oldArc;
      turned = oldSize;
    }
  }

  private replaceLast(from: number, old: number, replacement: number): void {
    const { parent, last } = this;
    for (let node = from; node !== NO_NODE && last[node] === old; node = parent[node])
      last[node] = replacement;
  }

  private link(first: number, second: number): void {
    this.next[first] = second;
    this.previous[second] = first;
  }
}
