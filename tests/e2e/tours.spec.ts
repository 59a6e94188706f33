import { readFileSync, writeFileSync } from 'node:fs';
import axe from 'axe-core';
import { DAY } from '../support/day';
import { expect, test, THOROUGH } from './app';

/** Two pairs of shops, an hour to the north and to the north-east of the depot. */
const SHOPS =
  'consumer,latitude,longitude,demand\nAsh,0.54,0,1\nBeech,0.55,0.01,1\nCedar,0.54,0.2,1\nDamson,0.55,0.21,1\n';
const DEPOT = 'supplier,latitude,longitude,supply\nYard,0,0,10\n';
const VANS = 'vehicle,capacity,driver\nVan,10,Olena\nLorry,10,Marco\n';

const offer = ({ page }, name) => page.getByRole('button', { name });
const figures = ({ page }) => page.getByTestId('figures');
const trips = (count) => new RegExp(`Trips\\s*${count}`);

async function openDay(soonest, { shops = SHOPS, vans = VANS } = {}) {
  const sheets = { 'depot.csv': DEPOT, 'shops.csv': shops, ...(vans && { 'vans.csv': vans }) };
  await soonest.import(...Object.entries(sheets).map(([name, text]) => soonest.file(name, text)));
  await soonest.page.getByTestId('answer').getByRole('textbox').fill('60');
  await soonest.press('Enter');
  await expect(soonest.headline).toContainText('Finishes in');
}

async function expectAccessible({ page }) {
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);
}

test('a new document has tours, which the chart and the map show, and is offered the other aim', async ({
  soonest,
}) => {
  const { page } = soonest;
  await openDay(soonest);
  await expect(offer(soonest, /^Apply Finishing .* later saves [\d.]+ km/)).toBeVisible();
  await expect(figures(soonest)).toContainText(trips(2));
  await soonest.tab('Schedule');
  await soonest.press('ArrowDown', 'PageUp', 'End');
  await expect(page.getByTestId('chosen-trip')).toContainText('Van (Olena), stop 2 of 2');
  await expect(page.getByTestId('stop-list').locator('.stop')).toHaveCount(2);

  await soonest.tab('Map');
  await expect(page.getByTestId('map-status')).toContainText('Van (Olena), stop 2 of 2');
  await soonest.press('v', 'v', 'n');
  await expect(page.getByRole('radio', { name: 'Lorry (Marco)' })).toBeChecked();
  await expect(page.getByTestId('map-status')).toContainText('Lorry (Marco), stop 2 of 2');

  await offer(soonest, /^Apply Finishing/).click();
  await expect(figures(soonest)).toContainText(trips(1));
  await expect(offer(soonest, /^Apply Driving [\d.]+ km more finishes .* sooner/)).toBeVisible();
});

test(
  'a document that was saved with one stop a trip keeps it, and is offered tours',
  THOROUGH,
  async ({ soonest }) => {
    await openDay(soonest);
    const path = await soonest.saveAs('day.soonest');
    await soonest.menu('close');
    const older = readFileSync(path, 'utf8').replace(/,\s*"tours":\s*true|"tours":\s*true,/, '');
    writeFileSync(path, older);
    await soonest.choose(path);
    await expect(figures(soonest)).toContainText(trips(4));
    await soonest.menu('editTrucks');
    await soonest.type('0:05\n');
    const apply = offer(soonest, /^Apply Several stops on a trip/);
    const [, promised] = (await apply.getAttribute('aria-label')).match(/finishes in (\S+),/);
    await expect(figures(soonest)).toContainText(trips(4));
    await apply.click();
    await soonest.expectFinish(promised);
    await expect(figures(soonest)).toContainText(trips(2));
    await soonest.menu('undo');
    await expect(figures(soonest)).toContainText(trips(4));
  },
);

