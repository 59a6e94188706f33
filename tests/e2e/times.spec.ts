import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { writeDocument } from '@main/documents/write-document';
import { hubProblem, mappedProblem } from '../support/problems';
import { EXAMPLE, expect, test, THOROUGH } from './app';

async function open(soonest, problem) {
  await soonest.resize(1280, 720);
  await soonest.choose(soonest.file('times.soonest', writeDocument(problem)));
  await expect(soonest.headline).toBeVisible();
}

async function expectAccessible({ page }) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => window.axe.run());
  const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
  expect.soft(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
}

test('an estimate is overridden, closed and brought back, and never typed by accident', async ({
  soonest,
}) => {
  const { page } = soonest;
  const estimates = page.locator('.cell.estimate');
  await open(soonest, mappedProblem({ speed: null }));
  await expect(page.getByLabel('Speed in km/h')).toBeFocused();
  await soonest.type('50\n');
  await expect(estimates).toHaveCount(6);
  await expect(page.getByTestId('cell-status')).toContainText('(straight line × 1.3) at 50 km/h');
  await soonest.type('3:00\t-\n');
  await expect(estimates).toHaveCount(4);
  await soonest.press('Mod+A');
  await soonest.paste(await soonest.copy());
  await page.getByLabel('Times in').selectOption('hours');
  await expect(soonest.text(1, 1)).toHaveText('3');
  await expect(soonest.text(1, 2)).toHaveText('–');
  await expect(soonest.text(2, 3)).toHaveText('2.33');
  await expect(page.getByTestId('times-basis')).toContainText('2 routes are typed');
  await expectAccessible(soonest);
  await soonest.cell(1, 1).click();
  await soonest.press('Shift+ArrowRight', 'Delete');
  await expect(estimates).toHaveCount(6);
  await soonest.menu('showDistances');
  await soonest.enter(1, 1, '12 mi\t800 m');
  await expect(soonest.text(1, 1)).toHaveText('19.312128');
  await expect(soonest.text(1, 2)).toHaveText('0.8');
});

test('a list of places gets a plan, and a swapped place is pointed out', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.resize(1280, 720);
  await expectAccessible(soonest);
  const template = await soonest.export('places.csv', /template for places/, 'csv');
  expect(readFileSync(template, 'utf8')).toContain('consumer,demand,latitude,longitude');
  await page.getByRole('button', { name: 'Start from a list of places' }).click();
  await expect(soonest.editor).toBeFocused();
  await soonest.type('Lviv\t40\t49.84, 24.03\nStryi\t30\tgeo:49.26,23.85\n');
  await expect(soonest.text(2, 3)).toHaveText('23.85');
  await soonest.tab('Consumers');
  await soonest.enter(1, 0, 'Sambir\t20\nDrohobych\t35\nZhovkva\t10');
  await soonest.cell(1, 2).click();
  await soonest.paste('49.52, 23.2\n23.51, 49.35\n95, 23.97\n');
  await expect(soonest.cell(3, 2)).toHaveAttribute('aria-invalid', 'true');
  await page.getByRole('button', { name: /^Latitude of Zhovkva/ }).click();
  await soonest.expectActive(3, 2);
  await soonest.type('50.06\n');
  await expect(soonest.cell(2, 2)).toHaveClass(/doubtful/);
  await expectAccessible(soonest);
  await page.getByRole('button', { name: 'Swap them' }).click();
  await expect(soonest.text(2, 2)).toHaveText('49.35');
  await page.getByLabel('Speed in km/h').fill('50');
  await soonest.press('Enter');
  await expect(soonest.headline).toContainText('Finishes in');
});

test('a source is chosen, and typed times cleared, in one step', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.resize(1280, 720);
  await soonest.import(EXAMPLE);
  const [before, time] = [await soonest.headline.textContent(), await soonest.text(1, 1).textContent()];
  await soonest.menu('travelTimes');
  await page.getByLabel('Times come from').selectOption('distance');
  await expect(page.getByRole('dialog')).toContainText('override the estimates');
  await page.getByLabel('Speed in km/h').fill('fast');
  await expect(page.getByRole('button', { name: 'Apply', exact: true })).toBeDisabled();
  await page.getByLabel('Speed in km/h').fill('60');
  await page.getByLabel('Clear the typed times').check();
  await page.getByLabel('Keep the 3 routes').check();
  await expectAccessible(soonest);
  await page.getByRole('button', { name: 'Apply', exact: true }).click();
  await soonest.enter(1, 1, '90');
  await page.getByRole('button', { name: 'Time', exact: true }).click();
  await expect(soonest.text(1, 1)).toHaveText('1:30');
  await expect(soonest.cell(4, 3)).toContainText('closed by a dash');
  await soonest.press('Mod+Z', 'Mod+Z');
  await expect(soonest.headline).toHaveText(before);
  await page.getByRole('button', { name: 'Time', exact: true }).click();
  await expect(soonest.text(1, 1)).toHaveText(time);
});

test('legs follow a place whose name is cleared', async ({ soonest }) => {
  await open(soonest, hubProblem());
  await soonest.cell(1, 0).click();
  await soonest.press('Delete');
  await soonest.tab('Legs');
  await expect(soonest.text(2, 0)).toHaveText('Supplier 1');
  await soonest.expectFinish('6.5 h');
});

