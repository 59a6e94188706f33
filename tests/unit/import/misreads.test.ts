/** Sheets that invite a wrong reading. Each gives the right problem, a question, or a refusal that says why. */
import { describe, expect, test } from 'vitest';
import {
  answers,
  contents,
  expectRead,
  lines,
  messages,
  read,
  rows,
  textFile,
  workbookFile,
} from '../../support/importing';

const NUMBERS = {
  supply: [45, 70, 55],
  demand: [35, 50, 25, 60],
  time: [7, 3, 12, 9, 4, 11, 6, 14, 13, 8, 5, 2],
};
const NAMED = { suppliers: ['Ash', 'Elm', 'Oak'], consumers: ['Quay', 'Mill', 'Farm', 'Dock'], ...NUMBERS };
const HEAD = 'Quay,Mill,Farm,Dock';
const BODY = ['Ash,7,3,12,9', 'Elm,4,11,6,14', 'Oak,13,8,5,2'];
const LOADS = ['Ash,0,40,0,5', 'Elm,35,10,25,0', 'Oak,0,0,0,55'];
const DEMAND = 'Demand,35,50,25,60';
const table = (head, body, ...more) => [head, ...body, ...more].join('\n');
const each = (body, end) => body.map((row, k) => `${row},${end(NUMBERS.supply[k], k)}`);
const supplied = (body) => each(body, (supply) => supply);
const TIMES = table(`,${HEAD}`, BODY);
const WHOLE = table(`,${HEAD},Supply`, supplied(BODY), DEMAND);
const PLAN = table(`,${HEAD},Supply`, supplied(LOADS), DEMAND);
const SUPPLIERS = lines('supplier,supply / Ash,45 / Elm,70 / Oak,55');
const CONSUMERS = lines('consumer,demand / Quay,35 / Mill,50 / Farm,25 / Dock,60');
const routes = (head, row) =>
  table(
    head,
    NAMED.suppliers.flatMap((from, i) =>
      NAMED.consumers.map((to, j) => row(from, to, NUMBERS.time[i * 4 + j], i, j)),
    ),
  );
const ROUTES = routes('from,to,time', (from, to, time) => [from, to, time]);
const orders = (head, row) =>
  table(
    head,
    NAMED.consumers.map((name, k) => row(name, NUMBERS.demand[k], k)),
  );
const beside = (left, right, gap = '') => {
  const [a, b] = [left, right].map((text) => text.split('\n').map((line) => line.split(',')));
  const width = Math.max(...a.map((row) => row.length));
  const padded = (row = []) => Array.from({ length: width }, (_, k) => row[k] ?? '');
  return Array.from(
    { length: Math.max(a.length, b.length) },
    (_, k) => `${padded(a[k])},${gap}${b[k] ?? ''}`,
  ).join('\n');
};
const noticesOf = async (files, expected = NAMED, overrides = {}) =>
  messages((await expectRead(files, expected, overrides)).notices);
const faultsOf = async (files, overrides) => messages((await read(files, overrides)).faults);

