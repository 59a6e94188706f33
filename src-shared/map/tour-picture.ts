/** Tours as a camera sees them: a line with arrows for each drive, and a badge for each stop. */
import type { DayStop } from '../fleet/numbered-stops';
import type { PlaceRef } from '../problem/problem';
import { diamondFigure, GOLDEN_ANGLE, type Disc, type Figure } from './figures';
import { OccupiedBoxes, boxRound } from './labels';
import { thinned } from './projected-ways';
import { isInView, type Camera, type Point } from './projection';
import type { MapDrive, MapTour } from './tours';
import type { VehicleColour } from './vehicle-colours';

export interface DrawnDrive {
  readonly drive: MapDrive;
  readonly colour: VehicleColour;
  readonly points: readonly Point[];
}

export interface Badge extends Disc {
  readonly stop: DayStop;
  readonly colour: VehicleColour;
  /** Where there is no room for its number, a stop is a dot. */
  readonly isNumbered: boolean;
}

export interface TourLayout {
  readonly drives: readonly DrawnDrive[];
  readonly badges: readonly Badge[];
  /** The diamonds on the drives to the last arrivals. */
  readonly diamonds: readonly Disc[];
}

/** Where a place is drawn. A place that is being dragged has left its roads. */
export type SpotFinder = (place: PlaceRef) => (Disc & { readonly isMoving: boolean }) | undefined;

const BADGE_RADIUS = 8;
/** A badge grows by this much for each further digit. */
const DIGIT_RADIUS = 1.5;
export const DOT_RADIUS = 3.5;
/** With more stops in view than this, the numbers would hide the tours. Zooming in brings them back. */
const MOST_NUMBERED = 150;
/** Two badges may overlap by their rims. */
const BADGE_CORE = 0.72;
/** Each vehicle's lines are moved by this many pixels in a direction of its own, so that a shared road shows them all. */
const SPREAD = 1.8;
/** An arrow stands before the middle of its piece, clear of the arrow of a drive the other way. */
const ARROW = { length: 4.5, every: 170, at: 0.38, shortestDrive: 30 };
/** Without a GPU, lines of one pixel are drawn many times faster than wider ones. */
const MOST_WIDE_DRIVES = 600;

const lengthOf = (points: readonly Point[]): number =>
  points.reduce(
    (sum, { x, y }, k) => (k === 0 ? 0 : sum + Math.hypot(x - points[k - 1].x, y - points[k - 1].y)),
    0,
  );

/** The point at a distance along a line. */
function pointAlong(points: readonly Point[], distance: number): Point {
  let left = distance;
  for (let k = 1; k < points.length; k++) {
    const a = points[k - 1];
    const b = points[k];
    const step = Math.hypot(b.x - a.x, b.y - a.y);
    if (left < step) return { x: a.x + ((b.x - a.x) * left) / step, y: a.y + ((b.y - a.y) * left) / step };
    left -= step;
  }
  return points[points.length - 1];
}

function drawnDrives(tours: readonly MapTour[], camera: Camera, spotOf: SpotFinder): DrawnDrive[] {
  const spread = tours.length > 1 ? SPREAD : 0;
  return tours.flatMap(({ drives, colour }, k) => {
    const by = { x: spread * Math.cos(k * GOLDEN_ANGLE), y: spread * Math.sin(k * GOLDEN_ANGLE) };
    return drives.flatMap((drive) => {
      const from = spotOf(drive.from);
      const to = spotOf(drive.to);
      if (!from || !to) return [];
      const way = from.isMoving || to.isMoving ? [] : thinned(drive.way.points, camera);
      return { drive, colour, points: [from, ...way, to].map(({ x, y }) => ({ x: x + by.x, y: y + by.y })) };
    });
  });
}

/** Where a badge may stand, in steps from its place: on the place, or else touching it. */
const SLOTS = [
  [0, 0],
  [1, 0],
  [-1, 0],
  [0, -1],
  [0, 1],
];

