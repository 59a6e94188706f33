import { readFileSync } from 'node:fs';
import { EXAMPLE, expect, fixturePath, test, THOROUGH } from './app';
import { plainTable } from './tables';

const PLAIN = fixturePath('import/read/plain.csv');

const heading = (soonest, name) => soonest.page.getByRole('columnheader', { name, exact: true });

/** The document as it is saved, without its view. */
async function saved(soonest) {
  const path = await soonest.saveAs(`${(soonest.saves = (soonest.saves ?? 0) + 1)}.soonest`);
  return { ...JSON.parse(readFileSync(path, 'utf8')), view: undefined };
}

async function undoAll(soonest) {
  while (await soonest.page.getByRole('button', { name: 'Undo' }).isEnabled()) await soonest.press('Mod+Z');
}

async function filter(soonest, text) {
  await soonest.press('Mod+F');
  await soonest.page.keyboard.press('ControlOrMeta+A');
  await soonest.type(`${text}\n`);
}

test('each tab is edited, sorted and filtered, and it is all undone', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(EXAMPLE);
  const start = await saved(soonest);
  await soonest.enter(1, 1, '1:00');

  await soonest.tab('Suppliers');
  await expect(soonest.texts(0)).toHaveText(['Supplier', 'Supply', 'Sends', 'Left', 'Last arrival']);
  await heading(soonest, 'Supply').click();
  await expect(soonest.column(1)).toHaveText(['60', '70', '80', '110', '130']);
  await soonest.enter(1, 1, '200');
  await soonest.expectFinish('2:15');
  await expect(soonest.column(1)).toHaveText(['200', '70', '80', '110', '130']);
  await page.getByRole('button', { name: 'Sort again' }).click();
  await expect(soonest.text(5, 0)).toHaveText('Harbour');
  await filter(soonest, 'yard');
  await soonest.menu('switchSupplier');
  await soonest.menu('insertSupplier');
  await soonest.type('Quarry\t5\n');
  await expect(soonest.column(0)).toHaveText(['Quarry', 'North yard']);

  await soonest.tab('Consumers');
  await soonest.press('Mod+Shift+J');
  await expect(heading(soonest, 'Consumer')).toHaveAttribute('aria-sort', 'descending');
  await filter(soonest, 'ST');
  await expect(soonest.column(0)).toHaveText(['Station', 'Stadium']);
  await soonest.cell(2, 0).click();
  await soonest.paste('Arena\t1\nKiosk\t2\n');
  await expect(soonest.column(0)).toHaveText(['Station', 'Arena', 'Kiosk']);
  await expect(soonest.texts(3)).toHaveText(['Kiosk', '2', '0', '2', '', /no route reaches it/i]);
  await soonest.cell(1, 0).click();
  await soonest.press('Shift+ArrowDown');
  await soonest.menu('deleteConsumer');
  await expect(page.getByTestId('row-count')).toHaveText('1 of 11');
  const { consumers } = await saved(soonest);
  const untouched = start.consumers.filter(({ name }) => !name.startsWith('Sta'));
  expect(consumers).toEqual([...untouched, { name: 'Kiosk', demand: 2 }]);

  await soonest.tab('Shipments');
  await heading(soonest, 'To').click();
  await filter(soonest, 'island');
  await expect(soonest.texts(1)).toHaveText(['Harbour', 'Island', '45', '2:15', '2:15']);
  await page.getByRole('button', { name: 'Lock' }).click();
  await expect(soonest.cell(1, 2)).toContainText('45 locked');

  await undoAll(soonest);
  await soonest.expectFinish('3:10');
  expect(await saved(soonest)).toEqual(start);
});

test('shipments are grouped, summed and copied, and cannot be typed over', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.press('Mod+9');
  await heading(soonest, 'Load').click();
  await soonest.page.getByRole('button', { name: 'Group by consumer' }).click();
  await filter(soonest, 'school');
  await soonest.press('Mod+A');
  expect(await soonest.copy()).toBe(
    'From\tTo\tLoad\tTrip\tArrives\n\tSchool\t820.5\t\t7.25\nAirfield\tSchool\t200\t7.25\t7.25\nHarbour\tSchool\t620.5\t1.5\t1.5\n',
  );
  await expect(soonest.page.getByTestId('sums')).toContainText('Sum 820.5');
  await soonest.cell(2, 2).click();
  await soonest.type('7');
  await expect(soonest.message).toContainText('cannot be typed in');
  await soonest.paste('7');
  await expect(soonest.message).toContainText('come from the plan');
  await expect(soonest.page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  await filter(soonest, 'nowhere');
  await soonest.press('PageDown', 'Mod+End', 'Delete', 'Enter');
  await expect(soonest.page.getByText('Nothing matches the filter.')).toBeVisible();
});

