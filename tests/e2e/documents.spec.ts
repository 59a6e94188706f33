import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { range } from '../support/random';
import { EXAMPLE, expect, fixturePath, PROMISED_MS, test, testWithOwnApp, THOROUGH } from './app';
import { plainTable } from './tables';

testWithOwnApp(
  'a document is saved with its bad values, and opens from the recent files',
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(EXAMPLE);
    await soonest.enter(1, 1, 'soon');
    expect(await soonest.title()).toBe('• Drinking water after the storm – Soonest');
    await soonest.saveAs('water.soonest');
    await soonest.resize(900, 560);
    await soonest.closeWindow();

    const page = await soonest.launch();
    expect(
      await soonest.app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0].getSize()),
    ).toEqual([900, 560]);
    await page.getByRole('button', { name: /water.soonest/ }).click();
    await expect(soonest.cell(1, 1)).toHaveAttribute('aria-invalid', 'true');
    await expect(soonest.text(1, 1)).toHaveText('soon');
    await soonest.press('Mod+O');
    await expect.poll(async () => (await soonest.asked())[0]?.defaultPath).toBe(soonest.folder);
  },
);

testWithOwnApp('closing or replacing unsaved work asks first', async ({ soonest }) => {
  await soonest.launch();
  await soonest.import(EXAMPLE);
  await soonest.willAnswer('Cancel', 'Cancel');
  await soonest.press('Mod+N');
  await expect.poll(async () => (await soonest.asked()).length).toBe(2);
  await soonest.askToClose();
  await expect
    .poll(async () => (await soonest.asked()).at(2)?.message)
    .toBe('Save the changes to Drinking water after the storm?');
  await soonest.expectFinish('3:10');

  await soonest.type('9:00');
  await soonest.willAnswer('Save', soonest.path('kept'));
  await soonest.closeWindow();
  expect(JSON.parse(readFileSync(soonest.path('kept.soonest'))).routes.time[0][0]).toBe(32400);
  await expect((await soonest.launch()).getByRole('dialog')).toBeHidden();
});

test('opening the open file again keeps the changes just saved to it', THOROUGH, async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  const path = await soonest.saveAs('again.soonest');
  await soonest.enter(2, 13, '65');
  await soonest.willAnswer([path], 'Save');
  await soonest.press('Mod+O');
  await expect.poll(() => JSON.stringify(JSON.parse(readFileSync(path)).suppliers)).toContain(':65');
  await expect.poll(soonest.title).toBe('again – Soonest');
  await soonest.enter(1, 1, '9:00');
  await expect(soonest.text(2, 13)).toHaveText('65');
});

test('a file changed on disk is not overwritten without asking', async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  const path = await soonest.saveAs('shared.soonest');
  appendFileSync(path, '\n\n');
  await soonest.enter(1, 1, '2:00');
  await soonest.willAnswer('Cancel', 'Overwrite');
  await soonest.press('Mod+S');
  await expect.poll(async () => (await soonest.asked()).at(-1).message).toMatch(/has changed on disk/);
  expect(readFileSync(path, 'utf8')).toMatch(/\n\n$/);
  await soonest.menu('save');
  await expect.poll(soonest.title).toBe('shared – Soonest');
});

test('what is typed during a save is not lost', THOROUGH, async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      'big.csv',
      plainTable(700, 700, (row, column) => 1 + ((row + column) % 900)),
    ),
  );
  await soonest.saveAs('big.soonest');
  await soonest.press('Mod+S');
  await soonest.type('4321\n');
  await expect(soonest.text(1, 1)).toHaveText('4,321');
  await expect.poll(soonest.title).toBe('• big – Soonest');
});

