/** What closing, slowing or reopening roads did. */
import { say } from '../messages/say';
import type { Plan } from '../plan/plan';
import { sayTime, sentences } from '../plan/wording';
import type { Problem } from '../problem/problem';
import { TENTHS_IN_MINUTE, type Survey } from '../problem/roads';
import { isEstimated } from '../times/estimates';
import { exactDifference } from '../values/exact';
import { lineOf } from './survey';

function minutesIn({ suppliers, consumers }: Problem, survey: Survey): (from: number, to: number) => number {
  const rows = suppliers.map((place) => lineOf(survey, 'suppliers', place));
  const columns = consumers.map((place) => lineOf(survey, 'consumers', place));
  return (from, to) => {
    const tenths = survey.tenths[rows[from] * survey.ends.length + columns[to]];
    return tenths < 0 ? Infinity : Math.ceil(tenths / TENTHS_IN_MINUTE);
  };
}

export function sayRoutesChanged(problem: Problem, earlier: Survey): string {
  const [before, after] = [earlier, problem.survey ?? earlier].map((survey) => minutesIn(problem, survey));
  const counts = { slower: 0, cut: 0, faster: 0 };
  for (let from = 0, cell = 0; from < problem.suppliers.length; from++)
    for (let to = 0; to < problem.consumers.length; to++, cell++) {
      if (!isEstimated(problem, cell)) continue;
      if (after(from, to) > before(from, to)) counts[after(from, to) === Infinity ? 'cut' : 'slower']++;
      if (after(from, to) < before(from, to)) counts.faster++;
    }
  const kinds = (['slower', 'cut', 'faster'] as const).filter((kind) => counts[kind] > 0);
  return (
    sentences(...kinds.map((kind) => say(`roads.cost.${kind}`, { count: counts[kind] }))) ||
    say('roads.cost.noRoute')
  );
}

export function sayPlanChanged(problem: Problem, before: Plan, after: Plan): string {
  // A plan that delivers less may well finish sooner, which is no gain.
  if (after.delivered !== before.delivered)
    return say(after.delivered < before.delivered ? 'roads.cost.less' : 'roads.cost.more');
  const delay = exactDifference(after.completionTime ?? 0, before.completionTime ?? 0);
  if (delay === 0) return say('roads.cost.same');
  const values = {
    by: sayTime(problem, Math.abs(delay)),
    before: sayTime(problem, before.completionTime ?? 0),
  };
  return delay > 0 ? say('roads.cost.later', values) : say('roads.cost.sooner', values);
}
