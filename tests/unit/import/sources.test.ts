/** Files with no table of times: distances, coordinates and hubs. */
import * as XLSX from '@e965/xlsx';
import { exportProblem } from '@main/export/export-file';
import { previewOf } from '@main/import/preview';
import { applyEdits, cellsEdit } from '@shared/problem/edits';
import { findFaults } from '@shared/problem/faults';
import { CLOSED } from '@shared/times/estimates';
import { itinerariesOf } from '@shared/times/itineraries';
import { describe, expect, test } from 'vitest';
import { contents, expectRead, lines, messages, read, rows, workbookFile } from '../../support/importing';
import { hubProblem, mappedProblem } from '../../support/problems';
import { openWorkbook } from '../../support/reading-back';
import { update } from '../../support/updating';

/** As files, as sheets, and one under another. */
const everyWay = (parts) => [
  parts.map(lines),
  workbookFile(Object.fromEntries(parts.map((part, k) => [`Sheet${k + 1}`, rows(part)]))),
  lines(parts.join(' /  / ')),
];
const faultsOf = async (parts, overrides) => messages((await read(parts.map(lines), overrides)).faults);
const [STOCK, ORDERS] = ['supplier,supply / Yard,30 / Port,45', 'consumer,demand / Clinic,10 / School,20'];

describe('distances', () => {
  const MINUTES = [60, 30, 91, 0].map((minutes) => minutes * 60);
  test.each([
    'from,to,distance_km / Yard,Clinic,60 / Yard,School,30 / Port,Clinic,90.2 / Port,School,0',
    'from,to,Distance (m) / Yard,Clinic,60000 / Yard,School,30 km / Port,Clinic,90200 / Port,School,0',
    'from,to,miles,cost / Yard,Clinic,37.28,1 / Yard,School,18.64,1 / Port,Clinic,56,1 / Port,School,0,1',
    'from,to,Distance (nautical miles),speed,cost per km / Yard,Clinic,32.39,5,2 / Yard,School,16.19,5,2 / Port,Clinic,48.7,5,2 / Port,School,0,5,2',
    'km,Clinic,School / Yard,60,30 / Port,90.2,0',
    'Distance (metres),Yard,Port / Clinic,60000,90200 / School,30000,0',
  ])('%s', async (routes) => {
    for (const files of everyWay([routes, STOCK, ORDERS]))
      await expectRead(files, { time: MINUTES }, { speed: 60 });
  });

  test('with no speed, a list waits for one, and a table is planned by distance and says so', async () => {
    const list = await expectRead(['from,to,km / Yard,Clinic,6 / Port,School,3', STOCK, ORDERS].map(lines), {
      distance: [6, null, null, 3],
    });
    expect(findFaults(list.problem)).toMatchObject([{ lacks: 'speed' }]);
    const table = await expectRead(['km,Clinic,School / Yard,6,3 / Port,9,1', STOCK, ORDERS].map(lines), {
      time: [6, 3, 9, 1],
    });
    expect(table.notices.map(({ override }) => override)).toContain('speed');
  });

  test('beside times they give km, and with a speed they fill the empty cells but not the dashes', async () => {
    const files = [
      'from,to,minutes,km / Yard,Clinic,7,60 / Yard,School,,30 / Port,Clinic,-,90 / Port,School,5,1',
      STOCK,
      ORDERS,
    ].map(lines);
    await expectRead(files, { time: [7, null, null, 5], distance: [60, 30, 90, 1] });
    await expectRead(files, { time: [7, 30, null, 5] }, { speed: 60 });
  });

  test('beside times, distances that do not fit are passed over by name', async () => {
    const { notices } = await expectRead(
      ['from,to,time,km / Yard,Clinic,7,60 / Port,School,5,far / Port,Clinic,2,4', STOCK, ORDERS].map(lines),
      { time: [7, null, 2, 5] },
    );
    expect(messages(notices)).toMatch(/passed over column D/);
  });
});

