/** The `soonest schedule` command. */
import { Refusal } from '@shared/errors';
import { fleetDoubts } from '@shared/fleet/doubts';
import { hasFleet } from '@shared/fleet/fleet';
import { sayTourGain } from '@shared/fleet/tour-gain';
import { placesOnTours, whyNoTours } from '@shared/fleet/tours';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import type { Schedule } from '@shared/plan/schedule';
import type { Problem } from '@shared/problem/problem';
import { makePlan } from '../planner/make-plan';
import { planFile, problemToPlan, type CliCommand } from './commands';
import { answerJson } from './json';
import { ferryAndTrackNotices, withTours, type MapFile } from './roads';
import { scheduleText } from './schedule-text';

/** With more consumers, a look at tours would keep the user waiting for what was not asked for. */
const MOST_CONSUMERS_FOR_OFFER = 500;

export const scheduleCommand: CliCommand = async (given, flags, progress, map) => {
  const problem = problemToPlan(given, flags);
  // A document that asks for tours in vain still gets a schedule, with a notice. A flag must be obeyed or refused.
  const obstacle = flags.tours && whyNoTours(problem);
  if (obstacle) throw new Refusal(obstacle);
  // The scheduler is loaded on first use, because it would slow the start of every other command.
  const { makeSchedule } = await import('../planner/make-schedule');
  const plan = makePlan(problem);
  const schedule = await makeSchedule(problem, plan, (share) => progress('fleet.stage', share));
  const offer = flags.json ? null : await offerOfTours(problem, plan, schedule, map);
  return {
    json: () => answerJson(problem, schedule),
    text: () => scheduleText(problem, schedule),
    file: planFile(problem, schedule),
    notices: [
      ...(hasFleet(problem) ? [] : [say('cli.noFleet')]),
      ...fleetDoubts(problem, schedule),
      ...ferryAndTrackNotices(problem, schedule),
      ...(offer ? [offer] : []),
    ],
  };
};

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
    const gain = sayTourGain(problem, schedule, await glimpseOfTours(toured, plan));
    return gain && say('cli.withFlag', { message: gain, flag: '--tours' });
  } catch (error) {
    // A fault that only tours have, such as a bad time between two consumers, must not cost the user the schedule.
    if (error instanceof Refusal) return null;
    throw error;
  }
}