testWithOwnApp(
  'an edit made while a large table is on its way to the planner is applied once',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    const timeOf = (row, column) => 1 + 400 * row + column;
    await soonest.app.evaluate(() => {
      const { prototype } = process.mainModule.require('node:worker_threads').Worker;
      const { postMessage } = prototype;
      prototype.postMessage = function (call) {
        if (call.name !== 'putSlice') return postMessage.call(this, call);
        prototype.postMessage = postMessage;
        globalThis.releaseSlice = () => this.postMessage(call);
      };
    });
    await soonest.choose(soonest.file('big.csv', plainTable(400, 400, timeOf)));
    await expect(soonest.page.getByTestId('import-summary')).toContainText('400 suppliers');
    await soonest.press('Enter');
    await expect(soonest.text(1, 1)).toHaveText('1');
    await soonest.menu('deleteSupplier');
    await expect(soonest.text(1, 1)).toHaveText('401');
    await soonest.app.evaluate(() => globalThis.releaseSlice());
    const { routes } = JSON.parse(readFileSync(await soonest.saveAs('big.soonest'), 'utf8'));
    expect(routes.time.map(([first]) => first)).toEqual(range(399).map((row) => timeOf(row + 1, 0)));
  },
);

test('a vanished drive gives a clear error, and the work survives', THOROUGH, async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  mkdirSync(soonest.path('stick'));
  await soonest.willAnswer(soonest.path('stick/a.soonest'));
  await soonest.press('Mod+S');
  await expect.poll(soonest.title).toBe('a – Soonest');
  rmSync(soonest.path('stick'), { recursive: true });
  await soonest.enter(1, 1, '2:00');
  await soonest.press('Mod+S');
  await expect(soonest.message).toContainText('could not be written: its folder or drive is not there');
  expect(await soonest.title()).toBe('• a – Soonest');
  await soonest.saveAs('b.soonest');
});

test('a file from a newer version is refused and left alone', async ({ soonest }) => {
  const newer = readFileSync(fixturePath('documents/version-1.soonest'), 'utf8').replace(
    '"version": 1',
    '"version": 99',
  );
  await soonest.choose(soonest.file('future.soonest', newer));
  await expect(soonest.page.getByRole('alert')).toContainText('saved by a newer Soonest');
  expect(readFileSync(soonest.path('future.soonest'), 'utf8')).toBe(newer);
});

test('saving over a file of format 1 keeps a copy, and says so once', async ({ soonest }) => {
  const old = readFileSync(fixturePath('documents/version-1.soonest'), 'utf8');
  await soonest.choose(soonest.file('old.soonest', old));
  await expect.poll(soonest.title).toBe('old – Soonest');
  for (const time of ['2:00', '2:10']) {
    await soonest.enter(1, 1, time);
    await expect.poll(soonest.title).toBe('• old – Soonest');
    await soonest.press('Mod+S');
    await expect.poll(soonest.title).toBe('old – Soonest');
  }
  expect((await soonest.asked()).slice(1)).toMatchObject([
    { detail: expect.stringContaining('old (format 1).soonest') },
  ]);
  expect(readFileSync(soonest.path('old (format 1).soonest'), 'utf8')).toBe(old);
});

testWithOwnApp('work left by the first release is recovered', THOROUGH, async ({ soonest }) => {
  mkdirSync(soonest.profile);
  soonest.file('profile/unsaved-work.log', readFileSync(fixturePath('recovery/released.log')));
  await (await soonest.launch()).getByRole('button', { name: 'Recover' }).click();
  await soonest.expectFinish('2:30');
});

for (const answer of ['Recover', 'Discard it']) {
  testWithOwnApp(`a log from a newer version is set aside on "${answer}"`, THOROUGH, async ({ soonest }) => {
    mkdirSync(soonest.profile);
    soonest.file('profile/unsaved-work.log', 'soonest-log 99\n');
    await (await soonest.launch()).getByRole('button', { name: answer }).click();
    const aside = soonest.path('profile/unsaved-work (set aside).log');
    await expect(soonest.message).toContainText(aside);
    await soonest.import(EXAMPLE);
    expect(readFileSync(aside, 'utf8')).toBe('soonest-log 99\n');
  });
}

