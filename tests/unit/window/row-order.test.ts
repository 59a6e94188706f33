import { UNNAMED } from '@shared/problem/problem';
import { expect, test } from 'vitest';
import { afterArranging, filteredBy, sortedBy } from '../../../src-renderer/sheets/row-order';

const itself = (value) => value;

test('names sort as people count, and empty values come last either way', () => {
  expect(sortedBy(['shop 10', '', 'Shop 9', 'Éclair'], itself, false)).toEqual([
    'Éclair',
    'Shop 9',
    'shop 10',
    '',
  ]);
  expect(sortedBy([NaN, 0, 10, 9], itself, true)).toEqual([10, 9, 0, NaN]);
});

test('a filter needs all of its words, in any order, case and accent', () =>
  expect(filteredBy(['Łódź north', 'Łódź south', 'North'], itself, ' NORTH lodz')).toEqual(['Łódź north']));

test.each([
  ['7,000', ['Zoo']],
  ['7000', ['Zoo']],
  ['12.000', ['Shop 10']],
  ['12 000', ['Shop 10']],
  ['1:30', ['Zoo']],
  ['zoo 7,000', ['Zoo']],
  ['shop 10', ['Shop 10']],
  ['700', []],
])('the filter %s finds whole figures', (filter, found) => {
  const figures = { Zoo: ['7000', '1:30'], 'Shop 10': ['12000'], 'Shop 2': ['10'] };
  expect(filteredBy(Object.keys(figures), itself, filter, (name) => figures[name])).toEqual(found);
});

test.each([
  ['a deletion', [0, 1, 3], [2, 0]],
  ['an insertion above a row', [0, 1, UNNAMED, 2, 3], [4, 0, 2, 3]],
  ['an insertion before a hidden place', [0, UNNAMED, 1, 2, 3], [4, 0, 3, 1]],
  ['an addition', [0, 1, 2, 3, UNNAMED], [3, 0, 2, 4]],
])('rows keep their order through %s, and the hidden one stays hidden', (_, order, shown) =>
  expect(afterArranging([3, 0, 2], order)).toEqual(shown),
);
