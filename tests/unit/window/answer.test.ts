import { describe, expect, test } from 'vitest';
import { makePlan } from '../../../src-main/planner/make-plan';
import { describeAnswer } from '../../../src-renderer/state/answer';
import { harbourProblem, reliefProblem } from '../../support/problems';

const answerTo = (problem) => describeAnswer(problem, makePlan(problem), null);

describe("one goods' part of the answer", () => {
  test('has its own loads and remainders, and is kept', () => {
    const answer = answerTo(reliefProblem());
    expect(answer.ofGoods(1).byCell.get(6).quantity).toBe(9.5);
    expect([...answer.ofGoods(2).remainders.consumers]).toEqual([[1, 70]]);
    expect(answer.ofGoods(1)).toBe(answer.ofGoods(1));
  });

  test('is null for goods that are switched off', () => {
    const problem = reliefProblem();
    problem.goods[0].off = true;
    expect(answerTo(problem).ofGoods(0)).toBeNull();
  });

  test('is the whole answer where there is one goods', () => {
    const answer = answerTo(harbourProblem());
    expect(answer.ofGoods(0)).toBe(answer);
  });
});

test('a route has the shipments of all goods', () => {
  const loads = answerTo(reliefProblem()).shipmentsByCell.get(0);
  expect(loads.map(({ goods, quantity }) => [goods, quantity])).toEqual([
    [0, 20],
    [2, 150],
  ]);
});
