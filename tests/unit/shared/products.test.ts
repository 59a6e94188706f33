/** Products in a problem: their edits, their faults, and their way through a document and the recovery log. */
import { checkEdit } from '@main/documents/check-edits';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { entryRecord, replay, workRecord } from '@main/documents/recovery/records';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { entryAt } from '@shared/problem/cells';
import { newProduct } from '@shared/problem/products';
import { productEdit, productListEdits, wantedProducts } from '@shared/problem/product-edits';
import { PRODUCT_FIELDS, SIDES } from '@shared/problem/fields';
import { fieldLength } from '@shared/problem/problem';
import { expect, test } from 'vitest';
import { contents, messages, textFile } from '../../support/importing';
import { harbourProblem, reliefProblem } from '../../support/problems';
import { range, seeded } from '../../support/random';

const BAD = { text: '9O', reason: { code: 'saved', sentence: '"9O" cannot be read.' } };

const asSaved = (problem) => JSON.parse(writeDocument(problem));
const asLogged = (record) =>
  JSON.parse(
    JSON.stringify(record, (_, value) =>
      ArrayBuffer.isView(value) ? { type: value.constructor.name, items: Array.from(value, String) } : value,
    ),
    (_, value) => (value?.items ? globalThis[value.type].from(value.items, Number) : value),
  );

/** `order` has each product's old position, or a new product. */
const listEdits = (problem, order) =>
  productListEdits(
    problem,
    order.map((entry) => wantedProducts(problem)[entry] ?? entry),
  );

function randomEdits(problem, random) {
  const count = problem.products.length;
  const someOf = (length, added) => {
    const kept = range(length)
      .filter(() => random.chance(0.75))
      .sort(() => random.int(-1, 1));
    return kept.length === 0 || random.chance(0.5) ? [...kept, added] : kept;
  };
  const [field, side, name] = [random.pick(PRODUCT_FIELDS), random.pick(SIDES), `N${random.int(0, 1e6)}`];
  const cell = [random.int(0, fieldLength(problem, field) - 1), random.pick([NaN, 0, 2.5, BAD])];
  return random.pick([
    () => [cellsEdit(field, [cell], random.int(0, count - 1))],
    () => [{ kind: 'arrange', side, order: someOf(problem[side].length, { name, off: false }) }],
    () => listEdits(problem, someOf(count, newProduct(name, 'kg'))),
  ])();
}

test('random edits are accepted, saved, recovered and undone', () => {
  for (const seed of range(60)) {
    const [random, problem] = [seeded(seed), reliefProblem()];
    const log = [asLogged(workRecord({ problem, path: null, stamp: null, inputs: [] }))];
    const history = range(12).map(() => {
      const [before, edits] = [asSaved(problem), randomEdits(problem, random)];
      log.push(asLogged(entryRecord({ edits, isDraft: false })));
      const undo = edits.map((edit) => (checkEdit(problem, edit), applyEdits(problem, [edit])));
      return { before, undo: undo.reverse().flat() };
    });
    const saved = writeDocument(problem);
    expect(asSaved(readDocument(textFile(saved)))).toEqual(asSaved(problem));
    expect(asSaved(replay(log).work.problem)).toEqual(asSaved(problem));
    for (const { before, undo } of history.reverse()) {
      for (const edit of undo) void (checkEdit(problem, edit), applyEdits(problem, [edit]));
      expect(asSaved(problem)).toEqual(before);
    }
  }
});

test('cells go with their places', () => {
  const problem = reliefProblem();
  applyEdits(problem, [
    cellsEdit('max', [[1 * 4 + 2, 7]], 1),
    { kind: 'arrange', side: 'consumers', order: [2, 0] },
    { kind: 'arrange', side: 'suppliers', order: [2, 1] },
  ]);
  expect(contents(problem, 1)).toMatchObject({
    supply: [3, 12.5],
    demand: [9.5, 2],
    max: [null, null, 7, null],
  });
});

test('a second products comes and goes, and the first keeps its values', () => {
  const problem = harbourProblem({ product: { unit: 't' } });
  applyEdits(problem, listEdits(problem, [0, newProduct('Flour')]));
  expect([problem.products[0].values.supply, entryAt(problem, 'supply', 1, 0), findFaults(problem)]).toEqual([
    undefined,
    620.5,
    [],
  ]);
  applyEdits(problem, listEdits(problem, [0]));
  expect(problem).toEqual(harbourProblem({ product: { unit: 't' } }));
});

test('an edit leaves the other products the same objects', () => {
  const problem = reliefProblem();
  const before = problem.products;
  applyEdits(problem, [cellsEdit('demand', [[0, 1]], 1)]);
  expect(problem.products.map((product, k) => product === before[k])).toEqual([true, false, true]);
});

test('a fault names its products, unless they are switched off', () => {
  const problem = reliefProblem();
  applyEdits(problem, [cellsEdit('demand', [[0, BAD]], 1), cellsEdit('min', [[0, 30]], 0)]);
  expect(findFaults(problem).map(({ cell }) => cell)).toEqual([
    { field: 'demand', index: 0, product: 0 },
    { field: 'demand', index: 0, product: 1 },
  ]);
  applyEdits(problem, [productEdit(problem, 0, { off: true })]);
  expect(messages(findFaults(problem))).toBe('Flour: Demand of Clinic: "9O" cannot be read.');
});

test.each([
  ['a place that is not there', '"supply":[[0,40]', '"supply":[[3,40]'],
  ['a cell twice', '[1,30]', '[0,30]'],
  ['a quantity of no product', '{"name":"Clinic"', '{"name":"Clinic","demand":4'],
])('a document with %s is refused', (_, sound, damaged) => {
  const text = writeDocument(reliefProblem()).replace(sound, damaged);
  expect(() => readDocument(textFile(text))).toThrow(/products do not fit/);
});

test('a due time before the start is a fault where any product is ordered', () => {
  const problem = reliefProblem({ settings: { start: '2026-03-02T09:00', timeFormat: 'hours' } });
  applyEdits(problem, [
    {
      kind: 'place',
      side: 'consumers',
      index: 2,
      place: { name: 'Island', off: false, clocks: { due: '08:00' } },
    },
  ]);
  expect(findFaults(problem).map(({ cell }) => cell)).toEqual([{ field: 'due', index: 2 }]);
});
