import { compareWithCurrent } from '@main/planner/compare';
import { makePlan } from '@main/planner/make-plan';
import { findTradeoff } from '@main/planner/tradeoff';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { arrivalTimes, fairShares, fastestByOracle, Program, tradeoffByOracle } from '../../support/oracle';
import { totalOf } from '../../support/plans';
import { prioritisedProblem, problemOf, randomProblem } from '../../support/problems';
import { range, seeded, total } from '../../support/random';

const carried = (plan, counts) => total(plan.shipments.filter(counts).map(({ quantity }) => quantity));
const receivedIn = (problem, plan) => problem.consumers.map((_, to) => carried(plan, (s) => s.to === to));
const closeTo = (numbers) => numbers.map((number) => expect.closeTo(number, 5));

function servedIn(problem, plan) {
  const priorities = problem.values.priority.map((priority) => priority || Infinity);
  return [...new Set(priorities)]
    .sort((a, b) => a - b)
    .map((priority) => carried(plan, ({ to }) => priorities[to] === priority));
}

describe('agrees with HiGHS', () => {
  test.each(['total', 'slowest-load', 'lexicographic'])(
    'on each priority, the time, and prefer %s',
    (prefer) => {
      for (const seed of seedsUpTo(80)) {
        const problem = prioritisedProblem(seed, { side: seed % 4 === 0 ? 16 : 7, settings: { prefer } });
        const plan = makePlan(problem);
        const { served, completionTime, program } = fastestByOracle(problem);
        expect(servedIn(problem, plan), `seed ${seed}`).toEqual(closeTo(served));
        expect(plan.completionTime, `seed ${seed}`).toBe(completionTime);
        const latestFirst = arrivalTimes(problem)
          .filter((time) => time <= completionTime)
          .reverse();
        for (const time of latestFirst.slice(0, { total: 0, 'slowest-load': 1 }[prefer])) {
          const least = program.minimise(program.terms((route) => Number(route.arrival === time)));
          expect(
            carried(plan, (s) => s.arrival === time),
            `seed ${seed}`,
          ).toBeCloseTo(least, 5);
        }
        expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
      }
    },
  );

  test('within a time', () => {
    for (const seed of seedsUpTo(80)) {
      const within = seeded(seed).pick([0, 0.5, 2, 8, 60]);
      const problem = prioritisedProblem(seed, { settings: { within } });
      const plan = makePlan(problem);
      const program = new Program(problem);
      expect(servedIn(problem, plan), `seed ${seed}`).toEqual(closeTo(program.serveInTurn()));
      expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
    }
  });

  test('on shares within a priority', () => {
    for (const seed of seedsUpTo(80)) {
      const problem = prioritisedProblem(seed, { decimals: false, settings: { shortage: 'proportional' } });
      const plan = makePlan(problem);
      const received = receivedIn(problem, plan);
      expect(servedIn(problem, plan), `seed ${seed}`).toEqual(new Program(problem).serveInTurn());
      fairShares(problem).forEach((share, to) =>
        expect(Math.abs(share - received[to]), `seed ${seed}`).toBeLessThan(0.999),
      );
      const { completionTime, program } = fastestByOracle(problem, received);
      expect(plan.completionTime, `seed ${seed}`).toBe(completionTime);
      expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
    }
  });

  test('on the least change to a current plan', () => {
    for (const seed of seedsUpTo(80)) {
      const problem = prioritisedProblem(seed, { settings: { revise: true } });
      const random = seeded(seed);
      const current = Float64Array.from(range(problem.suppliers.length * problem.consumers.length), () =>
        random.chance(0.4) ? random.int(1, 20) / 2 : 0,
      );
      problem.products[0].values.current = current;
      const plan = makePlan(problem);
      const { program } = fastestByOracle(problem);
      const { moved } = compareWithCurrent(problem, plan);
      expect(moved, `seed ${seed}`).toBeCloseTo(total(current) - program.keepMost(), 5);
      expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
    }
  });

  test('on the trade-off', () => {
    for (const seed of seedsUpTo(50)) {
      const problem = prioritisedProblem(seed);
      expect(findTradeoff(problem).points, `seed ${seed}`).toEqual(
        tradeoffByOracle(problem).map((point) => ({ ...point, total: expect.closeTo(point.total, 5) })),
      );
    }
  });
});

test('priorities change nothing without a shortage, or where all have the same', () => {
  for (const seed of seedsUpTo(200)) {
    const settings = { shortage: seed % 2 === 0 ? 'fastest' : 'proportional' };
    const plain = makePlan(randomProblem(seed, { constraints: seed % 3 > 0, settings }));
    const problem = prioritisedProblem(seed, { settings });
    if (plain.status === 'short') problem.values.priority.fill(2);
    expect(makePlan(problem), `seed ${seed}`).toEqual({ ...plain, solveMs: expect.any(Number) });
  }
});

test('with a priority for each of many consumers, stock goes down the list until it runs out', () => {
  const random = seeded(1);
  const priority = random.shuffled(range(500)).map((k) => k + 1);
  const problem = problemOf({
    supply: range(30).map(() => 101),
    demand: priority.map(() => 9),
    time: range(30 * 500).map(() => random.int(1, 300)),
    priority,
  });
  expect(receivedIn(problem, makePlan(problem))).toEqual(
    priority.map((turn) => Math.max(0, Math.min(9, 3030 - 9 * (turn - 1)))),
  );
});

test('a commitment holds whatever the priority', () => {
  const problem = problemOf({
    supply: [10],
    demand: [10, 10],
    time: [1, 9],
    priority: [null, 1],
    min: [4, null],
  });
  expect(receivedIn(problem, makePlan(problem))).toEqual([4, 6]);
});

test.each([
  ['priority', {}],
  ['priority', { supply: [15, 0] }],
  ['stock', { supply: [0, 5], time: [1, 1, null, 1] }],
  ['stock', { min: [10, null, null, null] }],
  ['stock', { supply: [12, 0], max: [null, 2, null, null] }],
  ['route-limits', { supply: [20, 0], max: [null, 2, null, null] }],
  ['too-late', { due: [null, 0.5] }],
])('the reason is %s for %j', (reason, change) => {
  const fields = { supply: [10, 0], demand: [10, 10], time: [1, 1, 1, 1], priority: [1, 2] };
  expect(makePlan(problemOf({ ...fields, ...change })).unmet.at(-1)).toMatchObject({ consumer: 1, reason });
});
