import * as fs from 'node:fs';
import * as files from 'node:fs/promises';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { safeFileName } from '@main/documents/file-name';
import { readFileBytes, writeAtomically } from '@main/documents/files';
import { FORMAT_VERSION, migrated } from '@main/documents/migrations';
import { saveDocument } from '@main/documents/save-document';
import { inLanguage } from '@shared/messages/say';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { productEdit } from '@shared/problem/product-edits';
import { badValue, sayBadValue } from '@shared/values/reasons';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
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
    expect(problem.products[0].unit).toBe('t');
    expect(problem.settings).toEqual({
      title: 'Week 12',
      measure: 'time',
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
      sayBadValue(problem.products[0].listed.supply.get(2)),
    ]).toEqual([true, '9O', '"-5" is negative.']);
  });

  test('migrating version 1 adds the measure, makes sentences of the reasons, and changes nothing else', () => {
    const old = JSON.parse(first.bytes);
    const reasons = ['"-5" is negative.', '"9O" cannot be read.'];
    expect(migrated(old)).toEqual({
      ...old,
      version: FORMAT_VERSION,
      settings: { ...old.settings, measure: 'time' },
      bad: old.bad.map((entry, k) => ({ ...entry, reason: reasons[k] })),
    });
  });

  test.each([
    ['', 'the cell is odd.'],
    ['x'.repeat(41), `"${'x'.repeat(39)}…" is odd.`],
  ])('a reason about "%s" in version 1 is migrated as the release showed it', (text, reason) => {
    expect(migrated({ version: 1, bad: [{ text, reason: 'is odd' }] }).bad).toEqual([{ text, reason }]);
  });

  test('version 2 keeps its measure', () => {
    expect(readDocument(fixture('documents/version-2.soonest')).settings.measure).toBe('distance');
  });

  test('version 2 keeps products, clocks, priorities and what updates remember', () => {
    const file = fixture('documents/version-2-goods.soonest');
    const problem = readDocument(file);
    expect([
      problem.products[1].listed.max.get(3),
      problem.values.due[0],
      problem.values.priority[1],
    ]).toEqual([6, 2.5, 1]);
    expect(JSON.parse(writeDocument(problem))).toMatchObject(JSON.parse(file.bytes.toString()));
  });

  test('version 2 keeps legs, coordinates, and which times are typed', () => {
    const file = fixture('documents/version-2-legs.soonest');
    const problem = readDocument(file);
    expect([[...problem.typed], problem.network.legs[1].km, problem.suppliers[0].longitude]).toEqual([
      [0, 1],
      40,
      -0.5,
    ]);
    expect(JSON.parse(writeDocument(problem))).toEqual(JSON.parse(file.bytes.toString()));
  });

  test('version 2 keeps a whole day: products, a map with a closure, trucks and a start', () => {
    const file = fixture('documents/version-2-day.soonest');
    const problem = readDocument(file);
    expect([
      problem.products.length,
      problem.settings.times.roads.changes[0].name,
      problem.settings.loading,
    ]).toEqual([3, 'Mill Bridge', 600]);
    expect(JSON.parse(writeDocument(problem))).toEqual(JSON.parse(file.bytes.toString()));
  });

  test('every version has a fixture, and the newest is what is written', () => {
    const texts = range(FORMAT_VERSION).map((k) =>
      fixture(`documents/version-${k + 1}.soonest`).bytes.toString(),
    );
    expect(JSON.parse(writeDocument(readDocument(textFile(texts.at(-1)))))).toEqual(JSON.parse(texts.at(-1)));
  });

  test("format 3 is written only for what format 2 cannot hold, such as an only product's other names", () => {
    const problem = harbourProblem({ product: { name: 'Water' } });
    expect(JSON.parse(writeDocument(problem)).version).toBe(2);
    applyEdits(problem, [productEdit(problem, 0, { aliases: ['H2O'] })]);
    expect(JSON.parse(writeDocument(problem)).version).toBe(3);
    expect(readDocument(textFile(writeDocument(problem))).products[0].aliases).toEqual(['H2O']);
  });

  test("a bad value's reason follows the language, and is saved as a sentence", () => {
    const problem = harbourProblem();
    applyEdits(problem, [cellsEdit('time', [[0, badValue('-5', { code: 'negative' })]])]);
    expect(inLanguage('es', () => findFaults(problem)[0].message)).toContain('negativo');
    expect(JSON.parse(writeDocument(problem)).bad[0].reason).toBe('"-5" is negative; expected zero or more.');
  });

  test('whatever edits can make is saved and opened unchanged', () => {
    for (const seed of range(100)) {
      const [problem, random] = [randomProblem(seed, { constraints: true }), seeded(seed)];
      range(12).forEach(() => applyEdits(problem, [randomEdit(problem, random)]));
      expect(readDocument(textFile(writeDocument(problem)))).toEqual(problem);
    }
  });

  test.each([
    ['"version": 1', '"version": 4', /saved by a newer Soonest \(format version 4/],
    ['"version": 1', '"version": 2', /damaged at settings.measure/],
    ['"version": 1', '"version": 0', /damaged at version/],
    ['"settings"', '"options"', /damaged at settings/],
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

describe('saving over a file', () => {
  const old = fixture('documents/version-1.soonest').bytes.toString();
  const { version, ...rest } = JSON.parse(old);

  test.each([
    ['as it was written', old],
    ['with its keys in another order', JSON.stringify({ ...rest, version })],
  ])('of format 1, %s, keeps a copy once', async (_, text) => {
    const path = scratchFolder();
    const copy = await saveDocument(path('a.soonest', text), harbourProblem());
    expect([copy, fs.readFileSync(copy, 'utf8')]).toEqual([path('a (format 1).soonest'), text]);
    expect(readDocument(await readFileBytes(path('a.soonest')))).toEqual(harbourProblem());
    expect(await saveDocument(path('a.soonest'), harbourProblem())).toBeNull();
    expect(fs.readdirSync(path(''))).toHaveLength(2);
  });

  test('never replaces an earlier copy', async () => {
    const path = scratchFolder();
    const earlier = path('a (format 1).soonest', 'earlier');
    expect(await saveDocument(path('a.soonest', old), harbourProblem())).toBe(path('a (format 1) 2.soonest'));
    expect(fs.readFileSync(earlier, 'utf8')).toBe('earlier');
  });

  test.each([
    ['the copy', /format 1/, /a copy of the old file could not be kept/],
    ['the new file', /\.tmp$/, /the disk is full/],
  ])('changes nothing if %s cannot be written', async (_, failing, expected) => {
    const path = scratchFolder();
    const { open } = await vi.importActual('node:fs/promises');
    vi.mocked(files.open).mockImplementation(async (name, ...args) => {
      const file = await open(name, ...args);
      return failing.test(name)
        ? Object.assign(file, { writeFile: () => Promise.reject({ code: 'ENOSPC' }) })
        : file;
    });
    onTestFinished(() => vi.mocked(files.open).mockImplementation(open));
    await expect(saveDocument(path('a.soonest', old), harbourProblem())).rejects.toThrow(expected);
    expect([fs.readdirSync(path('')), fs.readFileSync(path('a.soonest'), 'utf8')]).toEqual([
      ['a.soonest'],
      old,
    ]);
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
