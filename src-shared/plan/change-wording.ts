/** Sentences about changing a plan or a problem. */
import { say } from '../messages/say';
import { obstacleTo } from '../problem/faults';
import { activeQuantity, cellOf, placeName, routeOf, valueAt, type Problem } from '../problem/problem';
import { exactDifference } from '../values/exact';
import { showNumber } from '../values/shown-numbers';
import type { Assessment, CurrentFault, Plan, Suggestion, TradeoffPoint } from './plan';
import { priorityShortToday } from './priorities';
import { routeEnds, sayQuantity, saySpan, sayTime, sentences } from './wording';

export function currentPlanSentence(problem: Problem, current: Assessment, plan: Plan): string {
  const priority = plan.claims && priorityShortToday(problem, plan);
  return sentences(
    say(current.faults.length === 0 ? 'plan.current.valid' : 'plan.current.invalid'),
    current.completionTime !== null &&
      plan.completionTime !== null &&
      timesCompared(problem, current.completionTime, plan.completionTime),
    current.delivered < plan.delivered &&
      say('plan.current.deliversLess', {
        before: sayQuantity(problem, current.delivered),
        after: showNumber(plan.delivered),
      }),
    priority !== null && say('plan.current.priorityGetsLess', { priority: showNumber(priority) }),
  );
}

function timesCompared(problem: Problem, before: number, after: number): string {
  const { measure } = problem.settings;
  const [time, gain] = [sayTime(problem, before), exactDifference(before, after)];
  if (gain === 0) return say('plan.current.same', { measure, time });
  const span = saySpan(problem, Math.abs(gain));
  return say(gain > 0 ? 'plan.current.newIsBetter' : 'plan.current.newIsWorse', { measure, time, span });
}

export function faultSentence(problem: Problem, fault: CurrentFault): string {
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

export function suggestedChange(problem: Problem, { field, index, value }: Suggestion): string {
  const before = valueAt(problem, field, index);
  if (field === 'supply' || field === 'ready') {
    const name = placeName(problem, 'suppliers', index);
    if (field === 'supply')
      return say('plan.change.supply', {
        name,
        quantity: sayQuantity(problem, exactDifference(value, before || 0)),
      });
    return value === 0
      ? say('plan.change.readyAtStart', { name })
      : say('plan.change.ready', { name, time: sayTime(problem, value) });
  }
  const ends = routeEnds(problem, routeOf(problem, index));
  if (field === 'max') return say('plan.change.max', { ...ends, quantity: sayQuantity(problem, value) });
  if (field === 'min') return say('plan.change.min', ends);
  const route = { ...ends, measure: problem.settings.measure, time: sayTime(problem, value) };
  return before >= 0
    ? say('plan.change.time', { ...route, before: sayTime(problem, before) })
    : say('plan.change.newRoute', route);
}
