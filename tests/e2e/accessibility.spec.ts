import axe from 'axe-core';
import { EXAMPLE, expect, fixturePath, test, testWithOwnApp, THOROUGH } from './app';

for (const theme of ['light', 'dark']) {
  test(`axe finds nothing serious in the ${theme} theme`, THOROUGH, async ({ soonest }) => {
    const { page } = soonest;
    await soonest.menu(`${theme}Theme`);
    await expect
      .poll(() => page.evaluate(() => matchMedia('(prefers-color-scheme: dark)').matches))
      .toBe(theme === 'dark');
    await page.evaluate(axe.source);
    const check = async (screen) => {
      const { violations } = await page.evaluate(() => window.axe.run());
      const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
      expect
        .soft(
          serious.map(({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`),
          screen,
        )
        .toEqual([]);
    };
    await check('first screen');
    await soonest.choose(fixturePath('import/refuse/two-bad-cells.csv'));
    await page.getByTestId('import-summary').waitFor();
    await check('import');
    await soonest.acceptImport();
    await check('faults');

    await soonest.willAnswer([EXAMPLE]);
    await soonest.press('Mod+I');
    await soonest.acceptImport();
    await soonest.press('Mod+B');
    await soonest.enter(1, 13, '100');
    await expect(page.getByRole('region', { name: 'Goes short' })).toBeVisible();
    await soonest.menu('showAddresses');
    await soonest.menu('groupBySupplier');
    for (const tab of ['Suppliers', 'Consumers', 'Shipments']) {
      await soonest.tab(tab);
      await soonest.press('Mod+J');
      const { violations } = await page.evaluate(() => window.axe.run('main'));
      expect.soft(violations, tab).toEqual([]);
    }
    await soonest.tab('Table');
    for (const [key, opened] of [
      ['Mod+1', 'Arrivals by consumer'],
      ['Mod+2', 'Plans, from the fastest'],
    ]) {
      await soonest.press(key);
      await page.getByRole('listbox', { name: opened }).waitFor();
      await check(opened);
    }
    for (const key of ['Mod+3', 'Mod+E', 'Mod+,', 'F1']) {
      await soonest.press(key);
      await page.getByRole('dialog').waitFor();
      await check(key);
      await soonest.press('Escape');
    }
  });
}

testWithOwnApp('the keyboard alone reaches every pane, and the result is announced', async ({ soonest }) => {
  await soonest.launch();
  const { page } = soonest;
  await soonest.press('Tab', 'Tab', 'Tab', 'Enter');
  await expect(page.getByTestId('announcement')).toHaveText('Finishes in 3:10.');
  await expect(soonest.editor).toHaveAccessibleName('Time from North yard to Clinic');
  await soonest.press('Mod+9', 'Mod+Home', 'ArrowDown', 'Mod+T');
  await expect(soonest.cell(4, 4)).toHaveAttribute('aria-selected', 'true');
  await soonest.press('F6', 'Tab', 'Enter');
  await expect(soonest.page.locator('.name.proof')).toHaveCount(3);
  await soonest.press('F6');
  await expect(page.getByLabel('Title')).toBeFocused();
  await soonest.press('F6');
  await soonest.type('3:00\n');
  await expect(page.getByTestId('announcement')).toHaveText('Finishes in 3:00.');
  await soonest.press('Shift+F10');
  await soonest.pickFromPopUp('Delete supplier');
  await expect(page.getByTestId('announcement')).toContainText('short');
  await soonest.press('Mod+End', 'Tab');
  await expect(soonest.editor).not.toBeFocused();

  const scale = () => page.evaluate(() => devicePixelRatio);
  const before = await scale();
  await soonest.press('Mod+=');
  await expect.poll(scale).toBeGreaterThan(before);
});
