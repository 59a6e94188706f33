import axe from 'axe-core';
import { writeDocument } from '@main/documents/write-document';
import { problemOf, reliefProblem, withProducts } from '../support/problems';
import { range } from '../support/random';
import { expect, test, THOROUGH } from './app';

const button = ({ page }, name) => page.getByRole('button', { name });
const region = ({ page }, name) => page.getByRole('region', { name });
const figures = ({ page }) => page.getByRole('table', { name: 'By product' }).locator('tbody tr');

async function open(soonest, problem) {
  await soonest.resize(1280, 720);
  await soonest.choose(soonest.file('goods.soonest', writeDocument(problem)));
  await expect(soonest.headline).toContainText('Finishes in');
}

async function expectAccessible({ page }, selector) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate((within) => window.axe.run(within), selector);
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

/** Crossing over takes until 5 and saves a little. Going straight finishes at 4. */
const crossing = (products, more) =>
  withProducts(
    problemOf({
      suppliers: ['North', 'South'],
      consumers: ['Clinic', 'School'],
      supply: [0, 0],
      demand: [0, 0],
      time: [
        [4, 1],
        [5, 4],
      ],
      ...more,
    }),
    products,
  );
const WATER = { unit: 'pallets', supply: [10, 10], demand: [10, 10] };
const FLOUR = { unit: 't', supply: [null, 3], demand: [null, 3] };

test('the answer names the products that set the time, and keeps units apart', async ({ soonest }) => {
  const { page } = soonest;
  await open(soonest, reliefProblem());
  await expect(page.getByTestId('proof')).toContainText('Flour sets it:');
  await expect(page.getByTestId('shortfall')).toHaveText('Short by 70 Blankets');
  await expect(figures(soonest)).toHaveText([
    /Water\s*55 pallets\s*15 pallets/,
    /Flour\s*14.5 t\s*1 t/,
    /Blankets\s*200 of 270/,
  ]);
  await expect(page.getByTestId('answer')).not.toContainText('×');

  await page.getByTestId('proof').click();
  await expect(page.locator('.name.proof').first()).toBeVisible();
  await expect(soonest.texts(4)).toContainText(['2', '9.5', '3']);
  await expectAccessible(soonest, 'aside');

  await button(soonest, 'Put first: School').click();
  await expect(region(soonest, 'Goes short')).toContainText(/Clinic\s*70 Blankets/);
});

test(
  'those who go short are named in full, and the link to the rest lists them first',
  THOROUGH,
  async ({ soonest }) => {
    const shops = range(40);
    const table = problemOf({
      consumers: shops.map((k) => `Broadbridge Market ${k + 1}`),
      supply: [0],
      demand: shops.map(() => 0),
      time: [shops.map((k) => k + 1)],
    });
    const demand = shops.map(() => 13);
    await open(
      soonest,
      withProducts(table, {
        Water: { unit: 'pallets', supply: [13 * 35], demand },
        Flour: { supply: [600], demand },
      }),
    );
    const short = region(soonest, 'Goes short');
    await expect(short.getByTitle('Broadbridge Market 36')).toBeVisible();
    const cutOff = await short.evaluate((section) =>
      [...section.querySelectorAll('.worst *')]
        .filter((part) => part.scrollWidth > part.clientWidth + 1)
        .map((part) => part.textContent),
    );
    expect(cutOff).toEqual([]);
    await button(soonest, '2 more orders go short').click();
    await expect(soonest.text(1, 0)).toHaveText('Broadbridge Market 36');
    await expect(
      soonest.page.getByRole('gridcell', { name: /Water: too little stock/ }).first(),
    ).toBeInViewport();
  },
);

test('a shortage can be shared, and products that nobody stocks are pointed out', async ({ soonest }) => {
  await open(
    soonest,
    crossing({ Flour: { unit: 't', supply: [4, null], demand: [4, 4] }, Flor: { demand: [2, null] } }),
  );
  const short = region(soonest, 'Goes short');
  await expect(short).toContainText('Nobody stocks "Flor". Is it "Flour", which is in stock?');
  await expect(short).toContainText('Clinic gets no Flour in this plan.');
  await expect(soonest.page.getByTestId('shortfall')).toHaveText('Short of 2 products');
  await expect(soonest.page.getByTestId('announcement')).toContainText('1 consumer short');
  await expectAccessible(soonest, 'aside');
  await button(soonest, 'Share the shortage equally').click();
  await expect(short).toContainText(/Clinic\s*2 t of Flour.*School\s*2 t of Flour/s);
});

test('the panel stays short with 500 products', THOROUGH, async ({ soonest }) => {
  const item = (k) => ({ unit: 'boxes', supply: [k % 50 ? 3 * (k % 5) : null, null], demand: [4, 4] });
  await open(soonest, crossing(Object.fromEntries(range(500).map((k) => [`Spare part no. ${k}`, item(k)]))));
  await expect(figures(soonest)).toHaveCount(3);
  await expectAccessible(soonest, 'aside');
  await expect(region(soonest, 'What would make it faster')).toBeInViewport();
  await button(soonest, '497 more products').click();
  await expect(soonest.page.getByRole('tabpanel', { name: 'Consumers' })).toBeVisible();
});

