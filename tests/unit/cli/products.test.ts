import { readFileSync } from 'node:fs';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { textFile } from '../../support/importing';
import { harbourProblem, problemOf, reliefProblem, withProducts } from '../../support/problems';
import { soonest } from '../../support/terminal';

const saved = (problem) => scratchFolder()('relief.soonest', writeDocument(problem));
const opened = (path) => readDocument(textFile(readFileSync(path, 'utf8')));

async function printed(command, problem, ...flags) {
  const { code, out, err } = await soonest(command, saved(problem), ...flags);
  expect(code, err).toBe(0);
  return out;
}
const json = async (...args) => JSON.parse(await printed(...args, '--json'));

function changed(problem, product, change) {
  return {
    ...problem,
    products: problem.products.map((each, at) => (at === product ? { ...each, ...change } : each)),
  };
}

describe('JSON', () => {
  test('names the products everywhere, and its totals are plain sums', async () => {
    const plan = await json('plan', reliefProblem());
    expect(plan.goods.map(({ name, unit, delivered }) => [name, unit, delivered])).toEqual([
      ['Water', 'pallets', 55],
      ['Flour', 't', 14.5],
      ['Blankets', null, 200],
    ]);
    expect(plan).toMatchObject({
      delivered: 269.5,
      completionTime: 27,
      proof: { goods: 'Flour' },
      shares: null,
    });
    expect(plan.goods.reduce((sum, { totalLoadTime }) => sum + totalLoadTime, 0)).toBe(plan.totalLoadTime);
    expect(plan.unmet).toEqual([{ consumer: 'School', quantity: 70, reason: 'stock', goods: 'Blankets' }]);
    expect(plan.leftover.map(({ goods }) => goods)).toEqual(['Water', 'Water', 'Flour']);
    expect(plan.shipments).toContainEqual(
      expect.objectContaining({ to: 'Clinic', quantity: 150, goods: 'Blankets' }),
    );
  });

  test('has the shares of the products that are short, and the commitment that sets the time', async () => {
    const problem = withProducts(harbourProblem(), {
      Soap: { supply: [6, null, null], demand: [4, 8, null, null] },
      Tents: { supply: [5, 5, null], demand: [null, null, 5, null], min: [...new Array(6).fill(null), 1] },
    });
    expect(await json('plan', problem, '--shortage', 'proportional')).toMatchObject({
      commitment: { from: 'Harbour', to: 'Island', quantity: 1, goods: 'Tents' },
      shares: [
        { consumer: 'Clinic', quantity: 2, goods: 'Soap' },
        { consumer: 'School', quantity: 4, goods: 'Soap' },
      ],
    });
  });
});

test('the text gives each product in its own unit', async () => {
  expect(await printed('plan', reliefProblem({ priority: [1, 2, null, null] }))).toMatchInlineSnapshot(`
    "Finishes in 27
    Short by 70 Blankets.
    Flour sets it: Harbour has 12.5 t to send. In under 27 it can serve only Clinic, which needs 2 t. So a faster plan delivers at most 5 t, not 14.5.

    Product       Demand   Delivered  Finishes in  Load × time
    Water     55 pallets  55 pallets            4        127.5
    Flour         14.5 t      14.5 t           27          303
    Blankets         270         200            9          825

    Goes short
      School, priority 2: 70 Blankets (stock went to a higher priority)

    Left over
      North yard: 10 pallets of Water
      Harbour: 5 pallets of Water
      Harbour: 1 t of Flour

    Shipments (* arrives last)
      From        To                 Load  Time  Arrives
      North yard  Clinic                    2.5      2.5
                    Water      20 pallets
                    Blankets  150
      North yard  School                      9        9
                    Blankets   50
      North yard  Market                      4        4
                    Water      10 pallets
      Harbour     Clinic                   6.75     6.75
                    Flour       2 t
      Harbour     School                    1.5      1.5
                    Water      25 pallets
      Harbour     Island                     27       27  *
                    Flour     9.5 t
      Airfield    Market                     11       11
                    Flour       3 t
    "
  `);
});

