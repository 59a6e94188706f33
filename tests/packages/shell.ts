/** Runs the project's shell scripts with stand-ins for the system's commands. */
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { test as base } from '@playwright/test';

function shellIn(folder) {
  const path = (name) => join(folder, name);
  return {
    path,
    read: (name) => readFileSync(path(name), 'utf8'),
    /** Those in `bin` come first on the PATH. */
    script(name, body) {
      mkdirSync(dirname(path(name)), { recursive: true });
      writeFileSync(path(name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
      return path(name);
    },
    run: (command, args = [], env = {}) =>
      spawnSync(command, args, {
        cwd: folder,
        encoding: 'utf8',
        env: { ...process.env, PATH: `${path('bin')}:${process.env.PATH}`, ...env },
      }),
  };
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  shell: async ({}, use) => {
    const folder = mkdtempSync(join(realpathSync(tmpdir()), 'soonest-'));
    await use(shellIn(folder));
    rmSync(folder, { recursive: true });
  },
});
