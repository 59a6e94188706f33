/** A scene as a camera sees it: figures and labels in pixels, and what lies under a pointer. */
import { diamondOn, lastFigures, placeFigures, reachOf, type Disc, type Figure } from './figures';
import { placeLabels, type Label, type Lettering } from './labels';
import { isInView, toScreen, type Camera, type Point } from './projection';
import { isSamePlace, type Link, type Mark, type PlaceRef, type Scene } from './scene';

export interface Spot extends Disc {
  readonly mark: Mark;
}

export interface Layout {
  readonly camera: Camera;
  /** Those in view, in the scene's order. */
  readonly spots: readonly Spot[];
  readonly lines: readonly { readonly link: Link; readonly points: readonly Point[] }[];
}

/** A mark that is being dragged, and how far. */
export interface Shift {
  readonly place: PlaceRef;
  readonly by: Point;
}

const LARGEST_RADIUS = 12;
const SMALLEST_RADIUS = 2;
/** Below this a cross or a corner cannot be made out. */
const SMALLEST_SIGN = 4.5;
const WIDEST_LOAD = 2;
/** The side of the square that a mark of full size wants to itself. */
const AMPLE_ROOM = 110;
/** Without a GPU, lines of one pixel are drawn many times faster than wider ones. */
const MOST_WIDE_LINES = 300;
/** Places that coincide are set out round their position as a sunflower's seeds are. */
const GOLDEN_ANGLE = 2.39996;
const NEAR = 4;
/** How far outside a selected place its ring is. */
export const HALO = 4;
/** Among more marks than this there is seldom free room, so a few chief places have their labels over others. */
const CROWD = 300;
const MOST_INSISTING = 40;

/** From 0 to 1, so that signs shrink in a crowd. Panning does not change it. */
function roominess(marks: readonly Mark[], { scale }: Camera): number {
  const square = (along: number): number => Math.floor((along * scale) / AMPLE_ROOM);
  const squares = new Set(marks.map(({ point }) => square(point.x) * 2 ** 24 + square(point.y)));
  return Math.sqrt(squares.size / (marks.length || 1));
}

export function layOut({ marks, links }: Scene, camera: Camera, shift?: Shift | null): Layout {
  const largest = Math.max(SMALLEST_SIGN, LARGEST_RADIUS * roominess(marks, camera));
  const spotOf = (mark: Mark): Spot => {
    const { x, y } = toScreen(camera, mark.point);
    const [away, angle] = [2.2 * largest * Math.sqrt(mark.stacked), GOLDEN_ANGLE * mark.stacked];
    const by = shift && isSamePlace(shift.place, mark) ? shift.by : { x: 0, y: 0 };
    const smallest = mark.kind !== 'consumers' || mark.isShort ? SMALLEST_SIGN : SMALLEST_RADIUS;
    return {
      mark,
      x: x + by.x + away * Math.cos(angle),
      y: y + by.y + away * Math.sin(angle),
      radius: Math.max(smallest, largest * (mark.kind === 'hubs' ? 0.55 : Math.sqrt(mark.weight))),
    };
  };
  return {
    camera,
    spots: marks.map(spotOf).filter((spot) => isInView(camera, spot, LARGEST_RADIUS)),
    lines: links.map((link) => ({ link, points: link.stops.map(spotOf) })),
  };
}

/** In the order of drawing, so that what matters most lies on top. */
export function figuresOf({ spots, lines }: Layout): Figure[] {
  const extra = lines.length > MOST_WIDE_LINES ? 0 : WIDEST_LOAD - 1;
  return [
    ...lines
      .filter(({ link }) => !link.isLast)
      .map(({ link, points }): Figure => ({ points, stroke: 'load', width: 1 + extra * link.weight })),
    ...lines.filter(({ link }) => link.isLast).flatMap(({ points }) => lastFigures(points)),
    ...[...spots].reverse().flatMap((spot) => placeFigures(spot.mark, spot)),
  ];
}

/** The marks in `first` are sure of a label. */
export function labelsOf(
  { spots, lines, camera }: Layout,
  lettering: Lettering,
  first: readonly Mark[] = [],
): Label[] {
  const isFirst = ({ mark }: Spot): boolean => first.includes(mark);
  const ordered = [...spots.filter(isFirst), ...spots.filter((spot) => !isFirst(spot))];
  const labelled = ordered.map(({ x, y, radius, mark }, k) => ({
    x,
    y,
    radius: reachOf(mark, radius) + (first.includes(mark) ? HALO + 1 : 0),
    name: mark.name,
    insists:
      first.includes(mark) ||
      (spots.length > CROWD && k < MOST_INSISTING && (mark.isLast || mark.kind !== 'consumers')),
  }));
  const diamonds = lines.filter(({ link }) => link.isLast).map(({ points }) => diamondOn(points));
  return placeLabels(labelled, camera, lettering, diamonds);
}

function nearest<Item>(items: readonly Item[], distanceOf: (item: Item) => number): Item | undefined {
  let found: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance < least) [found, least] = [item, distance];
  }
  return found;
}

export const markAt = ({ spots }: Layout, { x, y }: Point): Mark | undefined =>
  nearest(spots, (spot) => {
    const distance = Math.hypot(spot.x - x, spot.y - y);
    return distance <= spot.radius + NEAR ? distance : Infinity;
  })?.mark;

function distanceToSegment({ x, y }: Point, a: Point, b: Point): number {
  const [dx, dy] = [b.x - a.x, b.y - a.y];
  const along = Math.min(1, Math.max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return Math.hypot(a.x + along * dx - x, a.y + along * dy - y);
}

export const linkAt = ({ lines }: Layout, pixel: Point): Link | undefined =>
  nearest(lines, ({ points }) => {
    const distance = Math.min(...points.slice(1).map((end, k) => distanceToSegment(pixel, points[k], end)));
    return distance <= NEAR ? distance : Infinity;
  })?.link;
