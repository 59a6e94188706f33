/** What the commands print for a person, as lines. */
import { nearlyEmptyLines } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { currentPlanSentence, tradeoffSentence } from '@shared/plan/change-wording';
import { sayAmount, sayTotals, unitOfGoods } from '@shared/plan/goods-wording';
import { layerLabel, showsArrivals, totalLabel } from '@shared/plan/measure-words';
import type { Comparison, Explanation, Plan, Tradeoff, TradeoffPoint } from '@shared/plan/plan';
import { sayWay, showKm, tableNote } from '@shared/plan/trip-wording';
import {
  endSentence,
  explainedNames,
  methodNote,
  routeIn,
  startSentence,
  stepSentence,
  swapSentence,
} from '@shared/plan/walkthrough';
import { goodsName, placeNames } from '@shared/problem/names';
import { headline, sayQuantity, sayTime, sayTotal, shortfall, totalQuantity } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { mapCredit } from '@shared/roads/credit';
import { roadChangeLines } from '@shared/roads/wording';
import { formatNumber } from '@shared/values/numbers';
import { showPlainTime } from '@shared/values/times';
import { deliveriesOf, type Balance, type ReportLine } from '../export/accounts';
import { buildReport, goodsFigures, shownPriority, type Report } from '../export/report';
import { columns } from './terminal';

export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : ['', title, ...lines.map((line) => `  ${line}`)];

export function noteLines(problem: Problem): string[] {
  const note = tableNote(problem) ?? mapCredit(problem);
  return [...(note ? [note] : []), ...roadChangeLines(problem)];
}

/** Scripts may read the first line, so this has one of its own. */
function shortfallLines(problem: Problem, plan: Plan): string[] {
  if (plan.status === 'complete') return [];
  if (problem.goods) return [say('terminal.shortOfGoods', { missing: sayTotals(problem, plan.unmet) })];
  const missing = sayQuantity(problem, shortfall(plan));
  const demand = sayQuantity(problem, totalQuantity(problem, 'consumers'));
  return [say('terminal.short', { missing, delivered: formatNumber(plan.delivered), demand })];
}

function remainderLines(problem: Problem, balances: readonly Balance[]): string[] {
  return balances.map(({ index, name: place, goods, remainder, reason }) => {
    const quantity = sayAmount(problem, { goods, quantity: remainder });
    if (!reason) return say('terminal.remainder', { name: place, quantity });
    const priority = shownPriority(problem, index);
    const name = priority ? say('terminal.withPriority', { name: place, priority }) : place;
    return say('terminal.remainderAndReason', { name, quantity, reason });
  });
}

function shipmentLines({ problem, measure, lines, goods: planned, clockAt, trucks }: Report): string[] {
  if (lines.length === 0) return [];
  const time = (value: number): string => showPlainTime(value, problem.settings.timeFormat);
  const hasArrivals = showsArrivals(problem);
  const hasKm = lines.some(({ trip }) => trip.km !== null);
  const headings = [
    say('plan.from'),
    say('plan.to'),
    say('plan.load'),
    layerLabel(problem, 'time'),
    ...(hasArrivals ? [say('terminal.arrival', { measure })] : []),
    ...(clockAt ? [say('terminal.clock')] : []),
    ...(hasKm ? [say('trip.kmHeading')] : []),
    ...(trucks ? [say('field.trucks')] : []),
    '',
  ];
  const routeRow = (line: ReportLine, load: string): string[] => [
    line.supplier,
    [line.consumer, sayWay(line.trip)].filter(Boolean).join(' '),
    load,
    time(line.time),
    ...(hasArrivals ? [time(line.arrival)] : []),
    ...(clockAt ? [clockAt(line.arrival)] : []),
    ...(hasKm ? [line.trip.km === null ? '' : showKm(line.trip.km)] : []),
    ...(trucks ? [String(trucks.ofRoute(line) || '')] : []),
    line.isSlowest ? '*' : '',
  ];
  // Units of one width keep the numbers in line.
  const unitWidth = Math.max(0, ...planned.map(({ index }) => unitOfGoods(problem, index).length));
  const goodsRow = ({ goods = 0, quantity }: ReportLine): string[] => [
    '',
    `  ${goodsName(problem, goods)}`,
    `${formatNumber(quantity)}${unitWidth > 0 ? ' ' : ''}${unitOfGoods(problem, goods).padEnd(unitWidth)}`,
    ...headings.slice(3).fill(''),
  ];
  const rows = problem.goods
    ? deliveriesOf(problem, lines).flatMap((delivery) => [
        routeRow(delivery[0], ''),
        ...delivery.map(goodsRow),
      ])
    : lines.map((line) => routeRow(line, formatNumber(line.quantity)));
  return columns([headings, ...rows], 2);
}

