/** What `soonest schedule` prints for a person, as lines. */
import { kmBack, lateBy, loadsOf, numberedTrips, type NumberedTrip } from '@shared/fleet/trip-figures';
import { dayInFigures, handlingSentence, lateLines, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { kmInColumn } from '@shared/plan/itinerary-wording';
import { sayTotals } from '@shared/plan/product-wording';
import { stopsOfVehicle, type Schedule, type ScheduledVehicle, type Stop } from '@shared/plan/schedule';
import { clockOf, saySpan } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import type { Problem } from '@shared/problem/problem';
import { showPlainTime } from '@shared/values/times';
import { buildReport } from '../export/report';
import { columns } from './terminal';
import { answerLines, section } from './text';

interface Shown {
  readonly problem: Problem;
  readonly schedule: Schedule;
  /** Writes a time by the clock where there is one. */
  readonly at: (time: number) => string;
}

/** `comparison` is printed below the answer. A schedule's faults come before that, as it must not be driven unawares. */
export function scheduleText(
  problem: Problem,
  schedule: Schedule,
  comparison: readonly string[] = [],
): string[] {
  const clock = clockOf(problem);
  const at = (time: number): string => clock?.(time) ?? showPlainTime(time, problem.settings.timeFormat);
  const shown = { problem, schedule, at };
  const byClock =
    clock && schedule.completionTime !== null
      ? [say('fleet.byClock', { start: clock(0), finish: clock(schedule.completionTime) })]
      : [];
  const faults = section(
    say('cli.scheduleFaults', { count: schedule.faults.length }),
    schedule.faults.map(({ message }) => message),
  );
  return [
    ...answerLines(
      buildReport(problem, schedule),
      [
        ...byClock,
        handlingSentence(problem),
        ...faults,
        ...(comparison.length > 0 ? ['', ...comparison] : []),
      ],
      section(say('fleet.lateTitle'), lateLines(problem, schedule)),
    ),
    ...schedule.vehicles.flatMap((vehicle) => {
      const name = truckName(problem, vehicle);
      return schedule.tours
        ? section(`${name} · ${dayInFigures(problem, vehicle)}`, tourLines(shown, vehicle))
        : section(name, tripLines(shown, vehicle));
    }),
  ];
}

/** Lays out a table whose last column is a remark in words. */
const withRemarks = (rows: readonly string[][], firstNumeric: number): string[] =>
  columns(rows, firstNumeric, rows[0].length - 1);

const remarkOn = ({ problem, schedule }: Shown, stop: Stop): string =>
  [
    stop.wait > 0 && say('fleet.waits', { span: saySpan(problem, stop.wait) }),
    stop.isLate && say('fleet.lateBy', { span: saySpan(problem, lateBy(problem, stop)) }),
    !stop.isLate && stop.arrival === schedule.completionTime && say('fleet.isLast'),
  ]
    .filter(Boolean)
    .join(say('list.separator'));

/** With one stop a trip, a line holds the whole trip. */
function tripLines(shown: Shown, vehicle: ScheduledVehicle): string[] {
  const { problem, at } = shown;
  const times = (['start', 'arrival', 'back'] as const).map((moment) => say(`fleet.heading.${moment}`));
  const rows = stopsOfVehicle(vehicle).map((stop) => [
    placeName(problem, 'consumers', stop.to),
    sayTotals(problem, stop.loads, Infinity),
    ...[stop.trip.start, stop.arrival, stop.trip.back].map(at),
    remarkOn(shown, stop),
  ]);
  return withRemarks([[say('plan.to'), say('plan.load'), ...times, ''], ...rows], 2);
}

/** A tour has a line for the loading, one for each stop, and one for the way back. */
function tourLines(shown: Shown, vehicle: ScheduledVehicle): string[] {
  const { problem, schedule, at } = shown;
  const depot = placeName(problem, 'suppliers', vehicle.depot);
  const ifKm = (text: string): string[] => (schedule.totalKm === null ? [] : [text]);
  const kmCell = (km: number | null): string[] => ifKm(kmInColumn(km));
  const rowsOf = ({ trip, number, stops }: NumberedTrip): string[][] => [
    [
      say('fleet.tour.loadsAt', { number, name: depot }),
      sayTotals(problem, loadsOf(stops), Infinity),
      ...kmCell(null),
      at(trip.start),
      at(trip.departure),
      '',
    ],
    ...stops.map((stop) => [
      `${String(stop.number).padStart(4)}  ${placeName(problem, 'consumers', stop.to)}`,
      sayTotals(problem, stop.loads, Infinity),
      ...kmCell(stop.km),
      at(stop.arrival),
      at(stop.leaves),
      remarkOn(shown, stop),
    ]),
    [
      `      ${say('fleet.tour.backAt', { name: depot })}`,
      '',
      ...kmCell(kmBack(trip)),
      at(trip.back),
      '',
      '',
    ],
  ];
  const times = [say('fleet.heading.arrival'), say('fleet.heading.departure')];
  const headings = ['', say('plan.load'), ...ifKm(say('trip.kmHeading')), ...times, ''];
  return withRemarks([headings, ...numberedTrips(vehicle).flatMap(rowsOf)], 2);
}
