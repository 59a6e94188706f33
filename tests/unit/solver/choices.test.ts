import { makePlan } from '@main/planner/make-plan';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { arrivalTimes, fairShares, fastestByOracle, Program } from '../../support/oracle';
import { totalOf } from '../../support/plans';
import { problemOf, randomProblem } from '../../support/problems';
import { seeded, total } from '../../support/random';

const arrivingAt = (plan, time) =>
  total(plan.shipments.filter((s) => s.arrival === time).map((s) => s.quantity));
const receivedBy = (plan, to) => total(plan.shipments.filter((s) => s.to === to).map((s) => s.quantity));

describe.each(['slowest-load', 'lexicographic'])('prefer %s', (prefer) => {
  test.each([false, true])('agrees with HiGHS (within a set time: %s)', (late) => {
    for (const seed of seedsUpTo(80)) {
      const problem = randomProblem(seed, { constraints: seed % 2 === 1, settings: { prefer } });
      if (late) problem.settings.within = 1000;
      const plan = makePlan(problem);
      const { completionTime, program } = fastestByOracle(problem);
      if (late) {
        // Past the fastest time the order is not defined by a completion time, so the total decides.
        const cheapest = new Program(problem);
        cheapest.deliverMost();
        expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(cheapest.leastTotal(), 5);
        continue;
      }
      const times = arrivalTimes(problem)
        .filter((time) => time <= completionTime)
        .reverse();
      for (const time of prefer === 'lexicographic' ? times : times.slice(0, 1)) {
        const least = program.minimise(program.terms((route) => Number(route.arrival === time)));
        expect(arrivingAt(plan, time), `seed ${seed} at ${time}`).toBeCloseTo(least, 5);
      }
      expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
    }
  });
});

test('within a time: the most that can arrive, at the least total, and no claim to be fastest', () => {
  for (const seed of seedsUpTo(150)) {
    const within = seeded(seed).pick([0, 0.5, 2, 8, 60]);
    const problem = randomProblem(seed, { constraints: true, settings: { within } });
    const plan = makePlan(problem);
    const program = new Program(problem);
    expect(plan.delivered, `seed ${seed}`).toBe(program.deliverMost());
    expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
    expect(plan.proof).toBeNull();
  }
});

describe('proportional shortage', () => {
  const settings = { shortage: 'proportional' };

  test('serves the far consumer that the fastest plan leaves out', () => {
    const fields = { supply: [100], demand: [100, 100, 100], time: [1, 2, 9] };
    expect(makePlan(problemOf(fields)).completionTime).toBe(1);
    expect(makePlan(problemOf({ ...fields, settings }))).toMatchObject({
      completionTime: 9,
      products: [{ shares: [34, 33, 33] }],
    });
  });

  test("rounds to the input's precision", () => {
    const problem = problemOf({ supply: [1], demand: [1.5, 1.5, 1.5], time: [1, 1, 1], settings });
    expect(makePlan(problem).products[0].shares).toEqual([0.4, 0.3, 0.3]);
  });

  test('is within a unit of the fairest shares, delivers the most, and is fastest for its shares', () => {
    for (const seed of seedsUpTo(120)) {
      const problem = randomProblem(seed, { constraints: seed % 2 === 1, decimals: false, settings });
      const plan = makePlan(problem);
      const received = problem.consumers.map((_, to) => receivedBy(plan, to));
      fairShares(problem).forEach((share, to) =>
        expect(Math.abs(share - received[to]), `seed ${seed}`).toBeLessThan(0.999),
      );
      expect(plan.delivered).toBe(new Program(problem).deliverMost());
      const { completionTime, program } = fastestByOracle(problem, received);
      expect(plan.completionTime, `seed ${seed}`).toBe(completionTime);
      expect(totalOf(plan), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
    }
  });
});