test('one selection runs through the tabs, and a fault is shown from any of them', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(PLAIN);
  await soonest.cell(2, 4).click();
  for (const [key, status] of [
    ['Mod+7', /^Harbour/],
    ['Mod+8', /^Market/],
    ['Mod+9', /^(North yard|Airfield) to Market/],
    ['Mod+T', /^Harbour to Market/],
  ]) {
    await soonest.press(key);
    await expect(page.getByTestId('cell-status')).toHaveText(status);
  }
  await soonest.press('Mod+7', 'ArrowUp', 'Mod+T');
  await soonest.expectActive(1, 4);

  await soonest.enter(3, 5, 'lots');
  await soonest.tab('Suppliers');
  await filter(soonest, 'harbour');
  await soonest.tab('Shipments');
  await page.getByRole('button', { name: /Supply of Airfield/ }).click();
  await expect(soonest.editor).toHaveAccessibleName('Supply of Airfield');
  await soonest.type('900\n');
  await soonest.expectFinish('25.25');

  await page.getByRole('tab', { name: 'Suppliers' }).focus();
  await soonest.press('ArrowRight');
  await expect(page.getByRole('tab', { name: 'Consumers', selected: true })).toBeFocused();
});

test('addresses and notes are kept through renaming, moving and switching off', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.tab('Suppliers');
  await soonest.menu('showAddresses');
  await soonest.paste('Yard\t1500\t=1 Quay St\tRing first');
  await soonest.enter(1, 0, 'Old yard');
  await soonest.press('ArrowUp', 'Alt+ArrowDown');
  await soonest.menu('switchSupplier');
  expect((await saved(soonest)).suppliers[1]).toEqual({
    name: 'Old yard',
    supply: 1500,
    off: true,
    address: '=1 Quay St',
    note: 'Ring first',
  });
  await soonest.cell(2, 6).click();
  await soonest.press('Delete');
  await soonest.menu('showAddresses');
  await expect(soonest.texts(0)).toHaveText([
    'Supplier',
    'Supply',
    'Sends',
    'Left',
    'Last arrival',
    'Address',
  ]);
  expect((await saved(soonest)).suppliers[1]).not.toHaveProperty('note');
});

test('a flipped table is typed in, pasted into and copied as it is seen', async ({ soonest }) => {
  await soonest.import(PLAIN);
  await soonest.cell(1, 3).click();
  await soonest.press('Mod+Shift+T');
  await soonest.expectActive(3, 1);
  await soonest.type('12\n');
  await soonest.paste('1\t2\t3\n4\t5\t6\n7\t8\t9\n');
  await expect(soonest.message).toContainText('Added 2 consumers');
  await soonest.cell(1, 0).click();
  await soonest.paste('Clinic\t1\nSupply\t2');
  await expect(soonest.message).toContainText('would land on one of the consumers');
  await soonest.press('Alt+ArrowDown', 'Shift+Space');
  expect(await soonest.copy()).toBe('Clinic\t2.5\t6.75\t5\t400\n');
  await expect(soonest.page.getByTestId('sums')).toHaveText('Sum of times 14.25');
  await soonest.press('Mod+Shift+T');
  await expect(soonest.texts(1)).toHaveText(['North yard', '9', '2.5', '12', '1', '4', '7', '1,500']);
});

test('the table is cut down to the proof, and edits pass the hidden cells by', async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  await soonest.menu('proofOnly');
  await expect(soonest.texts(0)).toHaveText(['Travel time', 'Island', 'Camp site', 'Supply']);
  await expect(soonest.column(0)).toHaveText(['Harbour', 'Demand']);
  await soonest.paste('1:00\n1:00\n1:00');
  await expect(soonest.message).toContainText('Show the whole table first');
  await soonest.paste('2:00\t2:01\t65');
  await expect(soonest.texts(1)).toHaveText(['Harbour', '2:00', '2:01', '65']);
  await soonest.expectFinish('2:55');
  await expect(soonest.page.getByRole('button', { name: 'Show the new proof' })).toBeVisible();
  await soonest.menu('proofOnly');
  await soonest.press('Shift+Space');
  expect(await soonest.copy()).toBe(
    'Harbour\t2:25\t2:10\t2:00\t2:01\t0:35\t3:00\t\t1:50\t0:20\t1:25\t3:35\t0:15\t65\n',
  );
});

