/** --as, --column and --unknown, and the refusals that offer them. */
import { execFileSync } from 'node:child_process';
import { mkdirSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { lines, rows, workbookFile } from '../../support/importing';
import { soonest } from '../../support/terminal';

const TABLE = lines('Hours,Clinic,School,Supply / Yard,2,9,30 / Port,6,5,45 / Demand,10,20');
const TIMES = lines('from,to,hours / Yard,Clinic,2 / Yard,School,9 / Port,Clinic,6 / Port,School,5');
const STOCK = lines('supplier,supply / Yard,30 / Port,45');
const ORDERS = lines('Asiakas,Lavat,Paino / Clinic,4,17 / School,7,23');
const PLACES = lines(
  'supplier,supply,lat,lon / Yard,50,50,24 /  / consumer,demand,lat,lon / Clinic,5,50.1,24',
);

async function answer(...args) {
  const { code, out, err } = await soonest(...args, '--json');
  expect(code, err).toBe(0);
  return JSON.parse(out);
}

/** The arguments that a shell makes of a pasted line. */
const pasted = (line) =>
  process.platform === 'win32'
    ? line.match(/"(?:[^"]|"")*"|\S+/g).map((word) => word.replace(/^"|"$/g, '').replaceAll('""', '"'))
    : execFileSync('sh', ['-c', `printf '%s\\n' ${line}`], { encoding: 'utf8' })
        .trimEnd()
        .split('\n');

async function refusal(...args) {
  const { code, out, err } = await soonest(...args);
  expect([code, out], err).toEqual([1, '']);
  expect(err.trimEnd().split('\n').length, err).toBeLessThanOrEqual(12);
  return { err, offers: (err.match(/^ {2}--.*/gm) ?? []).map(pasted) };
}

function problemWith(name, orders) {
  const path = scratchFolder();
  return [path('times.csv', TIMES), path('stock.csv', STOCK), path(name, orders)];
}

function updateWith(name, orders, table = TABLE) {
  const path = scratchFolder();
  return [path('table.csv', table), '--update', path(name, orders)];
}

describe.each([
  ['a problem', problemWith],
  ['an update', updateWith],
])('in %s', (_, filesWith) => {
  test('--as and --column read a list in any language', async () => {
    const files = filesWith('a.csv', ORDERS);
    const plan = await answer('plan', ...files, '--as', 'a.csv=orders', '--column', 'Paino=quantity');
    expect(plan.delivered).toBe(40);
    expect(
      (await answer('plan', ...files, '--as', 'a=Consumers', '--column', `${files[2]}!lavat=Demand`))
        .delivered,
    ).toBe(11);
  });

  test('names may hold =, ! and spaces', async () => {
    const files = filesWith('new! a=b.csv', ORDERS.replace('Paino', 'kg! x=y'));
    for (const column of ['kg! x=y=quantity', 'new! a=b.csv!kg! x=y=quantity'])
      expect(
        (await answer('plan', ...files, '--as', 'new! a=b.csv=orders', '--column', column)).delivered,
      ).toBe(40);
  });

  test.each([
    ['a.csv', 'Paino'],
    ["Ann's $HOME list!.csv", 'Paino `x` = y!'],
  ])('the flags that are offered for %s can be pasted', async (name, heading) => {
    const files = filesWith(name, ORDERS.replace('Paino', heading));
    const { err, offers } = await refusal('plan', ...files);
    expect(err).toContain('Which column is the quantity?');
    const plans = [];
    for (const flags of offers) plans.push(await answer('plan', ...files, ...flags));
    expect(plans.map(({ delivered }) => delivered)).toEqual([11, 40]);
  });

  test('a refusal of many bad cells still says what the file was taken for', async () => {
    const bad = Array.from({ length: 30 }, (_, k) => `Clinic,${'x-'[k % 2]}${k + 1}`);
    const { err } = await refusal(
      'plan',
      ...filesWith('a.csv', ['consumer,demand', 'School,1', ...bad].join('\n')),
    );
    expect(err).toMatch(/a\.csv was taken for (?:consumers|orders)\./);
  });

  test('a saved document knows the next file with those headings', async () => {
    const path = scratchFolder();
    await answer(
      'plan',
      ...filesWith('a.csv', ORDERS),
      '--as',
      'a.csv=orders',
      '--column',
      'Paino=quantity',
      '--out',
      path('day.soonest'),
    );
    const next = path('tuesday.csv', lines('Asiakas,Lavat,Paino / School,1,8 / Clinic,2,6'));
    expect((await answer('plan', path('day.soonest'), '--update', next)).delivered).toBe(14);
  });
});

