import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = join(dirname(fileURLToPath(import.meta.url)), '..', '..');
export const CACHE = join(ROOT, '.cache');
export const IS_ROOT = process.getuid?.() === 0;
export const HAS_DISPLAY =
  process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);

/** On standard error, so that a command's own output stays clean. */
export const say = (text) => console.error(text);

export function fail(text) {
  say(text);
  process.exit(1);
}

export const attempt = (command, args, options) =>
  spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });

/** Ends this script if the command fails. */
export function run(command, args, options) {
  const { status, error } = attempt(command, args, options);
  if (error) fail(`${command} could not be run: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** npm's own script is run with Node, as on Windows `npm` is a batch file that needs a shell. */
export const npm = (...args) =>
  process.env.npm_execpath ? [process.execPath, [process.env.npm_execpath, ...args]] : ['npm', args];

/** An installed package's command, for the same reason. */
export function tool(name, ...args) {
  const folder = join(ROOT, 'node_modules', name);
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return [
    process.execPath,
    [join(folder, typeof bin === 'string' ? bin : (bin[name] ?? Object.values(bin)[0])), ...args],
  ];
}

export const TO_STDERR = { stdio: ['ignore', 2, 2] };
