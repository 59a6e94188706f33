import { checkEdit } from '@main/documents/check-edits';
import { readDocument } from '@main/documents/read-document';
import { RecoveryLog } from '@main/documents/recovery/recovery-log';
import { writeDocument } from '@main/documents/write-document';
import { fingerprintOf, isUpToDate } from '@shared/own-schedule/fingerprint';
import { byHandEdit, handOutEdit } from '@shared/own-schedule/schedule-edits';
import { applyEdits } from '@shared/problem/edits';
import { expect, test } from 'vitest';
import { randomEdit } from '../../support/edits';
import { scratchFolder } from '../../support/folder';
import { fixture, textFile } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { keptDay, outlineOf } from '../../support/own-days';
import { seeded } from '../../support/random';

const reopened = (text) => readDocument(textFile(text, 'day.soonest'));

test('the fixture opens as the answer, with its pins, its time of day and its sheets', () => {
  const problem = readDocument(fixture('documents/version-3-schedule.soonest'));
  expect(outlineOf(problem)).toEqual({
    'Van 1': 'Clinic 3, School 4',
    'Van 2': 'Mill 5',
    'Van 3': 'Market 2*',
  });
  expect(outlineOf(problem, problem.schedule.handedOut)['Van 1']).toBe('Clinic 3, School 4 / Market 2');
  expect([problem.schedule.now, isUpToDate(problem)]).toEqual([45, true]);
});

test('the log of that work comes back as the document', async () => {
  const path = scratchFolder()('log', fixture('recovery/version-3-schedule.log').bytes);
  const { work, warning } = await new RecoveryLog(path).read();
  expect([work.problem, warning]).toEqual([
    readDocument(fixture('documents/version-3-schedule.soonest')),
    null,
  ]);
});

test('a schedule and its fingerprint are the same after saving, after recovery and in another thread', async () => {
  for (const seed of seedsUpTo(40)) {
    const random = seeded(seed);
    const work = { problem: keptDay(), path: null, stamp: null, inputs: [] };
    const { problem } = work;
    const log = new RecoveryLog(scratchFolder()('log'));
    for (let step = 0; step < 6; step++) {
      const store = random.pick([byHandEdit, handOutEdit, null, null, null]);
      const edits = [store ? store(problem, problem.schedule?.vehicles ?? []) : randomEdit(problem, random)];
      applyEdits(problem, edits);
      await log.keep(work, { edits, isDraft: false });
    }
    for (const copy of [
      reopened(writeDocument(problem)),
      (await log.read()).work.problem,
      structuredClone(problem),
    ])
      expect([copy.schedule, fingerprintOf(copy)]).toEqual([problem.schedule, fingerprintOf(problem)]);
    await log.discard();
  }
});

test.each([
  'version-2-day',
  'version-2-goods',
  'version-2-legs',
  'version-2-roads',
  'version-2-trucks',
  'version-3',
])('a schedule of %s is still the answer when it is opened again', (name) => {
  const problem = readDocument(fixture(`documents/${name}.soonest`));
  applyEdits(problem, [byHandEdit(problem, [])]);
  const text = writeDocument(problem);
  expect([JSON.parse(text).version, isUpToDate(reopened(text))]).toEqual([3, true]);
});

test.each([
  ['"depot":0', '"depot":1', 'vehicles.0.depot'],
  ['"position":1', '"position":3', 'vehicles.1.position'],
  ['"position":1', '"position":0', 'vehicles.1'],
  ['"to":2', '"to":4', 'vehicles.0.trips.1.stops.0.to'],
  ['[[0,5]]', '[[1,5]]', 'vehicles.1.trips.0.stops.0.loads'],
  ['"back":95', '"back":-1', 'vehicles.1.trips.0.back'],
])('a schedule with %s turned into %s is refused at its key', (good, bad, key) => {
  expect(() => reopened(writeDocument(keptDay()).replace(good, bad))).toThrow(`damaged at schedule.${key}:`);
});

test('an edit whose schedule does not fit the table is refused', () => {
  const problem = keptDay();
  const edit = { kind: 'schedule', schedule: problem.schedule };
  checkEdit(problem, edit);
  expect(() => checkEdit({ ...problem, vehicles: undefined }, edit)).toThrow('does not fit');
});
