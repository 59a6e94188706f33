import { readFileSync } from 'node:fs';
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { beforeEach, describe, expect, test } from 'vitest';
import { DAY } from '../../support/day';
import { pageTexts } from '../../support/exporting';
import { scratchFolder } from '../../support/folder';
import { fixture, lines } from '../../support/importing';
import { csvRows, openWorkbook, sheetRows } from '../../support/reading-back';
import { soonest } from '../../support/terminal';

const ROUTES = 'from,to,time (min) / Near,Clinic,10 / Far,Clinic,25';
const ORDERS = 'consumer,demand / Clinic,40';
const FLEET = 'supplier,supply,trucks,truck size / Near,40,1,10 / Far,40,3,10';
const PRODUCTS = [
  ROUTES,
  'supplier,goods,supply,trucks / Near,Flour,4,1 / Near,Blankets,100,1 / Far,Flour,0,1',
  'consumer,goods,demand,address,note / Clinic,Flour,3,4 Mill Lane,Ring twice / Clinic,Blankets,100,4 Mill Lane,Ring twice',
  'goods,unit,size / Flour,t,1 / Blankets,pcs,0.01',
];
let path;

beforeEach(() => void (path = scratchFolder()));

const files = (texts) => texts.map((text, k) => path(`part${k}.csv`, lines(text)));

