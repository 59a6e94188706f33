/** The manual's day from start to end, and a crash in its two long waits. */
import { DAY, firstPageTitles } from '../support/day';
import { extractOf } from '../support/osm-pbf';
import { range } from '../support/random';
import { elementsOf } from '../support/sketch';
import { expect, PROMISED_MS, test, testWithOwnApp, THOROUGH } from './app';
import { slowFleet } from './tables';
import { workTheDay } from './valley';

const button = ({ page }, name) => page.getByRole('button', { name, exact: true });

async function crashAndRecover(soonest) {
  await soonest.kill();
  await (await soonest.launch()).getByRole('button', { name: 'Recover' }).click();
}

test('villages that come with their map are never shown as faults', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await page.evaluate(() => {
    window.sawFaults = false;
    const look = () => (window.sawFaults ||= document.body.textContent.includes('has no latitude'));
    new MutationObserver(look).observe(document.body, { subtree: true, childList: true });
  });
  await soonest.choose(DAY.places, DAY.map);
  await soonest.acceptImport();
  await expect(soonest.headline).toContainText('Finishes in');
  expect(await page.evaluate(() => window.sawFaults)).toBe(false);
});

test(
  "villages, a map, three products, orders, a closed bridge, six trucks and drivers' sheets in Ukrainian",
  THOROUGH,
  async ({ soonest }) => {
    await soonest.choose(DAY.places, DAY.map);
    await soonest.willAnswer(soonest.path('drivers.pdf'));
    await workTheDay(soonest);
    await expect(soonest.message).toContainText('drivers.pdf');
    expect(await firstPageTitles(soonest.path('drivers.pdf'))).toEqual(DAY.sheetTitles);
  },
);

test('coordinates that were found by name stay in view, and it says so', THOROUGH, async ({ soonest }) => {
  await soonest.import(DAY.places, DAY.map);
  await soonest.expectFinish('0:27');
  await soonest.menu('showCoordinates');
  await expect(soonest.message).toContainText('A column that has something in it stays in view.');
});

test(
  'with several products, the size of a truck says how they are counted',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.import(DAY.places, DAY.map);
    await soonest.menu('editTrucks');
    await expect(soonest.page.getByRole('dialog')).toContainText('One unit of any product counts as 1');
  },
);

/** Streets 100 m apart, and enough of them that the reading can be caught. */
function city(side) {
  const crossings = range(side).flatMap((x) => range(side).map((y) => [`${x},${y}`, [x / 10, y / 10]]));
  const nodes = Object.fromEntries(crossings);
  nodes['0,0'].push({ place: 'village', name: 'Weston' });
  nodes['100,0'].push({ place: 'village', name: 'Easton' });
  const ways = range(side).flatMap((line) => [
    range(side).map((along) => `${line},${along}`),
    range(side).map((along) => `${along},${line}`),
  ]);
  return extractOf(elementsOf({ nodes, ways: ways.map((way) => [way.join(' '), { highway: 'primary' }]) }));
}

testWithOwnApp(
  'killed while it reads a map, it has the places back and reads the map again',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    const map = soonest.file('city.osm.pbf', city(500));
    await soonest.import(
      soonest.file('places.csv', 'supplier,supply\nWeston,10\n\nconsumer,demand\nEaston,4\n'),
    );
    await soonest.page.waitForTimeout(PROMISED_MS);
    await soonest.choose(map);
    await expect(soonest.page.getByTestId('map-work').getByRole('progressbar')).toBeVisible();
    await crashAndRecover(soonest);
    await expect(soonest.headline).toHaveText('These places need a map');
    await soonest.choose(map);
    await soonest.expectFinish('0:10');
    await expect(soonest.page.getByTestId('answer')).toContainText('Weston and Easton');
  },
);

testWithOwnApp(
  'killed while it schedules, it has the last edit back and schedules again',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(soonest.file('day.csv', slowFleet()));
    await soonest.tab('Table');
    await soonest.enter(1, 0, 'Renamed');
    await expect(button(soonest, 'Stop')).toBeVisible();
    await soonest.page.waitForTimeout(PROMISED_MS);
    await expect(soonest.page.getByTestId('improving')).toBeVisible();
    await crashAndRecover(soonest);
    await expect(soonest.headline).toContainText('Finishes in');
    await soonest.tab('Table');
    await expect(soonest.text(1, 0)).toHaveText('Renamed');
  },
);
