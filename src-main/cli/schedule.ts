/** The `soonest schedule` command, and the text that it prints. */
import { fleetDoubts } from '@shared/fleet/doubts';
import { hasFleet } from '@shared/fleet/fleet';
import { handlingSentence, lateLines, truckName } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayTotals } from '@shared/plan/product-wording';
import { stopsOfVehicle, type ListedStop, type Schedule } from '@shared/plan/schedule';
import { clockOf } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { placeName } from '@shared/problem/names';
import { showPlainTime } from '@shared/values/times';
import { buildReport } from '../export/report';
import { makePlan } from '../planner/make-plan';
import { planFile, problemToPlan, type CliCommand } from './commands';
import { answerJson } from './json';
import { ferryAndTrackNotices } from './roads';
import { columns } from './terminal';
import { answerLines, section } from './text';

export const scheduleCommand: CliCommand = async (given, flags, progress) => {
  const problem = problemToPlan(given, flags);
  // The scheduler is loaded on first use, because it would slow the start of every other command.
  const { makeSchedule } = await import('../planner/make-schedule');
  const schedule = await makeSchedule(problem, makePlan(problem), (share) => progress('fleet.stage', share));
  return {
    json: () => answerJson(problem, schedule),
    text: () => scheduleText(problem, schedule),
    file: planFile(problem, schedule),
    notices: [
      ...(hasFleet(problem) ? [] : [say('cli.noFleet')]),
      ...fleetDoubts(problem, schedule),
      ...ferryAndTrackNotices(problem, schedule.shipments),
    ],
  };
};

function scheduleText(problem: Problem, schedule: Schedule): string[] {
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
  const remark = ({ isLate, arrival }: ListedStop): string => {
    if (isLate) return say('fleet.isLate');
    return arrival === schedule.completionTime ? say('fleet.isLast') : '';
  };
  const row = (stop: ListedStop): string[] => [
    placeName(problem, 'consumers', stop.to),
    sayTotals(problem, stop.loads, Infinity),
    at(stop.trip.start),
    at(stop.arrival),
    at(stop.trip.back),
    remark(stop),
  ];

  return [
    ...answerLines(buildReport(problem, schedule), [
      ...(clock && schedule.completionTime !== null
        ? [say('fleet.byClock', { start: clock(0), finish: clock(schedule.completionTime) })]
        : []),
      handlingSentence(problem),
      ...section(say('fleet.lateTitle'), lateLines(problem, schedule)),
    ]),
    ...schedule.vehicles.flatMap((vehicle) =>
      section(truckName(problem, vehicle), columns([headings, ...stopsOfVehicle(vehicle).map(row)], 2)),
    ),
  ];
}
