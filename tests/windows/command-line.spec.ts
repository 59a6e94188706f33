import { readFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { expect } from '@playwright/test';
import { fixturePath } from '../e2e/app';
import { csvRows, openWorkbook, pdfPages, sheetRows, shipmentsInPdf } from '../support/reading-back';
import { test } from './wine';

const INPUT = 'тиждень 12.csv';
const TABLE = ',Лікарня,Школа,Supply\r\nСклад,2,9,40\r\nПорт,8,3,60\r\nDemand,40,60,\r\n';
const SHIPMENTS = ['Порт|Школа|60', 'Склад|Лікарня|40'];
/** Long enough for the first rename to have failed. */
const BRIEFLY_MS = 700;

const shipmentsIn = (rows) =>
  rows
    .slice(1)
    .map((row) => row.slice(0, 3).join('|'))
    .sort();
const textOf = async (pdf) => (await pdfPages(pdf)).map(({ lines }) => lines.join('\n'));

test.beforeEach(({ windows }) => windows.write(INPUT, TABLE));

test('it is Node for Windows, and reads a workbook by its full name', async ({ windows }) => {
  expect((await windows.node(['-p', 'process.platform'])).out.trim()).toBe('win32');
  windows.write('книга 1.xlsx', readFileSync(fixturePath('import/read/durations.xlsx')));
  const { out } = await windows.soonest('plan', windows.fullName('книга 1.xlsx'), '--json');
  expect(JSON.parse(out).totalLoadTime).toBe(28555.75);
});

test('the plan is printed, and replaces a CSV, a workbook and a PDF', async ({ windows }) => {
  const names = ['план 1.csv', 'план 1.xlsx', 'план 1.pdf'];
  for (const name of names) windows.write(name, 'old');
  const outs = names.flatMap((name) => ['--out', windows.fullName(name)]);
  expect(await windows.soonest('plan', INPUT, ...outs)).toMatchObject({
    code: 0,
    out: expect.stringContaining('Лікарня'),
  });
  expect(shipmentsIn(csvRows(windows.read(names[0])))).toEqual(SHIPMENTS);
  const workbook = openWorkbook(windows.read(names[1]));
  expect(shipmentsIn(sheetRows(workbook, 'Shipments'))).toEqual(SHIPMENTS);
  expect(shipmentsInPdf(await pdfPages(windows.read(names[2])))).toEqual(SHIPMENTS);
  expect(windows.names()).toEqual([...names, INPUT].sort());
});

test('standard output can be sent to a file', async ({ windows }) => {
  expect(await windows.soonestInto('план.json', 'plan', INPUT, '--json')).toMatchObject({ code: 0 });
  expect(JSON.parse(windows.read('план.json')).shipments).toContainEqual(
    expect.objectContaining({ from: 'Склад', to: 'Лікарня' }),
  );
});

for (const [report, places] of [
  ['suppliers', ['Склад', 'Порт']],
  ['consumers', ['Лікарня', 'Школа']],
]) {
  test(`the sheets for ${report} are exported`, async ({ windows }) => {
    await windows.soonest('plan', INPUT, '--report', report, '--out', 'аркуші.pdf');
    expect(await textOf(windows.read('аркуші.pdf'))).toEqual(
      places.map((place) => expect.stringContaining(place)),
    );
  });
}

test('the steps, a revision and the trade-off', async ({ windows }) => {
  await windows.soonest('explain', INPUT, '--out', 'усі кроки.pdf');
  expect((await textOf(windows.read('усі кроки.pdf')))[0]).toContain('The start');
  windows.write(
    'на сьогодні.csv',
    'from,to,quantity\r\nСклад,Школа,40\r\nПорт,Лікарня,40\r\nПорт,Школа,20\r\n',
  );
  await windows.soonest('revise', INPUT, '--current', 'на сьогодні.csv', '--out', 'новий.csv');
  expect(shipmentsIn(csvRows(windows.read('новий.csv')))).toEqual(SHIPMENTS);
  const { points } = JSON.parse((await windows.soonest('tradeoff', INPUT, '--json')).out);
  expect(points).toEqual([{ completionTime: 3, total: 260 }]);
});

test('an input is not replaced under its name in other letter case', async ({ windows }) => {
  expect(await windows.soonest('plan', INPUT, '--out', 'ТИЖДЕНЬ 12.csv')).toMatchObject({
    code: 1,
    err: expect.stringContaining('was read from'),
  });
  expect(windows.read(INPUT).toString()).toBe(TABLE);
});

test('a target that is held briefly is written', async ({ windows }) => {
  windows.write('план.csv', 'old');
  let planning;
  await windows.whileHeld('план.csv', async () => {
    planning = windows.soonest('plan', INPUT, '--out', 'план.csv');
    await expect.poll(() => windows.names().join(), { intervals: [20] }).toContain('.tmp');
    await setTimeout(BRIEFLY_MS);
    expect(windows.read('план.csv').toString()).toBe('old');
  });
  expect(await planning).toMatchObject({ code: 0 });
  expect(shipmentsIn(csvRows(windows.read('план.csv')))).toEqual(SHIPMENTS);
});

test('a target that stays held is reported, and left whole', async ({ windows }) => {
  windows.write('план.csv', 'old');
  expect(
    await windows.whileHeld('план.csv', () => windows.soonest('plan', INPUT, '--out', 'план.csv')),
  ).toMatchObject({
    code: 1,
    err: expect.stringMatching(/план\.csv could not be written.*open in another program/),
  });
  expect([windows.names(), windows.read('план.csv').toString()]).toEqual([['план.csv', INPUT], 'old']);
});