/** All but the loads. `remarks` follow the proof. */
export function answerLines(report: Report, remarks: readonly string[] = []): string[] {
  const { problem, plan, proof, figures, short, left } = report;
  return [
    headline(problem, plan),
    ...shortfallLines(problem, plan),
    ...noteLines(problem),
    proof,
    ...remarks,
    ...(figures.length > 0 ? ['', ...columns(figures, 2)] : []),
    ...(problem.goods ? ['', ...columns(goodsFigures(report), 1)] : []),
    ...section(say('plan.goesShort'), remainderLines(problem, short)),
    ...section(say('plan.leftOver'), remainderLines(problem, left)),
  ];
}

export function planText(problem: Problem, plan: Plan): string[] {
  const report = buildReport(problem, plan);
  const needed = [...(report.trucks?.bySupplier ?? [])].map(([from, count]) => [
    report.suppliers[from].name,
    String(count),
  ]);
  return [
    ...answerLines(report),
    ...section(say('fleet.needed'), needed.length > 0 ? columns(needed, 1) : []),
    ...section(say('fleet.nearlyEmptyTitle'), nearlyEmptyLines(problem, plan)),
    ...section(say('terminal.shipments', { measure: report.measure }), shipmentLines(report)),
  ];
}

export function revisionText(problem: Problem, plan: Plan, comparison: Comparison): string[] {
  const { current, changes, byGoods = [comparison] } = comparison;
  return [
    '',
    currentPlanSentence(problem, current, plan),
    ...current.faults.map(({ message }) => `  ${message}`),
    ...(changes.length === 0 ? [say('plan.current.nothingChanges')] : []),
    ...byGoods.flatMap((own, goods) =>
      own && own.changes.length > 0 ? changeLines(problem, own, goods) : [],
    ),
  ];
}

function changeLines(problem: Problem, { moved, changes, cycles }: Comparison, goods: number): string[] {
  const names = placeNames(problem);
  const rows = changes.map(({ from, to, before, after }) => [
    names.suppliers[from],
    names.consumers[to],
    formatNumber(before),
    formatNumber(after),
  ]);
  return [
    ...section(
      say('terminal.changes', { moved: sayAmount(problem, { goods, quantity: moved }) }),
      columns(
        [[say('plan.from'), say('plan.to'), say('terminal.before'), say('terminal.after')], ...rows],
        2,
      ),
    ),
    ...section(
      say('terminal.swaps'),
      (cycles ?? []).map((shift, k) => `${k + 1}. ${swapSentence(names, shift, Infinity)}`),
    ),
  ];
}

export function tradeoffText(problem: Problem, { points, byGoods }: Tradeoff): string[] {
  if (points.length === 0) return [say('plan.nothingShippedSentence')];
  // Costs add up over the goods, and loads do not.
  if (!byGoods || problem.values.cost) return [...noteLines(problem), ...curveLines(problem, points)];
  const curves = byGoods.flatMap((totals, goods) => {
    if (!totals) return [];
    const own = totals
      .map((total, k) => ({ completionTime: points[k].completionTime, total }))
      .filter(({ total }, k) => k === 0 || total !== totals[k - 1]);
    return section(goodsName(problem, goods), curveLines(problem, own));
  });
  return [...noteLines(problem), say('terminal.tradeoffOfGoods'), ...curves];
}

function curveLines(problem: Problem, points: readonly TradeoffPoint[]): string[] {
  const heading = [say('measure.result', { measure: problem.settings.measure }), totalLabel(problem)];
  const rows = points.map(({ completionTime, total }) => [
    sayTime(problem, completionTime),
    sayTotal(problem, total),
  ]);
  return columns([heading, ...rows], 0).map((line, k) =>
    k === 0 ? line : `${line}  ${tradeoffSentence(problem, points[0], points[k - 1])}`,
  );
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
