/** Sheets that invite a wrong reading. Each gives the right problem, a question, or a refusal that says why. */
import { describe, expect, test } from 'vitest';
import { expectRead, lines, messages, read, rows, textFile, workbookFile } from '../../support/importing';
import {
  beside,
  BODY,
  CONSUMERS,
  DEMAND,
  each,
  HEAD,
  NAMED,
  noticesOf,
  NUMBERS,
  orders,
  routes,
  ROUTES,
  SUPPLIERS,
  table,
  TIMES,
  WHOLE,
} from '../../support/small-problem';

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