describe('coordinates', () => {
  const mapped = contents(mappedProblem());
  const SUPPLIERS = 'supplier,supply,latitude,longitude / Lviv,40,49.84,24.03 / Stryi,30,49.26,23.85';
  const CONSUMERS =
    'consumer,demand,lat,long / Sambir,20,49.52,23.2 / Drohobych,35,49.35,23.51 / Zhovkva,10,50.06,23.97';
  test.each([
    ['two lists', [SUPPLIERS, CONSUMERS]],
    [
      'longitude first, and further columns',
      ['Depot,City,Lng,Lat,Stock,Docks / Lviv,L,24.03,49.84,40,3 / Stryi,S,23.85,49.26,30,1', CONSUMERS],
    ],
    ['one cell', ["Склад,Запас,Координати / Lviv,40,49°50.4'N 24°1.8'E / Stryi,30,49.26 23.85", CONSUMERS]],
    [
      'one cell, longitude first',
      [
        'supplier,supply,Position (lng lat) / Lviv,40,24.03 49.84 / Stryi,30,https://yandex.example/maps/?ll=23.85%2C49.26',
        CONSUMERS,
      ],
    ],
    [
      'one list of both',
      [
        'name,type,quantity,lat,lon / Lviv,supplier,40,49.84,24.03 / Stryi,supplier,30,49.26,23.85 / Sambir,consumer,20,49.52,23.2 / Drohobych,consumer,35,49.35,23.51 / Zhovkva,consumer,10,50.06,23.97',
      ],
    ],
    [
      'a list of their own',
      [
        'Name,Region,Lat,Lon / Zhovkva,N,50.06,23.97 / Lviv,C,49.84,24.03 / Stryi,S,49.26,23.85 / Sambir,W,49.52,23.2 / Drohobych,W,49.35,23.51 / Brody,E,50.08,25.15',
        'supplier,supply / Lviv,40 / Stryi,30',
        'consumer,demand / Sambir,20 / Drohobych,35 / Zhovkva,10',
      ],
    ],
  ])('%s', async (_, parts) => {
    for (const files of everyWay(parts)) await expectRead(files, mapped, { speed: 50 });
  });

  test('the template reads once it is filled in', async () => {
    const workbook = openWorkbook(
      (await exportProblem(null, { format: 'xlsx', content: 'placesTemplate' })).bytes,
    );
    for (const [name, list] of [
      ['Suppliers', SUPPLIERS],
      ['Consumers', CONSUMERS],
    ])
      XLSX.utils.sheet_add_aoa(workbook.Sheets[name], rows(list).slice(1), { origin: 'A2' });
    await expectRead({ name: 'a.xlsx', bytes: XLSX.write(workbook, { type: 'buffer' }) }, mapped, {
      speed: 50,
    });
  });

  test('hemispheres may have columns of their own', async () => {
    const { problem } = await read(
      ['supplier,supply,lat,N/S,lon,E/W / Lviv,40,1.5,S,2,W', CONSUMERS].map(lines),
    );
    expect(problem.suppliers).toMatchObject([{ latitude: -1.5, longitude: -2 }]);
  });

  test('they need no quantities for the times alone, and columns can be named', async () => {
    const parts = [
      'supplier,y,x / Lviv,49.84,24.03 / Stryi,49.26,23.85',
      'consumer,lat,lon / Sambir,49.52,23.2 / Drohobych,49.35,23.51 / Zhovkva,50.06,23.97',
    ];
    const roles = [
      { sheet: 'table.csv', line: 'B', role: 'latitude' },
      { sheet: 'table.csv', line: 'C', role: 'longitude' },
    ];
    await expectRead(parts.map(lines), { time: mapped.time }, { speed: 50, timesOnly: true, roles });
  });

  test('an impossible or missing one is a fault in its cell, and an unlikely one a notice', async () => {
    expect(await faultsOf([SUPPLIERS.replace('49.84', '149.84'), CONSUMERS])).toMatch(
      /C2: "149.84" is no latitude/,
    );
    expect(await faultsOf([SUPPLIERS.replace('24.03', ''), CONSUMERS])).toMatch(/A2: Lviv has no longitude/);
    const { notices } = await read([SUPPLIERS, CONSUMERS.replace('49.52,23.2', '23.2,49.52')].map(lines));
    expect(messages(notices)).toMatch(/"Sambir" looks swapped/);
  });

  test('beside times they are kept for the map, a bad one holds nothing up, and a speed fills the gaps', async () => {
    const files = [
      'from,to,minutes / Lviv,Sambir,70 / Stryi,Drohobych,40 / Lviv,Zhovkva,30',
      SUPPLIERS,
      CONSUMERS,
    ];
    const { problem } = await expectRead(
      files.map((text) => lines(text.replace('49.84', 'n/k'))),
      { time: [70, null, 30, null, 40, null] },
    );
    expect([problem.settings.times, problem.suppliers[1].latitude]).toEqual([undefined, 49.26]);
    await expectRead(
      files.map(lines),
      { time: mapped.time.map((time, cell) => ({ 0: 70, 2: 30, 4: 40 })[cell] ?? time / 60) },
      { speed: 50 },
    );
  });

  test('in an update, a new place gets its times, a place moves, and a dash closes a route', async () => {
    const problem = mappedProblem();
    const { outcome } = await update(
      problem,
      'consumer,demand,lat,lon / Twin,5,50.06,23.97 /  / from,to,minutes / Lviv,Sambir,-',
      { consumers: { twin: 'add' } },
    );
    await update(problem, 'Name,Lat,Lon / Drohobych,50.06,23.97');
    expect([contents(problem).time.slice(0, 4), outcome.withoutRoutes]).toEqual([
      [null, ...Array(3).fill(mapped.time[2])],
      [],
    ]);
  });
});

