/** A schedule's trips on the sheets that are handed out: those of one truck, one supplier or one consumer. */
import { truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/goods-wording';
import { timeHeading } from '@shared/plan/measure-words';
import type { TruckTrip } from '@shared/plan/schedule';
import { sayTrip } from '@shared/plan/trip-wording';
import { sayTimeAndClock, showTime } from '@shared/plan/wording';
import { valueAt, type Side } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { aside, printable, SLOWEST_MARK, table, tickBox, type Column } from './page';
import { detailLines } from './place-details';

type Reader = Side | 'drivers';

/** The times that each needs. The trips are in the order of the first. */
const MOMENTS = {
  drivers: ['start', 'departure', 'arrival', 'back'],
  suppliers: ['start', 'departure'],
  consumers: ['arrival'],
} as const;

/** A row taller than a page would be lost, so a trip with more goods goes on in the next. */
const GOODS_IN_A_ROW = 12;

export function tripsTable(
  report: Report,
  reader: Reader,
  trips: readonly TruckTrip[],
  { width, caption }: { width: number; caption: Content },
): Content {
  const { problem, clockAt, plan } = report;
  const moments = MOMENTS[reader];
  const heading = (title: string): string => (clockAt ? title : timeHeading(problem, title));
  const isSigned = reader === 'drivers';
  const columns: Column[] = [
    ...(reader === 'suppliers' ? [{ title: say('fleet.heading.truck'), width: 28 }] : []),
    { title: say(reader === 'consumers' ? 'plan.from' : 'plan.to') },
    { title: say('plan.load'), width: problem.goods ? 92 : 52 },
    ...moments.map((moment) => ({
      title: heading(say(`fleet.heading.${moment}`)),
      width: isSigned ? 41 : 70,
      right: true,
    })),
    isSigned
      ? { title: say('report.sheet.signer', { side: 'consumers' }), width: 62 }
      : { title: say('report.sheet.tick', { side: reader }), width: 40 },
  ];
  const timeOf = (trip: TruckTrip, moment: (typeof moments)[number]): string =>
    (moment === 'arrival' && trip.arrival === plan.completionTime ? `${SLOWEST_MARK}\u00a0` : '') +
    // In a narrow column, a figure stays on the line of its unit.
    (clockAt?.(trip[moment]) ?? showTime(problem, trip[moment]).replace(/(?<=\d) /g, '\u00a0'));
  const rows = [...trips]
    .sort((a, b) => a[moments[0]] - b[moments[0]])
    .flatMap((trip) =>
      loadCells(report, trip).map((loads, k) => [
        ...(reader === 'suppliers' ? [String(trip.truck)] : []),
        otherEnd(report, reader, trip, k > 0),
        loads,
        ...moments.map((moment) => timeOf(trip, moment)),
        isSigned ? lineToSign(62) : tickBox(),
      ]),
    );
  return table(width, columns, rows, { caption, padding: 5 });
}

function loadCells({ problem }: Report, { loads }: TruckTrip): Content[] {
  const lines = loads.map((load) => printable(sayAmount(problem, load)));
  return Array.from({ length: Math.ceil(lines.length / GOODS_IN_A_ROW) }, (_, k) => ({
    stack: lines.slice(k * GOODS_IN_A_ROW, (k + 1) * GOODS_IN_A_ROW),
  }));
}

function otherEnd(
  { problem, tripOf }: Report,
  reader: Reader,
  trip: TruckTrip,
  isContinued: boolean,
): Content {
  const name = printable(
    reader === 'consumers' ? truckName(problem, trip) : placeName(problem, 'consumers', trip.to),
  );
  if (isContinued) return { text: say('fleet.sheet.sameTrip', { name }) };
  const due = valueAt(problem, 'due', trip.to);
  const dueLine = (): Content => ({
    text: say(trip.isLate ? 'fleet.sheet.late' : 'fleet.sheet.due', { due: sayTimeAndClock(problem, due) }),
    bold: trip.isLate,
    fontSize: 8.5,
    margin: [0, 1.5, 0, 0],
  });
  return {
    stack: [
      { text: name, bold: reader === 'drivers' },
      ...aside(sayTrip(tripOf(trip))),
      ...(reader === 'consumers' ? [] : detailLines(problem.consumers[trip.to], 8.5)),
      ...(trip.isLate || (reader === 'drivers' && due >= 0) ? [dueLine()] : []),
    ],
  };
}

const lineToSign = (width: number): Content => ({
  canvas: [{ type: 'line', x1: 4, x2: width, y1: 22, y2: 22, lineWidth: 0.6 }],
});
