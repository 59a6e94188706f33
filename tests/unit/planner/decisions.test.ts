import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { findTradeoff } from '@main/planner/tradeoff';
import { suggestedChange } from '@shared/plan/change-wording';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { fastestByOracle, tradeoffByOracle } from '../../support/oracle';
import { totalOf } from '../../support/plans';
import { problemOf, randomProblem, valuesOf } from '../../support/problems';
import { range } from '../../support/random';

test('the trade-off has every time at which the least total drops, as HiGHS finds', () => {
  for (const seed of seedsUpTo(120)) {
    const problem = randomProblem(seed, { constraints: seed % 3 > 0 });
    const expected = tradeoffByOracle(problem);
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
  applyEdits(copy, [cellsEdit(field, [[index, value]], 0)]);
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

test('where it says that no single change helps, none does', () => {
  let checked = 0;
  for (const seed of seedsUpTo(600)) {
    const problem = randomProblem(seed, { decimals: false, constraints: seed % 2 === 1 });
    const plan = makePlan(problem);
    const { found, exhaustive } = findSuggestions(problem, plan);
    if (found.length > 0 || !exhaustive || !plan.completionTime) continue;
    checked++;
    for (const [field, value] of Object.entries({ time: 0, ready: 0, supply: 1e6, max: NaN })) {
      for (const index of valuesOf(problem)[field]?.keys() ?? []) {
        if (field === 'time' && Number.isNaN(problem.values.cost?.[index])) continue;
        const other = makePlan(changed(problem, { field, index, value }));
        expect(other.completionTime, `seed ${seed}, ${field} ${index}`).toBe(plan.completionTime);
      }
    }
  }
  expect(checked).toBeGreaterThan(5);
});

test('in a short plan, the stock suggested also covers the shortage', () => {
  const problem = problemOf({ supply: [5, 1, 6], demand: [6, 8], time: [6, 4, 4, null, 1, 3] });
  expect(findSuggestions(problem, makePlan(problem)).found).toContainEqual(
    expect.objectContaining({ field: 'supply', index: 2, completionTime: 3 }),
  );
});

test('tiny costs are told apart', () => {
  const problem = problemOf({ supply: [1, 1], demand: [1], time: [1, 2], cost: [4e-10, 1e-10] });
  expect(findTradeoff(problem).points.map(({ total }) => total)).toEqual([4e-10, 1e-10]);
});

test('a proof speaks of commitments only where they hold the plan back', () => {
  const held = new Set();
  for (const seed of seedsUpTo(400)) {
    const problem = randomProblem(seed, { constraints: true });
    const { proof, completionTime, delivered } = makePlan(problem);
    if (!proof || !valuesOf(problem).min) continue;
    problem.products[0].values.min = undefined;
    const free = makePlan(problem);
    const isHeld = free.completionTime !== completionTime || free.delivered !== delivered;
    held.add(isHeld);
    if (!isHeld) expect(proof, `seed ${seed}`).toMatchObject({ kind: 'cut', committedElsewhere: 0 });
  }
  expect(held.size).toBe(2);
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