describe('--goods', () => {
  test('plans one as a plain problem, even if it is switched off', async () => {
    const problem = changed(reliefProblem(), 0, { off: true, aliases: ['Aqua'] });
    for (const name of [' WATER', 'aqua']) {
      const plan = await json('plan', problem, '--goods', name);
      expect(plan).toMatchObject({ delivered: 55, goods: [{ name: 'Water' }], proof: { goods: 'Water' } });
      expect(plan.explanation).not.toContain('sets it');
    }
  });

  test('is repeatable', async () => {
    const { goods } = await json('plan', reliefProblem(), '--goods', 'Blankets', '--goods', 'Water');
    expect(goods.map(({ name }) => name)).toEqual(['Water', 'Blankets']);
  });

  test.each([
    [reliefProblem(), 'Flower', '--goods names "Flower", which is unknown. The nearest: "Flour".'],
    [reliefProblem(), 'Diesel', 'The problem has "Water", "Flour" and "Blankets".'],
    [harbourProblem({ product: { name: 'Water' } }), 'Diesel', 'The problem has "Water".'],
    [harbourProblem(), 'Water', 'this problem has no named product.'],
  ])('refuses an unknown name (%#)', async (problem, name, message) => {
    const result = await soonest('plan', saved(problem), '--goods', name);
    expect(result).toEqual({ code: 1, out: '', err: expect.stringContaining(message) });
  });

  test.each(['plan', 'revise'])('%s saves the other goods, switched off', async (command) => {
    const problem = reliefProblem();
    problem.products[0].listed.current = new Map([[0, 20]]);
    const file = saved(problem);
    expect((await soonest(command, file, '--goods', 'Flour', '--out', file)).code).toBe(0);
    const { products, settings } = opened(file);
    expect(products).toEqual(problem.products.map((each) => ({ ...each, off: each.name !== 'Flour' })));
    expect(settings.revise).toBe(command === 'revise');
  });

  test('gives the steps their one product', async () => {
    expect(await soonest('explain', saved(reliefProblem()))).toMatchObject({
      code: 1,
      err: expect.stringMatching(/--goods: .*Water.*Flour.*Blankets/),
    });
    expect((await json('explain', reliefProblem(), '--goods', 'Flour')).completionTime).toBe(27);
    const alone = changed(changed(reliefProblem(), 0, { off: true }), 2, { off: true });
    expect((await json('explain', alone)).completionTime).toBe(27);
  });
});

describe('other commands', () => {
  // Going crosswise finishes in 4 with a total of 8 a unit, and going straight in 5 with 6.
  const crossing = (more) =>
    withProducts(
      problemOf({
        suppliers: ['A', 'B'],
        consumers: ['C', 'D'],
        supply: [0, 0],
        demand: [0, 0],
        time: [
          [1, 4],
          [4, 5],
        ],
        ...more,
      }),
      {
        Water: { unit: 'pallets', supply: [5, 5], demand: [5, 5], current: [5, null, null, 5] },
        Flour: { unit: 't', supply: [2, null], demand: [2, null], current: [3] },
      },
    );

  test('revise tells the changes and faults of each product', async () => {
    expect(await json('revise', crossing())).toMatchObject({
      moved: 11,
      changes: [...new Array(4).fill({ goods: 'Water' }), { goods: 'Flour', before: 3, after: 2 }],
      current: { faults: [expect.stringMatching(/^Flour: A sends 3/), expect.stringMatching(/^Flour: C/)] },
    });
    expect((await json('revise', changed(crossing(), 1, { off: true }))).cycles).toMatchObject([
      { amount: 5, goods: 'Water' },
    ]);
    expect((await printed('revise', crossing())).match(/^Changes.*/gm)).toEqual([
      'Changes (10 pallets of Water moved)',
      'Changes (1 t of Flour moved)',
    ]);
  });

  test('tradeoff adds costs over the products, and never loads', async () => {
    expect((await json('tradeoff', crossing())).goods).toEqual([
      { name: 'Water', unit: 'pallets', totals: [40, 30] },
      { name: 'Flour', unit: 't', totals: [2, 2] },
    ]);
    const text = await printed('tradeoff', crossing());
    expect(text).toMatch(/Water\n.*\n.* 40 .*\n.* 30 .* saves 25%\n\nFlour\n.*\n.* 2 .*\n$/);
    expect(
      await printed(
        'tradeoff',
        crossing({
          cost: [
            [1, 4],
            [4, 5],
          ],
        }),
      ),
    ).toMatch(/Total cost\n.* 42 .*\n.* 32 /);
  });
});
