/** Traces the paths along which loads travel, as lines to draw. */
import type { Polyline } from '@shared/roads/drawing';
import { edgeOf, arcStart } from '../graph/arcs';
import { trace, type OnEdge } from '../graph/geometry';
import type { Forest } from './forest';
import { anchorsOf, directCost } from './snapping';

/** A line to each of the ends. The line is empty for an end that cannot be reached. */
export function pathsFrom(forest: Forest, from: OnEdge, ends: readonly OnEdge[]): Polyline[] {
  const { network, search } = forest;
  const { graph } = network;
  const starts = anchorsOf(network, from, 'forward');
  const goals = ends.map((to) => ({
    anchors: anchorsOf(network, to, 'backward'),
    direct: directCost(network, from, to),
  }));
  forest.searchFrom('forward', starts, goals);
  return goals.map((goal, k) => {
    if (search.costTo(goal) === Infinity) return new Float64Array();
    const line = [] as number[];
    const to = ends[k];
    const last = search.anchorTo(goal);
    // An arc starts at share 0 of its edge, or at share 1 if it runs against the edge.
    const startOf = (arc: number): number => arc & 1;
    if (!last) trace(graph, from.edge, from.share, to.share, line);
    else {
      const arcs = search.arcsTo(last.junction);
      const firstJunction = arcs.length > 0 ? arcStart(graph, arcs[0]) : last.junction;
      const [first] = starts
        .filter(({ junction }) => junction === firstJunction)
        .sort((a, b) => a.cost - b.cost);
      trace(
        graph,
        from.edge,
        from.share,
        first.arc === undefined ? from.share : 1 - startOf(first.arc),
        line,
      );
      for (const arc of arcs) trace(graph, edgeOf(arc), startOf(arc), 1 - startOf(arc), line);
      if (last.arc !== undefined) trace(graph, to.edge, startOf(last.arc), to.share, line);
    }
    return Float64Array.from(line);
  });
}
