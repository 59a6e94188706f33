/** The answer in a dispatcher's words. The window, the terminal and the reports all say it this way. */
import { truckCounts } from '../fleet/truck-counts';
import { say } from '../messages/say';
import { activeQuantity, type Problem, type Side } from '../problem/problem';
import { exactSum } from '../values/exact';
import { showNumber, withThousands } from '../values/shown-numbers';
import { clockAfter } from '../values/local-time';
import {
  showPlainTime,
  inWordsIfEndless,
  isDurationFormat,
  outwardTime,
  outwardUnit,
  SECONDS_IN,
  spokenSpan,
  spokenTime,
} from '../values/times';
import { quantityOfGoods, sayTotals, totalsByGoods } from './goods-wording';
import { holdsTimes, loadTimeLabel, totalCostLabel } from './measure-words';
import type { Plan, ShortReason } from './plan';
import { tripsByTruck } from './schedule';
import { showDate } from '../values/clock-times';

/** A time in a column or on an axis, where the heading gives the unit. */
export const showTime = ({ settings }: Problem, time: number): string =>
  inWordsIfEndless(time, settings.timeFormat) ?? withThousands(showPlainTime(time, settings.timeFormat));

export const sayTime = ({ settings }: Problem, time: number): string =>
  withThousands(spokenTime(time, settings.timeFormat));

export const saySpan = ({ settings }: Problem, span: number): string =>
  withThousands(spokenSpan(span, settings.timeFormat));

/** From a time in the plan to the clock. Null without a start, or without a unit of time. */
export function datedClockOf(problem: Problem): ((time: number) => string) | null {
  const { start, timeFormat } = problem.settings;
  const unit = holdsTimes(problem) && outwardUnit(timeFormat);
  return start && unit ? (time) => clockAfter(start, outwardTime(time, timeFormat) * SECONDS_IN[unit]) : null;
}

/** The same for people, without the date where it is the start's own. */
export function clockOf(problem: Problem): ((time: number) => string) | null {
  const dated = datedClockOf(problem);
  const startDate = `${problem.settings.start?.slice(0, 10)} `;
  return dated && ((time) => showDate(dated(time).replace(startDate, '')));
}

/** "2:30 (08:30)", or the time alone where there is no clock. */
export function sayTimeAndClock(problem: Problem, moment: number): string {
  const time = sayTime(problem, moment);
  const clock = clockOf(problem)?.(moment);
  return clock ? say('report.sheet.timeAndClock', { time, clock }) : time;
}

export const sayQuantity = (problem: Problem, quantity: number): string => quantityOfGoods(problem, quantity);

export const totalQuantity = (problem: Problem, side: Side): number =>
  exactSum(problem[side].map((_, index) => activeQuantity(problem, side, index)));

/** A count as a message takes it: to choose the plural by, and to show with the reader's marks. */
export const counted = (count: number): { count: number; shown: string } => ({
  count,
  shown: showNumber(count),
});

/** Whole sentences, one after another, without those that do not apply. */
export const sentences = (...said: (string | false | null | undefined)[]): string =>
  said.filter(Boolean).join(' ');

export const headline = (problem: Problem, { completionTime }: Plan): string =>
  completionTime === null
    ? say('plan.nothingShipped')
    : say('plan.headline', { measure: problem.settings.measure, time: sayTime(problem, completionTime) });

/** All that the consumers go short by. */
export const shortfall = ({ unmet }: Plan): number => exactSum(unmet.map(({ quantity }) => quantity));

/** More would not fit in a headline. */
const MOST_GOODS_IN_SHORTFALL = 2;

/** The same in words: "70 t", or among several goods "2 t of Flour and 70 Blankets", or "5 goods". */
export function sayShortfall(problem: Problem, { unmet }: Plan): string {
  const totals = totalsByGoods(unmet);
  return totals.length > MOST_GOODS_IN_SHORTFALL
    ? say('plan.shortOfManyGoods', { shown: showNumber(totals.length) })
    : sayTotals(problem, totals);
}

/** Leaving consumers out can make a plan finish sooner, so its time alone would read as good news. */
export function headlineWithShortfall(problem: Problem, plan: Plan): string {
  if (plan.status === 'complete' || plan.completionTime === null) return headline(problem, plan);
  return say('plan.shortHeadline', {
    measure: problem.settings.measure,
    time: sayTime(problem, plan.completionTime),
    missing: sayShortfall(problem, plan),
  });
}

/** The figures under the headline, each a label and its value. Of several goods, only the costs add up. */
export function planFigures(problem: Problem, plan: Plan): [string, string][] {
  const cost: [string, string][] =
    plan.totalCost === null ? [] : [[totalCostLabel(problem), showNumber(plan.totalCost)]];
  const further = [...cost, ...truckFigures(problem, plan)];
  if (problem.goods) return further;
  const whole = sayQuantity(problem, totalQuantity(problem, 'consumers'));
  const delivered =
    plan.status === 'short' ? say('plan.partOf', { part: showNumber(plan.delivered), whole }) : whole;
  return [
    [say('plan.delivered'), delivered],
    [loadTimeLabel(problem), sayLoadTime(problem, plan.totalLoadTime)],
    ...further,
  ];
}

function truckFigures(problem: Problem, plan: Plan): [string, string][] {
  const total = truckCounts(problem, plan)?.total;
  if (!total) return [];
  if (!plan.schedule) return [[say('fleet.needed'), showNumber(total)]];
  return [
    [say('fleet.used'), showNumber(tripsByTruck(plan.schedule).length)],
    [say('fleet.trips'), showNumber(total)],
  ];
}

/** Minutes make endless decimals of hours. */
export const sayLoadTime = ({ settings }: Problem, total: number): string =>
  showNumber(Number(total.toFixed(isDurationFormat(settings.timeFormat) ? 2 : 6)));

export const sayTotal = (problem: Problem, total: number): string =>
  problem.values.cost ? showNumber(total) : sayLoadTime(problem, total);

export const shortReasons = ({ settings: { measure } }: Problem): Record<ShortReason, string> => ({
  'no-route': say('plan.reason.noRoute'),
  'too-late': say('plan.reason.tooLate', { measure }),
  stock: say('plan.reason.stock'),
  'out-of-reach': say('plan.reason.outOfReach'),
  'route-limits': say('plan.reason.routeLimits'),
  priority: say('plan.reason.priority'),
});
