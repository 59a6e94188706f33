/** The stretches that a user closes, slows or times, and how they are found again by their position. */
import { say } from '@shared/messages/say';
import {
  isClosure,
  TENTHS_IN_MINUTE,
  type Position,
  type RoadChange,
  type StretchMark,
} from '@shared/problem/roads';
import { arcOf } from '../graph/arcs';
import type { IndexedGraph } from '../graph/indexed-graph';
import {
  extentAround,
  nearestPointFinder,
  headingOn,
  positionOn,
  type NearestPoint,
  type OnEdge,
} from '../graph/geometry';
import { positionAt, ruleOf, type Graph } from '../graph/graph';
import { nearestTown } from '../graph/town-names';
import { tenthsPerMetre } from './cost';
import type { Changes, RoadNetwork } from './network';

/** A road may have been redrawn this much in a newer extract. */
const REDRAWN = { metres: 50, degrees: 35 };
/** The two sides of a divided road are at most this far apart. */
const DIVIDED_METRES = 40;
/**
 * A mark stays this share of the stretch away from each junction, because at a junction it would be on several roads.
 */
const CLEAR_OF_ENDS = 0.25;
/**
 * A road of another kind than the mark's counts as this much farther, so that the right road is taken where two
 * overlap.
 */
const OTHER_KIND_METRES = 10;

const angleBetween = (a: number, b: number, turn: number): number => {
  const difference = Math.abs(a - b) % turn;
  return Math.min(difference, turn - difference);
};

/** The nearest point of each edge within that many metres, the nearest first. */
export function pointsNear(
  { graph, index }: IndexedGraph,
  position: Position,
  metres: number,
): NearestPoint[] {
  return index
    .within(extentAround(position, metres))
    .map(nearestPointFinder(graph, position))
    .filter(({ metresAway }) => metresAway <= metres)
    .sort((a, b) => a.metresAway - b.metresAway || a.edge - b.edge);
}

export function markOf(graph: Graph, { edge, share }: OnEdge): StretchMark {
  const clear = { edge, share: Math.min(1 - CLEAR_OF_ENDS, Math.max(CLEAR_OF_ENDS, share)) };
  return {
    ...positionOn(graph, clear),
    bearing: Math.round(headingOn(graph, clear)) % 180,
    name:
      graph.names[graph.name[edge]] || (ruleOf(graph, edge).crossing ? endsOf(graph, graph.rule[edge]) : ''),
    road: ruleOf(graph, edge).kind,
  };
}

/** A name for a ferry that has none: the towns nearest its two ends. */
function endsOf(graph: Graph, ferry: number): string {
  const points = edgesOfCrossing(graph, ferry).flatMap((edge) => [
    graph.firstPoint[edge],
    graph.lastPoint[edge],
  ]);
  const towns = [Math.min(...points), Math.max(...points)].map(
    (point) => nearestTown(graph.towns, positionAt(graph.x[point], graph.y[point]))?.name,
  );
  return towns[0] && towns[1] ? say('roads.ferryBetween', { one: towns[0], other: towns[1] }) : '';
}

export const edgesOfCrossing = ({ rule, tierStarts }: Graph, ferry: number): number[] =>
  [...rule.subarray(0, tierStarts[1]).keys()].filter((edge) => rule[edge] === ferry);

/** The edges that the mark stands for. The list is empty if this map has no such road. */
export function edgesAt(indexedGraph: IndexedGraph, mark: StretchMark): number[] {
  const { graph } = indexedGraph;
  const kindOf = ({ edge }: OnEdge): string => ruleOf(graph, edge).kind;
  const farness = (point: NearestPoint): number =>
    point.metresAway + (kindOf(point) === mark.road ? 0 : OTHER_KIND_METRES);
  const [point, ...others] = pointsNear(indexedGraph, mark, REDRAWN.metres)
    .filter((each) => (kindOf(each) === 'ferry') === (mark.road === 'ferry'))
    .filter((each) => angleBetween(headingOn(graph, each), mark.bearing, 180) <= REDRAWN.degrees)
    .sort((a, b) => farness(a) - farness(b));
  if (!point) return [];
  if (mark.road === 'ferry') return edgesOfCrossing(graph, graph.rule[point.edge]);
  const otherSide = others.find(
    (other) => other.metresAway <= DIVIDED_METRES && areTwoSides(graph, point, other),
  );
  return otherSide ? [point.edge, otherSide.edge] : [point.edge];
}

function areTwoSides(graph: Graph, ...points: [OnEdge, OnEdge]): boolean {
  const one = ruleOf(graph, points[0].edge);
  const other = ruleOf(graph, points[1].edge);
  const name = graph.name[points[0].edge];
  const otherName = graph.name[points[1].edge];
  const isSameRoad = one.kind === other.kind && one.isLink === other.isLink && name === otherName;
  const areDrawnAlike = angleBetween(headingOn(graph, points[0]), headingOn(graph, points[1]), 360) < 90;
  return isSameRoad && one.oneWay * other.oneWay === (areDrawnAlike ? -1 : 1);
}

/**
 * Turns the user's changes into times of arcs, and lists as `lost` the changes whose road is not on this map. Where two
 * changes fall on one stretch, a closure wins, and otherwise the later change does.
 */
export function changesOn(
  network: RoadNetwork,
  roadChanges: readonly RoadChange[],
): { changes: Changes; lost: number[] } {
  const changes = new Map<number, number>();
  const lost = [] as number[];
  for (const [at, change] of roadChanges.entries()) {
    const edges = edgesAt(network.indexedGraph, change);
    if (edges.length === 0) lost.push(at);
    for (const edge of edges)
      for (const arc of [arcOf(edge, false), arcOf(edge, true)]) {
        const usual = network.usualTenths(arc);
        if (usual < Infinity && changes.get(arc) !== Infinity)
          changes.set(arc, tenthsAfter(network.graph, edge, usual, change));
      }
  }
  return { changes, lost };
}

function tenthsAfter(graph: Graph, edge: number, usual: number, change: RoadChange): number {
  if (isClosure(change)) return Infinity;
  const metres = graph.metres[edge];
  if (change.speed !== undefined) return Math.max(usual, Math.round(metres * tenthsPerMetre(change.speed)));
  const share = metres / (ruleOf(graph, edge).crossing?.metres ?? metres) || 0;
  return Math.round((change.minutes ?? 0) * TENTHS_IN_MINUTE * share);
}
