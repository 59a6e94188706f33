/** Times, opening hours and shifts as the sheets print them. */
import { lateBy } from '@shared/fleet/trip-figures';
import { shiftOf } from '@shared/fleet/vehicles';
import { say } from '@shared/messages/say';
import { timeHeading } from '@shared/plan/measure-words';
import type { ScheduledVehicle, Stop, Trip } from '@shared/plan/schedule';
import { saySpan, sayTime, showTime } from '@shared/plan/wording';
import { hasStarted } from '@shared/problem/own-schedule';
import { valueAt, type Problem } from '@shared/problem/problem';
import { showClock } from '@shared/values/clock-times';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';
import type { Moment } from '../trip-table';
import { SLOWEST_MARK } from './page';

/** A time that was given by the clock is printed as it was given, even if it lies before the start. */
function momentText({ problem, clockAt }: Report, time: number, clock: string | undefined): string {
  if (clock) return showClock(clock);
  if (!(time >= 0)) return '';
  return clockAt?.(time) ?? say('sheet.afterStart', { time: sayTime(problem, time) });
}

/** A line for the consumer's opening hours and one for its own unloading time, where it has them. */
export function hoursLines(report: Report, to: number, fontSize: number): Content[] {
  const { problem } = report;
  const [opens, due] = (['opens', 'due'] as const).map((field) =>
    momentText(report, valueAt(problem, field, to), problem.consumers[to].clocks?.[field]),
  );
  const unloading = valueAt(problem, 'unloading', to);
  const lines = [
    opens && (due ? say('fleet.sheet.openUntil', { opens, due }) : say('fleet.sheet.opens', { opens })),
    unloading >= 0 && say('fleet.sheet.unloading', { time: saySpan(problem, unloading) }),
  ];
  return lines.flatMap((text): Content[] => (text ? [{ text, fontSize, margin: [0, 1.5, 0, 0] }] : []));
}

export function shiftSentence(report: Report, { position }: ScheduledVehicle): string {
  const { problem } = report;
  const clocks = position === undefined ? undefined : problem.vehicles?.[position].clocks;
  const shift = shiftOf(problem, position);
  const start = momentText(report, shift.start, clocks?.shiftStart);
  const end = momentText(report, shift.end, clocks?.shiftEnd);
  if (!start && !end) return '';
  return say('fleet.sheet.shift', { given: start && end ? 'both' : start ? 'start' : 'end', start, end });
}

export const timeInSentence = ({ problem, clockAt }: Report, time: number): string =>
  clockAt?.(time) ?? sayTime(problem, time);

/** A time in a column: by the clock where there is one. A no-break space keeps a number on the line of its unit. */
export const timeInColumn = ({ problem, clockAt }: Report, time: number): string =>
  clockAt?.(time) ?? showTime(problem, time).replace(/(?<=\d) /g, '\u00a0');

/** Like `timeInColumn`, with a mark on the arrival that ends the schedule. */
export const arrivalInColumn = (report: Report, arrival: number): string =>
  (arrival === report.answer.completionTime ? `${SLOWEST_MARK}\u00a0` : '') + timeInColumn(report, arrival);

/** The title of a column of times, with their unit unless they are by the clock. */
export const timeTitle = ({ problem, clockAt }: Report, moment: Moment): string =>
  clockAt ? say(`fleet.heading.${moment}`) : timeHeading(problem, say(`fleet.heading.${moment}`));

/** The mark of a trip that has started. */
export const startedLabel = ({ schedule }: Problem, { departure }: Trip): string =>
  say(departure <= (schedule?.now ?? 0) ? 'own.sheet.hasLeft' : 'own.sheet.isLoading');

const urgent = (text: string): Content => ({ text, bold: true, fontSize: 8.5, margin: [0, 1.5, 0, 0] });

export const startedLine = ({ problem }: Report, trip: Trip): Content[] =>
  hasStarted(trip, problem.schedule?.now) ? [urgent(startedLabel(problem, trip))] : [];

/** Says how late a stop is. Empty for a stop that is on time. */
export const lateLine = (report: Report, stop: Stop): Content[] =>
  stop.isLate
    ? [
        urgent(
          say('fleet.sheet.late', {
            span: saySpan(report.problem, lateBy(report.problem, stop)),
            due: timeInSentence(report, valueAt(report.problem, 'due', stop.to)),
          }),
        ),
      ]
    : [];

/** All that a driver must know of the hours at a stop: when it is open or due, the wait, and how late it is. */
export function stopHoursLines(report: Report, stop: Stop): Content[] {
  const { problem } = report;
  const due = valueAt(problem, 'due', stop.to);
  // With an opening time, the line of hours gives the due time.
  const isDueAlone = due >= 0 && !stop.isLate && !(valueAt(problem, 'opens', stop.to) >= 0);
  const dueLine = (): Content => ({
    text: say('fleet.sheet.due', { due: timeInSentence(report, due) }),
    fontSize: 8.5,
    margin: [0, 1.5, 0, 0],
  });
  return [
    ...hoursLines(report, stop.to, 8.5),
    ...(isDueAlone ? [dueLine()] : []),
    ...(stop.wait > 0 ? [urgent(say('fleet.sheet.wait', { span: saySpan(problem, stop.wait) }))] : []),
    ...lateLine(report, stop),
  ];
}