describe('identifiers are no quantities', () => {
  test.each([
    'Order no',
    'Order #',
    'Order#',
    'OrderID',
    'order_number',
    'Order ref.',
    'Order',
    '№ замовлення',
    'Номер заказа',
    'Nr zamówienia',
    'Bestellnummer',
    'Bestell-Nr.',
    'N° commande',
    'Número de pedido',
    'Demand ID',
    'Request number',
    'Stock code',
    'Order date',
    'Order value',
    '',
    'Ticket',
  ])('%j beside "Quantity"', async (id) => {
    for (const number of [(k) => 1001 + k, (k) => [48213, 48377, 48260, 48999][k]])
      await expectRead(
        [
          ROUTES,
          SUPPLIERS,
          orders(`${id},Customer,Quantity`, (name, demand, k) => [number(k), name, demand]),
        ],
        NAMED,
      );
  });

  test.each(['No. of pallets', 'Pallets', 'Number required', 'Order qty', 'Weekly demand', 'Qty ordered'])(
    '%j is the quantity',
    (quantity) =>
      expectRead(
        [
          TIMES,
          SUPPLIERS,
          orders(`Order no,Customer,${quantity}`, (name, demand, k) => [7 * k + 3, name, demand]),
        ],
        NAMED,
      ),
  );

  test('nor in a list of stock, nor round a matrix', async () => {
    await expectRead(
      [TIMES, lines('Stock code,Depot,Qty / 501,Ash,45 / 517,Elm,70 / 502,Oak,55'), CONSUMERS],
      NAMED,
    );
    const numbered = table(
      `Stock no,,${HEAD},Supply`,
      supplied(BODY).map((row, k) => `${90 + 3 * k},${row}`),
      `,${DEMAND}`,
      ',Order no,11,19,12,15',
    );
    await expectRead(numbered, NAMED);
  });

  test.each([
    [0, 1, 2],
    [1, 2, 3],
    [0, 4, 7],
    [101, 102, 103],
  ])('an index %i, %i, %i is no supply', async (...index) => {
    const indexed = table(
      `,from,${HEAD}`,
      BODY.map((row, k) => `${index[k]},${row}`),
    );
    expect(await faultsOf([indexed, CONSUMERS])).toMatch(/no supply was found/);
    await expectRead([indexed, SUPPLIERS, CONSUMERS], NAMED);
  });

  test('order numbers with no quantity are never planned', async () => {
    const list = (head) => orders(head, (name, _, k) => [1001 + k, name]);
    expect(await faultsOf([ROUTES, SUPPLIERS, list('Order no,Customer')])).toMatch(/no demand was found/);
    expect((await read([ROUTES, SUPPLIERS, list('Order,Customer')])).question.message).toMatch(
      /column A \("Order"\) looks like a numbering/,
    );
  });

  test.each([
    'Order,Customer,Pallets',
    'Замовлення,Клієнт,Вага',
    'Ordine,Cliente,Quantità',
    'Orders,Customer,Quantity',
  ])('%s', (head) =>
    expectRead(
      [ROUTES, SUPPLIERS, orders(head, (name, demand, k) => [[48213, 7, 51002, 950][k], name, demand])],
      NAMED,
    ),
  );

  test('nor is a count of orders', () =>
    expectRead(
      [
        ROUTES,
        SUPPLIERS,
        orders('Customer,Orders,Tonnes', (name, demand, k) => [name, [3, 5, 2, 3][k], demand]),
      ],
      NAMED,
    ));

  test('"Order" alone is a demand', () =>
    expectRead([ROUTES, SUPPLIERS, CONSUMERS.replace('demand', 'Order')], NAMED));
});

describe('order lines', () => {
  const withLines = (text) => [
    ROUTES,
    SUPPLIERS,
    lines(`Order no,Customer,Quantity / ${text} / 7,Mill,50 / 8,Farm,25 / 9,Dock,60`),
  ];

  test('add up exactly, with a notice', async () => {
    expect(await noticesOf(withLines('1,Quay,34.7 / 2,quay,0.1 / 3,Quay,0.2'))).toMatch(
      /1 consumer has several lines, told apart by column A \("Order no"\)/,
    );
  });

  test.each([
    [
      '1,Quay,30 / 1,Quay,30',
      /B3: "Quay" is a duplicate of the name in B2; expected each consumer once under one number/,
    ],
    ['1,Quay,30 / ,Quay,5', /B3: "Quay" is a duplicate/],
    ['1,Quay,30 / 2,Quay,', /C3: the cell is no quantity/],

    ['1,Quay,3O / 2,Quay,5', /C2: "3O" cannot be read/],
  ])('%s is a fault', async (text, expected) => expect(await faultsOf(withLines(text))).toMatch(expected));

  test('in a list of routes, each order counts once', () =>
    expectRead(
      lines('order no,from,to,time,supply,demand / 1,A,C,1,9,5 / 1,B,C,2,9,5 / 2,A,C,1,9,5 / 2,B,C,2,9,5'),
      { demand: [10], supply: [9, 9] },
    ));
});

