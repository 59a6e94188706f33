/** The roads as plain figures, beneath the plan. */
import { isClosure, ROAD_KINDS, type RoadChange, type RoadKind } from '../problem/roads';
import type { Polyline, Polylines, RoadDrawing } from '../roads/drawing';
import { eachLine, lineAt, positionsOn } from '../roads/picture';
import type { Figure, Paint } from './figures';
import { project, toScreen, type Camera, type Point, type Size } from './projection';

/** How each kind of road is drawn. The smallest roads come first, so that larger roads lie on top. */
const LOOKS: readonly (Paint & { readonly kinds: readonly RoadKind[] })[] = [
  { kinds: ['track'], stroke: 'minorRoad', isDashed: true },
  { kinds: ['unclassified', 'residential', 'living_street', 'service'], stroke: 'minorRoad' },
  { kinds: ['ferry'], stroke: 'road', isDashed: true },
  { kinds: ['secondary', 'tertiary'], stroke: 'road' },
  { kinds: ['motorway', 'trunk', 'primary'], stroke: 'road', width: 2 },
];

export const onScreen = (camera: Camera, line: Polyline): Point[] =>
  positionsOn(line).map((position) => toScreen(camera, project(position, camera.x)));

export function* roadFigures(drawing: RoadDrawing, camera: Camera): Generator<Figure> {
  for (const { kinds, ...paint } of LOOKS) {
    const isOfLook = ROAD_KINDS.map((kind) => kinds.includes(kind));
    for (let line = 0; line < drawing.kinds.length; line++)
      if (isOfLook[drawing.kinds[line]]) yield { points: onScreen(camera, lineAt(drawing, line)), ...paint };
  }
}

export const SIGN_RADIUS = 7;

/** A closure has the sign for no entry, and any other change a ring. */
export function changeSign(isClosed: boolean, { x, y }: Point): Figure[] {
  if (!isClosed) return [{ x, y, radius: SIGN_RADIUS - 2, fill: 'paper', stroke: 'warning', width: 2.5 }];
  const bar = [-4, 4].map((along) => ({ x: x + along, y }));
  return [
    { x, y, radius: SIGN_RADIUS, fill: 'closed', stroke: 'paper' },
    { points: bar, stroke: 'paper', width: 2.5 },
  ];
}

export const signOf = (change: RoadChange, camera: Camera): Point =>
  toScreen(camera, project(change, camera.x));

/** Without the map there are no `lines`, and the signs stand alone. */
export const changeFigures = (
  changes: readonly RoadChange[],
  lines: readonly Polylines[],
  camera: Camera,
): Figure[] =>
  changes.flatMap((change, k) => [
    ...(lines[k] ? eachLine(lines[k]) : []).map((line): Figure => ({
      points: onScreen(camera, line),
      stroke: isClosure(change) ? 'closed' : 'warning',
      width: 3,
      isDashed: true,
    })),
    ...changeSign(isClosure(change), signOf(change, camera)),
  ]);

/** The shares of the way from `a` to `b` at which the segment enters and leaves the frame (Liang and Barsky, 1984). */
function sharesWithin(a: Point, b: Point, { width, height }: Size): [number, number] {
  let enters = 0;
  let leaves = 1;
  for (const [from, to, end] of [
    [a.x, b.x, width],
    [a.y, b.y, height],
  ]) {
    if (from === to && (from < 0 || from > end)) return [1, 0];
    const crossings = from === to ? [0, 1] : [-from / (to - from), (end - from) / (to - from)];
    enters = Math.max(enters, Math.min(...crossings));
    leaves = Math.min(leaves, Math.max(...crossings));
  }
  return [enters, leaves];
}

/** The parts of a figure that lie within the frame. A printed page, unlike a canvas, does not clip by itself. */
export function clipped(figure: Figure, frame: Size): Figure[] {
  if ('radius' in figure) return sharesWithin(figure, figure, frame)[0] === 0 ? [figure] : [];
  const parts: Point[][] = [];
  let isInside = false;
  for (const [k, b] of figure.points.slice(1).entries()) {
    const a = figure.points[k];
    const [enters, leaves] = sharesWithin(a, b, frame);
    const at = (share: number): Point => ({ x: a.x + share * (b.x - a.x), y: a.y + share * (b.y - a.y) });
    if (enters < leaves && !isInside) parts.push([at(enters)]);
    if (enters < leaves) parts[parts.length - 1].push(at(leaves));
    isInside = enters < leaves && leaves === 1;
  }
  return parts.map((points) => ({ ...figure, points }));
}
