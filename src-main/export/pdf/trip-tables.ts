/** A schedule's trips on the sheets that are handed out: those of one truck, one supplier or one consumer. */
import { truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/product-wording';
import { timeHeading } from '@shared/plan/measure-words';
import type { ListedStop } from '@shared/plan/schedule';
import { sayItinerary } from '@shared/plan/itinerary-wording';
import { sayTimeAndClock, showTime } from '@shared/plan/wording';
import type { Side } from '@shared/problem/fields';
import { valueAt } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import type { Content } from 'pdfmake/interfaces';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Report } from '../report';
import { timeAt, type Moment } from '../trip-table';
import { aside, printable, SLOWEST_MARK, table, tickBox, type PdfColumn } from './page';
import { detailLines } from './place-details';

type Reader = Side | 'drivers';

/** The times that each reader needs. The stops are sorted by the first of them. */
const MOMENTS = {
  drivers: ['start', 'departure', 'arrival', 'back'],
  suppliers: ['start', 'departure'],
  consumers: ['arrival'],
} as const;

/** A row taller than a page would be lost, so a stop with more products goes on in the next. */
const PRODUCTS_IN_A_ROW = 12;

export function tripsTable(
  report: Report,
  reader: Reader,
  stops: readonly ListedStop[],
  { width, caption }: { width: number; caption: Content },
): Content {
  const { problem, clockAt, answer } = report;
  const moments = MOMENTS[reader];
  const heading = (title: string): string => (clockAt ? title : timeHeading(problem, title));
  const isSigned = reader === 'drivers';
  const columns: PdfColumn[] = [
    ...(reader === 'suppliers' ? [{ title: say('fleet.heading.truck'), width: 28 }] : []),
    { title: say(reader === 'consumers' ? 'plan.from' : 'plan.to') },
    { title: say('plan.load'), width: hasSeveralProducts(problem) ? 92 : 52 },
    ...moments.map((moment) => ({
      title: heading(say(`fleet.heading.${moment}`)),
      width: isSigned ? 41 : 70,
      right: true,
    })),
    isSigned
      ? { title: say('report.sheet.signer', { side: 'consumers' }), width: 62 }
      : { title: say('report.sheet.tick', { side: reader }), width: 40 },
  ];
  const timeOf = (stop: ListedStop, moment: Moment): string =>
    (moment === 'arrival' && stop.arrival === answer.completionTime ? `${SLOWEST_MARK}\u00a0` : '') +
    // In a narrow column, a figure stays on the line of its unit.
    (clockAt?.(timeAt(stop, moment)) ??
      showTime(problem, timeAt(stop, moment)).replace(/(?<=\d) /g, '\u00a0'));
  const rows = [...stops]
    .sort((a, b) => timeAt(a, moments[0]) - timeAt(b, moments[0]))
    .flatMap((stop) =>
      loadCells(report, stop).map((loads, k) => [
        ...(reader === 'suppliers' ? [String(stop.vehicle.number)] : []),
        otherEnd(report, reader, stop, k > 0),
        loads,
        ...moments.map((moment) => timeOf(stop, moment)),
        isSigned ? lineToSign(62) : tickBox(),
      ]),
    );
  return table(width, columns, rows, { caption, padding: 5 });
}

function loadCells({ problem }: Report, { loads }: ListedStop): Content[] {
  const lines = loads.map((load) => printable(sayAmount(problem, load)));
  return Array.from({ length: Math.ceil(lines.length / PRODUCTS_IN_A_ROW) }, (_, k) => ({
    stack: lines.slice(k * PRODUCTS_IN_A_ROW, (k + 1) * PRODUCTS_IN_A_ROW),
  }));
}

function otherEnd(
  { problem, itineraryOf }: Report,
  reader: Reader,
  stop: ListedStop,
  isContinued: boolean,
): Content {
  const name = printable(
    reader === 'consumers' ? truckName(problem, stop.vehicle) : placeName(problem, 'consumers', stop.to),
  );
  if (isContinued) return { text: say('fleet.sheet.sameTrip', { name }) };
  const due = valueAt(problem, 'due', stop.to);
  const dueLine = (): Content => ({
    text: say(stop.isLate ? 'fleet.sheet.late' : 'fleet.sheet.due', { due: sayTimeAndClock(problem, due) }),
    bold: stop.isLate,
    fontSize: 8.5,
    margin: [0, 1.5, 0, 0],
  });
  return {
    stack: [
      { text: name, bold: reader === 'drivers' },
      ...aside(sayItinerary(itineraryOf(stop))),
      ...(reader === 'consumers' ? [] : detailLines(problem.consumers[stop.to], 8.5)),
      ...(stop.isLate || (reader === 'drivers' && due >= 0) ? [dueLine()] : []),
    ],
  };
}

const lineToSign = (width: number): Content => ({
  canvas: [{ type: 'line', x1: 4, x2: width, y1: 22, y2: 22, lineWidth: 0.6 }],
});
