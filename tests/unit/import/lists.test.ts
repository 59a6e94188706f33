/** Lists as dispatchers, web shops and ERPs write them. */
import { previewOf } from '@main/import/preview';
import { readSheets } from '@main/import/sheets/read-sheets';
import { formsOf, recall } from '@main/import/update/known-forms';
import { withAnswer } from '@shared/import/overrides';
import { describe, expect, test } from 'vitest';
import {
  contents,
  expectRead,
  lines,
  messages,
  productsIn,
  read,
  rows,
  textFile,
  workbookFile,
} from '../../support/importing';
import { readUpdate } from '../../support/updating';

const file = (name, text) => textFile(lines(text), name);
const DEPOTS = lines('depot,stock,lat,lon / Ash,60,48.1,24.1 / Elm,40,48.6,24.9');
const SHOPS = lines('customer,demand,lat,lon / Quay,12,48.2,24.3 / Mill,20,48.4,24.5');
const TIMES = lines('from,to,hours / Ash,Quay,1 / Ash,Mill,2 / Elm,Quay,4 / Elm,Mill,3');
const STOCK = lines('supplier,supply / Ash,60 / Elm,40');
const ORDERS = lines('consumer,demand / Quay,12 / Mill,20');
const PLAIN = { suppliers: ['Ash', 'Elm'], consumers: ['Quay', 'Mill'], supply: [60, 40], demand: [12, 20] };
const SPEED = { speed: 50 };
const noticesOf = async (files, expected, overrides) =>
  messages((await expectRead(files, expected, overrides)).notices);

describe('vehicles', () => {
  const vehiclesIn = async (list, overrides = SPEED) =>
    (await expectRead([list, DEPOTS, SHOPS], PLAIN, overrides)).problem.vehicles;

  test.each([
    'vehicle_id,capacity,depot / T1,8,Ash / T2,12,Elm',
    'Kennzeichen;Nutzlast (t);Standort / T1;8;Ash / T2;12;Elm',
    'Держномер;Вантажопідйомність;Склад / T1;8;Ash / T2;12;Elm',
    'Matrícula,Capacidad,Almacén / T1,8,Ash / T2,12,Elm',
    'Depot,Truck,Pallets / Ash,T1,8 / Elm,T2,12',
    'Vehicle type,Vehicle no,Max capacity,Home depot / Van,T1,8,Ash / Van,T2,12,Elm',
  ])('are never stock: %s', async (text) =>
    expect(await vehiclesIn(lines(text))).toEqual([
      { name: 'T1', off: false, depot: 'Ash', capacity: 8 },
      { name: 'T2', off: false, depot: 'Elm', capacity: 12 },
    ]),
  );

  test("are known by the file's name", async () =>
    expect(await vehiclesIn(file('fleet.csv', 'id,capacity,depot / 1,8,Ash'))).toMatchObject([
      { name: '1', capacity: 8 },
    ]));

  test('have a count, a shift, a driver and a switch', async () => {
    const clocks = { shiftStart: '06:00', shiftEnd: '14:00' };
    const list =
      'vehicle,depot,capacity,count,shift,driver,available / Van,Ash,8,2,06:00-14:00,,yes / Rig,Elm,30,1,,Ida,no';
    expect(await vehiclesIn(lines(list))).toMatchObject([
      { name: 'Van 1', clocks },
      { name: 'Van 2', clocks },
      { name: 'Rig', driver: 'Ida', off: true },
    ]);
    const own =
      'Vehicle,Depot,Capacity,Shift start,Shift end,Switched off / A,Ash,8,06:00,14:00, / B,Ash,8,,,yes';
    expect(await vehiclesIn(lines(own))).toMatchObject([{ off: false, clocks }, { off: true }]);
  });

  test('an update brings them, and leaves the stock alone', async () => {
    const { problem } = await read([DEPOTS, SHOPS], SPEED);
    const { update } = await readUpdate(problem, 'vehicle,capacity,depot / T1,8,Ash');
    expect(update.vehicles).toMatchObject([{ name: 'T1', capacity: 8 }]);
    expect(update.stated).toEqual({});
  });

  test('a row that the user skips is left out', async () => {
    const roles = [{ sheet: 'v.csv', line: '3', role: 'skip' }];
    expect(await vehiclesIn(file('v.csv', 'van,capacity / A,8 / B,9'), { ...SPEED, roles })).toMatchObject([
      { name: 'A' },
    ]);
  });

  test('a name given twice is a fault', async () =>
    expect(messages((await read([DEPOTS, SHOPS, lines('vehicle,capacity / A,8 / A,9')])).faults)).toMatch(
      /A3.*twice/,
    ));
});