test('legs and hubs are edited, and follow a renamed place and the time format', async ({ soonest }) => {
  const { page } = soonest;
  await open(soonest, hubProblem());
  await soonest.expectFinish('6.5 h');
  await soonest.enter(1, 0, 'Plant');
  await soonest.tab('Shipments');
  await expect(soonest.column(2).first()).toHaveText('Cross');
  await expect(page.getByTestId('row-count')).toContainText('640 km');
  await soonest.tab('Legs');
  await expect(soonest.texts(2)).toHaveText(['Plant', 'Cross', 'rail', '2', '160', '', '45']);
  await expectAccessible(soonest);
  await page.getByLabel('Handling time at Cross').fill('1');
  await soonest.press('Enter');
  await soonest.expectFinish('7 h');
  await soonest.menu('addLeg');
  await soonest.paste('Plant\tFarm\t\t5\nMill\tNowhere\t\t1\n');
  await page.getByRole('button', { name: /Nowhere/ }).click();
  await soonest.expectActive(8, 1);
  await soonest.menu('deleteLeg');
  await soonest.expectFinish('5 h');
  await page.getByLabel('Cross is open today').uncheck();
  await soonest.expectFinish('9 h');
  await page.getByLabel('Times in').selectOption('clock');
  await expect(page.getByLabel('Handling time at Cross')).toHaveValue('1:00');
  await soonest.cell(0, 3).click();
  await expect(soonest.column(3)).toHaveText(['1:00', '1:30', '2:00', '3:00', '4:00', '5:00', '9:00']);
  await page.getByRole('searchbox').fill('mill');
  await expect(soonest.column(1)).toHaveText(['Farm']);
});

test('a cost that is the sum of legs cannot be typed', async ({ soonest }) => {
  await open(soonest, hubProblem({ legs: hubProblem().network.legs.map((leg) => ({ ...leg, cost: 2 })) }));
  await soonest.page.getByRole('button', { name: 'Cost', exact: true }).click();
  await soonest.enter(1, 1, '9');
  await expect(soonest.message).toContainText('sum of its legs');
  await expect(soonest.text(1, 1)).toHaveText('4');
});

test('a list is pasted into a new document, and its plan is exported as GeoJSON', async ({ soonest }) => {
  const { page } = soonest;
  await page.getByRole('button', { name: 'Start from a list of places' }).click();
  await expect(soonest.editor).toBeFocused();
  await soonest.paste('Lviv\t40\t49.84\t24.03\nStryi\t30\t49.26\t23.85\n');
  await expect(soonest.text(2, 3)).toHaveText('23.85');
  await soonest.tab('Consumers');
  await soonest.enter(1, 0, 'Sambir\t20\t49.52 23.2');
  await page.getByLabel('Speed in km/h').fill('50');
  await soonest.press('Enter');
  await expect(soonest.headline).toContainText('Finishes in');
  const path = await soonest.export('plan.geojson', /The plan/, 'geojson');
  expect(JSON.parse(readFileSync(path, 'utf8')).type).toBe('FeatureCollection');
});

test(
  'a leg names each product that it carries, and a route counts its km once',
  THOROUGH,
  async ({ soonest }) => {
    const own = (name, supply, demand) => ({
      name,
      unit: 't',
      off: false,
      values: {},
      listed: { supply: new Map([[0, supply]]), demand: new Map([[0, demand]]) },
    });
    const problem = hubProblem();
    await open(soonest, {
      ...problem,
      values: { time: problem.values.time },
      products: [own('Salt', 9, 4), own('Sand', 9, 3)],
    });
    await expect(soonest.page.getByTestId('cell-status')).toContainText(
      'Works to Cross 2 h (rail), handling 0.5 h',
    );
    await soonest.tab('Legs');
    await expect(soonest.text(2, 6)).toHaveText(/4 t.*Salt.*3 t.*Sand/);
    await soonest.tab('Shipments');
    await expect(soonest.page.getByTestId('row-count')).toHaveText('2 shipments · 200 km');
  },
);

test('a supplier that legs lead to can be made a hub', THOROUGH, async ({ soonest }) => {
  await open(
    soonest,
    hubProblem({ legs: [...hubProblem().network.legs, { from: 'Works', to: 'Mill', time: 1 }] }),
  );
  await expect(soonest.page.getByTestId('answer')).toContainText('"Mill" is neither a consumer nor a hub');
  await soonest.tab('Legs');
  await soonest.page.getByRole('button', { name: 'Let loads pass through Mill' }).click();
  await soonest.expectFinish('3.5 h');
});

test('imported coordinates ask for the speed, in the preview or else at once', async ({ soonest }) => {
  const places = soonest.file(
    'places.csv',
    'supplier,supply,lat,lon\nYard,9,50,24\n\nconsumer,demand,lat,lon\nShop,5,51,24',
  );
  await soonest.import(soonest.file('other.csv', 'Hours,Clinic,Supply\nPort,2,9\nDemand,5'));
  await soonest.willAnswer([places]);
  await soonest.press('Mod+I');
  await soonest.acceptImport();
  await expect(soonest.page.getByLabel('Speed in km/h')).toBeFocused();
  await soonest.type('50\n');
  await soonest.expectFinish('2:54');

  await soonest.willAnswer([soonest.file('km.csv', 'from,to,km,supply,demand\nMill,Farm,45,9,5')]);
  await soonest.press('Mod+I');
  await soonest.page.getByLabel('Speed, km/h').fill('30');
  await expect(soonest.page.getByTestId('import-summary')).toContainText('1 route');
  await soonest.press('Enter');
  await soonest.expectFinish('1:30');
});
