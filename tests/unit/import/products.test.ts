/** Several products, in each of their forms, and the look-alikes that are no products. */
import { delimitedText } from '@main/export/csv';
import { problemTables } from '@main/export/tables';
import { xlsxFile } from '@main/export/xlsx';
import { describe, expect, test } from 'vitest';
import {
  contents,
  expectRead,
  productsIn,
  lines,
  messages,
  read,
  rows,
  textFile,
  workbookFile,
} from '../../support/importing';
import { harbourProblem, reliefProblem, withProducts } from '../../support/problems';
import { range } from '../../support/random';

const TIMES = ',Clinic,School / Yard,2,9 / Port,6,4';
const PLACES = { suppliers: ['Yard', 'Port'], consumers: ['Clinic', 'School'], time: [2, 9, 6, 4] };
const PRODUCTS = {
  Water: { supply: [30, 5], demand: [10, 20] },
  Flour: { supply: [null, 8], demand: [7, null] },
};

const STOCK = {
  'a column that names them': ['supplier,product,supply / Yard,Water,30 / Port,Water,5 / Port,Flour,8'],
  'the same in Ukrainian': ['Товар,Склад,Кількість / Water,Yard,30 / Flour,Port,8 / water,Port,5'],
  'a column for each': ['Warehouse,Water,Flour / Yard,30, / Port,5,8 / Total,35,8'],
  'a column for each, under no known heading': ['Depå,Water,Flour / Yard,30,- / Port,5,8'],
  'a column for each, and their sum': ['Warehouse,Water,Flour,Total stock / Yard,30,,30 / Port,5,8,13'],
  'a labelled column for each': ['Name,Water stock,Flour stock / Yard,30, / Port,5,8'],
  'a row for each': ['Product,Yard,Port / Water,30,5 / Flour,,8'],
};
const ORDERS = {
  'a column that names them': ['consumer,goods,demand / Clinic,Water,10 / School,Water,20 / Clinic,Flour,7'],
  'order lines': [
    'Order no,Customer,SKU,Item,Qty / 501,Clinic,W-1,Water,4 / 501,Clinic,F-2,Flour,7 / 502,School,W-1,Water,20 / 503,Clinic,W-1,Water,6',
  ],
  'a column for each': ['Customer,Flour,Water / Clinic,7,10 / School,,20'],
  'a column for each, and their sum': ['Customer,Flour,Water,Demand / Clinic,7,10,17 / School,,20,20'],
  'a column for each, and a count of people': [
    'Customer,Flour,Water,Population / Clinic,7,10,900 / School,,20,350',
  ],
  'a pivot table': ['Customer,Product,Quantity / Clinic,Water,10 / ,Flour,7 / School,Water,20'],
  'a description, in French': [
    'Client,Désignation,Qté commandée / Clinic,Water,10 / Clinic,Flour,7 / School,Water,20',
  ],
  'a column for each, in brackets': ['Customer,Demand (Water),Demand (Flour) / Clinic,10,7 / School,20,'],
  'a row for each': ['Item,School,Clinic / Water,20,10 / Flour,,7'],
};

async function expectProducts(files, products = PRODUCTS) {
  const imported = await expectRead(files, PLACES);
  expect(productsIn(imported.problem)).toEqual(products);
  return imported;
}

describe.each(Object.entries(STOCK))('stock with %s', (_, stock) => {
  test.each(Object.entries(ORDERS))('and orders with %s', async (_, orders) => {
    const parts = [TIMES, ...stock, ...orders];
    await expectProducts(parts.map(lines));
    await expectProducts(
      workbookFile(Object.fromEntries(parts.map((part, k) => [`Sheet${k + 1}`, rows(part)]))),
    );
    await expectProducts(lines(parts.join(' /  / ')));
  });

  test('and orders with a sheet for each', () =>
    expectProducts(
      workbookFile({
        Times: rows(TIMES),
        Stock: rows(stock[0]),
        Water: rows('consumer,demand / Clinic,10 / School,20'),
        'Flour orders': rows('consumer,demand / Clinic,7'),
      }),
    ));
});

