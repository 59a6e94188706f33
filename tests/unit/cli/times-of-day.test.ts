/** Times of day from a file, through the command line, to the exports and back. */
import { readFileSync } from 'node:fs';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { replay, workRecord } from '@main/documents/recovery/records';
import { exportProblem } from '@main/export/export-file';
import { applyEdits, settingsEdit } from '@shared/problem/edits';
import { describe, expect, test } from 'vitest';
import { exported, OPTIONS, pageTexts } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { lines, messages, read, rows, textFile, workbookFile } from '../../support/importing';
import { valuesOf } from '../../support/problems';
import { soonest } from '../../support/terminal';

const START = ['--start', '2026-06-01T06:00'];
const table = (ready, due, heading = 'Due') =>
  lines(`Time (h),Clinic,School,Supply,Ready / Yard,1,2,20,${ready} / Demand,10,10 / ${heading},${due}`);
const clocks = ({ suppliers, consumers }) => [
  ...suppliers.map((place) => place.clocks?.ready),
  ...consumers.map((place) => place.clocks?.due),
];
const run = (text, ...flags) => soonest('plan', scratchFolder()('a.csv', text), ...flags);
const planned = async (text, ...flags) => JSON.parse((await run(text, '--json', ...flags)).out);

async function started(text) {
  const { problem } = await read(text);
  applyEdits(problem, [settingsEdit(problem, { start: START[1] })]);
  return problem;
}

describe('the importer', () => {
  test('goes by a heading, and by the user before that', async () => {
    const text = table('', '0830,12:00', 'Due (time of day)');
    const { problem, notices } = await read(text);
    expect([clocks(problem), problem.settings.timeFormat, notices]).toEqual([
      [undefined, '08:30', '12:00'],
      'hours',
      [],
    ]);
    expect(clocks((await read(text, { timesOfDay: false })).problem).filter(Boolean)).toEqual([]);
  });

  test('leaves figures under a unit as they are', async () => {
    const { problem } = await read(table('8', '600,700', 'Due (min)'), { timesOfDay: true });
    expect(clocks(problem)).toEqual(['08:00', undefined, undefined]);
  });

  test.each([
    ['xlsx', 0],
    ['xlsx', 1462],
    ['ods', 0],
  ])('reads the formats of %s, with days counted from %d', async (bookType, zero) => {
    const cells = rows(table('', '0,0'));
    cells[1][4] = { t: 'n', v: 8.5 / 24, z: 'h:mm AM/PM' };
    cells[3].splice(
      1,
      2,
      ...[46174.5, 46175.25].map((v) => ({ t: 'n', v: v - zero, z: 'yyyy-mm-dd hh:mm' })),
    );
    const adjust = (book) => (book.Workbook = { WBProps: { date1904: zero > 0 } });
    const { problem } = await read(workbookFile({ Times: cells }, { bookType, adjust }));
    expect(clocks(problem)).toEqual(['08:30', '2026-06-01T12:00', '2026-06-02T06:00']);
  });

  test('takes a repeated time of day, and refuses another', async () => {
    const list = (ready) =>
      lines(`from,to,time,supply,demand,ready / Yard,A,1:00,9,1,8 AM / Yard,B,2:00,9,1,${ready}`);
    expect(clocks((await read(list('8:00 am'))).problem)[0]).toBe('08:00');
    const { problem, faults } = await read(list('9 AM'));
    expect([clocks(problem)[0], messages(faults)]).toEqual([undefined, expect.stringMatching(/9 AM.*8 AM/)]);
  });

  test('asks between sheets that differ only by the clock', async () => {
    const [May, June] = ['8 AM', '9 AM'].map((ready) => rows(table(ready, '9,9')));
    expect((await read(workbookFile({ May, June }))).question.readings).toHaveLength(2);
  });
});

