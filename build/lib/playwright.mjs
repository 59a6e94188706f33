import { electronRuntime } from './electron-runtime.mjs';
import { installLinuxPackages, onDisplay } from './linux-packages.mjs';
import { run, tool } from './system.mjs';
import { wineEnvironment } from './wine.mjs';

function electronEnvironment() {
  installLinuxPackages();
  return { ...process.env, SOONEST_ELECTRON_PATH: electronRuntime().executable };
}

/** Runs one of the projects in playwright.config.ts, with the runtime that it tests and a display. */
export function runPlaywright(project, ...args) {
  const env = project === 'windows' ? wineEnvironment() : electronEnvironment();
  run(...onDisplay(...tool('@playwright/test', 'test', `--project=${project}`, ...args)), { env });
}