describe('hubs', () => {
  const [WORKS, ENDS] = ['supplier,supply / Works,50', 'consumer,demand / Quay,30 / Farm,15'];
  const LIST =
    'from,to,hours / Works,East,2 / Works,West,3 / East,Quay,4 / East,Farm,9 / West,Quay,5 / West,Farm,1';
  const INBOUND = 'Hours,East,West / Works,2,3';
  test.each([
    ['a list', [LIST, WORKS, ENDS], [6, 4]],
    ['a table for each stage', [INBOUND, 'Hours,Quay,Farm / East,4,9 / West,5,1', WORKS, ENDS], [6, 4]],
    ['a stage that is turned', [INBOUND, 'Hours,East,West / Quay,4,5 / Farm,9,1', WORKS, ENDS], [6, 4]],
    [
      'stages with their quantities',
      ['Hours,East,West,Supply / Works,2,3,50', 'Hours,Quay,Farm / East,4,9 / West,5,1 / Demand,30,15'],
      [6, 4],
    ],
    ['one hub', ['Hours,East,Supply / Works,2,50', 'Hours,Quay,Farm / East,4,9 / Demand,30,15'], [6, 11]],
    ['costs alone', [LIST.replace('hours', 'cost'), WORKS, ENDS], [6, 4]],
    [
      'stages of costs',
      ['Cost,East,West,Supply / Works,2,3,50', 'Cost,Quay,Farm / East,4,9 / West,5,1 / Demand,30,15'],
      [6, 4],
    ],
    ['handling', [LIST, WORKS, ENDS, 'hub,handling (hours) / East,2.5 / West,0.25'], [8.25, 4.25]],
    ['a direct leg', [`${LIST} / Works,Quay,5.5`, WORKS, ENDS], [5.5, 4]],
    [
      'modes',
      ['from,to,mode,hours / Works,Quay,road,7 / Works,Quay,rail,5 / Works,Farm,road,2', WORKS, ENDS],
      [5, 2],
    ],
  ])('%s', async (_, parts, time) => {
    for (const files of everyWay(parts))
      await expectRead(files, {
        suppliers: ['Works'],
        consumers: ['Quay', 'Farm'],
        supply: [50],
        demand: [30, 15],
        time,
      });
  });

  test('a supplier is a hub only if it is listed, and costs and km add up', async () => {
    const parts = [
      'from,to,hours,km,cost / Works,Mill,1,50,3 / Mill,Quay,1,40,4 / Mill,Farm,2,90,5',
      `${WORKS} / Mill,5`,
      ENDS,
      'hub,handling / Mill,1',
    ];
    const { problem } = await expectRead(parts.map(lines), { time: [3, 4, 1, 2], cost: [7, 8, 4, 5] });
    expect(itinerariesOf(problem)({ from: 0, to: 1 })).toMatchObject({ via: ['Mill'], km: 140 });
  });

  test('a column of the legs that is not read is named', async () => {
    const { notices } = await read(
      [
        'from,to,mode,hours,toll / Works,East,road,2,5 / East,Quay,rail,4,1 / East,Farm,road,1,0',
        WORKS,
        ENDS,
      ].map(lines),
    );
    expect(messages(notices)).toMatch(/passed over column E \("toll"\)\./);
  });

  test('what a list of hubs has besides is named, and so is a guess at its unit', async () => {
    const { notices } = await read(
      [LIST.replace('hours', 'km'), WORKS, ENDS, 'hub,handling,cost / East,30,4'].map(lines),
      { speed: 60 },
    );
    expect(messages(notices)).toMatch(/passed over column C \("cost"\)[^]*read as hours/);
  });

  test('further columns that two lists of places share are no hubs', async () => {
    const files = [
      'Hours,Quay,Farm / Works,7,8',
      'supplier,supply,Ramp,Gate / Works,50,1,2',
      'consumer,demand,Ramp,Gate / Quay,30,1,1 / Farm,15,2,1',
    ];
    expect((await expectRead(files.map(lines), { time: [7, 8] })).problem.network).toBeUndefined();
  });

  test('legs in km take the speed, and the times alone need no quantities', () =>
    expectRead(
      lines(LIST.replace('hours', 'km')),
      { suppliers: ['Works'], consumers: ['Quay', 'Farm'], time: [360, 240] },
      { speed: 60, timesOnly: true },
    ));

  test.each([
    [[`${LIST} / Works,Eats,1`, WORKS, ENDS], /B8: "Eats" is an unknown consumer/],
    [[`${LIST} / Works,East,7`, WORKS, ENDS], /C8: the leg from "Works" to "East" has another value in C2/],
    [[LIST.replace('East,2', 'East,2O'), WORKS, ENDS], /C2: "2O" cannot be read/],
    [[LIST, WORKS, ENDS, 'hub,handling,max throughput / East,1,20'], /limits what may pass through a hub/],
    [[LIST, WORKS, ENDS, 'hub,capacity / East,20'], /limits what may pass through a hub/],
    [
      [INBOUND, 'Hours,Quay,Farm,Capacity / East,4,9,20 / West,5,1,20', WORKS, ENDS],
      /limits what may pass through a hub/,
    ],
    [['from,to,hours,max / Works,East,2,9 / East,Quay,4, / East,Farm,1,', WORKS, ENDS], /limits the legs/],
    [
      ['from,to,mode,time,capacity / Works,Quay,road,7,4 / Works,Quay,rail,5,9', WORKS, ENDS],
      /limits each mode/,
    ],
  ])('%# is refused', async (parts, cause) => expect(await faultsOf(parts)).toMatch(cause));
});