describe('the command line', () => {
  test.each(['08:30', '0830', '12:00'])('a bare %s gets a notice that names the flag', async (ready) =>
    expect((await planned(table(ready, ','), ...START)).notices).toEqual([
      expect.stringMatching(/E2: .* after the start.*--times-of-day/),
    ]),
  );

  test('a load may arrive on the very minute', async () =>
    expect(await planned(table('06:40', '07:40,08:40'), ...START, '--times-of-day')).toMatchObject({
      completionTime: expect.closeTo(8 / 3),
      unmet: [],
      notices: [],
    }));

  test.each(['tradeoff', 'explain'])('%s takes both flags', async (command) => {
    const file = scratchFolder()('a.csv', table('08:30', ','));
    expect((await soonest(command, file, ...START, '--times-of-day')).out).toContain('4.5');
  });

  test.each([
    [table('', '8:30 AM,'), [], /Due.* Clinic is 08:30 .* needs a start.*--start/],
    [table('8:30 AM', ',').replace(' (h)', ''), START, /need a unit.*--time-unit/],
    [table('', '2 AM,'), START, /Clinic is due at 02:00, before the start.*write "02:00 \+1"/],
    [table('', '2026-05-31 12:00,'), START, /before the start.*--start/],
  ])('says what to set: %#', async (text, flags, said) =>
    expect(await run(text, ...flags)).toMatchObject({ code: 1, err: expect.stringMatching(said) }),
  );

  test('a document keeps them as the start moves, and an update sets and clears them', async () => {
    const path = scratchFolder();
    await run(table('8:30 AM', ','), ...START, '--out', path('a.soonest'));
    const finish = async (...flags) =>
      JSON.parse((await soonest('plan', path('a.soonest'), '--json', ...flags)).out).completionTime;
    const update = (ready) => ['--update', path('u.csv', `supplier,supply,ready\nYard,20,${ready}`)];
    expect(await finish()).toBe(4.5);
    expect(await finish('--start', '2026-06-02T08:00')).toBe(2.5);
    expect(await finish(...update('0700'), '--times-of-day')).toBe(3);
    expect(await finish(...update('30 min'))).toBe(2.5);
    expect(await finish(...update('7:00'))).toBe(3);
  });

  test('people get the date only where it differs, and the CSV always', async () => {
    const file = scratchFolder()('plan.csv');
    const { out } = await run(table('10:30 PM', ','), ...START, '--out', file);
    expect(out).toMatch(/17\.5 +23:30\n.* 2026-06-02 00:30/);
    expect(readFileSync(file, 'utf8')).toContain('2026-06-01 23:30');
  });
});

describe('what is written', () => {
  test.each([
    ['csv', '12:00 PM,02:00 +1'],
    ['csv', '2 PM,9'],
    ['xlsx', '2026-06-01 12:00,'],
    ['xlsx', '2 PM,9'],
  ])('a %s with due %s reads back', async (format, due) => {
    const problem = await started(table('8:30 AM', due));
    const { bytes } = await exportProblem(problem, { ...OPTIONS, format });
    const back = (await read({ name: `a.${format}`, bytes })).problem;
    if (format === 'csv') applyEdits(back, [settingsEdit(back, { start: START[1] })]);
    expect([clocks(back), valuesOf(back)]).toEqual([clocks(problem), valuesOf(problem)]);
  });

  test('the sheets give them by the clock', async () => {
    const problem = await started(table('8:30 AM', '12:00 PM,'));
    const first = async (content) => (await pageTexts(await exported(problem, 'pdf', { content })))[0];
    expect(await first('suppliers')).toMatch(/starts 2026-06-01 06:00.*Ready at 08:30\./);
    expect(await first('consumers')).toContain('Due by 12:00.');
  });

  test('opening and recovery work the values out afresh', async () => {
    const problem = await started(table('8:30 AM', ','));
    problem.values.ready[0] = 99;
    const text = writeDocument(problem);
    expect(readDocument(textFile(text)).values.ready[0]).toBe(2.5);
    expect(() => readDocument(textFile(text.replace('08:30', '8.30')))).toThrow(
      /suppliers.0.clock: expected a time/,
    );
    const record = workRecord({ problem, path: null, stamp: null, inputs: [] });
    const products = record.problem.products.map((product) => ({ ...product, listed: {} }));
    expect(
      replay([{ ...record, problem: { ...record.problem, products, bad: {} } }]).work.problem.values.ready[0],
    ).toBe(2.5);
  });
});
