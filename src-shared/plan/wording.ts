/** The answer in a dispatcher's words. The window, the terminal and the reports all say it this way. */
import { depotFleets } from '../fleet/fleet';
import { truckCounts } from '../fleet/truck-counts';
import { say } from '../messages/say';
import { forEachNumber, takesPart } from '../problem/cells';
import { QUANTITY_FIELD, type Side } from '../problem/fields';
import type { Problem } from '../problem/problem';
import { hasSeveralProducts } from '../problem/products';
import { exactSum } from '../values/exact';
import { showNumber, withThousands } from '../values/shown-numbers';
import { clockAfter, withoutStartDate } from '../values/local-time';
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
import { quantityOfProduct, sayTotals, totalsByProduct } from './product-wording';
import { showKm } from './itinerary-wording';
import { holdsTimes, loadTimeLabel, totalCostLabel } from './measure-words';
import type { Deliveries, ShortReason } from './plan';
import { showDate } from '../values/clock-times';
import type { Answer, Driven } from './schedule';

/** A time in a column or on an axis, where the heading gives the unit. */
export const showTime = ({ settings }: Problem, time: number): string =>
  inWordsIfEndless(time, settings.timeFormat) ?? withThousands(showPlainTime(time, settings.timeFormat));

export const sayTime = ({ settings }: Problem, time: number): string =>
  withThousands(spokenTime(time, settings.timeFormat));

export const saySpan = ({ settings }: Problem, span: number): string =>
  withThousands(spokenSpan(span, settings.timeFormat));

/** Returns a function from a time in the plan to a date and clock time. Null without a start or a unit of time. */
export function datedClockOf(problem: Problem): ((time: number) => string) | null {
  const { start, timeFormat } = problem.settings;
  const unit = holdsTimes(problem) && outwardUnit(timeFormat);
  return start && unit ? (time) => clockAfter(start, outwardTime(time, timeFormat) * SECONDS_IN[unit]) : null;
}

/** Like `datedClockOf`, but in the reader's language, and with no date on the day of the start. */
export function clockOf(problem: Problem): ((time: number) => string) | null {
  const dated = datedClockOf(problem);
  const { start } = problem.settings;
  return dated && start ? (time) => showDate(withoutStartDate(start, dated(time))) : null;
}

/** "2:30 (08:30)", or the time alone where there is no clock. */
export function sayTimeAndClock(problem: Problem, moment: number): string {
  const time = sayTime(problem, moment);
  const clock = clockOf(problem)?.(moment);
  return clock ? say('report.sheet.timeAndClock', { time, clock }) : time;
}

/** A product's supply or demand at all the places that are switched on. */
export function totalQuantity(problem: Problem, side: Side, product: number): number {
  const quantities: number[] = [];
  forEachNumber(problem, QUANTITY_FIELD[side], product, (quantity, index) => {
    if (!problem[side][index].off) quantities.push(quantity);
  });
  return exactSum(quantities);
}

/** A count for a message: `count` chooses the plural, and `shown` has the reader's marks. */
export const counted = (count: number): { count: number; shown: string } => ({
  count,
  shown: showNumber(count),
});

/** Joins whole sentences, and skips the arguments that are empty or false. */
export const sentences = (...said: (string | false | null | undefined)[]): string =>
  said.filter(Boolean).join(' ');

export const headline = (problem: Problem, { completionTime }: Deliveries): string =>
  completionTime === null
    ? say('plan.nothingShipped')
    : say('plan.headline', { measure: problem.settings.measure, time: sayTime(problem, completionTime) });

/** The total demand that is not met. */
export const shortfall = ({ unmet }: Deliveries): number => exactSum(unmet.map(({ quantity }) => quantity));

/** More products than this would not fit in a headline. */
const MOST_PRODUCTS_IN_SHORTFALL = 2;

