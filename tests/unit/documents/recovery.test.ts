import * as fs from 'node:fs';
import * as files from 'node:fs/promises';
import { readDocument } from '@main/documents/read-document';
import { FIRST_LINE, frame } from '@main/documents/recovery/frames';
import { entryRecord, workRecord } from '@main/documents/recovery/records';
import { RecoveryLog } from '@main/documents/recovery/recovery-log';
import { makePlan } from '@main/planner/make-plan';
import { makeSchedule } from '@main/planner/make-schedule';
import { vehiclesEdit } from '@shared/fleet/vehicle-edits';
import { headline } from '@shared/plan/wording';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { describe, expect, test, vi } from 'vitest';
import { randomEdit } from '../../support/edits';
import { scratchFolder } from '../../support/folder';
import { fixture } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { harbourProblem } from '../../support/problems';
import { range, seeded } from '../../support/random';

vi.mock('node:fs/promises', async (original) => ({
  ...(await original()),
  rename: vi.fn((await original()).rename),
}));

const someWork = () => ({ problem: harbourProblem(), path: 'a', stamp: 'b', inputs: ['c'] });
const recover = (bytes) => new RecoveryLog(scratchFolder()('log', bytes)).read();
const entry = (...edits) => frame(entryRecord({ edits, isDraft: false }));
const logOf = (work, ...entries) => Buffer.concat([FIRST_LINE, frame(workRecord(work)), ...entries]);

test('whatever edits can make is recovered unchanged', async () => {
  for (const seed of seedsUpTo(30)) {
    const [work, random, log] = [someWork(), seeded(seed), new RecoveryLog(scratchFolder()('log'))];
    for (let step = 0; step < 12; step++) {
      const edits = [randomEdit(work.problem, random)];
      const isDraft = step < 11 && random.chance(0.3);
      if (!isDraft) applyEdits(work.problem, edits);
      await log.keep(work, { edits, isDraft });
    }
    expect(await log.read()).toEqual({ work, warning: null });
    await log.discard();
  }
});

test('a log cut anywhere gives the work as it was after some edit', async () => {
  const path = scratchFolder();
  const [work, random] = [someWork(), seeded(1)];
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
  for (let end = states[0][0]; end <= bytes.length; end += 7)
    expect((await recover(bytes.subarray(0, end))).work).toEqual(states.findLast(([size]) => size <= end)[1]);
});

test('a draft counts only while it is last', async () => {
  const log = new RecoveryLog(scratchFolder()('log'));
  await log.keep(someWork(), { edits: [cellsEdit('supply', [[0, 7]], 0)], isDraft: true });
  expect((await log.read()).work.problem.products[0].values.supply[0]).toBe(7);
  await log.keep(someWork(), { edits: [], isDraft: true });
  expect((await log.read()).work.problem.products[0].values.supply[0]).toBe(1500);
  await log.discard();
});

describe('a log of any version', () => {
  test('from the released app comes back with its edit', async () => {
    const { work, warning } = await recover(fixture('recovery/released.log').bytes);
    expect([headline(work.problem, makePlan(work.problem)), warning]).toEqual(['Finishes in 2:30', null]);
  });

  test('from the release with format 2 comes back with its trucks', async () => {
    const { work, warning } = await recover(fixture('recovery/version-2-trucks.log').bytes);
    const schedule = await makeSchedule(work.problem, makePlan(work.problem));
    expect([headline(work.problem, schedule), warning]).toEqual(['Finishes in 2:01', null]);
  });

  test('of version 2 follows its products from one to several and back', async () => {
    const { work, warning } = await recover(fixture('recovery/version-2-products.log').bytes);
    expect([work.problem, warning]).toEqual([
      readDocument(fixture('recovery/version-2-products.soonest')),
      null,
    ]);
  });

  test('of version 3 comes back with its vehicles and hours', async () => {
    const problem = readDocument(fixture('documents/version-3.soonest'));
    const vehicles = [...problem.vehicles, { name: 'Hired van', off: true, capacity: 7.5 }];
    applyEdits(problem, [vehiclesEdit(vehicles), cellsEdit('unloading', [[0, 900]])]);
    const { work, warning } = await recover(fixture('recovery/version-3-vehicles.log').bytes);
    expect([work.problem, warning]).toEqual([problem, null]);
  });

  // The document is what the release itself recovered from its log.
  test.each(['released-every-edit.log', 'version-2-every-edit.log'])('%s comes back whole', async (name) => {
    expect(await recover(fixture(`recovery/${name}`).bytes)).toEqual({
      work: {
        problem: readDocument(fixture('recovery/released-every-edit.soonest')),
        path: '/plans/week 12.soonest',
        stamp: '812 1774764000000',
        inputs: ['/plans/stock.csv'],
      },
      warning: null,
    });
  });
});

describe('a log that cannot be read', () => {
  const misfit = { ...someWork(), problem: { ...harbourProblem(), values: { time: new Float64Array(2) } } };

  test.each([
    ['an empty one', Buffer.alloc(0), /damaged/],
    ['a text', Buffer.from('not a log at all'), /damaged/],
    ['a cut snapshot', logOf(someWork()).subarray(0, -1), /damaged/],
    ['a cut released snapshot', fixture('recovery/released.log').bytes.subarray(0, 900), /damaged/],
    ['a table of the wrong size', logOf(misfit), /damaged/],
    ['a newer one', Buffer.from('soonest-log 4\nmore'), /newer Soonest/],
  ])('is set aside whether it is wanted or not: %s', async (_, bytes, cause) => {
    const path = scratchFolder();
    for (const [answer, aside] of [
      ['read', path('work (set aside).log')],
      ['decline', path('work (set aside) 2.log')],
    ]) {
      const log = new RecoveryLog(path('work.log', bytes));
      const { message } = await log[answer]().catch((error) => error);
      expect(message).toMatch(cause);
      expect(message).toContain(aside);
      await log.discard();
      expect(fs.readFileSync(aside)).toEqual(bytes);
    }
  });

  test('is not written over when it could not be moved at once', async () => {
    const path = scratchFolder();
    const log = new RecoveryLog(path('log', 'damaged'));
    vi.mocked(files.rename).mockRejectedValueOnce(new Error('busy'));
    await expect(log.read()).rejects.toThrow(`still at ${path('log')}`);
    await log.keep(someWork());
    await log.discard();
    expect(fs.readFileSync(path('log (set aside)'), 'utf8')).toBe('damaged');
  });

  const change = cellsEdit('supply', [[0, 7]], 0);
  const zeroed = entry(change);
  zeroed.fill(0, zeroed.length - 8);

  test.each([
    ['numbers lost in a power cut', zeroed],
    ['an edit that does not fit', entry(change, cellsEdit('supply', [[99, 1]], 0))],
  ])('past %s is recovered up to there, and kept', async (_, damaged) => {
    const path = scratchFolder();
    const bytes = logOf(someWork(), damaged, entry(change));
    expect(await new RecoveryLog(path('log', bytes)).read()).toEqual({
      work: someWork(),
      warning: expect.stringContaining(path('log (set aside)')),
    });
    expect(fs.readFileSync(path('log (set aside)'))).toEqual(bytes);
  });
});

test('a sound log that is declined is deleted', async () => {
  const path = scratchFolder();
  expect(await new RecoveryLog(path('log', logOf(someWork()))).decline()).toBeNull();
  expect(fs.readdirSync(path(''))).toEqual([]);
});
