/** What the commands print for a person, as lines. */
import { nearlyEmptyLines } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { currentPlanSentence, tradeoffSentence } from '@shared/plan/change-wording';
import { quantityOfProduct, sayAmount, sayTotals, unitOfProduct } from '@shared/plan/product-wording';
import { layerLabel, showsArrivals, totalLabel } from '@shared/plan/measure-words';
import type {
  Comparison,
  Explanation,
  Plan,
  ProductComparison,
  Tradeoff,
  TradeoffPoint,
} from '@shared/plan/plan';
import { sayWay, showKm, tableNote } from '@shared/plan/itinerary-wording';
import { curveOfProduct } from '@shared/plan/timeline';
import type { Answer } from '@shared/plan/schedule';
import {
  endSentence,
  explainedNames,
  methodNote,
  routeIn,
  startSentence,
  stepSentence,
  swapSentence,
} from '@shared/plan/walkthrough';
import { productName, placeNames } from '@shared/problem/names';
import { headline, sayTime, sayTotal, shortfall, totalQuantity } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { hasSeveralProducts } from '@shared/problem/products';
import { mapCredit } from '@shared/roads/credit';
import { roadChangeLines } from '@shared/roads/wording';
import { formatNumber } from '@shared/values/numbers';
import { showPlainTime } from '@shared/values/times';
import { deliveriesOf, type Balance, type ReportLine } from '../export/accounts';
import { buildReport, productFigures, shownPriority, type Report } from '../export/report';
import { columns } from './terminal';

export const section = (title: string, lines: readonly string[]): string[] =>
  lines.length === 0 ? [] : ['', title, ...lines.map((line) => `  ${line}`)];

export function noteLines(problem: Problem): string[] {
  const note = tableNote(problem) ?? mapCredit(problem);
  return [...(note ? [note] : []), ...roadChangeLines(problem)];
}

/**
 * What could not be delivered. The shortfall has its own line, because scripts may read the headline on the
 * first line.
 */
function shortfallLines(problem: Problem, answer: Answer): string[] {
  if (answer.status === 'complete') return [];
  if (hasSeveralProducts(problem))
    return [say('terminal.shortOfProducts', { missing: sayTotals(problem, answer.unmet) })];
  const missing = quantityOfProduct(problem, shortfall(answer), 0);
  const demand = quantityOfProduct(problem, totalQuantity(problem, 'consumers', 0), 0);
  return [say('terminal.short', { missing, delivered: formatNumber(answer.delivered), demand })];
}

function remainderLines(problem: Problem, balances: readonly Balance[]): string[] {
  return balances.map(({ index, name: place, product, remainder, reason }) => {
    const quantity = sayAmount(problem, { product, quantity: remainder });
    if (!reason) return say('terminal.remainder', { name: place, quantity });
    const priority = shownPriority(problem, index);
    const name = priority ? say('terminal.withPriority', { name: place, priority }) : place;
    return say('terminal.remainderAndReason', { name, quantity, reason });
  });
}

function shipmentLines({ problem, measure, lines, products, clockAt, trucks }: Report): string[] {
  if (lines.length === 0) return [];
  const time = (value: number): string => showPlainTime(value, problem.settings.timeFormat);
  const hasArrivals = showsArrivals(problem);
  const hasKm = lines.some(({ itinerary }) => itinerary.km !== null);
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
    [line.consumer, sayWay(line.itinerary)].filter(Boolean).join(' '),
    load,
    time(line.time),
    ...(hasArrivals ? [time(line.arrival)] : []),
    ...(clockAt ? [clockAt(line.arrival)] : []),
    ...(hasKm ? [line.itinerary.km === null ? '' : showKm(line.itinerary.km)] : []),
    ...(trucks ? [String(trucks.ofRoute(line) || '')] : []),
    line.isSlowest ? '*' : '',
  ];
  // Padding the units to the same width keeps the numbers aligned.
  const unitWidth = Math.max(0, ...products.map(({ index }) => unitOfProduct(problem, index).length));
  const productRow = ({ product, quantity }: ReportLine): string[] => [
    '',
    `  ${productName(problem, product)}`,
    `${formatNumber(quantity)}${unitWidth > 0 ? ' ' : ''}${unitOfProduct(problem, product).padEnd(unitWidth)}`,
    ...headings.slice(3).fill(''),
  ];
  const rows = hasSeveralProducts(problem)
    ? deliveriesOf(problem, lines).flatMap((delivery) => [
        routeRow(delivery[0], ''),
        ...delivery.map(productRow),
      ])
    : lines.map((line) => routeRow(line, formatNumber(line.quantity)));
  return columns([headings, ...rows], 2);
}

/**
 * The lines that a plan and a schedule share, which is everything but the shipments. `remarks` are printed
 * after the proof. Only what no vehicle can bring comes before the `late` loads.
 */
export function answerLines(
  report: Report,
  remarks: readonly string[] = [],
  late: readonly string[] = [],
): string[] {
  const { problem, answer, proof, figures, short, left } = report;
  const goesShort = section(say('plan.goesShort'), remainderLines(problem, short));
  const isShortFirst = short.some(({ lacksVehicle }) => lacksVehicle);
  return [
    headline(problem, answer),
    ...shortfallLines(problem, answer),
    ...noteLines(problem),
    proof,
    ...remarks,
    ...(isShortFirst ? goesShort : []),
    ...late,
    ...(figures.length > 0 ? ['', ...columns(figures, 2)] : []),
    ...(hasSeveralProducts(problem) ? ['', ...columns(productFigures(report), 1)] : []),
    ...(isShortFirst ? [] : goesShort),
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
  const { current, changes, products } = comparison;
  return [
    '',
    currentPlanSentence(problem, current, plan),
    ...current.faults.map(({ message }) => `  ${message}`),
    ...(changes.length === 0 ? [say('plan.current.nothingChanges')] : []),
    ...products.flatMap((own, product) =>
      own && own.changes.length > 0 ? changeLines(problem, own, product) : [],
    ),
  ];
}

function changeLines(
  problem: Problem,
  { moved, changes, cycles }: ProductComparison,
  product: number,
): string[] {
  const names = placeNames(problem);
  const rows = changes.map(({ from, to, before, after }) => [
    names.suppliers[from],
    names.consumers[to],
    formatNumber(before),
    formatNumber(after),
  ]);
  return [
    ...section(
      say('terminal.changes', { moved: sayAmount(problem, { product, quantity: moved }) }),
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

export function tradeoffText(problem: Problem, tradeoff: Tradeoff): string[] {
  const { points, products } = tradeoff;
  if (points.length === 0) return [say('plan.nothingShippedSentence')];
  // Costs add up across products, so they make one curve. Loads do not, so without costs each product has its
  // own curve.
  if (!hasSeveralProducts(problem) || problem.values.cost)
    return [...noteLines(problem), ...curveLines(problem, points)];
  const curves = products.flatMap((totals, product) =>
    totals
      ? section(productName(problem, product), curveLines(problem, curveOfProduct(tradeoff, product)))
      : [],
  );
  return [...noteLines(problem), say('terminal.tradeoffOfProduct'), ...curves];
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