test.each(['plan', 'schedule', 'tradeoff', 'explain', 'revise', 'times'])(
  '%s has the flags',
  async (command) => {
    const { out } = await soonest(command, '--help');
    expect(out).toMatch(/--unknown <rule>[^]*--as <file=kind>[^]*vehicles[^]*--column <heading=role>/);
  },
);

test('a sheet goes by its own name, or by its file and its name', async () => {
  const { bytes } = workbookFile({
    Times: rows('Hours,Clinic,School,Supply / Yard,2,9,30 / Port,6,5,45'),
    'Old!': rows('consumer,demand / Clinic,1 / School,2'),
    New: rows('consumer,demand / Clinic,10 / School,20'),
  });
  const book = scratchFolder()('week.xlsx', bytes);
  expect((await answer('plan', book, '--as', 'week.xlsx!Old!=skip')).delivered).toBe(30);
  expect((await answer('plan', book, '--as', 'new=skip')).delivered).toBe(3);
});

test('two files of one name are told apart by their paths, also in what is offered', async () => {
  const path = scratchFolder();
  mkdirSync(path('new'));
  const old = [path('times.csv', TIMES), path('stock.csv', STOCK), path('a.csv', ORDERS)];
  const args = [
    'plan',
    ...old,
    '--as',
    `${old[2]}=orders`,
    '--column',
    `${old[2]}!Lavat=quantity`,
    '--update',
    path('new/a.csv', ORDERS.replace('Lavat', 'Kolli')),
  ];
  const { offers } = await refusal(...args);
  expect(offers[1].join()).toContain(path('new/a.csv'));
  expect((await answer(...args, ...offers[1])).delivered).toBe(40);
});

test.each([
  [2, ['--as', 'a.csv'], /Expected a file or sheet and its kind.*vehicles/],
  [2, ['--as', '=orders'], /Expected a file or sheet and its kind/],
  [2, ['--as', 'a.csv=lorries'], /The kinds are suppliers, consumers/],
  [2, ['--column', 'Paino=weight'], /Expected a heading and its role.*quantity/],
  [2, ['--unknown', 'guess'], /Expected refuse, add, skip/],
  [1, ['--as', 'b.csv=orders'], /^b\.csv is none of the files .*: table\.csv and a\.csv\./],
  [1, ['--as', 'a.csv!Monday=orders'], /^a\.csv!Monday is none of the files/],
  [1, ['--column', 'Painot=quantity'], /"Painot", which no file has\. The nearest: "Paino"/],
  [1, ['--column', 'b.csv!Paino=quantity'], /b\.csv is none of the files/],
  [1, ['--column', 'a.csv!Kilot=quantity'], /"Kilot".*"Paino"/],
  [1, ['--column', 'C=quantity'], /--column FILE!C=ROLE/],
])('exit %i for %j', async (code, flags, message) =>
  expect(await soonest('plan', ...updateWith('a.csv', ORDERS), ...flags)).toMatchObject({
    code,
    err: expect.stringMatching(message),
  }),
);

