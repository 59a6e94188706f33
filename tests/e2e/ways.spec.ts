import { readFileSync, writeFileSync } from 'node:fs';
import { extractOf } from '../support/osm-pbf';
import { elementsOf, RIVER } from '../support/sketch';
import { expect, test, THOROUGH } from './app';

const PLACES = 'supplier,supply\nWeston,10\n\nconsumer,demand\nEaston,4\nHolm,2\n';
const savedAt = (path) => JSON.parse(readFileSync(path, 'utf8'));

test(
  'a fleet brings the ways between places, and an older document gets them only with tours',
  THOROUGH,
  async ({ soonest }) => {
    const { page } = soonest;
    const answer = page.getByTestId('answer');
    const map = soonest.file('river.osm.pbf', extractOf(elementsOf(RIVER)));
    await soonest.choose(soonest.file('places.csv', PLACES), map);
    await expect(page.getByTestId('import-summary')).toContainText('supplier');
    await page.getByRole('button', { name: /^Import/ }).click();
    await expect(answer).toContainText('found on the map');
    expect(savedAt(await soonest.saveAs('plan.soonest')).version).toBe(2);

    await soonest.menu('editTrucks');
    await soonest.type('10\t1\n');
    await expect(answer).toContainText(/Trips\s*1/);
    const path = await soonest.saveAs('day.soonest');
    const saved = savedAt(path);
    expect([saved.version, saved.survey.onward.tenths.length]).toEqual([3, 9]);

    await soonest.menu('close');
    delete saved.settings.tours;
    delete saved.survey.onward;
    delete saved.schedule;
    writeFileSync(path, JSON.stringify({ ...saved, version: 2 }));
    await soonest.choose(path);
    await expect(answer).toContainText(/Trips\s*2/);
    await soonest.tab('Map');
    await expect(page.getByTestId('roads')).toBeVisible();
    const offer = page.getByRole('button', { name: /^Apply Several stops on a trip/ });
    await expect(offer).toBeVisible();
    const same = savedAt(await soonest.saveAs('same.soonest'));
    expect([same.settings.tours, same.survey]).toEqual([undefined, saved.survey]);
    await offer.click();
    await expect(answer).toContainText(/Trips\s*1/);
  },
);
