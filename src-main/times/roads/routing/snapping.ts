/** Snaps a place to a road. The result depends on the place and the vehicle alone: not on other places or closures. */
import { OFF_ROAD_KM, type Position } from '@shared/problem/roads';
import { kmBetween, pointOf } from '@shared/times/great-circle';
import { arcEnd, arcOf, opposite } from '../graph/arcs';
import {
  extentAround,
  nearestPointFinder,
  positionOn,
  type NearestPoint,
  type OnEdge,
} from '../graph/geometry';
import { ruleOf, UNITS_IN_DEGREE } from '../graph/graph';
import type { SearchDirection, RoadNetwork } from './network';

const MOST_METRES = OFF_ROAD_KM.most * 1000;
/** Most places are near a road, so the nearer circles are tried first. */
const CIRCLES_METRES = [100, 500, MOST_METRES];
/** Roads that a place is unlikely to be served from count as this many metres farther away. */
const HANDICAP = { noStopping: 150, cutOff: 300, scrap: 1000 };
/** Nearer than this to a junction, a place is at the junction. */
const AT_JUNCTION_METRES = 0.5;

/**
 * A junction by which a snapped place is left or reached, and the arc between the two unless the place is at the
 * junction.
 */
export interface Anchor {
  readonly junction: number;
  readonly cost: number;
  readonly arc?: number;
}

function canJoin(network: RoadNetwork, edge: number): boolean {
  const { kind, barrierSeconds } = ruleOf(network.graph, edge);
  return kind !== 'ferry' && barrierSeconds === undefined && network.isUsable(edge);
}

function handicapOf(network: RoadNetwork, edge: number): number {
  const { kind, isTunnel } = ruleOf(network.graph, edge);
  const stopping = isTunnel || kind === 'motorway' ? HANDICAP.noStopping : 0;
  if (network.isInMainNetwork(edge)) return stopping;
  return stopping + (network.indexedGraph.isScrap(edge) ? HANDICAP.scrap : HANDICAP.cutOff);
}

/** Null if no usable road is near enough. */
export function snapToRoad(network: RoadNetwork, position: Position): NearestPoint | null {
  const pointOn = nearestPointFinder(network.graph, position);
  let best: NearestPoint | null = null;
  let least = Infinity;
  for (const metres of CIRCLES_METRES) {
    for (const edge of network.indexedGraph.index.within(extentAround(position, metres))) {
      if (!canJoin(network, edge)) continue;
      const point = pointOn(edge);
      const score = point.metresAway + handicapOf(network, edge);
      if (point.metresAway <= MOST_METRES && score < least) {
        best = point;
        least = score;
      }
    }
    if (least <= metres) break;
  }
  if (!best) return null;
  const nearerEnd = Math.round(best.share);
  const isAtEnd = Math.abs(best.share - nearerEnd) * network.graph.metres[best.edge] < AT_JUNCTION_METRES;
  return isAtEnd ? { ...best, share: nearerEnd } : best;
}

/**
 * The distance to a usable road, for a position that is too far away to snap. Null if the map has no usable road at
 * all.
 */
export function kmToRoad(network: RoadNetwork, position: Position): number | null {
  const { graph, indexedGraph } = network;
  const x = position.longitude * UNITS_IN_DEGREE;
  const y = position.latitude * UNITS_IN_DEGREE;
  const points = indexedGraph.index
    .nearest(x, y, (edge) => canJoin(network, edge))
    .map(nearestPointFinder(graph, position));
  const kms = points.map((point) => kmBetween(pointOf(position), pointOf(positionOn(graph, point))));
  return kms.length > 0 ? Math.min(...kms) : null;
}

/** Forward, the junctions that the point can drive to. Backward, the junctions that can drive to the point. */
export function anchorsOf(
  network: RoadNetwork,
  { edge, share }: OnEdge,
  direction: SearchDirection,
): Anchor[] {
  const { graph } = network;
  if (share === 0 || share === 1)
    return [{ junction: (share === 0 ? graph.tail : graph.head)[edge], cost: 0 }];
  return [false, true].flatMap((isAgainst) => {
    const outward = arcOf(edge, isAgainst);
    const part = isAgainst ? share : 1 - share;
    const arc = direction === 'forward' ? outward : opposite(outward);
    const cost = network.partCost(arc, part, direction === 'forward');
    return cost < Infinity ? [{ junction: arcEnd(graph, outward), cost, arc }] : [];
  });
}

/** The cost of the path that passes no junction. Infinity unless both points are on one edge. */
export function directCost(network: RoadNetwork, from: OnEdge, to: OnEdge): number {
  if (from.edge !== to.edge) return Infinity;
  if (from.share === to.share) return 0;
  return network.partCost(
    arcOf(from.edge, to.share < from.share),
    Math.abs(to.share - from.share),
    to.share % 1 === 0,
  );
}
