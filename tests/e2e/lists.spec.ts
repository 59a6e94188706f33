/** The preview of lists: what each sheet is, and which column is which. */
import axe from 'axe-core';
import { DAY } from '../support/day';
import { drop, EXAMPLE, expect, test, THOROUGH } from './app';
import { cutOffTexts } from './cut-off';

const TIMES = 'from,to,hours\nYard,Clinic,2\nYard,School,9\nPort,Clinic,6\nPort,School,5';
const STOCK = 'supplier,supply\nYard,30\nPort,45';
const TABLE = 'Hours,Clinic,School,Supply\nYard,2,9,30\nPort,6,5,45\nDemand,10,20';
const FINNISH = 'Asiakas,Lavat,Paino,Myyjä\nClinic,4,17,Aino\nSchool,7,23,Eero';
const FLEET = 'vehicle,depot,capacity,driver,colour\nVan 1,Yard,10,Maria,red\nVan 2,Port,20,Ivan,blue';

const partsOf = ({ page }) => ({
  dialog: page.getByRole('dialog'),
  summary: page.getByTestId('import-summary'),
  field: (name) => page.getByRole('dialog').getByRole('combobox', { name, exact: true }),
  quantity: page.getByRole('dialog').getByRole('combobox', { name: /^(?:Demand|Quantity)$/ }),
  button: (name) => page.getByRole('dialog').getByRole('button', { name, exact: true }),
});

const chooseLists = (soonest, more) =>
  soonest.choose(
    ...Object.entries({ 'times.csv': TIMES, 'stock.csv': STOCK, ...more }).map(([name, text]) =>
      soonest.file(name, text),
    ),
  );

async function expectAxeClean({ page }) {
  await page.evaluate(axe.source);
  for (const colorScheme of ['dark', 'light']) {
    await page.emulateMedia({ colorScheme });
    expect((await page.evaluate(() => window.axe.run('dialog'))).violations).toEqual([]);
  }
  await page.emulateMedia({ colorScheme: null });
}

test("a missing column is asked for, the keys answer, and tomorrow's file needs only Enter", async ({
  soonest,
}) => {
  const { dialog, summary, field, quantity, button } = partsOf(soonest);
  await chooseLists(soonest, { 'tilaukset.csv': FINNISH });
  await field('What tilaukset.csv holds').selectOption('orders');
  await field('What tilaukset.csv holds').press('Enter');
  await expect(quantity).toBeFocused();
  await expect(quantity).toHaveAccessibleDescription('Which column is the quantity?');
  await expectAxeClean(soonest);
  await soonest.type('L');
  await expect(quantity).toHaveAccessibleDescription('4 · 7');
  await soonest.press('ArrowDown');
  await expect(quantity).toHaveAccessibleDescription('17 · 23');
  await expect(dialog.getByTestId('unused-columns')).toHaveText(
    'The columns "Lavat" and "Myyjä" are not used.',
  );
  await expect(summary).toHaveText('2 suppliers with 75 · 2 consumers needing 40 · 4 routes');
  await soonest.press('Enter');
  await soonest.acceptImport();
  await soonest.expectFinish('5 h');

  await drop(soonest, soonest.file('tiistai.csv', 'Asiakas,Lavat,Paino,Myyjä\nClinic,1,12,Aino'));
  await expect(button('Update')).toBeFocused();
  await expect(dialog.locator('tbody tr').first()).toHaveText(/Clinic\s*17\s*12/);
  await soonest.press('Enter');
  await soonest.expectFinish('2 h');
});

test('each sheet is listed with its kind, which can be changed', async ({ soonest }) => {
  const { dialog, summary, field, button } = partsOf(soonest);
  await chooseLists(soonest, { 'shops.csv': 'consumer,demand\nClinic,10\nSchool,20', 'fleet.csv': FLEET });
  await expect(summary).toHaveText('2 suppliers with 75 · 2 consumers needing 30 · 2 vehicles · 4 routes');
  await expect(button('Import')).toBeFocused();
  await expect(field('What times.csv holds')).toHaveValue('routes');
  await expect(field('What fleet.csv holds')).toHaveValue('vehicles');

  await button('fleet.csv').click();
  await expect(field('Capacity')).toHaveAccessibleDescription('10 · 20');
  await expect(dialog.getByTestId('unused-columns')).toHaveText('The column "colour" is not used.');
  await field('Driver').selectOption('none');
  await expect(dialog.getByTestId('unused-columns')).toContainText('"driver" and "colour"');
  await field('What column D holds').selectOption('driver');
  await expect(field('Driver')).toHaveAccessibleDescription('Maria · Ivan');
  await dialog.getByLabel('Read row 3').uncheck();
  await expect(summary).toContainText('1 vehicle ·');
  await dialog.getByLabel('Read row 3').check();

  await field('What fleet.csv holds').selectOption('skip');
  await expect(summary).toHaveText('2 suppliers with 75 · 2 consumers needing 30 · 4 routes');
  await expectAxeClean(soonest);
  await dialog.getByRole('button', { name: /^Vehicles/ }).click();
  await expect(summary).toContainText('2 vehicles');
  await expect(button('Import')).toBeFocused();
});