test('a wide table opens flipped, and the view is kept with the document', async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      'wide.csv',
      plainTable(3, 40, (row, column) => 50 + row - column),
    ),
  );
  await expect(soonest.text(1, 0)).toHaveText('Shop 1');
  await soonest.press('Mod+Shift+T', 'Mod+9');
  await soonest.menu('groupBySupplier');
  await soonest.tab('Consumers');
  await heading(soonest, 'Last arrival').click();
  await soonest.press('Alt+Shift+ArrowRight');
  const { width } = await soonest.cell(0, 0).boundingBox();
  await expect(soonest.page.getByRole('button', { name: 'Undo' })).toBeDisabled();
  const path = await soonest.saveAs('wide.soonest');
  await soonest.press('Mod+N');
  await expect(soonest.text(1, 0)).toHaveText('Supplier 1');

  await soonest.choose(path);
  await expect(soonest.text(1, 0)).toHaveText(/^Shop (38|39|40)$/);
  await expect(soonest.cell(0, 0)).toHaveCSS('width', `${width}px`);
  await soonest.tab('Shipments');
  await expect(soonest.page.getByRole('button', { name: 'Group by supplier', pressed: true })).toBeVisible();
  await soonest.tab('Table');
  await expect(soonest.text(1, 0)).toHaveText('Depot 1');
});

test('a long list scrolls to its last row, and back when it is filtered', THOROUGH, async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      'long.csv',
      plainTable(2, 500, () => 1),
    ),
  );
  await soonest.tab('Consumers');
  await soonest.press('Mod+End');
  await expect(soonest.cell(500, 0)).toBeInViewport({ ratio: 0.9 });
  await filter(soonest, 'shop 12');
  await expect(soonest.text(1, 0)).toHaveText('Shop 12');
  await expect(soonest.cell(1, 0)).toBeInViewport();
});

const SHOPS = `,Mill Lane,Abbey,Zoo shop,Mill Road,Bakery,Supply
West,1:00,2:00,3:00,1:30,2:10,12000
East,2:20,1:10,1:40,2:50,,8500
Central,0:50,1:20,2:30,1:15,0:45,4000
Demand,5000,1200,7000,9000,1500,`;
const SHOP_NAMES = ['Mill Lane', 'Abbey', 'Zoo shop', 'Mill Road', 'Bakery'];

async function openShops(soonest, tab, table = SHOPS) {
  await soonest.resize(1280, 720);
  await soonest.import(soonest.file('shops.csv', table));
  await soonest.tab(tab);
}

async function pasteAt(soonest, row, column, text) {
  await soonest.cell(row, column).click();
  await soonest.paste(text);
}

async function acceptUpdate(soonest) {
  await soonest.page
    .getByRole('dialog')
    .getByRole('button', { name: /^(Update|Apply)/ })
    .last()
    .click();
  await expect(soonest.page.getByRole('dialog')).toBeHidden();
}

test(
  'names pasted in another order are matched by name, or refused if they come alone',
  THOROUGH,
  async ({ soonest }) => {
    await openShops(soonest, 'Consumers');
    await soonest.press('Mod+J');
    await pasteAt(soonest, 1, 0, SHOP_NAMES.join('\n'));
    await expect(soonest.message).toContainText('"Mill Lane" is already the name of another place');
    await soonest.paste(SHOP_NAMES.map((name, k) => `${name}\t${k + 1}00`).join('\n'));
    await acceptUpdate(soonest);
    await soonest.tab('Table');
    await expect(soonest.texts(0)).toHaveText(['Travel time', ...SHOP_NAMES, 'Supply']);
    await expect(soonest.texts(4)).toHaveText(['Demand', '100', '200', '300', '400', '500', '']);

    await pasteAt(soonest, 0, 1, 'Abbey\tMill Lane');
    await expect(soonest.message).toContainText('"Abbey" is already');
    await pasteAt(soonest, 1, 0, 'East\nWest');
    await expect(soonest.message).toContainText('"East" is already');
    await soonest.paste('East\t0:01\t0:02\t0:03\t0:04\t0:05\t900\nWest\t1:01\t1:02\t1:03\t1:04\t1:05\t800');
    await acceptUpdate(soonest);
    await expect(soonest.texts(1)).toHaveText(['West', '1:01', '1:02', '1:03', '1:04', '1:05', '800']);
  },
);