const WATER = 'supplier,supply / Yard,30 / Port,5 /  / consumer,demand / Clinic,10 / School,20';
const FLOUR = 'supplier,supply / Port,8 /  / consumer,demand / Clinic,7';
const sheets = (named) =>
  workbookFile(Object.fromEntries(Object.entries(named).map(([name, text]) => [name, rows(text)])));

test.each([
  ['a sheet for each', sheets({ Times: TIMES, Water: WATER, Flour: FLOUR })],
  [
    'a file for each',
    [lines(TIMES), textFile(lines(WATER), 'Water.csv'), textFile(lines(FLOUR), 'Flour.csv')],
  ],
  [
    'a whole table for each',
    sheets({
      Water: ',Clinic,School,Supply / Yard,2,9,30 / Port,6,4,5 / Demand,10,20',
      Flour: ',Clinic,School,Supply / Yard,2,9, / Port,6,4,8 / Demand,7,',
    }),
  ],
  [
    'edges for each',
    lines(
      ',Clinic,School,Supply Water,Supply Flour / Yard,2,9,30, / Port,6,4,5,8 / Demand Water,10,20 / Demand Flour,7,',
    ),
  ],
  ['bare edges', lines(',Clinic,School,Water,Flour / Yard,2,9,30, / Port,6,4,5,8 / Water,10,20 / Flour,7,')],
  [
    'stock beside the times',
    [',Clinic,School,Water,Flour / Yard,2,9,30, / Port,6,4,5,8', ORDERS['order lines'][0]].map(lines),
  ],
  [
    'one list of routes',
    lines(
      'from,to,time,product,supply,demand / Yard,Clinic,2,Water,30,10 / Yard,School,9,Water,30,20 / Port,Clinic,6,Water,5,10 / Port,School,4,Water,5,20 / Port,Clinic,6,Flour,8,7',
    ),
  ],
])('%s', (_, files) => expectProducts(files));

test.each([
  ['days', sheets({ Times: TIMES, Monday: WATER, Tuesday: FLOUR })],
  ['cases', sheets({ Times: TIMES, 'Scenario A': WATER, 'Scenario B': FLOUR })],
  [
    'tables with other times',
    sheets({
      Lviv: ',Clinic,School,Supply / Yard,2,9,30 / Port,6,4,5 / Demand,10,20',
      Odesa: ',Clinic,School,Supply / Yard,3,9,1 / Port,6,4,8 / Demand,7,1',
    }),
  ],
  [
    'months in columns',
    [TIMES, 'Warehouse,May,June / Yard,30,1 / Port,5,8', 'Customer,May,June / Clinic,10,7 / School,20,2'].map(
      lines,
    ),
  ],
])('%s are not taken for products', async (_, files) => {
  const { problem, question, faults } = await read(files);
  expect(problem?.products.length ?? 1).toBe(1);
  expect(question ?? faults[0]).toBeTruthy();
});

test.each([
  ['supplier,item,supply / Yard,water,45', 'consumer,item,demand / Clinic,diesel,35', ['water', 'diesel']],
  [
    'Depot,Description,Stock / Yard,Petrol,45',
    'Customer,Description,Qty / Clinic,Petrol,5 / School,Diesel,5',
    ['Petrol', 'Diesel'],
  ],
])('%s does not serve other products', async (stock, orders, names) => {
  const { problem } = await expectRead([TIMES, stock, orders].map(lines), PLACES);
  expect(Object.keys(productsIn(problem))).toEqual(names);
});

test('files with equal figures are products too, and a title bears out a column of types', async () => {
  const titled = (name, text) => textFile(lines(text), `${name}.csv`);
  const equal = await expectRead([lines(TIMES), titled('Tents', WATER), titled('Blankets', WATER)], PLACES);
  expect(productsIn(equal.problem)).toEqual({ Tents: PRODUCTS.Water, Blankets: PRODUCTS.Water });
  const orders = lines(
    'Order no,Customer,Type,Qty / 71,Clinic,Water,10 / 72,Clinic,Flour,7 / 73,School,Water,20',
  );
  await expectProducts([lines(TIMES), titled('Water stock', 'supplier,supply / Yard,30 / Port,5'), orders], {
    ...PRODUCTS,
    Flour: { demand: [7, null] },
  });
});

