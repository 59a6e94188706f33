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
import { Arcs, EMPTY, FULL, HELD, NO_CELL } from './arcs';
import { EnteringArcs, NO_ARC } from './entering-arcs';
import type { Network, OnProgress } from '../network';
import { NO_NODE, SpanningTree } from './spanning-tree';

const PIVOTS_PER_REPORT = 512;

export class NetworkSimplex {
  readonly arcs: Arcs;
  readonly tree: SpanningTree;
  private readonly entering: EnteringArcs;

  constructor(
    { rows, columns, supply, demand }: Network,
    private readonly onProgress: OnProgress,
  ) {
    const root = rows + columns;
    this.arcs = new Arcs(8 * root);
    this.tree = new SpanningTree(root);
    this.entering = new EnteringArcs(this.arcs, this.tree.potential);
    for (let row = 0; row < rows; row++) this.addSlack(row, root, supply[row]);
    for (let column = 0; column < columns; column++) this.addSlack(root, rows + column, demand[column]);
  }

  private addSlack(tail: number, head: number, flow: number): void {
    const arc = this.arcs.add(tail, head, NO_CELL, Infinity, 0);
    this.arcs.flow[arc] = flow;
    this.arcs.state[arc] = HELD;
  }

  reducedCost(arc: number): number {
    const { arcs, tree } = this;
    return arcs.cost[arc] + tree.potential[arcs.tail[arc]] - tree.potential[arcs.head[arc]];
  }

  /** Gives every arc a new cost, and keeps the flow. */
  setCosts(costOf: (arc: number) => number): void {
    const { cost, tail, count } = this.arcs;
    const { potential, parent, parentArc, next, root } = this.tree;
    for (let arc = 0; arc < count; arc++) cost[arc] = costOf(arc);
    potential[root] = 0;
    for (let node = next[root]; node !== root; node = next[node]) {
      const arc = parentArc[node];
      potential[node] = potential[parent[node]] + (tail[arc] === node ? -cost[arc] : cost[arc]);
    }
  }

  /** Drops those of the empty arcs outside the tree that `unwanted` picks. */
  dropEmptyArcs(unwanted: (arc: number) => boolean): void {
    const { parentArc, root } = this.tree;
    const renumbered = this.arcs.retain((arc) => this.arcs.state[arc] !== EMPTY || !unwanted(arc));
    for (let node = 0; node < root; node++) parentArc[node] = renumbered[parentArc[node]];
  }

  /** Pivots until no arc in hand lowers the cost. */
  optimise(): void {
    const { entering } = this;
    entering.restart();
    for (let pivots = 0, arc = entering.next(); arc !== NO_ARC; arc = entering.next()) {
      if (pivots++ % PIVOTS_PER_REPORT === 0) this.onProgress('solver.findingTotal');
      this.pivot(arc);
    }
  }

  /** Sends flow round the cycle: down from the ancestor to `from`, over the entering arc, and up from `to`. */
  private pivot(entering: number): void {
    const { tail, head, flow, capacity, state } = this.arcs;
    const { tree } = this;
    const { parent, parentArc } = tree;
    const direction = state[entering];
    const from = direction === EMPTY ? tail[entering] : head[entering];
    const to = direction === EMPTY ? head[entering] : tail[entering];
    const ancestor = tree.commonAncestor(from, to);

    // Of the arcs that block the flow, the last along the cycle must leave for the tree to stay
    // strongly feasible. Hence < on the way down, which is walked backwards, and <= on the way up.
    let amount = capacity[entering];
    let top = NO_NODE;
    let inner = from;
    for (let node = from; node !== ancestor; node = parent[node]) {
      const arc = parentArc[node];
      const room = tail[arc] === node ? flow[arc] : capacity[arc] - flow[arc];
      if (room < amount) {
        amount = room;
        top = node;
      }
    }
    for (let node = to; node !== ancestor; node = parent[node]) {
      const arc = parentArc[node];
      const room = tail[arc] === node ? capacity[arc] - flow[arc] : flow[arc];
      if (room <= amount) {
        amount = room;
        top = node;
        inner = to;
      }
    }

    if (amount > 0) {
      flow[entering] += direction * amount;
      this.sendUp(from, ancestor, -amount);
      this.sendUp(to, ancestor, amount);
    }
    if (top === NO_NODE) {
      state[entering] = -direction;
      return;
    }
    const leaving = parentArc[top];
    state[leaving] = flow[leaving] === 0 ? EMPTY : FULL;
    state[entering] = HELD;
    const reduced = this.reducedCost(entering);
    tree.rehang(top, inner, inner === from ? to : from, entering, ancestor);
    tree.shiftPotentials(inner, inner === head[entering] ? reduced : -reduced);
  }

  private sendUp(start: number, ancestor: number, amount: number): void {
    const { tail, flow } = this.arcs;
    const { parent, parentArc } = this.tree;
    for (let node = start; node !== ancestor; node = parent[node]) {
      const arc = parentArc[node];
      flow[arc] += tail[arc] === node ? amount : -amount;
    }
  }
}
