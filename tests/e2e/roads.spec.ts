import { readFileSync, rmSync } from 'node:fs';
import axe from 'axe-core';
import { extractText } from 'unpdf';
import { extractOf } from '../support/osm-pbf';
import { elementsOf, RIVER } from '../support/sketch';
import { expect, test, testWithOwnApp, THOROUGH } from './app';

const PLACES = 'supplier,supply\nWeston,10\n\nconsumer,demand\nEaston,4\n';
const mapIn = (soonest, sketch = RIVER) => soonest.file('river.osm.pbf', extractOf(elementsOf(sketch)));
const button = ({ page }, name) => page.getByRole('button', { name, exact: true });
const card = ({ page }) => page.getByTestId('map-card');
const surface = ({ page }) => page.getByRole('application', { name: 'Map' });

async function begin(soonest, places = PLACES) {
  await soonest.choose(soonest.file('places.csv', places), mapIn(soonest));
  await expect(soonest.page.getByTestId('import-summary')).toContainText('supplier');
  await soonest.page.getByRole('button', { name: /^Import/ }).click();
}

/** Weston and Easton are at the two sides, so Mill Bridge is in the middle. */
async function closeBridge(soonest) {
  await soonest.tab('Map');
  await expect(soonest.page.getByTestId('roads')).toBeVisible();
  await surface(soonest).click();
  await expect(card(soonest)).toContainText(/Mill Bridge\s*Primary road · 200 m/);
  await button(soonest, 'Close this road').click();
  await soonest.expectFinish('0:39');
}

test(
  'the licence is named beside road times and the map, also once a workbook is read back',
  THOROUGH,
  async ({ soonest }) => {
    const { page } = soonest;
    async function expectLicence() {
      await soonest.expectFinish('0:10');
      await expect(page.getByTestId('times-basis')).toContainText('Open Database Licence');
      await soonest.tab('Map');
      await expect(page.getByTestId('map-notes')).toContainText('Open Database Licence');
    }
    await begin(soonest);
    await expectLicence();
    const workbook = await soonest.export('a.xlsx', /^The plan/, 'xlsx');
    await soonest.saveAs('roads.soonest');
    await soonest.import(workbook);
    await expect(page.getByTestId('times-basis')).not.toContainText('river.osm.pbf');
    await expectLicence();
    await soonest.menu('steps');
    await expect(page.getByRole('dialog')).toContainText('Open Database Licence');
  },
);

test('a bridge is closed by a click, with its cost, and undone in one step', async ({ soonest }) => {
  const { page } = soonest;
  await begin(soonest);
  await soonest.expectFinish('0:10');
  await expect(page.getByTestId('answer')).toContainText(
    '2 places were found on the map by their names: Weston and Easton.',
  );
  await closeBridge(soonest);
  await expect(page.getByTestId('road-cost')).toHaveText(
    'The plan finishes 0:29 later. It took 0:10 before. 1 route is slower.',
  );
  await expect(page.getByTestId('map-notes')).toContainText('© OpenStreetMap contributors');
  await surface(soonest).click();
  await expect(card(soonest)).toContainText('Closed: Mill Bridge');
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);

  const pdf = await extractText(
    new Uint8Array(readFileSync(await soonest.export('a.pdf', /^The plan/, 'pdf'))),
    { mergePages: true },
  );
  expect(pdf.text).toMatch(/Closed: Mill Bridge.*Upton/s);
  await soonest.menu('undo');
  await soonest.expectFinish('0:10');
  await soonest.menu('redo');
  await soonest.expectFinish('0:39');
  await page.getByTestId('road-changes').getByRole('button', { name: 'Reopen' }).click();
  await soonest.expectFinish('0:10');
});

test('a click on a load picks its own road, and not a lane beside it', THOROUGH, async ({ soonest }) => {
  const beside = {
    nodes: { ...RIVER.nodes, L1: [4, 0.02], L2: [6, 0.02] },
    ways: [...RIVER.ways, ['L1 L2', { highway: 'service' }]],
  };
  await soonest.import(soonest.file('places.csv', PLACES));
  await soonest.choose(mapIn(soonest, beside));
  await soonest.expectFinish('0:10');
  await soonest.tab('Map');
  await expect(soonest.page.getByTestId('roads')).toBeVisible();
  const { width, height } = await surface(soonest).boundingBox();
  await surface(soonest).click({ position: { x: width / 2, y: height / 2 - 2 } });
  await expect(card(soonest)).toContainText('Mill Bridge');
});

test('a double click puts one place, and Escape stops the putting', THOROUGH, async ({ soonest }) => {
  await begin(soonest, `${PLACES}Farm A,1\nFarm B,1\n`);
  await button(soonest, 'Put it on the map').first().click();
  await expect(card(soonest)).toContainText('Farm A');
  await surface(soonest).dblclick({ delay: 60 });
  await expect(card(soonest)).toContainText('Farm B');
  await soonest.press('Escape');
  await expect(card(soonest)).toBeHidden();
  await expect(soonest.page.getByTestId('answer')).toContainText('called "Farm B"');
});

