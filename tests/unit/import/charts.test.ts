import { readDocument } from '@main/documents/read-document';
import { RecoveryLog } from '@main/documents/recovery/recovery-log';
import { writeDocument } from '@main/documents/write-document';
import { exportProblem } from '@main/export/export-file';
import { canHaveTours, whyNoTours } from '@shared/fleet/tours';
import { withChartTimes, withoutChartTimes } from '@shared/problem/chart';
import { applyEdits, cellsEdit, settingsEdit } from '@shared/problem/edits';
import { withSpeed } from '@shared/times/set-source';
import { changeLines } from '@shared/update/changes';
import { describe, expect, test } from 'vitest';
import { OPTIONS } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { lines, messages, read, textFile } from '../../support/importing';
import { update } from '../../support/updating';
import { allWays } from '../../support/ways';

const LISTS = ['supplier,supply / Depot,10', 'consumer,demand / Ash,1 / Birch,2 / Cedar,4'];
const CELLS = 'Depot,Ash,Birch,Cedar / Depot,0,5,6,8 / Ash,4,0,7,9 / Birch,3,2,0,10 / Cedar,1,12,13,0';
const SQUARE = `time (min),${CELLS}`;
const WAYS = '0 5 6 8 / 4 0 7 9 / 3 2 0 10 / 1 12 13 0';
const BOTH_WAYS = '0 5 6 8 / 5 0 7 9 / 6 7 0 10 / 8 9 10 0';
const ROUTES = 'time (min),Ash,Birch,Cedar / Depot,5,6,8';

async function imported(tables, overrides = {}, lists = LISTS) {
  const result = await read([tables, lists].flat().map(lines), overrides);
  expect([result.question, messages(result.faults)]).toEqual([null, '']);
  return result;
}
const problemOf = async (...given) => (await imported(...given)).problem;

