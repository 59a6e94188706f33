/**
 * The cheapest ways from one place to many: Dijkstra's algorithm (1959), which stops once every goal is settled.
 * It takes O(arcs) time, and its arrays are allocated once for a graph.
 *
 * Given a guide, it is A* (Hart, Nilsson and Raphael, 1968). A guide has for each junction the least, over the goals,
 * of the cost of getting there plus that goal's `lead`. The search then keeps to where some goal's way may run.
 */
import { laneStart, type Arcs } from '../graph/arcs';
import type { Graph } from '../graph/graph';
import { BucketQueue, NONE } from './bucket-queue';
import type { Anchor } from './stops';

export interface Goal {
  readonly anchors: readonly Anchor[];
  /** The cost of a way that passes no junction, or Infinity. */
  readonly direct: number;
  readonly lead?: number;
}

export class Search {
  /** From the start to each junction. Below the queue's floor these are final. */
  private readonly costs: Float64Array;
  /** The arc by which each junction was reached. */
  private readonly via: Int32Array;
  private readonly reached: Int32Array;
  private reachedCount = 0;
  private readonly queue = new BucketQueue();
  private isExhausted = false;

  constructor(
    private readonly graph: Graph,
    private readonly arcs: Arcs,
  ) {
    this.costs = new Float64Array(graph.junctions).fill(Infinity);
    this.via = new Int32Array(graph.junctions);
    this.reached = new Int32Array(graph.junctions);
  }

  run(
    arcCosts: Float64Array,
    starts: readonly Anchor[],
    goals: readonly Goal[],
    guide: Float64Array | null = null,
  ): void {
    this.forget();
    for (const { junction, cost } of starts)
      if (cost < this.costs[junction]) this.reach(junction, cost, NONE, guide);
    for (let settled = 0; !(this.isExhausted = !this.queue.advance()); this.emptyBucket(arcCosts, guide)) {
      while (
        settled < goals.length &&
        this.costTo(goals[settled]) + (goals[settled].lead ?? 0) < this.queue.floor
      )
        settled++;
      if (settled === goals.length) return;
    }
  }

  private forget(): void {
    for (let k = 0; k < this.reachedCount; k++) this.costs[this.reached[k]] = Infinity;
    this.reachedCount = 0;
    this.queue.clear();
  }

  private reach(junction: number, cost: number, arc: number, guide: Float64Array | null): void {
    const key = guide === null ? cost : cost + guide[junction];
    if (key === Infinity) return;
    if (this.costs[junction] === Infinity) this.reached[this.reachedCount++] = junction;
    this.costs[junction] = cost;
    this.via[junction] = arc;
    this.queue.add(junction, key);
  }

  private emptyBucket(arcCosts: Float64Array, guide: Float64Array | null): void {
    const { queue, costs } = this;
    const { first, to } = this.arcs;
    for (let entry = queue.take(); entry !== NONE; entry = queue.take()) {
      const junction = queue.junctions[entry];
      const cost = costs[junction];
      const isOutdated = queue.keys[entry] > (guide === null ? cost : cost + guide[junction]);
      if (isOutdated) continue;
      for (let arc = first[junction], end = first[junction + 1]; arc < end; arc++) {
        const onward = cost + arcCosts[arc];
        if (onward < costs[to[arc]]) this.reach(to[arc], onward, arc, guide);
      }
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

  /** A guide for searches the other way. Where this one did not get to, all that is known is how far it got. */
  asGuide(): Float64Array {
    const [guide, most] = [this.costs.slice(), this.isExhausted ? Infinity : this.queue.floor];
    for (let junction = 0; junction < guide.length; junction++)
      guide[junction] = Math.min(guide[junction], most);
    return guide;
  }
}
