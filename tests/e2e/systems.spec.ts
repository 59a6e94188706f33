/** What differs from one dispatcher's computer to the next. */
import { spawnSync } from 'node:child_process';
import { closeSync, existsSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { devDependencies } from '../../package.json';
import { EXAMPLE, expect, ROOT, test, testWithOwnApp, THOROUGH } from './app';

const TABLE = ',Clinic,School,Supply\nYard,2.5,1.25,30.5\nHarbour,4,3.5,10\nDemand,20,10.5,\n';

async function restart(soonest, locale) {
  await soonest.kill();
  await soonest.launch([], locale);
}

testWithOwnApp(
  'a region chosen apart from the language sets the decimal mark and the paper',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch([], 'en-US@rg=gezzzz');
    await soonest.import(soonest.file('week.csv', TABLE));
    await soonest.expectFinish('2,5');
    await soonest.enter(1, 1, '1,375');
    await soonest.expectFinish('1,375');
    await soonest.press('Mod+E');
    await expect(soonest.page.getByLabel('Paper')).toHaveValue('a4');
  },
);

testWithOwnApp(
  "the user's decimal mark rules typing, pasting, display and CSV, and is remembered",
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch([], 'en-US');
    await soonest.import(soonest.file('week.csv', TABLE));
    await soonest.expectFinish('2.5');
    await soonest.menu('commaMark');
    await soonest.expectFinish('2,5');
    await expect(soonest.text(1, 2)).toHaveText('1,25');
    await expect(soonest.page.getByTestId('totals')).toContainText('Supply 40,5');
    expect(readFileSync(await soonest.export('plan.csv', 'The plan', 'csv'), 'utf8')).toContain(
      'Yard;School;10,5',
    );

    await soonest.enter(1, 1, '1.125');
    await expect(soonest.message).toContainText('"1.125" was read as 1125.');
    await soonest.enter(1, 1, '1,125');
    await soonest.press('Mod+D', 'F2', 'Enter');
    await expect(soonest.text(2, 1)).toHaveText('1,125');
    await soonest.cell(2, 2).click();
    await soonest.paste('3,375\t12');
    await expect(soonest.text(2, 2)).toHaveText('3,375');

    const saved = await soonest.saveAs('week.soonest');
    expect(JSON.parse(readFileSync(saved, 'utf8')).routes.time).toEqual([
      [1.125, 1.25],
      [1.125, 3.375],
    ]);
    await restart(soonest, 'en-US');
    await soonest.choose(saved);
    await soonest.expectFinish('1,25');
    await soonest.menu('systemMark');
    await soonest.expectFinish('1.25');
    expect(await soonest.title()).toBe('week – Soonest');
  },
);

testWithOwnApp('work can be opened and saved with no Documents folder', THOROUGH, async ({ soonest }) => {
  await soonest.launch();
  await soonest.app.evaluate(({ app }) => {
    app.getPath = (name) => {
      throw new Error(`Failed to get '${name}' path`);
    };
  });
  await soonest.willAnswer(null);
  await soonest.press('Mod+O');
  await expect.poll(soonest.asked).toHaveLength(1);
  await soonest.blank();
  await soonest.enter(1, 1, '5');
  expect(existsSync(await soonest.saveAs('new.soonest'))).toBe(true);
});

test('the window says so if, and only if, its Electron is out of date', async ({ soonest }) => {
  const running = parseInt(await soonest.app.evaluate(() => process.versions.electron));
  const notes =
    running < parseInt(devDependencies.electron)
      ? [new RegExp(`Electron ${running}, which is out of date`)]
      : [];
  await expect(soonest.page.getByRole('note')).toHaveText(notes);
  await soonest.blank();
  await expect(soonest.page.getByRole('note')).toHaveText(notes);
});

testWithOwnApp(
  'the preview keeps its own menu through a save, and that closes it',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(EXAMPLE);
    // Electron cannot be asked for a window's menu. On macOS the focused window has the app's.
    await soonest.app.evaluate(({ BrowserWindow }) => {
      const { setMenu } = BrowserWindow.prototype;
      BrowserWindow.prototype.setMenu = function (menu) {
        this.lastMenu = menu;
        setMenu.call(this, menu);
      };
    });
    const windows = () => soonest.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows().length);
    await soonest.press('Mod+P');
    await soonest.page.getByRole('button', { name: 'Preview' }).click();
    await expect.poll(windows).toBe(2);
    await expect(soonest.page.getByRole('dialog')).toBeHidden();
    // Keys are held back until the work is done, and its label changes on the way.
    await expect(soonest.page.locator('progress')).toHaveCount(0);
    await soonest.willAnswer(soonest.path('week.soonest'));
    await soonest.press('Mod+S');
    await expect
      .poll(() =>
        soonest.app.evaluate(({ BrowserWindow }) =>
          BrowserWindow.getAllWindows().map((window) => window.getTitle()),
        ),
      )
      .toContain('week – Soonest');
    await soonest.app.evaluate(({ BrowserWindow, Menu }) => {
      const preview = BrowserWindow.getAllWindows().find((window) => window.getParentWindow());
      (preview.lastMenu ?? Menu.getApplicationMenu()).items
        .flatMap(({ submenu }) => submenu.items)
        .find(({ accelerator }) => accelerator === 'Escape')
        .click();
    });
    await expect.poll(windows).toBe(1);
  },
);

test('the command line says why its output could not be written', ({ soonest }) => {
  const readOnly = openSync(soonest.file('output.txt', ''), 'r');
  const { status, stderr } = spawnSync(process.execPath, [join(ROOT, 'out/main/cli.js'), 'plan', EXAMPLE], {
    stdio: ['ignore', readOnly, 'pipe'],
    encoding: 'utf8',
  });
  closeSync(readOnly);
  expect(stderr).toMatch(/^Standard output could not be written: it is .+\.$/m);
  expect(status).toBe(1);
});

test('typing reaches the table after a dialog was used with the mouse', THOROUGH, async ({ soonest }) => {
  await soonest.import(soonest.file('week.csv', TABLE));
  await soonest.export('plan.csv', 'The plan', 'csv');
  await soonest.enter(1, 1, '7');
  await expect(soonest.text(1, 1)).toHaveText('7');
});
