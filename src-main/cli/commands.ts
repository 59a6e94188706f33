/** The commands that plan. Each turns a problem into a result; program.ts prints it. */
import { Refusal } from '@shared/errors';
import { drawsRoads, type ExportOptions, type ExportProgress } from '@shared/export-options';
import { fleetDoubts } from '@shared/fleet/doubts';
import { hasFleet } from '@shared/fleet/fleet';
import type { CurrentSchedule } from '@shared/import/current-schedule';
import { LIMITS, tooLargeToDraw } from '@shared/limits';
import { say } from '@shared/messages/say';
import type { Plan } from '@shared/plan/plan';
import type { Answer } from '@shared/plan/schedule';
import { methodWalkthrough } from '@shared/plan/walkthrough';
import { isInUse } from '@shared/problem/cells';
import type { Problem } from '@shared/problem/problem';
import { exportPlan, exportWalkthrough, type Exported } from '../export/export-file';
import { compareWithCurrent } from '../planner/compare';
import { explain } from '../planner/explain';
import { makePlan } from '../planner/make-plan';
import { findTradeoff } from '../planner/tradeoff';
import { narrowedToActiveProduct } from './choose-products';
import type { Flags } from './flags';
import { explanationJson, answerJson, revisionJson, tradeoffJson } from './json';
import { ferryAndTrackNotices, type MapFile } from './roads';
import { UsageError, type progressOn } from './terminal';
import { explanationText, planText, revisionText, tradeoffText } from './text';

export interface CommandResult {
  json(): Record<string, unknown>;
  /** A list in the JSON that may be too long for one string, and so is printed in batches. No batch is empty. */
  readonly longList?: { readonly name: string; readonly batches: Iterable<readonly object[]> };
  text(): string[];
  file?(options: ExportOptions, map: MapFile, progress?: ExportProgress): Promise<Exported>;
  /** The problem to save with --out, if the command changed it. For example, `revise` switches revising on. */
  readonly problem?: Problem;
  readonly notices?: readonly string[];
}

export type CliCommand = (
  problem: Problem,
  flags: Flags,
  progress: ReturnType<typeof progressOn>,
  map: MapFile,
  current?: CurrentSchedule,
) => CommandResult | Promise<CommandResult>;

/**
 * The problem as --goods narrows it. Only planning uses the result: a saved document keeps the other
 * products.
 */
export const problemToPlan = (problem: Problem, flags: Flags): Problem =>
  flags.goods ? narrowedToActiveProduct(problem) : problem;

export const planFile =
  (problem: Problem, answer: Answer): CommandResult['file'] =>
  async (options, map, progress) =>
    exportPlan(problem, answer, options, {
      progress,
      roads: drawsRoads(options) ? await map.pictureOf(problem, answer) : undefined,
    });

const fleetNotices = (problem: Problem): string[] => (hasFleet(problem) ? [say('cli.fleetIgnored')] : []);

const planNotices = (problem: Problem, plan: Plan): string[] => [
  ...fleetNotices(problem),
  ...fleetDoubts(problem, plan),
  ...ferryAndTrackNotices(problem, plan.shipments),
];

export const planCommand: CliCommand = (given, flags) => {
  const problem = problemToPlan(given, flags);
  const plan = makePlan(problem);
  return {
    json: () => answerJson(problem, plan),
    text: () => planText(problem, plan),
    file: planFile(problem, plan),
    notices: planNotices(problem, plan),
  };
};

export const reviseCommand: CliCommand = (given, flags) => {
  if (flags.current === undefined && !isInUse(given, 'current'))
    throw new UsageError(say('cli.needsCurrent'));
  const whole = { ...given, settings: { ...given.settings, revise: true } };
  const problem = problemToPlan(whole, flags);
  const plan = makePlan(problem);
  const comparison = compareWithCurrent(problem, plan);
  return {
    problem: whole,
    json: () => ({ ...answerJson(problem, plan), ...revisionJson(problem, comparison) }),
    text: () => [...planText(problem, plan), ...revisionText(problem, plan, comparison)],
    file: planFile(problem, plan),
    notices: [
      ...(flags.json ? comparison.current.faults : []).map(({ message }) =>
        say('cli.currentPlanFault', { fault: message }),
      ),
      ...planNotices(problem, plan),
    ],
  };
};

export const tradeoffCommand: CliCommand = (given, flags) => {
  const problem = problemToPlan(given, flags);
  const tradeoff = findTradeoff(problem);
  return {
    json: () => tradeoffJson(problem, tradeoff),
    text: () => tradeoffText(problem, tradeoff),
    notices: [
      ...fleetNotices(problem),
      ...(tradeoff.complete ? [] : [say('cli.curveThinned', { count: LIMITS.tradeoffPoints })]),
    ],
  };
};

export const explainCommand: CliCommand = (given, flags) => {
  const problem = narrowedToActiveProduct(given);
  const fromCurrent = flags.current !== undefined;
  const explanation = explain(problem, fromCurrent);
  return {
    json: () => explanationJson(problem, explanation),
    text: () => explanationText(problem, explanation, fromCurrent),
    notices: fleetNotices(problem),
    file: (options) => {
      const obstacle = tooLargeToDraw(problem.suppliers.length, problem.consumers.length);
      if (obstacle) throw new Refusal(say('cli.noPdf', { reason: obstacle }));
      return exportWalkthrough(problem, methodWalkthrough(problem, explanation, fromCurrent), options);
    },
  };
};
