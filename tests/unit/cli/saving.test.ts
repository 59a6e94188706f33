import { appendFileSync, existsSync, linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '@main/cli/program';
import { writeDocument } from '@main/documents/write-document';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { harbourProblem } from '../../support/problems';
import { soonest } from '../../support/terminal';

const [WATER, TODAY] = ['drinking-water.csv', 'today.csv'].map((name) =>
  join(__dirname, '../../../examples', name),
);
const text = (path) => readFileSync(path, 'utf8');

/** Without the notices, which are about the files that were read. */
async function planned(...args) {
  const { code, out, err } = await soonest(...args, '--json');
  expect(code, err).toBe(0);
  return { ...JSON.parse(out), solveMs: 0, notices: [] };
}

test('a document holds the options of the flags, and plans the same without them', async () => {
  const file = scratchFolder()('water.soonest');
  const flags = ['--within', '2:30', '--shortage', 'proportional', '--prefer', 'slowest-load'];
  const plan = await planned(
    'plan',
    WATER,
    ...flags,
    '--title',
    'Monday',
    '--start',
    '2026-03-29 06:00',
    '--out',
    file,
  );
  expect(JSON.parse(text(file)).settings).toMatchObject({
    within: 9000,
    shortage: 'proportional',
    prefer: 'slowest-load',
    title: 'Monday',
    start: '2026-03-29T06:00',
    revise: false,
  });
  expect(await planned('plan', file)).toEqual(plan);
});

test('a document from revise holds the current plan, and stays close to it', async () => {
  const file = scratchFolder()('water.soonest');
  const revised = await planned('revise', WATER, '--current', TODAY, '--out', file);
  expect(await planned('revise', file)).toEqual(revised);
  expect((await planned('plan', file)).shipments).toEqual(revised.shipments);
  expect((await planned('plan', WATER)).shipments).not.toEqual(revised.shipments);
});

test('the document that was read is saved over, and loses nothing', async () => {
  const problem = { ...harbourProblem(), view: { widths: { names: 140 } } };
  problem.suppliers[0] = { ...problem.suppliers[0], address: '4 Mill Lane', note: 'Back gate' };
  const file = scratchFolder()('a.soonest', writeDocument(problem));
  expect(await soonest('plan', file, '--title', 'New', '--out', file, '--out', file)).toMatchObject({
    code: 0,
    err: '',
  });
  expect(text(file)).toBe(writeDocument({ ...problem, settings: { ...problem.settings, title: 'New' } }));
});

test('a file in format 1 is kept, and a notice says where', async () => {
  const path = scratchFolder();
  const old = writeDocument(harbourProblem())
    .replace('"version": 2', '"version": 1')
    .replace('"measure":"time",', '');
  const [file, copy] = [path('a.soonest', old), path('a (format 1).soonest')];
  const { out, err } = await soonest('plan', file, '--out', file, '--json');
  expect([err, ...JSON.parse(out).notices]).toEqual([
    expect.stringContaining(copy),
    expect.stringContaining(copy),
  ]);
  expect([text(copy), text(file)]).toEqual([old, writeDocument(harbourProblem())]);
});

test('no other input is replaced, whatever its name, and nothing is written', async () => {
  const path = scratchFolder();
  const [sheet, today] = [path('sheet.soonest', text(WATER)), path('today.soonest', text(TODAY))];
  const document = path('a.soonest', writeDocument(harbourProblem()));
  linkSync(document, path('link.csv'));
  for (const [target, ...args] of [
    [sheet, 'plan', sheet],
    [today, 'revise', WATER, '--current', today],
    [path('link.csv'), 'plan', document],
  ]) {
    const before = text(target);
    const { code, err } = await soonest(...args, '--out', path('first.csv'), '--out', target);
    expect(err).toContain('one of the files that this plan was read from');
    expect([code, text(target), existsSync(path('first.csv'))]).toEqual([1, before, false]);
  }
});

test('a document that changes while it is planned is not saved over', async () => {
  const path = scratchFolder();
  const file = path('a.soonest', writeDocument(harbourProblem()));
  const current = path('today.csv', 'from,to,quantity\nNorth yard,Clinic,999999');
  let printed = '';
  // The note on the current plan comes between the reading and the writing.
  const print = (line) => {
    if (line.startsWith('Note:')) appendFileSync(file, '\n');
    printed += line;
  };
  const code = await run(['revise', file, '--current', current, '--json', '--out', file], {
    out: print,
    err: print,
  });
  expect([code, printed]).toEqual([1, expect.stringContaining('has changed on disk')]);
  expect(text(file)).toMatch(/\n\n$/);
});

test('explain writes no document', async () => {
  expect((await soonest('explain', WATER, '--out', scratchFolder()('a.soonest'))).code).toBe(2);
});

test.each(['soonest', 'xlsx'])(
  'miles that were saved with no speed stay miles in a %s file',
  async (ending) => {
    const path = scratchFolder();
    const table = path('a.csv', 'miles,Clinic,School,Supply\nYard,60,30,9\nDemand,4,5');
    await soonest('plan', table, '--out', path(`b.${ending}`));
    await soonest('plan', path(`b.${ending}`), '--out', path('c.soonest'));
    expect((await soonest('plan', path('c.soonest'), '--speed', '60')).out).toContain('Finishes in 1:37');
  },
);