describe('a plan is not the times', () => {
  const signed = (heads) =>
    table(
      `Crates,${HEAD},${heads}`,
      each(LOADS, (supply) => `${supply},<=,${supply}`),
      'In,35,50,25,60',
      ',=,=,=,=,,,Total cost',
      `${heads.endsWith('Supply') ? 'Demand' : 'Wanted'},35,50,25,60,,,675`,
    );
  const ones = BODY.map((row) => row.replace(/\d+/g, '1'));
  test.each(
    Object.entries({
      'below the times, with the quantities': `${TIMES}\n\n${PLAN}`,
      'above them': `${PLAN}\n\n${TIMES}`,
      'both whole': `${PLAN}\n\n${WHOLE}`,
      'in a file of its own': [PLAN, WHOLE],
      'with decimal commas': `${PLAN}\n\n${TIMES}`
        .replaceAll(',', ';')
        .replace('Ash;0;40;0;5', 'Ash;0;40,000;0;5,0'),
      'with blanks for zeros': `${PLAN.replace(/,0\b/g, ',')}\n\n${TIMES}`,
      'not yet solved': `${table(`,${HEAD},Supply`, supplied(ones), DEMAND)}\n\n${TIMES}`,
      'with signs': `${TIMES}\n\n${signed('Out,,Supply')}`,
      'with signs and no labels': `${TIMES}\n\n${signed('Out,,Most')}`,
      'touching below': `${TIMES}\n${PLAN}`,
      'touching, under a title': `${TIMES}\nAnswer\n${PLAN}`,
      'touching, with no heading': table(`,${HEAD},Supply`, supplied(BODY), DEMAND, ...LOADS),
      'touching at the side': beside(PLAN, WHOLE),
      'at the side, sharing the names': beside(
        WHOLE,
        table(
          HEAD,
          LOADS.map((row) => row.slice(4)),
        ),
      ),
      'at the side, under one heading': beside(`Time\n${PLAN}`, `Time\n${WHOLE}`, ','),
      'as a list': [
        lines(
          'from,to,crates / Ash,Mill,40 / Ash,Dock,5 / Elm,Quay,35 / Elm,Mill,10 / Elm,Farm,25 / Oak,Dock,55',
        ),
        WHOLE,
      ],
      "with the solver's report": workbookFile({
        'Answer Report 1': rows(
          'Cell,Name,Original Value,Final Value / $B$9,Ash Quay,0,0 / $C$9,Ash Mill,0,40',
        ),
        Model: rows(WHOLE),
      }),
      'and a working copy': workbookFile({
        Working: rows(WHOLE.replace('Ash,7,3', 'Ash,4,0')),
        Data: rows(WHOLE),
      }),
    }),
  )('%s', async (_, files) => {
    const { problem } = await expectRead(files, NAMED);
    expect(Object.keys(contents(problem)).sort()).toEqual(Object.keys(NAMED).sort());
  });

  test('alone, it is asked about, and can be read all the same', async () => {
    expect((await read(PLAN)).question.message).toMatch(/A1:F5 .* looks like a plan of shipments/);
    expect((await answers(PLAN))[0].time.slice(0, 4)).toEqual([0, 40, 0, 5]);
  });

  test('small times that add up by chance are read', () =>
    expectRead(lines(',A,B,Supply / C,1,2,9 / D,3,1,9 / Demand,4,3'), { time: [1, 2, 3, 1] }));

  test('lists of results are no problem', async () => {
    const used = lines(
      'from,to,quantity,time / Ash,Mill,40,3 / Ash,Dock,5,9 / Elm,Quay,35,4 / Elm,Mill,10,11 / Elm,Farm,25,6 / Oak,Dock,55,2',
    );
    expect((await read([used, SUPPLIERS, CONSUMERS])).question.message).toMatch(
      /only the routes that a plan uses/,
    );
    expect(
      await faultsOf(
        lines('Lane,Per unit,Crates,Spend / Ash-Mill,3,40,120 / Elm-Quay,4,35,140 / TOTAL,,75,260'),
      ),
    ).toMatch(/no supply was found/);
  });
});