test('which stock counts is asked once, of all its rows', async () => {
  const stock =
    'Warehouse,SKU,Description,On hand,Reserved,Available / Yard,W-1,Water,40,10,30 / Yard,F-1,Flour,5,5,0 / Port,W-1,Water,5,0,5 / Port,F-1,Flour,9,1,8';
  const files = [TIMES, stock, ORDERS['a column that names them'][0]].map(lines);
  const { readings } = (await read(files)).question;
  const chosen = await Promise.all(readings.map(({ overrides }) => read(files, overrides)));
  expect(chosen.map(({ problem }) => productsIn(problem).Water.supply).sort()).toEqual([
    [30, 5],
    [40, 5],
  ]);
});

test('a product column that names one thing is one product', async () => {
  const { problem } = await expectRead(
    [
      TIMES,
      'supplier,supply / Yard,30 / Port,5',
      'consumer,product,demand,unit / Clinic,Water,10,t / School,water,20,t',
    ].map(lines),
    { supply: [30, 5], demand: [10, 20] },
  );
  expect([problem.products.length, problem.products[0].name, problem.products[0].unit]).toEqual([
    1,
    'Water',
    't',
  ]);
});

test.each([
  ['headings', 'Warehouse,Water (pallets),"Flour, t" / Yard,30, / Port,5,8'],
  ['a column', 'supplier,product,supply,unit / Yard,Water,30,pallets / Port,Water,5,pallet / Port,Flour,8,t'],
  ['cells', 'supplier,product,supply / Yard,Water,30 pallets / Port,Water,5 / Port,Flour,8 t'],
  ['a list of goods', `${STOCK['a column for each'][0]} /  / goods,unit / Water,pallets / Flour,t`],
])('each product has its own unit, from %s', (_, stock) =>
  expectProducts([TIMES, stock, ORDERS['order lines'][0]].map(lines), {
    Water: { ...PRODUCTS.Water, unit: 'pallets' },
    Flour: { ...PRODUCTS.Flour, unit: 't' },
  }),
);

describe('what is wrong is named', () => {
  const [[stock], [orders]] = [STOCK['a column that names them'], ORDERS['a column that names them']];
  test.each([
    [
      'stock of no product',
      [TIMES, 'supplier,supply / Yard,30 / Port,5', orders],
      /stock names no product.*"Water"/,
    ],
    ['a row of no product', [TIMES, stock, `${orders} / School,,4`], /B5: the row names no product/],
    [
      'a shared max',
      [TIMES, stock, orders, 'from,to,max / Yard,Clinic,5'],
      /max that several products.*would share/,
    ],
    [
      'sizes of one product',
      [
        TIMES,
        stock,
        'Order no,Customer,Product,Size,Qty / 71,Clinic,Water,S,1 / 72,Clinic,Water,L,9 / 73,School,Flour,M,2',
      ],
      /several kinds/,
    ],
    ['a line twice', [TIMES, stock, `${orders} / Clinic,Flour,1`], /A5: "Clinic" is a duplicate/],
    ['a bad cell', [TIMES, stock, orders.replace(',7', ',7O')], /C4: "7O" cannot be read/],
    [
      'one product in two units',
      [TIMES, stock.replace(',8', ',8 t'), orders.replace(',7', ',700 kg')],
      /"700 kg" is in kg; expected t/,
    ],
  ])('%s', async (_, files, cause) => expect(messages((await read(files.map(lines))).faults)).toMatch(cause));

  test('products that nobody stocks, and a place with a slip in its name', async () => {
    const { notices, faults } = await read(
      [TIMES, stock, orders.replace('Flour', 'Flower').replace('School', 'Shcool')].map(lines),
    );
    expect(faults).toEqual([]);
    expect(messages(notices)).toMatch(/"Flower" is ordered, and nobody stocks it\. Is it "Flour"/);
    expect(messages(notices)).toMatch(/"Shcool" has no travel times, and "School" has no stock or orders/);
  });
});

