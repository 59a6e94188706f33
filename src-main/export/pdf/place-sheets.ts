/** The sheets that are handed out: a loading sheet for each supplier, and a receiving sheet for each consumer. */
import { Refusal } from '@shared/errors';
import { isOfTours, numberedTrips } from '@shared/fleet/trip-figures';
import { say } from '@shared/messages/say';
import type { DriverChanges } from '@shared/own-schedule/driver-changes';
import type { ListedStop } from '@shared/plan/schedule';
import { placeByMode, sayItinerary, sayWay } from '@shared/plan/itinerary-wording';
import type { Side } from '@shared/problem/fields';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Itinerary } from '@shared/times/itineraries';
import type { Content } from 'pdfmake/interfaces';
import type { Account, ReportLine } from '../accounts';
import type { Report } from '../report';
import { balanceTable } from './balances';
import { productsBeneath, groupedTable, groupTitle } from './product-tables';
import { hoursLines } from './hours';
import { hubSheets } from './hub-sheets';
import { firstLegs, legTable } from './leg-tables';
import { faultNotice, kindOfSheet, loadsAt, revisionNotice, revisionsIn } from './notices';
import { aside, CELL_PADDING, printable, table, tickBox, type Row } from './page';
import { detailLines, detailTexts } from './place-details';
import { placeFacts } from './place-facts';
import { scheduledParts, type ScheduledPart } from './scheduled-parts';
import { sheetCaption, sheetHeading, signatures, slowestNote } from './sheet-frame';
import { shipmentColumns } from './shipment-columns';
import { loadingTable } from './tour-tables';
import { tripsTable } from './trip-tables';

/** A depot whose vehicles have lost all their trips still gets a sheet, to replace the one that it has. */
const accountsWithSheets = (
  report: Report,
  side: Side,
  only: number | undefined,
  revisions: readonly DriverChanges[],
): Account[] =>
  report[side].filter(
    ({ index, deliveries, balances }) =>
      (only ?? index) === index &&
      (deliveries.length > 0 ||
        (side === 'consumers'
          ? balances.some(({ remainder }) => remainder > 0)
          : revisions.some(({ vehicle }) => loadsAt(report, vehicle, index)))),
  );

/** The addresses, notes and names of what was deleted, which `placeSheets` prints for the same arguments. */
export function detailsOnSheets(report: Report, side: Side, only?: number): string[] {
  const { problem } = report;
  const places = accountsWithSheets(report, side, only, revisionsIn(report)).flatMap(
    ({ index, deliveries }) => [
      problem[side][index],
      ...(side === 'suppliers' ? deliveries.map(([{ to }]) => problem.consumers[to]) : []),
    ],
  );
  const gone =
    side === 'suppliers' ? (problem.schedule?.handedOut ?? []).flatMap(({ deleted = [] }) => deleted) : [];
  return [...new Set([...places.flatMap(detailTexts), ...gone])].filter(Boolean);
}

/** `onlyRevised` limits loading sheets to the vehicles whose day has changed. */
export function placeSheets(
  report: Report,
  side: Side,
  width: number,
  only?: number,
  onlyRevised = false,
): Content[] {
  const { answer } = report;
  const revisions = side === 'suppliers' ? revisionsIn(report) : [];
  const isLimited = onlyRevised && side === 'suppliers';
  const partAt =
    answer.kind === 'schedule' ? scheduledParts(report, answer, side, revisions, isLimited) : undefined;
  const sheets = [
    ...accountsWithSheets(report, side, only, revisions).flatMap((account) => {
      const part = partAt?.(account.index);
      return isLimited && !part?.revisions.length ? [] : [sheet(report, side, account, part, width)];
    }),
    // A schedule has no hub sheets, because each vehicle drives through the hubs itself.
    ...(side === 'suppliers' && !partAt && !isLimited ? hubSheets(report, width, only) : []),
  ];
  if (sheets.length === 0)
    throw new Refusal(isLimited ? say('export.noneRevised') : say('export.noSheets', { side }));
  return sheets.map((stack, k) => ({ stack, pageBreak: k > 0 ? 'before' : undefined }));
}

