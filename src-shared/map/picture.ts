/** A scene as a camera sees it: figures and labels in pixels, and what lies under a pointer. */
import { diamondOn, lastFigures, placeFigures, reachOf, type Disc, type Figure } from './figures';
import { placeLabels, type MapLabel, type Lettering } from './labels';
import { SIGN_RADIUS, signOf } from './road-figures';
import type { TownName } from '../roads/drawing';
import { isInView, project, toScreen, type Camera, type Point } from './projection';
import { isSamePlace, type Link, type Mark, type MarkedPlace, type Scene } from './scene';

export interface DrawnMark extends Disc {
  readonly mark: Mark;
}

export interface MapLayout {
  readonly camera: Camera;
  /** The marks that are in view, in the scene's order. */
  readonly spots: readonly DrawnMark[];
  readonly lines: readonly {
    readonly link: Link;
    readonly points: readonly Point[];
    readonly diamond: Disc;
  }[];
  /** The signs on roads that are closed or slowed. */
  readonly signs: readonly Disc[];
}

/** A mark that is being dragged, and how far. */
export interface Shift {
  readonly place: MarkedPlace;
  readonly by: Point;
}

const LARGEST_RADIUS = 12;
const SMALLEST_RADIUS = 2;
/** Below this radius a cross or a corner cannot be made out. */
const SMALLEST_SIGN = 4.5;
const WIDEST_LOAD = 2;
/** The side of the square that a mark of full size wants to itself. */
const AMPLE_ROOM = 110;
/** Without a GPU, lines of one pixel are drawn many times faster than wider ones. */
const MOST_WIDE_LINES = 300;
/** Places that coincide are set out round their position as a sunflower's seeds are. */
const GOLDEN_ANGLE = 2.39996;
const NEAR = 4;
/** The shortest segment of a drawn path, in pixels. Finer bends cannot be seen. */
const SHORTEST_STEP = 2;
/** A town within this many pixels of a place is taken to be that place, and gets no label of its own. */
const SAME_SPOT = 14;
/** The gap in pixels between a selected place and the ring round it. */
export const HALO = 4;
/** Among more marks than this there is seldom free room, so the labels of a few chief places may cover other marks. */
const CROWD = 300;
const MOST_INSISTING = 40;

/**
 * How much room the marks have, from 0 to 1, so that signs can shrink in a crowd. Panning does not change the
 * result.
 */
function roominess(marks: readonly Mark[], { scale }: Camera): number {
  const square = (along: number): number => Math.floor((along * scale) / AMPLE_ROOM);
  const squares = new Set(marks.map(({ point }) => square(point.x) * 2 ** 24 + square(point.y)));
  return Math.sqrt(squares.size / (marks.length || 1));
}

export function layOut({ marks, links, changes }: Scene, camera: Camera, shift?: Shift | null): MapLayout {
  const largest = Math.max(SMALLEST_SIGN, LARGEST_RADIUS * roominess(marks, camera));
  const spotOf = (mark: Mark): DrawnMark => {
    const { x, y } = toScreen(camera, mark.point);
    const away = 2.2 * largest * Math.sqrt(mark.stacked);
    const angle = GOLDEN_ANGLE * mark.stacked;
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
    signs: changes.map((change) => ({ ...signOf(change, camera), radius: SIGN_RADIUS })),
    lines: links.map((link) => {
      const stops = link.stops.map(spotOf);
      const isMoving = shift && link.stops.some((stop) => isSamePlace(shift.place, stop));
      const way = isMoving ? [] : thinned(link.way.points, camera);
      const points = way.length > 0 ? [stops[0], ...way, stops[1]] : stops;
      return {
        link,
        points,
        diamond: diamondOn(way.length > 0 ? points.slice(0, (points.length >> 1) + 1) : points),
      };
    }),
  };
}

function thinned(way: readonly Point[], camera: Camera): Point[] {
  const kept = way.slice(0, 1);
  for (const point of way) {
    const last = kept[kept.length - 1];
    if (Math.abs(point.x - last.x) + Math.abs(point.y - last.y) > SHORTEST_STEP / camera.scale)
      kept.push(point);
  }
  return kept.map((point) => toScreen(camera, point));
}

/** The figures in drawing order, so that the most important lie on top. */
export function figuresOf({ spots, lines }: MapLayout): Figure[] {
  const extra = lines.length > MOST_WIDE_LINES ? 0 : WIDEST_LOAD - 1;
  return [
    ...lines
      .filter(({ link }) => !link.isLast)
      .map(({ link, points }): Figure => ({
        points,
        stroke: 'load',
        width: 1 + extra * (link.way.points.length > 0 ? 1 + link.weight : link.weight),
      })),
    ...lines.filter(({ link }) => link.isLast).flatMap(({ points, diamond }) => lastFigures(points, diamond)),
    ...[...spots].reverse().flatMap((spot) => placeFigures(spot.mark, spot)),
  ];
}

/** The marks in `first` are sure of a label. */
export function labelsOf(
  { spots, lines, signs, camera }: MapLayout,
  lettering: Lettering,
  first: readonly Mark[] = [],
  towns: readonly TownName[] = [],
): MapLabel[] {
  const isFirst = ({ mark }: DrawnMark): boolean => first.includes(mark);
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
  const diamonds = lines.filter(({ link }) => link.isLast).map(({ diamond }) => diamond);
  const faint = towns
    .map((town) => ({
      ...toScreen(camera, project(town, camera.x)),
      radius: 0,
      name: town.name,
      insists: false,
      isFaint: true,
    }))
    .filter(
      (town) =>
        isInView(camera, town) &&
        !spots.some(({ x, y }) => Math.abs(x - town.x) + Math.abs(y - town.y) < SAME_SPOT),
    );
  return placeLabels([...labelled, ...faint], camera, lettering, [...diamonds, ...signs]);
}

function nearest<Item>(items: readonly Item[], distanceOf: (item: Item) => number): Item | undefined {
  let found: Item | undefined;
  let least = Infinity;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance < least) {
      found = item;
      least = distance;
    }
  }
  return found;
}

export const markAt = ({ spots }: MapLayout, { x, y }: Point): Mark | undefined =>
  nearest(spots, (spot) => {
    const distance = Math.hypot(spot.x - x, spot.y - y);
    return distance <= spot.radius + NEAR ? distance : Infinity;
  })?.mark;

function footOnSegment({ x, y }: Point, a: Point, b: Point): Point {
  const dx = b.x - a.x;
  const dy = b.y - a.y;
  const along = Math.min(1, Math.max(0, ((x - a.x) * dx + (y - a.y) * dy) / (dx * dx + dy * dy || 1)));
  return { x: a.x + along * dx, y: a.y + along * dy };
}

const distanceBetween = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);
const distanceToSegment = (point: Point, a: Point, b: Point): number =>
  distanceBetween(point, footOnSegment(point, a, b));

/** The point on `line` that is nearest to `point`. */
export const footOn = (line: readonly Point[], point: Point): Point | undefined =>
  nearest(
    line.slice(1).map((end, k) => footOnSegment(point, line[k], end)),
    (foot) => distanceBetween(foot, point),
  );

export const linkAt = ({ lines }: MapLayout, pixel: Point): Link | undefined =>
  nearest(lines, ({ points }) => {
    const distance = points
      .slice(1)
      .reduce((least, end, k) => Math.min(least, distanceToSegment(pixel, points[k], end)), Infinity);
    return distance <= NEAR ? distance : Infinity;
  })?.link;
