/** The packaged app, away from the checkout. Its fuses shut out Playwright's usual way in, so the save dialog is the real one. */
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, expect, test } from '@playwright/test';
import { fixturePath, ROOT } from '../e2e/app';
import { pdfPages } from '../support/reading-back';

const dist = (args, env) =>
  spawnSync(process.execPath, [join(ROOT, 'build/dist.mjs'), ...args], {
    env: { ...process.env, ...env },
    encoding: 'utf8',
  });
const xdotool = (...args) => execFileSync('xdotool', args, { encoding: 'utf8', timeout: 30_000 }).trim();

test('a release refuses the fallback runtime', () => {
  expect(dist([], { SOONEST_ELECTRON: 'fallback' })).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('never built on the fallback'),
  });
});

test('the smoke build imports a workbook, solves it and exports a PDF', async () => {
  const built = dist(['--smoke']);
  expect(built.status, built.stdout + built.stderr).toBe(0);
  const folder = mkdtempSync(join(tmpdir(), 'soonest-'));
  cpSync(join(ROOT, 'dist/smoke/linux-unpacked'), join(folder, 'app'), { recursive: true });
  expect(readdirSync(join(folder, 'app/resources')).sort()).toEqual(['app.asar', 'licences']);

  const fuses = await getCurrentFuseWire(join(folder, 'app/soonest-smoke-build.bin'));
  expect(String.fromCharCode(fuses[FuseV1Options.RunAsNode], fuses[FuseV1Options.OnlyLoadAppFromAsar])).toBe(
    '01',
  );

  const flags = [
    '--disable-gpu',
    '--lang=en-GB',
    '--remote-debugging-port=0',
    `--user-data-dir=${join(folder, 'profile')}`,
    ...(process.getuid() === 0 ? ['--no-sandbox'] : []),
  ];
  // The fuse must make it ignore this variable.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
  const app = spawn(
    join(folder, 'app/soonest-smoke-build'),
    [...flags, fixturePath('import/read/durations.xlsx')],
    { cwd: folder, env },
  );
  try {
    let log = '';
    app.stderr.on('data', (chunk) => (log += chunk));
    await expect.poll(() => log).toMatch(/ws:\S+\s/);
    const [context] = (await chromium.connectOverCDP(/ws:\S+/.exec(log)[0], { noDefaults: true })).contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    await page.getByRole('button', { name: 'Import', exact: true }).click();
    await expect(page.getByTestId('headline')).toHaveText('Finishes in 25:15');

    await page.getByRole('button', { name: 'Export' }).click();
    await page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
    const target = join(folder, 'plan.pdf');
    const dialog = xdotool('search', '--sync', '--onlyvisible', '--name', '^Export$');
    xdotool('windowfocus', '--sync', dialog, 'sleep', '1', 'key', 'ctrl+a', 'type', target);
    xdotool('sleep', '1', 'key', 'Return');
    await expect.poll(() => existsSync(target)).toBe(true);
    expect((await pdfPages(readFileSync(target)))[0].lines).toContain('Finishes in 25:15');
  } finally {
    if (app.kill('SIGKILL')) await once(app, 'exit');
    rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
  }
});
