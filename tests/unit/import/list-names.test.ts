/** Lists whose headings could mean two things, and lists that lack a column. */
import { expect, test } from 'vitest';
import { previewTables } from '@main/import/preview-tables';
import { denseNumbers } from '@shared/problem/cells';
import {
  answers,
  expectRead,
  lines,
  messages,
  productsIn,
  read,
  rows,
  workbookFile,
} from '../../support/importing';

const TIMES = lines('minutes,Quay,Mill / Ash,11,23 / Elm,17,13');
const STOCK = lines('supplier,supply / Ash,60 / Elm,50');
const ORDERS = lines('consumer,demand / Quay,4 / Mill,7');

const withProducts = (names) =>
  [`supplier,${names} / Ash,60,30 / Elm,50,20`, `consumer,${names} / Quay,4,1 / Mill,7,2`].map(lines);
const twoProducts = (first, second) => ({
  [first]: { supply: [60, 50], demand: [4, 7] },
  [second]: { supply: [30, 20], demand: [1, 2] },
});

test.each([
  ['Crates', 'Milk'],
  ['Pallets', 'Boxes'],
  ['Water', 'kg'],
  ['Weight', 'Volume'],
  ['Returns', 'Notes'],
])('listed products may be called %s and %s', async (first, second) => {
  const goods = lines(`goods,size / ${first},1 / ${second},2`);
  const { problem, notices } = await expectRead([TIMES, ...withProducts([first, second]), goods], {});
  expect(productsIn(problem)).toEqual(twoProducts(first, second));
  expect(messages(notices)).toBe('');
});

test('a unit that heads both the stock and the orders beside a product is a product too', async () => {
  const { problem } = await expectRead([TIMES, ...withProducts('Crates,Milk')], {});
  expect(productsIn(problem)).toEqual(twoProducts('Crates', 'Milk'));
});

const OPTIONAL = { opens: 5, due: 300, unloading: 7, priority: 2 };

test.each([['Crates'], ['Crates,Milk'], ['Pallets,kg,Boxes']])(
  'a day of %s is read with any depots and optional columns',
  async (named) => {
    const goods = named.split(',');
    for (let choice = 0; choice < 16; choice++) {
      const depots = ['Depot 1', 'Depot 2', 'Depot 3'].slice(0, 1 + (choice % 3));
      const places = [...depots, 'Shop 1', 'Shop 2'];
      const fields = Object.keys(OPTIONAL).filter((_, bit) => choice & (1 << bit));
      const shifts = [[], ['shift start'], ['shift end'], ['shift start', 'shift end']][(choice >> 1) % 4];
      const headed = (field) => (goods.length > 1 ? goods : [field]);
      const sheets = [
        [
          ['time (min)', ...places],
          ...places.map((name, a) => [name, ...places.map((_, b) => 13 * Math.abs(a - b))]),
        ],
        [['supplier', ...headed('supply')], ...depots.map((name) => [name, ...goods.map((_, k) => 50 + k)])],
        [
          ['consumer', ...headed('demand'), ...fields],
          ...places
            .slice(-2)
            .map((name) => [name, ...goods.map((_, k) => 3 + k), ...fields.map((key) => OPTIONAL[key])]),
        ],
        [
          ['vehicle', 'depot', 'capacity', ...shifts],
          ...depots.map((name, k) => [`T${k}`, name, 9, ...shifts.map((_, at) => 10 + 400 * at)]),
        ],
        ...(goods.length > 1 ? [[['goods', 'size'], ...goods.map((name, k) => [name, k + 1])]] : []),
      ];
      const { problem, notices } = await expectRead(
        sheets.map((rows) => rows.join('\n')),
        {
          suppliers: depots,
          ...Object.fromEntries(fields.map((key) => [key, [OPTIONAL[key], OPTIONAL[key]]])),
        },
      );
      expect(problem.products.map((_, k) => denseNumbers(problem, 'demand', k)[0])).toEqual(
        goods.map((_, k) => 3 + k),
      );
      expect(problem.vehicles).toHaveLength(depots.length);
      expect(messages(notices)).not.toContain('passed over');
    }
  },
);

const chosen = (kind) => ({ kinds: [{ sheet: 'table.csv', kind }] });

test('routes that the user calls routes lead through no hub', async () => {
  const files = [lines('from,to,minutes / Ash,Hub,5 / Hub,Quay,5 / Ash,Quay,40 / Elm,Mill,9'), STOCK, ORDERS];
  expect((await expectRead(files, {}, chosen('legs'))).problem.network).toBeDefined();
  const { faults } = await read(files, chosen('routes'));
  expect(messages(faults)).toMatch(/"Hub" is an unknown/);
  expect(faults.flatMap(({ remedy }) => remedy ?? [])).toEqual([chosen('legs')]);
});

