import { beforeEach, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { lines } from '../../support/importing';
import { soonest } from '../../support/terminal';

const CHART = 'time (min),Yard,North,South / Yard,0,30,32 / North,30,0,5 / South,32,5,0';
const TABLE = 'min,North,South,Supply,Trucks,Truck size / Yard,30,32,7,1,10 / Demand,3,4,,,';
let path, day;

beforeEach(() => {
  path = scratchFolder();
  day = [CHART, 'supplier,supply,trucks,truck size / Yard,7,1,10', 'consumer,demand / North,3 / South,4'].map(
    (text, k) => path(`part${k}.csv`, lines(text)),
  );
});

async function json(...args) {
  const { code, out, err } = await soonest('schedule', ...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

test('--tours and --aim are saved, and hold until a flag says otherwise', async () => {
  const saved = path('day.soonest');
  expect(await json(...day, '--tours', '--out', saved)).toMatchObject({
    tours: true,
    aim: 'soonest',
    completionTime: 35,
    totalDriving: 67,
    trips: [{ to: 'South', quantity: 7, km: null, stops: [{ to: 'North' }, { to: 'South' }] }],
  });
  await json(saved, '--aim', 'driving', '--out', saved);
  expect(await json(saved)).toMatchObject({ tours: true, aim: 'driving' });
  expect(await json(saved, '--no-tours')).toMatchObject({
    tours: false,
    completionTime: 92,
    notices: expect.not.arrayContaining([expect.stringContaining('--tours')]),
  });
});

test('tours are offered in one line, unless the user has said no', async () => {
  const { out, err } = await soonest('schedule', ...day);
  expect(out).toMatch(/^Finishes in 92 min\nNo schedule with one stop a trip is faster/);
  expect(err).toContain('it finishes in 35 min or sooner, not 92 min. (See --tours.)');
  expect((await soonest('schedule', ...day, '--no-tours')).err).not.toContain('--tours');
});

test('a table with no times between consumers refuses --tours, and is offered none', async () => {
  const table = path('table.csv', lines(TABLE));
  expect(await soonest('schedule', table, '--tours')).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringMatching(/between/),
  });
  expect((await soonest('schedule', table)).err).not.toContain('tours');
  expect((await soonest('schedule', table, '--aim', 'cheap')).code).toBe(2);
});

test('a day of 30 hours has a notice', async () => {
  const table =
    'Hours,North,South,East,Supply,Trucks,Truck size / Depot,3,2.5,2,60,1,10 / Demand,20,20,20,,,';
  expect((await json(path('long.csv', lines(table)))).notices.join()).toContain(
    'Depot, truck 1 works for 30 h',
  );
});