describe('rows that do not count', () => {
  test.each([
    ['Status', 'open', 'Cancelled'],
    ['Fulfillment Status', 'unfulfilled', 'fulfilled'],
    ['Financial Status', 'paid', 'refunded'],
    ['Cancelled at', '', '2026-03-01 10:00'],
    ['Cancelled', 'No', 'Yes'],
    ['Task type', 'dropoff', 'collection'],
    ['Pickup', 'no', 'yes'],
    ['Статус', 'Нове', 'Скасовано'],
    ['Storniert', 'nein', 'ja'],
    ['Estado', 'Pendiente', 'Entregado'],
    ['Note', 'Ring twice', 'cancelled'],
    ['State', 'sale', 'done'],
    ['Kind of visit', 'Delivery', 'Collection'],
    ['is_active', 'TRUE', 'FALSE'],
    ['Zustellart', 'LKW', 'Selbstabholung'],
  ])('%s: %s counts, and %s does not', async (heading, yes, no) => {
    const orders = lines(
      `order no,customer,qty,${heading} / 1,Quay,12,${yes} / 2,Quay,5,${no} / 3,Mill,20,${no}`,
    );
    const expected = { ...PLAIN, demand: [12, 0] };
    expect(await noticesOf([TIMES, STOCK, orders], expected)).toMatch(/rows 3.* 4 do not count/);
    const { update } = await readUpdate((await read([TIMES, STOCK, ORDERS])).problem, orders);
    expect([...update.stated.demand.values]).toEqual([12, 0]);
  });

  test.each([
    'status,OPEN,BLOCKED',
    'passable,yes,no',
    'gesperrt,,x',
    'road condition,good,Road closed',
    'closed,0,1',
  ])('a road: %s', async (text) => {
    const [heading, yes, no] = text.split(',');
    const routes = lines(
      `from,to,hours,${heading} / Ash,Quay,1,${no} / Ash,Mill,2,${yes} / Elm,Quay,4,${yes} / Elm,Mill,3,${yes}`,
    );
    await expectRead([routes, STOCK, ORDERS], { time: [null, 2, 4, 3] });
    const { update } = await readUpdate((await read([TIMES, STOCK, ORDERS])).problem, routes);
    expect([...update.stated.time.values]).toEqual([NaN, 2, 4, 3]);
  });

  test('a list of closures closes its roads, and no others', async () => {
    const closures = 'from,to,status / Ash,Quay,blocked / Elm,Mill,open';
    const { update } = await readUpdate((await read([TIMES, STOCK, ORDERS])).problem, closures);
    expect([...update.stated.time.values]).toEqual([NaN]);
    const { problem } = await expectRead([DEPOTS, SHOPS, lines(closures)], PLAIN, SPEED);
    expect(contents(problem).time.map((time) => time > 0)).toEqual([false, true, true, true]);
  });

  test('a blocked road is not estimated from its km', async () => {
    const routes = lines(
      'from,to,km,status / Ash,Quay,50,blocked / Ash,Mill,50,open / Elm,Quay,50,open / Elm,Mill,50,open',
    );
    await expectRead([routes, STOCK, ORDERS], { time: [null, 3600, 3600, 3600] }, SPEED);
  });

  test.each([
    'depot,stock,status / Ash,60,Closed / Elm,40,Open',
    'depot,stock,available / Ash,60,0 / Elm,40,1',
    'depot,active / Ash,no / Elm,yes',
  ])('a closed depot is switched off: %s', async (text) => {
    const { problem } = await expectRead([TIMES, lines(text), ORDERS], { demand: [12, 20] });
    expect(problem.suppliers.map(({ off }) => off)).toEqual([true, false]);
  });

  test('a state that is not known is asked about, and each answer works', async () => {
    const files = [TIMES, STOCK, lines('customer,qty,status / Quay,12,Parked / Mill,20,new')];
    const { question } = await read(files);
    expect(question.message).toMatch(/"Parked" in row 2/);
    const demands = question.readings.map(
      async ({ overrides }) => contents((await read(files, overrides)).problem).demand,
    );
    expect(await Promise.all(demands)).toEqual([
      [12, 20],
      [0, 20],
      [12, 20],
    ]);
  });
});

