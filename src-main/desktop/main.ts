/** The app's start and end. */
import { app, Menu } from 'electron';
import { filesIn } from './arguments';
import { Desktop } from './desktop';
import { lockDown, prepareSecurity } from './security';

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
