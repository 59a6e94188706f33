import axe from 'axe-core';
import { writeDocument } from '@main/documents/write-document';
import { harbourProblem, reliefProblem, withProducts } from '../support/problems';
import { range } from '../support/random';
import { expect, test, THOROUGH } from './app';

const picker = ({ page }) => page.getByRole('combobox', { name: 'Product', exact: true });
const expectShown = (soonest, name) => expect(picker(soonest).locator(':checked')).toHaveText(name);
const planned = ({ page }) => expect(page.getByTestId('answer')).toHaveAttribute('aria-busy', 'false');
const lines = (soonest, row, column) => soonest.cell(row, column).locator('.lines > *');

async function open(soonest, problem = reliefProblem()) {
  await soonest.choose(soonest.file('relief.soonest', writeDocument(problem)));
  await expect(soonest.headline).toContainText('Finishes in');
}

async function select(soonest, from, to) {
  await soonest.cell(...from).click();
  await soonest.cell(...to).click({ modifiers: ['Shift'] });
}

test('the table shows all loads together, or one product to edit', async ({ soonest }) => {
  const { page } = soonest;
  const [status, totals] = [page.getByTestId('cell-status'), page.getByTestId('totals')];
  await open(soonest);
  await expectShown(soonest, 'All loads');
  await expect(lines(soonest, 1, 1)).toHaveText(['20', 'Water', '150', 'Blankets']);
  await expect(status).toContainText('20 pallets of Water and 150 Blankets');
  await expect(totals).toHaveText('3 products · Blankets: 70 short');
  await expect(page.getByLabel('Quantities in')).toBeDisabled();
  await soonest.enter(1, 1, '3');
  await expect(soonest.text(1, 1)).toHaveText('3');

  for (const attempt of [() => soonest.type('5'), () => soonest.press('Delete'), () => soonest.paste('5')]) {
    await soonest.cell(1, 5).click();
    await attempt();
    await expect(soonest.message).toContainText('Choose one in the bar');
    await page.getByRole('button', { name: 'Dismiss' }).click();
  }
  await expect(lines(soonest, 1, 5)).toHaveText(['40', 'Water', '200', 'Blankets']);

  await soonest.press('Mod+G', 'Mod+G');
  await expectShown(soonest, 'Flour');
  await expect(soonest.column(5)).toHaveText(['', '12.5', '3', '']);
  await expect(totals).toHaveText('Flour: Supply 15.5 · Demand 14.5 · 1 t to spare');
  await soonest.type('5 t\n');
  await expect(soonest.text(1, 5)).toHaveText('5');
  await soonest.type('5 kg\n');
  await expect(soonest.cell(2, 5)).toHaveAttribute('title', /not in the unit of Flour; expected t/);
  await soonest.press('Mod+Shift+G');
  await expect(soonest.cell(2, 5)).not.toHaveAttribute('aria-invalid');
  await soonest.press('Mod+Shift+G');
  await expect(soonest.cell(2, 5)).toHaveAttribute('aria-invalid');
  await soonest.press('Mod+Z');
  await expectShown(soonest, 'Flour');
  await soonest.expectActive(2, 5);
  await page.getByLabel('Flour in').fill('sacks');
  await expect(totals).toContainText('6 sacks to spare');

  const path = await soonest.saveAs('saved.soonest');
  await soonest.press('Mod+W');
  await soonest.choose(path);
  await expectShown(soonest, 'Flour');
});

test('the lists have a column for each product, and add no two together', async ({ soonest }) => {
  const { page } = soonest;
  await open(soonest);
  await soonest.tab('Consumers');
  await expect(soonest.texts(0)).toHaveText([
    'Consumer',
    'Water (pallets)',
    'Flour (t)',
    'Blankets',
    'Last arrival',
    'Why short',
  ]);
  await expect(soonest.cell(2, 3).locator('.plan')).toHaveText('70 short');
  await expect(soonest.text(2, 5)).toHaveText(/^Blankets: /);
  await select(soonest, [1, 1], [4, 2]);
  await expect(page.getByTestId('sums')).toHaveText('Sum 55 pallets of Water and 14.5 t of Flour');
  expect(await soonest.copy()).toBe('20\t2\n25\t\n\t9.5\n10\t3\n');
  await soonest.cell(1, 1).click();
  await soonest.paste('Blankets\tWater\n7\t8\n');
  await expect(soonest.texts(1)).toContainText(['Clinic', '8', '2', '7']);
  await soonest.cell(1, 2).click();
  await soonest.press('Mod+Shift+J');
  await expect(soonest.column(0)).toHaveText(['Island', 'Market', 'Clinic', 'School']);
  await soonest.press('Delete');
  await expect(soonest.column(2)).toHaveText(['9.5', '3', '', '']);
  await soonest.press('Mod+Home', 'Mod+Z');
  await soonest.expectActive(3, 2);
  await soonest.press('Mod+Z');

  await soonest.menu('groupByConsumer');
  await expect(soonest.texts(0)).toHaveText(['From', 'To', 'Product', 'Load', 'Unit', 'Trip', 'Arrives']);
  await expect(soonest.texts(1)).toHaveText(['', 'Island', 'Flour', '9.5', 't', '', '27']);
  await page.getByLabel('Filter').fill('clinic');
  await expect(soonest.texts(1)).toHaveText(['', 'Clinic', '3 products', '', '', '', '6.75']);
  await soonest.cell(1, 3).click();
  await expect(page.getByTestId('cell-status')).toContainText('20 pallets of Water');
  await page.getByLabel('Filter').fill('water');
  await expect(page.getByTestId('row-count')).toHaveText(/^3 of/);
});

