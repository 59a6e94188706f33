/** Arcs, and the adjacency list that says which arcs leave each junction. */
import { sortedBy } from './build-graph';
import type { Graph } from './graph';

/** An arc is an edge in one direction. Its number is twice the edge's from tail to head, and one more the other way. */
export const arcOf = (edge: number, isAgainst: boolean): number => 2 * edge + Number(isAgainst);
export const edgeOf = (arc: number): number => arc >> 1;
export const opposite = (arc: number): number => arc ^ 1;
export const arcStart = ({ tail, head }: Graph, arc: number): number => (arc & 1 ? head : tail)[arc >> 1];
export const arcEnd = (graph: Graph, arc: number): number => arcStart(graph, opposite(arc));

/**
 * All arcs, whether or not they may be driven, sorted by the junction that they leave. A slot is a position in that
 * order.
 */
export interface Adjacency {
  /** Junction j has the slots from `first[j]` up to `first[j + 1]`. */
  readonly first: Int32Array;
  /** By slot: the arc, and the junction that it leads to. */
  readonly arc: Int32Array;
  readonly to: Int32Array;
}

export function adjacencyOf({ tail, head, junctions }: Graph): Adjacency {
  const starts = new Int32Array(2 * tail.length);
  for (let edge = 0; edge < tail.length; edge++) {
    starts[2 * edge] = tail[edge];
    starts[2 * edge + 1] = head[edge];
  }
  const { order: arc, starts: first } = sortedBy(starts, junctions);
  const to = new Int32Array(arc.length);
  for (let slot = 0; slot < arc.length; slot++) to[slot] = starts[opposite(arc[slot])];
  return { first, arc, to };
}
