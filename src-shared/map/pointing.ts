/** What lies under a pointer on the map. */
import type { DayStop } from '../fleet/numbered-stops';
import type { Disc } from './figures';
import type { DrawnMark, MapLayout } from './picture';
import type { Point } from './projection';
import type { Link, Mark } from './scene';
import type { Badge } from './tour-picture';
import type { MapDrive } from './tours';

/** How many pixels a pointer may miss by. */
const NEAR = 4;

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

function distanceToDisc({ x, y }: Point, disc: Disc): number {
  const distance = Math.hypot(disc.x - x, disc.y - y);
  return distance <= disc.radius + NEAR ? distance : Infinity;
}

const discAt = ({ spots, tours }: MapLayout, pixel: Point): Badge | DrawnMark | undefined =>
  nearest([...tours.badges, ...spots], (disc) => distanceToDisc(pixel, disc));

/** A badge stands for its stop's place, even where it has had to move aside. */
export function markAt(layout: MapLayout, pixel: Point): Mark | undefined {
  const found = discAt(layout, pixel);
  if (!found || 'mark' in found) return found?.mark;
  return layout.spots.find(({ mark }) => mark.kind === 'consumers' && mark.index === found.stop.to)?.mark;
}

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

function distanceToLine(pixel: Point, points: readonly Point[]): number {
  const distance = points
    .slice(1)
    .reduce((least, end, k) => Math.min(least, distanceToSegment(pixel, points[k], end)), Infinity);
  return distance <= NEAR ? distance : Infinity;
}

export const linkAt = ({ lines }: MapLayout, pixel: Point): Link | undefined =>
  nearest(lines, ({ points }) => distanceToLine(pixel, points))?.link;

export const driveAt = ({ tours }: MapLayout, pixel: Point): MapDrive | undefined =>
  nearest(tours.drives, ({ points }) => distanceToLine(pixel, points))?.drive;

/** The stop whose badge is under the pointer or, where there is no mark, whose drive is. */
export function stopAt(layout: MapLayout, pixel: Point): DayStop | undefined {
  const found = discAt(layout, pixel);
  if (found) return 'stop' in found ? found.stop : undefined;
  return driveAt(layout, pixel)?.stop;
}
