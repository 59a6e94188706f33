/** Where a place joins the roads. That depends on the place and the vehicle alone: not on other places or closures. */
import { OFF_ROAD_KM, type Position } from '@shared/problem/roads';
import { kmBetween, pointOf } from '@shared/times/great-circle';
import { laneEnd, laneOf, opposite } from '../graph/arcs';
import { extentAround, footFinder, positionOn, type Foot, type OnEdge } from '../graph/geometry';
import { ruleOf, UNITS_IN_DEGREE } from '../graph/graph';
import type { SearchDirection, RoadNetwork } from './network';

const MOST_METRES = OFF_ROAD_KM.most * 1000;
/** Most places are near a road, so the nearer circles are tried first. */
const CIRCLES_METRES = [100, 500, MOST_METRES];
/** Roads that a place is unlikely to be served from count as so many metres farther away. */
const HANDICAP = { noStopping: 150, cutOff: 300, scrap: 1000 };
/** Nearer than this to a junction, a place is at the junction. */
const AT_JUNCTION_METRES = 0.5;

/** A junction that a stop drives to or is driven to from, and the lane between them unless it is at the junction. */
export interface Anchor {
  readonly junction: number;
  readonly cost: number;
  readonly lane?: number;
}

function canJoin(network: RoadNetwork, edge: number): boolean {
  const { kind, barrierSeconds } = ruleOf(network.graph, edge);
  return kind !== 'ferry' && barrierSeconds === undefined && network.isUsable(edge);
}

function handicapOf(network: RoadNetwork, edge: number): number {
  const { kind, isTunnel } = ruleOf(network.graph, edge);
  const ofJoin = network.isInMainNetwork(edge)
    ? 0
    : network.atlas.isScrap(edge)
      ? HANDICAP.scrap
      : HANDICAP.cutOff;
  return ofJoin + (isTunnel || kind === 'motorway' ? HANDICAP.noStopping : 0);
}

/** Null if no usable road is near enough. */
export function stopFor(network: RoadNetwork, position: Position): Foot | null {
  const footOn = footFinder(network.graph, position);
  let [best, least]: [Foot | null, number] = [null, Infinity];
  for (const metres of CIRCLES_METRES) {
    for (const edge of network.atlas.index.within(extentAround(position, metres))) {
      if (!canJoin(network, edge)) continue;
      const foot = footOn(edge);
      const score = foot.metresAway + handicapOf(network, edge);
      if (foot.metresAway <= MOST_METRES && score < least) [best, least] = [foot, score];
    }
    if (least <= metres) break;
  }
  if (!best) return null;
  const nearerEnd = Math.round(best.share);
  const isAtEnd = Math.abs(best.share - nearerEnd) * network.graph.metres[best.edge] < AT_JUNCTION_METRES;
  return isAtEnd ? { ...best, share: nearerEnd } : best;
}

/** For a position that has no stop. Null if the map has no usable road at all. */
export function kmToRoad(network: RoadNetwork, position: Position): number | null {
  const { graph, atlas } = network;
  const x = position.longitude * UNITS_IN_DEGREE;
  const y = position.latitude * UNITS_IN_DEGREE;
  const feet = atlas.index.nearest(x, y, (edge) => canJoin(network, edge)).map(footFinder(graph, position));
  const kms = feet.map((foot) => kmBetween(pointOf(position), pointOf(positionOn(graph, foot))));
  return kms.length > 0 ? Math.min(...kms) : null;
}

/** Forward, the junctions that the stop can drive to. Backward, those that can drive to it. */
export function anchorsOf(
  network: RoadNetwork,
  { edge, share }: OnEdge,
  direction: SearchDirection,
): Anchor[] {
  const { graph } = network;
  if (share === 0 || share === 1)
    return [{ junction: (share === 0 ? graph.tail : graph.head)[edge], cost: 0 }];
  return [false, true].flatMap((isAgainst) => {
    const outward = laneOf(edge, isAgainst);
    const part = isAgainst ? share : 1 - share;
    const lane = direction === 'forward' ? outward : opposite(outward);
    const cost = network.partCost(lane, part, direction === 'forward');
    return cost < Infinity ? [{ junction: laneEnd(graph, outward), cost, lane }] : [];
  });
}

/** Of the way that passes no junction. Infinity unless both stops are on one edge. */
export function directCost(network: RoadNetwork, from: OnEdge, to: OnEdge): number {
  if (from.edge !== to.edge) return Infinity;
  if (from.share === to.share) return 0;
  return network.partCost(
    laneOf(from.edge, to.share < from.share),
    Math.abs(to.share - from.share),
    to.share % 1 === 0,
  );
}
