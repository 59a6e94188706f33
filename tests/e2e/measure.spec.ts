import { readFileSync } from 'node:fs';
import { extractOf } from '../support/osm-pbf';
import { elementsOf, RIVER } from '../support/sketch';
import { expect, fixturePath, test } from './app';

/** A saved table of distances that names no unit. */
async function openDistances(soonest) {
  const document = {
    ...JSON.parse(readFileSync(fixturePath('documents/version-2.soonest'), 'utf8')),
    suppliers: [
      { name: 'Yard', supply: 5 },
      { name: 'Port', supply: 9 },
    ],
    consumers: [
      { name: 'Clinic', demand: 7 },
      { name: 'Island', demand: 4 },
    ],
    routes: {
      time: [
        [30, 150],
        [120, 80],
      ],
    },
    bad: [],
  };
  document.settings.within = null;
  await soonest.choose(soonest.file('km.soonest', JSON.stringify(document)));
  await expect(soonest.headline).toHaveText('Longest route: 120');
}

test('a table of distances says so, and can be set back to times in one step', async ({ soonest }) => {
  const { page } = soonest;
  await openDistances(soonest);
  await expect(page.getByTestId('measure')).toHaveText('The table holds distances, not travel times.');
  await expect(page.getByTestId('table-measure')).toHaveText('Distances, not times');
  await expect(page.getByTestId('answer')).toContainText('No plan has a shorter longest route');
  await expect(page.getByTestId('answer')).not.toContainText(/finish|faster|arrives/i);

  await soonest.menu('options');
  await page.getByLabel('The table holds').selectOption('Travel times');
  await page.getByRole('dialog').getByRole('button', { name: 'Apply' }).click();
  await soonest.expectFinish('120');
  await expect(page.getByTestId('table-measure')).toBeHidden();
  await soonest.menu('options');
  await expect(page.getByLabel('In a shortage')).toBeVisible();
  await expect(page.getByLabel('The table holds')).toBeHidden();
  await soonest.press('Escape');

  await soonest.menu('undo');
  await expect(soonest.headline).toHaveText('Longest route: 120');
});

const TAKEN_AS_KM = 'The distances have no unit, and were taken as km.';

test('a speed says that distances with no unit were taken as km', async ({ soonest }) => {
  const { page } = soonest;
  await openDistances(soonest);
  await soonest.menu('travelTimes');
  await page.getByLabel('Times come from').selectOption('distance');
  await page.getByLabel('Speed in km/h').fill('60');
  await page.getByRole('button', { name: 'Apply', exact: true }).click();
  await soonest.expectFinish('2:00');
  await expect(soonest.message).toContainText(TAKEN_AS_KM);
});

test('a map says that distances with no unit were taken as km', async ({ soonest }) => {
  await openDistances(soonest);
  await soonest.willAnswer([soonest.file('river.osm.pbf', extractOf(elementsOf(RIVER)))]);
  await soonest.menu('chooseMap');
  await expect(soonest.message).toContainText(TAKEN_AS_KM);
});