describe('importing', () => {
  test.each([
    ['a square chart', SQUARE, WAYS],
    ['a triangle', 'min,Depot,Ash,Birch / Ash,5 / Birch,6,7 / Cedar,8,9,10', BOTH_WAYS],
    [
      'a chart with the starts across',
      'to \\ from,Depot,Ash,Birch,Cedar / Depot,0,4,3,1 / Ash,5,0,2,12 / Birch,6,7,0,13 / Cedar,8,9,10,0',
      WAYS,
    ],
    [
      'a chart whose only decimals are between consumers',
      'Zeit (h);Depot;Ash;Birch;Cedar / Depot;0;5;6;8 / Ash;4;0;7,5;9 / Birch;3;2,25;0;10 / Cedar;1;2;3;0',
      '0 5 6 8 / 4 0 7.5 9 / 3 2.25 0 10 / 1 2 3 0',
    ],
    [
      'a chart with a dash, and an empty cell',
      SQUARE.replace('Ash,4,0,7,9', 'Ash,,0,-,'),
      '0 5 6 8 / 5 0 NaN 12 / 3 2 0 10 / 1 12 13 0',
    ],
    [
      'a chart of the consumers beside the routes',
      [ROUTES, 'time (min),Ash,Birch,Cedar / Ash,0,7,9 / Birch,2,0,10 / Cedar,3,4,0'],
      '0 5 6 8 / 5 0 7 9 / 6 2 0 10 / 8 3 4 0',
    ],
    [
      'a list with some pairs',
      'from,to,min / Depot,Ash,5 / Depot,Birch,6 / Depot,Cedar,8 / Ash,Birch,7 / Ash,Depot,11',
      '0 5 6 8 / 11 0 7 NaN / 6 7 0 NaN / 8 NaN NaN 0',
    ],
    [
      'a list with each pair once',
      'from,to,min / Depot,Ash,5 / Depot,Birch,6 / Depot,Cedar,8 / Ash,Birch,7 / Ash,Cedar,9 / Birch,Cedar,10',
      BOTH_WAYS,
    ],
  ])('%s', async (_, tables, ways) => {
    const problem = await problemOf(tables);
    expect([allWays(problem), [...problem.values.time], whyNoTours(problem)]).toEqual([
      ways,
      [5, 6, 8],
      null,
    ]);
  });

  test('a long list with each pair once may name the consumer first', async () => {
    const names = [...'ABCDEFGHIJKLMNOPQRST'].map((letter) => `${letter}ton`);
    const pairs = names.flatMap((from, a) =>
      names.slice(a + 1).map((to, k) => `${from},${to},${2 * a + k + 1}`),
    );
    const shops = names.filter((name) => name !== 'Kton');
    const { problem, notices } = await imported(`from,to,min / ${pairs.join(' / ')}`, {}, [
      'supplier,supply / Kton,99',
      `consumer,demand / ${shops.map((name) => `${name},1`).join(' / ')}`,
    ]);
    const timeTo = (name) => problem.values.time[problem.consumers.findIndex((each) => each.name === name)];
    expect([problem.suppliers.length, timeTo('Aton'), timeTo('Tton')]).toEqual([1, 10, 29]);
    expect(messages(notices)).toContain('each line was read in both directions');
  });

  test('zeros that fill half a chart are no times', async () => {
    const chart =
      'time (min),Depot,Ash,Birch,Cedar,supply / Depot,0,5,6,8,10 / Ash,0,0,7,9, / Birch,0,0,0,10, / Cedar,0,0,0,0, / demand,,1,2,4,';
    const { problem, notices } = await imported(chart, {}, []);
    expect([allWays(problem), messages(notices)]).toEqual([BOTH_WAYS, expect.stringContaining('only zeros')]);
  });

  test.each(['0,0,0,0', ',,,'])('consumers with rows of %s make a plain table', async (row) => {
    const rows = ['Ash', 'Birch', 'Cedar'].map((name) => `${name},${row},`).join(' / ');
    const table = `time (min),Depot,Ash,Birch,Cedar,supply / Depot,0,5,6,8,10 / ${rows} / demand,,1,2,4,`;
    expect((await problemOf(table, {}, [])).chart).toBeUndefined();
  });

  test('a bad cell between consumers is named, closes its way, and holds no plan back', async () => {
    const { problem, notices } = await imported(SQUARE.replace('12', '1z'));
    expect(allWays(problem)).toBe(WAYS.replace('12', 'NaN'));
    expect(messages(notices)).toMatch(/cell C5: "1z" .* No tour takes that way/);
  });

  test('consumers that the chart leaves out are named', async () => {
    const { problem, notices } = await imported(
      'min,Depot,Ash,Birch,Cedar,Dale / Depot,0,5,6,8,9 / Ash,4,0,7,, / Birch,3,2,0,,',
      {},
      [LISTS[0], `${LISTS[1]} / Dale,1`],
    );
    expect(allWays(problem)).toContain('8 NaN NaN 0 NaN');
    expect(messages(notices)).toContain('cannot share a trip: "Cedar" and "Dale".');
  });

  test('several products', async () => {
    const lists = [
      'supplier,Milk,Bread / Depot,9,9',
      'consumer,Milk,Bread / Ash,1,0 / Birch,0,2 / Cedar,4,1',
    ];
    const problem = await problemOf(SQUARE, {}, lists);
    expect([problem.products.length, allWays(problem)]).toEqual([2, WAYS]);
  });

  test('a consumer that orders none of the first product keeps its ways', async () => {
    const lists = ['supplier,Milk,Bread / Depot,9,9', 'consumer,Milk,Bread / Ash,1, / Birch,,2 / Cedar,4,1'];
    expect(allWays(await problemOf(SQUARE, {}, lists))).toBe(WAYS);
  });

  test.each([
    [
      'whose supply is empty',
      ['time (min),Ash,Birch,Cedar,Dale,supply / Depot,5,6,8,7,9 / Ash,0,7,9,3, / demand,1,2,4,1,'],
    ],
    [
      'that the list of numbered suppliers lacks',
      [
        'time (min),1,2,3,4,5,6 / 1,5,6,8,7,9,4 / 2,3,7,9,3,2,8 / 3,4,4,6,1,2,9',
        'supplier,supply / 1,20 / 2,30',
        'consumer,demand / 1,1 / 2,2 / 3,4 / 4,1 / 5,3 / 6,2',
      ],
    ],
  ])("a supplier with a consumer's name %s is a fault", async (_, tables) => {
    const { faults, problem } = await read(tables.map(lines));
    expect([faults.length > 0, problem?.chart]).toEqual([true, undefined]);
  });

  test('distances give times at a speed, whether it comes with the file or later', async () => {
    const later = await problemOf(`km,${CELLS}`);
    expect(whyNoTours(later)).toContain('give a speed');
    applyEdits(later, withSpeed(later, { speed: 60 }));
    for (const problem of [later, await problemOf(`km,${CELLS}`, { speed: 60 })])
      expect([canHaveTours(problem), allWays(problem, 'km'), allWays(problem, 'time', 60)]).toEqual([
        true,
        WAYS,
        WAYS,
      ]);
  });

  test('distances beside the times give km', async () => {
    const problem = await problemOf([SQUARE, `distance (km),${CELLS.replace('12', '40')}`]);
    expect([allWays(problem), allWays(problem, 'km')]).toEqual([WAYS, WAYS.replace('12', '40')]);
  });

  test.each([
    ['a table of routes', ROUTES, 'Give a chart of all places'],
    ['a chart of costs', `cost,${CELLS}`, 'Give a chart of all places'],
    [
      'legs',
      'from,to,time (min) / Depot,Port,5 / Port,Ash,6 / Port,Birch,8 / Port,Cedar,3',
      'legs through hubs',
    ],
  ])('no tours from %s', async (_, table, why) => {
    const problem = await problemOf(table);
    expect([problem.chart, whyNoTours(problem)]).toEqual([undefined, expect.stringContaining(why)]);
  });

  test('suppliers and consumers that only share their numbers make no chart', async () => {
    const table = 'min,1,2,3,supply / 1,5,6,7,9 / 2,8,3,4,9 / 3,2,9,5,9 / demand,4,5,6,';
    expect((await problemOf(table, {}, [])).chart).toBeUndefined();
  });
});

