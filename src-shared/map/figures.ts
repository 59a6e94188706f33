/** The map's signs as plain figures, which a canvas and a PDF draw alike. Signs differ in shape, not only in colour. */
import type { Point } from './projection';
import type { Mark } from './scene';
import type { VehicleColour } from './vehicle-colours';

export type ThemeInk =
  'paper' | 'text' | 'muted' | 'plan' | 'load' | 'warning' | 'closed' | 'road' | 'minorRoad';

export type Ink = ThemeInk | VehicleColour;

export interface Paint {
  readonly fill?: Ink;
  readonly stroke?: Ink;
  readonly width?: number;
  readonly isDashed?: boolean;
}

export interface Disc extends Point {
  readonly radius: number;
}

/** A circle or a line through points. A line that has a fill is closed into a polygon. */
export type Figure = Paint & (Disc | { readonly points: readonly Point[] });

export type Look = Pick<Mark, 'kind'> & Partial<Pick<Mark, 'isOff' | 'isShort' | 'isInProof'>>;

/** Corners as x, y, x, y…, for a radius of 1. */
const SQUARE = [-0.9, -0.9, 0.9, -0.9, 0.9, 0.9, -0.9, 0.9];
const TRIANGLE = [0, -1.25, 1.15, 0.8, -1.15, 0.8];
const DIAMOND = [0, -1, 1, 0, 0, 1, -1, 0];
const CROSS = [
  [-0.7, -0.7, 0.7, 0.7],
  [-0.7, 0.7, 0.7, -0.7],
];
const LAST_WIDTH = 2.5;
/** Turning by this angle each time never comes back to an earlier direction, as with a sunflower's seeds. */
export const GOLDEN_ANGLE = 2.39996;
/**
 * The smallest radius at which a mark gets a rim, to set it off from the marks beneath. A rim would swallow a
 * smaller mark, and takes as long to draw as the mark does.
 */
const RIMMED_FROM = 4.5;

function outline(corners: readonly number[], { x, y, radius }: Disc): Point[] {
  const points: Point[] = [];
  for (let k = 0; k < corners.length; k += 2)
    points.push({ x: x + corners[k] * radius, y: y + corners[k + 1] * radius });
  return points;
}

/** How far a place's sign reaches, with the proof's ring. */
export const reachOf = ({ kind, isInProof }: Look, radius: number): number =>
  radius * (kind === 'consumers' ? 1 : 1.25) + (isInProof ? 2.5 : 0);

export function placeFigures(look: Look, disc: Disc): Figure[] {
  const { x, y, radius } = disc;
  const paint: Paint = look.isShort
    ? { fill: 'paper', stroke: 'warning', width: 1.4 }
    : look.isOff
      ? { fill: 'paper', stroke: 'muted' }
      : {
          fill: look.kind === 'consumers' ? 'muted' : 'text',
          stroke: radius < RIMMED_FROM ? undefined : 'paper',
        };
  const figures: Figure[] = [
    look.kind === 'consumers'
      ? { x, y, radius, ...paint }
      : { points: outline(look.kind === 'hubs' ? TRIANGLE : SQUARE, disc), ...paint },
  ];
  if (look.isShort)
    for (const bar of CROSS) figures.push({ points: outline(bar, disc), stroke: 'warning', width: 1.4 });
  if (look.isInProof) figures.push({ x, y, radius: reachOf(look, radius), stroke: 'plan' });
  return figures;
}

/** The last arrival has the diamond that marks it in the tables, midway along its last leg. */
export function diamondOn(points: readonly Point[]): Disc {
  const [a, b] = points.slice(-2);
  return { x: (a.x + b.x) / 2, y: (a.y + b.y) / 2, radius: 6 };
}

export const diamondFigure = (disc: Disc, fill: Ink): Figure => ({
  points: outline(DIAMOND, disc),
  fill,
  stroke: 'paper',
});

export function lastFigures(points: readonly Point[], diamond = diamondOn(points)): Figure[] {
  return [{ points, stroke: 'plan', width: LAST_WIDTH }, diamondFigure(diamond, 'plan')];
}
