import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { FuseV1Options } from '@electron/fuses';
import { expect, test } from 'vitest';
import config from '../../../electron.config';
import { scratchFolder } from '../../support/folder';

const ROOT = join(__dirname, '../../..');

/** Runs the hook on a stand-in for the official runtime. */
async function pack(electronPlatformName, version = '45.0.0') {
  const path = scratchFolder();
  mkdirSync(path('resources'));
  for (const name of ['app', 'resources/app.asar', 'resources/default_app.asar']) path(name, 'as shipped');
  const flipped = {};
  const packager = {
    projectDir: ROOT,
    executableName: 'app',
    info: { framework: { version } },
    getResourcesDir: (folder) => join(folder, 'resources'),
    addElectronFuses: (_, fuses) => Object.assign(flipped, { fuses, in: readFileSync(path('app'), 'utf8') }),
  };
  await config.afterPack({ appOutDir: path(''), electronPlatformName, packager });
  return { path, flipped };
}

test.each(['linux', 'win32', 'darwin'])(
  "on %s, Electron's demo app goes and the fuses are set",
  async (system) => {
    const { path, flipped } = await pack(system);
    expect(readdirSync(path('resources'))).toEqual(['app.asar']);
    expect(flipped).toMatchObject({
      in: 'as shipped',
      fuses: { [FuseV1Options.RunAsNode]: false, [FuseV1Options.GrantFileProtocolExtraPrivileges]: false },
    });
    expect(readFileSync(path('app'), 'utf8').startsWith('#!/bin/sh')).toBe(system === 'linux');
  },
);

test('the fallback is not given a fuse that it lacks', async () => {
  const { flipped } = await pack('linux', '25.1.1');
  expect(FuseV1Options.GrantFileProtocolExtraPrivileges in flipped.fuses).toBe(false);
});

test("the deb's AppArmor profile names the executable behind the launcher", async () => {
  const { path } = await pack('linux');
  const [, name] = /"\/opt\/[^/]+\/(.+)"/.exec(readFileSync(join(ROOT, config.deb.appArmorProfile), 'utf8'));
  expect(readFileSync(path(name.replace('${executable}', 'app')), 'utf8')).toBe('as shipped');
});

test('there is a DMG for each processor that Electron has a Mac build for', () => {
  const builds = readFileSync(join(ROOT, 'node_modules/electron/checksums.json'), 'utf8');
  expect(config.mac.target.arch).toEqual(builds.match(/(?<="electron-v[\d.]+-darwin-)\w+(?=\.zip)/g).sort());
  expect(config.artifactName).toContain('${arch}');
});
