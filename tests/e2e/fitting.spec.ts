/** Goes through the screens in each language, in a window of 1280 × 720. SHOTS=folder keeps a picture of each. */
import { join } from 'node:path';
import { inLanguage, say } from '../../src-shared/messages/say';
import { DAY } from '../support/day';
import { EXAMPLE, expect, fixturePath, ROOT, test, THOROUGH } from './app';
import { cutOffTexts } from './cut-off';
import { pickMillBridge } from './valley';

async function tourOf(soonest, language) {
  const { page } = soonest;
  const dialog = page.getByRole('dialog');
  const cut = {};
  let count = 0;
  // Emulated, as the screen may be smaller. The menu bar takes the rest of the height.
  await page.setViewportSize({ width: 1280, height: 695 });
  await soonest.menu(`language-${language}`);

  async function look(screen) {
    await expect(page.locator('[aria-busy=true], progress')).toHaveCount(0);
    await page.waitForTimeout(150);
    if (process.env.SHOTS)
      await page.screenshot({ path: join(process.env.SHOTS, `${language}-${screen}-${++count}.png`) });
    const texts = await page.evaluate(cutOffTexts);
    if (texts.length > 0) cut[screen] = texts;
  }
  async function accept() {
    await dialog.locator('button.primary').last().click();
    await expect(dialog).toBeHidden();
  }
  return {
    cut,
    look,
    accept,
    async show(...commands) {
      for (const command of commands) {
        await soonest.menu(command);
        await look(command);
        if (await dialog.isVisible()) await soonest.press('Escape');
      }
    },
    async preview(screen, command, ...paths) {
      await soonest.willAnswer(paths);
      await soonest.menu(command);
      await expect(dialog.locator('button.primary').last()).toBeEnabled();
      await look(screen);
      await accept();
    },
  };
}

for (const language of ['uk', 'es', 'en']) {
  test(`nothing of a plain table is cut off in ${language}`, THOROUGH, async ({ soonest }) => {
    const { cut, look, show, preview } = await tourOf(soonest, language);
    await look('welcome');
    await preview('import', 'open', EXAMPLE);
    await look('table');
    await show('help', 'options', 'export', 'print', 'travelTimes', 'editProducts', 'editTrucks');
    await show('arrivals', 'tradeoff', 'steps');
    await soonest.press('Escape');
    await preview('current', 'loadCurrent', join(ROOT, 'examples/today.csv'));
    await show('showTable', 'showWindows', 'showCosts', 'showLimits', 'showSuppliers', 'showFleet');
    await show('showConsumers', 'showPriorities', 'showShipments', 'groupBySupplier');
    expect(cut).toEqual({});
  });

  test(
    `nothing of a day with roads, products and trucks is cut off in ${language}`,
    THOROUGH,
    async ({ soonest }) => {
      const { cut, look, show, preview } = await tourOf(soonest, language);
      await preview('day-import', 'open', DAY.places, DAY.map);
      await expect(soonest.headline).toContainText(/0:\d\d/);
      await look('day');
      await preview('day-orders', 'update', DAY.orders);
      await pickMillBridge(soonest);
      await look('day-bridge');
      await soonest.page.getByTestId('map-card').locator('button.primary').click();
      await expect(soonest.headline).toContainText('0:29');
      await look('day-closed');
      await preview('day-fleet', 'update', DAY.trucks);
      await expect(soonest.headline).toContainText(DAY.finishWithTours);
      await show(
        'showTrucks',
        'showMap',
        'showTable',
        'nextProduct',
        'showSuppliers',
        'showCoordinates',
        'showConsumers',
      );
      await show(
        'showShipments',
        'travelTimes',
        'editProducts',
        'editTrucks',
        'export',
        'arrivals',
        'tradeoff',
      );
      expect(cut).toEqual({});
    },
  );

  test(`nothing of vehicles and opening hours is cut off in ${language}`, THOROUGH, async ({ soonest }) => {
    const { cut, look, show, preview } = await tourOf(soonest, language);
    const table = ',Clinic,School,Supply\nNorth,0:40,1:30,40\nHarbour,1:25,0:35,40\nDemand,30,45,\n';
    await preview('hours-import', 'open', soonest.file('day.csv', table));
    await show('editTrucks', 'listVehicles');
    await soonest.paste(
      'Sprinter AB 1234\tNorth\t10\t06:00-14:00\t\tOlena Kovalenko\nLorry\tHarbuor\t\t22:00-06:00\t\tMarco\nVan 2\tNorth\t8\n',
    );
    await expect(soonest.cell(2, 1)).toHaveAttribute('aria-invalid', 'true');
    await look('vehicle-faults');
    await soonest.enter(2, 1, 'Harbour\t20');
    await soonest.page.locator('.sheet-bar [aria-pressed]').click();
    await look('vehicles');
    await soonest.menu('showConsumers');
    await soonest.page.locator('.sheet-bar [aria-haspopup]').click();
    await soonest.pickFromPopUp(inLanguage(language, () => say('command.showHours')));
    await soonest.enter(1, 2, '08:00-12:00\t\t0:20');
    await look('hours');
    await soonest.page
      .getByTestId('answer')
      .getByRole('button', { name: /06:00$/ })
      .click();
    await show('showVehicles', 'showTrucks', 'editTrucks', 'options');
    expect(cut).toEqual({});
  });

  test(`nothing of a shortage, legs or a fault is cut off in ${language}`, THOROUGH, async ({ soonest }) => {
    const { cut, look, show, preview } = await tourOf(soonest, language);
    await soonest.choose(fixturePath('documents/version-2-legs.soonest'));
    await show('showLegs', 'showShipments', 'travelTimes');
    await soonest.menu('close');
    const table = (time) => `,Clinic,School,Supply\nYard,1:00,${time},10\nDemand,10,20,\n`;
    await preview('short-import', 'open', soonest.file('short.csv', table('2:00')));
    await look('short');
    await show('showConsumers');
    await soonest.willAnswer([soonest.file('orders.csv', 'customer,quantity\nShcool,5\nBakery,1\n')]);
    await soonest.menu('update');
    await expect(soonest.page.getByRole('radiogroup').first()).toBeVisible();
    await look('unknown-names');
    await soonest.press('Escape');
    await preview('fault-import', 'import', soonest.file('fault.csv', table('2:O0')));
    await look('fault');
    expect(cut).toEqual({});
  });
}