describe('unlabelled edges', () => {
  const bare = BODY.map((row) => row.slice(4));
  test.each(
    Object.entries({
      'a size line': table('3,4', supplied(bare), '35,50,25,60'),
      'lines of quantities above': table('45,70,55\n35,50,25,60', bare),
      'the same, with spaces': table('45,70,55\n35,50,25,60', bare).replaceAll(',', ' '),
      'a size on two lines': table('3\n4\n45 70 55\n35 50 25 60', bare).replaceAll(',', ' '),
      'labelled lines': table('supply: 45 70 55\ndemand: 35 50 25 60', bare).replaceAll(',', ' '),
      'a nought in the corner': table(
        '0,35,50,25,60',
        bare.map((row, k) => `${NUMBERS.supply[k]},${row}`),
      ),
      'demands first': table('35,50,25,60\n45,70,55', bare),
      'both, with gaps': table(
        '3 4\n\n45 70 55\n\n35 50 25 60\n',
        bare.map((row) => row.replaceAll(',', ' ')),
      ),
      'lines of quantities below': table(bare[0], bare.slice(1), '45,70,55', '35,50,25,60'),
      'labelled lines above names': table(`Supply,45,70,55\n${DEMAND}\n,${HEAD}`, BODY),
    }),
  )('%s', (_, text) => expectRead(text, NUMBERS));

  test('that do not balance are asked about', async () => {
    expect(await answers(table('45,70,99\n35,50,25,60', bare))).toContainEqual(
      expect.objectContaining({ supply: [45, 70, 99], time: NUMBERS.time }),
    );
  });

  test('that could be either pair are asked about', async () => {
    expect((await answers(lines(',1,2 / 3,4,5 / 6,7,'))).map(({ supply }) => supply).sort()).toEqual(
      [
        [3, 6],
        [2, 5],
      ].sort(),
    );
  });

  test('ragged numbers are no table', async () => {
    expect(
      await faultsOf(lines('2 3 / 45 900 / 70 800 / 35 / 245 140 9 / 50 / 150 550 4 / 25 / 300 150 7')),
    ).toMatch(/^No table/);
  });
});

describe('close readings are asked about', () => {
  const slower = WHOLE.replace('Ash,7', 'Ash,17');
  const firstTimes = async (files) => (await answers(files)).map(({ time }) => time[0]);
  const firstDemands = async (files) => (await answers(files)).map(({ demand }) => demand[0]);
  const later = CONSUMERS.replace('35', '36');

  test('two sheets', async () =>
    expect(await firstTimes(workbookFile({ May: rows(WHOLE), June: rows(slower) }))).toEqual([7, 17]));
  test('two tables on a sheet', async () =>
    expect(await firstTimes(`${slower}\n\n${WHOLE}`)).toEqual([17, 7]));
  test('two lists of orders', async () =>
    expect(await firstDemands([TIMES, SUPPLIERS, CONSUMERS, later].join('\n\n'))).toEqual([35, 36]));
  test('two columns of demands', async () =>
    expect(
      await firstDemands([
        TIMES,
        SUPPLIERS,
        orders('Customer,Demand Monday,Demand Friday', (name, demand) => [name, demand, demand + 2]),
      ]),
    ).toEqual([35, 37]));
  test('but not a copy, in whatever order', () =>
    expectRead(`${WHOLE}\n\n${table(`,${HEAD},Supply`, supplied(BODY).reverse(), DEMAND)}`, NAMED));

  test('a typo does not let the other sheet win', async () => {
    const { question } = await read(
      workbookFile({ May: rows(slower), June: rows(WHOLE.replace('Elm,4', 'Elm,4x')) }),
    );
    expect(question.readings.map(({ overrides }) => overrides)).toEqual([
      { sheet: 'May' },
      { sheet: 'June' },
    ]);
  });
});

