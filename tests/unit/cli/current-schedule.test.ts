import { readFileSync } from 'node:fs';
import { readDocument } from '@main/documents/read-document';
import { saveDocument } from '@main/documents/save-document';
import { withUsualDrivers } from '@main/planner/usual-drivers';
import { isWorthTheChange } from '@main/planner/weigh-schedules';
import { withPin } from '@shared/own-schedule/pins';
import { pinsEdit } from '@shared/own-schedule/schedule-edits';
import { applyEdits } from '@shared/problem/edits';
import { beforeEach, expect, test } from 'vitest';
import { DAY } from '../../support/day';
import { scratchFolder } from '../../support/folder';
import { lines } from '../../support/importing';
import { soonest } from '../../support/terminal';
import { van, vehicleDay } from '../../support/vehicles';

/** North and Hill are neighbours, and so are South and Bay. */
const SHEETS = [
  'time (min),Yard,North,Hill,South,Bay / Yard,0,30,32,30,32 / North,30,0,5,60,60 / Hill,32,5,0,60,60 / South,30,60,60,0,5 / Bay,32,60,60,5,0',
  'supplier,supply / Yard,50',
  'consumer,demand / North,3 / Hill,4 / South,3 / Bay,4',
  'vehicle,capacity / Red,10 / Blue,10',
];
const GOOD = 'vehicle,to / Red,Hill / Red,North / Blue,South / Blue,Bay';
const POOR = 'vehicle,to / Red,North / Red,South / Blue,Hill / Blue,Bay';
let path, day;

beforeEach(() => {
  path = scratchFolder();
  day = [...SHEETS.map((text, k) => path(`part${k}.csv`, lines(text))), '--start', '06:00'];
});

const theirs = (text) => ['--current', path('tours.csv', lines(text))];
const redOff = () => [
  '--update',
  path('vans.csv', lines('vehicle,capacity,available / Red,10,no / Blue,10,yes')),
];
const toursOf = ({ trips }) =>
  trips.map(({ vehicle, start, stops }) => `${vehicle} ${start}: ${stops.map(({ to }) => to).join(' ')}`);

