/** A table with a row for each stop: on a consumer's sheet and, with one stop a trip, on a driver's or a supplier's. */
import { isOfTours, type NumberedStop } from '@shared/fleet/trip-figures';
import { vehicleName } from '@shared/fleet/vehicles';
import { driverOf, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayAmount } from '@shared/plan/product-wording';
import type { ListedStop, StopLoad } from '@shared/plan/schedule';
import { sayItinerary } from '@shared/plan/itinerary-wording';
import type { Side } from '@shared/problem/fields';
import { placeName } from '@shared/problem/names';
import type { Content } from 'pdfmake/interfaces';
import { hasSeveralProducts } from '@shared/problem/products';
import { hasVehicleList } from '@shared/problem/vehicles';
import type { Report } from '../report';
import { timeAt, type Moment } from '../trip-table';
import { arrivalInColumn, lateLine, startedLine, stopHoursLines, timeInColumn, timeTitle } from './hours';
import { aside, lineToSign, printable, table, tickBox, type PdfColumn } from './page';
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
  const { problem } = report;
  const moments = MOMENTS[audience];
  const isSigned = audience === 'drivers';
  const columns: PdfColumn[] = [
    ...(audience === 'suppliers'
      ? [{ title: say('fleet.heading.truck'), width: hasVehicleList(problem) ? 92 : 28 }]
      : []),
    { title: say(audience === 'consumers' ? 'plan.from' : 'plan.to') },
    { title: say('plan.load'), width: hasSeveralProducts(problem) ? 92 : 52 },
    ...moments.map((moment) => ({
      title: timeTitle(report, moment),
      width: isSigned ? 41 : 70,
      right: true,
    })),
    isSigned
      ? { title: say('report.sheet.signer', { side: 'consumers' }), width: 62 }
      : { title: say('report.sheet.tick', { side: audience }), width: 40 },
  ];
  const timeOf = (stop: ListedStop, moment: Moment): string =>
    (moment === 'arrival' ? arrivalInColumn : timeInColumn)(report, timeAt(stop, moment));
  const rows = [...stops]
    .sort((a, b) => timeAt(a, moments[0]) - timeAt(b, moments[0]))
    .flatMap((stop, at) =>
      loadCells(report, stop.loads).map((loads, k) => [
        ...(audience === 'suppliers' ? [truckCell(report, stop)] : []),
        otherEnd(report, audience, { ...stop, number: at + 1 }, k > 0),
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

/** A cell for each row that the loads take. */
export function loadCells({ problem }: Report, loads: readonly StopLoad[]): Content[] {
  const lines = loads.map((load) => printable(sayAmount(problem, load)));
  return Array.from({ length: Math.ceil(lines.length / PRODUCTS_IN_A_ROW) }, (_, k) => ({
    stack: lines.slice(k * PRODUCTS_IN_A_ROW, (k + 1) * PRODUCTS_IN_A_ROW),
  }));
}

function otherEnd(
  report: Report,
  audience: Audience,
  stop: ListedStop & NumberedStop,
  isContinued: boolean,
): Content {
  const { problem, answer, itineraryOf } = report;
  const name = printable(
    audience === 'consumers' ? truckName(problem, stop.vehicle) : placeName(problem, 'consumers', stop.to),
  );
  if (isContinued) return { text: say('fleet.sheet.sameTrip', { name }) };
  const namesDepot = audience === 'consumers' && stop.vehicle.position !== undefined;
  return {
    stack: [
      // A driver finds the stop on the map by its number.
      audience === 'drivers' ? { text: `${stop.number}. ${name}`, bold: true } : { text: name },
      ...(namesDepot ? aside(placeName(problem, 'suppliers', stop.from)) : []),
      ...startedLine(report, stop.trip),
      // A tour does not come by the route's own way.
      ...(isOfTours(answer) ? [] : aside(sayItinerary(itineraryOf(stop)))),
      ...(audience === 'consumers' ? [] : detailLines(problem.consumers[stop.to], 8.5)),
      ...(audience === 'drivers' ? stopHoursLines(report, stop) : lateLine(report, stop)),
    ],
  };
}
