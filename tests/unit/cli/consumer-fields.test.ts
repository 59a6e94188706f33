/** A consumer's fields of each kind go all the way round, with no code of their own. */
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { soonest } from '../../support/terminal';

const ROUTES = 'from,to,time\nYard,Clinic,1:00\nYard,School,2:00\n';
const STOCK = 'supplier,supply\nYard,30\n';
const ORDERS = 'consumer,demand,opens,unloading,phone\nClinic,5,9:00 am,0:20,+356 2100 0001\nSchool,8,,,\n';

async function saved(path, ...args) {
  const { code, err } = await soonest('plan', ...args, '--out', path('saved.soonest'));
  expect(code, err).toBe(0);
  return JSON.parse(readFileSync(path('saved.soonest'), 'utf8'));
}

test('an opening time, an unloading time and a phone are imported, saved, updated and exported', async () => {
  const path = scratchFolder();
  const files = [path('routes.csv', ROUTES), path('stock.csv', STOCK), path('orders.csv', ORDERS)];
  const day = [...files, '--start', '2026-03-02T06:00'];
  const clinic = {
    name: 'Clinic',
    demand: 5,
    opens: 10_800,
    opensClock: '09:00',
    unloading: 1200,
    phone: '+356 2100 0001',
  };
  expect(await saved(path, ...day)).toMatchObject({ version: 3, consumers: [clinic, { name: 'School' }] });

  const update = path('update.csv', 'consumer,demand,unloading\nClinic,5,0:20\nSchool,8,0:05\n');
  expect((await saved(path, ...day, '--update', update)).consumers).toEqual([
    clinic,
    { name: 'School', demand: 8, unloading: 300 },
  ]);

  await soonest('plan', ...day, '--out', path('plan.xlsx'));
  expect((await saved(path, path('plan.xlsx'))).consumers[0]).toEqual(clinic);
});
