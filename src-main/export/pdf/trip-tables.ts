/** The table of trips on a driver's, a supplier's or a consumer's sheet. */
import { vehicleName } from '@shared/fleet/vehicles';
import { driverOf, truckName } from '@shared/fleet/wording';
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
import { hasVehicleList } from '@shared/problem/vehicles';
import type { Report } from '../report';
import { timeAt, type Moment } from '../trip-table';
import { hoursLines } from './hours';
import { aside, printable, SLOWEST_MARK, table, tickBox, type PdfColumn } from './page';
import { detailLines } from './place-details';

type Audience = Side | 'drivers';

/** The times that each kind of sheet shows. The stops are sorted by the first time in the list. */
const MOMENTS = {
  drivers: ['start', 'departure', 'arrival', 'back'],
  suppliers: ['start', 'departure'],
  consumers: ['arrival'],
} as const;

/** pdfmake drops a row that is taller than a page, so a stop with more products continues in the next row. */
const PRODUCTS_IN_A_ROW = 12;

export function tripsTable(
  report: Report,
  audience: Audience,
  stops: readonly ListedStop[],
  { width, caption }: { width: number; caption: Content },
): Content {
  const { problem, clockAt, answer } = report;
  const moments = MOMENTS[audience];
  const heading = (title: string): string => (clockAt ? title : timeHeading(problem, title));
  const isSigned = audience === 'drivers';
  const columns: PdfColumn[] = [
    ...(audience === 'suppliers'
      ? [{ title: say('fleet.heading.truck'), width: hasVehicleList(problem) ? 92 : 28 }]
      : []),
    { title: say(audience === 'consumers' ? 'plan.from' : 'plan.to') },
    { title: say('plan.load'), width: hasSeveralProducts(problem) ? 92 : 52 },
    ...moments.map((moment) => ({
      title: heading(say(`fleet.heading.${moment}`)),
      width: isSigned ? 41 : 70,
      right: true,
    })),
    isSigned
      ? { title: say('report.sheet.signer', { side: 'consumers' }), width: 62 }
      : { title: say('report.sheet.tick', { side: audience }), width: 40 },
  ];
  const timeOf = (stop: ListedStop, moment: Moment): string =>
    (moment === 'arrival' && stop.arrival === answer.completionTime ? `${SLOWEST_MARK}\u00a0` : '') +
    // A no-break space keeps a number on the same line as its unit in a narrow column.
    (clockAt?.(timeAt(stop, moment)) ??
      showTime(problem, timeAt(stop, moment)).replace(/(?<=\d) /g, '\u00a0'));
  const rows = [...stops]
    .sort((a, b) => timeAt(a, moments[0]) - timeAt(b, moments[0]))
    .flatMap((stop) =>
      loadCells(report, stop).map((loads, k) => [
        ...(audience === 'suppliers' ? [truckCell(report, stop)] : []),
        otherEnd(report, audience, stop, k > 0),
        loads,
        ...moments.map((moment) => timeOf(stop, moment)),
        isSigned ? lineToSign(62) : tickBox(),
      ]),
    );
  return table(width, columns, rows, { caption, padding: 5 });
}

function truckCell({ problem }: Report, { vehicle }: ListedStop): Content {
  if (vehicle.position === undefined) return String(vehicle.number);
  return {
    stack: [printable(vehicleName(problem, vehicle.position)), ...aside(driverOf(problem, vehicle) ?? '')],
  };
}

function loadCells({ problem }: Report, { loads }: ListedStop): Content[] {
  const lines = loads.map((load) => printable(sayAmount(problem, load)));
  return Array.from({ length: Math.ceil(lines.length / PRODUCTS_IN_A_ROW) }, (_, k) => ({
    stack: lines.slice(k * PRODUCTS_IN_A_ROW, (k + 1) * PRODUCTS_IN_A_ROW),
  }));
}

function otherEnd(report: Report, audience: Audience, stop: ListedStop, isContinued: boolean): Content {
  const { problem, itineraryOf } = report;
  const name = printable(
    audience === 'consumers' ? truckName(problem, stop.vehicle) : placeName(problem, 'consumers', stop.to),
  );
  if (isContinued) return { text: say('fleet.sheet.sameTrip', { name }) };
  const namesDepot = audience === 'consumers' && stop.vehicle.position !== undefined;
  const due = valueAt(problem, 'due', stop.to);
  // With an opening time, the line of hours gives the due time.
  const isDueAlone = due >= 0 && !(valueAt(problem, 'opens', stop.to) >= 0);
  const dueLine = (): Content => ({
    text: say(stop.isLate ? 'fleet.sheet.late' : 'fleet.sheet.due', { due: sayTimeAndClock(problem, due) }),
    bold: stop.isLate,
    fontSize: 8.5,
    margin: [0, 1.5, 0, 0],
  });
  return {
    stack: [
      { text: name, bold: audience === 'drivers' },
      ...(namesDepot ? aside(placeName(problem, 'suppliers', stop.from)) : []),
      ...aside(sayItinerary(itineraryOf(stop))),
      ...(audience === 'consumers' ? [] : detailLines(problem.consumers[stop.to], 8.5)),
      ...(audience === 'drivers' ? hoursLines(report, stop.to, 8.5) : []),
      ...(stop.isLate || (audience === 'drivers' && isDueAlone) ? [dueLine()] : []),
    ],
  };
}

const lineToSign = (width: number): Content => ({
  canvas: [{ type: 'line', x1: 4, x2: width, y1: 22, y2: 22, lineWidth: 0.6 }],
});
