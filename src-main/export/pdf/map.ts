/** Draws the answer's map, or one vehicle's, in a PDF, from the same figures as the window's map. */
import { truckName } from '@shared/fleet/wording';
import type { Figure, Ink } from '@shared/map/figures';
import type { MapLabel } from '@shared/map/labels';
import { KEY_SIZE, legendOf, notesOn, sayDistance, type Key } from '@shared/map/legend';
import { figuresOf, labelsOf, layOut } from '@shared/map/picture';
import { fitted, scaleBar, type Camera, type Size } from '@shared/map/projection';
import { changeFigures, clipped, roadFigures } from '@shared/map/road-figures';
import { pointsOf, sceneOf, type Scene } from '@shared/map/scene';
import type { Badge } from '@shared/map/tour-picture';
import { colourValues } from '@shared/map/vehicle-colours';
import { say } from '@shared/messages/say';
import type { ScheduledVehicle, Trip } from '@shared/plan/schedule';
import { isLocated } from '@shared/problem/entries';
import type { RoadPicture } from '@shared/roads/picture';
import type { CanvasElement, Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { GREY, printable, RULE } from './page';
import { roughWidth } from './rough-width';

const INKS: Record<Ink, string> = {
  paper: 'white',
  text: 'black',
  muted: GREY,
  plan: 'black',
  load: '#777777',
  warning: 'black',
  closed: 'black',
  road: '#c4c4c4',
  minorRoad: '#dedede',
  ...colourValues('light'),
};
/** PDF points per pixel of the shared map picture. */
const POINTS = 0.7;
/** The map's height in points. With its heading and legend, the map fits a landscape page. */
const HEIGHT = 380;
const MARGIN = 44;
/** Each line of the key to the vehicles takes this many points from the map. */
const KEY_LINE = 11;
const MOST_KEY_LINES = 8;
const KEY_COLUMN = 100;
const FONT_SIZE = 7;
const LONGEST_BAR = 120;

function vector(figure: Figure): CanvasElement {
  const { fill, stroke, width = 1, isDashed } = figure;
  const paint = {
    color: fill && INKS[fill],
    lineColor: stroke && INKS[stroke],
    lineWidth: width * POINTS,
    ...(isDashed && { dash: { length: 3 } }),
  };
  if ('radius' in figure)
    return {
      type: 'ellipse',
      x: figure.x * POINTS,
      y: figure.y * POINTS,
      r1: figure.radius * POINTS,
      r2: figure.radius * POINTS,
      ...paint,
    };
  const points = figure.points.map(({ x, y }) => ({ x: x * POINTS, y: y * POINTS }));
  return { type: 'polyline', points, closePath: fill !== undefined, lineJoin: 'round', ...paint };
}

const labelBackground = ({ x, y, width, height }: MapLabel): CanvasElement => ({
  type: 'rect',
  x: x * POINTS,
  y: y * POINTS,
  w: width * POINTS,
  h: height * POINTS,
  color: 'white',
  fillOpacity: 0.6,
});

/** A label's text. The text is centred because its box is a little too wide. */
const labelText = ({ x, y, width, text, isFaint }: MapLabel, height: number): Content => ({
  columns: [
    {
      text,
      color: isFaint ? GREY : undefined,
      width: width * POINTS,
      alignment: 'center',
      noWrap: true,
      fontSize: FONT_SIZE,
    },
  ],
  relativePosition: { x: x * POINTS, y: y * POINTS - height },
});

const badgeText = ({ x, y, radius, stop }: Badge, height: number): Content => ({
  columns: [
    {
      text: String(stop.number),
      color: 'white',
      bold: true,
      width: 4 * radius * POINTS,
      alignment: 'center',
      fontSize: FONT_SIZE,
      lineHeight: 1,
    },
  ],
  relativePosition: { x: (x - 2 * radius) * POINTS, y: y * POINTS - height - 0.6 * FONT_SIZE },
});

const legendEntry = ({ text, figures }: Key): Content =>
  ({
    width: 'auto',
    columnGap: 3,
    columns: [
      { canvas: figures.map(vector), width: KEY_SIZE.width * POINTS },
      { text, width: 'auto', noWrap: true, margin: [0, 1.5, 0, 0] },
    ],
  }) as Content;

function scale(camera: Camera): Content {
  const { km, length } = scaleBar(camera, LONGEST_BAR);
  const points = [
    { x: 0, y: 4 },
    { x: 0, y: 10 },
    { x: length, y: 10 },
    { x: length, y: 4 },
  ];
  return {
    width: 'auto',
    columnGap: 4,
    columns: [
      { canvas: [vector({ points, stroke: 'text' })], width: length * POINTS },
      { text: sayDistance(km), width: 'auto', noWrap: true },
    ],
  } as Content;
}

/** The scene in a frame of `size` points, and the camera that it is seen by. */
function picture(scene: Scene, size: Size, roads?: RoadPicture): { content: Content[]; camera: Camera } {
  const camera = fitted(
    pointsOf(scene),
    { width: size.width / POINTS, height: size.height / POINTS },
    MARGIN,
  );
  const layout = layOut(scene, camera);
  const labels = labelsOf(
    layout,
    {
      height: (1.2 * FONT_SIZE) / POINTS,
      widthOf: (text) => roughWidth(text, FONT_SIZE) / POINTS,
    },
    [],
    roads?.drawing.towns,
  );
  const inFrame = (figures: Figure[]): Figure[] => figures.flatMap((figure) => clipped(figure, camera));
  const figures = [
    ...inFrame(roads ? [...roadFigures(roads.drawing, camera)] : []),
    ...figuresOf(layout),
    ...inFrame(changeFigures(scene.changes, roads?.changed ?? [], camera)),
  ];
  const frame: CanvasElement = {
    type: 'rect',
    x: 0,
    y: 0,
    w: size.width,
    h: size.height,
    lineWidth: 0.4,
    lineColor: RULE,
  };
  const content = [
    { canvas: [frame, ...figures.map(vector), ...labels.map(labelBackground)] },
    ...labels.map((label) => labelText(label, size.height)),
    ...layout.tours.badges
      .filter(({ isNumbered }) => isNumbered)
      .map((badge) => badgeText(badge, size.height)),
  ];
  return { content, camera };
}

const footOf = (notes: readonly string[], camera: Camera): Content => ({
  columns: [{ text: notes.join(' '), color: GREY }, scale(camera)],
  columnGap: 12,
});

/** The lines of the key to the vehicles' colours. A fleet too large for a key has none. */
function vehicleKey({ problem }: Report, { tours }: Scene, width: number): Content[] {
  const keys = tours.map(({ vehicle, colour }): Key => {
    const points = [0, KEY_SIZE.width].map((x) => ({ x, y: KEY_SIZE.height / 2 }));
    return { text: printable(truckName(problem, vehicle)), figures: [{ points, stroke: colour, width: 4 }] };
  });
  const widest = keys.reduce((most, { text }) => Math.max(most, roughWidth(text, FONT_SIZE)), 0);
  const inLine = Math.floor(width / Math.max(KEY_COLUMN, widest + KEY_SIZE.width));
  const count = Math.ceil(keys.length / inLine);
  return Array.from({ length: count <= MOST_KEY_LINES ? count : 0 }, (_, line) => ({
    columns: keys
      .slice(line * inLine, (line + 1) * inLine)
      .map((key) => ({ width: width / inLine, stack: [legendEntry(key)] })),
    columnGap: 0,
  }));
}

/** The map with its heading and legend. Empty for a problem without coordinates. */
export function planMap(report: Report, width: number, roads?: RoadPicture): Content[] {
  const { problem, answer, measure } = report;
  if (![...problem.suppliers, ...problem.consumers, ...(problem.network?.hubs ?? [])].some(isLocated))
    return [];
  const scene = sceneOf(problem, answer, { ways: roads?.ways });
  const key = vehicleKey(report, scene, width);
  const { content, camera } = picture(scene, { width, height: HEIGHT - KEY_LINE * key.length }, roads);
  return [
    {
      unbreakable: true,
      fontSize: FONT_SIZE,
      stack: [
        { text: say('map.title'), bold: true, fontSize: 12, margin: [0, 14, 0, 4] },
        ...content,
        { stack: key, margin: [0, 4, 0, 0] },
        { columns: legendOf(scene, measure).map(legendEntry), columnGap: 6, margin: [0, 0, 0, 3] },
        footOf(notesOn(scene), camera),
      ],
    },
  ];
}

/**
 * One vehicle's trip, or with null all its trips, in a frame of `size` points with a line beneath. Empty if no stop
 * has coordinates.
 */
export function tourMap(
  { problem, answer }: Report,
  vehicle: ScheduledVehicle,
  trip: Trip | null,
  size: Size,
  roads?: RoadPicture,
): Content[] {
  const whole = sceneOf(problem, answer, { ways: roads?.ways, alone: { vehicle, trip } });
  // A driver needs neither the other places nor the signs that are meant for the dispatcher.
  const scene: Scene = {
    ...whole,
    marks: whole.marks.filter(({ isAside }) => !isAside).map((mark) => ({ ...mark, isShort: false })),
    tours: whole.tours.map((tour) => ({
      ...tour,
      drives: tour.drives.map((drive) => ({ ...drive, isLast: false })),
    })),
  };
  if (!scene.marks.some(({ kind }) => kind === 'consumers')) return [];
  const { content, camera } = picture(scene, size, roads);
  const notes = [say('map.dashedBack'), ...(scene.restsOnMap ? [say('map.licence')] : [])];
  return [
    {
      unbreakable: true,
      fontSize: FONT_SIZE,
      stack: [...content, { stack: [footOf(notes, camera)], margin: [0, 3, 0, 0] }],
    },
  ];
}
