/** Draws the chart of arrivals in a PDF, with a row for each consumer. */
import { say } from '@shared/messages/say';
import { arrivalRows, axisEnd, type TimelineRow } from '@shared/plan/timeline';
import { ticks } from '@shared/plan/chart-axes';
import { sayTime, showTime } from '@shared/plan/wording';
import { showNumber } from '@shared/values/shown-numbers';
import type { CanvasElement, Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { CELL_PADDING, GREY, RULE, sectionTitle } from './page';

const MOST_ROWS = 250;
const NAME_WIDTH = 130;
const ROW_HEIGHT = 10;
const MIDDLE = ROW_HEIGHT / 2;

export function timeline({ problem, answer, consumers }: Report, width: number): Content[] {
  const all = arrivalRows(problem, answer);
  if (all.length === 0) return [];
  const rows = all.slice(0, MOST_ROWS);
  const { timeFormat } = problem.settings;
  const end = axisEnd(rows);
  const finish = rows[0].lastArrival;
  const plotWidth = width - NAME_WIDTH - 4 * CELL_PADDING - 14;
  const x = (time: number): number => (time / end) * plotWidth;
  const marks = ticks(0, end, 8, timeFormat);
  const verticalLine = (time: number, look: object): CanvasElement => ({
    type: 'line',
    x1: x(time),
    x2: x(time),
    y1: 0,
    y2: ROW_HEIGHT,
    ...look,
  });

  const drawing = ({ shipments, lastArrival, due }: TimelineRow): CanvasElement[] => [
    ...marks.map((time) => verticalLine(time, { lineWidth: 0.3, lineColor: RULE })),
    verticalLine(finish, { lineWidth: 1, lineColor: 'black' }),
    { type: 'line', x1: 0, x2: x(lastArrival), y1: MIDDLE, y2: MIDDLE, lineWidth: 0.7, lineColor: GREY },
    ...[...new Set(shipments.map(({ arrival }) => arrival))].map((arrival): CanvasElement => ({
      type: 'ellipse',
      x: x(arrival),
      y: MIDDLE,
      r1: 2.2,
      r2: 2.2,
      color: 'black',
    })),
    ...(due <= end
      ? [
          {
            type: 'polyline',
            closePath: true,
            lineWidth: 0.7,
            lineColor: 'black',
            points: [
              { x: x(due), y: MIDDLE },
              { x: x(due) + 5, y: 2 },
              { x: x(due) + 5, y: 8 },
            ],
          } satisfies CanvasElement,
        ]
      : []),
  ];
  const legend = [
    say('report.arrivals.legend', { time: sayTime(problem, finish) }),
    rows.some(({ due }) => due <= end) ? say('report.arrivals.due') : '',
    all.length > rows.length
      ? say('report.arrivals.cutShort', { shown: rows.length, all: showNumber(all.length) })
      : '',
  ];
  const axis = marks.map((time): Content => {
    const text = showTime(problem, time);
    return { text, fontSize: 7, color: GREY, relativePosition: { x: x(time) - text.length * 1.9, y: 0 } };
  });
  const name = ({ consumer }: TimelineRow): string =>
    consumers[consumer].name.replace(/^(.{30}).{2,}$/su, '$1…');
  return [
    {
      layout: { defaultBorder: false, hLineWidth: () => 0, paddingTop: () => 0, paddingBottom: () => 0 },
      table: {
        headerRows: 2,
        keepWithHeaderRows: Math.min(8, rows.length),
        dontBreakRows: true,
        widths: [NAME_WIDTH, plotWidth + 10],
        body: [
          [
            {
              stack: [
                sectionTitle(say('report.arrivals')),
                { text: legend.join(' '), color: GREY, fontSize: 8, margin: [-CELL_PADDING, 2, 0, 6] },
              ],
              colSpan: 2,
            },
            {},
          ],
          [{ text: ' ', fontSize: 9 }, { stack: axis }],
          ...rows.map((row) => [
            { text: name(row), fontSize: 7.5, alignment: 'right' as const },
            { canvas: drawing(row) },
          ]),
        ],
      },
    },
  ];
}
