/** The drivers' sheets: one for each vehicle, with its trips, their stops and a map. */
import { Refusal } from '@shared/errors';
import { longDayDoubts } from '@shared/fleet/doubts';
import { isOfTours, numberedTrips, workingDay } from '@shared/fleet/trip-figures';
import { dayInFigures, handlingSentence, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { stopsOfVehicle, type ScheduledVehicle, type Trip } from '@shared/plan/schedule';
import { sayTime, sentences } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import type { RoadPicture } from '@shared/roads/picture';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { shiftSentence } from './hours';
import { tourMap } from './map';
import { printable } from './page';
import { detailLines } from './place-details';
import { sheetCaption, sheetHeading, signatures, slowestNote } from './sheet-frame';
import { drivingTable } from './tour-tables';
import { tripsTable } from './trip-tables';

const MAP_HEIGHT = 250;
/** A day of more trips than this has one map for them all, which saves paper. */
const MOST_MAPS = 4;

export function driverSheets(
  report: Report,
  width: number,
  supplier?: number,
  roads?: RoadPicture,
): Content[] {
  const { answer } = report;
  const trucks = (answer.kind === 'schedule' ? answer.vehicles : []).filter(
    ({ depot }) => (supplier ?? depot) === depot,
  );
  if (trucks.length === 0) throw new Refusal(say('export.noDriverSheets'));
  return trucks.map((vehicle, k) => ({
    stack: sheet(report, vehicle, width, roads),
    pageBreak: k > 0 ? 'before' : undefined,
  }));
}

function sheet(report: Report, vehicle: ScheduledVehicle, width: number, roads?: RoadPicture): Content[] {
  const { answer } = report;
  const stops = stopsOfVehicle(vehicle);
  const caption = captionOf(report, vehicle);
  const mapOf = (trip: Trip | null): Content[] =>
    tourMap(report, vehicle, trip, { width, height: MAP_HEIGHT }, roads).map((map) => ({
      stack: [map],
      margin: [0, 8, 0, 0],
    }));
  const hasMapForEach = isOfTours(answer) && vehicle.trips.length <= MOST_MAPS;
  const trips = isOfTours(answer)
    ? [
        sheetHeading(caption),
        ...numberedTrips(vehicle).flatMap((tour) => [
          drivingTable(report, tour, width, true),
          ...(hasMapForEach ? mapOf(tour.trip) : []),
        ]),
      ]
    : [tripsTable(report, 'drivers', stops, { width, caption })];
  return [
    ...trips,
    slowestNote(
      report,
      stops.map(({ arrival }) => ({ isSlowest: arrival === answer.completionTime })),
    ),
    ...(hasMapForEach ? [] : mapOf(null)),
    signatures(say('fleet.sheet.driver'), width),
  ];
}

function captionOf(report: Report, vehicle: ScheduledVehicle): Content {
  const { problem, clockAt } = report;
  const at = (time: number): string => clockAt?.(time) ?? sayTime(problem, time);
  const { start, back } = workingDay(vehicle);
  const day = say('fleet.sheet.day', {
    figures: dayInFigures(problem, vehicle),
    start: at(start),
    back: at(back),
  });
  // A like truck is named after its depot, but a listed vehicle is not.
  const depot =
    vehicle.position !== undefined &&
    say('fleet.sheet.depot', { name: printable(placeName(problem, 'suppliers', vehicle.depot)) });
  return sheetCaption(report, {
    kind: say('fleet.sheet.name'),
    name: truckName(problem, vehicle),
    details: detailLines(problem.suppliers[vehicle.depot], 10.5),
    facts: [sentences(depot, shiftSentence(report, vehicle), day, handlingSentence(problem))],
    warnings: longDayDoubts(problem, [vehicle]),
  });
}
