/**
 * Draws the map's figures and labels on a canvas. The background stays transparent, so that the roads can lie
 * beneath.
 */
import type { DayStop } from '@shared/fleet/numbered-stops';
import type { Figure, Ink, ThemeInk } from '@shared/map/figures';
import { figuresOf, HALO, labelsOf, outlineFinder, type MapLayout } from '@shared/map/picture';
import { toScreen, type Camera, type Point } from '@shared/map/projection';
import type { Link, Mark } from '@shared/map/scene';
import { colourValues } from '@shared/map/vehicle-colours';
import type { TownName } from '@shared/roads/drawing';

/** The theme's CSS variable for each ink. */
const INKS: Record<ThemeInk, string> = {
  paper: '--surface',
  text: '--text',
  muted: '--muted',
  plan: '--accent',
  load: '--map-load',
  warning: '--warning',
  closed: '--fault',
  road: '--map-road',
  minorRoad: '--map-minor-road',
};
const FONT = '12px system-ui, sans-serif';
const BADGE_FONT = 'bold 10px system-ui, sans-serif';
const LABEL_HEIGHT = 15;
const DASHES = [5, 4];

export type Palette = Record<Ink, string>;

export function paletteOf(element: Element, isDark: boolean): Palette {
  const style = getComputedStyle(element);
  const inks = Object.entries(INKS).map(([ink, name]) => [ink, style.getPropertyValue(name)]);
  return { ...Object.fromEntries(inks), ...colourValues(isDark ? 'dark' : 'light') } as Palette;
}

export function drawFigures(
  context: CanvasRenderingContext2D,
  figures: readonly Figure[],
  palette: Palette,
): void {
  // A style is set only when it changes: setting a colour parses it, which costs as much as drawing a small mark.
  let lastFill: Ink | undefined;
  let lastStroke: Ink | undefined;
  let wasDashed: boolean | undefined;
  const { a: ratio } = context.getTransform();
  context.lineJoin = 'round';
  for (const figure of figures) {
    const { fill, stroke, width = 1, isDashed = false } = figure;
    context.beginPath();
    if ('radius' in figure) context.arc(figure.x, figure.y, figure.radius, 0, 2 * Math.PI);
    else for (const { x, y } of figure.points) context.lineTo(x, y);
    if (fill) {
      if (fill !== lastFill) context.fillStyle = palette[fill];
      lastFill = fill;
      context.closePath();
      context.fill();
    }
    if (stroke) {
      if (stroke !== lastStroke) context.strokeStyle = palette[stroke];
      lastStroke = stroke;
      // The thinnest lines are one pixel of the screen, the only width that is quick without a GPU.
      context.lineWidth = width === 1 && stroke !== 'plan' ? 1 / ratio : width;
      if (isDashed !== wasDashed) context.setLineDash(isDashed ? DASHES : []);
      wasDashed = isDashed;
      context.stroke();
    }
  }
}

/** Sizes the canvas in the screen's own pixels, and clears it. */
export function freshContext(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
  ratio: number,
): CanvasRenderingContext2D | null {
  const across = Math.round(width * ratio);
  const down = Math.round(height * ratio);
  if (canvas.width !== across || canvas.height !== down) {
    canvas.width = across;
    canvas.height = down;
  }
  const context = canvas.getContext('2d');
  context?.setTransform(ratio, 0, 0, ratio, 0, 0);
  context?.clearRect(0, 0, width + 1, height + 1);
  return context;
}

const widths = new Map<string, number>();

export interface Highlight {
  readonly marks: readonly Mark[];
  readonly links: readonly Link[];
  /** The whole trip of this stop is marked. */
  readonly stop?: DayStop;
  readonly stretch: readonly (readonly Point[])[];
}

/** What is drawn over the plan when there are roads: the closed and slowed stretches, and the towns' names. */
export interface Overlay {
  readonly figures: readonly Figure[];
  readonly towns: readonly TownName[];
}

/** The CSS transform that lines up a picture drawn for the camera `drawn` with the view of `camera`. */
export function slideOf(drawn: Camera, camera: Camera): string {
  const { x, y } = toScreen(camera, drawn);
  return `translate(${x - drawn.width / 2}px, ${y - drawn.height / 2}px) scale(${camera.scale / drawn.scale})`;
}

export function drawMap(
  context: CanvasRenderingContext2D,
  layout: MapLayout,
  { marks, links, stop, stretch }: Highlight,
  { figures, towns }: Overlay,
  palette: Palette,
): void {
  const chosen = new Set(links);
  const bands = layout.lines
    .filter(({ link }) => chosen.has(link))
    .map(({ points }): Figure => ({ points, stroke: 'plan', width: 7 }));
  const trip = layout.tours.drives
    .filter(({ drive }) => drive.stop.trip === stop?.trip)
    .map(({ points, colour }): Figure => ({ points, stroke: colour, width: 8 }));
  const badge = layout.tours.badges.find((each) => each.stop === stop);
  const outlineOf = outlineFinder(layout.tours);
  const halos = layout.spots
    .filter(({ mark }) => marks.includes(mark))
    .map((spot) => (spot.mark.kind === 'consumers' && badge) || outlineOf(spot))
    .map(({ x, y, radius }): Figure => ({
      x,
      y,
      radius: radius + HALO,
      stroke: 'plan',
      width: 3,
    }));
  context.globalAlpha = 0.22;
  drawFigures(context, [...bands, ...trip], palette);
  context.globalAlpha = 1;
  drawFigures(
    context,
    [
      ...stretch.map((points): Figure => ({ points, stroke: 'warning', width: 8 })),
      ...figuresOf(layout),
      ...halos,
      ...figures,
    ],
    palette,
  );

  context.textBaseline = 'middle';
  context.font = BADGE_FONT;
  context.textAlign = 'center';
  context.fillStyle = palette.paper;
  for (const { x, y, stop, isNumbered } of layout.tours.badges)
    if (isNumbered) context.fillText(String(stop.number), x, y + 0.5);

  context.font = FONT;
  context.textAlign = 'start';
  const widthOf = (text: string): number => {
    const width = widths.get(text) ?? context.measureText(text).width;
    widths.set(text, width);
    return width;
  };
  const labels = labelsOf(layout, { height: LABEL_HEIGHT, widthOf }, marks, towns);
  // An outline around each letter hides less of a road than a box would.
  context.strokeStyle = palette.paper;
  context.lineWidth = 3;
  context.setLineDash([]);
  for (const { x, y, text } of labels) context.strokeText(text, x, y + LABEL_HEIGHT / 2 + 1);
  for (const { x, y, text, isFaint } of labels) {
    context.fillStyle = isFaint ? palette.muted : palette.text;
    context.fillText(text, x, y + LABEL_HEIGHT / 2 + 1);
  }
}