describe('editing', () => {
  test('the ways follow their places through renaming, reordering, deleting and undoing', async () => {
    const problem = await problemOf(SQUARE);
    const undo = applyEdits(problem, [
      { kind: 'place', side: 'consumers', index: 0, place: { ...problem.consumers[0], name: 'Birch' } },
      { kind: 'arrange', side: 'consumers', order: [2, 0, { name: 'New', off: false }] },
    ]);
    expect(allWays(problem)).toBe('0 8 5 NaN / 1 0 12 NaN / 4 9 0 NaN / NaN NaN NaN 0');
    applyEdits(problem, undo);
    expect(allWays(problem)).toBe(WAYS);
  });

  test('a typed route is also the way back, unless the chart gives that', async () => {
    const problem = await problemOf(SQUARE.replace('Ash,4', 'Ash,'));
    applyEdits(problem, [
      cellsEdit('time', [
        [0, 50],
        [1, 60],
      ]),
    ]);
    expect(allWays(problem)).toBe('0 50 60 8 / 50 0 7 9 / 3 2 0 10 / 1 12 13 0');
  });

  test('a triangle gives no way back of its own, whichever half it fills', async () => {
    const problem = await problemOf(
      'time (min),Depot,Ash,Birch,Cedar / Depot,,,, / Ash,5,,, / Birch,6,7,, / Cedar,8,9,10,',
    );
    applyEdits(problem, [cellsEdit('time', [[0, 50]])]);
    expect(allWays(problem)).toBe(BOTH_WAYS.replaceAll('5', '50'));
  });

  test('the times can be converted and cleared', async () => {
    const problem = await problemOf(SQUARE.replace('12', '-'));
    applyEdits(
      problem,
      withChartTimes(problem, (minutes) => minutes * 60),
    );
    expect(allWays(problem)).toContain('60 NaN 780 0');
    applyEdits(problem, withoutChartTimes(problem));
    expect(canHaveTours(problem)).toBe(false);
  });
});

