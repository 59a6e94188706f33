/** Runs Windows' Node under Wine, on a copy of the build, in a folder with Cyrillic and spaces in its name. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect } from '@playwright/test';
import { ROOT } from '../e2e/app';

const HOLD = `
  const fs = require('fs');
  fs.openSync(process.argv[1], 'r');
  fs.writeFileSync('held', '');
  setInterval(() => fs.existsSync('held') || process.exit(), 20);`;

/** Wine half supports Linux's pipes and open files, so a first Node gives the second Windows' own. */
const RELAY = `
  const fs = require('fs');
  const { args, outFile, resultFile } = JSON.parse(process.argv[1]);
  const stdio = ['ignore', outFile ? fs.openSync(outFile, 'w') : 'pipe', 'pipe'];
  const ran = require('child_process').spawnSync(process.execPath, args, { stdio, encoding: 'utf8' });
  fs.writeFileSync(resultFile, JSON.stringify({ code: ran.status, out: ran.stdout, err: ran.stderr }));`;

class Windows {
  runs = 0;

  constructor(root) {
    this.root = root;
    fs.mkdirSync(this.path(''));
    fs.cpSync(join(ROOT, 'out/main'), join(root, 'Мої програми'), { recursive: true });
  }

  path = (name) => join(this.root, 'Мої плани', name);
  /** The same file, as Windows names it. */
  fullName = (name) => `Z:${this.path(name).replaceAll('/', '\\')}`;
  read = (name) => fs.readFileSync(this.path(name));
  write = (name, content) => fs.writeFileSync(this.path(name), content);
  names = () => fs.readdirSync(this.path('')).sort();

  async node(args, outFile) {
    const resultFile = `../result-${this.runs++}.json`;
    const relay = ['-e', RELAY, JSON.stringify({ args, outFile, resultFile })];
    const options = { cwd: this.path(''), stdio: 'ignore' };
    await once(spawn('wine', [process.env.SOONEST_WINDOWS_NODE, ...relay], options), 'exit');
    return JSON.parse(this.read(resultFile));
  }

  soonestInto = (outFile, ...args) => this.node([this.fullName('../Мої програми/cli.js'), ...args], outFile);
  soonest = (...args) => this.soonestInto(null, ...args);

  /** Another program keeps the file open, as a virus scanner does, until `during` is over. */
  async whileHeld(name, during) {
    const holder = this.node(['-e', HOLD, name]);
    await expect.poll(this.names).toContain('held');
    try {
      return await during();
    } finally {
      fs.rmSync(this.path('held'));
      await holder;
    }
  }
}

export const test = base.extend({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  windows: async ({}, use) => {
    const root = fs.mkdtempSync(join(tmpdir(), 'soonest-'));
    await use(new Windows(root));
    fs.rmSync(root, { recursive: true });
  },
});