test(
  'the dialog gives a new fleet tours, and can change the stops and the aim',
  THOROUGH,
  async ({ soonest }) => {
    const { page } = soonest;
    await openDay(soonest, { vans: null });
    await soonest.menu('editTrucks');
    await expect(page.getByLabel('Stops on a trip')).toHaveCount(0);
    await soonest.type('10\t2');
    await expect(page.getByLabel('Stops on a trip')).toHaveValue('several');
    await page.getByLabel('Aim').selectOption('driving');
    await soonest.press('Enter');
    await expect(figures(soonest)).toContainText(trips(1));
    await soonest.menu('editTrucks');
    await page.getByLabel('Stops on a trip').selectOption('one');
    await expectAccessible(soonest);
    await soonest.press('Enter');
    await expect(figures(soonest)).toContainText(trips(4));
    await soonest.menu('undo');
    await soonest.menu('undo');
    await expect(page.getByRole('tab', { name: 'Schedule' })).toHaveCount(0);
  },
);

test('the dialog says why a plain table has no tours', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(
    soonest.file('day.csv', ',Clinic,Supply,Trucks,Truck size\nNear,0:10,20,1,10\nDemand,20,,,\n'),
  );
  await soonest.menu('editTrucks');
  await expect(page.getByTestId('no-tours')).toContainText('between');
  await expect(page.getByLabel('Stops on a trip').getByRole('option')).toHaveText(['One']);
});

test('what no shift has room for comes first, with what would help', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await openDay(soonest, { vans: 'vehicle,capacity,shift end\nVan,2,3h\n' });
  const noRoom = page.getByTestId('no-room');
  await expect(page.getByTestId('answer').locator('section').nth(1)).toHaveAttribute(
    'data-testid',
    'no-room',
  );
  await expect(noRoom).toContainText('One more vehicle at Yard, like Van: room for all,');
  await expectAccessible(soonest);
  await offer(soonest, /^Apply Shifts longer by .*: room for all,/).click();
  await expect(noRoom).toHaveCount(0);
  await expect(figures(soonest)).toContainText(trips(2));
});

test(
  'a wait is shown and read out, and one selection runs through the tabs',
  THOROUGH,
  async ({ soonest }) => {
    const { page } = soonest;
    await openDay(soonest, { shops: SHOPS.replace('demand', 'demand,opens').replace('0.21,1', '0.21,1,3h') });
    await expect(page.getByTestId('improving')).toHaveCount(0);
    await soonest.tab('Consumers');
    await soonest.cell(4, 0).click();
    await soonest.tab('Schedule');
    await expect(page.getByTestId('chosen-trip')).toContainText(/Damson gets 1\..*arrives at 3 h.*Waits /);
    await expect(page.getByTestId('stop-list').locator('[aria-current=true]')).toContainText('Damson');
    await expectAccessible(soonest);
    await page.getByRole('button', { name: 'Show on the map' }).click();
    await expect(page.getByRole('radio', { name: 'All vehicles' })).not.toBeChecked();
    await expect(page.getByTestId('map-status')).toContainText('Damson gets 1');
    await expectAccessible(soonest);
    await soonest.press('Escape');
    await expect(page.getByRole('radio', { name: 'All vehicles' })).toBeChecked();

    await soonest.tab('Shipments');
    await expect(soonest.texts(0)).toHaveText(['From', 'To', 'Load', 'Trips', 'Arrives', 'Vehicle']);
  },
);

test(
  'an older document whose map is not at hand asks for it, and is then offered tours',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.import(DAY.places, DAY.map);
    await soonest.menu('editTrucks');
    await soonest.type('40\t1');
    await soonest.page.getByLabel('Stops on a trip').selectOption('one');
    await soonest.press('Enter');
    await expect(soonest.page.getByText(/One more truck/).first()).toBeVisible();
    const path = await soonest.saveAs('day.soonest');
    await soonest.menu('close');
    const older = readFileSync(path, 'utf8').replace(/,\s*"tours":\s*false|"tours":\s*false,/, '');
    writeFileSync(path, older.replaceAll('alder-valley.osm.pbf', 'lost.osm.pbf'));
    await soonest.choose(path);
    const link = offer(soonest, /Open the map lost.osm.pbf/);
    await expect(link).toBeVisible();
    await soonest.willAnswer([soonest.file('lost.osm.pbf', readFileSync(DAY.map))]);
    await link.click();
    await expect(offer(soonest, /^Apply Several stops on a trip/)).toBeVisible();
    expect(await soonest.title()).toBe('day – Soonest');
  },
);
