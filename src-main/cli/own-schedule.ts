/** What --current, --now and --afresh make of a problem's schedule, and how the result compares with the one before. */
import { Refusal } from '@shared/errors';
import { whyNoTours } from '@shared/fleet/tours';
import { timedCurrent, type CurrentSchedule } from '@shared/import/current-schedule';
import { say } from '@shared/messages/say';
import type { Days } from '@shared/own-schedule/addresses';
import { changesByDriver } from '@shared/own-schedule/driver-changes';
import { scheduleFaults } from '@shared/own-schedule/faults';
import { figuresOf, movedStops } from '@shared/own-schedule/figures';
import { retimed } from '@shared/own-schedule/retime';
import { afreshEdit, foundEdit, handOutEdit, nowEdit } from '@shared/own-schedule/schedule-edits';
import { sayComparison, sayMoment } from '@shared/own-schedule/wording';
import type { Schedule, ScheduleFault } from '@shared/plan/schedule';
import { sentences } from '@shared/plan/wording';
import { applyEdits, type Edit } from '@shared/problem/edits';
import { hasStarted } from '@shared/problem/own-schedule';
import type { Problem } from '@shared/problem/problem';
import type { Flags } from './flags';
import { JsonWriter, type JsonObject } from './json-writer';
import { nowIn } from './now';
import { withTours, type MapFile } from './roads';
import { UsageError } from './terminal';
import { section } from './text';

/** The schedule that the command starts from, timed in today's problem. */
export interface Before {
  readonly days: Days;
  readonly faults: readonly ScheduleFault[];
  /** Whether it came from --current, and not from the document. */
  readonly isTheirs: boolean;
}

interface Start {
  readonly problem: Problem;
  readonly before?: Before;
}

/** An edit of the schedule changes nothing else, so a shallow copy keeps the given problem as it is. */
function edited(problem: Problem, edit: Edit): Problem {
  const copy = { ...problem };
  applyEdits(copy, [edit]);
  return copy;
}

export async function startOfDay(
  given: Problem,
  flags: Flags,
  map: MapFile,
  current?: CurrentSchedule,
): Promise<Start> {
  const now = flags.now === undefined ? undefined : nowIn(given.settings, flags.now);
  const start = current ? await fromCurrent(given, current, now, map) : fromDocument(given, now);
  const { problem } = start;
  return flags.afresh && problem.schedule
    ? { ...start, problem: edited(problem, afreshEdit(problem)) }
    : start;
}

async function fromCurrent(
  given: Problem,
  current: CurrentSchedule,
  now: number | undefined,
  map: MapFile,
): Promise<Start> {
  // Under --no-tours their tours are still timed as they are driven.
  const toured = (current.hasTours && (await withTours(given, map))) || given;
  const days = timedCurrent(toured, current, now);
  const schedule = {
    vehicles: days,
    madeFor: '',
    isKept: true as const,
    theirs: days,
    // The drivers are on the road with these days, so their new sheets are marked as revised.
    ...(now !== undefined && { now, handedOut: days }),
  };
  const faults = current.isExported ? scheduleFaults(toured, days, now) : faultsOfList(toured, days, now);
  return { problem: { ...given, schedule }, before: { days, faults, isTheirs: true } };
}

/**
 * An export's trips were sound when they left, and a list's have never been checked, so all of them are. Only a vehicle
 * may have been switched off since. A trip that has left by a way with no time would be back at no known time.
 */
function faultsOfList(problem: Problem, days: Days, now: number | undefined): ScheduleFault[] {
  const all = scheduleFaults(problem, days, undefined);
  const untimed = all.find(
    ({ kind, vehicle = 0, trip = 0 }) => kind === 'no-way' && hasStarted(days[vehicle].trips[trip], now),
  );
  if (untimed) throw new Refusal(sentences(say('cli.now.untimed'), untimed.message));
  return [
    ...scheduleFaults(problem, days, now).filter(({ kind }) => kind === 'vehicle'),
    ...all.filter(({ kind }) => kind !== 'vehicle'),
  ];
}

function fromDocument(given: Problem, now: number | undefined): Start {
  if (now === undefined) return { problem: given };
  const { vehicles = [] } = given.schedule ?? {};
  if (vehicles.length === 0) throw new UsageError(say('cli.now.needsSchedule'));
  const days = retimed(given, vehicles, now);
  return {
    problem: edited(given, nowEdit(given, vehicles, now)),
    before: { days, faults: scheduleFaults(given, days, now), isTheirs: false },
  };
}

/** The problem as --out saves it. A schedule that is written to any other file counts as handed out, and is kept. */
export function withResult(problem: Problem, schedule: Schedule, { out = [] }: Flags): Problem {
  const stored = edited(problem, foundEdit(problem, schedule));
  const isHandedOut = out.some(({ format }) => format !== 'soonest');
  return isHandedOut ? edited(stored, handOutEdit(stored, schedule.vehicles)) : stored;
}

/** A way that does not exist takes no time, so the times of such a schedule would flatter it. */
const isTimed = ({ faults }: Before): boolean => faults.every(({ kind }) => kind !== 'no-way');

export function beforeJson(problem: Problem, before: Before, schedule: Schedule): JsonObject {
  const writer = new JsonWriter(problem);
  const { completionTime, driving } = figuresOf(problem, before.days);
  return {
    moved: movedStops(before.days, schedule.vehicles),
    current: {
      valid: before.faults.length === 0,
      faults: before.faults.map(({ message }) => message),
      completionTime: isTimed(before) ? writer.time(completionTime) : null,
      totalDriving: isTimed(before) ? writer.time(driving) : null,
    },
  };
}

/** The time of day, and how the schedule compares with the one before, or with the tours that the document has. */
export function comparisonLines(problem: Problem, schedule: Schedule, before?: Before): string[] {
  const { now, theirs, handedOut } = problem.schedule ?? {};
  const count = schedule.vehicles
    .flatMap(({ trips }) => trips)
    .filter((trip) => hasStarted(trip, now)).length;
  const time = now === undefined ? [] : [say('cli.now.is', { time: sayMoment(problem, now), count })];
  if (!before)
    return [
      ...time,
      ...(theirs ? [sayComparison(problem, retimed(problem, theirs, undefined), schedule.vehicles)] : []),
      ...(handedOut ? changeLines(problem, handedOut, schedule) : []),
    ];
  const comparison = isTimed(before)
    ? sayComparison(problem, before.days, schedule.vehicles)
    : sentences(say('cli.current.untimed'), whyNoTours(problem));
  return [
    ...time,
    ...(before.isTheirs ? [comparison] : []),
    say('cli.current.moved', { count: movedStops(before.days, schedule.vehicles) }),
    ...section(
      say('cli.current.faults'),
      before.faults.map(({ message }) => message),
    ),
    ...(now === undefined ? [] : changeLines(problem, before.days, schedule)),
  ];
}

const changeLines = (problem: Problem, before: Days, { vehicles }: Schedule): string[] =>
  section(
    say('cli.current.changes'),
    changesByDriver(problem, before, vehicles).flatMap(({ name, sentences: said }) => [
      name,
      ...said.map((sentence) => `  ${sentence}`),
    ]),
  );
