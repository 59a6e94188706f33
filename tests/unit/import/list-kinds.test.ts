/** Legs, hubs, products in columns and fleets are kinds like the others: shown, and open to change. */
import { previewOf } from '@main/import/preview';
import { describe, expect, test } from 'vitest';
import { expectRead, lines, messages, productsIn, read } from '../../support/importing';

const TIMES = lines('from,to,hours / Ash,Quay,1 / Ash,Mill,2');
const STOCK = lines('supplier,supply / Ash,60');
const ORDERS = lines('consumer,demand / Quay,12 / Mill,20');
const LEGS = lines('from,to,hours / Ash,Cross,2 / Cross,Quay,1 / Cross,Mill,3');
const shown = (imported) =>
  previewOf(imported).tables.map(({ kind, columns }) => [kind, ...columns.map(({ role }) => role)].join());

describe('legs and hubs', () => {
  test('are shown with their fields', async () => {
    const files = [LEGS, lines('hub,handling / Cross,0.5'), STOCK, ORDERS];
    expect(shown(await expectRead(files, { time: [3.5, 5.5] })).slice(0, 2)).toEqual([
      'legs,suppliers,consumers,time',
      'hubs,hub,handling',
    ]);
  });

  test.each([
    ['hubs', [3.5, 5.5]],
    ['skip', [3, 5]],
  ])('a list in another language is read as %s', (kind, time) =>
    expectRead(
      [LEGS, lines('Solmu,Viive / Cross,0.5'), STOCK, ORDERS],
      { time },
      { kinds: [{ sheet: 'part1.csv', kind }] },
    ),
  );

  test('any column can be the mode', async () => {
    const legs = lines('from,to,hours,Tapa / Ash,Quay,4,juna / Ash,Quay,1,auto / Ash,Mill,2,auto');
    const overrides = {
      kinds: [{ sheet: 'table.csv', kind: 'legs' }],
      columns: [{ heading: 'Tapa', role: 'mode' }],
    };
    const imported = await expectRead([legs, STOCK, ORDERS], { time: [1, 2] }, overrides);
    expect(shown(imported)[0]).toBe('legs,suppliers,consumers,time,mode');
  });

  test('a closed hub is switched off', async () => {
    const files = [
      `${LEGS}\nAsh,Quay,9\nAsh,Mill,9`,
      lines('hub,handling,status / Cross,0.5,closed'),
      STOCK,
      ORDERS,
    ];
    await expectRead(files, { time: [9, 9] });
  });
});

describe('a column for each product', () => {
  test('is shown as stock and orders', async () => {
    const lists = ['supplier,Rice,Soap / Ash,5,6', 'consumer,Rice,Soap / Quay,1,2 / Mill,3,4'].map(lines);
    expect(shown(await expectRead([TIMES, ...lists], {})).slice(1)).toEqual([
      'stock,suppliers,supply,supply',
      'orders,consumers,demand,demand',
    ]);
  });

  test('is what the user says, whatever the headings', async () => {
    const lists = ['supplier,Rice,Q1 / Ash,5,6', 'consumer,Rice,Q1,Floor / Quay,1,2,7 / Mill,3,4,9'].map(
      lines,
    );
    const columns = ['Rice', 'Q1'].map((heading) => ({ heading, role: 'quantity' }));
    const { problem } = await expectRead([TIMES, ...lists], {}, { columns });
    expect(productsIn(problem)).toEqual({
      Rice: { supply: [5], demand: [1, 3] },
      Q1: { supply: [6], demand: [2, 4] },
    });
  });
});

describe('vehicles', () => {
  const fleetOf = async (text, overrides) =>
    (await expectRead([TIMES, STOCK, ORDERS, lines(text)], { supply: [60] }, overrides)).problem.vehicles.map(
      ({ name, capacity }) => [name, capacity],
    );

  test.each(['Depot,Capacity,Driver / Ash,10,Ann / Ash,12,Bo', 'Depot,Capacity / Ash,10 / Ash,12'])(
    'with no names are numbered: %s',
    async (text) =>
      expect(await fleetOf(text)).toEqual([
        ['Vehicle 1', 10],
        ['Vehicle 2', 12],
      ]),
  );

  test('under an unknown heading are asked for', async () => {
    const text = 'Ajoneuvo,Depot,Capacity / T1,Ash,10 / T2,Ash,12';
    const { question } = await read([TIMES, STOCK, ORDERS, lines(text)]);
    expect(question.message).toContain('Which column names the vehicles?');
    expect((await fleetOf(text, question.readings[0].overrides))[1]).toEqual(['T2', 12]);
  });

  test("have their own file's decimal mark", async () =>
    expect(await fleetOf('Fahrzeug;Kapazität / T1;7,5 / T2;1.200')).toEqual([
      ['T1', 7.5],
      ['T2', 1200],
    ]));
});

describe('a list of customers', () => {
  const DEPOT = lines('depot,stock,lat,lon / Ash,60,48.1,24.1');

  test('with no names is told so', async () => {
    const imported = await read([DEPOT, lines('Customer,Pallets,Lat,Lon / ,12,48.2,24.3 / ,20,48.4,24.5')], {
      speed: 50,
    });
    expect(shown(imported)[1]).toMatch(/^consumers,consumers,demand/);
    expect(messages(imported.faults)).toContain('column A ("Customer") is empty');
  });

  test('may have exponents', async () => {
    const list = lines('Customer,Pallets,Lat,Lon / Quay,1.2E+01,4.82E+01,-2.43E+01');
    const { problem } = await expectRead([DEPOT, list], { demand: [12] }, { speed: 50 });
    expect(problem.consumers[0]).toMatchObject({ latitude: 48.2, longitude: -24.3 });
  });
});

describe('lists as people save them', () => {
  const RICE = [
    'supplier,product,supply / Ash,Rice,9',
    'consumer,product,demand / Quay,Rice,1 / Mill,Rice,2',
  ].map(lines);

  test.each([
    'Size,Unit,Product / 0.5,kg,Rice',
    'Product,Unit,Size / Rice,kg,0.5 / Total,,0.5',
    'Details,,Values / Product,Unit,Size / Rice,kg,0.5',
    '```csv / Product,Unit,Size / Rice,kg,0.5 / ```',
  ])('products: %s', async (text) => {
    const { problem } = await expectRead([TIMES, ...RICE, lines(text)], {});
    expect(problem.products).toMatchObject([{ name: 'Rice', unit: 'kg', size: 0.5 }]);
  });

  test.each(['Hub,Handling / Cross,0.5 / Total,0.5', 'Details,Values / Hub,Handling / Cross,0.5'])(
    'hubs, and legs with a total: %s',
    async (text) => {
      const { problem } = await expectRead([`${LEGS}\nTotal,,6`, lines(text), STOCK, ORDERS], {
        time: [3.5, 5.5],
      });
      expect(problem.network.hubs.map(({ name }) => name)).toEqual(['Cross']);
    },
  );

  test('routes with no starts are told so', async () =>
    expect(
      messages((await read([lines('From,To,Hours / ,Quay,1 / ,Mill,2 / ,Quay,3'), STOCK, ORDERS])).faults),
    ).toContain('column A ("From") is empty'));
});
