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

test('orders by goods over stock of none are refused, and an exported plan by goods is read back', async () => {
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

test('a place that is missing altogether is told apart from one that lacks some goods', async () => {
  const file = scratchFolder();
  const table = file(
    'goods.csv',
    'supplier,Water,Food\nYard,9,9\n\nconsumer,Water,Food\nClinic,5,2\nSchool,1,1\n\nfrom,to,hours\nYard,Clinic,2\nYard,School,2',
  );
  const orders = file('today.csv', 'Customer,Item,Qty\nClinic,Water,4');
  const { err } = await soonest('plan', table, '--update', orders);
  expect(err).toContain('has no line for some goods of "Clinic".');
  expect(err).toContain('does not list "School"');
});
