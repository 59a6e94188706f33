import { readFileSync } from 'node:fs';
import { writeDocument } from '@main/documents/write-document';
import { exportProblem } from '@main/export/export-file';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { blankProblem, UNNAMED_PRODUCT } from '@shared/problem/problem';
import { CLOSED } from '@shared/times/estimates';
import { describe, expect, test } from 'vitest';
import { DAY } from '../../support/day';
import { OPTIONS } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { harbourProblem, hubProblem, mappedProblem, problemOf } from '../../support/problems';
import { csvRows, openWorkbook, sheetRows } from '../../support/reading-back';
import { soonest } from '../../support/terminal';

const saved = (problem) => scratchFolder()('problem.soonest', writeDocument(problem));

async function json(...args) {
  const { code, out, err } = await soonest(...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

test('times gives each route its source, hubs and km, or its reason, with no quantities', async () => {
  const problem = hubProblem();
  problem.products = [UNNAMED_PRODUCT];
  applyEdits(problem, [cellsEdit('time', [[0, CLOSED]])]);
  const { routes, places } = await json('times', saved(problem));
  expect(routes).toMatchObject([
    { from: 'Works', to: 'Quay', time: null, source: 'typed', reason: 'closed' },
    { time: 6.5, km: 370, via: ['Cross'], modes: ['rail', null], source: 'legs', reason: null },
    { time: null, reason: 'no-chain' },
    { time: 1.5, km: 70, via: [] },
  ]);
  expect(places.at(-1)).toEqual({
    name: 'Cross',
    latitude: null,
    longitude: null,
    offRoadKm: null,
    town: null,
  });
});

test('a place with no coordinates leaves its routes without a time', async () => {
  const problem = mappedProblem();
  applyEdits(problem, [
    { kind: 'place', side: 'consumers', index: 0, place: { name: 'Sambir', off: false } },
  ]);
  expect((await soonest('times', saved(problem))).out).toMatch(
    /^6 routes, 2 with no time.*a place has no coordinates/s,
  );
});

test('routes that take several batches make one JSON and one CSV', async () => {
  const problem = blankProblem(150, 150);
  const file = scratchFolder()('routes.csv');
  expect((await json('times', saved(problem), '--out', file)).routes).toHaveLength(22_500);
  expect(csvRows(readFileSync(file)).filter((row) => row.at(-1) === 'not-given')).toHaveLength(22_500);
});

test('times writes a workbook, and a document that keeps the speed', async () => {
  const [book, copy] = ['routes.xlsx', 'copy.soonest'].map((name) => scratchFolder()(name));
  await json(
    'times',
    saved(mappedProblem()),
    '--speed',
    '70',
    '--detour',
    '1,5',
    '--out',
    book,
    '--out',
    copy,
  );
  expect(sheetRows(openWorkbook(readFileSync(book)), 'Routes')).toHaveLength(7);
  expect((await soonest('plan', copy)).out).toContain('Times rest on straight lines × 1.5 at 70 km/h.');
});

test.each(['plan', 'times', 'tradeoff', 'explain'])(
  '%s names the flag for a missing speed',
  async (command) => {
    const file = saved(mappedProblem({ speed: null }));
    expect(await soonest(command, file)).toMatchObject({ code: 1, err: expect.stringContaining('--speed') });
    expect((await soonest(command, file, '--speed', '50')).out).toContain('at 50 km/h');
  },
);

test('bare typed times need a unit beside estimates', async () => {
  const problem = mappedProblem();
  Object.assign(problem, {
    typed: undefined,
    settings: { ...problem.settings, times: undefined, timeFormat: 'plain' },
  });
  problem.values.time = Float64Array.of(2, NaN, NaN, NaN, NaN, NaN);
  const args = ['times', saved(problem), '--speed', '50'];
  expect((await soonest(...args)).err).toContain('--time-unit');
  const { routes, notices } = await json(...args, '--time-unit', 'hours');
  expect(routes.slice(0, 2)).toMatchObject([{ time: 2, source: 'typed' }, { source: 'line' }]);
  expect(notices).toEqual(['5 routes had no time, and now have estimates.']);
});

describe('a table of distances that is given times', () => {
  const MAP = ['--map', DAY.map];
  const distances = (settings) =>
    problemOf({
      supply: [5],
      demand: [5],
      time: [100],
      trucks: [1],
      settings: { measure: 'distance', ...settings },
    });
  const noticesOnKm = async (...args) =>
    (await soonest('times', ...args)).err.split('\n').filter((line) => line.includes('as km'));

  test.each([['--speed', '50'], MAP])(
    'is said to be taken as km with %s, if it was saved with no unit',
    async (...flag) => {
      const problem = distances();
      problem.suppliers[0].name = 'Alderton';
      problem.consumers[0].name = 'Kingsford';
      expect(await noticesOnKm(saved(problem), ...flag)).toEqual([
        expect.stringContaining('were taken as km'),
      ]);
    },
  );

  test('has no such notice with a unit, or while it stays a table of distances', async () => {
    expect(await noticesOnKm(saved(distances({ distanceUnit: 'mi' })), '--speed', '50')).toEqual([]);
    expect(await noticesOnKm(saved(distances()), '--detour', '2')).toEqual([]);
  });

  test.each(['csv', 'xlsx'])('has the notice once when it is imported from a %s', async (format) => {
    const { bytes } = await exportProblem(distances(), { ...OPTIONS, format });
    expect(await noticesOnKm(scratchFolder()(`table.${format}`, bytes), '--speed', '50')).toHaveLength(1);
  });

  test('is asked for the unit of a bare loading time', async () => {
    const args = ['schedule', saved(distances({ loading: 20, truckSize: 5 })), '--speed', '50'];
    expect(await soonest(...args)).toMatchObject({ code: 1, err: expect.stringContaining('--time-unit') });
    expect(await json(...args, '--time-unit', 'minutes')).toMatchObject({
      timeUnit: 'minutes',
      trips: [{ departure: 20, arrival: 140 }],
    });
  });
});

test.each(['--speed=0', '--speed=-5', '--speed=fast', '--detour=0.9'])('%s is wrong usage', async (flag) => {
  expect((await soonest('plan', saved(mappedProblem()), flag)).code).toBe(2);
});

test('idle flags and unlikely coordinates get notices', async () => {
  const { notices } = await json('plan', saved(harbourProblem()), '--speed', '50', '--detour', '2');
  expect(notices.map((notice) => notice.split(' ')[0])).toEqual(['--speed', '--detour']);
  const problem = mappedProblem();
  const place = { ...problem.consumers[0], latitude: 0, longitude: 0 };
  applyEdits(problem, [{ kind: 'place', side: 'consumers', index: 0, place }]);
  expect((await json('plan', saved(problem))).notices).toEqual([expect.stringContaining('Sambir')]);
});

test('a plan says via and km', async () => {
  const [file, csv] = [saved(hubProblem()), scratchFolder()('plan.csv')];
  const plan = await json('plan', file, '--out', csv);
  expect(plan.totalKm).toBe(200 + 370 + 70);
  expect(plan.shipments[0]).toMatchObject({ via: ['Cross'], km: 200, trucks: null });
  expect(csvRows(readFileSync(csv))[0].slice(4)).toEqual(['arrival', 'via', 'km', 'mode']);
  expect((await soonest('plan', file)).out).toMatch(/Farm via Cross partly by rail .* 370/);
});
