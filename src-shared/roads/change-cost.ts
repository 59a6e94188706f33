/** Sentences on how closing, slowing or reopening roads changed the routes and the plan. */
import { say } from '../messages/say';
import type { Deliveries } from '../plan/plan';
import { sayTime, sentences } from '../plan/wording';
import type { Problem } from '../problem/problem';
import { TENTHS_IN_MINUTE, type RoadMatrix } from '../problem/roads';
import { isEstimated } from '../times/estimates';
import { exactDifference } from '../values/exact';
import { lineOf } from './matrix';

function minutesIn(
  { suppliers, consumers }: Problem,
  roadMatrix: RoadMatrix,
): (from: number, to: number) => number {
  const rows = suppliers.map((place) => lineOf(roadMatrix, 'suppliers', place));
  const columns = consumers.map((place) => lineOf(roadMatrix, 'consumers', place));
  return (from, to) => {
    const tenths = roadMatrix.tenths[rows[from] * roadMatrix.ends.length + columns[to]];
    return tenths < 0 ? Infinity : Math.ceil(tenths / TENTHS_IN_MINUTE);
  };
}

export function sayRoutesChanged(problem: Problem, earlier: RoadMatrix): string {
  const before = minutesIn(problem, earlier);
  const after = minutesIn(problem, problem.roadMatrix ?? earlier);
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

export function sayPlanChanged(problem: Problem, before: Deliveries, after: Deliveries): string {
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
