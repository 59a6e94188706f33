import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { lines } from '../../support/importing';
import { pdfPages } from '../../support/reading-back';
import { soonest } from '../../support/terminal';

const TABLE = lines(',Clinic,School,Supply / Yard,2,9,30 / Port,6,5,45 / Demand,10,20');

function files(orders) {
  const path = scratchFolder();
  return { path, args: [path('table.csv', TABLE), '--update', path('orders.csv', lines(orders))] };
}

test('it says what an update held, and who was set to 0', async () => {
  const { args } = files('consumer,demand / Clinic,12');
  const { code, out, err } = await soonest('plan', ...args, '--json');
  expect([code, JSON.parse(out).completionTime]).toEqual([0, 2]);
  expect(err).toContain('Updated from orders.csv: 1 consumer (12) from A2:B2. 2 values changed.');
  expect(err).toMatch(/does not list "School", whose demand was set to 0.*--unlisted/);
  expect(JSON.parse((await soonest('plan', ...args, '--unlisted', 'keep', '--json')).out).delivered).toBe(32);
});

test.each(['tradeoff', 'explain', 'revise'])('%s takes an update', async (command) => {
  const { args, path } = files('consumer,demand / Clinic,35 / School,40');
  const more = command === 'revise' ? ['--current', path('now.csv', 'from,to,quantity\nYard,Clinic,9')] : [];
  const whole = await soonest(command, path('whole.csv', TABLE.replace('10,20', '35,40')), ...more);
  expect(await soonest(command, ...args, ...more)).toMatchObject({ code: 0, out: whole.out });
});

test('an unknown name is refused in its cell, with the nearest', async () => {
  const { code, out, err } = await soonest('plan', ...files('consumer,demand / Clinic,1 / Shcool,2').args);
  expect([code, out]).toEqual([1, '']);
  expect(err).toMatch(/orders\.csv.*A3.*"Shcool" is an unknown consumer\. The nearest: "School"/);
});

test("a role that names the update's file is for it alone", async () => {
  const { args } = files('Kund,Kolli,Vikt / Clinic,1,7 / School,2,8');
  const { out } = await soonest('plan', ...args, '--role', 'orders.csv!C=demand', '--json');
  expect(JSON.parse(out).delivered).toBe(15);
});

test('an update is never written over', async () => {
  const { args } = files('consumer,demand / Clinic,12');
  expect((await soonest('plan', ...args, '--out', args[2])).code).not.toBe(0);
  expect(readFileSync(args[2], 'utf8')).toBe('consumer,demand\nClinic,12');
});

test('new demands given as a further file point to --update', async () => {
  const { args } = files('consumer,demand / Clinic,12 / School,1');
  const { code, err } = await soonest('plan', args[0], args[2]);
  expect(code).toBe(1);
  expect(err).toContain('--update');
});

test('clock times count as changes, and one long before the start is pointed out', async () => {
  const { path, args } = files('supplier,ready / Yard,11:30 PM / Port,12:30 AM');
  path('table.csv', `Hours${TABLE}`);
  const { err } = await soonest('plan', ...args, '--start', '2026-12-20T23:00');
  expect(err).toContain('2 values changed');
  expect(err.match(/\w+ is ready at.*/g)).toEqual([expect.stringMatching(/^Port.*write 00:30 \+1/)]);
});

test('orders by product over stock of none are refused, and an exported plan by product is read back', async () => {
  const { path, args } = files('Customer,Item,Qty / School,Water,1 / Clinic,Flour,2');
  expect(await soonest('plan', ...args)).toMatchObject({
    code: 1,
    err: expect.stringMatching(/cannot serve each other/),
  });
  const both = [
    ...args,
    '--update',
    path('stock.csv', lines('supplier,product,supply / Yard,Water,9 / Port,Flour,8')),
  ];
  await soonest('plan', ...both, '--out', path('plan.csv'), '--out', path('a.soonest'));
  const revised = await soonest('revise', path('a.soonest'), '--current', path('plan.csv'), '--json');
  expect(JSON.parse(revised.out)).toMatchObject({ completionTime: 9, moved: 0, current: { valid: true } });
  const flour = await soonest(
    'plan',
    path('a.soonest'),
    '--goods',
    'flour',
    '--update',
    path('b.csv', 'consumer,demand\nSchool,3'),
    '--json',
  );
  expect(JSON.parse(flour.out).shipments).toMatchObject([{ to: 'School', quantity: 3, goods: 'Flour' }]);
});