testWithOwnApp(
  'killed mid-edit, it offers back even the cell being typed, and does so until answered',
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(EXAMPLE);
    await soonest.saveAs('water.soonest');
    await soonest.type('2:22\t3:33');
    await soonest.page.waitForTimeout(PROMISED_MS);
    await soonest.kill();
    await expect((await soonest.launch()).getByRole('button', { name: 'Recover' })).toBeVisible();
    await soonest.closeWindow();

    await (await soonest.launch()).getByRole('button', { name: 'Recover' }).click();
    await expect(soonest.text(1, 1)).toHaveText('2:22');
    await expect(soonest.text(1, 2)).toHaveText('3:33');
    await expect.poll(soonest.title).toBe('• water – Soonest');
    await soonest.menu('save');
    await expect.poll(soonest.title).toBe('water – Soonest');
    expect(await soonest.asked()).toEqual([]);
  },
);

testWithOwnApp(
  'killed mid-save, the old file is whole and the work comes back',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(
      soonest.file(
        'big.csv',
        plainTable(1200, 1200, (row, column) => 100_000.125 + ((row * 7 + column * 13) % 1000)),
      ),
    );
    const path = await soonest.saveAs('big.soonest');
    const before = readFileSync(path, 'utf8');
    await soonest.enter(1, 1, '42');
    const pid = await soonest.app.evaluate(() => process.pid);
    const closed = soonest.app.waitForEvent('close');
    const halfWritten = () => readdirSync(soonest.folder).filter((name) => name.endsWith('.tmp'));
    // Polled, as macOS reports a folder's changes late.
    const watcher = setInterval(() => {
      if (halfWritten().length === 0) return;
      clearInterval(watcher);
      process.kill(pid, 'SIGKILL');
    }, 1).unref();
    await soonest.press('Mod+S').catch(() => undefined);
    await closed;
    expect(halfWritten()).toHaveLength(1);
    expect(readFileSync(path, 'utf8') === before).toBe(true);

    await (await soonest.launch()).getByRole('button', { name: 'Recover' }).click();
    await expect(soonest.text(1, 1)).toHaveText('42');
    await expect(soonest.text(1, 2)).toHaveText('100,013.125');
  },
);

testWithOwnApp(
  'a crashed window reloads with its document, and the cell being typed',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch();
    await soonest.import(EXAMPLE);
    await soonest.cell(2, 13).click();
    await soonest.page.keyboard.type('65');
    await soonest.page.waitForTimeout(PROMISED_MS);
    await soonest.app.evaluate(
      ({ webContents }) =>
        new Promise((resolve) => {
          const [contents] = webContents.getAllWebContents();
          contents.once('did-finish-load', () => resolve());
          process.kill(contents.getOSProcessId(), 'SIGKILL');
        }),
    );
    // Playwright does not follow a page through a crash.
    const text = () =>
      soonest.app.evaluate(({ webContents }) =>
        webContents.getAllWebContents()[0].executeJavaScript('document.body.innerText'),
      );
    await expect.poll(text).toMatch(/Finishes in\s+2:55[^]*has been reloaded/);
    expect(await soonest.title()).toMatch(/^•/);
  },
);

for (const [form, argumentFor] of [
  ['path', (path) => path],
  ['URL', (path) => pathToFileURL(path).href],
]) {
  testWithOwnApp(`a file given by its ${form} opens, in the running instance too`, async ({ soonest }) => {
    await soonest.launch([argumentFor(fixturePath('documents/version-1.soonest'))]);
    await expect.poll(soonest.title).toBe('version-1 – Soonest');
    const second = spawn(process.env.SOONEST_ELECTRON_PATH, [...soonest.flags, argumentFor(EXAMPLE)], {
      stdio: 'ignore',
    });
    expect(await once(second, 'exit')).toEqual([0, null]);
    await soonest.acceptImport();
    await soonest.expectFinish('3:10');
  });
}
