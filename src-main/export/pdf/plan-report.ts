/** The full PDF report: the headline, vehicles, shortfalls, map, shipments or tours, timeline and plan table. */
import { isOfTours, numberedTrips } from '@shared/fleet/trip-figures';
import { lateLines, nearlyEmptyLines } from '@shared/fleet/wording';
import { say, sayStressed } from '@shared/messages/say';
import { totalsByProduct, type Amount } from '@shared/plan/product-wording';
import { holdsTimes } from '@shared/plan/measure-words';
import { sayItinerary } from '@shared/plan/itinerary-wording';
import type { Schedule } from '@shared/plan/schedule';
import { sayTimeAndClock } from '@shared/plan/wording';
import { hasSeveralProducts } from '@shared/problem/products';
import type { RoadPicture } from '@shared/roads/picture';
import { showNumber } from '@shared/values/shown-numbers';
import { showDate } from '@shared/values/clock-times';
import type { Content } from 'pdfmake/interfaces';
import type { Account, ReportLine } from '../accounts';
import type { Report } from '../report';
import { balanceTable } from './balances';
import { figuresByProduct, productsBeneath, groupedTable, groupTitle } from './product-tables';
import { timeInSentence } from './hours';
import { planMap } from './map';
import { faultNotice, faultsIn } from './notices';
import {
  aside,
  CELL_PADDING,
  GREY,
  masthead,
  noteLine,
  printable,
  sectionTitle,
  SLOWEST_MARK,
  smallPrint,
  table,
  type Row,
} from './page';
import { planTable } from './plan-table';
import { slowestNote } from './sheet-frame';
import { shipmentColumns } from './shipment-columns';
import { timeline } from './timeline';
import { drivingTable, tourCaption } from './tour-tables';
import { vehicleLines } from './vehicle-lines';

export function planReport(report: Report, width: number, roads?: RoadPicture): Content[] {
  const { problem, answer, short, left } = report;
  const goesShort = balanceTable(problem, 'consumers', short, {
    width,
    title: say('report.whoGoesShort'),
    namesPlaces: true,
  });
  const isShortFirst = short.some(({ lacksVehicle }) => lacksVehicle);
  return [
    ...opening(report, width),
    ...(answer.kind === 'schedule' ? vehicleLines(report, answer, width) : []),
    ...(isShortFirst ? goesShort : []),
    ...remarks(say('fleet.warningsTitle'), report.warnings, width),
    ...remarks(say('fleet.lateTitle'), lateLines(problem, answer), width),
    ...figuresByProduct(report, width),
    ...(isShortFirst ? [] : goesShort),
    ...balanceTable(problem, 'suppliers', left, { width, title: say('plan.leftOver'), namesPlaces: true }),
    ...remarks(say('fleet.nearlyEmptyTitle'), nearlyEmptyLines(problem, answer), width),
    ...planMap(report, width, roads),
    ...(isOfTours(answer) ? tours(report, answer, width) : shipments(report, width)),
    ...(holdsTimes(problem) && answer.kind === 'plan' ? timeline(report, width) : []),
    ...(hasSeveralProducts(problem) ? [] : planTable(report, width)),
  ];
}

const remarks = (title: string, lines: readonly string[], width: number): Content[] =>
  lines.length > 0
    ? [
        table(
          width,
          [{ title: '' }],
          lines.map((line) => [printable(line)]),
          { caption: sectionTitle(title) },
        ),
      ]
    : [];

function opening(report: Report, width: number): Content[] {
  const { title, date, headline, note, measure, proof, figures, answer, clockAt, datedClockAt } = report;
  const clock =
    clockAt && datedClockAt && answer.completionTime !== null
      ? [
          [say('report.starts'), showDate(datedClockAt(0))],
          [say('report.finishes'), clockAt(answer.completionTime)],
        ]
      : [];
  const now = answer.kind === 'schedule' ? report.problem.schedule?.now : undefined;
  const asOf = now === undefined ? [] : [[say('own.sheet.asOf'), timeInSentence(report, now)]];
  const count =
    answer.kind === 'plan' ? [[say('report.shipments'), showNumber(answer.shipments.length)]] : [];
  return [
    masthead(title, date, width),
    ...faultNotice(faultsIn(report), width),
    { text: headline, bold: true, fontSize: answer.status === 'short' ? 20 : 24 },
    ...noteLine(note),
    ...smallPrint(report.roadNotes),
    {
      columns: [
        {
          width,
          text:
            answer.kind === 'plan' && answer.proof
              ? sayStressed('proof.claimed', { measure, proof }).map(({ text, strong }) => ({
                  text,
                  bold: strong,
                }))
              : proof,
        },
      ],
      lineHeight: 1.2,
      margin: [0, 4, 0, 10],
    },
    {
      columnGap: 22,
      columns: [...figures, ...count, ...clock, ...asOf].map(([label, value]) => ({
        width: 'auto',
        stack: [
          { text: label, color: GREY, fontSize: 8 },
          { text: value, bold: true },
        ],
      })),
    },
  ];
}

