/** The `soonest schedule` command. */
import { Refusal } from '@shared/errors';
import { fleetDoubts } from '@shared/fleet/doubts';
import { hasFleet } from '@shared/fleet/fleet';
import { sayTourGain } from '@shared/fleet/tour-gain';
import { placesOnTours, whyNoTours } from '@shared/fleet/tours';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import type { Schedule, Stop } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { activeProducts } from '@shared/problem/products';
import { makePlan } from '../planner/make-plan';
import { planFile, problemToPlan, type CliCommand } from './commands';
import type { Flags } from './flags';
import { answerJson } from './json';
import { ferryAndTrackNotices, withTours, type MapFile } from './roads';
import { scheduleText } from './schedule-text';

/** With more consumers, a look at tours would keep the user waiting for what was not asked for. */
const MOST_CONSUMERS_FOR_OFFER = 500;

export const scheduleCommand: CliCommand = async (given, flags, progress, map, current) => {
  // A document that asks for tours in vain still gets a schedule, with a notice. A flag must be obeyed or refused.
  const obstacle = flags.tours && whyNoTours(given);
  if (obstacle) throw new Refusal(obstacle);
  // The scheduler is loaded on first use, because it would slow the start of every other command.
  const { makeSchedule } = await import('../planner/make-schedule');
  const { bestBesideCurrent } = await import('../planner/weigh-schedules');
  const { beforeJson, comparisonLines, startOfDay, withResult } = await import('./own-schedule');
  const { problem: whole, before } = await startOfDay(given, flags, map, current);
  const problem = problemToSchedule(whole, flags);
  const plan = makePlan(problem);
  const onShare = (share: number): void => progress('fleet.stage', share);
  const schedule =
    current && !flags.afresh
      ? await bestBesideCurrent(problem, plan, current.isExported, onShare)
      : await makeSchedule(problem, plan, onShare);
  const offer =
    flags.json || problem.schedule?.isKept ? null : await offerOfTours(problem, plan, schedule, map);
  const isSaved = flags.out?.some(({ format }) => format === 'soonest');
  return {
    ...(isSaved && { problem: withResult(whole, inWhole(whole, problem, schedule), flags) }),
    json: () => ({ ...answerJson(problem, schedule), ...(before && beforeJson(problem, before, schedule)) }),
    text: () => scheduleText(problem, schedule, comparisonLines(problem, schedule, before)),
    file: planFile(problem, schedule),
    notices: [
      ...schedule.faults.map(({ message }) => say('cli.scheduleFault', { fault: message })),
      ...(hasFleet(problem) ? [] : [say('cli.noFleet')]),
      ...fleetDoubts(problem, schedule),
      ...ferryAndTrackNotices(problem, schedule),
      ...(offer ? [offer] : []),
    ],
  };
};

/** A schedule knows its products by their positions, so one that is kept needs the problem with all of them. */
function problemToSchedule(whole: Problem, flags: Flags): Problem {
  const problem = whole.schedule?.isKept ? whole : problemToPlan(whole, flags);
  return problem === whole ? whole : { ...problem, schedule: undefined };
}

/** The schedule of a problem that --goods narrowed to one product, with that product's position among all. */
function inWhole(whole: Problem, problem: Problem, schedule: Schedule): Schedule {
  if (problem === whole) return schedule;
  const [product] = activeProducts(whole);
  const stopOf = (stop: Stop): Stop => ({ ...stop, loads: stop.loads.map((load) => ({ ...load, product })) });
  const vehicles = schedule.vehicles.map((vehicle) => ({
    ...vehicle,
    trips: vehicle.trips.map((trip) => ({ ...trip, stops: trip.stops.map(stopOf) })),
  }));
  return { ...schedule, vehicles };
}

/** A line on what tours would gain. Null if they gain nothing or cannot be had, or if the user has chosen already. */
async function offerOfTours(
  problem: Problem,
  plan: Plan,
  schedule: Schedule,
  map: MapFile,
): Promise<string | null> {
  const consumers = placesOnTours(problem, 'consumers').length;
  if (problem.settings.tours !== undefined || consumers < 2 || consumers > MOST_CONSUMERS_FOR_OFFER)
    return null;
  try {
    const toured = await withTours(problem, map);
    if (!toured) return null;
    const { glimpseOfTours } = await import('../planner/make-schedule');
    const gain = sayTourGain(
      problem,
      schedule,
      await glimpseOfTours({ ...toured, schedule: undefined }, plan),
    );
    return gain && say('cli.withFlag', { message: gain, flag: '--tours' });
  } catch (error) {
    // A fault that only tours have, such as a bad time between two consumers, must not cost the user the schedule.
    if (error instanceof Refusal) return null;
    throw error;
  }
}
