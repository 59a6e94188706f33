/** The packaged app, away from the checkout. Its fuses shut out Playwright's usual way in, so the save dialog is the real one. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, expect, test } from '@playwright/test';
import { version } from '../../package.json';
import { fixturePath, ROOT } from '../e2e/app';
import { workTheDay } from '../e2e/valley';
import { DAY, firstPageTitles } from '../support/day';
import { pdfPages } from '../support/reading-back';

const dist = (args, env) =>
  spawnSync(process.execPath, [join(ROOT, 'build/dist.mjs'), ...args], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
const xdotool = (...args) => execFileSync('xdotool', args, { encoding: 'utf8', timeout: 30_000 }).trim();

async function inSmokeBuild(folder, files, use) {
  const flags = [
    '--disable-gpu',
    '--lang=en-GB',
    '--remote-debugging-port=0',
    `--user-data-dir=${mkdtempSync(join(folder, 'profile-'))}`,
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  ];
  // The fuse must make it ignore this variable.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const app = spawn(join(folder, 'app/soonest-smoke-build'), [...flags, ...files], { cwd: folder, env });
  try {
    let log = '';
    app.stderr.on('data', (chunk) => (log += chunk));
    await expect.poll(() => log).toMatch(/ws:\S+\s/);
    const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true })).contexts();
    await use(context.pages()[0] ?? (await context.waitForEvent('page')));
  } finally {
    if (app.kill('SIGKILL')) await once(app, 'exit');
  }
}

async function savedTo(target) {
  const dialog = xdotool('search', '--sync', '--onlyvisible', '--name', '^Export$');
  xdotool('windowfocus', '--sync', dialog, 'sleep', '1', 'key', 'ctrl+a', 'type', target);
  xdotool('sleep', '1', 'key', 'Return');
  await expect.poll(() => existsSync(target)).toBe(true);
  return target;
}

test('a release refuses the fallback runtime', () => {
  expect(dist([], { SOONEST_ELECTRON: 'fallback' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('never built on the fallback'),
  });
});

test("the smoke build's tar.gz, unpacked elsewhere, plans a workbook, and does a whole day with a map and trucks", async () => {
  const archive = join(ROOT, `dist/smoke/Soonest smoke build-${version}-linux-${process.arch}.tar.gz`);
  rmSync(archive, { force: true });
  const built = dist(['--smoke']);
  expect(built.status, built.stdout + built.stderr).toBe(0);
  const folder = mkdtempSync(join(tmpdir(), 'soonest-'));
  mkdirSync(join(folder, 'app'));
  execFileSync('tar', ['xzf', archive, '--strip-components=1', '-C', join(folder, 'app')]);
  expect(readdirSync(join(folder, 'app/resources')).sort()).toEqual(['app.asar', 'licences']);

  const fuses = await getCurrentFuseWire(join(folder, 'app/soonest-smoke-build.bin'));
  expect(String.fromCharCode(fuses[FuseV1Options.RunAsNode], fuses[FuseV1Options.OnlyLoadAppFromAsar])).toBe(
    '01',
  );

  try {
    const workbook = pathToFileURL(fixturePath('import/read/durations.xlsx')).href;
    await inSmokeBuild(folder, [workbook], async (page) => {
      await page.getByRole('button', { name: 'Import', exact: true }).click();
      await expect(page.getByTestId('headline')).toHaveText('Finishes in 25:15');
      await page.getByRole('button', { name: 'Export' }).click();
      await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
      const plan = await savedTo(join(folder, 'plan.pdf'));
      expect((await pdfPages(readFileSync(plan)))[0].lines).toContain('Finishes in 25:15');
    });
    await inSmokeBuild(folder, [DAY.places, DAY.map], async (page) => {
      await workTheDay({ page });
      expect(await firstPageTitles(await savedTo(join(folder, 'drivers.pdf')))).toEqual(DAY.sheetTitles);
    });
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
