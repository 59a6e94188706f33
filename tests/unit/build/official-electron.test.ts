/** A copy of Electron's real installer, against a mirror and a proxy on loopback. */
import { execFile } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readFileSync, rmSync, utimesSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { strToU8, zipSync } from 'fflate';
import { expect, onTestFinished, test } from 'vitest';
import { scratchFolder } from '../../support/folder';

const ROOT = join(__dirname, '../../..');
const ZIP = zipSync({ electron: strToU8('the runtime'), version: strToU8('45.0.0') });
const SCRIPT = `
  const { officialElectron } = await import(${JSON.stringify(pathToFileURL(join(ROOT, 'build/lib/official-electron.mjs')))});
  console.log(JSON.stringify(officialElectron(JSON.parse(process.argv[1]))));`;

async function listen(server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return `127.0.0.1:${server.address().port}`;
}

async function setUp() {
  const path = scratchFolder();
  path('install.js', readFileSync(join(ROOT, 'node_modules/electron/install.js')));
  path('package.json', '{ "version": "45.0.0" }');
  const checksum = createHash('sha256').update(ZIP).digest('hex');
  path('checksums.json', JSON.stringify({ 'electron-v45.0.0-linux-x64.zip': checksum }));
  const mirror = { answer: (response) => response.end(ZIP), requests: 0 };
  mirror.host = await listen(createServer((_, response) => (mirror.requests++, mirror.answer(response))));
  const inherited = Object.entries(process.env).filter(([name]) => !/proxy|electron/i.test(name));

  // In a process of its own, as it would block this one's servers.
  async function download({ insist = false, ...settings } = {}) {
    const options = JSON.stringify({ insist, home: path(''), record: path('failure') });
    const env = {
      ...Object.fromEntries(inherited),
      NODE_PATH: join(ROOT, 'node_modules'),
      ELECTRON_MIRROR: `http://${mirror.host}/`,
      ELECTRON_INSTALL_PLATFORM: 'linux',
      ELECTRON_INSTALL_ARCH: 'x64',
      electron_config_cache: path('cache'),
      ...settings,
    };
    const args = ['--input-type=module', '--eval', SCRIPT, options];
    return JSON.parse((await promisify(execFile)(process.execPath, args, { env })).stdout);
  }
  return { path, mirror, download };
}

test('it downloads once, and again if the executable has gone', async () => {
  const { mirror, download } = await setUp();
  const { runtime } = await download();
  expect([await download(), mirror.requests]).toEqual([{ runtime }, 1]);
  rmSync(runtime.executable);
  await download();
  expect(readFileSync(runtime.executable, 'utf8')).toBe('the runtime');
});

test.each([
  ['a refusal', (response) => response.writeHead(403).end(), /Response code 403/],
  ['a dropped connection', (response) => response.destroy(), /127\.0\.0\.1.*(other side closed|ECONNRESET)/],
  ['a login page', (response) => response.end('<html>'), /did not match expected checksum/],
])('%s is given as the cause', async (_, answer, cause) => {
  const { mirror, download } = await setUp();
  mirror.answer = answer;
  const { failure } = await download();
  expect(failure).toMatch(cause);
  expect(failure).not.toMatch(/^\s+at /m);
});

test('a failure is remembered with its cause, until it is old or the download is insisted on', async () => {
  const { path, mirror, download } = await setUp();
  const { answer } = mirror;
  mirror.answer = (response) => response.writeHead(503).end();
  const failed = await download();
  expect([await download(), mirror.requests]).toEqual([failed, 1]);
  expect([await download({ insist: true }), mirror.requests]).toEqual([failed, 2]);

  mirror.answer = answer;
  utimesSync(path('failure'), new Date(0), new Date(0));
  expect((await download()).runtime.kind).toBe('official');
  expect(existsSync(path('failure'))).toBe(false);
});

test.each([
  ['HTTPS_PROXY', 'http://'],
  ['https_proxy', ''],
  ['npm_config_https_proxy', 'http://'],
])('the proxy in %s is used', async (variable, scheme) => {
  const { mirror, download } = await setUp();
  const tunnels = [];
  const proxy = createServer().on('connect', ({ url }, socket) => {
    tunnels.push(url);
    socket.on('error', () => undefined).end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n');
  });
  const { failure } = await download({
    ELECTRON_MIRROR: `https://${mirror.host}/`,
    [variable]: scheme + (await listen(proxy)),
  });
  expect(tunnels).toEqual([mirror.host]);
  expect(failure).toMatch(/Proxy.*407/);
});