function sheet(
  report: Report,
  side: Side,
  account: Account,
  part: ScheduledPart | undefined,
  width: number,
): Content[] {
  const { stops, faults = [], revisions = [], isLimited = false } = part ?? {};
  const hours = side === 'consumers' ? hoursLines(report, account.index, 10.5) : [];
  const caption = sheetCaption(report, {
    kind: kindOfSheet(say('report.sheet.name', { side }), revisions.length > 0),
    name: account.name,
    details: [...detailLines(report.problem[side][account.index], 10.5), ...hours],
    facts: placeFacts(report, side, account, part),
  });
  const notices = [
    ...faultNotice(faults, width),
    ...revisionNotice(report, revisions, { width, namesVehicles: true }),
  ];
  if (side === 'suppliers' && stops?.length === 0) return [...notices, sheetHeading(caption)];
  const { problem } = report;
  const lines = account.deliveries.flat();
  const goesByLegs = side === 'suppliers' && lines.some(({ itinerary }) => sayWay(itinerary) !== '');
  const titles = {
    end: say('report.legs.first'),
    time: say('report.legs.arrives'),
    tick: say('report.sheet.tick', { side }),
  };
  const loads = stops?.length
    ? scheduledLoads(report, side, stops, { width, caption })
    : goesByLegs
      ? legTable(report, firstLegs(report, account), titles, { width, caption })
      : deliveryTable(report, side, account, width, caption);
  return [
    ...notices,
    { stack: [loads], fontSize: 10.5 },
    slowestNote(report, stops && side === 'suppliers' ? [] : lines),
    ...(hasSeveralProducts(problem) && !isLimited
      ? balanceTable(problem, side, account.balances, {
          width,
          title: say('report.byProduct'),
          namesPlaces: false,
        })
      : []),
    signatures(say('report.sheet.signer', { side }), width),
  ];
}

function scheduledLoads(
  report: Report,
  side: Side,
  stops: readonly ListedStop[],
  frame: { width: number; caption: Content },
): Content {
  if (side === 'consumers' || !isOfTours(report.answer)) return tripsTable(report, side, stops, frame);
  const tours = [...new Set(stops.map(({ vehicle }) => vehicle))]
    .flatMap(numberedTrips)
    .sort((a, b) => a.trip.start - b.trip.start);
  return [sheetHeading(frame.caption), ...tours.map((tour) => loadingTable(report, tour, frame.width))];
}

function deliveryTable(
  report: Report,
  side: Side,
  { deliveries, balances }: Account,
  width: number,
  caption: Content,
): Content {
  const { problem } = report;
  const { columns: figures, cells, totalCells } = shipmentColumns(report, 1.08);
  const figuresWidth = figures.reduce((sum, column) => sum + (column.width ?? 0) + 2 * CELL_PADDING, 0);
  const columns = [
    { title: say(side === 'suppliers' ? 'plan.to' : 'plan.from') },
    ...figures,
    { title: say('report.sheet.tick', { side }), width: 40 },
  ];
  const otherEnd = (line: ReportLine, show: (name: string) => Content): Content =>
    side === 'suppliers'
      ? withDetails(
          show(line.consumer),
          [...aside(sayItinerary(line.itinerary)), ...detailLines(problem.consumers[line.to], 8.5)],
          figuresWidth,
        )
      : withDetails(
          show(line.supplier),
          aside(sayItinerary(line.itinerary, sayLastLeg(line.itinerary))),
          figuresWidth,
        );
  if (!hasSeveralProducts(problem)) {
    const rows = [
      ...deliveries.map(([line]) => [otherEnd(line, printable), ...cells(line), tickBox()]),
      [say('report.total'), ...totalCells(balances[0].total), ''],
    ];
    return table(width, columns, rows, { caption, padding: 5.5, boldLastRow: true });
  }
  const groups = deliveries.flatMap((delivery) => {
    const heading = (isContinued: boolean): Row => [
      otherEnd(delivery[0], (name) => groupTitle(name, isContinued)),
      '',
      ...cells(delivery[0]).slice(1),
      '',
    ];
    return productsBeneath(problem, heading, delivery, () => [...figures.slice(1).map(() => ''), tickBox()]);
  });
  return groupedTable(width, columns, groups, { caption, padding: 3, isTicked: true });
}

/** Describes only the last leg, which is the only leg that a consumer sees. */
function sayLastLeg(itinerary: Itinerary): string {
  const hub = itinerary.via.at(-1);
  return hub
    ? say('trip.fromHub', { hub: placeByMode(hub, itinerary.legs.at(-1)?.mode) })
    : sayWay(itinerary);
}

/**
 * A name with its details beneath. The details extend under the figures, because the name column is too
 * narrow for an address.
 */
function withDetails(name: Content, details: Content[], figuresWidth: number): Content {
  return details.length > 0 ? { stack: [name, { stack: details, margin: [0, 0, -figuresWidth, 0] }] } : name;
}