/** `signs` are the marks that no badge may cover, such as the depots. */
function badgesOf(
  tours: readonly MapTour[],
  camera: Camera,
  spotOf: SpotFinder,
  signs: readonly Disc[],
): Badge[] {
  const inView = tours.flatMap(({ stops, colour }) =>
    stops.flatMap((stop) => {
      const spot = spotOf({ side: 'consumers', index: stop.to });
      return spot && isInView(camera, spot, BADGE_RADIUS) ? { stop, colour, x: spot.x, y: spot.y } : [];
    }),
  );
  const taken = new OccupiedBoxes();
  for (const sign of signs) taken.add(boxRound(sign));
  const slots = inView.length > MOST_NUMBERED ? [] : SLOTS;
  return inView.map((dot): Badge => {
    const radius = BADGE_RADIUS + DIGIT_RADIUS * (String(dot.stop.number).length - 1);
    const core = slots
      .map(([across, down]) => ({
        x: dot.x + 1.75 * radius * across,
        y: dot.y + 1.75 * radius * down,
        radius: BADGE_CORE * radius,
      }))
      .find((disc) => !taken.meets(boxRound(disc)));
    if (!core) return { ...dot, radius: DOT_RADIUS, isNumbered: false };
    taken.add(boxRound(core));
    return { ...dot, ...core, radius, isNumbered: true };
  });
}

export function layOutTours(
  tours: readonly MapTour[],
  camera: Camera,
  spotOf: SpotFinder,
  signs: readonly Disc[],
): TourLayout {
  const drives = drawnDrives(tours, camera, spotOf);
  return {
    drives,
    badges: badgesOf(tours, camera, spotOf, signs),
    diamonds: drives
      .filter(({ drive }) => drive.isLast)
      .map(({ points }) => ({ ...pointAlong(points, lengthOf(points) / 2), radius: 6 })),
  };
}

/** An arrowhead takes its direction from a piece of the line as long as itself, as a road's single bends mislead. */
function arrowAt(points: readonly Point[], distance: number, fill: VehicleColour): Figure {
  const tail = pointAlong(points, distance - ARROW.length);
  const tip = pointAlong(points, distance + ARROW.length);
  const angle = Math.atan2(tip.y - tail.y, tip.x - tail.x);
  const corner = (turn: number): Point => ({
    x: (tail.x + tip.x) / 2 + 1.3 * ARROW.length * Math.cos(angle + turn),
    y: (tail.y + tip.y) / 2 + 1.3 * ARROW.length * Math.sin(angle + turn),
  });
  return { points: [0, 2.35, -2.35].map(corner), fill };
}

function arrowsOn({ points, colour }: DrawnDrive, camera: Camera): Figure[] {
  const length = lengthOf(points);
  if (length < ARROW.shortestDrive) return [];
  // A drive that runs far out of view needs no arrow for each piece.
  const count = Math.ceil(Math.min(length, 8 * camera.width) / ARROW.every);
  return Array.from({ length: count }, (_, k) => arrowAt(points, (length * (k + ARROW.at)) / count, colour));
}

const isWayBack = ({ to }: MapDrive): boolean => to.side === 'suppliers';

/** The ways back are thin and dashed, and lie beneath the rest, as nothing is delivered on them. */
export function driveFigures({ drives }: TourLayout, camera: Camera): Figure[] {
  const isCrowded = drives.length > MOST_WIDE_DRIVES;
  const loaded = drives.filter(({ drive }) => !isWayBack(drive));
  return [
    ...drives
      .filter(({ drive }) => isWayBack(drive))
      .map(({ points, colour }): Figure => ({
        points,
        stroke: colour,
        width: isCrowded ? 1 : 1.3,
        isDashed: true,
      })),
    ...loaded.map(({ points, colour }): Figure => ({ points, stroke: colour, width: isCrowded ? 1 : 2.2 })),
    ...loaded.flatMap((drive) => arrowsOn(drive, camera)),
  ];
}

/** The badges without their numbers, which are text. */
export const badgeFigures = ({ badges, diamonds }: TourLayout): Figure[] => [
  ...badges
    .filter(({ isNumbered }) => !isNumbered)
    .map(({ x, y, radius, colour }): Figure => ({ x, y, radius, fill: colour })),
  ...diamonds.map((diamond) => diamondFigure(diamond, 'text')),
  ...badges
    .filter(({ isNumbered }) => isNumbered)
    .map(({ x, y, radius, colour }): Figure => ({ x, y, radius, fill: colour, stroke: 'paper' })),
];