describe('places', () => {
  test.each(['Pallets', 'Crates', 'kg', 'Paletten'])('a quantity headed %s', async (unit) => {
    const list = `Customer,Lat,Lon,${unit},Opens,Closes,Unloading (min) / Quay,48.2,24.3,12,07:00,11:00,10 / Mill,48.4,24.5,20,08:00,12:00,15`;
    const { problem } = await expectRead([lines(list), DEPOTS], { ...PLAIN, unloading: [600, 900] }, SPEED);
    expect(problem.consumers[0].clocks).toEqual({ opens: '07:00', due: '11:00' });
  });

  test('opening hours in one cell', async () => {
    const list = 'Kunde;Menge;Öffnungszeiten / Quay;12;08:00-12:00 / Mill;20;';
    const { problem } = await expectRead([TIMES, STOCK, lines(list)], PLAIN);
    expect(problem.consumers[0].clocks).toEqual({ opens: '08:00', due: '12:00' });
  });

  test.each([
    [['depot,lat,lon / Ash,48.1,24.1', SHOPS]],
    [['depot,stock,lat,lon / Ash,,48.1,24.1', SHOPS]],
    [
      [
        'name,type,lat,lon,stock,demand / Ash,warehouse,48.1,24.1,, / Quay,store,48.2,24.3,,12 / Mill,store,48.4,24.5,,20',
      ],
    ],
    [['depot / Ash', 'hours,Quay,Mill / Ash,1,2', ORDERS]],
    [
      [
        'name,type,demand,lat,lon / Ash,depot,,48.1,24.1 / Quay,customer,12,48.2,24.3 / Mill,customer,20,48.4,24.5',
      ],
    ],
    [['id,name,demand,lat,lon / 0,Ash,0,48.1,24.1 / 1,Quay,12,48.2,24.3 / 2,Mill,20,48.4,24.5']],
    [
      [
        'name,demand / Ash depot,0 / Quay,12 / Mill,20',
        'min,Ash depot,Quay,Mill / Ash depot,0,5,7 / Quay,5,0,3 / Mill,7,3,0',
      ],
    ],
    [['from,to,hours / Ash,Quay,1 / Ash,Mill,2', ORDERS]],
    [['hours,Quay,Mill / Ash,1,2', ORDERS]],
  ])('a depot with no stock figure has enough: %j', async (texts) =>
    expect(
      await noticesOf(
        texts.map(lines),
        { consumers: ['Quay', 'Mill'], supply: [32], demand: [12, 20] },
        SPEED,
      ),
    ).toMatch(/enough/),
  );

  test('the depot is customer 0', () =>
    expectRead(
      lines('CUST NO.,lat,lon,DEMAND / 0,48.1,24.1,0 / 1,48.2,24.3,12'),
      { suppliers: ['0'], consumers: ['1'] },
      SPEED,
    ));

  test('and enough of each product', async () => {
    const orders = 'customer,product,qty,lat,lon / Quay,Rice,4,48.2,24.3 / Quay,Soap,6,48.2,24.3';
    const { problem } = await expectRead(['depot,lat,lon / Ash,48.1,24.1', orders].map(lines), {}, SPEED);
    expect(productsIn(problem)).toMatchObject({ Rice: { supply: [4] }, Soap: { supply: [6] } });
  });

  const WITH_IDS = [
    'Warehouse_ID,Warehouse_Name,Stock / 1,Ash,60 / 2,Elm,40',
    'Site code,Site name,Demand / F1,Quay,12 / F2,Mill,20',
  ].map(lines);
  test.each(['from,to,hours / 1,F1,1 / 1,F2,2 / 2,F1,4 / 2,F2,3', 'hours,F1,F2 / 1,1,2 / 2,4,3', TIMES])(
    'are referred to by id or by name: %s',
    async (times) => {
      const { problem } = await expectRead([lines(times), ...WITH_IDS], { ...PLAIN, time: [1, 2, 4, 3] });
      expect(problem.consumers.map(({ aliases }) => aliases)).toEqual([['F1'], ['F2']]);
    },
  );

  test.each([
    ['id', '101', '102'],
    ['district', 'Hill', 'Vale'],
  ])('namesakes are told apart by %s, tomorrow too', async (heading, first, second) => {
    const list = `${heading},customer,demand,lat,lon / ${first},Newtown,12,48.2,24.3 / ${second},Newtown,20,48.4,24.5`;
    const consumers = [`Newtown (${first})`, `Newtown (${second})`];
    const { problem } = await expectRead([DEPOTS, lines(list)], { consumers, demand: [12, 20] }, SPEED);
    const { update } = await readUpdate(problem, `${heading},customer,demand / ${second},Newtown,7`);
    expect(update.places.consumers).toMatchObject([{ name: consumers[1] }]);
  });

  test.each(['Lon', 'Max', 'Cost', 'Mode'])('a town called %s is a town', (name) =>
    expectRead(
      [STOCK, `consumer,demand / ${name},12 / Mill,20`, `hours,${name},Mill / Ash,1,2 / Elm,4,3`].map(lines),
      {
        consumers: [name, 'Mill'],
        time: [1, 2, 4, 3],
      },
    ),
  );

  test.each(['First aid kits', 'Table salt', 'Long grain rice', 'Spring water'])(
    '%s is a product',
    async (name) => {
      const lists = [
        `supplier,Soap,${name} / Ash,5,6 / Elm,7,8`,
        `consumer,Soap,${name} / Quay,1,2 / Mill,3,4`,
      ];
      const { problem } = await expectRead([TIMES, ...lists.map(lines)], {});
      expect(productsIn(problem)[name]).toEqual({ supply: [6, 8], demand: [2, 4] });
    },
  );

  test('a number beside the km is no time', () =>
    expectRead(
      ['from,to,km,risk / Ash,Quay,50,3 / Elm,Mill,100,1', STOCK, ORDERS].map(lines),
      { time: [3600, null, null, 7200] },
      SPEED,
    ));

  test('a row of HXL tags is no place', () =>
    expectRead([DEPOTS, SHOPS.replace('\n', '\n#loc+name,#inneed,#geo+lat,#geo+lon\n')], PLAIN, SPEED));
});

