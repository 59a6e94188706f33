/**
 * The cheapest ways from one place to many: Dijkstra's algorithm (1959), which stops once every goal is settled.
 * It takes O(arcs) time, and its arrays are allocated once for a graph.
 *
 * A search that ran to its end leaves a tree. When arcs get dearer, only the branches beyond them can change, and
 * `mend` searches those alone (after Ramalingam and Reps, 1996).
 */
import { laneStart, type RoadArcs } from '../graph/arcs';
import type { Graph } from '../graph/graph';
import { IntList } from '../graph/int-list';
import { BucketQueue, NONE } from './bucket-queue';
import type { Anchor } from './stops';

export interface Goal {
  readonly anchors: readonly Anchor[];
  /** The cost of a way that passes no junction, or Infinity. */
  readonly direct: number;
}

/** For each junction, the arc by which it is reached. `NONE` at the start. */
export type Tree = Int32Array;

const UNREACHED = -2;

export class Search {
  /** From the start to each junction. Below the queue's floor these are final. */
  private readonly costs: Float64Array;
  private readonly via: Tree;
  private readonly reached: Int32Array;
  reachedCount = 0;
  private readonly queue = new BucketQueue();
  private isCutOff?: Uint8Array;

  constructor(
    private readonly graph: Graph,
    private readonly arcs: RoadArcs,
  ) {
    this.costs = new Float64Array(graph.junctions).fill(Infinity);
    this.via = new Int32Array(graph.junctions).fill(UNREACHED);
    this.reached = new Int32Array(graph.junctions);
  }

  run(arcCosts: Float64Array, starts: readonly Anchor[], goals: readonly Goal[]): void {
    this.forget();
    for (const { junction, cost } of starts) this.offer(junction, cost, NONE);
    this.settle(arcCosts, goals);
  }

  /** Takes the last run on to its end. */
  finish(arcCosts: Float64Array): Tree {
    while (this.queue.advance()) this.emptyBucket(arcCosts);
    return this.via.slice();
  }

  /** As `run`, given the tree from the same starts and the arcs that have since got dearer. None may have got cheaper. */
  mend(
    arcCosts: Float64Array,
    starts: readonly Anchor[],
    goals: readonly Goal[],
    tree: Tree,
    dearer: readonly number[],
  ): void {
    const { first, to } = this.arcs;
    const isCutOff = (this.isCutOff ??= new Uint8Array(tree.length));
    this.forget();
    const cutOff = this.branchesBeyond(dearer, tree, isCutOff);
    for (const { junction, cost } of starts) {
      if (isCutOff[junction]) this.offer(junction, cost, NONE);
      else if (tree[junction] === NONE && cost < this.costs[junction]) this.label(junction, cost, NONE);
    }
    for (let k = 0; k < cutOff.length; k++)
      for (let arc = first[cutOff[k]]; arc < first[cutOff[k] + 1]; arc++) {
        if (isCutOff[to[arc]]) continue;
        const cost = this.recall(to[arc], tree, arcCosts);
        for (let back = first[to[arc]]; back < first[to[arc] + 1]; back++)
          if (to[back] === cutOff[k]) this.offer(cutOff[k], cost + arcCosts[back], back);
      }
    for (const { anchors } of goals)
      for (const { junction } of anchors) if (!isCutOff[junction]) this.recall(junction, tree, arcCosts);
    isCutOff.fill(0);
    this.settle(arcCosts, goals);
  }

  private branchesBeyond(arcs: readonly number[], tree: Tree, marks: Uint8Array): Int32Array {
    const { first, to } = this.arcs;
    const junctions = new IntList();
    const follow = (arc: number): void => {
      if (tree[to[arc]] !== arc || marks[to[arc]]) return;
      marks[to[arc]] = 1;
      junctions.push(to[arc]);
    };
    arcs.forEach(follow);
    for (let k = 0; k < junctions.length; k++)
      for (let junction = junctions.at(k), arc = first[junction]; arc < first[junction + 1]; arc++)
        follow(arc);
    return junctions.values;
  }

  /** A junction's cost along the tree. Those on the way get theirs too, so that no branch is walked twice. */
  private recall(junction: number, tree: Tree, arcCosts: Float64Array): number {
    const unknown: number[] = [];
    let known = junction;
    for (
      ;
      this.costs[known] === Infinity && tree[known] >= 0;
      known = laneStart(this.graph, this.arcs.lane[tree[known]])
    )
      unknown.push(known);
    for (let k = unknown.length - 1; k >= 0; known = unknown[k--])
      this.label(unknown[k], this.costs[known] + arcCosts[tree[unknown[k]]], tree[unknown[k]]);
    return this.costs[junction];
  }

  private forget(): void {
    const { costs, via, reached, reachedCount } = this;
    // In order is quicker than one by one, if there are many.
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

  private label(junction: number, cost: number, arc: number): void {
    if (this.costs[junction] === Infinity) this.reached[this.reachedCount++] = junction;
    this.costs[junction] = cost;
    this.via[junction] = arc;
  }

  private offer(junction: number, cost: number, arc: number): void {
    if (!(cost < this.costs[junction])) return;
    this.label(junction, cost, arc);
    this.queue.add(junction, cost);
  }

  private settle(arcCosts: Float64Array, goals: readonly Goal[]): void {
    for (let settled = 0; this.queue.advance(); this.emptyBucket(arcCosts)) {
      while (settled < goals.length && this.costTo(goals[settled]) < this.queue.floor) settled++;
      if (settled === goals.length) return;
    }
  }

  private emptyBucket(arcCosts: Float64Array): void {
    const { queue, costs } = this;
    const { first, to } = this.arcs;
    for (let entry = queue.take(); entry !== NONE; entry = queue.take()) {
      const junction = queue.junctions[entry];
      const cost = costs[junction];
      const isOutdated = queue.keys[entry] > cost;
      if (isOutdated) continue;
      for (let arc = first[junction], end = first[junction + 1]; arc < end; arc++)
        this.offer(to[arc], cost + arcCosts[arc], arc);
    }
  }

  /** The rest is of the last run, and holds for its goals. Infinity where there is no way. */
  costTo({ anchors, direct }: Goal): number {
    let least = direct;
    for (const { junction, cost } of anchors) least = Math.min(least, this.costs[junction] + cost);
    return least;
  }

  /** Undefined if the way passes no junction, or if there is none. */
  anchorTo(goal: Goal): Anchor | undefined {
    const least = this.costTo(goal);
    return least < goal.direct
      ? goal.anchors.find(({ junction, cost }) => this.costs[junction] + cost === least)
      : undefined;
  }

  /** The lane by which the search came to the junction, or `NONE` at its start. */
  laneTo(junction: number): number {
    return this.via[junction] === NONE ? NONE : this.arcs.lane[this.via[junction]];
  }

  /** The lanes from the search's start to the junction. */
  lanesTo(junction: number): number[] {
    const lanes: number[] = [];
    for (let lane = this.laneTo(junction); lane !== NONE; lane = this.laneTo(laneStart(this.graph, lane)))
      lanes.push(lane);
    return lanes.reverse();
  }
}
