/** The window tests' fixtures. Starting Electron costs more than most tests do, so they take turns in one app. */
import { mkdtempSync, realpathSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { withOwnDisplay } from './display';
import { SharedApp } from './shared-app';
import { ROOT, Soonest } from './soonest';

export { expect, ROOT };
export const EXAMPLE = join(ROOT, 'examples/drinking-water.csv');
/** An edit that is this old outlives a crash. */
export const PROMISED_MS = 2000;
/** Marks a test that `npm test` leaves to `npm run test:thorough`. */
export const THOROUGH = { tag: '@thorough' };
export const fixturePath = (name) => join(ROOT, 'tests/fixtures', name);

export async function drop({ page }, path) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: [path], dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'])
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 200, data });
}

async function withFolder(use) {
  // The temporary folder is behind a link on macOS, and may have a short name on Windows.
  const folder = mkdtempSync(join(realpathSync.native(tmpdir()), 'soonest-'));
  try {
    await use(folder);
  } finally {
    // On Windows a killed app's other processes hold its profile for a moment.
    await rm(folder, { recursive: true, force: true, maxRetries: 10 });
  }
}

const testOnDisplay = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  display: [({}, use) => withOwnDisplay(use), { scope: 'worker', auto: true }],
  // eslint-disable-next-line no-empty-pattern -- As above.
  folder: ({}, use) => withFolder(use),
});

/** `soonest` shows its first screen, and may list files that earlier tests opened. */
export const test = testOnDisplay.extend({
  sharedApp: [
    // eslint-disable-next-line no-empty-pattern -- As above.
    ({}, use) =>
      withFolder(async (folder) => {
        const sharedApp = new SharedApp(folder);
        await use(sharedApp);
        await sharedApp.retire();
      }),
    { scope: 'worker' },
  ],
  soonest: async ({ sharedApp, folder }, use) => {
    const soonest = await sharedApp.lend(folder);
    await use(soonest);
    expect(soonest.pageErrors).toEqual([]);
    await sharedApp.takeBack();
  },
});

/**
 * For a test that starts, closes or kills the app, or that changes its main process. `soonest` has a new
 * profile, in the test's folder, and the test launches it.
 */
export const testWithOwnApp = testOnDisplay.extend({
  soonest: async ({ folder }, use) => {
    const soonest = new Soonest(folder, join(folder, 'profile'));
    await use(soonest);
    if (soonest.app) await soonest.kill();
    expect(soonest.pageErrors).toEqual([]);
  },
});
