import { makePlan } from '@main/planner/make-plan';
import { flattenLists, restoreLists } from '@shared/bridge/flat-lists';
import { expect, test } from 'vitest';
import { productCase } from '../../bench/cases';
import { range } from '../../support/random';

const afterTravel = (reply) => restoreLists(structuredClone(flattenLists(reply)));

test('the shipments of a plan and of its products travel as numbers, and come back the same', () => {
  const plan = makePlan(productCase(10, 100, 2, 1));
  const flat = flattenLists(plan);
  expect(flat.shipments.numbers).toHaveLength(6 * plan.shipments.length);
  expect(flat.products[1].shipments.numbers).toHaveLength(6 * plan.products[1].shipments.length);
  expect(afterTravel(plan)).toStrictEqual(plan);
});

test.each([
  ['no finite number', { from: NaN, to: -Infinity }],
  ['text', { from: 1, to: '2' }],
  ['null', { from: 1, to: null }],
  ['undefined', { from: 1, to: undefined }],
  ['a key more', { from: 1, to: 2, goods: 3 }],
  ['a key fewer', { from: 1 }],
  ['another key', { from: 1, hub: 2 }],
  ['its keys in another order', { to: 2, from: 1 }],
  ['no record', null],
  ['a list', [1, 2]],
  ['no keys', {}],
])('a long list comes back the same when an item has %s', (_, odd) => {
  const plain = range(100).map((from) => ({ from, to: from / 3 }));
  const reply = { first: [odd, ...plain], last: [...plain, odd], all: plain.map(() => odd) };
  expect(afterTravel(reply)).toStrictEqual(reply);
});
