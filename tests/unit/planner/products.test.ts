import { makePlan } from '@main/planner/make-plan';
import { activeProducts } from '@shared/problem/products';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { arrivalTimes, fastestByOracle, Program } from '../../support/oracle';
import { productAlone, totalOf } from '../../support/plans';
import { productsProblem, problemOf, reliefProblem, withProducts, valuesOf } from '../../support/problems';
import { seeded, total } from '../../support/random';

const carried = ({ shipments }, isCounted) => total(shipments.filter(isCounted).map((s) => s.quantity));

/** Each product is a linear program of its own, and they share only the deadline. */
function expectBestByHighs(problem, seed) {
  const { prefer, revise } = problem.settings;
  const plan = makePlan(problem);
  const parts = activeProducts(problem).map((product) => {
    const own = productAlone(problem, product);
    // The shares of one product alone are held against HiGHS in the solver's tests.
    const shares = makePlan(own).products[0].shares ?? undefined;
    return { product, own, shares, fastest: fastestByOracle(own, shares) };
  });
  const deadline = Math.max(...parts.map(({ fastest }) => fastest.completionTime ?? -1));
  const slowest = parts
    .filter(({ fastest }) => fastest.completionTime === deadline)
    .map(({ product }) => product);
  const { products: plans, slowestProduct } = plan;
  expect([plan.completionTime ?? -1, slowestProduct], `seed ${seed}`).toEqual([deadline, slowest[0] ?? null]);
  expect([...plans.keys()].filter((product) => plans[product]?.proof)).toEqual(slowest);

  for (const { product, own, shares, fastest } of parts) {
    const [part, where] = [plans[product], `seed ${seed}, product ${product}`];
    expect([part.delivered, part.shares ?? undefined], where).toEqual([fastest.delivered, shares]);
    const program = new Program(own, deadline, shares);
    program.deliverMost();
    [...new Set(program.priorities)]
      .sort((a, b) => a - b)
      .forEach((priority, rank) => {
        const served = carried(part, ({ to }) => program.priorities[to] === priority);
        expect(served, where).toBeCloseTo(fastest.served[rank], 5);
      });
    if (revise) {
      const today = ({ from, to }) => valuesOf(own).current?.[from * own.consumers.length + to] || 0;
      const kept = total(part.shipments.map((load) => Math.min(load.quantity, today(load))));
      expect(kept, where).toBeCloseTo(program.keepMost(), 5);
    }
    const lightened = {
      total: [],
      'slowest-load': [deadline],
      lexicographic: arrivalTimes(own).filter((time) => time <= deadline),
    };
    for (const time of lightened[prefer].reverse()) {
      const least = program.minimise(program.terms(({ arrival }) => Number(arrival === time)));
      const arriving = carried(part, ({ arrival }) => arrival === time);
      expect(arriving, where).toBeCloseTo(least, 5);
    }
    expect(totalOf(part), where).toBeCloseTo(program.leastTotal(), 5);
  }
}

describe.each(['fastest', 'proportional'])('with the %s shortage rule', (shortage) => {
  test.each([
    ['total', false, 0],
    ['total', true, 100],
    ['slowest-load', false, 200],
    ['slowest-load', true, 300],
    ['lexicographic', false, 400],
    ['lexicographic', true, 500],
  ])('prefer %s agrees with HiGHS (revising: %s)', (prefer, revise, first) => {
    for (const seed of seedsUpTo(30).map((k) => first + k))
      expectBestByHighs(productsProblem(seed, { shortage, prefer, revise }), seed);
  });

  test('within a time, each product has the most that can arrive, at the least total', () => {
    for (const seed of seedsUpTo(60)) {
      const problem = productsProblem(seed, { shortage, within: seeded(seed).pick([0, 0.5, 2, 8, 60]) });
      const plan = makePlan(problem);
      expect(plan.proof).toBeNull();
      for (const product of activeProducts(problem)) {
        const [own, part] = [productAlone(problem, product), plan.products[product]];
        expect(part.delivered, `seed ${seed}`).toBe(new Program(own).deliverMost());
        const program = new Program(own, Infinity, part.shares ?? undefined);
        program.deliverMost();
        expect(totalOf(part), `seed ${seed}`).toBeCloseTo(program.leastTotal(), 5);
      }
    }
  });
});

test('names the products that set the time, and each part has its own last arrival', () => {
  const { completionTime, status, proof, products, slowestProduct } = makePlan(reliefProblem());
  expect([completionTime, status, slowestProduct]).toEqual([27, 'short', 1]);
  expect(products.map((part) => [part.completionTime, part.proof])).toEqual([
    [4, null],
    [27, proof],
    [9, null],
  ]);
});

describe('products with time to spare', () => {
  // Water can finish in 5 for a total of 10, or in 8 for 9. Flour needs 8.
  const spare = (settings) =>
    withProducts(problemOf({ supply: [0, 0], demand: [0, 0], time: [1, 5, 5, 8], settings }), {
      Water: { supply: [1, 1], demand: [1, 1] },
      Flour: { supply: [null, 1], demand: [null, 1] },
    });

  test('use it for a lower total, and are not said to set the time', () => {
    expect(makePlan(spare())).toMatchObject({
      slowestProduct: 1,
      products: [{ completionTime: 8, totalLoadTime: 9, proof: null }, { completionTime: 8 }],
    });
  });

  test('send nothing last where that is preferred', () => {
    expect(makePlan(spare({ prefer: 'slowest-load' })).products[0].completionTime).toBe(5);
  });
});

const onOneRoute = (quantities, time, settings) =>
  withProducts(
    problemOf({ supply: [0], demand: [0], time: [time], settings }),
    Object.fromEntries(quantities.map((each, k) => [`G${k}`, { supply: [each], demand: [each] }])),
  );

test('the sums have no noise', () => {
  expect(makePlan(onOneRoute([0.1, 0.2], 1))).toMatchObject({ delivered: 0.3, totalLoadTime: 0.3 });
  expect(makePlan(onOneRoute([1, 1, 1], 1200, { timeFormat: 'clock' })).totalLoadTime).toBe(1);
  expect(makePlan(onOneRoute([1e14, 0.000001], 1)).delivered).toBe(1e14);
});

test('with nothing ordered, no products set the time', () => {
  expect(makePlan(onOneRoute([0, null], 1))).toMatchObject({
    completionTime: null,
    proof: null,
    slowestProduct: null,
  });
});

test('a refusal names its products', () => {
  expect(() => makePlan(onOneRoute([1, 1e15], 100))).toThrow(/^G1: /);
});
