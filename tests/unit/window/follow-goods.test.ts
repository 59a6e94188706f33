import { newGoods } from '@shared/problem/goods';
import { expect, test } from 'vitest';
import { followGoods } from '../../../src-renderer/state/follow-goods';

const [water, flour, salt] = ['Water', 'Flour', 'Salt'].map((name) => newGoods(name));

test.each([
  ['one before it is deleted', [flour, salt], 0],
  ['it is renamed as well', [{ ...flour, name: 'Meal' }, salt], 0],
  ['the table is read again in another order', ['salt', 'water', 'flour'].map((name) => newGoods(name)), 2],
  ['its name and its cells change at once', [water, newGoods('Meal'), salt], 1],
  ['it is deleted', [water, salt], null],
  ['it is deleted and another is added', [water, salt, newGoods('Rice')], null],
  ['the problem becomes plain', [], null],
])('the goods that is shown is followed when %s', (_, after, position) => {
  expect(followGoods([water, flour, salt], after, 1)).toBe(position);
});
