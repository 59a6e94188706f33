export const NO_NODE = -1;

/** The network simplex's basis: a rooted tree, with a potential on each node. It starts as a star. */
export class SpanningTree {
  readonly parent: Int32Array;
  /** The arc between a node and its parent, whichever way it points. */
  readonly parentArc: Int32Array;
  readonly potential: Float64Array;
  private readonly size: Int32Array;
  private readonly firstChild: Int32Array;
  private readonly nextSibling: Int32Array;
  private readonly previousSibling: Int32Array;
  private readonly queue: Int32Array;

  /** The root is the last node. Every other node hangs on it by the arc with its own number. */
  constructor(readonly root: number) {
    const nodes = (): Int32Array => new Int32Array(root + 1).fill(NO_NODE);
    this.parent = nodes();
    this.parentArc = nodes();
    this.firstChild = nodes();
    this.nextSibling = nodes();
    this.previousSibling = nodes();
    this.queue = nodes();
    this.potential = new Float64Array(root + 1);
    this.size = new Int32Array(root + 1).fill(1);
    this.size[root] = root + 1;
    for (let node = 0; node < root; node++) this.attach(node, root, node);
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
    const { parent, parentArc, size } = this;
    const moved = size[top];
    for (let node = parent[top]; node !== ancestor; node = parent[node]) size[node] -= moved;
    for (let node = outer; node !== ancestor; node = parent[node]) size[node] += moved;
    let turned = 0;
    for (let node = inner, above = outer; above !== top;) {
      const oldParent = parent[node];
      const oldArc = parentArc[node];
      const oldSize = size[node];
      this.detach(node);
      this.attach(node, above, arc);
      size[node] = moved - turned;
      turned = oldSize;
      arc = oldArc;
      above = node;
      node = oldParent;
    }
  }

  shiftPotentials(top: number, by: number): void {
    const { potential } = this;
    const nodes = this.subtree(top);
    for (let k = 0; k < nodes.length; k++) potential[nodes[k]] += by;
  }

  /** Parents before children. The array is reused by the next call. */
  subtree(top: number): Int32Array {
    const { queue, firstChild, nextSibling } = this;
    let count = 1;
    queue[0] = top;
    for (let k = 0; k < count; k++) {
      for (let child = firstChild[queue[k]]; child !== NO_NODE; child = nextSibling[child])
        queue[count++] = child;
    }
    return queue.subarray(0, count);
  }

  private attach(node: number, parent: number, arc: number): void {
    const first = this.firstChild[parent];
    this.parent[node] = parent;
    this.parentArc[node] = arc;
    this.previousSibling[node] = NO_NODE;
    this.nextSibling[node] = first;
    if (first !== NO_NODE) this.previousSibling[first] = node;
    this.firstChild[parent] = node;
  }

  private detach(node: number): void {
    const previous = this.previousSibling[node];
    const next = this.nextSibling[node];
    if (previous === NO_NODE) this.firstChild[this.parent[node]] = next;
    else this.nextSibling[previous] = next;
    if (next !== NO_NODE) this.previousSibling[next] = previous;
  }
}