describe('costs and distances are said to be what they are', () => {
  test.each([
    ['Distance (m)', 'distance'],
    ['Відстань, м', 'distance'],
    ['metres', 'distance'],
    ['Freight per crate', 'cost'],
    ['Distance (min)', 'time'],
  ])('%s', async (corner, measure) => {
    const { problem, notices } = await expectRead(`"${corner}"${WHOLE}`, NAMED);
    expect(problem.settings).toMatchObject({ measure, timeFormat: measure === 'time' ? 'minutes' : 'plain' });
    expect(messages(notices)).toMatch(measure === 'time' ? /^$/ : `holds ${measure}s`);
  });

  test('a list whose only number is a cost', async () => {
    const { problem } = await expectRead([ROUTES.replace('time', 'cost'), SUPPLIERS, CONSUMERS], NAMED);
    expect([problem.settings.measure, problem.values.cost]).toEqual(['cost', undefined]);
  });

  test.each(['Time (h.mm)', 'Час (год.хв)'])('a title that says %s', (title) =>
    expectRead(lines(`${title} / ,A,B,Supply / C,1.30,0.45,5 / Demand,1,1`), { time: [5400, 2700] }),
  );
});

describe('stated totals', () => {
  test.each([
    [
      [TIMES, `${SUPPLIERS}\nTotal,175`, CONSUMERS],
      /B5: the total is 175, but the supplies that were read add up to 170/,
    ],
    [[TIMES, SUPPLIERS, `${CONSUMERS}\nTotal demand,175`], /B6: the total is 175, but the demands/],
    [`${WHOLE},175`, /F5: the total is 175/],
    [`${WHOLE}\n\nTotal supply,175`, /B7: the total is 175, but the supplies/],
    [`${WHOLE}\n\nTotal demand: 175`, /A7: the total is 175, but the demands/],
  ])('that do not add up are pointed out: %#', async (files, expected) =>
    expect(await noticesOf(files)).toMatch(expected),
  );

  test('that add up are not', async () => {
    expect(await noticesOf(`${WHOLE},170\nTotal supply,170`)).toBe('');
    expect(
      await noticesOf([
        TIMES,
        lines('supplier,supply / Ash,45 / Elm,70 / Subtotal,115 / Oak,55 / Subtotal,55 / Total,170'),
        CONSUMERS,
      ]),
    ).toBe('');
  });
});

describe('a chart of all places', () => {
  const places = ',Yard,Clinic,Port,School,Hall';
  const chart = (...body) => lines([places, ...body].join(' / '));
  const FULL = chart(
    'Yard,0,2,1,5,9',
    'Clinic,2,0,6,1,9',
    'Port,1,6,0,3,9',
    'School,5,1,3,0,9',
    'Hall,9,9,9,9,0',
  );
  const lists = [
    lines('supplier,supply / Yard,10 / Port,10'),
    lines('consumer,demand / Clinic,8 / School,9'),
  ];
  const DIRECT = { suppliers: ['Yard', 'Port'], consumers: ['Clinic', 'School'], time: [2, 5, 6, 3] };

  test('gives the direct trips, and names the places left out', async () => {
    expect(await noticesOf([FULL, ...lists], DIRECT)).toMatch(/chart of all places.*"Hall" was left out/);
  });

  test('with its quantities on its edges', () =>
    expectRead(
      lines(',Yard,Port,Clinic,Supply / Yard,0,1,2,10 / Port,1,0,6,7 / Clinic,2,6,0,- / Demand,,,8'),
      { suppliers: ['Yard', 'Port'], time: [2, 6] },
    ));

  test('as a list of all pairs', () => {
    const [head, ...body] = FULL.split('\n').map((line) => line.split(','));
    const pairs = body.flatMap(([from, ...times]) =>
      times.map((time, k) => `${from},${head[k + 1]},${time}`),
    );
    return expectRead([table('from,to,time', pairs), ...lists], DIRECT);
  });

  test('half of one is read both ways', async () => {
    const lower = chart('Yard,0', 'Clinic,2,0', 'Port,1,6,0', 'School,5,1,3,0', 'Hall,9,9,9,9,0');
    expect(await noticesOf([lower, ...lists], DIRECT)).toMatch(/half a chart/);
    const zeros = chart(
      'Yard,0,0,0,0,0',
      'Clinic,2,0,0,0,0',
      'Port,1,6,0,0,0',
      'School,5,1,3,0,0',
      'Hall,9,9,9,9,0',
    );
    expect(await faultsOf([zeros, ...lists])).toMatch(/half a chart.*zeros/);
  });

  test('months that can only serve later months are not mirrored', async () => {
    const months = lines(',May,June,July,Supply / May,1,2,3,5 / June,,1,2,5 / July,,,1,5 / Demand,4,4,4');
    expect(await noticesOf(months, { time: [1, 2, 3, null, 1, 2, null, null, 1] })).toMatch(
      /other direction was read as no route/,
    );
  });
});

