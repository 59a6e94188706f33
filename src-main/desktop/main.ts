/** The app's start and end. */
import { app, Menu } from 'electron';
import { filesIn } from './arguments';
import { Desktop } from './desktop';
import { lockDown, prepareSecurity } from './security';

const startupPaths = filesIn(process.argv, process.cwd());
let desktop: Desktop | undefined;

function open(paths: readonly string[]): void {
  if (desktop) desktop.open(paths);
  else startupPaths.push(...paths);
}

// Chromium reorders a second instance's arguments, so that instance passes on the paths that it has parsed itself.
if (app.requestSingleInstanceLock({ paths: startupPaths })) {
  prepareSecurity();
  // Without this call, Electron builds a default menu that would only be replaced.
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
    desktop = new Desktop(startupPaths);
  });
} else {
  app.quit();
}
