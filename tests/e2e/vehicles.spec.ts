import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { expect, test, THOROUGH } from './app';

const TABLE = ',Clinic,School,Supply\nNorth,0:10,0:30,40\nSouth,0:25,0:15,40\nDemand,20,20,\n';
const FLEET = 'Van\tNorth\t10\t\t\tOlena\nLorry\tSouth\t20\t\t\tMarco\nBike\tNorth\t5\n';
const COLUMNS = { name: 0, depot: 1, capacity: 2, start: 3, end: 4, driver: 5 };

const button = ({ page }, name) => page.getByRole('button', { name, exact: typeof name === 'string' });
const vehiclesTab = ({ page }) => page.getByRole('tab', { name: 'Vehicles' });
const shiftOf = (soonest, row) => soonest.text(row, COLUMNS.start).or(soonest.text(row, COLUMNS.end));

async function withVehicles(soonest, rows = FLEET) {
  await soonest.import(soonest.file('day.csv', TABLE));
  await soonest.menu('listVehicles');
  await expect(soonest.editor).toBeFocused();
  await soonest.paste(rows);
  await expect(soonest.text(1, COLUMNS.name)).toHaveText('Van');
}

test('a list is typed from the keyboard, and makes the schedule the answer', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('day.csv', TABLE));
  await expect(vehiclesTab(soonest)).toHaveCount(0);
  await soonest.menu('listVehicles');
  await soonest.expectFinish('0:15');
  await soonest.type('Van\tNorth\t=2*10\t\t\tOlena\n');
  await soonest.expectFinish('0:50');
  await expect(page.getByTestId('row-count')).toHaveText('1 vehicle');
  await soonest.type('Lorry\tSouth\t20\n');
  await soonest.press('Mod+Home', 'Mod+Shift+H');
  await soonest.expectActive(3, COLUMNS.name);
  await soonest.expectFinish('0:15');
  await expect(soonest.texts(1)).toHaveText(['Van', 'North', '20', '', '', 'Olena', '1', '0:20']);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);

  await soonest.tab('Schedule');
  await expect(page.getByTestId('vehicle')).toHaveText(['Van (Olena)', 'Lorry']);
  await soonest.press('ArrowUp', 'ArrowUp');
  await expect(page.getByTestId('chosen-trip')).toContainText('Van');
});

test("the suppliers' like trucks become the first rows, and undo brings them back", async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('day.csv', TABLE));
  await soonest.menu('editTrucks');
  await soonest.type('10\t2');
  await button(soonest, 'List the vehicles').click();
  await expect(soonest.column(COLUMNS.name)).toHaveText(['North 1', 'North 2', 'South 1', 'South 2']);
  await expect(soonest.column(COLUMNS.capacity)).toHaveText(['10', '10', '10', '10']);
  await expect(soonest.editor).toBeFocused();
  await soonest.expectFinish('0:15');
  await soonest.tab('Suppliers');
  await expect(page.getByRole('columnheader', { name: 'Trucks' })).toHaveCount(0);
  await soonest.menu('undo');
  await expect(vehiclesTab(soonest)).toHaveCount(0);
  await expect(soonest.column(2)).toHaveText(['2', '2']);
});

test('vehicles are sorted, filtered, filled, copied, switched off and deleted', async ({ soonest }) => {
  const { page } = soonest;
  await withVehicles(soonest);
  await soonest.cell(0, COLUMNS.capacity).click();
  await expect(soonest.column(COLUMNS.name)).toHaveText(['Bike', 'Van', 'Lorry']);
  await page.getByRole('searchbox').fill('north');
  await soonest.cell(1, COLUMNS.name).click();
  await soonest.press('Shift+ArrowDown', 'Shift+ArrowRight', 'Shift+ArrowRight', 'Mod+D');
  expect(await soonest.copy()).toBe('Bike\tNorth\t5\nVan\tNorth\t5\n');
  await soonest.expectFinish('0:30');

  await button(soonest, 'Switch off').click();
  await soonest.expectFinish('0:55');
  await expect(soonest.cell(1, COLUMNS.name)).toContainText('switched off');
  await soonest.press('Shift+F10');
  await soonest.pickFromPopUp('Delete vehicle');
  await page.getByRole('searchbox').fill('');
  await expect(soonest.column(COLUMNS.name)).toHaveText(['Lorry']);
  await soonest.cell(1, COLUMNS.name).click();
  await button(soonest, 'Delete').click();
  await expect(page.getByTestId('row-count')).toHaveText('0 vehicles');
  await soonest.expectFinish('0:15');

  await soonest.press('Mod+Z', 'Mod+Z', 'Mod+Z', 'Mod+Z');
  await expect(soonest.column(COLUMNS.capacity)).toHaveText(['5', '10', '20']);
});

test('a list is pasted by its headings, in any order', async ({ soonest }) => {
  await withVehicles(soonest, 'Vehicle\tDriver\tCapacity\tDepot\nVan\tOlena\t20\tSouth\n');
  await expect(soonest.texts(1)).toContainText(['Van', 'South', '20', 'Olena']);
});

test('vehicles under other headings go to the importer, and leave the table as it is', async ({
  soonest,
}) => {
  await withVehicles(soonest);
  await soonest.paste('Truck\tWarehouse\tCapacity\tDriver\nVan\tNorth\t15\tIvan\nTipper\tSouth\t30\tAna\n');
  await expect(soonest.page.getByRole('dialog')).toContainText('Tipper');
  await soonest.page.getByRole('dialog').locator('button.primary').last().click();
  await expect(soonest.texts(1)).toContainText(['Van', 'North', '15', 'Ivan']);
  await expect(soonest.text(4, COLUMNS.name)).toHaveText('Tipper');
});

