import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { findTradeoff } from '@main/planner/tradeoff';
import { suggestedChange } from '@shared/plan/change-wording';
import { totalOf } from '@shared/plan/plan';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { arrivalTimes, fastestByOracle, Program } from '../../support/oracle';
import { problemOf, randomProblem } from '../../support/problems';
import { range } from '../../support/random';

test('the trade-off has every time at which the least total drops, as HiGHS finds', () => {
  for (const seed of range(120)) {
    const problem = randomProblem(seed, { constraints: seed % 3 > 0 });
    const { completionTime } = fastestByOracle(problem);
    const expected = [];
    for (const time of arrivalTimes(problem).filter(
      (each) => completionTime !== null && each >= completionTime,
    )) {
      const program = new Program(problem, time);
      program.deliverMost();
      const total = program.leastTotal();
      if (!(total > expected.at(-1)?.total - 1e-6)) expected.push({ completionTime: time, total });
    }
    const { points, complete } = findTradeoff(problem);
    expect(complete).toBe(true);
    expect(points, `seed ${seed}`).toEqual(
      expected.map((point) => ({ ...point, total: expect.closeTo(point.total, 5) })),
    );
    for (const point of points) {
      const plan = makePlan({ ...problem, settings: { ...problem.settings, within: point.completionTime } });
      expect({ completionTime: plan.completionTime, total: totalOf(plan) }).toEqual(point);
    }
  }
});

test('a long curve is thinned, and keeps both ends', () => {
  const suppliers = range(300);
  const problem = problemOf({
    supply: suppliers.map(() => 1),
    demand: [1],
    time: suppliers,
    cost: suppliers.map((k) => 300 - k),
  });
  const { points, complete } = findTradeoff(problem);
  expect([complete, points.length, points[0].total, points.at(-1).total]).toEqual([false, 200, 300, 1]);
});

function changed(problem, { field, index, value }) {
  const copy = structuredClone(problem);
  applyEdits(copy, [cellsEdit(field, [[index, value]])]);
  return copy;
}

test('every suggestion gives the time that it promises, by HiGHS', () => {
  const kinds = new Set();
  for (const seed of range(150)) {
    const problem = randomProblem(seed, { constraints: seed % 2 === 1 });
    const plan = makePlan(problem);
    for (const suggestion of findSuggestions(problem, plan).found) {
      const { completionTime, delivered } = fastestByOracle(changed(problem, suggestion));
      expect(completionTime, `seed ${seed}`).toBe(suggestion.completionTime);
      expect([completionTime < plan.completionTime, delivered >= plan.delivered]).toEqual([true, true]);
      kinds.add(suggestion.field);
    }
  }
  expect([...kinds].sort()).toEqual(['max', 'min', 'ready', 'supply', 'time']);
});

test('where it says that no single change helps, no faster route does', () => {
  let checked = 0;
  for (const seed of range(200)) {
    const problem = randomProblem(seed, { decimals: false });
    const plan = makePlan(problem);
    const { found, exhaustive } = findSuggestions(problem, plan);
    if (found.length > 0 || !exhaustive || !plan.completionTime) continue;
    checked++;
    for (const index of problem.values.time.keys()) {
      const other = makePlan(changed(problem, { field: 'time', index, value: 0 }));
      if (other.delivered === plan.delivered)
        expect(other.completionTime, `seed ${seed}`).toBe(plan.completionTime);
    }
  }
  expect(checked).toBeGreaterThan(5);
});

test('suggestions are concrete', () => {
  const problem = problemOf({
    suppliers: ['Harbour', 'Yard'],
    consumers: ['Island'],
    supply: [60, 90],
    demand: [90],
    time: [3, 5],
  });
  const { found } = findSuggestions(problem, makePlan(problem));
  expect(found.map((each) => [suggestedChange(problem, each), each.completionTime])).toEqual([
    ['30 more at Harbour', 3],
    ['Yard to Island in 4, not 5', 4],
  ]);
});
