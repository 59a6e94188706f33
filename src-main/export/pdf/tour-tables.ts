/**
 * A table for each tour: in the order of driving, or in the order of loading. Each table's caption names its vehicle,
 * so that a page says whose it is even if it is parted from the first.
 */
import { kmBack, loadsOf, type NumberedStop, type NumberedTrip } from '@shared/fleet/trip-figures';
import { truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { showKm } from '@shared/plan/itinerary-wording';
import { sayAmount, sayTotals } from '@shared/plan/product-wording';
import { sayTime } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { arrivalInColumn, lateLine, stopHoursLines, timeInColumn, timeTitle } from './hours';
import { CELL_PADDING, lineToSign, printable, table, tickBox, type PdfColumn, type Row } from './page';
import { detailLines } from './place-details';
import { loadCells } from './trip-tables';

const SIGNATURE_WIDTH = 84;

function tourCaption({ problem, clockAt }: Report, { vehicle, trip, number, stops }: NumberedTrip): Content {
  const at = (time: number): string => clockAt?.(time) ?? sayTime(problem, time);
  const title = say('fleet.tour.title', {
    name: printable(truckName(problem, vehicle)),
    number,
    count: vehicle.trips.length,
  });
  const loading = say('fleet.tour.loading', {
    load: printable(sayTotals(problem, loadsOf(stops), Infinity)),
    takesTime: trip.departure > trip.start,
    start: at(trip.start),
    departure: at(trip.departure),
  });
  return {
    stack: [
      { text: title, bold: true, fontSize: 12 },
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
  width: number,
  isForDriver: boolean,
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
        ...ifKm(showKm(stop.km ?? 0)),
        arrivalInColumn(report, stop.arrival),
        timeInColumn(report, stop.leaves),
        ...ifSigned(lineToSign(SIGNATURE_WIDTH)),
      ],
      ...further.map((loads) => filled(['', say('report.continued', { name }), loads])),
    ];
  };
  const back = filled([
    '',
    say('fleet.tour.backAt', { name: printable(placeName(problem, 'suppliers', vehicle.depot)) }),
    '',
    ...ifKm(showKm(kmBack(trip) ?? 0)),
    timeInColumn(report, trip.back),
  ]);
  return table(width, columns, [...stops.flatMap(stopRows), back], {
    caption: tourCaption(report, tour),
    padding: isForDriver ? 4 : 2,
  });
}

/** A tour's load with the last stop first, so that what is unloaded first stands by the door. */
export function loadingTable(report: Report, tour: NumberedTrip, width: number): Content {
  const { problem } = report;
  const [stopColumn, toColumn] = stopColumns(report);
  const columns = [
    stopColumn,
    toColumn,
    { title: say('plan.load'), width: 150 },
    { title: say('report.sheet.tick', { side: 'suppliers' }), width: 40 },
  ];
  const rows = [...tour.stops].reverse().flatMap((stop) =>
    stop.loads.map((load, k): Row => {
      const name = printable(placeName(problem, 'consumers', stop.to));
      const note = k === 0 ? detailLines(problem.consumers[stop.to], 8.5, ['note']) : [];
      return [numberCell(stop), { stack: [name, ...note] }, printable(sayAmount(problem, load)), tickBox()];
    }),
  );
  return table(width, columns, rows, { caption: tourCaption(report, tour), padding: 3.5 });
}
