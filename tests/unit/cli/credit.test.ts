import { readFileSync, writeFileSync } from 'node:fs';
import * as XLSX from '@e965/xlsx';
import { readDocument } from '@main/documents/read-document';
import { exportProblem } from '@main/export/export-file';
import Papa from 'papaparse';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { pageTexts } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { extractOf } from '../../support/osm-pbf';
import { elementsOf, RIVER } from '../../support/sketch';
import { soonest } from '../../support/terminal';

const PLACES = 'supplier,supply\nWeston,10\n\nconsumer,demand\nEaston,4\nUpton,3\n';
const TYPED = ',Easton,Upton,Supply\nWeston,1:00,2:00,10\nDemand,4,3,\n';
const FIELDS = {
  attribution: '© OpenStreetMap contributors',
  licence: 'Open Database License (ODbL) 1.0',
  licenceUrl: 'https://opendatacommons.org/licenses/odbl/1-0/',
};
const CELL = `Map data ${FIELDS.attribution} under the ${FIELDS.licence}: ${FIELDS.licenceUrl}`;
const FLAGS = { schedule: ['--truck-size', '5'] };
let path, map, onRoads;

beforeEach(() => {
  path = scratchFolder();
  map = path('river.osm.pbf', extractOf(elementsOf(RIVER)));
  onRoads = [path('places.csv', PLACES), map];
  vi.stubEnv('SOONEST_CACHE', path('cache'));
  return () => vi.unstubAllEnvs();
});

