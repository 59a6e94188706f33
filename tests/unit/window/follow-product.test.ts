import { newProduct } from '@shared/problem/products';
import { expect, test } from 'vitest';
import { followProduct } from '../../../src-renderer/state/follow-product';

const [water, flour, salt] = ['Water', 'Flour', 'Salt'].map((name) => newProduct(name));

test.each([
  ['one before it is deleted', [flour, salt], 0],
  ['it is renamed as well', [{ ...flour, name: 'Meal' }, salt], 0],
  ['the table is read again in another order', ['salt', 'water', 'flour'].map((name) => newProduct(name)), 2],
  ['its name and its cells change at once', [water, newProduct('Meal'), salt], 1],
  ['it is deleted', [water, salt], null],
  ['it is deleted and another is added', [water, salt, newProduct('Rice')], null],
  ['the problem becomes plain', [], null],
])('the products that is shown is followed when %s', (_, after, position) => {
  expect(followProduct([water, flour, salt], after, 1)).toBe(position);
});
