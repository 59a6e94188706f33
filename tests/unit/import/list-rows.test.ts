/** Which rows of a list count today, and which place each row means. */
import { readSheets } from '@main/import/sheets/read-sheets';
import { reusableOverrides } from '@main/import/update/known-forms';
import { describe, expect, test } from 'vitest';
import { answers, contents, expectRead, lines, messages, read, textFile } from '../../support/importing';
import { readUpdate, update } from '../../support/updating';

const TIMES = lines('from,to,hours / Ash,Quay,1 / Ash,Mill,2 / Elm,Quay,4 / Elm,Mill,3');
const STOCK = lines('supplier,supply / Ash,60 / Elm,40');
const ORDERS = lines('ID,consumer,demand / 1,Quay,12 / 2,Mill,20');
const withOrders = (text) => [TIMES, STOCK, lines(text)];
const opened = async () => (await read([TIMES, STOCK, ORDERS])).problem;

/** The demands after each answer to the update's question. */
async function answersTo(text) {
  const { question } = await readUpdate(await opened(), text);
  return Promise.all(
    question.readings.map(async ({ overrides }) => {
      const problem = await opened();
      await update(problem, text, { overrides });
      return contents(problem).demand;
    }),
  );
}

describe('orders for several days', () => {
  test.each([
    'Order no,Customer,Qty,Delivery date / 7,Quay,10,2026-03-02 / 8,Mill,20,2026-03-09 / 9,Quay,5,2026-03-09',
    'Kunde;Menge;Lieferdatum / Quay;10;02.03.2026 / Mill;20;09.03.2026 08:00 / Quay;5;09.03.2026 10:00',
    'Customer,Qty,Delivery day / Quay,10,Monday / Mill,20,Friday / Quay,5,Friday',
  ])('are asked about: %s', async (text) => {
    const expected = [
      [10, 0],
      [5, 20],
      [15, 20],
    ];
    expect((await answers(withOrders(text))).map(({ demand }) => demand)).toEqual(expected);
    expect(await answersTo(text)).toEqual(expected);
  });

  test('are asked about again tomorrow', async () => {
    const { sheets } = await readSheets([textFile(ORDERS)], {}, () => undefined);
    const columns = ['Lieferdatum:02.03.2026', 'Delivery day:Monday', 'Status:Parked'].map((heading) => ({
      heading,
      role: 'available',
    }));
    expect(reusableOverrides(sheets, { columns }).columns).toEqual([columns[2]]);
  });
});

test("a web shop's lines are added up on a first import", () =>
  expectRead(
    withOrders(
      'Name,Lineitem quantity,Lineitem name,Shipping Name / #1001,3,Water,Quay / #1001,4,Water, / #1002,5,Water,Mill / #1003,2,Water,Quay',
    ),
    { demand: [9, 5] },
  ));

describe('states', () => {
  test.each([
    ['Status / Quay,12,not cancelled / Mill,20,cancelled', [12, 0]],
    ['Статус / Quay,12,не доставлено / Mill,20,не активний', [12, 0]],
    ['Opening hours / Quay,12,08:00-12:00 / Mill,20,closed', [12, 0]],
    ['Opening hours / Quay,12,all day / Mill,20,closed', [12, 0]],
  ])('%s', (text, demand) => expectRead(withOrders(`customer,demand,${text}`), { demand }));

  test('classes under "Status" all count, with a notice', async () => {
    const files = withOrders('customer,demand,Status / Quay,12,Gold / Mill,20,Silver');
    expect(messages((await expectRead(files, { demand: [12, 20] })).notices)).toMatch(
      /"Gold" and "Silver".*every row counts/,
    );
  });

  test('in a language that is not known are asked about', async () =>
    expect(
      (await read(withOrders('Kund,Antal,Status / Quay,12,Öppen / Mill,20,Makulerad'))).question.message,
    ).toContain('"Öppen"'));

  test('alone switch depots off and on, and leave the stock', async () => {
    const { problem, notices } = await read([TIMES, STOCK, ORDERS, lines('Depot,Status / Elm,closed')]);
    expect(messages(notices)).not.toContain('passed over all');
    expect(problem.suppliers.map(({ off }) => off)).toEqual([false, true]);
    const { imported } = await update(problem, 'Depot,Status / Ash,closed / Elm,open');
    expect(imported.summary).toBe('the states of 2 places');
    expect(problem.suppliers.map(({ off }) => off)).toEqual([true, false]);
    expect(contents(problem).supply).toEqual([60, 40]);
  });
});

describe('ids and names', () => {
  test('that contradict each other in an update are asked about', async () =>
    expect(await answersTo('ID,Customer,Qty / 1,Mill,5 / 2,Quay,3')).toEqual([
      [3, 5],
      [5, 3],
    ]));

  test('"Customer ID, Name" goes by the id, as it always has, unless other tables use the names', async () => {
    const list = lines('Customer ID,Name,Demand / C1,Quay,12 / C2,Mill,20');
    await expectRead([TIMES, STOCK, list], { consumers: ['Quay', 'Mill'] });
    const files = [TIMES.replaceAll('Quay', 'C1').replaceAll('Mill', 'C2'), STOCK, list];
    await expectRead(
      files,
      { consumers: ['Quay', 'Mill'] },
      { columns: [{ heading: 'Name', role: 'consumers' }] },
    );
    const { problem } = await expectRead(files, { consumers: ['C1', 'C2'] });
    await update(problem, 'Customer,Qty / Mill,7');
    expect(contents(problem).demand).toEqual([0, 7]);
  });
});
