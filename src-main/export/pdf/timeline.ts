import { say } from '@shared/messages/say';
import { arrivalLanes, axisEnd, type TimelineRow } from '@shared/plan/timeline';
import { ticks } from '@shared/plan/chart-axes';
import { sayTime, showTime } from '@shared/plan/wording';
import { showNumber } from '@shared/values/shown-numbers';
import type { CanvasElement, Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { CELL_PADDING, GREY, RULE, sectionTitle } from './page';

const MOST_LANES = 250;
const NAME_WIDTH = 130;
const LANE_HEIGHT = 10;
const MIDDLE = LANE_HEIGHT / 2;

export function timeline({ problem, answer, consumers }: Report, width: number): Content[] {
  const all = arrivalLanes(problem, answer);
  if (all.length === 0) return [];
  const lanes = all.slice(0, MOST_LANES);
  const { timeFormat } = problem.settings;
  const end = axisEnd(lanes);
  const finish = lanes[0].lastArrival;
  const plotWidth = width - NAME_WIDTH - 4 * CELL_PADDING - 14;
  const x = (time: number): number => (time / end) * plotWidth;
  const marks = ticks(0, end, 8, timeFormat);
  const upright = (time: number, look: object): CanvasElement => ({
    type: 'line',
    x1: x(time),
    x2: x(time),
    y1: 0,
    y2: LANE_HEIGHT,
    ...look,
  });

  const drawing = ({ shipments, lastArrival, due }: TimelineRow): CanvasElement[] => [
    ...marks.map((time) => upright(time, { lineWidth: 0.3, lineColor: RULE })),
    upright(finish, { lineWidth: 1, lineColor: 'black' }),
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
    lanes.some(({ due }) => due <= end) ? say('report.arrivals.due') : '',
    all.length > lanes.length
      ? say('report.arrivals.cutShort', { shown: lanes.length, all: showNumber(all.length) })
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
        keepWithHeaderRows: Math.min(8, lanes.length),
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
          ...lanes.map((lane) => [
            { text: name(lane), fontSize: 7.5, alignment: 'right' as const },
            { canvas: drawing(lane) },
          ]),
        ],
      },
    },
  ];
}
