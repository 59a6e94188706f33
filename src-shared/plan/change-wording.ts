/** Sentences about changing a plan or a problem. */
import { placeName, routeName, routeOf, valueAt, type Problem } from '../problem/problem';
import { exactDifference } from '../values/exact';
import { formatNumber } from '../values/numbers';
import { spokenSpan } from '../values/times';
import { holdsTimes, wordsOf } from './measure-words';
import type { Assessment, Plan, Suggestion, TradeoffPoint } from './plan';
import { sayQuantity, sayTime } from './wording';

export function currentPlanSentence(problem: Problem, current: Assessment, plan: Plan): string {
  const verdict = current.faults.length === 0 ? 'The current plan is valid' : 'The current plan is not valid';
  const short =
    current.delivered < plan.delivered
      ? ` It delivers ${sayQuantity(problem, current.delivered)}, and the new one ${formatNumber(plan.delivered)}.`
      : '';
  if (current.completionTime === null || plan.completionTime === null) return `${verdict}.${short}`;
  const gain = exactDifference(current.completionTime, plan.completionTime);
  const span = spokenSpan(Math.abs(gain), problem.settings.timeFormat);
  const { same, better, worse, reaches } = wordsOf(problem);
  const against = gain === 0 ? same : `and the new one ${span} ${gain > 0 ? better : worse}`;
  return `${verdict}. It ${reaches} ${sayTime(problem, current.completionTime)}, ${against}.${short}`;
}

export function tradeoffSentence(problem: Problem, fastest: TradeoffPoint, point: TradeoffPoint): string {
  const { bestPlan, worse } = wordsOf(problem);
  if (point.completionTime === fastest.completionTime) return `The ${bestPlan}`;
  const span = spokenSpan(
    exactDifference(point.completionTime, fastest.completionTime),
    problem.settings.timeFormat,
  );
  const percent = (100 * (fastest.total - point.total)) / fastest.total;
  return `${span} ${worse} saves ${formatNumber(Number(percent.toPrecision(percent < 1 ? 1 : 2)))}%`;
}

export function suggestedChange(problem: Problem, { field, index, value }: Suggestion): string {
  const route = (): string => routeName(problem, routeOf(problem, index));
  switch (field) {
    case 'supply':
      return `${sayQuantity(problem, exactDifference(value, valueAt(problem, field, index) || 0))} more at ${placeName(problem, 'suppliers', index)}`;
    case 'ready':
      return `${placeName(problem, 'suppliers', index)} ready at ${value === 0 ? 'the start' : sayTime(problem, value)}`;
    case 'time': {
      const before = valueAt(problem, field, index);
      const at = holdsTimes(problem) ? 'in' : 'at';
      return before >= 0
        ? `${route()} ${at} ${sayTime(problem, value)}, not ${sayTime(problem, before)}`
        : `A new route from ${route()} ${at} ${sayTime(problem, value)}`;
    }
    case 'max':
      return `Allow ${sayQuantity(problem, value)} from ${route()}`;
    case 'min':
      return `Release the commitment from ${route()}`;
  }
}
