/** The app's start and end. */
import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { app, Menu } from 'electron';
import { Desktop } from './desktop';
import { lockDown, prepareSecurity } from './security';

/** The files among a command line's arguments. Unpackaged, the first is the app's own folder. */
function filesIn(argv: readonly string[], folder: string): string[] {
  return argv
    .slice(1)
    .filter((argument) => !argument.startsWith('-'))
    .map((argument) => resolve(folder, argument))
    .filter((path) => !statSync(path, { throwIfNoEntry: false })?.isDirectory());
}

const early = filesIn(process.argv, process.cwd());
let desktop: Desktop | undefined;
const open = (paths: readonly string[]): void => void (desktop ? desktop.open(paths) : early.push(...paths));

// Chromium reorders a second instance's arguments, so it hands over its own reading of them.
if (app.requestSingleInstanceLock({ paths: early })) {
  prepareSecurity();
  // Or Electron first builds a menu of its own, only to have it replaced.
  Menu.setApplicationMenu(null);
  app.on('second-instance', (_event, _argv, _folder, data) =>
    open((data as { paths?: string[] } | null)?.paths ?? []),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  app.on('window-all-closed', () => app.quit());
  void app.whenReady().then(() => {
    lockDown();
    desktop = new Desktop(early);
  });
} else {
  app.quit();
}
