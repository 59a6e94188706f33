import { assessCurrent, compareWithCurrent } from '@main/planner/compare';
import { explain } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { findSuggestions } from '@main/planner/suggest';
import { findTradeoff } from '@main/planner/tradeoff';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { activeProducts } from '@shared/problem/products';
import { isProductField } from '@shared/problem/fields';
import { describe, expect, test } from 'vitest';
import { seedsUpTo } from '../../support/long-runs';
import { arrivalTimes, Program } from '../../support/oracle';
import { productAlone, totalOf } from '../../support/plans';
import {
  productsProblem,
  harbourProblem,
  problemOf,
  reliefProblem,
  withProducts,
} from '../../support/problems';
import { range, total } from '../../support/random';

const twoDepots = (products, time = [2, 9]) =>
  withProducts(problemOf({ supply: [0, 0], demand: [0], time }), products);

describe('the current plan', () => {
  const today = {
    Water: { supply: [1, 1], demand: [0.1], current: [null, 0.1] },
    Salt: { off: true, current: [7, 7] },
    Flour: { supply: [1, 0.1], demand: [0.2], current: [null, 0.2] },
  };

  test('is compared products by product, and a fault names its products', () => {
    const problem = twoDepots(today);
    const { current, moved, changes, products } = compareWithCurrent(problem, makePlan(problem));
    expect(current).toEqual(assessCurrent(problem));
    expect(current).toMatchObject({
      completionTime: 9,
      delivered: 0.3,
      faults: [{ product: 2, kind: 'overQuantity', message: expect.stringMatching(/^Flour: S2 /) }],
    });
    expect([moved, ...products.map((own) => own && own.moved)]).toEqual([0.3, 0.1, null, 0.2]);
    expect(changes.map(({ product, from, after }) => [product, from, after])).toEqual([
      [0, 0, 0.1],
      [0, 1, 0],
      [2, 0, 0.2],
      [2, 1, 0],
    ]);
  });

  test('never finishes if any product are on an absent route', () => {
    const products = { Water: { current: [1, null] }, Flour: {} };
    expect(assessCurrent(twoDepots(products, [2, null])).completionTime).toBe(2);
    products.Flour.current = [null, 1];
    expect(assessCurrent(twoDepots(products, [2, null])).completionTime).toBeNull();
  });

  test('has cycles only where all products do', () => {
    const cyclesWith = (current) => {
      const problem = withProducts(problemOf({ supply: [0, 0], demand: [0, 0], time: [1, 9, 9, 1] }), {
        Water: { supply: [1, 1], demand: [1, 1], current },
        Flour: { supply: [2, 2], demand: [2, 2], current: [0, 2, 2, 0] },
      });
      return compareWithCurrent(problem, makePlan(problem)).cycles;
    };
    expect(cyclesWith([1, 0, 0, 1])).toMatchObject([{ product: 1, amount: 2 }]);
    expect(cyclesWith([1, 0, 0, 0])).toBeNull();
  });
});

describe('the trade-off', () => {
  test('has each time at which the summed total drops, as HiGHS finds', () => {
    let later = 0;
    for (const seed of range(80)) {
      const problem = productsProblem(seed);
      // Slow routes that are cheap make for longer curves.
      if (seed % 3 > 0) problem.values.cost = problem.values.time?.map((time) => 100 - time);
      const plan = makePlan(problem);
      const expected = [];
      for (const time of arrivalTimes(problem).filter((each) => each >= (plan.completionTime ?? Infinity))) {
        const totals = activeProducts(problem).map((product) => {
          const program = new Program(productAlone(problem, product), time);
          program.deliverMost();
          return program.leastTotal();
        });
        if (!(total(totals) > total(expected.at(-1)?.totals ?? [Infinity]) - 1e-6))
          expected.push({ time, totals });
      }
      const { points, products } = findTradeoff(problem);
      expect(points, `seed ${seed}`).toEqual(
        expected.map(({ time, totals }) => ({
          completionTime: time,
          total: expect.closeTo(total(totals), 5),
        })),
      );
      expect(products.filter(Boolean)).toEqual(
        activeProducts(problem).map((_, k) => expected.map(({ totals }) => expect.closeTo(totals[k], 5))),
      );
      for (const point of points) {
        const chosen = makePlan({
          ...problem,
          settings: { ...problem.settings, within: point.completionTime },
        });
        expect({ completionTime: chosen.completionTime, total: totalOf(chosen) }).toEqual(point);
      }
      later += points.slice(1).length;
    }
    expect(later).toBeGreaterThan(15);
  });

  test('has no totals for products that are switched off', () => {
    const problem = twoDepots({ Salt: { off: true }, Tea: {}, Water: { supply: [1, 1], demand: [2] } });
    expect(findTradeoff(problem).products).toEqual([null, [0], [11]]);
  });
});

describe('suggestions', () => {
  test('give the time that they promise to the whole plan, and no products get less', () => {
    const fields = new Set();
    for (const seed of seedsUpTo(400)) {
      const problem = productsProblem(seed, { shortage: seed % 4 ? 'fastest' : 'proportional' });
      const plan = makePlan(problem);
      for (const { field, index, value, product, completionTime } of findSuggestions(problem, plan).found) {
        fields.add(field);
        expect(product).toBe(isProductField(field) ? plan.slowestProduct : undefined);
        const undo = applyEdits(problem, [cellsEdit(field, [[index, value]], product)]);
        const changed = makePlan(problem);
        applyEdits(problem, undo);
        expect(changed.completionTime, `seed ${seed}`).toBe(completionTime);
        expect(completionTime).toBeLessThan(plan.completionTime);
        for (const each of activeProducts(problem))
          expect(changed.products[each].delivered).toBeGreaterThanOrEqual(plan.products[each].delivered);
      }
    }
    expect([...fields].sort()).toEqual(['max', 'min', 'ready', 'supply', 'time']);
  });

  test('are common changes alone where products tie', () => {
    const fieldsFor = (flourNearby) => {
      const problem = twoDepots({
        Water: { supply: [1, 5], demand: [3] },
        Flour: { supply: [flourNearby, 5], demand: [3] },
      });
      return findSuggestions(problem, makePlan(problem)).found.map(({ field }) => field);
    };
    expect(fieldsFor(3)).toEqual(['supply', 'time']);
    expect(fieldsFor(1)).toEqual(['time']);
  });
});

describe('the steps', () => {
  test('take the products that are named, or the only ones that are on', () => {
    const problem = reliefProblem();
    expect(explain(problem, false, 0)).toEqual(explain(productAlone(problem, 0), false));
    problem.products[0].off = problem.products[2].off = true;
    expect(explain(problem, false).completionTime).toBe(27);
  });

  test('ask which, and list them', () => {
    expect(() => explain(reliefProblem(), false)).toThrow(/--goods: .Water., .Flour., .Blankets.\.$/);
    const many = withProducts(harbourProblem(), Object.fromEntries(range(32).map((k) => [`G${k}`, {}])));
    expect(() => explain(many, false)).toThrow(/G29. and 2 more\.$/);
  });
});
