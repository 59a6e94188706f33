import { defineConfig } from '@playwright/test';

export default defineConfig({
  projects: [
    { name: 'e2e', testDir: 'tests/e2e' },
    { name: 'packages', testDir: 'tests/packages', timeout: 600_000 },
    { name: 'windows', testDir: 'tests/windows' },
    { name: 'bench', testDir: 'tests/bench', timeout: 600_000 },
  ],
  // Windows on one display share the focus and the clipboard.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
});
