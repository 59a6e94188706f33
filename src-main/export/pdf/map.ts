/** Draws the plan's map in a PDF, from the same figures as the window's map. */
import type { Figure, Ink } from '@shared/map/figures';
import type { MapLabel } from '@shared/map/labels';
import { KEY_SIZE, legendOf, notesOn, sayDistance, type Key } from '@shared/map/legend';
import { figuresOf, labelsOf, layOut } from '@shared/map/picture';
import { fitted, scaleBar, type Camera } from '@shared/map/projection';
import { changeFigures, clipped, roadFigures } from '@shared/map/road-figures';
import { pointsOf, sceneOf } from '@shared/map/scene';
import { say } from '@shared/messages/say';
import { isLocated } from '@shared/problem/entries';
import type { RoadPicture } from '@shared/roads/picture';
import type { CanvasElement, Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { GREY, RULE } from './page';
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
};
/** PDF points per pixel of the shared map picture. */
const POINTS = 0.7;
/** The map's height in points. With its heading and legend, the map fits a landscape page. */
const HEIGHT = 380;
const MARGIN = 44;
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
const labelText = ({ x, y, width, text, isFaint }: MapLabel): Content => ({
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
  relativePosition: { x: x * POINTS, y: y * POINTS - HEIGHT },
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

/** The map with its heading and legend. Empty for a problem without coordinates. */
export function planMap({ problem, answer, measure }: Report, width: number, roads?: RoadPicture): Content[] {
  if (![...problem.suppliers, ...problem.consumers, ...(problem.network?.hubs ?? [])].some(isLocated))
    return [];
  const scene = sceneOf(problem, answer, { ways: roads?.ways });
  const camera = fitted(pointsOf(scene), { width: width / POINTS, height: HEIGHT / POINTS }, MARGIN);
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
    w: width,
    h: HEIGHT,
    lineWidth: 0.4,
    lineColor: RULE,
  };
  return [
    {
      unbreakable: true,
      fontSize: FONT_SIZE,
      stack: [
        { text: say('map.title'), bold: true, fontSize: 12, margin: [0, 14, 0, 4] },
        { canvas: [frame, ...figures.map(vector), ...labels.map(labelBackground)] },
        ...labels.map(labelText),
        { columns: legendOf(scene, measure).map(legendEntry), columnGap: 6, margin: [0, 4, 0, 3] },
        { columns: [{ text: notesOn(scene).join(' '), color: GREY }, scale(camera)], columnGap: 12 },
      ],
    },
  ];
}