test('a fault is marked in its cell, and the panel leads there', async ({ soonest }) => {
  await withVehicles(soonest, 'Van\tNorth\t1O\nLorry\tSuoth\n');
  await expect(soonest.cell(1, COLUMNS.capacity)).toHaveAttribute('aria-invalid', 'true');
  await expect(soonest.cell(2, COLUMNS.depot)).toHaveAttribute('aria-invalid', 'true');
  await soonest.page.getByRole('searchbox').fill('van');
  await soonest.tab('Table');
  await button(soonest, /Suoth/).click();
  await soonest.expectActive(2, COLUMNS.depot);
  await soonest.type('South\n');
  await button(soonest, /Lorry has no capacity/).click();
  await soonest.type('20\n');
  await button(soonest, /1O/).click();
  await soonest.type('20\n');
  await soonest.expectFinish('0:15');
});

test('a shift is typed after the start, by the clock, or in one cell', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await withVehicles(soonest);
  await soonest.enter(3, COLUMNS.start, '1:30');
  await soonest.enter(3, COLUMNS.end, '16:00');
  await button(soonest, 'Keep as after the start').click();
  await soonest.enter(1, COLUMNS.start, '06:00-14:00');
  await expect(shiftOf(soonest, 1)).toHaveText(['06:00', '14:00']);
  await expect(shiftOf(soonest, 3)).toHaveText(['+1:30', '+16:00']);
  await soonest.cell(2, COLUMNS.start).click();
  await soonest.paste('22:00-06:00\t\tIvan');
  await expect(shiftOf(soonest, 2)).toHaveText(['22:00', '06:00 next day']);
  await soonest.enter(2, COLUMNS.start, '7');
  await expect(soonest.text(2, COLUMNS.start)).toHaveText('07:00');

  await button(soonest, 'Start at 06:00').click();
  await expect(page.getByTestId('by-clock')).toContainText('Starts at 06:00');
  await soonest.tab('Schedule');
  await expect(page.getByTestId('shift').first()).toBeVisible();
  await soonest.tab('Table');
  await page.getByLabel('Times in').selectOption('minutes');
  await soonest.enter(1, 0, 'Harbour');
  await soonest.tab('Vehicles');
  await expect(soonest.column(COLUMNS.depot)).toHaveText(['Harbour', 'South', 'Harbour']);
  await expect(soonest.column(COLUMNS.start)).toHaveText(['06:00', '07:00', '+90']);

  const path = await soonest.saveAs('day.soonest');
  await soonest.menu('close');
  await soonest.choose(path);
  await expect(soonest.column(COLUMNS.end)).toHaveText(['14:00', '06:00 next day', '+960']);
});

test('pasted words for priorities keep their order', async ({ soonest }) => {
  await soonest.import(soonest.file('day.csv', TABLE));
  await soonest.menu('showPriorities');
  await soonest.cell(1, 2).click();
  await soonest.paste('High\nCritical\n');
  await expect(soonest.column(2)).toHaveText(['2', '1']);
});

test('"one more truck" adds a vehicle to the list', async ({ soonest }) => {
  await withVehicles(soonest, 'Van\tNorth\t20\n');
  await button(soonest, /^Apply One more vehicle at North, like Van/).click();
  await soonest.expectActive(2, COLUMNS.name);
  await soonest.expectFinish('0:30');
});

test('a bare time in a shift is asked about', async ({ soonest }) => {
  await withVehicles(soonest, 'Van\tNorth\t10\t06:00\t14:00\n');
  await button(soonest, 'Read as times of day').click();
  const { vehicles } = JSON.parse(readFileSync(await soonest.saveAs('day.soonest'), 'utf8'));
  expect(JSON.stringify(vehicles)).toMatch(/06:00.*14:00/);
  await expect(shiftOf(soonest, 1)).toHaveText(['06:00', '14:00']);
});

test('opening hours in one cell fill Opens and Due, and the start needs no date', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('day.csv', TABLE));
  await soonest.tab('Consumers');
  await button(soonest, 'Columns').click();
  await soonest.pickFromPopUp('Opening hours and unloading');
  await soonest.enter(1, 2, '08:00-12:00\t\t0:20');
  await soonest.cell(2, 2).click();
  await soonest.paste('9-5\t\t0:05');
  await expect(soonest.texts(0)).toContainText(['Demand', 'Opens at', 'Due by', 'Unloading']);
  await expect(soonest.texts(1)).toContainText(['08:00', '12:00', '0:20']);
  await expect(soonest.texts(2)).toContainText(['09:00', '17:00', '0:05']);

  await button(soonest, 'Set the start…').click();
  await soonest.type('25:00\n');
  await expect(page.getByRole('dialog')).toContainText('Type a time of day');
  await soonest.press('Mod+A');
  await soonest.type('7\n');
  await expect(page.getByTestId('by-clock')).toHaveText('Starts at 07:00, finishes at 07:15');
  await soonest.press('Mod+Z', 'Mod+Z');
  await expect(soonest.column(3)).toHaveText(['12:00', '']);

  await soonest.menu('showAddresses');
  await expect(soonest.texts(0)).toContainText(['Phone']);
});
