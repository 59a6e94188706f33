/** Sentences about changing a plan or a problem. */
import { say } from '../messages/say';
import { numberOf } from '../problem/entries';
import { obstacleTo } from '../problem/faults';
import { activeGoods, forGoods } from '../problem/goods';
import { NO_NETWORK } from '../problem/network';
import { activeQuantity, cellOf, isOwnField, routeOf, valueAt, type Problem } from '../problem/problem';
import { goodsName, placeName, routeEnds } from '../problem/names';
import { timeForKm } from '../times/speed';
import { exactDifference, exactSum } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import { clockBy, clockIn } from '../problem/by-clock';
import { showClock } from '../values/clock-times';
import { aboutGoods, partOf } from './goods-wording';
import type {
  Assessment,
  CellChange,
  CurrentFault,
  Plan,
  SourceChange,
  Suggestion,
  TradeoffPoint,
} from './plan';
import { priorityShortToday } from './priorities';
import { isOfCell } from './suggestion-edits';
import { placeByMode } from './trip-wording';
import { counted, sayQuantity, saySpan, sayTime, sentences } from './wording';

export function currentPlanSentence(problem: Problem, current: Assessment, plan: Plan): string {
  return sentences(
    say(current.faults.length === 0 ? 'plan.current.valid' : 'plan.current.invalid'),
    current.completionTime !== null &&
      plan.completionTime !== null &&
      timesCompared(problem, current.completionTime, plan.completionTime),
    problem.goods ? goodsDeliveredLess(problem, plan) : deliveredLess(problem, current.delivered, plan),
  );
}

/** Past this, the sentence would be a list. */
const MOST_GOODS_COMPARED = 3;

function goodsDeliveredLess(problem: Problem, plan: Plan): string {
  const said = activeGoods(problem).flatMap((goods) => {
    const part = partOf(problem, plan, goods);
    const loads = [...(problem.goods?.[goods].cells.current?.values() ?? [])];
    const today = exactSum(loads.filter((load): load is number => typeof load === 'number'));
    const sentence = part && deliveredLess(part.problem, today, part.plan);
    return sentence ? [aboutGoods(problem, goods, sentence)] : [];
  });
  const others = said.length - MOST_GOODS_COMPARED;
  return sentences(
    ...said.slice(0, MOST_GOODS_COMPARED),
    others > 0 && say('plan.current.otherGoodsToo', counted(others)),
  );
}

function deliveredLess(problem: Problem, today: number, plan: Plan): string {
  const priority = plan.claims && priorityShortToday(problem, plan);
  return sentences(
    today < plan.delivered &&
      say('plan.current.deliversLess', {
        before: sayQuantity(problem, today),
        after: showNumber(plan.delivered),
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

export function faultSentence(problem: Problem, fault: CurrentFault): string {
  if (problem.goods && fault.goods !== undefined)
    return aboutGoods(problem, fault.goods, faultSentence(forGoods(problem, fault.goods), fault));
  const load = showNumber(fault.load);
  if (fault.kind === 'overQuantity') {
    const { side, index } = fault;
    const quantity = showNumber(activeQuantity(problem, side, index));
    return say('plan.current.overQuantity', { side, name: placeName(problem, side, index), load, quantity });
  }
  const carried = { ...routeEnds(problem, fault.route), load };
  const obstacle = fault.kind === 'obstacle' && obstacleTo(problem, fault.route, fault.load);
  if (obstacle) return say('plan.current.obstacle', { ...carried, ...obstacle });
  const min = showNumber(valueAt(problem, 'min', cellOf(problem, fault.route)));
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
  if (!isOfCell(suggestion)) return sourceChange(problem, suggestion);
  const { field, index, value, goods } = suggestion;
  if (!problem.goods || goods === undefined || !isOwnField(field)) return plainChange(problem, suggestion);
  const own = forGoods(problem, goods);
  if (field !== 'supply')
    return say('field.ofGoods', { cell: plainChange(own, suggestion), goods: goodsName(problem, goods) });
  return say('plan.change.supplyOfGoods', {
    hasUnit: own.settings.quantityUnit !== '',
    quantity: sayQuantity(own, exactDifference(value, valueAt(own, field, index))),
    goods: goodsName(problem, goods),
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

function plainChange(problem: Problem, { field, index, value }: CellChange): string {
  const before = valueAt(problem, field, index);
  if (field === 'trucks') return say('plan.change.trucks', { name: placeName(problem, 'suppliers', index) });
  if (field === 'supply' || field === 'ready') {
    const clock = clockIn(problem, { field, index }) && clockBy(problem.settings, value);
    const name = placeName(problem, 'suppliers', index);
    if (field === 'supply')
      return say('plan.change.supply', {
        name,
        quantity: sayQuantity(problem, exactDifference(value, before || 0)),
      });
    return value === 0
      ? say('plan.change.readyAtStart', { name })
      : say('plan.change.ready', { name, time: clock ? showClock(clock) : sayTime(problem, value) });
  }
  const ends = routeEnds(problem, routeOf(problem, index));
  if (field === 'max') return say('plan.change.max', { ...ends, quantity: sayQuantity(problem, value) });
  if (field === 'min') return say('plan.change.min', ends);
  const route = { ...ends, measure: problem.settings.measure, time: sayTime(problem, value) };
  return before >= 0
    ? say('plan.change.time', { ...route, before: sayTime(problem, before) })
    : say('plan.change.newRoute', route);
}
