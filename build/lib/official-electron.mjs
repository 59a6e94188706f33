/** Downloads the official Electron with its own installer, and remembers a failure for a while. */
import { existsSync, mkdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, CACHE, ROOT, say } from './system.mjs';

const DOWNLOAD_MINUTES = 15;
const RETRY_AFTER_MINUTES = 60;
const MINUTE_MS = 60_000;

/** Returns `{ runtime }`, or `{ failure }` with the cause in words. */
export function officialElectron({
  insist,
  home = join(ROOT, 'node_modules', 'electron'),
  record = join(CACHE, 'electron-download-failure'),
}) {
  const failure = installedIn(home) ? null : (!insist && recentFailure(record)) || download(home, record);
  return failure ? { failure } : { runtime: installedIn(home) };
}

function installedIn(home) {
  const pointer = join(home, 'path.txt');
  if (!existsSync(pointer)) return null;
  const folder = join(home, 'dist');
  const executable = join(folder, readFileSync(pointer, 'utf8').trim());
  const { version } = JSON.parse(readFileSync(join(home, 'package.json'), 'utf8'));
  return existsSync(executable) ? { kind: 'official', version, folder, executable } : null;
}

function recentFailure(record) {
  if (!existsSync(record)) return null;
  const minutes = Math.abs(Date.now() - statSync(record).mtimeMs) / MINUTE_MS;
  return minutes < RETRY_AFTER_MINUTES ? readFileSync(record, 'utf8') : null;
}

/** The installer heeds a proxy only when told to, and silently passes over one that has no scheme. */
function withProxy(env) {
  const proxy = env.https_proxy || env.HTTPS_PROXY || env.npm_config_https_proxy || env.npm_config_proxy;
  if (!proxy) return env.http_proxy || env.HTTP_PROXY ? { ...env, ELECTRON_GET_USE_PROXY: 'true' } : env;
  const url = proxy.includes('://') ? proxy : `http://${proxy}`;
  return { ...env, ELECTRON_GET_USE_PROXY: 'true', https_proxy: url, HTTPS_PROXY: url };
}

function causeOf({ error, stderr }) {
  if (error?.code === 'ETIMEDOUT') return `It took more than ${DOWNLOAD_MINUTES} minutes.`;
  const isStackFrame = (line) => /^\s+at /.test(line);
  const said = (error?.message ?? stderr).split(/\r?\n/).filter((line) => !isStackFrame(line));
  return said.join('\n').trim() || 'Its installer gave no reason.';
}

/** Returns the cause if it fails. */
function download(home, record) {
  say('Downloading Electron…');
  const outcome = attempt(
    process.execPath,
    ['--no-warnings', '--require', join(ROOT, 'build', 'lib', 'print-causes.cjs'), join(home, 'install.js')],
    { stdio: 'pipe', encoding: 'utf8', env: withProxy(process.env), timeout: DOWNLOAD_MINUTES * MINUTE_MS },
  );
  if (installedIn(home)) {
    rmSync(record, { force: true });
    return null;
  }
  const cause = causeOf(outcome);
  mkdirSync(dirname(record), { recursive: true });
  writeFileSync(record, cause);
  return cause;
}
