/** The edit that stores the schedule, for each thing that can happen to it. `days` is the schedule that is shown. */
import type { Schedule } from '../plan/schedule';
import type { Edit } from '../problem/edits';
import type { OwnSchedule } from '../problem/own-schedule';
import type { Problem } from '../problem/problem';
import { byDepotAndNumber, vehicleKey, type Days, type VehicleRef } from './addresses';
import { fingerprintOf, isUpToDate } from './fingerprint';
import { withAllPins } from './pins';

/** No problem has this fingerprint, so a schedule with it is mended or searched for again. */
const OUTDATED = '';

const NO_SCHEDULE: OwnSchedule = { vehicles: [], madeFor: OUTDATED };

/** Undefined in `change` removes a part. */
function editOf({ schedule = NO_SCHEDULE }: Problem, change: Partial<OwnSchedule>): Edit {
  const parts = Object.entries({ ...schedule, ...change }).filter(([, part]) => part !== undefined);
  return { kind: 'schedule', schedule: Object.fromEntries(parts) as unknown as OwnSchedule };
}

/** Makes the days the answer, just as they are. */
const asAnswer = (problem: Problem, vehicles: Days): Partial<OwnSchedule> => ({
  vehicles,
  madeFor: fingerprintOf(problem),
  isToImprove: undefined,
  claims: undefined,
});

/** Keeps days whose times the user has not touched, with what the search said of them. */
const asKept = (problem: Problem, days: Days): Partial<OwnSchedule> => ({
  ...asAnswer(problem, days),
  isKept: true,
  claims: isUpToDate(problem) ? problem.schedule?.claims : undefined,
});

const toBeMended = (vehicles: Days): Partial<OwnSchedule> => ({
  vehicles,
  madeFor: OUTDATED,
  isKept: true,
  isToImprove: undefined,
  claims: undefined,
});

/** Stores what a search has found, once it has ended or been stopped. */
export function foundEdit(problem: Problem, { vehicles, lowerBound, planAsItIs, isProven }: Schedule): Edit {
  const claims = lowerBound === null ? undefined : { lowerBound, planAsItIs, isProven };
  return editOf(problem, { ...asAnswer(problem, vehicles), claims });
}

export const byHandEdit = (problem: Problem, days: Days): Edit =>
  editOf(problem, { ...asAnswer(problem, days), isKept: true });

export const pinsEdit = (problem: Problem, days: Days): Edit => editOf(problem, asKept(problem, days));

/** Stores days from which missed stops were taken, so that their loads are planned again. */
export const missedEdit = (problem: Problem, days: Days): Edit => editOf(problem, toBeMended(days));

/** Records that the drivers have got their days. With `only`, the other drivers still have what they had. */
export function handOutEdit(problem: Problem, days: Days, only?: readonly VehicleRef[]): Edit {
  const keys = only && new Set(only.map(vehicleKey));
  const isGiven = (vehicle: VehicleRef): boolean => keys?.has(vehicleKey(vehicle)) ?? true;
  const handedOut = [
    ...(problem.schedule?.handedOut ?? []).filter((day) => !isGiven(day)),
    ...withAllPins(days.filter(isGiven), false),
  ].sort(byDepotAndNumber);
  return editOf(problem, { ...asKept(problem, days), handedOut });
}

/**
 * Sets or clears the time of day. A later time only turns trips into started ones, so the schedule stays the answer.
 * An earlier time frees trips and lets them start sooner, so the schedule is mended.
 */
export function nowEdit(problem: Problem, days: Days, now: number | undefined): Edit {
  const { schedule = NO_SCHEDULE } = problem;
  if (!isUpToDate(problem) || (now ?? 0) < (schedule.now ?? 0))
    return editOf(problem, { ...toBeMended(days), now });
  const madeFor = fingerprintOf({ ...problem, schedule: { ...schedule, now } });
  return editOf(problem, { ...asKept(problem, days), madeFor, now });
}

/** Asks for a free search round the pins and the started trips. */
export const improveEdit = (problem: Problem, days: Days): Edit =>
  editOf(problem, { ...toBeMended(days), isToImprove: true });

/** Asks for a new search with no pins. Trips that have left stay all the same, so during the day the schedule stays kept. */
export function afreshEdit(problem: Problem): Edit {
  const { vehicles, now } = problem.schedule ?? NO_SCHEDULE;
  return now === undefined
    ? editOf(problem, { ...toBeMended([]), isKept: undefined })
    : improveEdit(problem, withAllPins(vehicles, false));
}

/** Sets or clears the dispatcher's own tours, which are only compared with. */
export const theirsEdit = (problem: Problem, theirs: Days | undefined): Edit => editOf(problem, { theirs });