describe('exports', () => {
  const STOCKED = lines('supplier,product,supply / Ash,Rice,50 / Elm,Soap,30');
  const base = async () =>
    (await read([TIMES, STOCKED, lines('consumer,product,demand / Quay,Rice,1 / Mill,Soap,1')])).problem;
  const WIDE = Array.from({ length: 60 }, (_, k) => `,Field ${k}`).join('');

  test.each([
    `Name,Financial Status,Lineitem quantity,Lineitem name,Lineitem sku,Billing Name,Shipping Name${WIDE} / #1,paid,4,Rice,R,Bo,Quay / #1,,6,Soap,S,, / #2,refunded,9,Rice,R,Al,Mill / #2,,9,Soap,S,, / #3,paid,7,Rice,R,Al,Mill`,
    'Order Reference,Customer,Order Lines/Product,Order Lines/Quantity,Total / S1,Quay,Rice,4,58 / ,,Soap,6, / S2,Mill,Rice,7,70',
    'Belegnr;Kunde;Artikelnr;Artikel;Menge;Einzelpreis / 1;Quay;A1;Rice;4;2,5 / 1;;A2;Soap;6;1,5 / 2;Mill;A1;Rice;7;2,5',
    'Номер;Контрагент;Номенклатура;Кількість;Сума / 1;Quay;Rice;4;58 / ;;Soap;6;12 / 2;Mill;Rice;7;70',
    'Nº pedido,Cliente,Concepto,Unidades / 1,Quay,Rice,4 / 1,Quay,Soap,6 / 2,Mill,Rice,7',
  ])('order lines: %s', async (text) => {
    const { problem } = await expectRead([TIMES, STOCKED, lines(text)], {});
    const demands = Object.values(productsIn(problem)).map(({ demand }) => demand.map(Number));
    expect(demands).toEqual([
      [4, 7],
      [6, 0],
    ]);
    const { update } = await readUpdate(await base(), text);
    expect(update.products.map(({ stated }) => [...stated.demand.values].filter(Boolean))).toEqual([
      [4, 7],
      [6],
    ]);
  });

  test('orders that name a warehouse are orders', () =>
    expectRead(
      [TIMES, STOCK, lines('Order no,Customer,Warehouse,Qty / 1,Quay,Ash,12 / 2,Mill,Ash,20')],
      PLAIN,
    ));

  test('a line with no quantity is pointed out', async () =>
    expect(
      messages(
        (await readUpdate(await base(), 'customer,product,qty / Quay,Rice,n/a / Mill,Soap,2')).notices,
      ),
    ).toMatch(/C2 has no quantity/));

  test.each([
    'Товар;На всіх складах;Ash;Elm / ;Залишок;Залишок;Залишок / Крупи;;; / Rice;25;15;10 / Soap;8;0;8',
    'Code,Description,Ash,Elm,Total / R1,Rice,15,10,25 / S1,Soap,0,8,8 / ,Total,15,18,33',
  ])('a stock report with warehouses across: %s', async (text) => {
    const { update } = await readUpdate(await base(), text);
    expect(update.products.map(({ stated }) => [...stated.supply.values])).toEqual([
      [15, 10],
      [0, 8],
    ]);
  });

  const book = (sheets) => workbookFile({ Times: rows(TIMES), Stock: rows(STOCK), ...sheets });
  test('regional sheets are added up, and a side sheet is passed over by name', async () => {
    const sheets = {
      North: rows('order no,customer,qty / 1,Quay,12 / 2,Mill,5'),
      South: rows('order no,customer,qty / 3,Mill,15'),
      Prices: rows('Name,Selling price,Cost / Rice,3,1 / Soap,2,1'),
    };
    expect(await noticesOf(book(sheets), PLAIN)).toMatch(/passed over the sheet "Prices"[^]*added up/);
  });

  test('two days are not', async () =>
    expect(
      (await read(book({ Monday: rows('consumer,demand / Quay,1 / Mill,2'), Tuesday: rows(ORDERS) })))
        .question,
    ).not.toBeNull());
});

