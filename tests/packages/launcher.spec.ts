import { copyFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { ROOT } from '../e2e/app';
import { test } from './shell';

const FOLDER = "Ivan's плани [2]";
const ABORT = 'ulimit -c 0; kill -TRAP $$';

/** Lays the app out as a package does, and returns a link to its launcher. */
function install(shell, { namespaces, app }) {
  shell.script('bin/unshare', `exit ${namespaces ? 0 : 1}`);
  shell.script('bin/zenity', 'cat > dialog');
  shell.script('bin/notify-send', 'echo "notified: $1"');
  shell.script(`${FOLDER}/soonest.bin`, `printf '%s|' "$@"; ${app}`);
  copyFileSync(join(ROOT, 'build/linux/launcher.sh'), shell.path(`${FOLDER}/soonest`));
  copyFileSync(join(ROOT, 'build/linux/with-sandbox.sh'), shell.path(`${FOLDER}/with-sandbox.sh`));
  symlinkSync(shell.path(`${FOLDER}/soonest`), shell.path('link'));
  return shell.path('link');
}

for (const namespaces of [true, false]) {
  test(`an app that starts is left alone, ${namespaces ? 'with' : 'without'} user namespaces`, ({
    shell,
  }) => {
    const launcher = install(shell, { namespaces, app: 'exit 3' });
    expect(shell.run(launcher, ['my week.csv', ''])).toMatchObject({
      status: 3,
      stdout: 'my week.csv||',
      stderr: '',
    });
  });
}

test('a denied sandbox is not dropped, and the remedy can be pasted', ({ shell }) => {
  const { status, stdout, stderr } = shell.run(install(shell, { namespaces: false, app: ABORT }), ['a.csv']);
  expect([status, stdout]).toEqual([1, 'a.csv|']);
  expect(shell.read('dialog')).toContain("denies Chromium's sandbox");

  shell.script('bin/sudo', `if [ "$1" = tee ]; then cat; else printf '%s|' "$@"; fi`);
  const pasted = shell.run('sh', ['-ec', stderr.match(/^ {2}.*sudo.*/gm).join('\n')]).stdout;
  expect(pasted).toContain(
    `"${shell.path("Ivan's плани \\[2\\]/soonest.bin")}" flags=(unconfined) {\nuserns,\n}`,
  );
  expect(pasted).toContain(`chmod|4755|${shell.path(FOLDER)}/chrome-sandbox|`);
});

test('another crash is not blamed on the sandbox', ({ shell }) => {
  expect(shell.run(install(shell, { namespaces: true, app: ABORT }))).toMatchObject({
    signal: 'SIGTRAP',
    stderr: '',
  });
});

test('a sandbox that is off is announced, by an AppImage on the desktop too', ({ shell }) => {
  const launcher = install(shell, { namespaces: false, app: 'exit 0' });
  expect(shell.run(launcher, ['--no-sandbox']).stderr).toContain("without Chromium's sandbox");
  expect(shell.run(launcher, ['--no-sandbox'], { APPIMAGE: 'Soonest.AppImage' }).stdout).toContain(
    'notified: Soonest is running without',
  );
});
