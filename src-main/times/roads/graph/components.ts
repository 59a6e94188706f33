/** The components of the road graph. A labelling gives the same number to all the junctions of one component. */
import type { Adjacency } from './arcs';
import type { Graph } from './graph';

/** A component is a main component if it is the largest, or has this many junctions, as an island's roads may. */
const MAIN_JUNCTIONS = 200;

/**
 * Labels the components that edges with a rule marked in `isJoining` form, in either direction. Uses union-find with
 * path halving.
 */
export function connectedComponents(
  { tail, head, rule, junctions }: Graph,
  isJoining: Uint8Array,
): Int32Array {
  const parent = new Int32Array(junctions);
  for (let junction = 0; junction < junctions; junction++) parent[junction] = junction;
  const rootOf = (start: number): number => {
    let junction = start;
    while (parent[junction] !== junction) {
      parent[junction] = parent[parent[junction]];
      junction = parent[junction];
    }
    return junction;
  };
  for (let edge = 0; edge < tail.length; edge++) {
    if (!isJoining[rule[edge]]) continue;
    const one = rootOf(tail[edge]);
    const other = rootOf(head[edge]);
    parent[Math.max(one, other)] = Math.min(one, other);
  }
  // A parent has a lower number, so it has its label by now.
  for (let junction = 0; junction < junctions; junction++) parent[junction] = parent[parent[junction]];
  return parent;
}

/**
 * Labels the strongly connected components, along arcs of finite cost. Uses Tarjan's algorithm (1972), with an explicit
 * stack.
 */
export function strongComponents({ first, to }: Adjacency, costs: Float64Array): Int32Array {
  const count = first.length - 1;
  const UNSEEN = 0;
  const DONE = 2 ** 31 - 1;
  const [labels, seenAt, lowest, path, waiting] = Array.from({ length: 5 }, () => new Int32Array(count));
  const nextSlot = first.slice();
  let clock = 0;
  let depth = 0;
  let waitingCount = 0;
  const enter = (junction: number): void => {
    clock++;
    seenAt[junction] = clock;
    lowest[junction] = clock;
    path[depth++] = junction;
    waiting[waitingCount++] = junction;
  };
  for (let root = 0; root < count; root++) {
    if (seenAt[root] === UNSEEN) enter(root);
    while (depth > 0) {
      const junction = path[depth - 1];
      if (nextSlot[junction] < first[junction + 1]) {
        const slot = nextSlot[junction]++;
        if (costs[slot] === Infinity) continue;
        if (seenAt[to[slot]] === UNSEEN) enter(to[slot]);
        else lowest[junction] = Math.min(lowest[junction], seenAt[to[slot]]);
        continue;
      }
      depth--;
      if (depth > 0) lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[junction]);
      if (lowest[junction] < seenAt[junction]) continue;
      let member;
      do {
        member = waiting[--waitingCount];
        labels[member] = junction;
        seenAt[member] = DONE;
      } while (member !== junction);
    }
  }
  return labels;
}

/** Marks each junction of a main component with 1. */
export function inMainComponents(labels: Int32Array): Uint8Array {
  const sizes = new Int32Array(labels.length);
  let largest = 0;
  for (let junction = 0; junction < labels.length; junction++) {
    sizes[labels[junction]]++;
    largest = Math.max(largest, sizes[labels[junction]]);
  }
  const least = Math.min(largest, MAIN_JUNCTIONS);
  const marks = new Uint8Array(labels.length);
  for (let junction = 0; junction < labels.length; junction++)
    marks[junction] = Number(sizes[labels[junction]] >= least);
  return marks;
}