const tours = (report: Report, { vehicles }: Schedule, width: number): Content[] => [
  ...vehicles
    .flatMap(numberedTrips)
    .map((tour) =>
      drivingTable(report, tour, { width, caption: tourCaption(report, tour), isForDriver: false }),
    ),
  slowestNote(report, report.lines),
];

const SHORT_TABLE = 20;

function shipments(report: Report, width: number): Content[] {
  const shipping = report.suppliers.filter(({ deliveries }) => deliveries.length > 0);
  return shipping.map((account, k) => {
    const { index, name, time } = account;
    const count = report.answer.kind === 'schedule' ? undefined : report.trucks?.bySupplier.get(index);
    const from: Content = {
      text: [
        { text: say('report.fromSupplier', { name: printable(name) }), bold: true, fontSize: 10.5 },
        {
          text:
            time > 0 ? `   ${say('report.readyAfter', { time: sayTimeAndClock(report.problem, time) })}` : '',
          color: GREY,
        },
        { text: count ? `   ${say('fleet.truckCount', { count })}` : '', color: GREY },
      ],
      margin: [-CELL_PADDING, 8, 0, 0],
    };
    const note: Content = {
      text:
        report.answer.kind === 'schedule'
          ? say('fleet.aboutShipments', { mark: SLOWEST_MARK })
          : say('report.aboutShipments', { measure: report.measure, mark: SLOWEST_MARK }),
      color: GREY,
      fontSize: 8,
      margin: [0, 16, 0, 0],
    };
    if (k > 0) return deliveryTable(report, account, width, from);
    // A note in the caption cannot be stranded at the foot of a page, but a long table would repeat it on
    // every page.
    return account.deliveries.length <= SHORT_TABLE
      ? deliveryTable(report, account, width, [note, from])
      : [note, deliveryTable(report, account, width, from)];
  });
}

function withItinerary(name: Content, line?: ReportLine): Content {
  const itinerary = line ? aside(sayItinerary(line.itinerary)) : [];
  return itinerary.length > 0 ? { stack: [name, ...itinerary] } : name;
}

function deliveryTable(
  report: Report,
  { deliveries, balances }: Account,
  width: number,
  caption: Content,
): Content {
  const { problem } = report;
  const { columns: figures, cells, totalCells } = shipmentColumns(report);
  const columns = [{ title: say('plan.to') }, ...figures];
  if (!hasSeveralProducts(problem)) {
    const rows = [
      ...deliveries.map(([line]) => [withItinerary(printable(line.consumer), line), ...cells(line)]),
      [say('report.subtotal'), ...totalCells(balances[0].total)],
    ];
    return table(width, columns, rows, { caption, boldLastRow: true });
  }
  const blanks = (): string[] => figures.slice(1).map(() => '');
  const group = (title: string, times: string[], amounts: readonly Amount[], line?: ReportLine): Row[][] =>
    productsBeneath(
      problem,
      (isContinued) => [withItinerary(groupTitle(title, isContinued), line), '', ...times],
      amounts,
      blanks,
    );
  const totals = totalsByProduct(deliveries.flat());
  const groups = [
    ...deliveries.flatMap((delivery) =>
      group(delivery[0].consumer, cells(delivery[0]).slice(1), delivery, delivery[0]),
    ),
    ...(deliveries.length > 1 ? group(say('report.subtotal'), blanks(), totals) : []),
  ];
  return groupedTable(width, columns, groups, { caption, padding: 1 });
}