const oneConsumer = () => {
  const problem = hubProblem({ legs: hubProblem().network.legs.filter(({ to }) => to !== 'Quay') });
  applyEdits(problem, [{ kind: 'arrange', side: 'consumers', order: [1] }]);
  return problem;
};

test("the preview counts our workbook's legs and hubs as used", async () => {
  const { bytes } = await exportProblem(hubProblem(), { format: 'xlsx' });
  expect(previewOf(await read({ name: 'a.xlsx', bytes })).sheets.filter(({ used }) => !used)).toEqual([]);
});

test.each([mappedProblem, hubProblem, oneConsumer])(
  'our workbook keeps the source of %o, and what was typed',
  async (make) => {
    const problem = make();
    applyEdits(problem, [
      cellsEdit('time', [
        [0, 60],
        [1, CLOSED],
      ]),
    ]);
    const { bytes } = await exportProblem(problem, { format: 'xlsx' });
    const { problem: back, notices } = await expectRead({ name: 'a.xlsx', bytes }, contents(problem));
    expect([back.settings.times, back.network, back.typed, back.suppliers]).toEqual([
      problem.settings.times,
      problem.network,
      problem.typed,
      problem.suppliers,
    ]);
    expect(messages(notices)).not.toMatch(/passed over/);
  },
);
