import { createHash } from 'node:crypto';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { version } from '../../package.json';
import { ROOT } from '../e2e/app';
import { test } from './shell';

const INSTALLERS = ['Soonest-mac.dmg', 'Soonest-setup.exe'];

function release(shell, tag, isThere) {
  shell.script('bin/gh', `if [ "$2" = view ]; then exit ${isThere ? 0 : 1}; fi; echo "$@"`);
  for (const name of INSTALLERS) shell.script(`dist/${name}`, name);
  return shell.run('bash', [join(ROOT, '.ci/release'), tag, 'dist']);
}

for (const [isThere, verb] of [
  [false, 'create'],
  [true, 'upload'],
]) {
  test(`a release that is ${isThere ? 'there' : 'new'} gets the installers and their checksums`, ({
    shell,
  }) => {
    expect(release(shell, `v${version}`, isThere).stdout).toContain(
      `release ${verb} v${version} ${INSTALLERS.join(' ')} SHA256SUMS`,
    );
    const sumOf = (name) =>
      createHash('sha256')
        .update(shell.read(`dist/${name}`))
        .digest('hex');
    expect(shell.read('dist/SHA256SUMS')).toBe(
      INSTALLERS.map((name) => `${sumOf(name)}  ${name}\n`).join(''),
    );
  });
}

test("a tag that is not the package's version releases nothing", ({ shell }) => {
  expect(release(shell, 'v0.0.1', false)).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining(`has version ${version}`),
  });
});
