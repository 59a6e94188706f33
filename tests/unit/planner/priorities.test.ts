import { answerJson } from '@main/cli/json';
import { assessCurrent } from '@main/planner/compare';
import { explain } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { currentPlanSentence } from '@shared/plan/change-wording';
import { putFirst, wouldGainByComingFirst } from '@shared/plan/priorities';
import { proofSentence } from '@shared/plan/proof-wording';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { fastestByOracle } from '../../support/oracle';
import { prioritisedProblem, problemOf } from '../../support/problems';

const townProblem = (more = {}) =>
  problemOf({
    suppliers: ['Yard', 'Port'],
    consumers: ['Shop', 'Hospital', 'School'],
    supply: [60, 10],
    demand: [100, 30, 20],
    time: [
      [1, 9, 2],
      [1, 3, 2],
    ],
    priority: [null, 1, null],
    ...more,
  });

test.each([
  [
    {},
    'Hospital needs 30. Only Port reaches it in under 9, and it has 10. So a faster plan delivers at most 10 to priority 1, not 30.',
  ],
  [
    { priority: [null, 3, 1] },
    'Hospital needs 30. Only Port reaches it in under 9, and it has 10. So a faster plan delivers at most 30 to priorities 1 to 3, not 50.',
  ],
  [
    { min: [null, null, null, 4, null, null] },
    'Hospital needs 30. Only Port reaches it in under 9, and it has 6 that is not committed elsewhere. So a faster plan delivers at most 6 to priority 1, not 30.',
  ],
  [
    { time: [1, 9, 2, 1, 9, 2] },
    'Hospital needs 30. Nothing reaches it in under 9. So a faster plan delivers at most 0 to priority 1, not 30.',
  ],
  [{ time: [9, 9, 9, 9, 9, 9] }, 'No load can arrive in under 9.'],
])('the proof names the priority only where it sets the time: %j', (more, sentence) => {
  expect(proofSentence(townProblem(more), makePlan(townProblem(more)))).toBe(sentence);
});

test('a plan within a time says that it keeps to the priorities', () => {
  const problem = townProblem({ settings: { within: 10 } });
  expect(proofSentence(problem, makePlan(problem))).toMatch(/^Each priority in turn gets the most/);
});

test('JSON says whom the proof counts, and why the others go short', () => {
  const { proof, unmet } = answerJson(townProblem(), makePlan(townProblem()));
  expect(proof).toMatchObject({ deliverableSooner: 10, upToPriority: 1, deliveredUpToPriority: 30 });
  expect(unmet[0]).toMatchObject({ consumer: 'Shop', reason: 'priority' });
});

test('a current plan that is faster for passing over a priority is told so', () => {
  const sentence = (current) => {
    const problem = townProblem({ current });
    return currentPlanSentence(problem, assessCurrent(problem), makePlan(problem));
  };
  expect(sentence([60, 0, 0, 10, 0, 0])).toContain('It gives priority 1 less than the new one does.');
  expect(sentence([30, 30, 0, 0, 0, 10])).not.toContain('priority');
});

test('the steps run unless priorities have a shortage to settle', () => {
  expect(() => explain(townProblem(), false)).toThrow(/who comes first in a shortage/);
  expect(explain(townProblem({ supply: [60, 90] }), false).completionTime).toBe(3);
});

test('suggestions widen the cut of the priority that sets the time', () => {
  expect(findSuggestions(townProblem(), makePlan(townProblem())).found).toContainEqual({
    field: 'supply',
    index: 1,
    product: 0,
    value: 30,
    completionTime: 3,
  });
});

test('a suggestion gives the time that it promises, and no priority loses to a lower one', () => {
  for (const seed of seedsUpTo(25)) {
    const problem = prioritisedProblem(seed, { decimals: false });
    const before = fastestByOracle(problem).served;
    for (const { field, index, value, completionTime } of findSuggestions(problem, makePlan(problem)).found) {
      const undo = applyEdits(problem, [cellsEdit(field, [[index, value]], 0)]);
      const after = fastestByOracle(problem);
      expect(after.completionTime, `seed ${seed}`).toBe(completionTime);
      const gains = after.served.map((quantity, rank) => quantity - before[rank]);
      expect(gains.find((gain) => gain !== 0) ?? 0, `seed ${seed}`).toBeGreaterThanOrEqual(0);
      applyEdits(problem, undo);
    }
  }
});

test.each([
  [
    [null, null, null],
    [NaN, NaN, 1],
  ],
  [
    [2, 5, null],
    [2, 5, 1],
  ],
  [
    [1, 2, null],
    [2, 3, 1],
  ],
  [
    [1, 3, 2],
    [2, 3, 1],
  ],
  [
    [1, 1, 1],
    [2, 2, 1],
  ],
])('putting the last consumer first turns %j into %j', (priority, after) => {
  const problem = townProblem({ priority });
  const undo = applyEdits(problem, [putFirst(problem, 2)]);
  expect([...problem.values.priority]).toEqual(after);
  applyEdits(problem, undo);
  expect(problem).toEqual(townProblem({ priority }));
});

test('coming first is offered just where it brings the consumer more', () => {
  for (const seed of seedsUpTo(200)) {
    const problem = prioritisedProblem(seed);
    const plan = makePlan(problem);
    for (const { consumer, quantity } of plan.unmet) {
      const isOffered = wouldGainByComingFirst(problem, plan.products[0], consumer, 0);
      const undo = applyEdits(problem, [putFirst(problem, consumer)]);
      const after = makePlan(problem).unmet.find((unmet) => unmet.consumer === consumer)?.quantity ?? 0;
      expect(isOffered, `seed ${seed}`).toBe(after < quantity);
      applyEdits(problem, undo);
    }
  }
});
