/** Lists that were once read wrongly, each with its right reading. */
import { expect, test } from 'vitest';
import { expectRead, lines, messages, read } from '../../support/importing';

const MATRIX = ',Clinic,School,Supply / Yard,1,2,10 / Port,3,4,10 / Demand,5,5,';
const TIMES = lines('from,to,hours / Ash,Quay,1 / Ash,Mill,2');
const STOCK = lines('supplier,supply / Ash,60');

test.each([
  ['in the same file', [`${MATRIX} /  / from,to,status / Yard,Clinic,blocked / Port,Clinic,open`]],
  ['in another file', [MATRIX, 'from,to,status / Yard,Clinic,blocked']],
])('a list of closures %s closes its routes, and leaves the other times', async (_, files) => {
  await expectRead(files.map(lines), { time: [null, 2, 3, 4] });
});

test('a closure of an unknown place is a fault in its cell', async () => {
  const { faults } = await read(
    [MATRIX, 'from,to,status / Yard,Clinic,open / Yard,Clinc,blocked'].map(lines),
  );
  expect(messages(faults)).toMatch(/B3: "Clinc" is an unknown consumer/);
});

test('a customer with a depot in its name, and no order today, is still a customer', async () => {
  const list =
    'Name,Type,Lat,Lon,Demand / Main,depot,50,30, / Home Depot,customer,50.1,30.1,0 / Ash,customer,50.11,30.11,10';
  await expectRead(lines(list), { suppliers: ['Main'], consumers: ['Home Depot', 'Ash'] }, { speed: 50 });
});

test.each(['Werkstatt', 'In repair'])('a vehicle with a yes under "%s" is switched off', async (heading) => {
  const fleet = lines(`vehicle,depot,capacity,${heading} / T1,Ash,10,yes / T2,Ash,10,no`);
  const { problem } = await expectRead([TIMES, STOCK, lines('consumer,demand / Quay,1 / Mill,2'), fleet], {});
  expect(problem.vehicles.map(({ off }) => off)).toEqual([true, false]);
});
