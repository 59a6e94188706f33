/**
 * The shipments' road paths, projected onto the plane. Across a country they have a million points, so each path
 * is cached.
 */
import type { Polylines } from '../roads/drawing';
import { lineAt, positionsOn } from '../roads/picture';
import { project, toScreen, type Camera, type Point } from './projection';

export interface ProjectedWay {
  readonly points: readonly Point[];
  /** Two opposite corners of the path's bounding box. */
  readonly corners: readonly Point[];
}

export const NO_PROJECTED_WAY: ProjectedWay = { points: [], corners: [] };

/** The shortest segment of a drawn path, in pixels. Finer bends cannot be seen. */
const SHORTEST_STEP = 2;

const known = new WeakMap<Polylines, { readonly meridian: number; readonly ways: ProjectedWay[] }>();

export function projectedWay(lines: Polylines, index: number, meridian: number): ProjectedWay {
  const kept = known.get(lines);
  const ways = kept?.meridian === meridian ? kept.ways : [];
  known.set(lines, { meridian, ways });
  ways[index] ??= withCorners(
    positionsOn(lineAt(lines, index)).map((position) => project(position, meridian)),
  );
  return ways[index];
}

function withCorners(points: readonly Point[]): ProjectedWay {
  const corner = (pick: (a: number, b: number) => number): Point =>
    points.reduce((a, b) => ({ x: pick(a.x, b.x), y: pick(a.y, b.y) }));
  return points.length > 0 ? { points, corners: [corner(Math.min), corner(Math.max)] } : NO_PROJECTED_WAY;
}

/** A path in pixels, with no more points than can be told apart. */
export function thinned(way: readonly Point[], camera: Camera): Point[] {
  const kept = way.slice(0, 1);
  for (const point of way) {
    const last = kept[kept.length - 1];
    if (Math.abs(point.x - last.x) + Math.abs(point.y - last.y) > SHORTEST_STEP / camera.scale)
      kept.push(point);
  }
  return kept.map((point) => toScreen(camera, point));
}
