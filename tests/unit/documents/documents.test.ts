import * as fs from 'node:fs';
import * as files from 'node:fs/promises';
import { FORMAT_VERSION, readDocument, writeDocument } from '@main/documents/document-format';
import { safeFileName } from '@main/documents/file-name';
import { readFileBytes, writeAtomically } from '@main/documents/files';
import { RecoveryLog } from '@main/documents/recovery';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { describe, expect, test, vi } from 'vitest';
import { randomEdit } from '../../support/edits';
import { scratchFolder } from '../../support/folder';
import { contents, fixture, textFile } from '../../support/importing';
import { harbourProblem, randomProblem } from '../../support/problems';
import { range, seeded } from '../../support/random';

vi.mock('node:fs/promises', async (original) => ({
  ...(await original()),
  open: vi.fn((await original()).open),
}));

describe('the saved file', () => {
  const first = fixture('documents/version-1.soonest');

  test('version 1 opens whole', () => {
    const problem = readDocument(first);
    expect(problem.settings).toEqual({
      title: 'Week 12',
      quantityUnit: 't',
      timeFormat: 'clock',
      start: '2026-03-29T06:00',
      prefer: 'slowest-load',
      shortage: 'proportional',
      within: 18000,
      revise: true,
    });
    expect(contents(problem)).toEqual({
      suppliers: ['North yard', 'Львів', ''],
      consumers: ['Clinic', '007'],
      supply: [30.5, 45, null],
      ready: [1800, null, null],
      demand: [40, 35.5],
      due: [14400, null],
      time: [5400, 9000, 3600, null, null, null],
      cost: [2, 3.25, 4, null, null, null],
      max: [null, 30, null, null, null, null],
      min: [0.5, null, null, null, null, null],
      current: [10, 20, 30, null, null, null],
    });
    expect([
      problem.suppliers[2].off,
      problem.bad.time.get(5).text,
      problem.bad.supply.get(2).reason,
    ]).toEqual([true, '9O', 'is negative']);
  });

  test('every version has a fixture, and the newest is what is written', () => {
    const texts = range(FORMAT_VERSION).map((k) =>
      fixture(`documents/version-${k + 1}.soonest`).bytes.toString(),
    );
    expect(JSON.parse(writeDocument(readDocument(textFile(texts.at(-1)))))).toEqual(JSON.parse(texts.at(-1)));
  });

  test('whatever edits can make is saved and opened unchanged', () => {
    for (const seed of range(100)) {
      const [problem, random] = [randomProblem(seed, { constraints: true }), seeded(seed)];
      range(12).forEach(() => applyEdits(problem, [randomEdit(problem, random)]));
      expect(readDocument(textFile(writeDocument(problem)))).toEqual(problem);
    }
  });

  test.each([
    ['"version": 1', '"version": 2', /saved by a newer Soonest \(format version 2/],
    ['"soonest"', '"other"', /not a Soonest document/],
    ['"bad": [', '"bad": ', /cut short or damaged/],
    ['"supply":45', '"supply":"45"', /damaged at suppliers.1.supply/],
    ['[3600,null]', '[3600]', /routes.time: expected 3 rows of 2/],
    ['[3600,null]', '[-1,null]', /Time from Львів to Clinic cannot be -1/],
    ['"demand":40', '"demand":0.1234567', /Demand of Clinic cannot be/],
    ['"supplier":2,"consumer":1', '"supplier":2,"consumer":9', /damaged at bad/],
  ])('%s → %s is refused', (good, bad, expected) => {
    expect(() => readDocument(textFile(first.bytes.toString().replace(good, bad)))).toThrow(expected);
  });
});

describe('writing a file', () => {
  test.each([
    ['ENOSPC', /the disk is full/],
    ['EIO', /the drive does not answer/],
    ['EACCES', /read-only/],
    ['EBUSY', /open in another program/],
  ])('on %s the old file survives, and nothing is left behind', async (code, expected) => {
    const path = scratchFolder();
    const { open } = await vi.importActual('node:fs/promises');
    vi.mocked(files.open).mockImplementationOnce(async (...args) => {
      const file = await open(...args);
      return Object.assign(file, {
        writeFile: () => file.write('half').then(() => Promise.reject({ code })),
      });
    });
    await expect(writeAtomically(path('plan', 'old'), 'new')).rejects.toThrow(expected);
    expect([fs.readdirSync(path('')), fs.readFileSync(path('plan'), 'utf8')]).toEqual([['plan'], 'old']);
  });

  test('a folder that has gone is not made again', async () => {
    await expect(writeAtomically(scratchFolder()('gone/plan'), 'new')).rejects.toThrow(
      /folder or drive is not there/,
    );
  });

  test('a file over the limit is refused unread', async () => {
    const path = scratchFolder()('huge.csv', '');
    fs.truncateSync(path, 200_000_001);
    await expect(readFileBytes(path)).rejects.toThrow(/The limit is 200 MB/);
  });

  test.each([
    ['../../etc/passwd', 'etc passwd'],
    ['a:b*c?', 'a b c'],
    ['CON', '_CON'],
    [' . ', 'Plan'],
    ['Тиждень 12.', 'Тиждень 12'],
  ])('the title %s as a file name', (title, name) => expect(safeFileName(title)).toBe(name));
});

describe('recovery', () => {
  test('a log cut anywhere gives the work as it was after some edit', async () => {
    const path = scratchFolder();
    const [work, random] = [{ problem: harbourProblem(), path: 'a', stamp: 'b' }, seeded(1)];
    const log = new RecoveryLog(path('log'));
    await log.keep(work);
    const states = [[fs.statSync(path('log')).size, structuredClone(work)]];
    for (const index of range(6)) {
      const edits = [cellsEdit('time', [[index, random.int(1, 9)]])];
      applyEdits(work.problem, edits);
      await log.keep(work, { edits, isDraft: false });
      states.push([fs.statSync(path('log')).size, structuredClone(work)]);
    }
    const bytes = fs.readFileSync(path('log'));
    await log.discard();
    for (let end = states[0][0]; end <= bytes.length; end += 7) {
      expect(await new RecoveryLog(path('cut', bytes.subarray(0, end))).read()).toEqual(
        states.findLast(([size]) => size <= end)[1],
      );
    }
  });

  test('a draft counts only while it is last', async () => {
    const log = new RecoveryLog(scratchFolder()('log'));
    const work = { problem: harbourProblem(), path: null, stamp: null };
    await log.keep(work, { edits: [cellsEdit('supply', [[0, 7]])], isDraft: true });
    expect((await log.read()).problem.values.supply[0]).toBe(7);
    await log.keep(work, { edits: [], isDraft: true });
    expect((await log.read()).problem.values.supply[0]).toBe(1500);
    await log.discard();
  });
});
