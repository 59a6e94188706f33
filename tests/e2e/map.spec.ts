import axe from 'axe-core';
import { writeDocument } from '@main/documents/write-document';
import { mappedProblem, reliefProblem } from '../support/problems';
import { expect, test } from './app';

const status = ({ page }) => page.getByTestId('map-status');
const surface = ({ page }) => page.getByRole('application', { name: 'Map' });
const AT_HOME = 'Lviv: supplier at 50, 24.';

/** Lviv is midway between the others, and so in the middle of the map. Returns that pixel. */
async function open(soonest) {
  const problem = mappedProblem();
  const at = (place, longitude) => ({ ...place, latitude: 50, longitude });
  problem.suppliers = problem.suppliers.map((place, k) => at(place, [24, 23][k]));
  problem.consumers = problem.consumers.map((place, k) => at(place, [23.3, 24.6, 25][k]));
  await soonest.choose(soonest.file('map.soonest', writeDocument(problem)));
  await expect(soonest.headline).toContainText('Finishes in');
  await soonest.tab('Map');
  await expect(surface(soonest)).toHaveAccessibleDescription(/5 places and \d routes.*Last arrival: /);
  const { x, y, width, height } = await surface(soonest).boundingBox();
  return [x + width / 2, y + height / 2];
}

async function drag({ page: { mouse } }, [x, y], [dx, dy], beforeRelease) {
  await mouse.move(x, y);
  await mouse.down();
  await mouse.move(x + dx, y + dy, { steps: 3 });
  await beforeRelease?.();
  await mouse.up();
}

test('a selected place is dragged in one undo step, and nothing else moves it', async ({ soonest }) => {
  const [x, y] = await open(soonest);
  await drag(soonest, [x, y], [0, 40]);
  const lviv = [x, y + 40];
  await soonest.page.mouse.click(...lviv);
  await expect(status(soonest)).toContainText(AT_HOME);
  await drag(soonest, lviv, [2, 2]);
  await drag(soonest, lviv, [0, -90], async () => {
    await expect(status(soonest)).toContainText('Moving Lviv');
    await soonest.press('Escape');
  });
  await expect(status(soonest)).toContainText(AT_HOME);

  const before = await soonest.headline.textContent();
  await drag(soonest, lviv, [0, -150]);
  await expect(status(soonest)).toContainText(/Lviv: supplier at 50\.\d+, 24\./);
  await expect(soonest.headline).not.toHaveText(before);
  await soonest.menu('undo');
  await expect(status(soonest)).toContainText(AT_HOME);
});

test('the keyboard zooms, fits, selects and moves', async ({ soonest }) => {
  await open(soonest);
  const scale = soonest.page.getByTestId('map-scale');
  const whole = await scale.textContent();
  await surface(soonest).focus();
  await soonest.press('+', '+', '+');
  await expect(scale).not.toHaveText(whole);
  await soonest.press('0');
  await expect(scale).toHaveText(whole);
  await soonest.press('Escape', 'n', 'Shift+ArrowRight', 'Escape');
  await expect(status(soonest)).toContainText(AT_HOME);
  await soonest.press('Shift+ArrowRight', 'Shift+ArrowRight', 'Enter');
  await expect(status(soonest)).toContainText(/Lviv: supplier at 50, 24\.0\d/);
  await soonest.menu('undo');
  await expect(status(soonest)).toContainText(AT_HOME);
});

test('the selection is shared with the other tabs, and the wheel zooms', async ({ soonest }) => {
  const lviv = await open(soonest);
  await soonest.tab('Suppliers');
  await soonest.cell(2, 0).click();
  await soonest.tab('Map');
  await expect(status(soonest)).toContainText('Stryi');
  await soonest.page.mouse.click(...lviv);
  const scale = soonest.page.getByTestId('map-scale');
  const whole = await scale.textContent();
  await soonest.page.mouse.wheel(0, -600);
  await expect(scale).not.toHaveText(whole);
  await soonest.tab('Suppliers');
  await expect(soonest.editor).toHaveAccessibleName(/Lviv|supplier 1/i);
});

for (const theme of ['light', 'dark'])
  test(`the map passes axe in the ${theme} theme`, async ({ soonest }) => {
    await soonest.menu(`${theme}Theme`);
    await open(soonest);
    await soonest.page.evaluate(axe.source);
    const { violations } = await soonest.page.evaluate(() => window.axe.run('main'));
    expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  });

test('with several products, sizes are by share or of the one that is chosen', async ({ soonest }) => {
  const problem = reliefProblem();
  problem.suppliers = problem.suppliers.map((place, k) => ({ ...place, latitude: 50, longitude: 24 + k }));
  await soonest.choose(soonest.file('relief.soonest', writeDocument(problem)));
  await expect(soonest.headline).toContainText('Finishes in');
  await soonest.tab('Map');
  const notes = soonest.page.getByTestId('map-notes');
  await expect(notes).toContainText(
    `share of all products. ${problem.consumers.length} places have no coordinates`,
  );
  await soonest.page.getByRole('combobox', { name: 'Product', exact: true }).selectOption('Water');
  await expect(notes).toContainText('Size shows quantity.');
});