async function json(command, texts, ...flags) {
  const { code, out, err } = await soonest(command, ...files(texts), ...flags, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

test.each([
  ['a list', [ROUTES, FLEET, ORDERS]],
  [
    'a list of its own',
    [ROUTES, 'supplier,supply / Near,40 / Far,40', ORDERS, 'depot,trucks,truck size / Far,3,10 / Near,1,10'],
  ],
  [
    'other words',
    [ROUTES, 'Depot,Stock (t),Trucks available,Truck capacity (t) / Near,40,1,10 / Far,40,3,10', ORDERS],
  ],
  ['Ukrainian', [ROUTES, 'склад,запас,вантажівки,вантажопідйомність / Near,40,1,10 / Far,40,3,10', ORDERS]],
  ['a table', ['min,Clinic,Supply,Trucks,Truck size / Near,10,40,1,10 / Far,25,40,3,10 / Demand,40,,,']],
  [
    'a turned table',
    ['min,Near,Far,Demand / Clinic,10,25,40 / Supply,40,40, / Trucks,1,3, / Truck size,10,10,'],
  ],
  [
    'a column for each product',
    [
      ROUTES,
      'supplier,Rice,Salt,trucks,truck size / Near,30,10,1,10 / Far,30,10,3,10',
      'consumer,Rice,Salt / Clinic,30,10',
    ],
  ],
])('a fleet is read from %s', async (_, texts) => {
  expect(await json('schedule', texts)).toMatchObject({
    completionTime: 25,
    lowerBound: 25,
    proven: true,
    withEnoughTrucks: 10,
    delivered: 40,
    late: [],
    unmet: [],
  });
});

test('"trucks" beside names alone are a fleet if the stock is elsewhere, and otherwise the stock', async () => {
  const trucks = 'supplier,trucks / Near,1 / Far,3';
  const fleet = await json(
    'schedule',
    [ROUTES, 'supplier,supply / Near,40 / Far,40', ORDERS, trucks],
    '--truck-size',
    '10',
  );
  expect(fleet.completionTime).toBe(25);
  const ofProducts = [
    ROUTES,
    'supplier,Rice,Salt / Near,30,10 / Far,30,10',
    'consumer,Rice,Salt / Clinic,30,10',
    trucks,
  ];
  expect((await json('schedule', ofProducts, '--truck-size', '10')).completionTime).toBe(25);
  const counted = await json('plan', [ROUTES, trucks, 'consumer,trucks / Clinic,4']);
  expect(counted.shipments.map(({ quantity }) => quantity)).toEqual([1, 3]);
});

test('trips have their times, and the late ones are told first', async () => {
  const texts = [
    ROUTES,
    'supplier,supply,trucks / Near,20,1 / Far,0,1',
    'consumer,demand,due / Clinic,20,30',
  ];
  const flags = ['--truck-size', '12', '--loading', '5', '--unloading', '3min'];
  const { trips, late, lateQuantity } = await json('schedule', texts, ...flags);
  const route = { from: 'Near', truck: 1, vehicle: null, to: 'Clinic' };
  expect(trips).toMatchObject([
    {
      ...route,
      quantity: 12,
      loads: [{ goods: null, quantity: 12 }],
      start: 0,
      departure: 5,
      arrival: 15,
      back: 28,
      driving: 20,
      stops: [{ to: 'Clinic', arrival: 15, leaves: 18, wait: 0, late: 0 }],
    },
    {
      ...route,
      quantity: 8,
      loads: [{ goods: null, quantity: 8 }],
      start: 28,
      departure: 33,
      arrival: 43,
      back: 56,
      driving: 20,
      stops: [{ to: 'Clinic', arrival: 43, leaves: 46, wait: 0, late: 13 }],
    },
  ]);
  expect([late, lateQuantity]).toEqual([
    [{ ...trips[1], driving: undefined, km: undefined, stops: undefined, due: 30 }],
    8,
  ]);
  const { out } = await soonest('schedule', ...files(texts), ...flags);
  expect(out).toMatch(
    /^Finishes in 43 min\nNo schedule with one stop a trip is less late.*With enough trucks, 10 min, not counting loading\.\n.*\n\nLate\n {2}Clinic gets 8 at 43 min/,
  );
});

test('a plan is not changed by trucks, even bad ones, and says so', async () => {
  const plain = await json('plan', [ROUTES, 'supplier,supply / Near,40 / Far,40', ORDERS]);
  for (const trucks of ['1', '1.5', 'a few']) {
    const plan = await json('plan', [
      ROUTES,
      `supplier,supply,trucks / Near,40,${trucks} / Far,40,3`,
      ORDERS,
    ]);
    expect({ ...plan, notices: [], solveMs: 0 }).toEqual({ ...plain, notices: [], solveMs: 0 });
    expect(plan.notices.at(-1)).toContain('use soonest schedule');
  }
});

test('with only a size, a plan counts its trucks and names the nearly empty', async () => {
  const texts = [ROUTES, 'supplier,supply / Near,31 / Far,40', ORDERS];
  expect(await json('plan', texts, '--truck-size', '7.5', '--out', path('plan.csv'))).toMatchObject({
    shipments: [{ trucks: 5 }, { trucks: 2 }],
    trucks: [
      { supplier: 'Near', trucks: 5 },
      { supplier: 'Far', trucks: 2 },
    ],
    nearlyEmpty: [
      { from: 'Near', share: 1 / 7.5 },
      { from: 'Far', share: 0.2 },
    ],
  });
  expect(csvRows(readFileSync(path('plan.csv'))).map((row) => row.at(-1))).toEqual(['trucks', '5', '2']);
  expect((await soonest('plan', ...files(texts), '--truck-size', '7.5')).out).toContain(
    'Near to Clinic: the last of 5 trucks is 13% full.',
  );
});

test.each([
  ['no size', [ROUTES, 'supplier,supply,trucks / Near,40,1 / Far,40,3', ORDERS], /no size.*--truck-size N/],
  ['one size missing', [ROUTES, FLEET.replace('3,10', '3,'), ORDERS], /Far has trucks and no truck size/],
  [
    'a fraction',
    [ROUTES, FLEET.replace('1,10', '1.5,10'), ORDERS],
    /C2.*\n[^]*Trucks of Near: .1\.5. is no whole number/,
  ],
  ['a size of 0', [ROUTES, FLEET.replace('1,10', '1,0'), ORDERS], /Truck size of Near: .*above 0/],
  [
    'a size in another unit',
    [ROUTES, 'supplier,supply (t),trucks,truck size (kg) / Near,40,1,900 / Far,40,3,900', ORDERS],
    /Truck size of Near: .*kg/,
  ],
  [
    'stock with no trucks',
    [ROUTES, 'supplier,supply,trucks,truck size / Near,40,0,10 / Far,5,3,10', ORDERS],
    /Near has stock that is needed, and no trucks/,
  ],
  [
    'too large a unit',
    [...PRODUCTS.slice(0, 3), 'goods,size / Flour,9 / Blankets,1'],
    /One unit of .Flour. takes 9/,
    '--truck-size',
    '2',
  ],
  [
    'a bad size of a product',
    [...PRODUCTS.slice(0, 3), 'goods,size / Flour,big / Blankets,1'],
    /B2.*above 0/,
    '--truck-size',
    '2',
  ],
])('a fleet with %s is refused', async (_, texts, message, ...flags) => {
  const { code, err } = await soonest('schedule', ...files(texts), ...flags);
  expect(err).toMatch(message);
  expect(code).toBe(1);
});

test.each([
  [
    'one product with no size',
    [...PRODUCTS.slice(0, 3), 'goods,size / Flour, / Blankets,0.01'],
    'Flour has no size',
    '--truck-size',
    '2',
  ],
  [
    'unlike units',
    [...PRODUCTS.slice(0, 3), 'goods,unit / Flour,t / Blankets,pcs'],
    'in different units',
    '--truck-size',
    '50',
  ],
  ['a forgotten number', [ROUTES, FLEET.replace('1,10', ',10'), ORDERS], 'Near has no number of trucks'],
  [
    'hours for minutes',
    ['from,to,time / Near,Clinic,0:10 / Far,Clinic,0:25', FLEET, ORDERS],
    'takes 20 h on each trip',
    '--loading',
    '20',
  ],
  ['a unit on a size alone', [ROUTES, FLEET.replace('1,10', '1,7500 kg'), ORDERS], 'were taken to be in kg'],
  [
    'a size in tonnes for kg',
    [ROUTES, 'supplier,supply,trucks,size / Near,900,1,7 / Far,0,0,7', 'consumer,demand / Clinic,900'],
    'makes 129 trips',
  ],
])('%s is pointed out', async (_, texts, notice, ...flags) => {
  expect((await json('schedule', texts, ...flags)).notices.join()).toContain(notice);
});

describe('a schedule of two products that share a truck', () => {
  const FLAGS = ['--truck-size', '2', '--loading', '5', '--start', '2026-03-02T06:00'];
  async function written(name, ...flags) {
    await json('schedule', PRODUCTS, ...FLAGS, '--out', path(name), ...flags);
    return readFileSync(path(name));
  }

  test('has a row for each trip and product', async () => {
    const [header, ...rows] = csvRows(await written('trips.csv'));
    expect(header.slice(0, 12).join()).toBe(
      'from,truck,trip,to,goods,quantity,start,departure,arrival,back,late,start clock',
    );
    const { trips } = await json('schedule', PRODUCTS, ...FLAGS);
    expect(rows.map((row) => [row[2], row[4], row[5], row[8]].join())).toEqual(
      trips.flatMap(({ loads, arrival }, k) =>
        loads.map(({ goods, quantity }) => [k + 1, goods, quantity, arrival].join()),
      ),
    );
    expect(sheetRows(openWorkbook(await written('trips.xlsx')), 'Trips')).toHaveLength(4);
  });

  test('prints a page for each truck, and departures and arrivals in order', async () => {
    const printed = async (report) => pageTexts({ bytes: await written('a.pdf', '--report', report) });
    const drivers = await printed('drivers');
    expect(drivers).toHaveLength(1);
    expect(drivers[0]).toMatch(
      /Near, truck 1.*2 trips.*06:00 06:05 06:15 06:25.*4 Mill Lane.*Ring twice.*06:25 06:30.*Driver Signature/,
    );
    expect((await printed('suppliers'))[0]).toMatch(/2 departures, in order.*06:05.*06:30/);
    expect((await printed('consumers'))[0]).toMatch(/Near, truck 1.*06:15.*06:40/);
    expect((await printed('plan'))[0]).toMatch(
      /Finishes in 40 min No schedule with one stop a trip is faster/,
    );
  });

  test.each(['day.xlsx', 'day.soonest'])('comes back from %s', async (name) => {
    await written(name);
    const again = await soonest('schedule', path(name), '--json');
    expect(JSON.parse(again.out).trips, again.err).toEqual(
      (await json('schedule', PRODUCTS, ...FLAGS)).trips,
    );
  });
});

test('a plain fleet comes back from its workbook, and an update changes its trucks', async () => {
  await json('schedule', [ROUTES, FLEET, ORDERS], '--out', path('day.xlsx'));
  const time = async (...flags) => {
    const { out, err } = await soonest('schedule', path('day.xlsx'), '--json', ...flags);
    return out ? JSON.parse(out).completionTime : err;
  };
  expect(await time()).toBe(25);
  expect(await time('--update', path('today.csv', lines('supplier,trucks / Near,4')))).toBe(10);
});

test("an update's truck size in another unit is refused", async () => {
  const update = path('today.csv', lines('supplier,truck size (kg) / Near,9000'));
  const { code, err } = await soonest(
    'schedule',
    ...files([ROUTES, FLEET.replace('supply', 'supply (t)'), ORDERS]),
    '--update',
    update,
  );
  expect([code, err]).toEqual([1, expect.stringMatching(/kg.*\bt\b/)]);
});

test('a saved fleet opens whole', () => {
  const saved = fixture('documents/version-2-trucks.soonest');
  const problem = readDocument(saved);
  expect([...problem.values.trucks]).toEqual([1, 0]);
  expect([...problem.values.truckSize]).toEqual([3, NaN]);
  expect(problem.settings).toMatchObject({ truckSize: 2, loading: 5, unloading: 10 });
  expect(problem.products.map(({ size }) => size)).toEqual([1, 0.01]);
  expect(JSON.parse(writeDocument(problem))).toEqual(JSON.parse(saved.bytes));
});

test('a saved limit on the time is said not to bind the trucks', async () => {
  const path = scratchFolder();
  const table = path(
    't.csv',
    'Hours,Clinic,School,Supply,Trucks,Truck size\nYard,1,3,50,1,10\nDemand,20,30,,,',
  );
  await soonest('plan', table, '--within', '2', '--out', path('t.soonest'));
  expect((await soonest('schedule', path('t.soonest'))).err).toContain('The limit of 2 h only decided');
});

test("a closure's cost is said to be the plan's, not the schedule's", async () => {
  const { err } = await soonest(
    'schedule',
    DAY.places,
    DAY.map,
    '--update',
    DAY.trucks,
    '--close',
    '40.0018,-30',
  );
  expect(err).toMatch(/The plan [^\n]* not about the schedule/);
});
