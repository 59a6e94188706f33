/** The importer goes by words of its own. These tests hold them against the headings that Soonest writes. */
import { productTitled } from '@main/import/layout/products/titles';
import { headingOf } from '@main/import/layout/headings';
import { LANGUAGES } from '@shared/messages/languages';
import { inLanguage, say } from '@shared/messages/say';
import { DETAILS, FIELD_TABLE, fieldsOfSide, QUANTITY_FIELD, SIDES } from '@shared/problem/fields';
import { MEASURES } from '@shared/problem/problem';
import { expect, test } from 'vitest';
import { contents, lines, messages, read } from '../../support/importing';

test.each(LANGUAGES)(
  "the window's columns of results are no products in %s, and its product is one",
  (language) => {
    const results = inLanguage(language, () => [
      ...SIDES.flatMap((side) => [
        say(`sheet.heading.moved.${side}`),
        say(`sheet.heading.remainder.${side}`),
      ]),
      ...MEASURES.map((measure) => say('sheet.heading.last', { measure })),
      ...['sheet.heading.withReady', 'sheet.heading.clock', 'fleet.trips', 'fleet.needed'].map((key) =>
        say(key),
      ),
    ]);
    expect(results.filter((heading) => productTitled(heading, new Set()))).toEqual([]);
    const headings = ['Goods', 'Product', inLanguage(language, () => say('sheet.heading.product'))];
    expect(headings.map((heading) => headingOf(heading).label)).toEqual(['product', 'product', 'product']);
  },
);

const optionalFields = SIDES.flatMap((side) =>
  [...fieldsOfSide(side), ...DETAILS]
    .filter((field) => field !== QUANTITY_FIELD[side])
    .map((field) => [field, side]),
);

test.each(optionalFields)(
  '%s of the %s is read under its heading, in a list and beside a matrix',
  async (field, side) => {
    const { heading, kind } = FIELD_TABLE[field];
    const ofSide = (own, text) => (own === side ? text : '');
    const [first, second] = kind === 'text' ? ['by the gate', 'up the hill'] : [1, 2];
    const lists = [
      ',Clinic,School / Yard,12,30 / Port,7,18',
      `supplier,supply${ofSide('suppliers', `,${heading}`)} / Yard,9${ofSide('suppliers', `,${first}`)} / Port,4${ofSide('suppliers', `,${second}`)}`,
      `consumer,demand${ofSide('consumers', `,${heading}`)} / Clinic,5${ofSide('consumers', `,${first}`)} / School,6${ofSide('consumers', `,${second}`)}`,
    ];
    const matrix =
      side === 'suppliers'
        ? `,Clinic,School,Supply,${heading} / Yard,12,30,9,${first} / Port,7,18,4,${second} / Demand,5,6`
        : `,Clinic,School,Supply / Yard,12,30,9 / Port,7,18,4 / Demand,5,6 / ${heading},${first},${second}`;
    for (const files of [lists, [matrix]]) {
      const { problem, faults } = await read(files.map(lines));
      expect(messages(faults)).toBe('');
      const values = kind === 'text' ? problem[side].map((place) => place[field]) : contents(problem)[field];
      expect(values).toEqual([first, second]);
    }
  },
);