/** The shortfall in words: "70 t", or "2 t of Flour and 70 Blankets", or for many products only their count. */
export function sayShortfall(problem: Problem, { unmet }: Deliveries): string {
  const totals = totalsByProduct(unmet);
  return totals.length > MOST_PRODUCTS_IN_SHORTFALL
    ? say('plan.shortOfManyProducts', { shown: showNumber(totals.length) })
    : sayTotals(problem, totals);
}

/** Leaving consumers out can make a plan finish sooner, so its time alone would read as good news. */
export function headlineWithShortfall(problem: Problem, answer: Deliveries): string {
  if (answer.status === 'complete' || answer.completionTime === null) return headline(problem, answer);
  return say('plan.shortHeadline', {
    measure: problem.settings.measure,
    time: sayTime(problem, answer.completionTime),
    missing: sayShortfall(problem, answer),
  });
}

/**
 * The figures under the headline, each a label and a value. With several products, quantities cannot be added up
 * and are left out.
 */
export function planFigures(problem: Problem, answer: Answer): [string, string][] {
  const cost: [string, string][] =
    answer.totalCost === null ? [] : [[totalCostLabel(problem), showNumber(answer.totalCost)]];
  const further = [...cost, ...truckFigures(problem, answer)];
  if (hasSeveralProducts(problem)) return further;
  const whole = quantityOfProduct(problem, totalQuantity(problem, 'consumers', 0), 0);
  const delivered =
    answer.status === 'short' ? say('plan.partOf', { part: showNumber(answer.delivered), whole }) : whole;
  // A schedule is measured by its driving. Load × time assumes that each load goes straight to its consumer.
  const loadTime: [string, string][] =
    answer.kind === 'plan' ? [[loadTimeLabel(problem), sayLoadTime(problem, answer.totalLoadTime)]] : [];
  return [[say('plan.delivered'), delivered], ...loadTime, ...further];
}

function truckFigures(problem: Problem, answer: Answer): [string, string][] {
  const total = truckCounts(problem, answer)?.total;
  if (!total) return [];
  if (answer.kind === 'plan') return [[say('fleet.needed'), showNumber(total)]];
  return [
    [say('fleet.used'), showNumber(answer.vehicles.length)],
    [say('fleet.trips'), showNumber(total)],
    [say('fleet.driving'), sayDriven(problem, { driving: answer.totalDriving, km: answer.totalKm })],
  ];
}

/** "61 km", or the time at the wheel where the km are not known. */
export const sayDriven = (problem: Problem, { driving, km }: Driven): string =>
  km === null ? saySpan(problem, driving) : say('trip.km', { km: showKm(km) });

/** A total of load × time. The total is rounded, because minutes make endless decimals of hours. */
export const sayLoadTime = ({ settings }: Problem, total: number): string =>
  showNumber(Number(total.toFixed(isDurationFormat(settings.timeFormat) ? 2 : 6)));

export const sayTotal = (problem: Problem, total: number): string =>
  problem.values.cost ? showNumber(total) : sayLoadTime(problem, total);

/** Which of the two causes of `no-vehicle` the problem can have: a shift that ends, or a depot with no vehicle. */
export function vehicleLack(problem: Problem): 'shift' | 'depot' | 'either' {
  if (
    !problem.vehicles?.some(
      ({ off, shiftEnd, clocks }) => !off && (clocks?.shiftEnd ?? shiftEnd) !== undefined,
    )
  )
    return 'depot';
  const isIdle = depotFleets(problem).some(
    ({ count }, from) => count === 0 && takesPart(problem, 'suppliers', from),
  );
  return isIdle ? 'either' : 'shift';
}

export const shortReasons = (problem: Problem): Record<ShortReason, string> => ({
  'no-route': say('plan.reason.noRoute'),
  'too-late': say('plan.reason.tooLate', { measure: problem.settings.measure }),
  stock: say('plan.reason.stock'),
  'out-of-reach': say('plan.reason.outOfReach'),
  'route-limits': say('plan.reason.routeLimits'),
  priority: say('plan.reason.priority'),
  'no-vehicle': say('plan.reason.noVehicle', { lack: vehicleLack(problem) }),
});
