/** The stretches that a user closes, slows or times, and how they are found again by their position. */
import { say } from '@shared/messages/say';
import {
  isClosure,
  TENTHS_IN_MINUTE,
  type Position,
  type RoadChange,
  type StretchMark,
} from '@shared/problem/roads';
import { laneOf } from '../graph/arcs';
import type { Atlas } from '../graph/atlas';
import { extentAround, footFinder, headingOn, positionOn, type Foot, type OnEdge } from '../graph/geometry';
import { positionAt, ruleOf, type Graph } from '../graph/graph';
import { nearestTown } from '../graph/town-names';
import { tenthsPerMetre } from './cost';
import type { Changes, RoadNetwork } from './network';

/** A road may have been redrawn this much in a newer extract. */
const REDRAWN = { metres: 50, degrees: 35 };
/** The two sides of a divided road are at most this far apart. */
const DIVIDED_METRES = 40;
/** A mark keeps this share of the stretch between itself and a junction, where it would be on several roads. */
const CLEAR_OF_ENDS = 0.25;
/** So that of two roads at one spot, the one of the mark's kind is taken. */
const OTHER_KIND_METRES = 10;

const angleBetween = (a: number, b: number, turn: number): number => {
  const difference = Math.abs(a - b) % turn;
  return Math.min(difference, turn - difference);
};

/** The nearest first. */
export function feetNear({ graph, index }: Atlas, position: Position, metres: number): Foot[] {
  return index
    .within(extentAround(position, metres))
    .map(footFinder(graph, position))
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

/** The edges that the mark stands for. None if this map has no such road. */
export function edgesAt(atlas: Atlas, mark: StretchMark): number[] {
  const { graph } = atlas;
  const kindOf = ({ edge }: OnEdge): string => ruleOf(graph, edge).kind;
  const farness = (foot: Foot): number =>
    foot.metresAway + (kindOf(foot) === mark.road ? 0 : OTHER_KIND_METRES);
  const [foot, ...others] = feetNear(atlas, mark, REDRAWN.metres)
    .filter((each) => (kindOf(each) === 'ferry') === (mark.road === 'ferry'))
    .filter((each) => angleBetween(headingOn(graph, each), mark.bearing, 180) <= REDRAWN.degrees)
    .sort((a, b) => farness(a) - farness(b));
  if (!foot) return [];
  if (mark.road === 'ferry') return edgesOfCrossing(graph, graph.rule[foot.edge]);
  const otherSide = others.find(
    (other) => other.metresAway <= DIVIDED_METRES && areTwoSides(graph, foot, other),
  );
  return otherSide ? [foot.edge, otherSide.edge] : [foot.edge];
}

function areTwoSides(graph: Graph, ...feet: [OnEdge, OnEdge]): boolean {
  const [one, other] = feet.map(({ edge }) => ruleOf(graph, edge));
  const [name, otherName] = feet.map(({ edge }) => graph.name[edge]);
  const isSameRoad = one.kind === other.kind && one.isLink === other.isLink && name === otherName;
  const areDrawnAlike = angleBetween(headingOn(graph, feet[0]), headingOn(graph, feet[1]), 360) < 90;
  return isSameRoad && one.oneWay * other.oneWay === (areDrawnAlike ? -1 : 1);
}

/** Where two fall on one stretch, a closure holds, and otherwise the later. */
export function changesOn(
  network: RoadNetwork,
  roadChanges: readonly RoadChange[],
): { changes: Changes; lost: number[] } {
  const changes = new Map<number, number>();
  const lost = [] as number[];
  for (const [at, change] of roadChanges.entries()) {
    const edges = edgesAt(network.atlas, change);
    if (edges.length === 0) lost.push(at);
    for (const edge of edges)
      for (const lane of [laneOf(edge, false), laneOf(edge, true)]) {
        const usual = network.usualTenths(lane);
        if (usual < Infinity && changes.get(lane) !== Infinity)
          changes.set(lane, tenthsAfter(network.graph, edge, usual, change));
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