test('a list is copied with its headings, edited, and pasted back', async ({ soonest }) => {
  await openShops(soonest, 'Consumers');
  await soonest.menu('showAddresses');
  await pasteAt(soonest, 1, 5, '"12 Mill Lane,\nLeeds\nLS1 4AB"\tRing first');
  await expect(soonest.text(1, 5)).toHaveText('12 Mill Lane, Leeds, LS1 4AB');
  await expect(soonest.page.getByTestId('answer')).toHaveAttribute('aria-busy', 'false');
  await soonest.press('Mod+A');
  const copied = await soonest.copy();
  await pasteAt(soonest, 1, 0, copied.replace('Abbey\t1200', 'Priory\t1300').replace('first', 'twice'));
  await expect(soonest.column(0)).toHaveText(SHOP_NAMES.map((name) => name.replace('Abbey', 'Priory')));
  await expect(soonest.text(2, 1)).toHaveText('1,300');
  await expect(soonest.text(1, 6)).toHaveText('Ring twice');
  await expect(soonest.message).toContainText('Renamed 1 place');
  await soonest.press('Mod+Z');
  await expect(soonest.message).toBeHidden({ timeout: 2000 });

  const [headings, ...rows] = copied
    .replace('Abbey\t1200', 'Abbey\t1400')
    .replace('first', 'later')
    .split('\n')
    .slice(0, -1);
  await pasteAt(soonest, 1, 0, [headings, ...rows.reverse()].join('\n'));
  await acceptUpdate(soonest);
  await expect(soonest.column(0)).toHaveText(SHOP_NAMES);
  await expect(soonest.column(1)).toHaveText(['5,000', '1,400', '7,000', '9,000', '1,500']);
  await expect(soonest.text(1, 6)).toHaveText('Ring later');

  await soonest.cell(1, 1).click();
  await soonest.press('ArrowUp');
  await soonest.paste('1\n2');
  await expect(soonest.column(1)).toHaveText(['1', '2', '7,000', '9,000', '1,500']);
});

test('a filtered list finds numbers, and takes no nameless rows past its end', async ({ soonest }) => {
  await openShops(soonest, 'Consumers');
  await filter(soonest, '7,000');
  await expect(soonest.column(0)).toHaveText(['Zoo shop']);
  await filter(soonest, 'mill');
  await pasteAt(soonest, 1, 1, '1\n2\n3');
  await expect(soonest.message).toContainText('more rows than the filter shows');
  await expect(soonest.column(1)).toHaveText(['5,000', '9,000']);
  await soonest.saveAs('shops.soonest');
  await soonest.press('Mod+N');
  await expect(soonest.message).toBeHidden();
});

test('a group is locked, and locks that leave no plan are listed and undone', async ({ soonest }) => {
  const { page } = soonest;
  const lock = page.getByRole('button', { name: 'Lock', exact: true });
  await openShops(soonest, 'Shipments');
  await soonest.menu('groupByConsumer');
  await filter(soonest, 'mill road');
  await soonest.cell(1, 1).click();
  await lock.click();
  await expect(lock).toHaveAttribute('aria-pressed', 'true');
  await soonest.menu('groupByConsumer');
  await soonest.tab('Consumers');
  await soonest.enter(4, 1, '100');
  await soonest.tab('Shipments');
  await expect(page.getByTestId('answer')).toContainText(
    /Mill Road has 9,?000 locked, but its demand is 100/,
  );
  await soonest.press('Mod+F', 'Escape');
  await expect(page.getByTestId('row-count')).toContainText('locked, no plan');
  await expect(soonest.cell(1, 2)).toContainText('locked');
  await expect(lock).toBeEnabled();
  await page.getByRole('button', { name: 'Unlock all' }).click();
  await expect(soonest.headline).toContainText('Finishes in');
  await soonest.press('Mod+Z', 'Mod+9');
  await expect(page.getByTestId('row-count')).toContainText('locked, no plan');
  await expect(soonest.cell(1, 2)).toContainText('locked');
});

test(
  'long names get the spare width, and keep their ends when they are cut',
  THOROUGH,
  async ({ soonest }) => {
    const name = 'Neighbourhood pharmacy by the old market no.';
    await openShops(soonest, 'Table', `,${name} 1,${name} 2,Supply\n${name} 3,1,2,5\nDemand,4,4,`);
    const short = soonest.page.getByRole('region', { name: /short/i });
    for (const holder of [soonest.cell(0, 2), soonest.cell(1, 0), short])
      await expect(holder.getByText(/^\s*[23]$/).and(holder.locator('.end'))).toBeInViewport({ ratio: 0.9 });
    await soonest.tab('Suppliers');
    await expect(soonest.cell(1, 0).locator('.end')).toHaveCount(0);
    expect(await soonest.text(1, 0).evaluate((text) => text.scrollWidth - text.clientWidth)).toBe(0);
  },
);