test('products go through hubs', async () => {
  const legs = 'from,to,time / Yard,Cross,1 / Port,Cross,2 / Cross,Clinic,2 / Cross,School,3';
  const files = [legs, STOCK['a column for each'][0], ORDERS['order lines'][0]].map(lines);
  expect(productsIn((await expectRead(files, { ...PLACES, time: [3, 4, 4, 5] })).problem)).toEqual(PRODUCTS);
});

test('limits and an unlimited supply are by product', () =>
  expectProducts(
    [
      TIMES,
      'Warehouse,Water,Flour / Yard,unlimited, / Port,5,8',
      ORDERS['order lines'][0],
      'from,to,product,max / Port,Clinic,Flour,3',
    ].map(lines),
    { ...PRODUCTS, Flour: { ...PRODUCTS.Flour, max: [null, null, 3, null] } },
  ));

test('five hundred products, a column for each', async () => {
  const names = range(500).map((k) => `Part ${k + 1}`);
  const list = (heading, places) =>
    [[heading, ...names], ...places.map((name) => [name, ...range(500)])].join('\n');
  const { problem } = await expectRead(
    [lines(TIMES), list('Warehouse', PLACES.suppliers), list('Customer', PLACES.consumers)],
    PLACES,
  );
  expect([problem.products.length, productsIn(problem)['Part 500']]).toEqual([
    500,
    { supply: [499, 499], demand: [499, 499] },
  ]);
});

describe('our own tables read back whole', () => {
  const rich = () => {
    const cells = (index, value) => range(12).map((cell) => (cell === index ? value : null));
    const problem = withProducts(
      harbourProblem({
        ready: [null, 1, null],
        due: [30, null, null, null],
        priority: [2, 1, null, null],
        cost: range(12),
      }),
      {
        Water: {
          unit: 'pallets',
          supply: [40, 30, null],
          demand: [20, 25, null, 10],
          max: cells(0, 9),
          current: cells(1, 4),
        },
        'Flour (white)': {
          unit: 'sacks',
          supply: [null, 12.5, 0],
          demand: [2, null, null, 3],
          min: cells(4, 1),
          current: cells(4, 2),
        },
        7: { off: true, demand: [1, null, null, null] },
        Unused: {},
      },
    );
    problem.consumers[2] = { name: 'Island', off: true, address: '1 Pier Rd', note: 'Ferry; ring first' };
    return problem;
  };
  test.each([reliefProblem, rich])('%#', async (make) => {
    const problem = make();
    const tables = problemTables(problem);
    const csv = delimitedText(tables, 'plain', { separator: 'comma', decimal: '.' });
    for (const file of [{ name: 'a.xlsx', bytes: await xlsxFile(problem, tables) }, csv]) {
      const back = (await expectRead(file, contents(problem))).problem;
      expect([productsIn(back), back.suppliers, back.consumers]).toEqual([
        productsIn(problem),
        problem.suppliers,
        problem.consumers,
      ]);
    }
  });

  test('one product keeps its name', async () => {
    const problem = harbourProblem({ product: { name: 'Water' } });
    const { problem: back } = await read({
      name: 'a.xlsx',
      bytes: await xlsxFile(problem, problemTables(problem)),
    });
    expect(back.products[0].name).toBe('Water');
  });
});

describe('places with products and no times, where one list does not say whose it is', () => {
  const [stock, orders] = ['Water,Flour / Yard,30, / Port,5,8', 'Water,Flour / Clinic,10,7 / School,20,'];
  const readAs = (text) => read([textFile(lines(text))], { byMap: 'given' });

  test.each([
    ['Depot', 'Village'],
    ['Town', 'Customer'],
  ])('%s and %s', async (first, second) => {
    const { problem } = await readAs(`${first},${stock} /  / ${second},${orders}`);
    expect(productsIn(problem)).toMatchObject(PRODUCTS);
    expect(problem.consumers.map(({ name }) => name)).toEqual(['Clinic', 'School']);
  });

  test('with neither list saying, it does not guess', async () =>
    expect((await readAs(`Town,${stock} /  / Village,${orders}`)).problem).toBeFalsy());
});
