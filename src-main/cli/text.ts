/** What the commands print for a person, as lines. */
import { say } from '@shared/messages/say';
import { currentPlanSentence, tradeoffSentence } from '@shared/plan/change-wording';
import { layerLabel, measureNote, showsArrivals, totalLabel } from '@shared/plan/measure-words';
import type { Comparison, Explanation, Plan, Tradeoff } from '@shared/plan/plan';
import {
  endSentence,
  explainedNames,
  methodNote,
  placeNames,
  routeIn,
  startSentence,
  stepSentence,
  swapSentence,
} from '@shared/plan/walkthrough';
import { headline, sayQuantity, sayTime, sayTotal, shortfall, totalQuantity } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { formatNumber } from '@shared/values/numbers';
import { formatTime } from '@shared/values/times';
import { buildReport, type Account } from '../export/report';
import { columns } from './terminal';

const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : ['', title, ...lines.map((line) => `  ${line}`)];

function noteLines(problem: Problem): string[] {
  const note = measureNote(problem);
  return note ? [note] : [];
}

/** Scripts may read the first line, so this has one of its own. */
function shortfallLines(problem: Problem, plan: Plan): string[] {
  if (plan.status === 'complete') return [];
  const missing = sayQuantity(problem, shortfall(plan));
  const demand = sayQuantity(problem, totalQuantity(problem, 'consumers'));
  return [say('terminal.short', { missing, delivered: formatNumber(plan.delivered), demand })];
}

export function planText(problem: Problem, plan: Plan): string[] {
  const { proof, figures, lines, suppliers, consumers, clockAt } = buildReport(problem, plan);
  const { measure } = problem.settings;
  const time = (value: number): string => formatTime(value, problem.settings.timeFormat);
  const remainders = (accounts: readonly Account[]): string[] =>
    accounts
      .filter(({ remainder }) => remainder > 0)
      .map(({ name, remainder, reason }) => {
        const quantity = sayQuantity(problem, remainder);
        return reason
          ? say('terminal.remainderAndReason', { name, quantity, reason })
          : say('terminal.remainder', { name, quantity });
      });
  const hasArrivals = showsArrivals(problem);
  const rows = lines.map((line) => [
    line.supplier,
    line.consumer,
    formatNumber(line.quantity),
    time(line.time),
    ...(hasArrivals ? [time(line.arrival)] : []),
    ...(clockAt ? [clockAt(line.arrival)] : []),
    line.isSlowest ? '*' : '',
  ]);
  const table = columns(
    [
      [
        say('plan.from'),
        say('plan.to'),
        say('plan.load'),
        layerLabel(problem, 'time'),
        ...(hasArrivals ? [say('terminal.arrival', { measure })] : []),
        ...(clockAt ? [say('terminal.clock')] : []),
        '',
      ],
      ...rows,
    ],
    2,
  );
  return [
    headline(problem, plan),
    ...shortfallLines(problem, plan),
    ...noteLines(problem),
    proof,
    '',
    ...columns(figures, 2),
    ...section(say('plan.goesShort'), remainders(consumers)),
    ...section(say('plan.leftOver'), remainders(suppliers)),
    ...section(say('terminal.shipments', { measure }), rows.length > 0 ? table : []),
  ];
}

export function revisionText(
  problem: Problem,
  plan: Plan,
  { current, moved, changes, cycles }: Comparison,
): string[] {
  const names = placeNames(problem);
  const rows = changes.map(({ from, to, before, after }) => [
    names.suppliers[from],
    names.consumers[to],
    formatNumber(before),
    formatNumber(after),
  ]);
  return [
    '',
    currentPlanSentence(problem, current, plan),
    ...current.faults.map(({ message }) => `  ${message}`),
    ...(rows.length === 0
      ? [say('plan.current.nothingChanges')]
      : section(
          say('terminal.changes', { moved: sayQuantity(problem, moved) }),
          columns(
            [[say('plan.from'), say('plan.to'), say('terminal.before'), say('terminal.after')], ...rows],
            2,
          ),
        )),
    ...section(
      say('terminal.swaps'),
      (cycles ?? []).map((shift, k) => `${k + 1}. ${swapSentence(names, shift, Infinity)}`),
    ),
  ];
}

export function tradeoffText(problem: Problem, { points }: Tradeoff): string[] {
  if (points.length === 0) return [say('plan.nothingShippedSentence')];
  const heading = [say('measure.result', { measure: problem.settings.measure }), totalLabel(problem)];
  const table = columns(
    [
      heading,
      ...points.map(({ completionTime, total }) => [
        sayTime(problem, completionTime),
        sayTotal(problem, total),
      ]),
    ],
    0,
  );
  const lines = table.map((line, k) =>
    k === 0 ? line : `${line}  ${tradeoffSentence(problem, points[0], points[k - 1])}`,
  );
  return [...noteLines(problem), ...lines];
}

export function explanationText(problem: Problem, explanation: Explanation, fromCurrent: boolean): string[] {
  const names = explainedNames(problem, explanation);
  const { start, steps } = explanation;
  const loads = (state: Explanation['start']): string[] =>
    columns(
      [
        [say('plan.from'), say('plan.to'), say('plan.load')],
        ...state.loads.map(({ from, to, quantity }) => [
          names.suppliers[from],
          names.consumers[to],
          formatNumber(quantity),
        ]),
      ],
      2,
    );
  return [
    ...noteLines(problem),
    ...section(startSentence(problem, explanation, fromCurrent), loads(start)).slice(1),
    ...steps.flatMap((step, k) =>
      section(
        `${k + 1}. ${stepSentence(problem, names, step, (steps[k - 1] ?? start).completionTime)}`,
        step.cycle.map((corner) => `${corner.sign > 0 ? '+' : '-'} ${routeIn(names, corner)}`),
      ),
    ),
    ...section(endSentence(problem, names, explanation), loads(explanation)),
    '',
    methodNote(problem),
  ];
}
