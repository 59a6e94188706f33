/** The drivers' sheets: one for each vehicle, with its trips and stops. */
import { Refusal } from '@shared/errors';
import { handlingSentence, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { stopsOfVehicle, type ScheduledVehicle } from '@shared/plan/schedule';
import { sayTimeAndClock, sentences } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { sheetWarnings, shiftSentence } from './hours';
import { printable } from './page';
import { detailLines } from './place-details';
import { sheetCaption, signatures, slowestNote } from './sheet-frame';
import { tripsTable } from './trip-tables';

export function driverSheets(report: Report, width: number, supplier?: number): Content[] {
  const { answer } = report;
  const trucks = (answer.kind === 'schedule' ? answer.vehicles : []).filter(
    ({ depot }) => (supplier ?? depot) === depot,
  );
  if (trucks.length === 0) throw new Refusal(say('export.noDriverSheets'));
  return trucks.map((vehicle, k) => ({
    stack: sheet(report, vehicle, width),
    pageBreak: k > 0 ? 'before' : undefined,
  }));
}

function sheet(report: Report, vehicle: ScheduledVehicle, width: number): Content[] {
  const { problem, answer } = report;
  const { trips } = vehicle;
  const stops = stopsOfVehicle(vehicle);
  const day = say('fleet.sheet.day', {
    count: trips.length,
    start: sayTimeAndClock(problem, trips[0].start),
    back: sayTimeAndClock(problem, trips[trips.length - 1].back),
  });
  // A like truck is named after its depot, but a listed vehicle is not.
  const depot =
    vehicle.position !== undefined &&
    say('fleet.sheet.depot', { name: printable(placeName(problem, 'suppliers', vehicle.depot)) });
  const caption = sheetCaption(report, {
    kind: say('fleet.sheet.name'),
    name: truckName(problem, vehicle),
    details: detailLines(problem.suppliers[vehicle.depot], 10.5),
    facts: [sentences(depot, shiftSentence(report, vehicle), day, handlingSentence(problem))],
    warnings: sheetWarnings(report, stops),
  });
  return [
    tripsTable(report, 'drivers', stops, { width, caption }),
    slowestNote(
      report,
      stops.map(({ arrival }) => ({ isSlowest: arrival === answer.completionTime })),
    ),
    signatures(say('fleet.sheet.driver'), width),
  ];
}
