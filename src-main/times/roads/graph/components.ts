/** Which junctions hang together. Each function labels them so that those of one part have one label. */
import type { RoadArcs } from './arcs';
import type { Graph } from './graph';

/** A part with this many junctions is a network in its own right, such as an island's. So is the largest. */
const MAIN_JUNCTIONS = 200;

/** Joined by edges whose rules are marked, in either direction. It is union-find with path halving. */
export function joinedParts({ tail, head, rule, junctions }: Graph, isJoining: Uint8Array): Int32Array {
  const parent = new Int32Array(junctions);
  for (let junction = 0; junction < junctions; junction++) parent[junction] = junction;
  const rootOf = (start: number): number => {
    let junction = start;
    while (parent[junction] !== junction) junction = parent[junction] = parent[parent[junction]];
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

/** Each reachable from each, along arcs of finite cost. It is Tarjan's algorithm (1972), with a stack of its own. */
export function mutualParts({ first, to }: RoadArcs, costs: Float64Array): Int32Array {
  const count = first.length - 1;
  const UNSEEN = 0;
  const DONE = 2 ** 31 - 1;
  const [labels, seenAt, lowest, path, waiting] = Array.from({ length: 5 }, () => new Int32Array(count));
  const nextArc = first.slice();
  let clock = 0;
  let depth = 0;
  let waitingCount = 0;
  const enter = (junction: number): void => {
    seenAt[junction] = lowest[junction] = ++clock;
    path[depth++] = waiting[waitingCount++] = junction;
  };
  for (let root = 0; root < count; root++) {
    if (seenAt[root] === UNSEEN) enter(root);
    while (depth > 0) {
      const junction = path[depth - 1];
      if (nextArc[junction] < first[junction + 1]) {
        const arc = nextArc[junction]++;
        if (costs[arc] === Infinity) continue;
        if (seenAt[to[arc]] === UNSEEN) enter(to[arc]);
        else lowest[junction] = Math.min(lowest[junction], seenAt[to[arc]]);
        continue;
      }
      if (--depth > 0) lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[junction]);
      if (lowest[junction] < seenAt[junction]) continue;
      for (let member = -1; member !== junction; seenAt[member] = DONE)
        labels[(member = waiting[--waitingCount])] = junction;
    }
  }
  return labels;
}

/** 1 for each junction of a main part. */
export function inMainParts(labels: Int32Array): Uint8Array {
  const sizes = new Int32Array(labels.length);
  let largest = 0;
  for (let junction = 0; junction < labels.length; junction++)
    largest = Math.max(largest, ++sizes[labels[junction]]);
  const least = Math.min(largest, MAIN_JUNCTIONS);
  const marks = new Uint8Array(labels.length);
  for (let junction = 0; junction < labels.length; junction++)
    marks[junction] = Number(sizes[labels[junction]] >= least);
  return marks;
}
