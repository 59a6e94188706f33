/* eslint-disable @typescript-eslint/no-require-imports -- Electron 25 loads only CommonJS. */
// Stands in for Electron's default app, which the fallback runtime lacks: it starts the app in the given folder.
const { join, resolve } = require('node:path');
const { app } = require('electron');

if (process.argv.includes('--version')) {
  console.log(`v${process.versions.electron}`);
  process.exit(0);
}

// Playwright needs this, and Node 18 does not have it.
process.getBuiltinModule ??= require;

const folder = resolve(process.argv.slice(1).find((argument) => !argument.startsWith('-')) ?? '.');
const { productName, version, main } = require(join(folder, 'package.json'));
app.setAppPath(folder);
app.setName(productName);
app.setVersion(version);
if (!app.commandLine.hasSwitch('user-data-dir'))
  app.setPath('userData', join(app.getPath('appData'), productName));
require(join(folder, main));
