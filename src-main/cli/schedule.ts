/** `soonest schedule`. */
import { fleetDoubts } from '@shared/fleet/doubts';
import { hasFleet } from '@shared/fleet/fleet';
import { handlingSentence, lateLines, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayTotals } from '@shared/plan/goods-wording';
import type { Plan } from '@shared/plan/plan';
import { tripsByTruck, type TruckTrip } from '@shared/plan/schedule';
import { clockOf } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { showPlainTime } from '@shared/values/times';
import { buildReport } from '../export/report';
import { makePlan } from '../planner/make-plan';
import { planFile, toPlan, type Command } from './commands';
import { scheduleJson } from './json';
import { wayNotices } from './roads';
import { columns } from './terminal';
import { answerLines, section } from './text';

export const scheduleCommand: Command = async (given, flags, progress) => {
  const problem = toPlan(given, flags);
  // Loaded only now, as it would slow the start of every other command.
  const { makeSchedule } = await import('../planner/make-schedule');
  const plan = await makeSchedule(problem, makePlan(problem), (share) => progress('fleet.stage', share));
  return {
    json: () => scheduleJson(problem, plan),
    text: () => scheduleText(problem, plan),
    file: planFile(problem, plan),
    notices: [
      ...(hasFleet(problem) ? [] : [say('cli.noFleet')]),
      ...fleetDoubts(problem, plan),
      ...wayNotices(problem, plan.shipments),
    ],
  };
};

function scheduleText(problem: Problem, plan: Plan): string[] {
  const clock = clockOf(problem);
  const at = (time: number): string => clock?.(time) ?? showPlainTime(time, problem.settings.timeFormat);
  const headings = [
    say('plan.to'),
    say('plan.load'),
    say('fleet.heading.start'),
    say('fleet.heading.arrival'),
    say('fleet.heading.back'),
    '',
  ];
  const row = (trip: TruckTrip): string[] => [
    placeName(problem, 'consumers', trip.to),
    sayTotals(problem, trip.loads, Infinity),
    at(trip.start),
    at(trip.arrival),
    at(trip.back),
    trip.isLate ? say('fleet.isLate') : trip.arrival === plan.completionTime ? say('fleet.isLast') : '',
  ];
  const trucks = plan.schedule ? tripsByTruck(plan.schedule) : [];
  return [
    ...answerLines(buildReport(problem, plan), [
      ...(clock && plan.completionTime !== null
        ? [say('fleet.byClock', { start: clock(0), finish: clock(plan.completionTime) })]
        : []),
      handlingSentence(problem),
      ...section(say('fleet.lateTitle'), lateLines(problem, plan)),
    ]),
    ...trucks.flatMap((trips) =>
      section(truckName(problem, trips[0]), columns([headings, ...trips.map(row)], 2)),
    ),
  ];
}
