import { readdirSync, readFileSync } from 'node:fs';
import { EXAMPLE, expect, fixturePath, test } from './app';

const PLAIN = readFileSync(fixturePath('import/read/plain.csv'), 'utf8');

test('an untidy workbook is one key away', async ({ soonest }) => {
  await soonest.choose(fixturePath('import/read/durations.xlsx'));
  const dialog = soonest.page.getByRole('dialog');
  await expect(dialog.locator('td.supply')).toHaveText(['1500', '620.5', '900']);
  await expect(dialog.getByTestId('import-summary')).toHaveText(
    '3 suppliers with 3,020.5 · 4 consumers needing 3,020.5 · 11 routes',
  );
  await soonest.acceptImport();
  await soonest.expectFinish('25:15');
  await expect(soonest.editor).toBeFocused();
});

test('three files make one problem, and an import is undone in one step', async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  const folder = fixturePath('import/read/three-files');
  await soonest.willAnswer(readdirSync(folder).map((name) => `${folder}/${name}`));
  await soonest.press('Mod+I');
  await soonest.acceptImport();
  await soonest.expectFinish('25.25');
  await soonest.press('Mod+Z');
  await soonest.expectFinish('3:10');
});

test('each guess can be changed, and the result shows at once', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.choose(
    soonest.file(
      'a.csv',
      Buffer.from(';Toru\xf1a;Ulm;Har\nYard;1,500;9999;30\nMill;2;4;50\nVill;10;20;', 'latin1'),
    ),
  );
  const [dialog, summary] = [page.getByRole('dialog'), page.getByTestId('import-summary')];
  await expect(dialog).toContainText('no supply was found');
  await page.getByLabel('What column D holds').selectOption('supply');
  await page.getByLabel('What row 4 holds').selectOption('demand');
  await expect(summary).toHaveText('2 suppliers with 80 · 2 consumers needing 30 · 4 routes');
  await page.getByRole('button', { name: 'Treat 9999 as no route' }).click();
  await expect(summary).toContainText('3 routes');
  await page.getByLabel('Decimals').selectOption('.');
  await expect(dialog).toContainText('1,500 → 1500');
  await page.getByLabel('Encoding').selectOption('windows-1250');
  await expect(dialog).toContainText('Toruńa');
  await page.getByLabel('Rows are').selectOption('consumers');
  await expect(summary).toContainText('2 suppliers with 30');
  await page.getByLabel('Rows are').selectOption('suppliers');
  await dialog.getByLabel('Times in').selectOption('minutes');
  await expect(summary).toContainText('2 suppliers with 80');
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await soonest.expectFinish('4 min');
});

test('bad cells come in marked, and there is no plan until they are mended', async ({ soonest }) => {
  await soonest.import(fixturePath('import/refuse/two-bad-cells.csv'));
  await expect(soonest.headline).toHaveText('No plan yet');
  await expect(soonest.page.locator('[role=grid] [aria-invalid] .text')).toHaveText(['9O', '-900']);
  await soonest.page.getByRole('button', { name: /Supply of Airfield/ }).click();
  await soonest.type('900\n');
  await soonest.enter(1, 2, '9');
  await soonest.expectFinish('25.25');
});

test('times without quantities come in, and the rest is asked for', async ({ soonest }) => {
  await soonest.import(fixturePath('import/refuse/no-quantities.csv'));
  await expect(soonest.page.getByTestId('answer')).toContainText('North yard has no supply yet.');
  await soonest.enter(1, 5, '1500\n620.5\n900');
  await soonest.enter(4, 1, '400\t820.5\t700\t1100');
  await soonest.expectFinish('25.25');
});

test('a file that cannot be read leaves the open table alone', async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  await soonest.choose(
    soonest.file('cut.xlsx', readFileSync(fixturePath('import/read/durations.xlsx')).subarray(0, 3000)),
  );
  await expect(soonest.page.getByRole('alert')).toContainText('cut.xlsx cannot be read: it is cut short');
  await soonest.press('Escape');
  await soonest.expectFinish('3:10');
});

test('a file can be dropped, with a path or without', async ({ soonest }) => {
  const { page } = soonest;
  const dataTransfer = await page.evaluateHandle((text) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([text], 'mail.csv'));
    return transfer;
  }, PLAIN);
  await page.dispatchEvent('main', 'drop', { dataTransfer });
  await expect(page.getByRole('dialog')).toContainText('Import mail.csv');
  await soonest.press('Escape');

  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [EXAMPLE], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
  await soonest.acceptImport();
  await soonest.expectFinish('3:10');
});

test('a whole table pasted into a blank document goes through the importer', async ({ soonest }) => {
  await soonest.blank();
  await soonest.paste(PLAIN.replaceAll(',', '\t'));
  await soonest.acceptImport();
  await soonest.expectFinish('25.25');
});

test('two readings that are close are both shown, and the keyboard chooses', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.choose(soonest.file('weeks.csv', `${PLAIN}\n\n${PLAIN.replace('25.25', '24')}`));
  const readings = page.getByRole('radio');
  await expect(readings).toHaveCount(2);
  await expect(readings.first()).toBeFocused();
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await soonest.press('Enter', 'ArrowDown');
  await expect(readings.last()).toBeChecked();
  await expect(page.getByLabel('Range')).toHaveValue(/^A8:/);
  await expect(page.getByTestId('import-summary')).toContainText('3 suppliers');
  await soonest.press('Enter');
  await soonest.expectFinish('24');
});
