// npm run dist: this system's release packages, on the official Electron only.
// npm run dist:smoke: the app on whichever runtime is at hand, to test the packaging. It is no release.
// On Linux it is a tar.gz, and elsewhere it stays unpacked.
import { cpSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { electronRuntime } from './lib/electron-runtime.mjs';
import { installLinuxPackages, sevenZipPath, SMOKE_BUILD_NEEDS } from './lib/linux-packages.mjs';
import { build, installPackages } from './lib/project.mjs';
import { CACHE, fail, ROOT } from './lib/system.mjs';

const isSmoke = process.argv.includes('--smoke');
const isLinux = process.platform === 'linux';
if (!isSmoke && process.env.SOONEST_ELECTRON === 'fallback')
  fail('A release is never built on the fallback runtime. Unset SOONEST_ELECTRON.');

installPackages();
const runtime = electronRuntime(isSmoke ? undefined : 'official');
build();

if (isSmoke && isLinux) {
  installLinuxPackages(SMOKE_BUILD_NEEDS);
  // electron-builder would download its own from GitHub, which may be out of reach.
  process.env.ELECTRON_BUILDER_7ZIP_PATH ??= sevenZipPath();
}

function forSmoke(config) {
  const electronDist = join(CACHE, 'smoke-runtime');
  rmSync(electronDist, { recursive: true, force: true });
  cpSync(runtime.folder, electronDist, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => path !== join(runtime.folder, 'resources', 'app'),
  });
  return {
    ...config,
    electronDist,
    electronVersion: runtime.version,
    productName: 'Soonest smoke build',
    extraMetadata: {
      ...config.extraMetadata,
      productName: 'Soonest smoke build',
      desktopName: 'app.soonest.smoke.desktop',
    },
    compression: 'store',
    directories: { ...config.directories, output: join('dist', 'smoke') },
    linux: { ...config.linux, target: 'tar.gz', executableName: 'soonest-smoke-build' },
  };
}

const [builder, vite] = await Promise.all([import('electron-builder'), import('vite')]);
const { default: config } = (await vite.runnerImport(join(ROOT, 'electron.config.ts'))).module;
await builder.build({
  projectDir: ROOT,
  dir: isSmoke && !isLinux,
  publish: 'never',
  config: isSmoke ? forSmoke(config) : config,
});
