/** Updates that name products. */
import { applyEdits } from '@shared/problem/edits';
import { changeLines, clashSentences } from '@shared/update/changes';
import { isSettled } from '@shared/update/lay-over';
import { expect, test } from 'vitest';
import { contents, productsIn, lines, messages, textFile } from '../../support/importing';
import { problemOf, withProducts } from '../../support/problems';
import { readUpdate, update } from '../../support/updating';

const plain = (more = {}) =>
  problemOf({
    suppliers: ['Yard', 'Port'],
    consumers: ['Clinic', 'School'],
    supply: [3, 4],
    demand: [5, 2],
    time: [2, 9, 6, 4],
    ...more,
  });
const Water = { unit: 't', supply: [30, 5], demand: [10, 20] };
const Flour = { supply: [null, 8], demand: [7, null] };
const yesterday = () => withProducts(plain(), { Water, Flour });

test.each([
  ['order lines', 'Customer,Item,Qty / School,Flour,1 / Clinic,water,4 / School,Flour,2', {}, [4, 0], [0, 3]],
  ['orders of one goods, which replace all', 'Customer,Item,Qty / School,Water,1', {}, [0, 1], [0, null]],
  [
    'the same, keeping the rest',
    'Customer,Item,Qty / School,Water,1',
    { unlisted: 'keep' },
    [10, 1],
    [7, null],
  ],
  ['a column for each', 'Name,Flour,Water / Clinic,,4 / School,2,6', { unlisted: 'keep' }, [4, 6], [0, 2]],
  ['a column for one of them', 'Customer,Flour / School,2', {}, [10, 20], [0, 2]],
  [
    "a file with one product's name",
    textFile(lines('consumer,demand / School,1'), 'flour orders.csv'),
    {},
    [10, 20],
    [0, 1],
  ],
  [
    'a file that is said to be of one',
    'consumer,demand / School,1',
    { overrides: { ofProduct: 'Flour' } },
    [10, 20],
    [0, 1],
  ],
  [
    'a confirmed slip',
    'Customer,Item,Qty / Clinic,Flower,1 / Clinic,Flour,2',
    { products: { flower: 1 } },
    [0, 0],
    [3, null],
  ],
])('%s', async (_, file, options, water, flour) => {
  const problem = yesterday();
  const { undo, outcome } = await update(problem, file, options);
  expect(isSettled(outcome)).toBe(true);
  expect(productsIn(problem)).toEqual({
    Water: { ...Water, demand: water },
    Flour: { ...Flour, demand: flour },
  });
  applyEdits(problem, undo);
  expect(productsIn(problem)).toEqual(productsIn(yesterday()));
});

test('new products come in, and products like known ones are asked about', async () => {
  const problem = yesterday();
  const { outcome } = await update(problem, 'Customer,Item,Qty / Bakery,Diesel,1 / Clinic,Flower,2', {
    unlisted: 'keep',
    consumers: { bakery: 'add' },
  });
  expect(outcome.matches.products.map(({ treatment }) => treatment)).toEqual(['add', null]);
  expect(productsIn(problem).Diesel).toEqual({ demand: [null, null, 1] });
  expect(changeLines(yesterday(), outcome, 1).lines[0].what).toBe('Demand of Bakery (Diesel)');
});

test('quantities of no products, or in another unit, are refused', async () => {
  expect(messages((await readUpdate(yesterday(), 'consumer,demand / School,1')).faults)).toMatch(/name none/);
  const { outcome } = await update(yesterday(), 'Customer,Item,Qty,Unit / School,Water,900,kg');
  expect(clashSentences(yesterday(), outcome)).toEqual([
    expect.stringMatching(/"Water" in kg, and the table in t/),
  ]);
});

test('common fields need no products', async () => {
  const problem = yesterday();
  await update(problem, 'from,to,time / Port,School,1');
  expect([contents(problem).time, productsIn(problem)]).toEqual([[2, 9, 6, 1], productsIn(yesterday())]);
});

test('a plain table takes one product as its own, and turns into several', async () => {
  const one = plain();
  await update(one, 'Customer,Item,Qty / School,Water,1');
  expect([one.products.length, one.products[0].name, contents(one).demand]).toEqual([1, 'Water', [0, 1]]);

  const [stock, orders] = [
    'supplier,product,supply / Yard,Water,9 / Port,Flour,8',
    'Customer,Item,Qty / School,Water,1 / Clinic,Flour,2',
  ];
  for (const files of [[`${stock} /  / ${orders}`], [stock, orders]]) {
    const several = plain();
    for (const file of files) await update(several, file);
    expect(productsIn(several)).toEqual({
      Water: { supply: [9, null], demand: [null, 1] },
      Flour: { supply: [null, 8], demand: [2, null] },
    });
  }
  expect((await update(plain(), orders)).outcome.leavesUnnamedProduct).toBe(true);
});

test('a confirmed other name for the only product is remembered by the next update', async () => {
  const problem = plain({ product: { name: 'Flour' } });
  await update(problem, 'Customer,Item,Qty / Clinic,Flower,1', { products: { flower: 0 } });
  const { outcome } = await update(problem, 'Customer,Item,Qty / School,Flower,6');
  expect(outcome.matches.products).toEqual([{ name: 'Flower', treatment: 0, by: 'remembered' }]);
  expect(productsIn(problem)).toEqual({ Flour: { supply: [3, 4], demand: [0, 6] } });

  await update(problem, 'Customer,Flower / Clinic,2');
  expect(productsIn(problem)).toEqual({ Flour: { supply: [3, 4], demand: [2, 0] } });
});

test('a current plan is by product', async () => {
  const problem = withProducts(plain(), { Water: { ...Water, current: [1, 1, 1, 1] }, Flour });
  await update(problem, 'from,to,quantity,time,arrival,goods / Port,Clinic,7,6,6,Flour', {
    purpose: 'current',
  });
  expect(productsIn(problem)).toEqual({ Water, Flour: { ...Flour, current: [null, null, 7, null] } });
});
