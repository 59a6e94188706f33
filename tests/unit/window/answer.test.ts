import { describe, expect, test } from 'vitest';
import { makePlan } from '../../../src-main/planner/make-plan';
import { describeAnswer } from '../../../src-renderer/state/answer';
import { progressOf } from '../../../src-shared/plan/timeline';
import { harbourProblem, problemOf, reliefProblem, withProducts } from '../../support/problems';
import { range } from '../../support/random';

const answerTo = (problem) => describeAnswer(problem, makePlan(problem), null);

describe("one product's part of the answer", () => {
  test('has its own loads and remainders, and is kept', () => {
    const answer = answerTo(reliefProblem());
    expect(answer.ofProduct(1).byCell.get(6).quantity).toBe(9.5);
    expect([...answer.ofProduct(2).remainders.consumers]).toEqual([[1, 70]]);
    expect(answer.ofProduct(1)).toBe(answer.ofProduct(1));
  });

  test('is null for products that are switched off', () => {
    const problem = reliefProblem();
    problem.products[0].off = true;
    expect(answerTo(problem).ofProduct(0)).toBeNull();
  });

  test('is the whole answer where there is one product', () => {
    const answer = answerTo(harbourProblem());
    expect([...answer.ofProduct(0).byCell.values()]).toEqual(answer.result.shipments);
  });
});

test('a route has the shipments of all products', () => {
  const loads = answerTo(reliefProblem()).shipmentsByCell.get(0);
  expect(loads.map(({ product, quantity }) => [product, quantity])).toEqual([
    [0, 20],
    [2, 150],
  ]);
});

test('loads that arrive together are listed route by route', () => {
  const product = { supply: [2], demand: [1, 1] };
  const problem = withProducts(problemOf({ supply: [0], demand: [0, 0], time: [[1, 1]] }), {
    A: product,
    B: product,
  });
  expect(answerTo(problem).shipments.map(({ to, product }) => `${to} ${product}`)).toEqual([
    '0 0',
    '0 1',
    '1 0',
    '1 1',
  ]);
});

const twoShops = (products) =>
  withProducts(problemOf({ supply: [0], demand: [0, 0], time: [[1, 2]] }), products);

describe('a shortage among several products', () => {
  test('ranks orders by the share that is missing, as their units differ', () => {
    const { shortage } = answerTo(
      twoShops({
        Nails: { supply: [900], demand: [1000, null] },
        Flour: { unit: 't', supply: [1], demand: [null, 4] },
      }),
    );
    expect(shortage.worstOff).toMatchObject([
      { product: 1, quantity: 3, gainsIfFirst: false },
      { product: 0, quantity: 100, gainsIfFirst: false },
    ]);
  });

  test('ranks orders by quantity where only one product is short', () => {
    const { shortage } = answerTo(
      twoShops({
        Nails: { supply: [9], demand: [1, 1] },
        Flour: { unit: 't', supply: [90], demand: [100, 2] },
      }),
    );
    expect(shortage.worstOff.map(({ quantity }) => quantity)).toEqual([10, 2]);
  });

  test('offers no sharing of products that nobody stocks, and finds a near name only among the stock', () => {
    const { shortage } = answerTo(
      twoShops({
        Flour: { supply: [5], demand: [5, null] },
        Diesel: { supply: [0], demand: [1, 1] },
        Diesl: { demand: [1, null] },
        Flor: { demand: [null, 1] },
      }),
    );
    expect(shortage).toEqual({
      unstocked: [
        { product: 3, consumer: 1, near: 0 },
        { product: 1, consumer: 0 },
      ],
      moreUnstocked: 1,
      worstOff: [],
      moreShort: 0,
      passedOver: [],
    });
  });
});

test('of many products, the figures are of the slowest and the shortest', () => {
  const products = Object.fromEntries(
    range(500).map((k) => [`Item ${k}`, { supply: [4], demand: [4, null] }]),
  );
  products['Item 300'] = { unit: 't', supply: [9], demand: [null, 4] };
  products['Item 400'] = { supply: [1], demand: [4, null] };
  expect(answerTo(twoShops(products)).productSummary).toMatchObject({
    rows: [
      { name: 'Item 0' },
      { name: 'Item 300', delivered: '4 t', leftOver: '5 t' },
      { name: 'Item 400', delivered: '1 of 4', leftOver: null },
    ],
    more: 497,
  });
});

test.each([
  ['t', [0, 10, 40]],
  ['pallets', [0, 50, 50]],
])(
  'progress with tonnes and %s counts quantities only in one unit, or else filled orders',
  (unit, values) => {
    const problem = twoShops({
      Flour: { unit: 't', supply: [1], demand: [1, null] },
      Water: { unit, supply: [3], demand: [null, 9] },
    });
    expect(progressOf(problem, makePlan(problem)).map(({ value }) => value)).toEqual(values);
  },
);
