import { assessCurrent, compareWithCurrent } from '@main/planner/compare';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { fastestByOracle } from '../../support/oracle';
import { totalOf } from '../../support/plans';
import { problemOf, randomProblem } from '../../support/problems';
import { range, seeded, total } from '../../support/random';

const settings = { revise: true };

test('moves the least among the fastest plans, then has the least total, as HiGHS finds', () => {
  for (const seed of seedsUpTo(200)) {
    const problem = randomProblem(seed, { constraints: seed % 2 === 1, settings });
    const random = seeded(seed);
    const current = range(problem.suppliers.length * problem.consumers.length).map(() =>
      random.chance(0.4) ? random.int(1, 20) / 2 : 0,
    );
    problem.products[0].values.current = Float64Array.from(current);
    const plan = makePlan(problem);
    const { completionTime, program } = fastestByOracle(problem);
    const kept = program.keepMost();
    expect(plan.completionTime).toBe(completionTime);
    expect(compareWithCurrent(problem, plan).moved, `seed ${seed}`).toBeCloseTo(total(current) - kept, 5);
    expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
  }
});

test('the cycles lead from one plan to the other in any order', () => {
  for (const seed of seedsUpTo(200)) {
    const random = seeded(seed);
    const [rows, columns] = [random.int(2, 9), random.int(2, 9)];
    const table = (most) => range(rows).map(() => range(columns).map(() => random.int(0, most)));
    const loads = table(3);
    const demand = range(columns).map((to) => total(loads.map((row) => row[to])));
    const problem = problemOf({
      supply: loads.map(total),
      demand,
      time: table(30),
      current: loads,
      settings,
    });
    const plan = makePlan(problem);
    const { cycles, moved } = compareWithCurrent(problem, plan);
    for (const { cycle, amount } of random.shuffled(cycles)) {
      cycle.forEach(({ from, to, sign }, k) => {
        const next = cycle[(k + 1) % cycle.length];
        expect([sign, k % 2 === 0 ? next.from === from : next.to === to]).toEqual([
          k % 2 === 0 ? -1 : 1,
          true,
        ]);
        loads[from][to] += sign * amount;
        expect(loads[from][to]).toBeGreaterThanOrEqual(0);
      });
    }
    for (const { from, to, quantity } of plan.shipments) loads[from][to] -= quantity;
    expect(loads.flat().every((load) => load === 0)).toBe(true);
    expect(total(cycles.map(({ cycle, amount }) => (amount * cycle.length) / 2))).toBe(moved);
  }
});

test('where the totals have changed there are changes and no cycles', () => {
  const problem = problemOf({ supply: [5], demand: [4], time: [1], current: [3], settings });
  expect(compareWithCurrent(problem, makePlan(problem))).toMatchObject({
    moved: 0,
    changes: [{ before: 3, after: 4 }],
    cycles: null,
  });
});

test('says where the current plan is not valid', () => {
  const problem = problemOf({
    supply: [5],
    demand: [4, 4, 4],
    time: [null, 2, 3],
    max: [null, 1, null],
    min: [null, null, 1],
    current: [5, 2, null],
  });
  expect(assessCurrent(problem).faults.map(({ message }) => message)).toEqual([
    'S1 to C1 carries 5, but there is no such route.',
    'S1 to C2 carries 2, but its max is 1.',
    'S1 to C3 carries 0, but 1 is committed.',
    'S1 sends 7, but its supply is 5.',
    'C1 receives 5, but its demand is 4.',
  ]);
});
