/** The PDF of the method's steps, with a tableau for each step. */
import { say } from '@shared/messages/say';
import { roadChangeLines } from '@shared/roads/wording';
import { tableNote } from '@shared/plan/itinerary-wording';
import { isForbidden, type WalkthroughFrame, type Walkthrough } from '@shared/plan/walkthrough';
import { sentences } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { showNumber } from '@shared/values/shown-numbers';
import type { CanvasElement, Content } from 'pdfmake/interfaces';
import { titleOf } from '../report';
import { GREY, masthead, noteLine, smallPrint, printable, RULE, SHADE } from './page';

const NAME_WIDTH = 78;
const HEADING_HEIGHT = 14;
/** The greatest height of a tableau: the space on a landscape page under a step's sentence. */
const TALLEST = 400;

export function workedSolution(
  problem: Problem,
  date: string,
  walkthrough: Walkthrough,
  width: number,
): Content[] {
  const legend = sentences(
    say('report.steps.cells', { measure: problem.settings.measure }),
    say('report.steps.marks'),
    walkthrough.note,
  );
  return [
    masthead(say('report.steps.title', { title: titleOf(problem) }), date, width),
    ...noteLine(tableNote(problem)),
    ...smallPrint(roadChangeLines(problem)),
    { text: legend, color: GREY, lineHeight: 1.2 },
    ...walkthrough.frames.map((frame): Content => ({
      unbreakable: true,
      margin: [0, 16, 0, 0],
      stack: [
        { text: frame.title, bold: true, fontSize: 11 },
        { columns: [{ width, text: printable(frame.sentence()) }], margin: [0, 2, 0, 6] },
        ...tableau(walkthrough, frame, width),
      ],
    })),
  ];
}

/** One step's tableau. It is drawn at absolute positions, so that the cycle can be drawn over the cells. */
function tableau(walkthrough: Walkthrough, frame: WalkthroughFrame, pageWidth: number): Content[] {
  const { names, timeText } = walkthrough;
  const columns = names.consumers.length;
  const width = Math.min(72, (pageWidth - NAME_WIDTH) / columns);
  const height = Math.min(28, TALLEST / names.suppliers.length);
  const size = Math.min(9, width / 4.2, height / 2.4);
  const corner = (from: number, to: number): { x: number; y: number } => ({
    x: NAME_WIDTH + to * width,
    y: HEADING_HEIGHT + from * height,
  });
  const clipped = (text: string, room: number): string => {
    const letters = Math.floor(room / (size * 0.5));
    return text.length > letters ? `${text.slice(0, letters - 1)}…` : text;
  };
  const label = (text: string, x: number, y: number, look: object = {}): Content => ({
    text,
    fontSize: size - 1,
    noWrap: true,
    relativePosition: { x, y },
    ...look,
  });

  const shapes: CanvasElement[] = [];
  const labels = [
    ...names.consumers.map((name, to) => label(clipped(name, width), corner(0, to).x + 2, 2)),
    ...names.suppliers.map((name, from) =>
      label(clipped(name, NAME_WIDTH), 0, corner(from, 0).y + (height - size) / 2),
    ),
  ];
  frame.loads.forEach((load, cell) => {
    const { x, y } = corner(Math.floor(cell / columns), cell % columns);
    shapes.push({
      type: 'rect',
      x,
      y,
      w: width,
      h: height,
      lineWidth: 0.4,
      lineColor: RULE,
      color: isForbidden(walkthrough, frame, cell) ? SHADE : 'white',
    });
    labels.push(label(timeText(cell), x + 2.5, y + 1.5, { color: GREY }));
    if (load > 0)
      labels.push(label(showNumber(load), x + 2.5, y + height - size - 3.5, { bold: true, fontSize: size }));
  });
  if (frame.mainCell)
    shapes.push({
      type: 'rect',
      ...corner(frame.mainCell.from, frame.mainCell.to),
      w: width,
      h: height,
      lineWidth: 2,
      lineColor: 'black',
    });

  const radius = size * 0.55;
  const points = (frame.shift?.cycle ?? []).map(({ from, to, sign }) => ({
    x: corner(from, to).x + width - radius - 4,
    y: corner(from, to).y + height / 2,
    sign,
  }));
  if (points.length > 0)
    shapes.push({ type: 'polyline', closePath: true, lineWidth: 0.8, lineColor: 'black', points });
  for (const { x, y, sign } of points) {
    const stroke = (dx: number, dy: number): CanvasElement => ({
      type: 'line',
      x1: x - dx,
      y1: y - dy,
      x2: x + dx,
      y2: y + dy,
      lineWidth: 1.1,
      lineColor: sign > 0 ? 'black' : 'white',
    });
    shapes.push(
      {
        type: 'ellipse',
        x,
        y,
        r1: radius,
        r2: radius,
        color: sign > 0 ? 'white' : 'black',
        lineWidth: 0.8,
        lineColor: 'black',
      },
      stroke(radius * 0.6, 0),
    );
    if (sign > 0) shapes.push(stroke(0, radius * 0.6));
  }
  const total = HEADING_HEIGHT + names.suppliers.length * height;
  return [
    { canvas: shapes, relativePosition: { x: 0, y: 0 } },
    ...labels,
    { canvas: [{ type: 'line', x1: 0, x2: 0, y1: 0, y2: total, lineWidth: 0.01, lineColor: 'white' }] },
  ];
}
