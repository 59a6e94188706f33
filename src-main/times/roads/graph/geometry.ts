/** Points on edges, and the lines between them. */
import type { Position } from '@shared/problem/roads';
import { narrowingAt, METRES_IN_UNIT, positionAt, stepMetres, UNITS_IN_DEGREE, type Graph } from './graph';
import type { GraphBounds } from './edge-index';

export interface OnEdge {
  readonly edge: number;
  /** The share of the edge's length, measured from its tail. */
  readonly share: number;
}

/** The point of an edge that is nearest some position. */
export interface NearestPoint extends OnEdge {
  readonly metresAway: number;
}

export function extentAround({ latitude, longitude }: Position, metres: number): GraphBounds {
  const x = longitude * UNITS_IN_DEGREE;
  const y = latitude * UNITS_IN_DEGREE;
  const reach = metres / METRES_IN_UNIT;
  const across = reach / narrowingAt(y);
  return { left: x - across, bottom: y - reach, right: x + across, top: y + reach };
}

/**
 * A function from an edge to its point that is nearest the position. The ground around the position is taken as flat.
 */
export function nearestPointFinder(
  graph: Graph,
  { latitude, longitude }: Position,
): (edge: number) => NearestPoint {
  const { x, y, firstPoint, lastPoint } = graph;
  const atX = longitude * UNITS_IN_DEGREE;
  const atY = latitude * UNITS_IN_DEGREE;
  const narrowing = narrowingAt(atY);
  return (edge) => {
    let least = Infinity;
    let along = 0;
    let length = 0;
    for (let point = firstPoint[edge]; point < lastPoint[edge]; point++) {
      const east = (atX - x[point]) * narrowing;
      const north = atY - y[point];
      const stepEast = (x[point + 1] - x[point]) * narrowing;
      const stepNorth = y[point + 1] - y[point];
      const part = Math.min(
        1,
        Math.max(0, (east * stepEast + north * stepNorth) / (stepEast ** 2 + stepNorth ** 2) || 0),
      );
      const squared = (east - part * stepEast) ** 2 + (north - part * stepNorth) ** 2;
      const step = stepMetres(graph, point);
      if (squared < least) {
        least = squared;
        along = length + part * step;
      }
      length += step;
    }
    return { edge, share: along / length || 0, metresAway: Math.sqrt(least) * METRES_IN_UNIT };
  };
}

/** The point that starts the segment on which the share falls, and how far along that segment the share is. */
function stepAt(graph: Graph, { edge, share }: OnEdge): { point: number; part: number } {
  const first = graph.firstPoint[edge];
  const last = graph.lastPoint[edge];
  let left = 0;
  for (let point = first; point < last; point++) left += share * stepMetres(graph, point);
  let point = first;
  while (point < last - 1 && left > stepMetres(graph, point)) {
    left -= stepMetres(graph, point);
    point++;
  }
  return { point, part: Math.min(1, left / stepMetres(graph, point) || 0) };
}

export function positionOn(graph: Graph, onEdge: OnEdge): Position {
  const { point, part } = stepAt(graph, onEdge);
  const between = (along: Int32Array): number => along[point] + part * (along[point + 1] - along[point]);
  return positionAt(between(graph.x), between(graph.y));
}

/** The edge's direction from tail to head at the point, in degrees from north, 0 to 360. */
export function headingOn(graph: Graph, onEdge: OnEdge): number {
  const { x, y } = graph;
  const { point } = stepAt(graph, onEdge);
  const radians = Math.atan2((x[point + 1] - x[point]) * narrowingAt(y[point]), y[point + 1] - y[point]);
  return ((radians * 180) / Math.PI + 360) % 360;
}

/** Adds the part of the edge between two shares to a line of longitudes and latitudes, in that direction. */
export function trace(graph: Graph, edge: number, from: number, to: number, line: number[]): void {
  const { x, y, firstPoint, lastPoint } = graph;
  if (firstPoint[edge] === lastPoint[edge]) return;
  const add = ({ longitude, latitude }: Position): void => {
    if (line.at(-2) !== longitude || line.at(-1) !== latitude) line.push(longitude, latitude);
  };
  const start = stepAt(graph, { edge, share: from }).point;
  const end = stepAt(graph, { edge, share: to }).point;
  add(positionOn(graph, { edge, share: from }));
  for (let point = start + 1; point <= end; point++) add(positionAt(x[point], y[point]));
  for (let point = start; point > end; point--) add(positionAt(x[point], y[point]));
  add(positionOn(graph, { edge, share: to }));
}
