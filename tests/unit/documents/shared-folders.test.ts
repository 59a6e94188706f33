import * as fs from 'node:fs';
import * as files from 'node:fs/promises';
import { spawnSync } from 'node:child_process';
import { basename } from 'node:path';
import { copyBeside } from '@main/documents/copies';
import { writeAtomically } from '@main/documents/files';
import { RecoveryLog } from '@main/documents/recovery/recovery-log';
import { temporaryPathIn } from '@main/documents/temporary-files';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { harbourProblem } from '../../support/problems';

vi.mock('node:fs/promises', async (original) => {
  const real = await original();
  return { ...real, rename: vi.fn(real.rename), rm: vi.fn(real.rm) };
});

afterEach(() => {
  vi.unstubAllGlobals();
  vi.resetAllMocks();
});

describe('a file that another program holds', () => {
  const failure = (code) => Object.assign(new Error(code), { code });
  const work = { problem: harbourProblem(), path: null, stamp: null, inputs: [] };

  /** Returns the pauses asked for, which take no time. */
  function runOn(platform) {
    const pauses = [];
    vi.stubGlobal('process', Object.create(process, { platform: { value: platform } }));
    vi.stubGlobal('setTimeout', (resume, ms) => (pauses.push(ms), setImmediate(resume)));
    return pauses;
  }

  test.each(['EPERM', 'EACCES', 'EBUSY'])('is written once it is let go: %s', async (code) => {
    const path = scratchFolder()('plan', 'old');
    runOn('win32');
    vi.mocked(files.rename).mockRejectedValueOnce(failure(code)).mockRejectedValueOnce(failure(code));
    await writeAtomically(path, 'new');
    expect(fs.readFileSync(path, 'utf8')).toBe('new');
  });

  test('is given up after a few seconds, and left as it was', async () => {
    const path = scratchFolder();
    const pauses = runOn('win32');
    vi.mocked(files.rename).mockRejectedValue(failure('EPERM'));
    await expect(writeAtomically(path('plan', 'old'), 'new')).rejects.toThrow('open in another program');
    expect(Math.round(pauses.reduce((sum, pause) => sum + pause) / 1000)).toBe(4);
    expect(fs.readdirSync(path(''))).toEqual(['plan']);
    expect(fs.readFileSync(path('plan'), 'utf8')).toBe('old');
  });

  test.each([
    ['linux', 'EACCES'],
    ['win32', 'ENOSPC'],
  ])('is not what %s means by %s', async (platform, code) => {
    const pauses = runOn(platform);
    vi.mocked(files.rename).mockRejectedValue(failure(code));
    await expect(writeAtomically(scratchFolder()('plan'), 'new')).rejects.toThrow('could not be written');
    expect(pauses).toEqual([]);
  });

  test('is waited for when the recovery log is written and deleted', async () => {
    const path = scratchFolder()('log');
    const log = new RecoveryLog(path);
    runOn('win32');
    vi.mocked(files.rename).mockRejectedValueOnce(failure('EPERM'));
    await log.keep(work);
    expect((await log.read()).work).toEqual(work);
    vi.mocked(files.rm).mockRejectedValueOnce(failure('EBUSY'));
    await log.discard();
    expect(fs.existsSync(path)).toBe(false);
  });

  test('does not delay every edit if it stays held', async () => {
    const log = new RecoveryLog(scratchFolder()('log'));
    const pauses = runOn('win32');
    vi.mocked(files.rename).mockRejectedValue(failure('EPERM'));
    await expect(log.keep(work)).rejects.toThrow();
    expect(pauses.splice(0)).not.toEqual([]);
    await expect(log.keep(work)).rejects.toThrow();
    expect(pauses).toEqual([]);
  });
});

test.each([0o664, 0o666, 0o600])('a replaced or copied file keeps its owner and mode %i', async (mode) => {
  const path = scratchFolder()('plan', 'old');
  const accessTo = (file) => (({ mode, uid, gid }) => ({ mode, uid, gid }))(fs.statSync(file));
  fs.chmodSync(path, mode);
  if (process.getuid?.() === 0) fs.chownSync(path, 1234, 5678);
  const before = accessTo(path);
  expect(accessTo(await copyBeside(path, 'copy'))).toEqual(before);
  await writeAtomically(path, 'new');
  expect(accessTo(path)).toEqual(before);
});

test('a write clears the temporary files that are ours and stale, and no others', async () => {
  const path = scratchFolder();
  const ended = spawnSync(process.execPath, ['--version']).pid;
  const ofProcess = (pid) => basename(temporaryPathIn('')).replace(`-${process.pid}-`, `-${pid}-`);
  const [HOUR, MONTH] = [3600, 30 * 24 * 3600];
  const stale = {
    [ofProcess(ended)]: HOUR,
    [`.soonest-00000000-${ended}-aaaaaaaaaaaa.tmp`]: MONTH,
    '.soonest-aaaaaaaaaaaa.tmp': MONTH,
  };
  const kept = {
    [ofProcess(ended)]: 0,
    [ofProcess(process.pid)]: MONTH,
    [ofProcess(process.ppid)]: MONTH,
    [`.soonest-00000000-${ended}-bbbbbbbbbbbb.tmp`]: HOUR,
    '.soonest-bbbbbbbbbbbb.tmp': HOUR,
    '.soonest-notes.tmp': MONTH,
  };
  for (const [name, age] of Object.entries({ ...stale, ...kept }))
    fs.utimesSync(path(name, ''), new Date(), Date.now() / 1000 - age);
  await writeAtomically(path('plan'), 'new');
  expect(fs.readdirSync(path('')).sort()).toEqual([...Object.keys(kept), 'plan'].sort());
});
