/**
 * A table for each tour: in the order of driving, or in the order of loading. Each table's caption names its vehicle,
 * so that a page says whose it is even if it is parted from the first.
 */
import { kmBack, loadsOf, type NumberedStop, type NumberedTrip } from '@shared/fleet/trip-figures';
import { truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { kmInColumn } from '@shared/plan/itinerary-wording';
import { sayAmount, sayTotals } from '@shared/plan/product-wording';
import { placeName } from '@shared/problem/names';
import { hasStarted } from '@shared/problem/own-schedule';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import {
  arrivalInColumn,
  lateLine,
  startedLabel,
  stopHoursLines,
  timeInColumn,
  timeInSentence,
  timeTitle,
} from './hours';
import { CELL_PADDING, lineToSign, printable, table, tickBox, type PdfColumn, type Row } from './page';
import { detailLines } from './place-details';
import { groupedTable } from './product-tables';
import { loadCells } from './trip-tables';

const SIGNATURE_WIDTH = 84;

/** At most this many lines fit a landscape page below a tour's caption, and a cell holds at least so many letters. */
const SHORT_TOUR = { lines: 16, lettersInLine: 40 };

/** Whether a tour is short enough to be kept on one page. A loader who misses the next page loads half a truck. */
function isShort({ problem }: Report, { stops }: NumberedTrip): boolean {
  const texts = stops.flatMap(({ to, loads }) => {
    const { name, note = '' } = problem.consumers[to];
    return [note, ...loads.map((load) => name + sayAmount(problem, load))];
  });
  const lines = texts.reduce((count, { length }) => count + Math.ceil(length / SHORT_TOUR.lettersInLine), 0);
  return lines + stops.filter(({ isLate }) => isLate).length <= SHORT_TOUR.lines;
}

export function tourTitle({ problem }: Report, { vehicle, trip, number }: NumberedTrip): string {
  const name = printable(truckName(problem, vehicle));
  const title = say('fleet.tour.title', { name, number, count: vehicle.trips.length });
  return hasStarted(trip, problem.schedule?.now) ? `${title} · ${startedLabel(problem, trip)}` : title;
}

export function tourCaption(report: Report, tour: NumberedTrip): Content {
  const { trip, stops } = tour;
  const loading = say('fleet.tour.loading', {
    load: printable(sayTotals(report.problem, loadsOf(stops), Infinity)),
    takesTime: trip.departure > trip.start,
    start: timeInSentence(report, trip.start),
    departure: timeInSentence(report, trip.departure),
  });
  return {
    stack: [
      { text: tourTitle(report, tour), bold: true, fontSize: 12 },
      { text: loading, margin: [0, 2, 0, 0] },
    ],
    margin: [-CELL_PADDING, 10, 0, 0],
  };
}

const stopColumns = ({ problem }: Report): PdfColumn[] => [
  { title: say('fleet.heading.stop'), width: 20, right: true },
  { title: say('plan.to') },
  { title: say('plan.load'), width: hasSeveralProducts(problem) ? 92 : 52 },
];

const numberCell = ({ number }: NumberedStop): Content => ({
  text: String(number),
  bold: true,
  alignment: 'right',
});

/** A tour's stops in order, and its way back. A driver's copy adds each stop's details, and a place to sign. */
export function drivingTable(
  report: Report,
  tour: NumberedTrip,
  { width, caption, isForDriver }: { width: number; caption: Content; isForDriver: boolean },
): Content {
  const { problem } = report;
  const { vehicle, trip, stops } = tour;
  const ifKm = <Cell>(cell: Cell): Cell[] => (trip.km === null ? [] : [cell]);
  const ifSigned = <Cell>(cell: Cell): Cell[] => (isForDriver ? [cell] : []);
  const columns: PdfColumn[] = [
    ...stopColumns(report),
    ...ifKm({ title: say('trip.kmHeading'), width: 28, right: true }),
    { title: timeTitle(report, 'arrival'), width: 48, right: true },
    { title: timeTitle(report, 'departure'), width: 42, right: true },
    ...ifSigned({ title: say('report.sheet.signer', { side: 'consumers' }), width: SIGNATURE_WIDTH }),
  ];
  const filled = (cells: Row): Row => columns.map((_, k) => cells.at(k) ?? '');
  const stopRows = (stop: NumberedStop): Row[] => {
    const name = printable(placeName(problem, 'consumers', stop.to));
    const [first, ...further] = loadCells(report, stop.loads);
    const beneath = isForDriver
      ? [...detailLines(problem.consumers[stop.to], 8.5), ...stopHoursLines(report, stop)]
      : lateLine(report, stop);
    return [
      [
        numberCell(stop),
        { stack: [{ text: name, bold: isForDriver }, ...beneath] },
        first,
        ...ifKm(kmInColumn(stop.km)),
        arrivalInColumn(report, stop.arrival),
        timeInColumn(report, stop.leaves),
        ...ifSigned(lineToSign(SIGNATURE_WIDTH)),
      ],
      ...further.map((loads) => filled(['', say('report.continued', { name }), loads])),
    ];
  };
  const back = filled([
    '',
    {
      text: say('fleet.tour.backAt', { name: printable(placeName(problem, 'suppliers', vehicle.depot)) }),
      bold: isForDriver,
    },
    '',
    ...ifKm(kmInColumn(kmBack(trip))),
    timeInColumn(report, trip.back),
  ]);
  const rows = stops.flatMap(stopRows);
  if (!isForDriver)
    return table(width, columns, [...rows, back], { caption, isWhole: isShort(report, tour) });
  const groups = rows.map((row) => [row]);
  // The way back stays with the last stop, so that it is not alone on a page.
  groups[groups.length - 1].push(back);
  return groupedTable(width, columns, groups, { caption, padding: 2 });
}

/** A tour's load with the last stop first, so that what is unloaded first stands by the door. */
export function loadingTable(report: Report, tour: NumberedTrip, width: number): Content {
  const { problem } = report;
  const [stopColumn, toColumn] = stopColumns(report);
  const columns = [
    stopColumn,
    toColumn,
    { title: say('plan.load'), width: hasSeveralProducts(problem) ? 150 : 80 },
    { title: say('report.sheet.tick', { side: 'suppliers' }), width: 40 },
  ];
  const rows = [...tour.stops].reverse().flatMap((stop) =>
    stop.loads.map((load, k): Row => {
      const name = printable(placeName(problem, 'consumers', stop.to));
      const note = k === 0 ? detailLines(problem.consumers[stop.to], 8.5, ['note']) : [];
      return [numberCell(stop), { stack: [name, ...note] }, printable(sayAmount(problem, load)), tickBox()];
    }),
  );
  return table(width, columns, rows, {
    caption: tourCaption(report, tour),
    padding: 3.5,
    isWhole: isShort(report, tour),
  });
}