describe('--unknown', () => {
  const WITH_BAKERY = lines('consumer,demand / Clinic,4 / Bakery,3');

  test('is offered when a name is refused', async () =>
    expect((await refusal('plan', ...updateWith('a.csv', WITH_BAKERY))).err).toMatch(
      /A3.*"Bakery"[^]*--unknown add.*--unknown skip/,
    ));

  test('add gives a new customer its times from its coordinates', async () => {
    const files = updateWith('a.csv', lines('consumer,demand,lat,lon / Bakery,3,51,24'), PLACES);
    const plan = await answer('plan', ...files, '--speed', '50', '--unknown', 'add');
    expect(plan).toMatchObject({
      completionTime: expect.closeTo(2.9),
      shipments: [{ to: 'Bakery', quantity: 3 }],
    });
    expect(plan.notices).toContain('A new consumer was added: "Bakery".');
    expect(plan.notices.join()).not.toContain('no travel times');
  });

  test('add says that a new customer has no times, unless a later update brings them', async () => {
    const args = ['plan', ...updateWith('a.csv', WITH_BAKERY), '--unknown', 'add'];
    const short = await answer(...args);
    expect(short.unmet).toMatchObject([{ consumer: 'Bakery', quantity: 3 }]);
    expect(short.notices.join()).toMatch(/"Bakery" has no travel times.*another --update/);
    const whole = await answer(...args, '--update', scratchFolder()('b.csv', 'from,to,time\nPort,Bakery,3'));
    expect(whole).toMatchObject({ delivered: 7, completionTime: 3 });
    expect(whole.notices.join()).not.toContain('no travel times');
  });

  test('add refuses many new customers without coordinates in a few lines', async () => {
    const orders = ['consumer,demand', 'Clinic,1', ...Array.from({ length: 30 }, (_, k) => `Shop ${k},1`)];
    const files = updateWith('a.csv', orders.join('\n'), PLACES);
    const { err } = await refusal('plan', ...files, '--speed', '50', '--unknown', 'add');
    expect(err).toMatch(/Give a latitude and a longitude[^]*24 more faults in the coordinates/);
  });

  test('skip leaves a name out, and points out a likely slip', async () => {
    const files = updateWith('a.csv', lines('consumer,demand / Clinic,4 / Shcool,3'));
    const plan = await answer('plan', ...files, '--unknown', 'skip');
    expect(plan.delivered).toBe(4);
    expect(plan.notices.join()).toMatch(/left out: "Shcool".*"Shcool" may be a slip.*"School"/);
  });
});

describe('a day with vehicles and hours', () => {
  const FLEET = lines('vehicle,depot,capacity / Van 1,Yard,10 / Van 2,Port,20');

  test('trips name their vehicle, and like trucks have none', async () => {
    const files = updateWith('fleet.csv', FLEET);
    const { trips } = await answer('schedule', ...files);
    expect(trips.map(({ vehicle, to }) => `${vehicle} ${to}`).sort()).toEqual([
      'Van 1 Clinic',
      'Van 2 School',
    ]);
    expect((await answer('schedule', files[0])).trips[0].vehicle).toBeNull();
  });

  test('a vehicle that an update does not list is switched off, with a notice', async () => {
    const today = scratchFolder()('today.csv', lines('vehicle,depot,capacity / Van 2,Port,30'));
    const { trips, notices } = await answer('schedule', ...updateWith('fleet.csv', FLEET), '--update', today);
    expect(new Set(trips.map(({ vehicle }) => vehicle))).toEqual(new Set(['Van 2']));
    expect(notices.join()).toMatch(/Van 1 is not in the file, and is switched off.*--unlisted/);
  });

  test('the start may be a time alone, and is by default the first ready time', async () => {
    const files = updateWith('ready.csv', lines('supplier,ready / Yard,7:00 AM / Port,8:00 AM'));
    expect((await answer('plan', ...files, '--start', '06:00')).completionTime).toBe(7);
    const { completionTime, notices } = await answer('plan', ...files);
    expect(completionTime).toBe(6);
    expect(notices.join()).toMatch(/07:00.*--start/);
  });
});
