/** A stop in words, for the line under the chart, the line above the map, and screen readers. */
import { numberedStops, type DayStop } from '@shared/fleet/numbered-stops';
import { workingDay } from '@shared/fleet/trip-figures';
import { shiftOf } from '@shared/fleet/vehicles';
import { dayInFigures, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import type { Days } from '@shared/own-schedule/addresses';
import { scheduleFaults } from '@shared/own-schedule/faults';
import type { StopTarget } from '@shared/own-schedule/moves';
import { sayCost, sayMoment } from '@shared/own-schedule/wording';
import { sayTotals } from '@shared/plan/product-wording';
import type { ScheduledVehicle } from '@shared/plan/schedule';
import { saySpan, sentences } from '@shared/plan/wording';
import { placeName } from '@shared/problem/names';
import { hasStarted } from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';
import { moved, type MovedPart } from './moving';

/** Empty for a vehicle with no shift. */
export function shiftInWords(problem: Problem, { position }: ScheduledVehicle): string {
  const { start, end } = shiftOf(problem, position);
  if (!(start >= 0 || end >= 0)) return '';
  return say('fleet.chart.shift', {
    given: start >= 0 ? (end >= 0 ? 'both' : 'start') : 'end',
    start: sayMoment(problem, start || 0),
    end: sayMoment(problem, end || 0),
  });
}

export const vehicleInWords = (problem: Problem, vehicle: ScheduledVehicle): string =>
  say('fleet.chart.day', {
    figures: dayInFigures(problem, vehicle),
    back: sayMoment(problem, workingDay(vehicle).back),
  });

/** A sentence that is short enough for one line. */
export const stopInBrief = (problem: Problem, stop: DayStop): string =>
  say('map.stop', {
    truck: truckName(problem, stop.vehicle),
    number: stop.number,
    count: numberedStops(stop.vehicle).length,
    to: placeName(problem, 'consumers', stop.to),
    load: sayTotals(problem, stop.loads),
    arrival: sayMoment(problem, stop.arrival),
  });

export function stopInWords(problem: Problem, stop: DayStop): string {
  const { vehicle, trip } = stop;
  const stops = numberedStops(vehicle);
  const at = (time: number): string => sayMoment(problem, time);
  const what = {
    truck: truckName(problem, vehicle),
    load: sayTotals(problem, stop.loads),
    to: placeName(problem, 'consumers', stop.to),
    arrival: at(stop.arrival),
  };
  const loading = { start: at(trip.start), departure: at(trip.departure) };
  const back = at(trip.back);
  const remarks = [
    stop.wait > 0 && say('fleet.chart.waits', { span: saySpan(problem, stop.wait) }),
    stop.isLate && say('fleet.chart.isLate'),
    holdInWords(problem, stop),
  ];
  if (vehicle.trips.every(({ stops }) => stops.length === 1))
    return sentences(say('fleet.chart.trip', { ...what, ...loading, back }), ...remarks);
  return sentences(
    say('fleet.chart.stop', {
      ...what,
      number: stop.number,
      count: stops.length,
      driving: saySpan(problem, stop.driving),
      leaves: at(stop.leaves),
    }),
    ...remarks,
    stops[stop.number - 2]?.trip !== trip && say('fleet.chart.firstStop', loading),
    stops[stop.number]?.trip !== trip && say('fleet.chart.lastStop', { back }),
  );
}

/** What keeps a stop where it is. Empty if nothing does. */
export function holdInWords(problem: Problem, { trip, isPinned }: DayStop): string {
  if (hasStarted(trip, problem.schedule?.now)) return say('day.held.left');
  return trip.isPinned ? say('day.held.trip') : isPinned ? say('day.held.stop') : '';
}

/** What a move would cost and, on a second line, the first fault that it would bring. */
export function moveInWords(
  problem: Problem,
  days: Days,
  stop: DayStop,
  part: MovedPart,
  to: StopTarget,
): string {
  const after = moved(problem, days, stop, part, to);
  if (!after) return say('day.cannotMove');
  const [old, faults] = [days, after].map((each) =>
    scheduleFaults(problem, each, problem.schedule?.now).map(({ message }) => message),
  );
  return [sayCost(problem, days, after), ...faults.filter((fault) => !old.includes(fault)).slice(0, 1)].join(
    '\n',
  );
}
