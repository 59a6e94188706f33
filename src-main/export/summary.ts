/** The answer, as the rows of a workbook's Summary. The first column holds only our own labels, as the importer reads it. */
import { lateLines, nearlyEmptyLines } from '@shared/fleet/wording';
import { say } from '@shared/messages/say';
import { sayTotals, unitOfGoods } from '@shared/plan/goods-wording';
import { loadTimeLabel, timeHeading, totalCostLabel } from '@shared/plan/measure-words';
import { shortfall } from '@shared/plan/wording';
import type { Problem } from '@shared/problem/problem';
import { goodsName, placeName } from '@shared/problem/names';
import type { Balance } from './accounts';
import { shownPriority, type Report } from './report';
import type { TableCell } from './tables';

export function answerRows(report: Report): TableCell[][] {
  const { problem, plan, date, measure, proof, short, left } = report;
  const isPlain = !problem.goods;
  return [
    [say('report.summary.date'), date],
    [
      resultHeading(problem),
      plan.completionTime === null ? say('report.summary.nothingShipped') : { time: plan.completionTime },
    ],
    ...(plan.status === 'short'
      ? [[say('report.shortBy'), isPlain ? shortfall(plan) : sayTotals(problem, plan.unmet)]]
      : []),
    [plan.proof ? say('report.summary.whyNot', { measure }) : say('report.summary.note'), proof],
    ...lateLines(problem, plan).map((line) => [say('fleet.lateTitle'), line]),
    ...(isPlain
      ? [
          [say('plan.delivered'), plan.delivered],
          [loadTimeLabel(problem), plan.totalLoadTime],
        ]
      : []),
    ...(plan.totalCost === null ? [] : [[totalCostLabel(problem), plan.totalCost]]),
    ...(report.totalKm === null
      ? []
      : [[say(plan.schedule ? 'fleet.totalKm' : 'trip.totalKm'), report.totalKm]]),
    ...[...(report.trucks?.bySupplier ?? [])].map(([from, count]) => [
      say(plan.schedule ? 'fleet.trips' : 'fleet.needed'),
      placeName(problem, 'suppliers', from),
      count,
    ]),
    ...nearlyEmptyLines(problem, plan).map((line) => [say('fleet.nearlyEmptyTitle'), line]),
    ...(isPlain ? [] : [[], ...goodsRows(report), []]),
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

function goodsRows({ problem, goods }: Report): TableCell[][] {
  return [
    [
      say('report.byGoods'),
      say('report.goods'),
      say('plan.delivered'),
      say('report.unit'),
      say('report.demand'),
      resultHeading(problem),
      loadTimeLabel(problem),
    ],
    ...goods.map(({ index, name, demand, plan: { delivered, completionTime, totalLoadTime } }) => [
      null,
      name,
      delivered,
      unitOfGoods(problem, index),
      demand,
      completionTime === null ? null : { time: completionTime },
      totalLoadTime,
    ]),
  ];
}

const remainderCells = (problem: Problem, { name, remainder, goods }: Balance): TableCell[] =>
  goods === undefined
    ? [name, remainder]
    : [name, remainder, unitOfGoods(problem, goods), goodsName(problem, goods)];

function priorityCells(problem: Problem, { index }: Balance): TableCell[] {
  const priority = shownPriority(problem, index);
  return priority ? [say('report.summary.priority', { priority })] : [];
}