test.each([
  ['to', 'From', {}],
  ['to', 'From', chosen('routes')],
  ['from', 'To', chosen('routes')],
])('routes with only "%s" ask for a column "%s"', async (given, lacking, overrides) => {
  const { faults } = await read([lines(`${given},minutes / Quay,11 / Mill,23`), STOCK, ORDERS], overrides);
  expect(faults).toHaveLength(1);
  expect(messages(faults)).toContain(`Add a column headed "${lacking}"`);
});

test('routes whose From is numbers under an unknown heading ask which column it is', async () => {
  const files = ['Ambar,to,minutes / 7,Quay,11 / 9,Mill,23', 'supplier,supply / 7,60 / 9,50'].map(lines);
  expect(await answers([...files, ORDERS])).toMatchObject([{ time: [11, null, null, 23] }]);
});

test.each(['Order no', 'Order'])(
  'lines from a warehouse under "%s" are of the kind orders',
  async (heading) => {
    const orders = lines(
      `${heading},Warehouse,Customer,Qty / 101,Ash,Quay,4 / 102,Elm,Quay,1 / 103,Ash,Mill,7`,
    );
    const { sorted, notices } = await expectRead([TIMES, STOCK, orders], { demand: [5, 7] });
    expect(sorted[2].kind).toBe('orders');
    expect(messages(notices)).toContain('The plan chooses the suppliers');
  },
);

test('the capacity that counts is in the unit of the orders, and another unit is pointed out', async () => {
  const files = [TIMES, STOCK, lines('Customer,Weight kg / Quay,900 / Mill,1500')];
  const both = await expectRead([...files, lines('Vehicle,Depot,Max kg,Max pallets / T1,Ash,3500,6')], {});
  expect(both.problem.vehicles[0].capacity).toBe(3500);
  const other = await read([...files, lines('Vehicle,Depot,Max pallets / T1,Ash,6')]);
  expect(messages(other.notices)).toContain('cannot be set against loads in kg');
});

test('"Hours" over opening hours is no travel time, and "closed" among them counts', async () => {
  const orders = lines('Customer,Cases,Hours / Quay,4,"08:00-12:00, 14:00-18:00" / Mill,7,closed');
  const { problem } = await expectRead([TIMES, STOCK, orders], { demand: [4, 0] });
  expect(problem.consumers[0].clocks).toEqual({ opens: '08:00', due: '12:00' });
});

test('times of day are not offered as the quantity, and the times are not called unused meanwhile', async () => {
  const imported = await read([
    TIMES,
    STOCK,
    lines('Cliente,Colli,Ciro,Dalle / Quay,4,90,08:00 / Mill,7,80,08:30'),
  ]);
  expect(imported.question.readings).toHaveLength(2);
  expect(previewTables(imported)[0].kind).toBe('table');
});

test.each(['Colis,service_min', 'Ящики,unloading_time_min'])(
  '"%s" are the quantity and the unloading',
  async (headings) => {
    const orders = lines(`Customer,${headings} / Quay,4,10 / Mill,7,15`);
    await expectRead([TIMES, STOCK, orders], { demand: [4, 7], unloading: [10, 15] });
  },
);

test('X and Y of a drawing are named as the reason why there are no times', async () => {
  const { faults } = await read(
    lines('CUST NO.,XCOORD.,YCOORD.,DEMAND,DUE DATE / 0,40,50,0,900 / 1,45,68,10,800 / 2,45,70,30,870'),
  );
  expect(messages(faults)).toContain('not degrees');
});

test.each(['Heute verfügbar', 'Disponible hoy'])(
  'a no under "%s" switches a vehicle off',
  async (heading) => {
    const fleet = lines(`vehicle,depot,capacity,${heading} / T1,Ash,10,no / T2,Ash,10,yes`);
    const { problem } = await expectRead([TIMES, STOCK, ORDERS, fleet], {});
    expect(problem.vehicles.map(({ off }) => off)).toEqual([true, false]);
  },
);

test('order lines whose customers were left out are no stock', async () => {
  const { faults } = await read([
    TIMES,
    STOCK,
    lines('Order no,Warehouse,Customer,Qty / 101,Ash,,4 / 102,Elm,,1'),
  ]);
  expect(messages(faults)).toContain('column C ("Customer") is empty');
});

test('a second list of depots under unknown headings may be one of vehicles', async () => {
  const { question } = await read([
    TIMES,
    lines('Depot,Giacenza / Ash,60 / Elm,50'),
    ORDERS,
    lines('Targa,Depot,Portata,Anno / AA1,Ash,30,2019 / AA2,Elm,30,2021'),
  ]);
  expect(question.readings.map(({ overrides }) => overrides)).toContainEqual({
    kinds: [{ sheet: 'part3.csv', kind: 'vehicles' }],
  });
});

test('orders on sheets that are merely numbered are added up, in any language', async () => {
  const book = workbookFile({
    'Hoja 1': rows('cliente,demanda / Quay,4'),
    'Hoja 2': rows('cliente,demanda / Mill,7'),
  });
  await expectRead([TIMES, STOCK, book], { demand: [4, 7] });
});
