/** Installing and building, each only when it is needed. */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, run, say, TO_STDERR, tool } from './system.mjs';

const manifestIn = (...folder) => JSON.parse(readFileSync(join(ROOT, ...folder, 'package.json'), 'utf8'));

export function installPackages() {
  const isInstalled = ([name, version]) =>
    existsSync(join(ROOT, 'node_modules', name, 'package.json')) &&
    manifestIn('node_modules', name).version === version;
  if (Object.entries(manifestIn().devDependencies).every(isInstalled)) return;
  say('Installing the npm packages…');
  // Electron and its tools warn about Node 20 and work on it. No package needs its install script.
  // A global install from git passes its own settings down, and these packages belong here.
  const here = ['--global=false', '--location=project', `--prefix=${ROOT}`];
  run(
    ...npm('ci', ...here, '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'),
    TO_STDERR,
  );
}

const SOURCES = [
  'src-main',
  'src-renderer',
  'src-shared',
  'examples',
  'build',
  'electron.vite.config.ts',
  'package.json',
  'package-lock.json',
];

function changedAt(path) {
  const stats = statSync(path);
  return Math.max(
    stats.mtimeMs,
    ...(stats.isDirectory() ? readdirSync(path).map((name) => changedAt(join(path, name))) : []),
  );
}

export function build() {
  const last = statSync(join(ROOT, 'out', 'renderer', 'index.html'), { throwIfNoEntry: false });
  if (last && SOURCES.every((source) => changedAt(join(ROOT, source)) < last.mtimeMs)) return;
  say('Building…');
  run(...tool('electron-vite', 'build', '--logLevel', 'error'), TO_STDERR);
}
