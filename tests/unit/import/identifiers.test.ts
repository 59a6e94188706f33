/** Order numbers and other identifiers are no quantities, and tell a place's lines apart. */
import { describe, expect, test } from 'vitest';
import { expectRead, lines, read } from '../../support/importing';
import {
  BODY,
  CONSUMERS,
  DEMAND,
  faultsOf,
  HEAD,
  NAMED,
  noticesOf,
  orders,
  ROUTES,
  supplied,
  SUPPLIERS,
  table,
  TIMES,
} from '../../support/small-problem';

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