describe('updating', () => {
  test.each([
    [
      'a newer chart',
      SQUARE.replace('12', '22').replace('0,5', '0,15'),
      '0 15 6 8 / 4 0 7 9 / 3 2 0 10 / 1 22 13 0',
    ],
    ['a triangle', 'time (min),Depot,Ash,Birch / Ash,5 / Birch,6,7 / Cedar,8,9,10', BOTH_WAYS],
    ['one line, in hours', 'from,to,hours / Cedar,Ash,0.5', WAYS.replace('12', '30')],
    [
      'a chart of the consumers',
      'time (min),Cedar,Ash,Birch / Cedar,0,22,23 / Ash,9,0,7 / Birch,10,2,0',
      WAYS.replace('12 13', '22 23'),
    ],
  ])('with %s', async (_, file, ways) => {
    const problem = await problemOf(SQUARE);
    const { undo } = await update(problem, file);
    expect([allWays(problem), problem.suppliers.length, problem.consumers.length]).toEqual([ways, 1, 3]);
    applyEdits(problem, undo);
    expect(allWays(problem)).toBe(WAYS);
  });

  test('a first chart is shown as a change, and the same chart again as none', async () => {
    const problem = await problemOf(ROUTES);
    const before = structuredClone(problem);
    const { outcome } = await update(problem, SQUARE);
    expect([allWays(problem), changeLines(before, outcome, 5).lines]).toEqual([
      WAYS,
      [{ what: 'Ways between consumers, and back', before: expect.any(String), after: '9 new figures' }],
    ]);
    expect((await update(problem, SQUARE)).outcome.edits).toEqual([]);
  });
});

describe('saving', () => {
  const reopened = (problem) => readDocument(textFile(writeDocument(problem)));
  const versionOf = (problem) => JSON.parse(writeDocument(problem)).version;

  test('a document keeps the chart, with its dashes and empty cells', async () => {
    const problem = await problemOf(SQUARE.replace('Ash,4,0,7,9', 'Ash,,0,-,'));
    expect([versionOf(problem), reopened(problem).chart, allWays(reopened(problem))]).toEqual([
      3,
      problem.chart,
      allWays(problem),
    ]);
  });

  test.each([
    ['"size": 4', '"size": 5'],
    ['[4,null,7,9]', '[4,null,7]'],
    ['[4,null,7,9]', '[4,null,-7,9]'],
  ])('a damaged chart is refused: %s as %s', async (whole, damaged) => {
    const text = writeDocument(await problemOf(SQUARE)).replace(whole, damaged);
    expect(() => readDocument(textFile(text))).toThrow(/chart/);
  });

  test('the choice of tours needs format 3 only beside a fleet', async () => {
    const problem = await problemOf(ROUTES);
    applyEdits(problem, [settingsEdit(problem, { tours: true, aim: 'soonest' })]);
    expect([versionOf(problem), writeDocument(problem)]).toEqual([2, expect.not.stringMatching(/tours|aim/)]);
    applyEdits(problem, [cellsEdit('trucks', [[0, 2]])]);
    for (const choice of [
      { tours: true, aim: 'driving' },
      { tours: false, aim: 'soonest' },
    ]) {
      applyEdits(problem, [settingsEdit(problem, choice)]);
      expect([versionOf(problem), reopened(problem).settings]).toEqual([3, expect.objectContaining(choice)]);
    }
  });

  test('an exported workbook keeps the choice of tours', async () => {
    const problem = await problemOf(ROUTES);
    applyEdits(problem, [
      cellsEdit('trucks', [[0, 2]]),
      settingsEdit(problem, { truckSize: 9, tours: true, aim: 'driving' }),
    ]);
    const { bytes } = await exportProblem(problem, { ...OPTIONS, format: 'xlsx' });
    expect((await read({ name: 'a.xlsx', bytes })).problem.settings).toMatchObject({
      tours: true,
      aim: 'driving',
    });
  });

  test('the recovery log keeps the chart and the choices, in its snapshot and as edits', async () => {
    const work = { problem: await problemOf(SQUARE.replace('12', '-')), path: null, stamp: null, inputs: [] };
    const log = new RecoveryLog(scratchFolder()('log'));
    await log.keep(work);
    expect(allWays((await log.read()).work.problem)).toBe(WAYS.replace('12', 'NaN'));
    const edits = [
      ...withChartTimes(work.problem, (time) => 2 * time),
      settingsEdit(work.problem, { tours: true, aim: 'driving' }),
    ];
    applyEdits(work.problem, edits);
    await log.keep(work, { edits, isDraft: false });
    expect((await log.read()).work).toEqual(work);
    await log.discard();
  });
});
