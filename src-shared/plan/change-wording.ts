/** Sentences about changing a plan or a problem. */
import { say } from '../messages/say';
import { forEachNumber, numberAt, quantityAt } from '../problem/cells';
import { numberOf } from '../problem/entries';
import { obstacleTo } from '../problem/obstacles';
import { activeProducts, hasSeveralProducts } from '../problem/products';
import { NO_NETWORK } from '../problem/network';
import { isProductField } from '../problem/fields';
import { cellOf, routeOf, type Problem } from '../problem/problem';
import { aboutProduct, placeName, productName, routeEnds } from '../problem/names';
import { timeForKm } from '../times/speed';
import { exactDifference, exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { clockBy, clockIn } from '../problem/by-clock';
import { showClock } from '../values/clock-times';
import { quantityOfProduct, unitOfProduct } from './product-wording';

import type { Assessment, CellChange, CurrentFault, SourceChange, Suggestion, TradeoffPoint } from './plan';
import { priorityShortToday } from './priorities';
import type { Answer } from './schedule';
import { isCellChange } from './suggestion-edits';
import { placeByMode } from './itinerary-wording';
import { counted, saySpan, sayTime, sentences } from './wording';

export function currentPlanSentence(problem: Problem, current: Assessment, answer: Answer): string {
  return sentences(
    say(current.faults.length === 0 ? 'plan.current.valid' : 'plan.current.invalid'),
    current.completionTime !== null &&
      answer.completionTime !== null &&
      timesCompared(problem, current.completionTime, answer.completionTime),
    productsDeliveredLess(problem, answer),
  );
}

/** With more products than this, the comparison would read as a list. */
const MOST_PRODUCTS_COMPARED = 3;

function productsDeliveredLess(problem: Problem, answer: Answer): string {
  const said = activeProducts(problem).flatMap((product) => {
    const sentence = deliveredLess(problem, answer, product);
    return sentence ? [aboutProduct(problem, product, sentence)] : [];
  });
  const others = said.length - MOST_PRODUCTS_COMPARED;
  return sentences(
    ...said.slice(0, MOST_PRODUCTS_COMPARED),
    others > 0 && say('plan.current.otherProductsToo', counted(others)),
  );
}

function deliveredLess(problem: Problem, answer: Answer, product: number): string {
  const part = answer.products[product];
  if (!part) return '';
  const loads: number[] = [];
  forEachNumber(problem, 'current', product, (load) => loads.push(load));
  const today = exactSum(loads);
  const isRationed = answer.kind === 'plan' && answer.products[product]?.claims;
  const priority = isRationed ? priorityShortToday(problem, part, product) : null;
  return sentences(
    today < part.delivered &&
      say('plan.current.deliversLess', {
        before: quantityOfProduct(problem, today, product),
        after: showNumber(part.delivered),
      }),
    priority !== null && say('plan.current.priorityGetsLess', { priority: showNumber(priority) }),
  );
}

function timesCompared(problem: Problem, before: number, after: number): string {
  const { measure } = problem.settings;
  const time = sayTime(problem, before);
  const gain = exactDifference(before, after);
  if (gain === 0) return say('plan.current.same', { measure, time });
  const span = saySpan(problem, Math.abs(gain));
  return say(gain > 0 ? 'plan.current.newIsBetter' : 'plan.current.newIsWorse', { measure, time, span });
}

export const faultSentence = (problem: Problem, fault: CurrentFault): string =>
  aboutProduct(problem, fault.product, sayFault(problem, fault));

function sayFault(problem: Problem, fault: CurrentFault): string {
  const { product } = fault;
  const load = showNumber(fault.load);
  if (fault.kind === 'overQuantity') {
    const { side, index } = fault;
    const quantity = showNumber(quantityAt(problem, side, index, product));
    return say('plan.current.overQuantity', { side, name: placeName(problem, side, index), load, quantity });
  }
  const carried = { ...routeEnds(problem, fault.route), load };
  const obstacle = fault.kind === 'obstacle' && obstacleTo(problem, { ...fault.route, product }, fault.load);
  if (obstacle) return say('plan.current.obstacle', { ...carried, ...obstacle });
  const min = showNumber(numberAt(problem, 'min', cellOf(problem, fault.route), product));
  return say('plan.current.underMin', { ...carried, min });
}

export function tradeoffSentence(problem: Problem, fastest: TradeoffPoint, point: TradeoffPoint): string {
  const { measure } = problem.settings;
  if (point.completionTime === fastest.completionTime) return say('plan.best', { measure });
  const span = saySpan(problem, exactDifference(point.completionTime, fastest.completionTime));
  return say('plan.saves', { measure, span, percent: percentSaved(fastest, point) });
}

export function percentSaved(fastest: TradeoffPoint, point: TradeoffPoint): string {
  const percent = (100 * (fastest.total - point.total)) / fastest.total;
  return showNumber(Number(percent.toPrecision(percent < 1 ? 1 : 2)));
}

export function suggestedChange(problem: Problem, suggestion: Suggestion): string {
  if (!isCellChange(suggestion)) return sourceChange(problem, suggestion);
  const { field, index, value, product } = suggestion;
  if (product === undefined || !isProductField(field) || !hasSeveralProducts(problem))
    return cellChange(problem, suggestion);
  if (field !== 'supply')
    return say('field.ofProduct', {
      cell: cellChange(problem, suggestion),
      product: productName(problem, product),
    });
  return say('plan.change.supplyOfProduct', {
    hasUnit: unitOfProduct(problem, product) !== '',
    quantity: quantityOfProduct(
      problem,
      exactDifference(value, numberAt(problem, field, index, product) || 0),
      product,
    ),
    product: productName(problem, product),
    name: placeName(problem, 'suppliers', index),
  });
}

function sourceChange(problem: Problem, { field, index, value }: SourceChange): string {
  if (field === 'speed')
    return say('plan.change.speed', {
      speed: showNumber(value),
      before: showNumber(problem.settings.times?.speed ?? 0),
    });
  const { legs, hubs } = problem.network ?? NO_NETWORK;
  const time = sayTime(problem, value);
  // A screen may still hold a suggestion for a leg or a hub that was just deleted.
  if (index >= (field === 'leg' ? legs : hubs).length) return '';
  if (field === 'handling') {
    const { name, handling } = hubs[index];
    return say('plan.change.handling', { name, time, before: sayTime(problem, numberOf(handling)) });
  }
  const { from, to, mode, time: typed, km } = legs[index];
  const before = typed === undefined ? timeForKm(problem.settings)(numberOf(km)) : numberOf(typed);
  return say('plan.change.leg', { from, to: placeByMode(to, mode), time, before: sayTime(problem, before) });
}

function cellChange(problem: Problem, { field, index, value, product = 0 }: CellChange): string {
  const before = numberAt(problem, field, index, product);
  if (field === 'supply' || field === 'ready') {
    const clock = clockIn(problem, { field, index }) && clockBy(problem.settings, value);
    const name = placeName(problem, 'suppliers', index);
    if (field === 'supply')
      return say('plan.change.supply', {
        name,
        quantity: quantityOfProduct(problem, exactDifference(value, before || 0), product),
      });
    return value === 0
      ? say('plan.change.readyAtStart', { name })
      : say('plan.change.ready', { name, time: clock ? showClock(clock) : sayTime(problem, value) });
  }
  const ends = routeEnds(problem, routeOf(problem, index));
  if (field === 'max')
    return say('plan.change.max', { ...ends, quantity: quantityOfProduct(problem, value, product) });
  if (field === 'min') return say('plan.change.min', ends);
  const route = { ...ends, measure: problem.settings.measure, time: sayTime(problem, value) };
  return before >= 0
    ? say('plan.change.time', { ...route, before: sayTime(problem, before) })
    : say('plan.change.newRoute', route);
}
