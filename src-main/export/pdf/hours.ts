/** Opening hours and shifts as the sheets print them, and what the schedule does not yet keep of them. */
import { notKeptAt, sayNotKept, type NotKept } from '@shared/fleet/not-kept';
import { shiftOf } from '@shared/fleet/vehicles';
import { say } from '@shared/messages/say';
import type { ListedStop, ScheduledVehicle } from '@shared/plan/schedule';
import { saySpan, sayTime } from '@shared/plan/wording';
import { valueAt } from '@shared/problem/problem';
import { showClock } from '@shared/values/clock-times';
import type { Content } from 'pdfmake/interfaces';
import type { Report } from '../report';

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

const CONSUMERS_CONCERNS: readonly NotKept['what'][] = ['opens', 'unloading'];

/** What is not kept at the stops of one sheet. A limit that these stops happen to keep needs no word there. */
export const sheetWarnings = (
  { problem }: Report,
  stops: readonly ListedStop[],
  isForConsumer = false,
): string[] =>
  notKeptAt(problem, stops)
    .filter(({ what, names }) => names.length > 0 && (!isForConsumer || CONSUMERS_CONCERNS.includes(what)))
    .map(sayNotKept);