test("the plan's report gives a ready time by the clock too", async () => {
  const { path, args } = files('supplier,ready / Yard,8:30 AM');
  path('table.csv', `Hours${TABLE}`);
  await soonest('plan', ...args, '--start', '2026-12-20T08:00', '--out', path('a.pdf'));
  const pages = await pdfPages(readFileSync(path('a.pdf')));
  expect(pages.flatMap((page) => page.lines)).toContain('From Yard ready after 0.5 h (08:30)');
});

test('a place that is missing altogether is told apart from one that lacks some products', async () => {
  const file = scratchFolder();
  const table = file(
    'goods.csv',
    'supplier,Water,Food\nYard,9,9\n\nconsumer,Water,Food\nClinic,5,2\nSchool,1,1\n\nfrom,to,hours\nYard,Clinic,2\nYard,School,2',
  );
  const orders = file('today.csv', 'Customer,Item,Qty\nClinic,Water,4');
  const { err } = await soonest('plan', table, '--update', orders);
  expect(err).toContain('has no line for some products of "Clinic".');
  expect(err).toContain('does not list "School"');
});

test.each(['csv', 'xlsx'])(
  'a schedule exported as %s is a current plan, with its trips added up',
  async (format) => {
    const file = scratchFolder();
    const table = file(
      'table.csv',
      lines(
        'Hours,Clinic,School,Supply,Trucks,Truck size / Yard,1,3,20,1,10 / Port,3,1,25,1,10 / Demand,20,25,,,',
      ),
    );
    await soonest('schedule', table, '--out', file(`trips.${format}`));
    const { out, err } = await soonest('revise', table, '--current', file(`trips.${format}`), '--json');
    expect(JSON.parse(out || '{}'), err).toMatchObject({ moved: 0, current: { valid: true, delivered: 45 } });
  },
);

test('a trip that is listed twice is still a fault', async () => {
  const file = scratchFolder();
  const trips = file(
    'trips.csv',
    lines('from,truck,trip,to,quantity / Yard,1,1,Clinic,5 / Yard,1,1,Clinic,4'),
  );
  const { code, err } = await soonest('revise', file('table.csv', TABLE), '--current', trips);
  expect([code, err]).toEqual([1, expect.stringContaining('expected one value')]);
});

test('other JSON is not called a saved document', async () => {
  const file = scratchFolder();
  const map = file('plan.geojson', '{"type":"FeatureCollection","features":[]}');
  const { err } = await soonest('revise', file('table.csv', TABLE), '--current', map);
  expect(err).toContain('it is JSON, but not a Soonest document');
});

test('a proof names no consumer that gets no share', async () => {
  const file = scratchFolder();
  const table = file(
    'table.csv',
    lines(
      'Hours,Late,A,B,C,Supply / Yard,2,5,5,5,10 / Port,2,1,1,1,10 / Mill,2,1,1,1,10 / Demand,9,20,20,20, / Due,1,,,,',
    ),
  );
  const { explanation } = JSON.parse(
    (await soonest('plan', table, '--shortage', 'proportional', '--json')).out,
  );
  expect(explanation).toContain('Yard');
  expect(explanation).not.toContain('Late');
});

test.each([
  ['miles', 'km', '160.9344', 100],
  ['km', 'miles', '100', 160.9344],
  ['km', 'distance', '800 m', 0.8],
  ['miles', 'miles', '70', 70],
  ['miles', 'distance', '70', 70],
])('a table in %s takes a route under %s of %s in its own unit', async (own, heading, cell, longest) => {
  const file = scratchFolder();
  const table = file('table.csv', lines(`${own},Clinic,School,Supply / Yard,0.5,0.25,30 / Demand,10,20,`));
  const routes = file('routes.csv', `from,to,${heading}\nYard,Clinic,${cell}\n`);
  const { out, err } = await soonest('plan', table, '--update', routes, '--json');
  expect(JSON.parse(out || '{}').completionTime, err).toBe(longest);
});

const LEGS =
  'from,to,hours / Yard,Cross,2 / Cross,Clinic,1 /  / supplier,supply / Yard,9 /  / consumer,demand / Clinic,5';

test.each([
  [LEGS, 'from,to,hours / Yard,Cross,5', 'does not change legs'],
  [LEGS, 'hub,handling / Cross,2', 'does not change legs'],
  [
    'miles,Clinic,School,Supply / Yard,5,7,30 / Demand,10,20,',
    'from,to,time / Yard,Clinic,20 min',
    'holds distances',
  ],
])('an update that cannot be laid over its table says why: %#', async (table, update, reason) => {
  const file = scratchFolder();
  const { code, err } = await soonest(
    'plan',
    file('a.csv', lines(table)),
    '--update',
    file('b.csv', lines(update)),
  );
  expect([code, err]).toEqual([1, expect.stringContaining(reason)]);
});
