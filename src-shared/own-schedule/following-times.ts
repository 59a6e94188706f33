/** Keeps the stored schedule's times meaning the same when the time format, the start or a due time changes. */
import { timeConverter } from '../problem/durations';
import { hasStarted, type HandedOutDay, type OwnSchedule, type Trip } from '../problem/own-schedule';
import type { Problem, Settings } from '../problem/problem';
import { secondsAfter } from '../values/clock-times';
import { dateOfStart, timeOfStart } from '../values/local-time';
import { durationIn } from '../values/times';
import { exactTime, isAfterDue } from './exact-time';
import type { ScheduleFollower } from './following';

type Convert = (time: number) => number;

/** Null if the settings leave the meaning of a time as it is. */
export function followSettings(
  before: Settings,
  schedule: OwnSchedule,
  after: Settings,
): ScheduleFollower | null {
  if (before.timeFormat === after.timeFormat && before.start === after.start) return null;
  // With a source of times, a new unit keeps the durations. With typed times, it only says what the numbers mean.
  const convert = timeConverter(before.timeFormat, after.timeFormat, {
    keepsDurations: after.times !== undefined,
  });
  const span: Convert = (time) => exactTime(convert(time));
  const delay = startDelay(before, after);
  // What has happened or was printed stays where it is by the clock. A day that has not begun moves with its start.
  const byClock: Convert = (time) => Math.max(0, exactTime(convert(time) - delay));
  const { vehicles, theirs, handedOut, now, ...rest } = schedule;
  const [dateBefore, date] = [before, after].map(({ start }) => start && dateOfStart(start));
  // On another day no trip has left yet, and nobody has a sheet.
  const isSameDay = !dateBefore || !date || dateBefore === date;
  const isUnderWay = isSameDay && now !== undefined;
  return () => ({
    ...rest,
    vehicles: withTimes(vehicles, span, isUnderWay ? byClock : span),
    ...(theirs && { theirs: withTimes(theirs, span, span) }),
    ...(handedOut && isSameDay && { handedOut: withTimes(handedOut, span, byClock) }),
    ...(isUnderWay && { now: byClock(now) }),
    // A round trip through another format may round the times, so the old fingerprint must not come true again.
    ...((before.timeFormat !== after.timeFormat || (now !== undefined && delay !== 0)) && { madeFor: '' }),
  });
}

/**
 * A started trip is never timed again, so its stops are judged here against a due time that was moved or cleared. Null
 * while no trip can have started.
 */
export function followDueTimes(problem: Problem, schedule: OwnSchedule): ScheduleFollower | null {
  if (schedule.now === undefined) return null;
  const judged = (trip: Trip): Trip => ({
    ...trip,
    stops: trip.stops.map((stop) => ({ ...stop, isLate: isAfterDue(problem, stop.to, stop.arrival) })),
  });
  return () => ({
    ...schedule,
    vehicles: schedule.vehicles.map((day) => ({
      ...day,
      trips: day.trips.map((trip) => (hasStarted(trip, schedule.now) ? judged(trip) : trip)),
    })),
  });
}

/** How much later in the day the new start is. */
function startDelay(before: Settings, { start, timeFormat }: Settings): number {
  if (!before.start || !start || timeFormat === 'plain') return 0;
  return durationIn(secondsAfter(timeOfStart(before.start), timeOfStart(start)), timeFormat);
}

const withTimes = (days: readonly HandedOutDay[], span: Convert, moment: Convert): HandedOutDay[] =>
  days.map((day) => ({
    ...day,
    trips: day.trips.map((trip) => ({
      ...trip,
      start: moment(trip.start),
      departure: moment(trip.departure),
      back: moment(trip.back),
      driving: span(trip.driving),
      stops: trip.stops.map((stop) => ({
        ...stop,
        driving: span(stop.driving),
        wait: span(stop.wait),
        arrival: moment(stop.arrival),
        leaves: moment(stop.leaves),
      })),
    })),
  }));