test('the keyboard slows a road', async ({ soonest }) => {
  await begin(soonest);
  await soonest.expectFinish('0:10');
  await soonest.tab('Map');
  await surface(soonest).focus();
  await soonest.press('Enter');
  await expect(card(soonest)).toContainText('Mill Bridge');
  await soonest.type('\t\t1\n');
  await expect(card(soonest).getByRole('alert')).toHaveText('Expected a number from 5 to 200.');
  await soonest.press('Backspace');
  await soonest.type('6\n');
  await soonest.expectFinish('0:12');
  await expect(surface(soonest)).toBeFocused();
});

test(
  'names alone ask for a map, and doubtful ones are settled by a button or a click',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.import(soonest.file('places.csv', `${PLACES}Newton,1\nThe farm,1\n`));
    await expect(soonest.headline).toHaveText('These places need a map');
    await soonest.willAnswer([mapIn(soonest)]);
    await button(soonest, 'Choose a map…').click();
    await button(soonest, 'Newton near Weston').click();
    await expect(button(soonest, 'Newton near Weston')).toBeHidden();
    await button(soonest, 'Put it on the map').click();
    await expect(card(soonest)).toContainText('Where is "The farm"?');
    // The top of the map is the road from Weston to Easton, and the bottom is far from it.
    const { width, height } = await surface(soonest).boundingBox();
    await surface(soonest).click({ position: { x: width / 2, y: height / 2 } });
    await expect(soonest.page.getByTestId('answer')).toContainText(
      /"The farm" is 3 km from the nearest usable road/,
    );
    await surface(soonest).click({ position: { x: width / 2, y: height / 8 } });
    await soonest.expectFinish('0:10');
  },
);

test(
  'a map that comes first starts a list, and is kept for the places that follow',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.choose(soonest.file('broken.osm.pbf', extractOf(elementsOf(RIVER)).subarray(0, -9)));
    await expect(soonest.message).toContainText('broken.osm.pbf is cut short');
    await expect(soonest.page.getByRole('button', { name: 'Start a blank table' })).toBeVisible();
    await soonest.choose(mapIn(soonest));
    await expect(soonest.page.getByTestId('times-basis')).toContainText(
      'river.osm.pbf, by a truck of 20 t and 4 m',
    );
    await soonest.import(soonest.file('places.csv', `${PLACES}Holm,1\n`));
    await soonest.expectFinish('0:47');
    await soonest.page.getByLabel('Crossing, in minutes').fill('10');
    await soonest.press('Enter');
    await soonest.expectFinish('0:27');
    await expect(soonest.page.getByTestId('answer')).not.toContainText('guess');
  },
);

test('the dialog sets the vehicle and the speeds', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  const ways = RIVER.ways.map(([nodes, tags]) => [
    nodes,
    nodes === 'W1 E1' ? { ...tags, maxweight: '12' } : tags,
  ]);
  await soonest.import(soonest.file('places.csv', PLACES));
  await soonest.menu('travelTimes');
  await page.getByLabel('Times come from').selectOption('road');
  await expect(button(soonest, 'Apply')).toBeDisabled();
  await soonest.willAnswer([mapIn(soonest, { ...RIVER, ways })]);
  await page.getByRole('dialog').getByRole('button', { name: 'Choose a map…' }).click();
  await button(soonest, 'Apply').click();
  await soonest.expectFinish('0:39');
  await soonest.menu('travelTimes');
  await page.getByLabel('Weight in t').fill('7.5');
  await page.getByText('Speeds in km/h').click();
  await page.getByLabel('Primary road').fill('2');
  await expect(button(soonest, 'Apply')).toBeDisabled();
  await page.getByLabel('Primary road').fill('41');
  await soonest.press('Enter');
  await soonest.expectFinish('0:15');
});

testWithOwnApp(
  'work on roads outlives a crash and the map, which is asked for only when needed',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    await begin(soonest);
    await soonest.expectFinish('0:10');
    await closeBridge(soonest);
    await soonest.kill();
    rmSync(soonest.path('river.osm.pbf'));
    const page = await soonest.launch();
    await page
      .getByRole('dialog')
      .getByRole('button', { name: /^Recover/ })
      .click();
    await soonest.expectFinish('0:39');
    const path = await soonest.saveAs('day.soonest');
    await soonest.menu('close');
    await soonest.choose(path);
    await soonest.expectFinish('0:39');
    await expect(page.getByTestId('map-work')).toBeHidden();
    await page.getByTestId('road-changes').getByRole('button', { name: 'Reopen' }).click();
    await expect(page.getByTestId('map-work')).toContainText('"river.osm.pbf" is needed');
    await soonest.menu('undo');
    await soonest.expectFinish('0:39');
    await soonest.menu('redo');
    await soonest.willAnswer([mapIn(soonest)]);
    await page.getByTestId('map-work').getByRole('button', { name: 'Find the map…' }).click();
    await soonest.expectFinish('0:10');
  },
);

test('the example opens on its map, with nothing to save', async ({ soonest }) => {
  await soonest.page.getByRole('button', { name: /Alder Valley/ }).click();
  await expect(soonest.headline).toContainText('Finishes in');
  await expect(soonest.page.getByTestId('roads')).toBeVisible();
  expect(await soonest.title()).toBe('Alder Valley, with a bridge to close – Soonest');
  // Its map is no guess at where another list is.
  await soonest.import(soonest.file('places.csv', PLACES));
  await expect(soonest.headline).toHaveText('These places need a map');
});
