/**
 * The cheapest paths from one place to many: Dijkstra's algorithm (1959), which ends once every goal is settled. A
 * search takes O(arcs) time, and the arrays are allocated once for a graph.
 *
 * A search that ran to its end leaves a tree. When arcs get costlier, only the branches beyond them can change, and
 * `repair` searches those branches alone (after Ramalingam and Reps, 1996).
 */
import { arcStart, type Adjacency } from '../graph/arcs';
import type { Graph } from '../graph/graph';
import { IntList } from '../graph/int-list';
import { BucketQueue, NONE } from './bucket-queue';
import type { Anchor } from './snapping';

export interface Goal {
  readonly anchors: readonly Anchor[];
  /** The cost of a path that passes no junction, or Infinity. */
  readonly direct: number;
}

/** For each junction, the slot of the arc by which it is reached. `NONE` at the start. */
export type Tree = Int32Array;

const UNREACHED = -2;

export class Search {
  /** The cost from the start to each junction. Costs below the queue's floor are final. */
  private readonly costs: Float64Array;
  private readonly via: Tree;
  private readonly reached: Int32Array;
  reachedCount = 0;
  private readonly queue = new BucketQueue();
  private isCutOff?: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly adjacency: Adjacency,
  ) {
    this.costs = new Float64Array(graph.junctions).fill(Infinity);
    this.via = new Int32Array(graph.junctions).fill(UNREACHED);
    this.reached = new Int32Array(graph.junctions);
  }

  run(slotCosts: Float64Array, starts: readonly Anchor[], goals: readonly Goal[]): void {
    this.forget();
    for (const { junction, cost } of starts) this.offer(junction, cost, NONE);
    this.settle(slotCosts, goals);
  }

  /** Continues the last search to its end, and returns its tree. */
  finish(slotCosts: Float64Array): Tree {
    while (this.queue.advance()) this.emptyBucket(slotCosts);
    return this.via.slice();
  }

  /**
   * Does the work of `run`, given the tree from the same starts and the slots that have since got costlier. No slot may
   * have got cheaper.
   */
  repair(
    slotCosts: Float64Array,
    starts: readonly Anchor[],
    goals: readonly Goal[],
    tree: Tree,
    costlier: readonly number[],
  ): void {
    const { first, to } = this.adjacency;
    this.isCutOff ??= new Uint8Array(tree.length);
    const { isCutOff } = this;
    this.forget();
    const cutOff = this.branchesBeyond(costlier, tree, isCutOff);
    for (const { junction, cost } of starts) {
      if (isCutOff[junction]) this.offer(junction, cost, NONE);
      else if (tree[junction] === NONE && cost < this.costs[junction]) this.label(junction, cost, NONE);
    }
    for (let k = 0; k < cutOff.length; k++)
      for (let slot = first[cutOff[k]]; slot < first[cutOff[k] + 1]; slot++) {
        if (isCutOff[to[slot]]) continue;
        const cost = this.recall(to[slot], tree, slotCosts);
        for (let back = first[to[slot]]; back < first[to[slot] + 1]; back++)
          if (to[back] === cutOff[k]) this.offer(cutOff[k], cost + slotCosts[back], back);
      }
    for (const { anchors } of goals)
      for (const { junction } of anchors) if (!isCutOff[junction]) this.recall(junction, tree, slotCosts);
    isCutOff.fill(0);
    this.settle(slotCosts, goals);
  }

  private branchesBeyond(slots: readonly number[], tree: Tree, marks: Uint8Array): Int32Array {
    const { first, to } = this.adjacency;
    const junctions = new IntList();
    const follow = (slot: number): void => {
      if (tree[to[slot]] !== slot || marks[to[slot]]) return;
      marks[to[slot]] = 1;
      junctions.push(to[slot]);
    };
    slots.forEach(follow);
    for (let k = 0; k < junctions.length; k++)
      for (let junction = junctions.at(k), slot = first[junction]; slot < first[junction + 1]; slot++)
        follow(slot);
    return junctions.values;
  }

  /**
   * A junction's cost along the tree. The junctions on its path are labelled too, so that no branch is walked twice.
   */
  private recall(junction: number, tree: Tree, slotCosts: Float64Array): number {
    const unknown: number[] = [];
    let known = junction;
    while (this.costs[known] === Infinity && tree[known] >= 0) {
      unknown.push(known);
      known = arcStart(this.graph, this.adjacency.arc[tree[known]]);
    }
    for (let k = unknown.length - 1; k >= 0; k--) {
      const next = unknown[k];
      this.label(next, this.costs[known] + slotCosts[tree[next]], tree[next]);
      known = next;
    }
    return this.costs[junction];
  }

  private forget(): void {
    const { costs, via, reached, reachedCount } = this;
    // When many junctions were reached, filling the arrays is quicker than resetting each junction.
    if (reachedCount > costs.length / 8) {
      costs.fill(Infinity);
      via.fill(UNREACHED);
    } else
      for (let k = 0; k < reachedCount; k++) {
        costs[reached[k]] = Infinity;
        via[reached[k]] = UNREACHED;
      }
    this.reachedCount = 0;
    this.queue.clear();
  }

  private label(junction: number, cost: number, slot: number): void {
    if (this.costs[junction] === Infinity) this.reached[this.reachedCount++] = junction;
    this.costs[junction] = cost;
    this.via[junction] = slot;
  }

  private offer(junction: number, cost: number, slot: number): void {
    if (!(cost < this.costs[junction])) return;
    this.label(junction, cost, slot);
    this.queue.add(junction, cost);
  }

  private settle(slotCosts: Float64Array, goals: readonly Goal[]): void {
    for (let settled = 0; this.queue.advance(); this.emptyBucket(slotCosts)) {
      while (settled < goals.length && this.costTo(goals[settled]) < this.queue.floor) settled++;
      if (settled === goals.length) return;
    }
  }

  private emptyBucket(slotCosts: Float64Array): void {
    const { queue, costs } = this;
    const { first, to } = this.adjacency;
    for (let entry = queue.take(); entry !== NONE; entry = queue.take()) {
      const junction = queue.junctions[entry];
      const cost = costs[junction];
      const isOutdated = queue.keys[entry] > cost;
      if (isOutdated) continue;
      for (let slot = first[junction], end = first[junction + 1]; slot < end; slot++)
        this.offer(to[slot], cost + slotCosts[slot], slot);
    }
  }

  /**
   * The cost to a goal of the last search, or Infinity where there is no path. The methods below also read the last
   * search.
   */
  costTo({ anchors, direct }: Goal): number {
    let least = direct;
    for (const { junction, cost } of anchors) least = Math.min(least, this.costs[junction] + cost);
    return least;
  }

  /** The anchor by which the goal is reached. Undefined if the path passes no junction, or if there is no path. */
  anchorTo(goal: Goal): Anchor | undefined {
    const least = this.costTo(goal);
    return least < goal.direct
      ? goal.anchors.find(({ junction, cost }) => this.costs[junction] + cost === least)
      : undefined;
  }

  /** The arc by which the search came to the junction, or `NONE` at its start. */
  arcTo(junction: number): number {
    return this.via[junction] === NONE ? NONE : this.adjacency.arc[this.via[junction]];
  }

  /** The arcs from the search's start to the junction. */
  arcsTo(junction: number): number[] {
    const arcs: number[] = [];
    for (let arc = this.arcTo(junction); arc !== NONE; arc = this.arcTo(arcStart(this.graph, arc)))
      arcs.push(arc);
    return arcs.reverse();
  }
}
