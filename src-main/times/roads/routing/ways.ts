/** The lines along which loads travel. */
import type { Polyline } from '@shared/roads/drawing';
import { edgeOf, laneStart } from '../graph/arcs';
import { trace, type OnEdge } from '../graph/geometry';
import type { Forest } from './forest';
import { anchorsOf, directCost } from './stops';

/** Empty for a stop that cannot be reached. */
export function waysFrom(forest: Forest, from: OnEdge, stops: readonly OnEdge[]): Polyline[] {
  const { network, search } = forest;
  const { graph } = network;
  const starts = anchorsOf(network, from, 'forward');
  const goals = stops.map((to) => ({
    anchors: anchorsOf(network, to, 'backward'),
    direct: directCost(network, from, to),
  }));
  forest.searchFrom('forward', starts, goals);
  return goals.map((goal, k) => {
    if (search.costTo(goal) === Infinity) return new Float64Array();
    const line = [] as number[];
    const to = stops[k];
    const last = search.anchorTo(goal);
    // A lane starts at share 0 of its edge, or at 1 if it runs against it.
    const startOf = (lane: number): number => lane & 1;
    if (!last) trace(graph, from.edge, from.share, to.share, line);
    else {
      const lanes = search.lanesTo(last.junction);
      const firstJunction = lanes.length > 0 ? laneStart(graph, lanes[0]) : last.junction;
      const [first] = starts
        .filter(({ junction }) => junction === firstJunction)
        .sort((a, b) => a.cost - b.cost);
      trace(
        graph,
        from.edge,
        from.share,
        first.lane === undefined ? from.share : 1 - startOf(first.lane),
        line,
      );
      for (const lane of lanes) trace(graph, edgeOf(lane), startOf(lane), 1 - startOf(lane), line);
      if (last.lane !== undefined) trace(graph, to.edge, startOf(last.lane), to.share, line);
    }
    return Float64Array.from(line);
  });
}
