import { availableParallelism } from 'node:os';
import { defineConfig } from '@playwright/test';
import { CAN_MAKE_DISPLAYS } from './tests/e2e/display';

const MOST_WINDOWS = 4;
const windowTests = { testDir: 'tests/e2e', fullyParallel: true };

export default defineConfig({
  projects: [
    { name: 'e2e', ...windowTests, grepInvert: /@thorough/ },
    { name: 'thorough', ...windowTests, grep: /@thorough/ },
    { name: 'packages', testDir: 'tests/packages', timeout: 600_000, workers: 1 },
    { name: 'windows', testDir: 'tests/windows', workers: 1 },
    { name: 'bench', testDir: 'tests/bench', timeout: 600_000, workers: 1 },
  ],
  workers: CAN_MAKE_DISPLAYS ? Math.min(MOST_WINDOWS, availableParallelism()) : 1,
  timeout: 120_000,
  expect: { timeout: 15_000 },
  forbidOnly: true,
  reporter: 'list',
});