test("one product's table is copied, edited and pasted back, and the others stay", async ({ soonest }) => {
  await open(soonest);
  await soonest.press('Mod+G', 'Mod+A');
  const copied = await soonest.copy();
  await soonest.press('Mod+Home');
  await soonest.paste(copied.replace('40', '41'));
  await expect(soonest.text(1, 5)).toHaveText('41');
  await soonest.press('Mod+Shift+G');
  await expect(lines(soonest, 1, 5)).toHaveText(['41', 'Water', '200', 'Blankets']);
});

test('locks and the current plan are kept products by product', async ({ soonest }) => {
  const { page } = soonest;
  await open(soonest);
  await soonest.press('Mod+G');
  await soonest.menu('lock');
  await expect(soonest.cell(1, 1).locator('.plan')).toHaveText('20■');
  await soonest.press('Mod+Shift+G');
  await expect(lines(soonest, 1, 1)).toHaveText(['20', '■Water', '150', 'Blankets']);
  await planned(soonest);
  await soonest.menu('lock');
  await expect(lines(soonest, 1, 1)).toHaveText(['20', '■Water', '150', '■Blankets']);
  await soonest.tab('Shipments');
  await page.getByRole('button', { name: 'Unlock all' }).click();
  await expect(page.getByRole('button', { name: 'Unlock all' })).toBeHidden();

  await soonest.menu('keepCurrent');
  await soonest.menu('typeCurrent');
  await expectShown(soonest, 'Water');
  await expect(soonest.text(1, 1)).toHaveText('20');
  await soonest.enter(1, 1, '15');
  await expect(soonest.cell(1, 1).locator('.plan')).toHaveText('20▲');
  await soonest.press('Mod+Shift+G');
  await expect(lines(soonest, 1, 1)).toHaveText(['15', 'Water', '150', 'Blankets']);
  await soonest.menu('forgetCurrent');
  await expect(soonest.text(0, 0)).toHaveText('Travel time');
});

test('products are added, renamed, switched off and deleted, and it is all undone', async ({ soonest }) => {
  const { page } = soonest;
  const dialog = page.getByRole('dialog');
  await open(soonest, harbourProblem());
  await expect(picker(soonest)).toBeHidden();
  await soonest.menu('editProducts');
  await page.getByLabel('Name of product 2').fill('Flour');
  await soonest.press('Enter');
  await expect(dialog).toContainText('Give each product a name.');
  await soonest.type('flour\n');
  await expect(dialog).toContainText('Two products are called');
  await page.getByLabel('Name of product 1').fill('Water');
  await soonest.type('\tpallets\n');
  await expectShown(soonest, 'Flour');
  await soonest.expectFinish('25.25');
  await soonest.enter(2, 5, '4');

  await page.getByRole('button', { name: 'Products', exact: true }).click();
  // On macOS, End scrolls and leaves the caret where it is.
  await soonest.press(process.platform === 'darwin' ? 'Meta+ArrowRight' : 'End');
  await soonest.type(' mix');
  await page.getByLabel('Plan Water').uncheck();
  await soonest.press('Enter');
  await expect(picker(soonest).locator('option')).toHaveText(['All loads', 'Water (off)', 'Flour mix']);
  await expectShown(soonest, 'Flour mix');
  await soonest.menu('editProducts');
  await page.getByRole('button', { name: 'Delete Water' }).click();
  await soonest.press('Enter');
  await expect(soonest.message).toContainText('Deleted Water.');
  await expect(picker(soonest)).toBeHidden();
  await expect(soonest.column(5)).toHaveText(['0', '4', '0', '']);

  await soonest.press('Mod+Z', 'Mod+Z', 'Mod+Z', 'Mod+Z');
  await expect(page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await expect(soonest.column(5)).toHaveText(['1,500', '620.5', '900', '']);
  await soonest.expectFinish('25.25');
});

test('the keyboard finds one of 500 products', async ({ soonest }) => {
  const own = (k) => ({ supply: [k + 1, null, null], demand: [k + 1, null, null, null] });
  await open(
    soonest,
    withProducts(harbourProblem(), Object.fromEntries(range(500).map((k) => [`Item${k}`, own(k)]))),
  );
  await expect(soonest.cell(1, 1)).toContainText('+498 more');
  await picker(soonest).focus();
  await soonest.type('Item431\n');
  await expect(soonest.editor).toBeFocused();
  await expect(soonest.text(1, 5)).toHaveText('432');
  await soonest.cell(1, 5).click();
  await soonest.press('Mod+7');
  await expect(soonest.editor).toHaveAccessibleName('Supply of North yard (Item431)');
});

for (const theme of ['light', 'dark'])
  test(`axe finds nothing with several products in the ${theme} theme`, THOROUGH, async ({ soonest }) => {
    const { page } = soonest;
    await soonest.menu(`${theme}Theme`);
    await open(soonest);
    await page.evaluate(axe.source);
    for (const command of ['showTable', 'nextProduct', 'showConsumers', 'groupBySupplier', 'editProducts']) {
      await soonest.menu(command);
      const part = command === 'editProducts' ? 'dialog' : 'header, main';
      const { violations } = await page.evaluate((within) => window.axe.run(within), part);
      expect
        .soft(
          violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
          command,
        )
        .toEqual([]);
    }
  });
