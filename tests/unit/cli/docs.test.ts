/** What the manual shows must work. */
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readDocument } from '@main/documents/read-document';
import { describe, expect, test } from 'vitest';
import { DAY } from '../../support/day';
import { scratchFolder } from '../../support/folder';
import { textFile } from '../../support/importing';
import { soonest } from '../../support/terminal';

const ROOT = join(__dirname, '../../..');
const PAGES = ['guide', 'reference', 'development']
  .flatMap((folder) => readdirSync(join(ROOT, 'docs', folder)).map((name) => `docs/${folder}/${name}`))
  .concat('README.md');
const textOf = (page) => readFileSync(join(ROOT, page), 'utf8');

test.each(PAGES.flatMap((page) => textOf(page).match(/^soonest .*/gm) ?? []))('%s', async (line) => {
  const scratch = scratchFolder();
  const located = (word) =>
    word.startsWith('examples/') ? join(ROOT, word) : /\.(?:pdf|soonest)$/.test(word) ? scratch(word) : word;
  const { code, err } = await soonest(...line.split(' ').slice(1).map(located));
  expect(code, err).toBe(0);
});

test("the file format's example opens", () => {
  const [, example] = /```json([^`]*)/.exec(textOf('docs/reference/file-format.md'));
  expect(readDocument(textFile(example)).values.ready[0]).toBe(1800);
});

test.each(PAGES)('the links of %s lead somewhere', (page) => {
  const anchorsOf = (path) =>
    [...readFileSync(path, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const broken = [...textOf(page).matchAll(/(?:\]\(|src=")(?!https:)([^)"#]*)#?([^)"]*)/g)].filter(
    ([, file, anchor]) => {
      const path = file ? join(ROOT, dirname(page), file) : join(ROOT, page);
      return !existsSync(path) || (anchor && !anchorsOf(path).includes(anchor));
    },
  );
  expect(broken.map(([link]) => link)).toEqual([]);
});

describe('the example sheets', () => {
  const sheets = new Map(
    PAGES.flatMap((page) =>
      [...textOf(page).matchAll(/```csv\n([^`]*)/g)].map(([, sheet], k) => [
        `${/([^/]*)\.md/.exec(page)[1]} ${k + 1}`,
        sheet,
      ]),
    ),
  );
  const SPEED = ['--speed', '40'];
  const OVER_FIRST = ['first-plan 1', '--update'];
  const OVER_VALLEY = [DAY.places, DAY.map, '--update'];
  const delivered = (...quantities) => ({ goods: quantities.map((each) => ({ delivered: each })) });

  /** The arguments that go before each sheet, and what it must then give. */
  const READINGS = {
    'example-sheets 10': [['plan'], { completionTime: 55, delivered: 40 }],
    'first-plan 1': [['plan'], { completionTime: 2.5, delivered: 40 }],
    'places-and-map 1': [['plan', DAY.map], { status: 'complete', delivered: 40 }],
    'places-and-map 2': [
      ['plan', DAY.map],
      {
        goods: [
          { unit: 'pallets', delivered: 40 },
          { unit: 't', delivered: 4.5 },
        ],
      },
    ],
    'orders 1': [['plan', ...OVER_VALLEY], delivered(23, 4, 0)],
    'orders 2': [['plan', ...OVER_VALLEY], delivered(63, 12, 0)],
    'shortage 1': [['plan', ...OVER_FIRST], { unmet: [{ consumer: 'School', quantity: 15 }] }],
    'trucks 1': [
      ['schedule', ...OVER_VALLEY],
      {
        status: 'complete',
        trips: expect.arrayContaining([expect.objectContaining({ from: 'Alderton', truck: 4 })]),
      },
    ],
    'example-sheets 1': [['plan'], { completionTime: 4, timeUnit: 'hours', delivered: 40 }],
    'example-sheets 2': [['plan'], { completionTime: 240, timeUnit: 'minutes', delivered: 40 }],
    'example-sheets 3': [['plan'], { completionTime: 4.5, delivered: 40 }],
    'example-sheets 4': [['plan'], { completionTime: 6.75, totalCost: 20 * 4 + 5 * 9 + 15 * 3 }],
    'example-sheets 5': [
      ['plan', '--truck-size', '2'],
      { ...delivered(3, 200), trucks: [{ trucks: 2 }, { trucks: 1 }] },
    ],
    'example-sheets 6': [['plan', ...SPEED], { completionTime: 4, totalKm: 260 }],
    'example-sheets 7': [['plan', ...SPEED], { completionTime: expect.closeTo(3.8, 1), delivered: 40 }],
    'example-sheets 8': [
      ['plan'],
      { completionTime: 4, shipments: [{ via: ['Junction'] }, { via: ['Junction'] }] },
    ],
    'example-sheets 9': [
      ['revise', 'first-plan 1', '--current'],
      { moved: 5, current: { completionTime: 5 } },
    ],
    'example-sheets 11': [['schedule', ...SPEED], { status: 'complete', delivered: 5 }],
  };

  async function run(...args) {
    const file = scratchFolder();
    const ran = await soonest(
      ...args.map((arg) => (sheets.has(arg) ? file(`sheet ${args.indexOf(arg)}.csv`, sheets.get(arg)) : arg)),
    );
    expect(ran.code, ran.err).toBe(0);
    expect(ran.err).not.toContain('passed over');
    return ran.out;
  }

  test('none is left untried', () =>
    expect([...sheets.keys()].sort()).toEqual([...Object.keys(READINGS), 'printing 1'].sort()));

  test.each(Object.entries(READINGS))('%s', async (name, [args, expected]) =>
    expect(JSON.parse(await run(...args, name, '--json'))).toMatchObject(expected),
  );

  test('printing 1', async () => {
    const saved = scratchFolder()('day.soonest');
    await run('plan', ...OVER_FIRST, 'printing 1', '--out', saved);
    expect(JSON.parse(readFileSync(saved, 'utf8')).consumers[0]).toMatchObject({
      demand: 25,
      address: '4 Mill Lane',
      note: 'Use the back gate',
    });
  });
});
