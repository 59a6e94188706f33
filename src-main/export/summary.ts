/**
 * The answer as the rows of a workbook's Summary. The first column holds only fixed labels, never the user's
 * names, because the importer reads that column.
 */
import { lateLines, nearlyEmptyLines } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayTotals, unitOfProduct } from '@shared/plan/product-wording';
import { loadTimeLabel, timeHeading, totalCostLabel } from '@shared/plan/measure-words';
import { shortfall } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { productName, placeName } from '@shared/problem/names';
import { hasSeveralProducts } from '@shared/problem/products';
import type { Balance } from './accounts';
import { shownPriority, type Report } from './report';
import type { TableCell } from './tables';

export function answerRows(report: Report): TableCell[][] {
  const { problem, answer, date, measure, proof, short, left } = report;
  const hasOneProduct = !hasSeveralProducts(problem);
  return [
    [say('report.summary.date'), date],
    [
      resultHeading(problem),
      answer.completionTime === null ? say('report.summary.nothingShipped') : { time: answer.completionTime },
    ],
    ...(answer.status === 'short'
      ? [[say('report.shortBy'), hasOneProduct ? shortfall(answer) : sayTotals(problem, answer.unmet)]]
      : []),
    [
      answer.kind === 'plan' && answer.proof
        ? say('report.summary.whyNot', { measure })
        : say('report.summary.note'),
      proof,
    ],
    ...report.warnings.map((line) => [say('fleet.warningsTitle'), line]),
    ...lateLines(problem, answer).map((line) => [say('fleet.lateTitle'), line]),
    ...(hasOneProduct
      ? [
          [say('plan.delivered'), answer.delivered],
          [loadTimeLabel(problem), answer.totalLoadTime],
        ]
      : []),
    ...(answer.totalCost === null ? [] : [[totalCostLabel(problem), answer.totalCost]]),
    ...(report.totalKm === null
      ? []
      : [[say(answer.kind === 'schedule' ? 'fleet.totalKm' : 'trip.totalKm'), report.totalKm]]),
    ...[...(report.trucks?.bySupplier ?? [])].map(([from, count]) => [
      say(answer.kind === 'schedule' ? 'fleet.trips' : 'fleet.needed'),
      placeName(problem, 'suppliers', from),
      count,
    ]),
    ...nearlyEmptyLines(problem, answer).map((line) => [say('fleet.nearlyEmptyTitle'), line]),
    ...(hasOneProduct ? [] : [[], ...productRows(report), []]),
    ...short.map((balance) => [
      say('plan.goesShort'),
      ...remainderCells(problem, balance),
      balance.reason ?? null,
      ...priorityCells(problem, balance),
    ]),
    ...left.map((balance) => [say('plan.leftOver'), ...remainderCells(problem, balance)]),
  ];
}

const resultHeading = (problem: Problem): string =>
  timeHeading(problem, say('measure.result', { measure: problem.settings.measure }));

function productRows({ problem, products }: Report): TableCell[][] {
  return [
    [
      say('workbook.byProduct'),
      say('workbook.product'),
      say('plan.delivered'),
      say('report.unit'),
      say('report.demand'),
      resultHeading(problem),
      loadTimeLabel(problem),
    ],
    ...products.map(({ index, name, demand, part: { delivered, completionTime, totalLoadTime } }) => [
      null,
      name,
      delivered,
      unitOfProduct(problem, index),
      demand,
      completionTime === null ? null : { time: completionTime },
      totalLoadTime,
    ]),
  ];
}

const remainderCells = (problem: Problem, { name, remainder, product }: Balance): TableCell[] =>
  hasSeveralProducts(problem)
    ? [name, remainder, unitOfProduct(problem, product), productName(problem, product)]
    : [name, remainder];

function priorityCells(problem: Problem, { index }: Balance): TableCell[] {
  const priority = shownPriority(problem, index);
  return priority ? [say('report.summary.priority', { priority })] : [];
}