test("only a matrix has the matrix's controls", async ({ soonest }) => {
  const { dialog, field, button } = partsOf(soonest);
  await soonest.choose(EXAMPLE, soonest.file('fleet.csv', 'vehicle,depot,capacity\nVan 1,Harbour,10'));
  const controls = ['Range', 'Rows are', 'What row 2 holds'].map((label) => dialog.getByLabel(label));
  for (const control of controls) await expect(control).toBeVisible();
  await expect(dialog.getByText('Which column is which')).toBeHidden();
  await button('fleet.csv').click();
  await expect(field('Vehicle')).toBeVisible();
  for (const control of controls) await expect(control).toBeHidden();
});

test('an update in an unknown language is read in a few clicks', THOROUGH, async ({ soonest }) => {
  const { dialog, field, button } = partsOf(soonest);
  await soonest.import(soonest.file('table.csv', TABLE));
  await soonest.willAnswer([
    soonest.file('autot.csv', 'Rekkari,Varikko,Lavoja,Vuosi\nABC-1,Yard,10,2019\nXYZ-2,Port,20,2022'),
  ]);
  await soonest.press('Mod+U');
  await button('How the file is read').click();
  await field('What autot.csv holds').selectOption('vehicles');
  await field('Vehicle').selectOption({ label: 'Rekkari' });
  await field('Depot').selectOption({ label: 'Varikko' });
  await field('Capacity').selectOption({ label: 'Lavoja' });
  await expect(field('Capacity')).toHaveAccessibleDescription('10 · 20');
  await button('Update').click();
  await expect(dialog).toBeHidden();

  await drop(soonest, soonest.file('ti.csv', 'Rekkari,Varikko,Lavoja,Vuosi\nXYZ-2,Port,25,2022'));
  await expect(dialog).toContainText('The vehicle ABC-1 is not in the file, and is switched off.');
  await dialog.getByLabel('Keep as they are').check();
  await expect(dialog.locator('tbody tr')).toHaveText([/XYZ-2.*20\s*25/]);
});

test('lists that nothing explains are read by the offered remedy and a few keys', async ({ soonest }) => {
  const { dialog, summary, field, quantity } = partsOf(soonest);
  await soonest.choose(
    soonest.file('a.csv', 'Varasto,Saldo\nTurku,100'),
    soonest.file('b.csv', 'Asiakas,Leveys,Pituus,Lavat\nKaarina,60.41,22.37,4\nPaimio,60.46,22.69,7'),
  );
  await expect(
    dialog.getByRole('button', { name: 'Read it so: a.csv → Suppliers, b.csv → Consumers' }),
  ).toBeFocused();
  await soonest.press('Enter');
  await expect(quantity).toBeFocused();
  await quantity.selectOption({ label: 'Lavat' });
  await field('Latitude').selectOption({ label: 'Leveys' });
  await field('Longitude').selectOption({ label: 'Pituus' });
  await expect(field('Longitude')).toHaveAccessibleDescription('22.37 · 22.69');
  await expect(summary).toHaveText('1 supplier with 100 · 2 consumers needing 11 · travel times come next');
  await field('Longitude').press('Enter');
  await expect(dialog.getByRole('button', { name: /^Import/ })).toBeFocused();
});

test('places that come with a map are not summed up as 0 routes', async ({ soonest }) => {
  const { dialog, summary } = partsOf(soonest);
  await soonest.choose(DAY.places, DAY.map);
  await expect(summary).toContainText(/consumers.* · travel times from the map$/);
  await expect(dialog.getByLabel('Speed, km/h')).toBeHidden();
});

test('nothing is cut off in Ukrainian', async ({ soonest }) => {
  const { dialog, field, button } = partsOf(soonest);
  const expectWhole = async () => expect(await soonest.page.evaluate(cutOffTexts)).toEqual([]);
  await soonest.menu('language-uk');
  await chooseLists(soonest, { 'tilaukset.csv': FINNISH, 'fleet.csv': FLEET });
  await field('Що містить tilaukset.csv').selectOption('consumers');
  await expect(dialog).toContainText('У якому стовпці кількість?');
  await expectWhole();
  await button('fleet.csv').click();
  await button('Більше полів').click();
  await expectWhole();
  await field('Що містить fleet.csv').selectOption('skip');
  await expect(dialog).toContainText('Цей аркуш не використано.');
  await expectWhole();
  await soonest.press('Escape');
  await soonest.menu('language-system');
});

test('lists that are pasted one after another make one problem', THOROUGH, async ({ soonest }) => {
  const { dialog, summary, field, quantity, button } = partsOf(soonest);
  await soonest.paste(STOCK);
  await expect(dialog).toContainText('paste it here too');
  await soonest.paste(TIMES);
  await expect(field('What Clipboard 2 holds')).toHaveValue('routes');
  await soonest.paste(FINNISH);
  await expect(field('What Clipboard 3 holds')).toHaveValue('consumers');
  await quantity.selectOption('Lavat');
  await expect(summary).toContainText('2 consumers');
  await button('Import').click();
  await expect(dialog).toBeHidden();
});
