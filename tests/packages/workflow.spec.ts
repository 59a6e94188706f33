/** The GitHub workflow's commands, with stand-ins for sudo, apt and npm. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { load } from 'js-yaml';
import { ROOT } from '../e2e/app';
import { test } from './shell';

const { jobs } = load(readFileSync(join(ROOT, '.github/workflows/build.yml'), 'utf8'));
const testingJobs = Object.keys(jobs).filter((name) => name !== 'release');

/** What the job asks of sudo and npm on Ubuntu 24.04, in order. */
function commandsOnLinux(shell, { steps }) {
  for (const name of ['sudo', 'npm']) shell.script(`bin/${name}`, `echo ${name} "$@"`);
  shell.script('bin/apt-cache', 'case $2 in libgtk-3-0t64 | libasound2t64) echo "Version: 1" ;; esac');
  const scripts = steps
    .filter((step) => step.run && step.if !== "runner.os != 'Linux'")
    .map(({ run }) => run);
  const { status, stdout, stderr } = shell.run('bash', ['-ec', ['cd "$0"', ...scripts].join('\n'), ROOT]);
  expect(status, stderr).toBe(0);
  return stdout.trim().split('\n');
}

for (const name of testingJobs) {
  test(`the job "${name}" first installs the system packages that the tests demand`, async ({ shell }) => {
    const { UNIT_TEST_NEEDS, PACKAGE_TEST_NEEDS } = await import('../../build/lib/linux-packages.mjs');
    const [update, install] = commandsOnLinux(shell, jobs[name]);
    expect(update).toBe('sudo apt-get update');
    expect(install).toMatch(/^sudo apt-get install -y /);
    expect(install.split(' ')).toEqual(
      expect.arrayContaining([
        ...[...UNIT_TEST_NEEDS, ...PACKAGE_TEST_NEEDS].map(({ debian }) => debian),
        'xvfb',
        'libgbm1',
        'libgtk-3-0t64',
        'libasound2t64',
      ]),
    );
  });
}

test('a release waits for every test, and the unit tests run on the Node that Electron holds', ({
  shell,
}) => {
  expect(jobs.release.needs).toEqual(testingJobs);
  const { dependencies } = JSON.parse(readFileSync(join(ROOT, 'node_modules/electron/package.json'), 'utf8'));
  const major = Number(/\d+/.exec(dependencies['@types/node'])[0]);
  const job = Object.values(jobs).find(({ steps }) =>
    steps.some((step) => step.with?.['node-version'] === major),
  );
  expect(commandsOnLinux(shell, job)).toContain('npm run test:unit');
});