async function json(...args) {
  const { code, out, err } = await soonest('schedule', ...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

test('good tours stay on their vehicles, and imply tours', async () =>
  expect(await json(...day, ...theirs(GOOD))).toMatchObject({
    tours: true,
    moved: 0,
    faults: [],
    current: { valid: true, faults: [], completionTime: 37, totalDriving: 134 },
  }));

test('poor tours are compared with better ones', async () => {
  const { out } = await soonest('schedule', ...day, ...theirs(POOR));
  expect(out).toMatch(/Yours finish at 07:32 and drive 244 min.*These finish at 06:35 and drive 134 min/);
  expect(out).toContain('2 stops move to another vehicle.');
});

test('their faults are named, and mended', async () => {
  const answer = await json(
    ...day,
    ...theirs('vehicle,trip,to / Red,1,North / Red,1,Hill / Red,1,South / Red,1,Bay'),
  );
  expect(answer).toMatchObject({
    status: 'complete',
    faults: [],
    current: { valid: false, faults: [expect.stringContaining('Red')] },
  });
});

test('their tours are timed as they are driven, even under --no-tours', async () =>
  expect(await json(...day, ...theirs(GOOD), '--no-tours')).toMatchObject({
    tours: false,
    trips: { length: 4 },
    current: { valid: true, completionTime: 37 },
  }));

test('an unknown name is refused by its cell', async () =>
  expect(await soonest('schedule', ...day, ...theirs('vehicle,to / Red,Nort'))).toMatchObject({
    code: 1,
    out: '',
    err: expect.stringMatching(/tours.csv, cell B2: .Nort. is an unknown place. The nearest: .North/),
  }));

test('what was exported or saved comes back as it was', async () => {
  const files = ['day.csv', 'day.xlsx', 'day.soonest'].map((name) => path(name));
  const { trips } = await json(...day, '--tours', ...files.flatMap((file) => ['--out', file]));
  expect((await json(files[2])).trips).toEqual(trips);
  for (const file of files)
    expect(await json(...day, '--current', file, '--now', '6:10')).toMatchObject({ trips, moved: 0 });
});

test('trips that have left stay, and a vehicle that is switched off hands over the rest', async () => {
  const list = theirs('vehicle,trip,to / Red,1,North / Red,2,Hill / Blue,1,South / Blue,1,Bay');
  for (const now of ['06:20', '6:20am', '+0:20', '20min', '20']) {
    const answer = await json(...day, ...redOff(), ...list, '--now', now);
    expect(toursOf(answer).sort()).toEqual(['Blue 0: South Bay', 'Blue 67: Hill', 'Red 0: North']);
    expect(answer.moved).toBe(1);
  }
});

test("a list's trips are checked even if they have left", async () => {
  const overloaded = theirs('vehicle,trip,to / Red,1,North / Red,1,Hill / Red,1,South / Red,1,Bay');
  expect((await json(...day, ...overloaded, '--now', '5')).current.faults).toEqual([
    expect.stringContaining('overloaded by 4'),
  ]);
  const table = path(
    'table.csv',
    lines('min,A,B,Supply,Trucks,Truck size / Yard,30,-,9,1,10 / Demand,3,4,,,'),
  );
  const noRoute = [table, ...theirs('truck,to / 1,B')];
  expect((await json(...noRoute)).current).toMatchObject({ valid: false, completionTime: null });
  expect(await soonest('schedule', ...noRoute, '--now', '5')).toMatchObject({
    code: 1,
    err: expect.stringContaining('cannot be timed'),
  });
});

test('a document keeps its schedule until --afresh', async () => {
  const saved = path('day.soonest');
  await json(...day, ...theirs(POOR), '--now', '1', '--out', saved);
  expect(await json(saved)).toMatchObject({ completionTime: 92, lowerBound: null });
  expect(await json(saved, '--afresh')).toMatchObject({ completionTime: 92 });
  expect(await json(saved, '--afresh', '--now', '0')).toMatchObject({ completionTime: 35 });
});

test('a document that was handed out says what an update changes for each driver', async () => {
  const saved = path('day.soonest');
  await json(...day, '--tours', '--out', saved, '--out', path('day.csv'));
  expect((await soonest('schedule', saved)).out).not.toContain('What changes for each driver');
  expect((await soonest('schedule', saved, ...redOff())).out).toMatch(
    /What changes for each driver\n.*(Red|Blue)/,
  );
});

test('a schedule with a fault says so', async () => {
  const saved = path('day.soonest');
  await json(...day, ...theirs(GOOD), '--out', saved);
  const problem = readDocument({ name: saved, bytes: readFileSync(saved) });
  applyEdits(problem, [pinsEdit(problem, withPin(problem.schedule.vehicles, { vehicle: 0, trip: 0 }, true))]);
  await saveDocument(saved, problem);
  const smaller = ['--update', path('vans.csv', lines('vehicle,capacity / Red,5 / Blue,10'))];
  const { out, err } = await soonest('schedule', saved, ...smaller);
  expect(out).toMatch(/DO NOT DRIVE THIS AS IT IS.*\n.*Red/);
  expect(err).toContain('The schedule has a fault.');
  expect((await json(saved, ...smaller)).faults).toHaveLength(1);
});

test('a schedule of one product among several is saved with that product', async () => {
  const saved = path('day.soonest');
  const orders = path('orders.csv', lines('consumer,goods,demand / North,Salt,3 / Hill,Oil,4'));
  const stock = path('stock.csv', lines('supplier,goods,supply / Yard,Salt,9 / Yard,Oil,9'));
  const { trips } = await json(day[0], stock, orders, day[3], '--goods', 'Oil', '--out', saved);
  expect(await json(saved)).toMatchObject({ trips, faults: [] });
  expect(await json(saved, '--goods', 'Salt')).toMatchObject({ trips: [{ to: 'North' }] });
});

test.each([
  [['--now', '10:00'], 'give --current FILE'],
  [['--now', 'soon'], 'Expected a time by the clock'],
  [['--now', '-5'], 'Expected a time by the clock'],
  [['--now', '2:30'], 'before the start at 06:00'],
])('%s is wrong usage', async (flags, message) =>
  expect(await soonest('schedule', ...day, ...flags)).toMatchObject({
    code: 2,
    err: expect.stringContaining(message),
  }),
);

test('GPX follows the roads, and is only for a schedule', async () => {
  const file = path('day.gpx');
  const { trips } = await json(DAY.places, DAY.map, '--update', DAY.trucks, '--out', file);
  const text = readFileSync(file, 'utf8');
  expect(text.match(/<rte>|<trk>/g)).toEqual([...trips.map(() => '<rte>'), ...trips.map(() => '<trk>')]);
  expect(text.match(/<trkpt/g).length).toBeGreaterThan(2 * text.match(/<rtept/g).length);
  expect((await soonest('plan', DAY.places, DAY.map, '--out', file)).code).toBe(2);
});

test.each([
  ['a quarter of an hour and a twentieth', {}, { completionTime: 285 }, true],
  ['less than a quarter of an hour', { completionTime: 100 }, { completionTime: 86 }, false],
  ['less than a twentieth', { completionTime: 600 }, { completionTime: 571 }, false],
  ['driving, which is not the aim', {}, { totalDriving: 100 }, false],
  [
    'a load, however late it finishes',
    { unmet: [{ consumer: 0, quantity: 1 }] },
    { completionTime: 900 },
    true,
  ],
  [
    'time, by leaving a load behind',
    {},
    { completionTime: 10, unmet: [{ consumer: 0, quantity: 1 }] },
    false,
  ],
  [
    'a first priority',
    { unmet: [{ consumer: 1, quantity: 1 }] },
    { unmet: [{ consumer: 0, quantity: 5 }] },
    true,
  ],
])('a fresh schedule that gains %s', (_, mended, fresh, isTaken) => {
  const usual = { completionTime: 300, totalDriving: 900, unmet: [], vehicles: [] };
  const problem = vehicleDay([], { priority: [2, 1, 2] });
  expect(isWorthTheChange(problem, { ...usual, ...mended }, { ...usual, ...fresh })).toBe(isTaken);
});

test('fresh tours go to the like vehicles that know them', () => {
  const days = (...stops) =>
    stops.map((to, position) => ({ depot: 0, number: position + 1, position, trips: [{ stops: [{ to }] }] }));
  const problem = vehicleDay([van('A'), van('B'), van('Large', { capacity: 20 })]);
  expect(withUsualDrivers(problem, days(0, 1, 2), days(2, 0, 1))).toEqual(days(0, 2, 1));
});
