import { DAY } from '../support/day';
import { drop, expect } from './app';

/** In km from the middle of the manual's places, which is the middle of the map. */
const MILL_BRIDGE = { east: 1, south: 1.77 };

export async function pickMillBridge({ page }) {
  await page.keyboard.press('ControlOrMeta+Shift+M');
  await expect(page.getByTestId('roads')).toBeVisible();
  const [map, scale] = [page.getByRole('application'), page.getByTestId('map-scale')];
  const { width, height } = await map.boundingBox();
  const perKm = (await scale.boundingBox()).width / parseFloat(await scale.textContent());
  await map.click({
    position: { x: width / 2 + MILL_BRIDGE.east * perKm, y: height / 2 + MILL_BRIDGE.south * perKm },
  });
  await expect(page.getByTestId('map-card')).toContainText('Mill Bridge');
}

/** From the preview of the places and their map, up to the export of the drivers' sheets in Ukrainian. */
export async function workTheDay({ page }) {
  const dialog = page.getByRole('dialog');
  const expectFinish = (time) => expect(page.getByTestId('headline')).toHaveText(`Finishes in ${time}`);
  async function update(path) {
    await drop({ page }, path);
    await dialog.getByRole('button', { name: 'Update', exact: true }).click();
    await expect(dialog).toBeHidden();
  }

  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expectFinish('0:27');
  await update(DAY.orders);
  await pickMillBridge({ page });
  await page.getByRole('button', { name: 'Close this road' }).click();
  await expectFinish('0:29');
  await update(DAY.trucks);
  await expectFinish(DAY.finishWithTours);
  await expect(page.getByTestId('proof')).toContainText('with tours');

  await page.getByRole('button', { name: 'Export' }).click();
  await dialog.getByRole('radio', { name: /Drivers/ }).check();
  await dialog.getByLabel('Language').selectOption('uk');
  await dialog.getByRole('button', { name: 'Export' }).click();
}