test('a suggestion names its products and changes only that', async ({ soonest }) => {
  await open(
    soonest,
    crossing({
      Water: { unit: 'pallets', supply: [10, null], demand: [null, 10] },
      Flour: { unit: 't', supply: [1, 3], demand: [null, 3] },
    }),
  );
  await button(soonest, /^Apply 2 t more of Flour at North/).click();
  await soonest.expectFinish('1');
  await expect(figures(soonest)).toHaveText([/Water\s*10 pallets\s*$/, /Flour\s*3 t\s*3 t/]);
});

test('changes to the current plan, and its swaps, are by product', async ({ soonest }) => {
  await open(
    soonest,
    crossing({
      Water: { ...WATER, current: [null, 10, 10, null] },
      Flour: { unit: 't', supply: [3, 3], demand: [3, 3], current: [null, 3, 3, null] },
    }),
  );
  const current = region(soonest, 'Against the current plan');
  await current.getByText('8 loads to change, for Water and Flour.').click();
  await expect(current.locator('h4')).toHaveText(['Water: 20 pallets moved', 'Flour: 6 t moved']);
  await expectAccessible(soonest, 'aside');
  await button(soonest, 'Show as 2 swaps').click();
  const dialog = soonest.page.getByRole('dialog');
  await dialog.getByLabel('Product').selectOption('Flour');
  await dialog.getByRole('button', { name: 'Next' }).click();
  await expect(dialog.getByTestId('step')).toContainText(/\b3\b/);
  await expect(dialog.getByTestId('step')).not.toContainText('10');
});

test('the pictures add no unlike units, and a point becomes the plan', async ({ soonest }) => {
  const { page } = soonest;
  await open(soonest, crossing({ Flour: FLOUR, Water: WATER }));
  await soonest.press('Mod+1');
  const arrivals = region(soonest, 'Arrivals');
  await expect(arrivals).toContainText('Orders filled: 50% by 4');
  await expect(arrivals.getByRole('img', { name: '3 t of Flour from South at 4' })).toBeVisible();
  await expectAccessible(soonest, 'main section');
  await page.getByLabel('Product shown').selectOption('Flour');
  await expect(arrivals).toContainText('Demand delivered');
  await expect(arrivals.getByRole('listbox').getByRole('option')).toHaveCount(1);

  await soonest.press('Mod+2');
  const tradeoff = region(soonest, 'Time against cost');
  await expect(tradeoff).toContainText('Flour: The fastest plan also has the least total');
  await page.getByLabel('Product shown').selectOption('All products');
  await expect(tradeoff).toContainText('so this is Water');
  const points = tradeoff.getByRole('listbox').getByRole('option');
  await expect(points).toHaveText([/80$/, /60$/]);
  await points.last().click();
  await soonest.expectFinish('5');
  await expectAccessible(soonest, 'main > section');
});

test('costs add up over all products', async ({ soonest }) => {
  await open(soonest, crossing({ Flour: FLOUR, Water: WATER }, { cost: [2, 1, 1, 2] }));
  await expect(soonest.page.getByTestId('figures')).toHaveText(/Total cost\s*46/);
  await soonest.press('Mod+2');
  const points = region(soonest, 'Time against cost').getByRole('listbox').getByRole('option');
  await expect(points).toHaveText([/46$/, /26$/]);
});

test('the steps take one product, and the options and exports work', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await open(soonest, reliefProblem());
  await soonest.press('Mod+3');
  const dialog = page.getByRole('dialog');
  await expect(dialog).toContainText('These steps are for Flour alone.');
  await dialog.getByLabel('Product').selectOption('Water');
  await expect(dialog.getByRole('table')).toContainText('20');
  await expectAccessible(soonest, 'dialog');
  await soonest.willAnswer(soonest.path('steps.pdf'));
  await dialog.getByRole('button', { name: 'Export' }).click();
  await expect(dialog.getByRole('alert')).toContainText('steps.pdf');
  await soonest.press('Escape');

  await soonest.press('Mod+,');
  await dialog.getByRole('combobox').last().selectOption('proportional');
  await dialog.getByRole('button', { name: 'Apply' }).click();
  await expect(region(soonest, 'Goes short')).toContainText('shared as equally');
  await soonest.export('plan.csv', 'The plan', 'csv');
});

test('where no products can save anything, the one total shown says whose it is', async ({ soonest }) => {
  await open(soonest, crossing({ Flour: FLOUR, Water: { ...FLOUR, unit: 'pallets' } }));
  await button(soonest, 'Time against cost').click();
  await expect(soonest.page.getByRole('listbox').getByRole('option')).toHaveText([/Flour: 12/]);
});
