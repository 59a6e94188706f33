/** Installing and building, each only when it is needed. */
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { npm, ROOT, run, say, TO_STDERR, tool } from './system.mjs';

export function installPackages() {
  const stamp = join(ROOT, 'node_modules', '.installed-from');
  const lock = createHash('sha256')
    .update(readFileSync(join(ROOT, 'package-lock.json')))
    .digest('hex');
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === lock) return;
  say('Installing the npm packages…');
  // Electron and its tools warn about Node 20 and work on it. No package needs its install script.
  run(
    ...npm('ci', '--include=dev', '--ignore-scripts', '--no-audit', '--no-fund', '--loglevel=error'),
    TO_STDERR,
  );
  writeFileSync(stamp, lock);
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