describe('ordinary files', () => {
  const numbered = (names, quantities) =>
    table(
      names,
      quantities.map((quantity, k) => `${k},${quantity}`),
    );

  test('ids written 0.0 and 0', () =>
    expectRead(
      [
        routes('origin_id,destination_id,time', (_, __, time, i, j) => [`${i}.0`, j, time]),
        numbered('supplier,supply', NUMBERS.supply),
        numbered('consumer,demand', NUMBERS.demand),
      ],
      { suppliers: ['0', '1', '2'], ...NUMBERS },
    ));

  test.each(['remarks', 'how'])('numbered places, and a column of %s', (title) =>
    expectRead(
      [
        routes(`site,crew,time,${title}`, (_, to, time, i, j) => [to, i, time, `via junction ${i}${j}`]),
        numbered('supplier,supply', NUMBERS.supply),
        CONSUMERS,
      ],
      NUMBERS,
    ),
  );

  test('a blank row under the headings, and a note beside', () =>
    expectRead(
      table(
        `Week 12\n,${HEAD},Supply\n`,
        each(BODY, (supply, k) => (k === 1 ? `${supply},,Ferry twice a day` : supply)),
        DEMAND,
      ),
      NAMED,
    ));

  test.each(['-', ''])('a list with no header, and %j in its second row', (gap) =>
    expectRead([ROUTES.replace(/.*\n/, '').replace('Mill,3', `Mill,${gap}`), SUPPLIERS, CONSUMERS], {
      time: NUMBERS.time.map((time, k) => (k === 1 ? null : time)),
    }),
  );

  test.each([
    'Shape_Length,Total_Minutes',
    'On-time %,Lead days',
    'Unloading time,Transit',
    'Time zone,Hinfahrt',
  ])('%s: the second is the time', (head) =>
    expectRead(
      [routes(`from,to,${head}`, (from, to, time) => [from, to, 2, time]), SUPPLIERS, CONSUMERS],
      NAMED,
    ),
  );

  test('a melted table', () =>
    expectRead(
      [
        routes(',index,variable,value', (from, to, time, i, j) => [i * 4 + j, from, to, time]),
        SUPPLIERS,
        CONSUMERS,
      ],
      NAMED,
    ));

  test('"min" beside "km" is minutes', () =>
    expectRead(`km${WHOLE.replace('Ash,7', 'Ash,70')}\n\nmin${TIMES}`, NAMED));

  test('times written HHMM', () =>
    expectRead(lines('Time (HHMM),A,B,Supply / C,0130,45,5 / Demand,1,1'), { time: [5400, 2700] }));

  test("a spreadsheet's subtotals, and a footer", async () => {
    const list = lines(
      'No,consumer,demand / 1,Quay,30 / 2,Quay,5 / ,Quay Total,35 / 3,Mill,50 / ,Mill Total,50 / 4,Farm,25 / 5,Dock,60 / ,Gesamtergebnis,170 / ,Printed today,Page 1 of 1',
    );
    expect(await noticesOf([TIMES, SUPPLIERS, list])).not.toMatch(/the total is/);
  });

  test('lists that touch at the side', () => expectRead(beside(beside(ROUTES, SUPPLIERS), CONSUMERS), NAMED));
});

