/** The second day: today's orders over yesterday's table. */
import axe from 'axe-core';
import { pdfPages } from '../support/reading-back';
import { drop, expect, test, testWithOwnApp, THOROUGH } from './app';

const TABLE = [
  ',Clinic,School,Market hall,Supply',
  'North yard,0:40,3:10,1:00,60',
  'Harbour,2:00,3:40,0:30,80',
  'Demand,10,20,5',
].join('\n');
const orders = (...lines) =>
  ['Order no,Customer,Quantity', ...lines.map((line, k) => `${7001 + k},${line}`)].join('\n');

async function acceptWithOneKey(soonest, button = 'Update') {
  const dialog = soonest.page.getByRole('dialog');
  await expect(dialog.getByRole('button', { name: button, exact: true })).toBeFocused();
  await soonest.press('Enter');
  await expect(dialog).toBeHidden();
}

async function reopen(soonest, name) {
  const path = await soonest.saveAs(name);
  await soonest.closeWindow();
  await soonest.launch([path]);
  await expect(soonest.headline).toContainText('Finishes in');
}

async function printedLines(soonest, what) {
  await soonest.press('Mod+P');
  await soonest.page.getByRole('radio', { name: what }).check();
  await soonest.press('Enter');
  const pages = await pdfPages(await soonest.previewed());
  return pages.map(({ lines }) => lines.join('\n'));
}

testWithOwnApp(
  "an order export is settled once, and the next day's needs one key",
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(soonest.file('table.csv', TABLE));
    await reopen(soonest, 'monday.soonest');
    await soonest.expectFinish('3:10');

    await drop(
      soonest,
      soonest.file('tue.csv', orders('School,50', 'Clinic,4', 'Shcool,20', 'Clinic,8', 'Bakery,6')),
    );
    const dialog = soonest.page.getByRole('dialog');
    const misspelt = dialog.getByRole('radio', { name: 'It is School' });
    await expect(misspelt).toBeFocused();
    await expect(dialog.getByRole('button', { name: 'Update', exact: true })).toBeDisabled();
    await soonest.press('Space');
    await dialog
      .getByRole('radiogroup', { name: /Bakery/ })
      .getByLabel('Add as new')
      .check();
    await expect(dialog.locator('tbody tr')).toHaveText([
      /Clinic\s*10\s*12/,
      /School\s*20\s*70/,
      /Market hall.*5\s*0/,
      /Bakery.*6/,
    ]);
    await soonest.page.evaluate(axe.source);
    expect((await soonest.page.evaluate(() => window.axe.run('dialog'))).violations).toEqual([]);
    await soonest.press('Enter');
    await expect(soonest.page.getByTestId('moved')).toHaveText('Finishes in 3:40; it was 3:10.');
    await soonest.enter(2, 4, '0:20');
    await soonest.expectFinish('3:40');
    const [yard, harbour] = await printedLines(soonest, /Loading sheets/);
    expect(yard).toMatch(/North yard[^]*School 48/);
    expect(harbour).toMatch(/Harbour(?=[^]*Bakery 6)(?=[^]*School 22)/);
    await soonest.app.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .find((each) => each.webContents.getURL().includes('.pdf'))
        .destroy(),
    );

    await reopen(soonest, 'tuesday.soonest');
    await drop(soonest, soonest.file('wed.csv', orders('Bakery,3', 'Shcool,15', 'Market hall,9')));
    await acceptWithOneKey(soonest);
    await expect(soonest.texts(3)).toHaveText(['Demand', '0', '15', '9', '3', /.*/]);
    await soonest.press('Mod+Z');
    await expect(soonest.texts(3)).toHaveText(['Demand', '12', '70', '0', '6', /.*/]);
  },
);

test('the last file is read again, with the roles that its columns were given', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('table.csv', TABLE));
  await soonest.willAnswer([soonest.file('orders.csv', 'Kund,Kolli,Vikt\nClinic,2,31\nSchool,5,17')]);
  await soonest.press('Mod+U');
  await page.getByLabel('What column C holds').selectOption('demand');
  await page.getByRole('button', { name: 'What will change' }).first().click();
  await page.getByLabel('Keep as they are').check();
  await soonest.press('Enter');
  await expect(soonest.texts(3)).toHaveText(['Demand', '31', '17', '5', /.*/]);

  soonest.file('orders.csv', 'Kund,Kolli,Vikt\nSchool,1,44');
  await expect(page.getByRole('button', { name: 'Update again from orders.csv' })).toBeVisible();
  await soonest.press('F5');
  await acceptWithOneKey(soonest);
  await expect(soonest.texts(3)).toHaveText(['Demand', '31', '44', '5', /.*/]);
});

test('a pasted list goes in by name, and so does one that is imported into the table', async ({
  soonest,
}) => {
  await soonest.import(soonest.file('table.csv', TABLE));
  await soonest.paste('Harbour\t7\nNorth yard\t90');
  await acceptWithOneKey(soonest);
  await expect(soonest.column(4)).toHaveText(['90', '7', /.*/]);
  await soonest.willAnswer([soonest.file('orders.csv', 'consumer,demand\nClinic,1')]);
  await soonest.press('Mod+I');
  await acceptWithOneKey(soonest);
  await soonest.expectFinish('0:40');
});

test('priorities have a column of the consumers, once it is asked for', async ({ soonest }) => {
  await soonest.import(soonest.file('table.csv', TABLE));
  await soonest.menu('showPriorities');
  await expect(soonest.text(0, 2)).toHaveText('Priority');
  await soonest.enter(1, 2, 'low');
  await soonest.enter(2, 2, '0');
  await expect(soonest.column(2).first()).toHaveText('3');
  await expect(soonest.page.getByTestId('answer')).toContainText('expected a priority');
});

test('products are imported and updated, and a slip in their name is asked about', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.choose(
    soonest.file('times.csv', 'Hours,Clinic,School\nYard,2,9\nPort,6,4'),
    soonest.file('stock.csv', 'Warehouse,Water (pallets),Flour (t)\nYard,30,\nPort,25,8'),
    soonest.file('orders.csv', 'Customer,Item,Qty\nClinic,Water,10\nSchool,Flour,2'),
  );
  await expect(page.getByTestId('import-summary')).toHaveText(
    '2 suppliers · 2 consumers · 2 products · 4 routes',
  );
  await soonest.acceptImport();
  await drop(
    soonest,
    soonest.file('today.csv', 'Customer,Item,Qty\nSchool,Water,5\nClinic,Flower,3\nClinic,Diesel,1'),
  );
  await expect(page.getByRole('radio', { name: 'It is Flour' })).toBeFocused();
  await soonest.press('Space');
  await expect(page.getByRole('dialog').locator('tbody tr')).toContainText([/Clinic \(Flour\)\s*none\s*3/]);
  await expect(page.getByRole('dialog')).toContainText('Some products have no line for Clinic and School.');
  await soonest.press('Enter');
  await expect(page.getByTestId('moved')).toHaveText('Finishes in 6 h; it was 4 h.');
  await expect(soonest.cell(3, 2)).not.toContainText('Flour');
  await expect(soonest.cell(3, 2)).toContainText('Water');
  await soonest.press('Mod+Z');
  await soonest.expectFinish('4 h');
});
