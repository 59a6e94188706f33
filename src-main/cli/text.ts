/** What the commands print for a person, as lines. */
import { currentPlanSentence, tradeoffSentence } from '@shared/plan/change-wording';
import { holdsTimes, measureNote, showsArrivals, wordsOf } from '@shared/plan/measure-words';
import type { Comparison, Explanation, Plan, Tradeoff } from '@shared/plan/plan';
import {
  endSentence,
  explainedNames,
  methodNote,
  placeNames,
  startSentence,
  stepSentence,
  swapSentence,
} from '@shared/plan/walkthrough';
import { sayQuantity, sayTime, sayTotal, totalLabel } from '@shared/plan/wording';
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

export function planText(problem: Problem, plan: Plan): string[] {
  const { headline, words, proof, figures, lines, suppliers, consumers, clockAt } = buildReport(
    problem,
    plan,
  );
  const time = (value: number): string => formatTime(value, problem.settings.timeFormat);
  const remainders = (accounts: readonly Account[]): string[] =>
    accounts
      .filter(({ remainder }) => remainder > 0)
      .map(
        ({ name, remainder, reason }) =>
          `${name}: ${sayQuantity(problem, remainder)}${reason ? ` (${reason})` : ''}`,
      );
  const hasArrivals = showsArrivals(problem);
  const arrival = holdsTimes(problem) ? words.arrival : words.arrivalAfter;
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
        'From',
        'To',
        'Load',
        words.label,
        ...(hasArrivals ? [arrival] : []),
        ...(clockAt ? ['Clock'] : []),
        '',
      ],
      ...rows,
    ],
    2,
  );
  return [
    headline,
    ...noteLines(problem),
    proof,
    '',
    ...columns(figures, 2),
    ...section('Goes short', remainders(consumers)),
    ...section('Left over', remainders(suppliers)),
    ...section(`Shipments (* ${words.last})`, rows.length > 0 ? table : []),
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
      ? ['Nothing needs to change.']
      : section(
          `Changes (${sayQuantity(problem, moved)} moved)`,
          columns([['From', 'To', 'Before', 'After'], ...rows], 2),
        )),
    ...section(
      'As swaps, each of which can be carried out on its own',
      (cycles ?? []).map((shift, k) => `${k + 1}. ${swapSentence(names, shift, Infinity)}`),
    ),
  ];
}

export function tradeoffText(problem: Problem, { points }: Tradeoff): string[] {
  if (points.length === 0) return ['Nothing can be shipped.'];
  const heading = [wordsOf(problem).result, totalLabel(problem)];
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
        ['From', 'To', 'Load'],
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
        step.cycle.map(
          ({ from, to, sign }) =>
            `${sign > 0 ? '+' : '-'} ${names.suppliers[from]} to ${names.consumers[to]}`,
        ),
      ),
    ),
    ...section(endSentence(problem, names, explanation), loads(explanation)),
    '',
    methodNote(problem),
  ];
}
