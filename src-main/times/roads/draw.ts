/** Picks the roads and towns that are worth drawing at a scale, and turns edges into lines. */
import { ROAD_KINDS } from '@shared/problem/roads';
import type { Polyline, Polylines, RoadDrawing, Sight } from '@shared/roads/drawing';
import type { IndexedGraph } from './graph/indexed-graph';
import { METRES_IN_UNIT, ruleOf, UNITS_IN_DEGREE, type Graph } from './graph/graph';
import { LAST_SETTLEMENT_RANK } from './graph/town-names';

/** Each tier of roads is drawn once the smallest visible length is under this many metres. */
const TIER_METRES = [Infinity, 2500, 600, 250, 60, 20];
/**
 * With fewer edges than `least` the next tier is drawn anyway. A tier that would take the count past `most` is left
 * out.
 */
const EDGES = { least: 1500, most: 120_000 };
const MOST_TOWNS = 400;
/** Parts of towns and rural localities are named only when the smallest visible length is under this. */
const SMALL_NAMES_METRES = 6;

export function drawRoads({ graph, index }: IndexedGraph, { box, metres }: Sight): RoadDrawing {
  const [left, bottom, right, top] = [box.west, box.south, box.east, box.north].map(
    (degrees) => degrees * UNITS_IN_DEGREE,
  );
  let edges: number[] = [];
  for (const [tier, seenUnder] of TIER_METRES.entries()) {
    if (metres > seenUnder && edges.length >= EDGES.least) break;
    const more = index.inTier(
      tier,
      { left, bottom, right, top },
      edges.length > 0 ? EDGES.most - edges.length : Infinity,
    );
    if (!more) break;
    edges = edges.concat(more);
  }
  const { drawn, ...lines } = linesOf(graph, edges, metres);
  const towns = graph.towns
    .filter(({ rank }) => rank <= LAST_SETTLEMENT_RANK || metres < SMALL_NAMES_METRES)
    .filter(
      ({ latitude, longitude }) =>
        latitude >= box.south && latitude <= box.north && longitude >= box.west && longitude <= box.east,
    )
    .slice(0, MOST_TOWNS)
    .map(({ name, rank, latitude, longitude }) => ({ name, rank, latitude, longitude }));
  return {
    ...lines,
    kinds: Uint8Array.from(drawn, (edge) => ROAD_KINDS.indexOf(ruleOf(graph, edge).kind)),
    towns,
  };
}

/**
 * Simplifies the edges on a grid of `metres`: points in one square merge, and an edge within one square is left out of
 * `drawn`.
 */
export function linesOf(
  { x, y, firstPoint, lastPoint }: Graph,
  edges: readonly number[],
  metres = 0,
): Polylines & { drawn: number[] } {
  const side = Math.max(1, metres / METRES_IN_UNIT);
  const isInSquareOf = (a: number, b: number): boolean =>
    Math.floor(x[a] / side) === Math.floor(x[b] / side) &&
    Math.floor(y[a] / side) === Math.floor(y[b] / side);
  const points: number[] = [];
  const starts = [0];
  const drawn: number[] = [];
  for (const edge of edges) {
    const kept = [firstPoint[edge]];
    for (let point = firstPoint[edge] + 1; point <= lastPoint[edge]; point++)
      if (!isInSquareOf(point, kept[kept.length - 1])) kept.push(point);
    if (kept.length < 2) continue;
    kept[kept.length - 1] = lastPoint[edge];
    for (const point of kept) points.push(x[point] / UNITS_IN_DEGREE, y[point] / UNITS_IN_DEGREE);
    starts.push(points.length);
    drawn.push(edge);
  }
  return { points: Float64Array.from(points), starts: Int32Array.from(starts), drawn };
}

export function joined(lines: readonly Polyline[]): Polylines {
  const starts = new Int32Array(lines.length + 1);
  lines.forEach((line, k) => (starts[k + 1] = starts[k] + line.length));
  const points = new Float64Array(starts[lines.length]);
  lines.forEach((line, k) => points.set(line, starts[k]));
  return { points, starts };
}
