/** The boxes at the top of a page, which say that the schedule has faults or that the sheet replaces an earlier one. */
import { say } from '@shared/messages/say';
import { isSameVehicle, type VehicleRef } from '@shared/own-schedule/addresses';
import { changesByDriver, type DriverChanges } from '@shared/own-schedule/driver-changes';
import { scheduleFaults } from '@shared/own-schedule/faults';
import type { ScheduleFault } from '@shared/plan/schedule';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import { timeInSentence } from './hours';
import { SHADE } from './page';

/** The vehicles whose day is not as it was handed out. None if nothing has been handed out. */
export function revisionsIn({ problem, answer }: Report): DriverChanges[] {
  const handedOut = problem.schedule?.handedOut;
  return handedOut && answer.kind === 'schedule' ? changesByDriver(problem, handedOut, answer.vehicles) : [];
}

/** Whether the vehicle loads at the depot, or was to load there on the sheets that were handed out. */
export const loadsAt = ({ problem }: Report, vehicle: VehicleRef, depot: number): boolean =>
  vehicle.depot === depot ||
  (problem.schedule?.handedOut ?? []).some((day) => day.depot === depot && isSameVehicle(day, vehicle));

/** The faults are worded again, because the report may be in another language than the window. */
export const faultsIn = ({ problem, answer }: Report): ScheduleFault[] =>
  answer.kind === 'schedule' && answer.faults.length > 0
    ? scheduleFaults(problem, answer.vehicles, problem.schedule?.now)
    : [];

function box(title: string, lines: readonly Content[], width: number): Content[] {
  if (lines.length === 0) return [];
  const padding = 7;
  const rule = 1.2;
  return [
    {
      margin: [0, 0, 0, 12],
      layout: {
        hLineWidth: (line, { table }) => (line === 0 || line === table.body.length ? rule : 0),
        vLineWidth: () => rule,
        paddingLeft: () => padding,
        paddingRight: () => padding,
        paddingTop: () => 4,
        paddingBottom: () => 4,
      },
      table: {
        widths: [width - 2 * (padding + rule)],
        body: [
          [{ text: title, bold: true, fontSize: 11, fillColor: SHADE }],
          [{ stack: [...lines], fontSize: 9.5, lineHeight: 1.2 }],
        ],
      },
    },
  ];
}

export const faultNotice = (faults: readonly ScheduleFault[], width: number): Content[] =>
  box(
    say('own.sheet.faults', { count: faults.length }),
    faults.map(({ message }) => message),
    width,
  );

/** A loading sheet is for several vehicles, so `namesVehicles` there. */
export function revisionNotice(
  report: Report,
  revisions: readonly DriverChanges[],
  { width, namesVehicles = false }: { width: number; namesVehicles?: boolean },
): Content[] {
  const now = report.problem.schedule?.now;
  const title =
    now === undefined
      ? say('own.sheet.revised')
      : say('own.sheet.revisedAt', { time: timeInSentence(report, now) });
  const lines = revisions.flatMap(({ name, sentences }): Content[] =>
    namesVehicles ? [{ text: [{ text: `${name}: `, bold: true }, sentences.join(' ')] }] : [...sentences],
  );
  return box(title, lines, width);
}

/** A sheet's kind as its heading gives it, which is repeated on each page. */
export const kindOfSheet = (kind: string, isRevised: boolean): string =>
  isRevised ? `${kind} · ${say('own.sheet.revised')}` : kind;
