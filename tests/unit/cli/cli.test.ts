/** The command line's contract. A change that makes one of these fail would break somebody's script. */
import { spawnSync } from 'node:child_process';
import { existsSync, linkSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bin, version } from '../../../package.json';
import { scratchFolder } from '../../support/folder';
import { fixturePath } from '../../support/importing';
import { soonest } from '../../support/terminal';

const ROOT = join(__dirname, '../../..');
const [PAPER, WATER, TODAY] = ['paper.tsv', 'drinking-water.csv', 'today.csv'].map((name) =>
  join(ROOT, 'examples', name),
);
const PLAIN = fixturePath('import/read/plain.csv');

const READ_WATER =
  'Read 5 suppliers (450) from N3:N7, 12 consumers (450) from B8:M8, times in h:mm from B3:M7.';

async function json(...args) {
  const { code, out, err } = await soonest(...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

const PLAIN_TRIP = { via: [], modes: [], km: null, trucks: null };

describe('JSON', () => {
  test('plan', async () => {
    const file = scratchFolder()('p.csv', ',Clinic,Island,Supply\nYard,0:30,-,5\nPort,1:30,-,9\nDemand,7,2,');
    expect(await json('plan', file)).toEqual({
      roadChanges: [],
      trucks: null,
      nearlyEmpty: null,
      status: 'short',
      completionTime: 1.5,
      timeUnit: 'hours',
      measure: 'time',
      delivered: 7,
      totalLoadTime: 5.5,
      totalCost: null,
      totalKm: null,
      timesBasis: null,
      goods: [{ name: null, unit: null, delivered: 7, completionTime: 1.5, totalLoadTime: 5.5 }],
      shipments: [
        { from: 'Yard', to: 'Clinic', quantity: 5, time: 0.5, arrival: 0.5, goods: null, ...PLAIN_TRIP },
        { from: 'Port', to: 'Clinic', quantity: 2, time: 1.5, arrival: 1.5, goods: null, ...PLAIN_TRIP },
      ],
      unmet: [{ consumer: 'Island', quantity: 2, reason: 'no-route', goods: null }],
      leftover: [{ supplier: 'Port', quantity: 7, goods: null }],
      proof: {
        consumers: ['Clinic', 'Island'],
        suppliers: ['Yard'],
        deliverableSooner: 5,
        routeLimits: 0,
        committedElsewhere: 0,
        upToPriority: null,
        deliveredUpToPriority: null,
        goods: null,
      },
      commitment: null,
      shares: null,
      explanation:
        'Port has 9 to send. In under 1:30 it can serve nobody. So a faster plan delivers at most 5, not 7.',
      notices: ['2 pairs of places have no route.'],
      solveMs: expect.any(Number),
    });
  });

  test('tradeoff, and --within in any notation', async () => {
    const { points, complete, timeUnit } = await json('tradeoff', WATER);
    expect([points.length, points[0], complete, timeUnit]).toEqual([
      3,
      { completionTime: 19 / 6, total: 622.5 },
      true,
      'hours',
    ]);
    for (const within of [String(points[1].completionTime), '3:25', '205min']) {
      expect(await json('plan', WATER, '--within', within)).toMatchObject({
        completionTime: points[1].completionTime,
        totalLoadTime: points[1].total,
        proof: null,
      });
    }
  });

  test('explain', async () => {
    const { start, steps, ...end } = await json('explain', PAPER);
    expect(start.completionTime).toBe(7);
    expect(start.shipments[0]).toEqual({
      from: 'Supplier 1',
      to: 'Consumer 1',
      quantity: 10,
      time: 5,
      arrival: 5,
      goods: null,
      ...PLAIN_TRIP,
    });
    const mainCell = { from: 'Supplier 3', to: 'Consumer 2' };
    expect(steps[0]).toEqual({
      kind: 'unload',
      mainCell,
      cycle: expect.arrayContaining([{ ...mainCell, sign: -1 }]),
      amount: expect.any(Number),
      completionTime: 7,
    });
    expect(end).toMatchObject({
      completionTime: 5,
      shipments: expect.any(Array),
      balancing: { supplier: null, consumer: null },
    });
    expect((await json('explain', WATER, '--current', TODAY)).start.completionTime).toBe(29 / 6);
  });

  test('revise', async () => {
    const path = scratchFolder();
    const problem = path('p.csv', ',C,D,Supply\nA,9,1,5\nB,1,9,5\nDemand,5,5,');
    const revised = await json(
      'revise',
      problem,
      '--current',
      path('now.csv', 'from,to,quantity\nA,C,5\nB,D,5'),
    );
    expect(revised).toMatchObject({
      status: 'complete',
      completionTime: 1,
      moved: 10,
      current: { valid: true, faults: [], completionTime: 9, delivered: 10 },
    });
    expect(revised.changes[0]).toEqual({ from: 'A', to: 'C', before: 5, after: 0, goods: null });
    expect(revised.cycles).toEqual([
      {
        amount: 5,
        goods: null,
        cycle: expect.arrayContaining([
          { from: 'A', to: 'C', sign: -1 },
          { from: 'A', to: 'D', sign: 1 },
        ]),
      },
    ]);
  });

  test("a document's options hold, unless a flag says otherwise", async () => {
    const document = fixturePath('documents/version-1.soonest');
    expect(await json('plan', document)).toMatchObject({
      totalCost: 256.5,
      shares: [
        { consumer: 'Clinic', quantity: 40 },
        { consumer: '007', quantity: 30 },
      ],
      proof: null,
    });
    expect((await json('revise', document, '--shortage', 'fastest')).shares).toBeNull();
  });
});

test('every flag is still there', async () => {
  const reading =
    '--json --help --sheet --range --rows --role --encoding --separator --decimal --time-unit --absent';
  const pdf = '--out --title --paper --orientation';
  const planning = `--prefer --shortage --within ${pdf} --report --start --csv-separator --csv-decimal`;
  const flags = {
    plan: planning,
    tradeoff: '--shortage',
    explain: `--current ${pdf}`,
    revise: `--current ${planning}`,
  };
  for (const [command, own] of Object.entries(flags)) {
    const { out } = await soonest(command, '--help');
    expect(out.match(/--[a-z-]+/g)).toEqual(expect.arrayContaining(`${reading} ${own}`.split(' ')));
    expect(out).toContain('Examples:');
  }
});

test('import overrides reach the importer', async () => {
  const file = scratchFolder()('p.txt', 'x\n;A;B;n\nC;1,500;99;5\nm;2;3;');
  const flags =
    '--range A2:D4 --separator ; --decimal point --time-unit min --absent 99 --rows consumers --role D=demand --role 4=supply --encoding cp1252 --sheet 1';
  expect(await json('plan', file, ...flags.split(' '))).toMatchObject({
    timeUnit: 'minutes',
    shipments: [{ from: 'A', to: 'C', quantity: 2, time: 1500 }],
  });
});

test.each([['plan'], ['tradeoff'], ['explain'], ['revise', '--current', TODAY]])(
  '%s prints for a person, with notices apart',
  async (command, ...more) => {
    expect(await soonest(command, WATER, ...more)).toEqual({
      code: 0,
      out: expect.stringContaining('3:10'),
      err: `${READ_WATER}\nNote: 3 pairs of places have no route.\n`,
    });
  },
);

test('a name cannot drive the terminal', async () => {
  const { out } = await soonest('plan', scratchFolder()('p.csv', ',B\x9b2J,Supply\nA,1,1\nDemand,1,'));
  expect(out).toContain('B 2J');
});

test('writes several files at once, and never over its input', async () => {
  const path = scratchFolder();
  const outs = ['a.csv', 'a.xlsx', 'a.PDF'].map((name) => path(name));
  expect((await soonest('plan', PLAIN, ...outs.flatMap((out) => ['--out', out]))).code).toBe(0);
  expect(outs.map((out) => readFileSync(out, 'latin1').slice(0, 2))).toEqual(['\xef\xbb', 'PK', '%P']);

  const input = path('in.csv', readFileSync(PLAIN));
  linkSync(input, path('alias.csv'));
  expect(await soonest('plan', input, '--out', path('b.csv'), '--out', path('alias.csv'))).toMatchObject({
    code: 1,
    err: expect.stringMatching(/read from/),
  });
  expect([readFileSync(input), existsSync(path('b.csv'))]).toEqual([readFileSync(PLAIN), false]);
});

test.each([
  [1, ['plan', 'missing.csv'], /missing.csv cannot be read: it is not there/],
  [1, ['plan', ROOT], /it is a folder/],
  [1, ['plan', fixturePath('import/refuse/two-bad-cells.csv'), '--json'], /C2[^]*F4/],
  [1, ['plan', fixturePath('import/refuse/no-quantities.csv')], /no supply was found.*--role/],
  [1, ['plan', PLAIN, '--out', join(ROOT, 'no/such/a.csv')], /could not be written/],
  [1, ['revise', PLAIN, '--current', TODAY], /"Rail depot" is an unknown supplier/],
  [2, [], /Usage/],
  [2, ['plan'], /missing required argument/],
  [2, ['solve', PLAIN], /unknown command/],
  [2, ['plan', PLAIN, '--fast'], /unknown option/],
  [2, ['plan', PLAIN, '--prefer', 'speed'], /Expected total, slowest-load, lexicographic/],
  [2, ['plan', PLAIN, '--out', 'a.doc'], /ends in .csv/],
  [2, ['plan', PLAIN, '--within', 'soon'], /Expected a time/],
  [2, ['plan', PLAIN, '--within', '1:30'], /--time-unit/],
  [2, ['plan', PLAIN, '--start', '2026-02-30T06:00'], /Expected a date/],
  [2, ['revise', PLAIN], /--current/],
])('exits %i: case %#', async (code, args, expected) => {
  const result = await soonest(...args);
  expect(result).toEqual({ code, out: '', err: expect.stringMatching(expected) });
  expect(result.err).not.toMatch(/^\s+at /m);
});

test('the built command runs on plain Node', () => {
  const built = (...args) =>
    spawnSync(process.execPath, [join(ROOT, bin.soonest), ...args], { encoding: 'utf8' });
  expect(built('--version').stdout).toBe(`${version}\n`);
  expect(
    JSON.parse(built('plan', fixturePath('import/read/durations.ods'), '--json').stdout).totalLoadTime,
  ).toBe(28555.75);
  expect([built('plan').status, built('plan', 'missing.csv').status]).toEqual([2, 1]);
});
