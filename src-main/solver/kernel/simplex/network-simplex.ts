/**
 * The primal network simplex method, for a transportation problem whose arcs may be added as it goes.
 *
 * Nodes are the rows, then the columns, then a root. Each place has a slack arc to or from the root that
 * holds its leftover or unmet quantity, and these arcs are the first tree. The reduced cost of an arc is
 * cost + potential[tail] − potential[head]. All numbers are whole, so every comparison is exact.
 *
 * The tree stays strongly feasible (Cunningham, 1976): every node can send more flow up to the root. That
 * rules out cycling on degenerate tables.
 *
 * Complexity: a pivot takes O(nodes), and finding its arc O(arcs) at worst. The number of pivots is finite,
 * but no polynomial bound is claimed.
 */
import { progress } from '../host';
import { KernelNetwork } from '../network';
import { SimplexArcs, NO_CELL, UNLIMITED } from './arcs';
import { EnteringArcs, NO_ARC } from './entering-arcs';
import { NO_NODE, SpanningTree } from './spanning-tree';

const PIVOTS_PER_REPORT = 128;

export class NetworkSimplex {
  readonly arcs: SimplexArcs;
  readonly tree: SpanningTree;
  private readonly entering: EnteringArcs;

  constructor(network: KernelNetwork) {
    const rows = network.rows;
    const root = rows + network.columns;
    const arcs = new SimplexArcs(16 * root);
    const tree = new SpanningTree(root);
    this.arcs = arcs;
    this.tree = tree;
    this.entering = new EnteringArcs(arcs, tree.potential);
    for (let row = 0; row < rows; row++) {
      const supply = i64(network.supply[row]);
      arcs.add(row, root, NO_CELL, UNLIMITED, 0);
      tree.hangBy(row, row, UNLIMITED - supply, supply);
    }
    for (let node = rows; node < root; node++) {
      const demand = i64(network.demand[node - rows]);
      arcs.add(root, node, NO_CELL, UNLIMITED, 0);
      tree.hangBy(node, node, demand, UNLIMITED - demand);
    }
  }

  reducedCost(arc: i32): i64 {
    const arcs = this.arcs;
    return arcs.cost[arc] + this.tree.potential[arcs.tail[arc]] - this.tree.potential[arcs.head[arc]];
  }

  /** The node that hangs on the tree by an arc, or NO_NODE. */
  nodeBelow(arc: i32): i32 {
    const tail = i32(this.arcs.tail[arc]);
    const head = i32(this.arcs.head[arc]);
    return this.tree.parentArc[tail] === arc ? tail : this.tree.parentArc[head] === arc ? head : NO_NODE;
  }

  flowOn(arc: i32): i64 {
    const node = this.nodeBelow(arc);
    if (node === NO_NODE) return this.arcs.isReversed[arc] ? this.arcs.capacity[arc] : 0;
    return this.arcs.origin(arc) === node ? this.tree.roomDown[node] : this.tree.roomUp[node];
  }

  /** Computes the potentials afresh, which must be done after any change of costs. The flow is kept. */
  resetPotentials(): void {
    const arcs = this.arcs;
    const tree = this.tree;
    const potential = tree.potential;
    potential[tree.root] = 0;
    for (let node = i32(tree.next[tree.root]); node !== tree.root; node = tree.next[node]) {
      const arc = tree.parentArc[node];
      const cost = arcs.cost[arc];
      potential[node] = potential[tree.parent[node]] + (i32(arcs.tail[arc]) === node ? -cost : cost);
    }
  }

  /** Drops an arc outside the tree. The last arc takes its number. */
  drop(arc: i32): void {
    const node = this.nodeBelow(this.arcs.count - 1);
    if (node !== NO_NODE) this.tree.parentArc[node] = arc;
    this.arcs.remove(arc);
  }

  /**
   * Loads each route that lowers the cost with all that is left at both its ends. The tree must still be the
   * first tree.
   */
  loadGreedily(): void {
    const tree = this.tree;
    for (let arc = tree.root; arc < this.arcs.count; arc++) {
      const row = this.arcs.tail[arc];
      const column = this.arcs.head[arc];
      if (i32(tree.parent[row]) !== tree.root || i32(tree.parent[column]) !== tree.root) continue;
      if (tree.roomDown[row] > 0 && tree.roomUp[column] > 0 && this.reducedCost(arc) < 0) this.pivot(arc);
    }
  }

  /** Pivots until none of the simplex's arcs lowers the cost. */
  optimise(): void {
    this.entering.restart();
    while (this.pivotAWhile()) progress();
  }

  /** Returns whether there may be more to do. */
  private pivotAWhile(): bool {
    for (let pivots = 0; pivots < PIVOTS_PER_REPORT; pivots++) {
      const arc = this.entering.next();
      if (arc === NO_ARC) return false;
      this.pivot(arc);
    }
    return true;
  }

  /** Sends flow round the cycle: down from the ancestor to `from`, over the entering arc, and up from `to`. */
  private pivot(entering: i32): void {
    const arcs = this.arcs;
    const tree = this.tree;
    const parent = tree.parent;
    const size = tree.size;
    const roomUp = tree.roomUp;
    const roomDown = tree.roomDown;
    const from = i32(arcs.tail[entering]);
    const to = i32(arcs.head[entering]);
    const capacity = arcs.capacity[entering];

    // Of the arcs that block the flow, the last along the cycle must leave for the tree to stay
    // strongly feasible. Hence < on the way down, which is walked backwards, and <= on the way up.
    let amountDown = capacity;
    let amountUp = i64.MAX_VALUE;
    let blocksDown = NO_NODE;
    let blocksUp = NO_NODE;
    let ancestor = from;
    for (let other = to; ancestor !== other;) {
      if (size[ancestor] < size[other]) {
        blocksDown = select(ancestor, blocksDown, roomDown[ancestor] < amountDown);
        amountDown = min(amountDown, roomDown[ancestor]);
        ancestor = parent[ancestor];
      } else {
        blocksUp = select(other, blocksUp, roomUp[other] <= amountUp);
        amountUp = min(amountUp, roomUp[other]);
        other = parent[other];
      }
    }
    const isBlockedUp = amountUp <= amountDown;
    const amount = min(amountUp, amountDown);
    const top = isBlockedUp ? blocksUp : blocksDown;

    if (amount > 0) {
      tree.sendUp(from, ancestor, -amount);
      tree.sendUp(to, ancestor, amount);
    }
    if (top === NO_NODE) {
      arcs.reverse(entering);
      return;
    }
    const leaving = tree.parentArc[top];
    if (i32(isBlockedUp ? arcs.head[leaving] : arcs.tail[leaving]) !== top) arcs.reverse(leaving);
    const reduced = this.reducedCost(entering);
    const inner = isBlockedUp ? to : from;
    tree.rehang(top, inner, isBlockedUp ? from : to, ancestor);
    if (isBlockedUp) tree.hangBy(inner, entering, amount, capacity - amount);
    else tree.hangBy(inner, entering, capacity - amount, amount);
    tree.shiftPotentials(inner, isBlockedUp ? reduced : -reduced);
  }
}
