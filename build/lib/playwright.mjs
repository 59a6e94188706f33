import { electronRuntime } from './electron-runtime.mjs';
import { installLinuxPackages, onDisplay } from './linux-packages.mjs';
import { run, tool } from './system.mjs';

/** Runs one of the projects in playwright.config.ts, with an Electron and a display for it. */
export function runPlaywright(project, ...args) {
  installLinuxPackages();
  const env = { ...process.env, SOONEST_ELECTRON_PATH: electronRuntime().executable };
  run(...onDisplay(...tool('@playwright/test', 'test', `--project=${project}`, ...args)), { env });
}