async function json(command, ...args) {
  const { code, out, err } = await soonest(command, ...args, ...(FLAGS[command] ?? []), '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

async function written(name, ...args) {
  await json(...args, '--out', path(name));
  return path(name);
}

const textOf = (file) => readFileSync(file, 'utf8');
const rowsOf = (file) => Papa.parse(textOf(file), { skipEmptyLines: true }).data;
const summaryOf = (file) =>
  XLSX.utils.sheet_to_json(XLSX.read(readFileSync(file)).Sheets.Summary, { header: 1 });

async function expectCreditOnEachPage(file) {
  for (const page of await pageTexts({ bytes: readFileSync(file) }))
    expect(page).toMatch(/Open Database Licen[cs]e\. openstreetmap\.org\/copyright/);
}

async function tableAlone(format) {
  const bytes = readFileSync(await written('day.soonest', 'plan', ...onRoads));
  const options = { format, separator: 'comma', decimal: '.' };
  return path(`table.${format}`, (await exportProblem(readDocument({ name: 'day', bytes }), options)).bytes);
}

describe('what rests on the map names its licence', () => {
  test.each(['plan', 'schedule', 'times', 'tradeoff', 'explain'])('the JSON of %s', async (command) => {
    expect(await json(command, ...onRoads)).toMatchObject(FIELDS);
  });

  test('the terminal, and GeoJSON', async () => {
    expect((await soonest('plan', ...onRoads)).out).toContain('Open Database Licence');
    expect(JSON.parse(textOf(await written('a.geojson', 'plan', ...onRoads)))).toMatchObject(FIELDS);
  });

  test.each([
    ['plan', '--report', 'plan'],
    ['plan', '--report', 'consumers', '--language', 'es'],
    ['schedule', '--report', 'drivers', '--language', 'uk'],
    ['explain', '--paper', 'letter'],
  ])('each page of a PDF: %s %s %s', async (command, ...flags) => {
    await expectCreditOnEachPage(await written('a.pdf', command, ...onRoads, ...flags));
  });

  test.each([
    ['plan', 'from,to,quantity,time,arrival,km'],
    ['schedule', 'from,truck,trip,to,goods,quantity,start,departure,arrival,back,late'],
    ['times', 'from,to,time,km,source,reason'],
  ])('the CSV of %s, after its other columns, and the workbook', async (command, columns) => {
    const rows = rowsOf(await written('a.csv', command, ...onRoads));
    expect(rows[0].join()).toBe(`${columns},attribution`);
    expect(rows.map((row) => row[rows[0].length - 1])).toEqual(['attribution', CELL, '']);
    expect(summaryOf(await written('a.xlsx', command, ...onRoads))).toContainEqual(['Attribution', CELL]);
  });

  test('places that the map found, though the times no longer come from it', async () => {
    const file = await written('day.soonest', 'plan', ...onRoads);
    const document = JSON.parse(textOf(file));
    document.settings.times = { source: 'line', speed: 50, detour: 1.3 };
    writeFileSync(file, JSON.stringify(document));
    expect(await json('plan', file)).toMatchObject(FIELDS);
  });

  test('and nothing else does', async () => {
    const table = path('typed.csv', TYPED);
    expect(await json('plan', table)).not.toHaveProperty('licence');
    expect(rowsOf(await written('a.csv', 'plan', table))[0].join()).toBe('from,to,quantity,time,arrival');
    expect(summaryOf(await written('a.xlsx', 'plan', table)).join()).not.toContain('OpenStreetMap');
    const pages = await pageTexts({ bytes: readFileSync(await written('a.pdf', 'plan', table)) });
    expect(pages.join()).not.toMatch(/openstreetmap/i);
  });
});

describe('an export that is read back', () => {
  const loadsOf = ({ shipments }) => shipments.map(({ to, quantity, time }) => [to, quantity, time]);

  test.each([
    ["the plan's workbook", async () => [await written('a.xlsx', 'plan', ...onRoads, '--language', 'uk')]],
    ["the table's workbook", async () => [await tableAlone('xlsx')]],
    ["the table's CSV", async () => [await tableAlone('csv')]],
    ['the CSV of times', async () => [await written('times.csv', 'times', ...onRoads), onRoads[0]]],
    [
      'the CSV of times as an update',
      async () => [path('typed.csv', TYPED), '--update', await written('times.csv', 'times', ...onRoads)],
    ],
  ])('keeps the credit through a save: %s', async (_, inputs) => {
    const plan = await json('plan', ...(await inputs()), '--out', path('saved.soonest'));
    expect(loadsOf(plan)).toEqual(loadsOf(await json('plan', ...onRoads)));
    expect(plan.notices.join()).not.toMatch(/attribution|ODbL/i);
    expect(JSON.parse(textOf(path('saved.soonest'))).version).toBe(3);
    await expectCreditOnEachPage(await written('later.pdf', 'plan', path('saved.soonest')));
    const later = await written('later.xlsx', 'plan', path('saved.soonest'));
    expect(await json('plan', later)).toMatchObject(FIELDS);
    expect((await soonest('plan', later)).out).toContain('Open Database Licence');
  });

  test('gets the credit if it is a workbook that names only its source', async () => {
    const book = XLSX.read(readFileSync(await written('a.xlsx', 'plan', ...onRoads)), { cellNF: true });
    const rows = summaryOf(path('a.xlsx')).filter(([label]) => label !== 'Attribution');
    book.Sheets.Summary = XLSX.utils.aoa_to_sheet(rows);
    const earlier = path('earlier.xlsx', XLSX.write(book, { type: 'buffer', bookType: 'xlsx' }));
    expect(await json('plan', earlier)).toMatchObject(FIELDS);
  });

  test('keeps the credit when a map is opened and put away again', async () => {
    const workbook = await written('a.xlsx', 'plan', ...onRoads);
    const { notices } = await json('plan', workbook, map, '--out', path('day.soonest'));
    expect(notices.join()).not.toContain('The map has changed');
    const document = JSON.parse(textOf(path('day.soonest')));
    delete document.settings.times;
    expect(await json('plan', path('bare.soonest', JSON.stringify(document)))).toMatchObject(FIELDS);
  });

  test('serves as the current plan, which brings no map data', async () => {
    const current = await written('a.csv', 'plan', ...onRoads);
    const revised = await json('revise', path('typed.csv', TYPED), '--current', current);
    expect([revised.moved, revised.licence]).toEqual([0, undefined]);
    expect(revised.notices.join()).not.toContain('attribution');
  });
});
