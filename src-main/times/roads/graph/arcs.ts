/** Which edges meet at each junction. */
import { sortedBy } from './build-graph';
import type { Graph } from './graph';

/** A lane is an edge in one direction: twice its number from tail to head, and one more the other way. */
export const laneOf = (edge: number, isAgainst: boolean): number => 2 * edge + Number(isAgainst);
export const edgeOf = (lane: number): number => lane >> 1;
export const opposite = (lane: number): number => lane ^ 1;
export const laneStart = ({ tail, head }: Graph, lane: number): number => (lane & 1 ? head : tail)[lane >> 1];
export const laneEnd = (graph: Graph, lane: number): number => laneStart(graph, opposite(lane));

/** The lanes in the order of the junctions that they leave, whether or not they may be driven. */
export interface RoadArcs {
  /** A junction's arcs run from its entry to the next. */
  readonly first: Int32Array;
  readonly lane: Int32Array;
  readonly to: Int32Array;
}

export function arcsOf({ tail, head, junctions }: Graph): RoadArcs {
  const starts = new Int32Array(2 * tail.length);
  for (let edge = 0; edge < tail.length; edge++) {
    starts[2 * edge] = tail[edge];
    starts[2 * edge + 1] = head[edge];
  }
  const { order: lane, starts: first } = sortedBy(starts, junctions);
  const to = new Int32Array(lane.length);
  for (let arc = 0; arc < lane.length; arc++) to[arc] = starts[opposite(lane[arc])];
  return { first, lane, to };
}
