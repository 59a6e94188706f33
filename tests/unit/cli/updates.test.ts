import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { lines } from '../../support/importing';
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