describe('everything is accounted for', () => {
  test.each([
    [
      [
        ROUTES,
        SUPPLIERS,
        orders('consumer,zone,demand,', (name, demand, k) => [name, 'East', demand, `"${k}"`]).replace(
          /,"\d"/g,
          '',
        ),
      ],
      /passed over column B \("zone"\)/,
    ],
    [`Trucks,4\n${WHOLE}`, /passed over row 1 \("Trucks"\)/],
    [`${WHOLE}\n\nPaint,Tins\nRed,8`, /passed over A7:B8/],
    [[WHOLE, lines('Paint,Tins / Red,8 / Blue,9')], /part1.csv: passed over all of it/],
    [
      [TIMES, lines('supplier,supply,fixed cost / Ash,45,900 / Elm,70,800 / Oak,55,0'), CONSUMERS],
      /holds fixed costs/,
    ],
  ])('%#', async (files, expected) => expect(await noticesOf(files)).toMatch(expected));

  test('ids and notes need no word', async () => {
    expect(
      await noticesOf([
        ROUTES,
        SUPPLIERS,
        orders('No,consumer,demand,notes', (name, demand, k) => [k + 1, name, demand, 'Ring first']),
      ]),
    ).toBe('');
  });
});

describe('what is not planned is named', () => {
  test.each([
    [
      [ROUTES, SUPPLIERS, lines('consumer,product,demand / Quay,rice,35 / Mill,oil,50')],
      /stock names no product.*"rice" and "oil"/,
    ],
    [
      [ROUTES, lines('Stock code,Depot,Stock / 501,Ash,45 / 502,Ash,70'), CONSUMERS],
      /orders name no product/,
    ],
    [[ROUTES, SUPPLIERS, lines('consumer,week,demand / Quay,1,35 / Quay,2,50')], /several dates or periods/],
    [
      [ROUTES, SUPPLIERS, lines('customer,quantity,UoM / Quay,35,t / Mill,50000,kg')],
      /different units \("t" and "kg"\)/,
    ],
  ])('%#', async (files, expected) => {
    expect(messages((await read(files)).faults.filter(({ isCause }) => isCause))).toMatch(expected);
  });

  test('one product throughout is planned', () =>
    expectRead(
      [ROUTES, SUPPLIERS, orders('consumer,product,demand', (name, demand) => [name, 'rice', demand])],
      NAMED,
    ));
});

describe('overrides', () => {
  const other = `Cost${WHOLE.replace('45', '99').replace('Oak', 'Yew').replace('Ash,7', 'Ash,?')}`;

  test('a sheet confines the reading', async () => {
    const book = workbookFile({
      Old: rows(other),
      Today: rows(WHOLE),
      More: rows(lines(`,${HEAD},Supply / Fir,1,1,1,1,?`)),
    });
    expect(await noticesOf(book, NAMED, { sheet: 'Today' })).toMatch(
      /passed over the sheet "Old" and the sheet "More"/,
    );
  });

  test('and so does a range', () => expectRead(`${WHOLE}\n\n${other}`, NAMED, { range: 'A1:F5' }));

  test('but lists and layers that fit still come in', () =>
    expectRead(
      workbookFile({
        Stock: rows(SUPPLIERS),
        Orders: rows(CONSUMERS),
        Times: rows(TIMES),
        Cost: rows(TIMES),
      }),
      { ...NAMED, cost: NUMBERS.time },
      { sheet: 'Times' },
    ));

  test.each(['stock.xlsx', 'data/stock.xlsx', 'stock', 'stock.xlsx!Sheet1'])(
    'a role names the file %s',
    (sheet) => {
      const book = (name, text) => ({ ...workbookFile({ Sheet1: rows(text) }), name });
      const stock = lines('Depot,Tak,Golv / Ash,1,45 / Elm,1,70 / Oak,2,55');
      return expectRead([book('times.xlsx', TIMES), book('stock.xlsx', stock), textFile(CONSUMERS)], NAMED, {
        roles: [{ sheet, line: 'C', role: 'supply' }],
      });
    },
  );
});

test('a table that is too large is told its places', () =>
  expect(
    read(
      table(
        'from,to,time',
        Array.from({ length: 4000 }, (_, k) => `A${k},P${k},1`),
      ),
    ),
  ).rejects.toThrow(/4,000 suppliers and 4,000 consumers/));
