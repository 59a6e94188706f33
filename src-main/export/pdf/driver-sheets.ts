/** A sheet for each truck. */
import { Refusal } from '@shared/errors';
import { handlingSentence, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { tripsByTruck, type TruckTrip } from '@shared/plan/schedule';
import { sayTimeAndClock, sentences } from '@shared/plan/wording';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { detailLines } from './place-details';
import { sheetCaption, signatures, slowestNote } from './sheet-frame';
import { tripsTable } from './trip-tables';

export function driverSheets(report: Report, width: number, supplier?: number): Content[] {
  const { schedule } = report.plan;
  const trucks = (schedule ? tripsByTruck(schedule) : []).filter(([{ from }]) => (supplier ?? from) === from);
  if (trucks.length === 0) throw new Refusal(say('export.noDriverSheets'));
  return trucks.map((trips, k) => ({
    stack: sheet(report, trips, width),
    pageBreak: k > 0 ? 'before' : undefined,
  }));
}

function sheet(report: Report, trips: readonly TruckTrip[], width: number): Content[] {
  const { problem, plan } = report;
  const day = say('fleet.sheet.day', {
    count: trips.length,
    start: sayTimeAndClock(problem, trips[0].start),
    back: sayTimeAndClock(problem, trips[trips.length - 1].back),
  });
  const caption = sheetCaption(report, {
    kind: say('fleet.sheet.name'),
    name: truckName(problem, trips[0]),
    details: detailLines(problem.suppliers[trips[0].from], 10.5),
    facts: [sentences(day, handlingSentence(problem))],
  });
  return [
    tripsTable(report, 'drivers', trips, { width, caption }),
    slowestNote(
      report,
      trips.map(({ arrival }) => ({ isSlowest: arrival === plan.completionTime })),
    ),
    signatures(say('fleet.sheet.driver'), width),
  ];
}
