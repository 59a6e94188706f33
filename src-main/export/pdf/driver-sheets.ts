/** The drivers' sheets: one for each vehicle, with its trips, their stops and a map. */
import { Refusal } from '@shared/errors';
import { longDayDoubts } from '@shared/fleet/doubts';
import { isOfTours, numberedTrips, workingDay, type NumberedTrip } from '@shared/fleet/trip-figures';
import { dayInFigures, handlingSentence, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { byDepotAndNumber, vehicleKey } from '@shared/own-schedule/addresses';
import { faultsOfVehicle } from '@shared/own-schedule/faults';
import { stopsOfVehicle, type ScheduledVehicle, type Trip } from '@shared/plan/schedule';
import { sentences } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import type { RoadPicture } from '@shared/roads/picture';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { shiftSentence, timeInSentence } from './hours';
import { tourMap } from './map';
import { faultNotice, faultsIn, kindOfSheet, revisionNotice, revisionsIn } from './notices';
import { CELL_PADDING, printable, sectionTitle } from './page';
import { detailLines } from './place-details';
import { sheetCaption, sheetHeading, signatures, slowestNote } from './sheet-frame';
import { drivingTable, tourCaption, tourTitle } from './tour-tables';
import { tripsTable } from './trip-tables';

/** In points. Even the tall map fits a landscape page. */
const MAP_HEIGHTS = { usual: 230, tall: 360 };
const MOST_STOPS_ON_USUAL_MAP = 12;
/** A day of more trips than this has one map for them all, which saves paper. */
const MOST_MAPS = 4;
/** The driver of tours signs at the top, so that no page holds only the signature. */
const ROOM_TO_SIGN = 20;

/** A driver who had a sheet, and now has no trip, gets a sheet that says so. */
export function driverSheets(
  report: Report,
  width: number,
  supplier?: number,
  roads?: RoadPicture,
  onlyRevised = false,
): Content[] {
  const days = report.answer.kind === 'schedule' ? report.answer.vehicles : [];
  const revisions = new Map(revisionsIn(report).map((each) => [vehicleKey(each.vehicle), each]));
  const used = new Set(days.map(vehicleKey));
  const idle = [...revisions].flatMap(([key, { vehicle }]) =>
    used.has(key) ? [] : [{ ...vehicle, trips: [] }],
  );
  const trucks = [...days, ...idle]
    .filter(
      (day) => (supplier ?? day.depot) === day.depot && (!onlyRevised || revisions.has(vehicleKey(day))),
    )
    .sort(byDepotAndNumber);
  if (trucks.length === 0)
    throw new Refusal(say(onlyRevised ? 'export.noneRevised' : 'export.noDriverSheets'));
  const allFaults = faultsIn(report);
  return trucks.map((vehicle, k) => {
    const revision = revisions.get(vehicleKey(vehicle));
    const isIdle = vehicle.trips.length === 0;
    const faults = isIdle ? [] : faultsOfVehicle(allFaults, days, days.indexOf(vehicle));
    const kind = kindOfSheet(say('fleet.sheet.name'), revision !== undefined);
    return {
      stack: [
        ...faultNotice(faults, width),
        ...revisionNotice(report, revision ? [revision] : [], { width }),
        ...(isIdle ? idleSheet(report, vehicle, kind) : sheet(report, vehicle, kind, width, roads)),
      ],
      pageBreak: k > 0 ? 'before' : undefined,
    };
  });
}

function idleSheet(report: Report, vehicle: ScheduledVehicle, kind: string): Content[] {
  const name = truckName(report.problem, vehicle);
  // A driver who stays at the depot needs no word on the roads, or on how the times were estimated.
  const heading = { kind, name, details: [], facts: [say('own.sheet.idle')], isOfWays: false };
  return [sheetHeading(sheetCaption(report, heading))];
}

function sheet(
  report: Report,
  vehicle: ScheduledVehicle,
  kind: string,
  width: number,
  roads?: RoadPicture,
): Content[] {
  const { problem, answer } = report;
  const stops = stopsOfVehicle(vehicle);
  const caption = captionOf(report, vehicle, kind);
  const signer = say('fleet.sheet.driver');
  const note = slowestNote(
    report,
    stops.map(({ arrival }) => ({ isSlowest: arrival === answer.completionTime })),
  );
  const mapOf = (trip: Trip | null, title: Content): Content[] => {
    const height = MAP_HEIGHTS[(trip?.stops ?? stops).length > MOST_STOPS_ON_USUAL_MAP ? 'tall' : 'usual'];
    const map = tourMap(report, vehicle, trip, { width, height }, roads);
    const heading: Content = { stack: [title], margin: [CELL_PADDING, 4, 0, 5] };
    return map.length > 0 ? [{ unbreakable: true, stack: [heading, ...map] }] : [];
  };
  const dayMap = (): Content[] => mapOf(null, sectionTitle(printable(truckName(problem, vehicle))));
  if (!isOfTours(answer))
    return [
      tripsTable(report, 'drivers', stops, { width, caption }),
      note,
      signatures(signer, width),
      ...dayMap(),
    ];

  const hasMapForEach = vehicle.trips.length <= MOST_MAPS;
  // The map comes first, because a table can run on to the next page, and a map would be pushed away from its stops.
  const tourContent = (tour: NumberedTrip): Content[] => {
    const full = tourCaption(report, tour);
    const map = hasMapForEach ? mapOf(tour.trip, full) : [];
    const brief: Content = { text: tourTitle(report, tour), bold: true, margin: [-CELL_PADDING, 2, 0, 0] };
    return [
      ...map,
      drivingTable(report, tour, { width, caption: map.length > 0 ? brief : full, isForDriver: true }),
    ];
  };
  return [
    sheetHeading(caption),
    signatures(signer, width, ROOM_TO_SIGN),
    ...numberedTrips(vehicle).flatMap(tourContent),
    note,
    ...(hasMapForEach ? [] : dayMap()),
  ];
}

function captionOf(report: Report, vehicle: ScheduledVehicle, kind: string): Content {
  const { problem } = report;
  const { start, back } = workingDay(vehicle);
  const day = say('fleet.sheet.day', {
    figures: dayInFigures(problem, vehicle),
    start: timeInSentence(report, start),
    back: timeInSentence(report, back),
  });
  // A like truck is named after its depot, but a listed vehicle is not.
  const depot =
    vehicle.position !== undefined &&
    say('fleet.sheet.depot', { name: printable(placeName(problem, 'suppliers', vehicle.depot)) });
  return sheetCaption(report, {
    kind,
    name: truckName(problem, vehicle),
    details: detailLines(problem.suppliers[vehicle.depot], 10.5),
    facts: [sentences(depot, shiftSentence(report, vehicle), day, handlingSentence(problem))],
    warnings: longDayDoubts(problem, [vehicle]),
  });
}