describe('kinds and columns', () => {
  const FINNISH = file('tilaukset.csv', 'Asiakas,Kerros,Lavat / Quay,3,12 / Mill,1,20');
  const CHOSEN = {
    kinds: [{ sheet: 'tilaukset.csv', kind: 'consumers' }],
    columns: [{ sheet: 'tilaukset.csv', heading: 'Lavat', role: 'demand' }],
  };

  test('a list is known by its names, and its quantity is asked for', async () => {
    const files = [TIMES, STOCK, FINNISH];
    const { question } = await read(files);
    expect(question.message).toMatch(/Which column is the quantity\?/);
    await expectRead(files, PLAIN, question.readings[1].overrides);
  });

  test('a refusal offers the kind, which leads to that question', async () => {
    const files = [
      DEPOTS,
      file('tilaukset.csv', 'Asiakas,Kerros,Lavat,lat,lon / Quay,3,12,48.2,24.3 / Mill,1,20,48.4,24.5'),
    ];
    const { remedy } = (await read(files)).faults.find((fault) => fault.remedy);
    expect(remedy).toEqual({ kinds: CHOSEN.kinds });
    const { question } = await read(files, remedy);
    expect(question.message).toMatch(/Which column is the quantity\?/);
    await expectRead(files, PLAIN, withAnswer(remedy, question.readings[1].overrides));
  });

  test('the preview has each table, with its fields', async () => {
    const { tables } = previewOf(await read([TIMES, STOCK, FINNISH], CHOSEN));
    expect(tables.map(({ kind, isChosen }) => [kind, isChosen])).toEqual([
      ['routes', false],
      ['suppliers', false],
      ['consumers', true],
    ]);
    expect(tables[2].columns.map(({ role }) => role)).toEqual(['consumers', null, 'demand']);
  });

  test('degrees under unknown headings are asked about', async () => {
    const files = [lines('Varasto,Leveys,Pituus,Saldo / Ash,48.1,24.1,60 / Elm,48.6,24.9,40'), SHOPS];
    const chosen = withAnswer(SPEED, (await read(files, SPEED)).faults.find((fault) => fault.remedy).remedy);
    const { question } = await read(files, chosen);
    expect(question.message).toMatch(/Which column is the latitude/);
    await expectRead(files, PLAIN, withAnswer(chosen, question.readings[0].overrides));
  });

  test('degrees that two lists share are no products, even beside a map', async () => {
    const files = [
      file('v.csv', 'Varasto,Leveys,Pituus / Ash,48.1,24.1'),
      file('c.csv', 'Asiakas,Leveys,Pituus / Quay,48.2,24.3'),
    ];
    const kinds = [
      { sheet: 'v.csv', kind: 'suppliers' },
      { sheet: 'c.csv', kind: 'consumers' },
    ];
    expect((await read(files, { kinds, byMap: 'later' })).question.message).toMatch(/latitude/);
  });

  test('coordinates under any heading', () => {
    const columns = Object.entries({ P: 'latitude', I: 'longitude', M: 'demand' }).map(([heading, role]) => ({
      sheet: 'a.csv',
      heading,
      role,
    }));
    const kinds = [{ sheet: 'a.csv', kind: 'consumers' }];
    return expectRead([DEPOTS, file('a.csv', 'Nimi,P,I,M / Quay,48.2,24.3,12 / Mill,48.4,24.5,20')], PLAIN, {
      ...SPEED,
      kinds,
      columns,
    });
  });

  test("tomorrow's file is read as today's, whatever its name", async () => {
    const sheetsOf = async (...files) => (await readSheets(files, {}, () => undefined)).sheets;
    const forms = formsOf(await sheetsOf(textFile(TIMES), FINNISH), CHOSEN);
    const tomorrow = file('uusi.csv', 'Asiakas,Kerros,Lavat / Mill,1,9');
    const { overrides } = recall(await sheetsOf(tomorrow), { updates: { forms } });
    const { update } = await readUpdate((await read([TIMES, STOCK, ORDERS])).problem, tomorrow, {
      overrides,
    });
    expect([...update.stated.demand.values]).toEqual([9]);
  });
});
