/** Files laid over an open table. */
import { applyEdits } from '@shared/problem/edits';
import { changeLines } from '@shared/update/changes';
import { isSettled } from '@shared/update/lay-over';
import { nearestIn } from '@shared/update/matching';
import { describe, expect, test } from 'vitest';
import { contents, messages, rows, workbookFile } from '../../support/importing';
import { mappedProblem, problemOf } from '../../support/problems';
import { readUpdate, update } from '../../support/updating';

const yesterday = (more = {}) =>
  problemOf({
    suppliers: ['North yard', 'Harbour'],
    consumers: ['Clinic', 'School', 'Market'],
    supply: [30, 45],
    demand: [10, 20, 5],
    time: [2, 9, 4, 6, 1, 3],
    ...more,
  });

describe('an update changes what it states, and one undo takes it back', () => {
  test.each([
    ['orders', 'consumer,demand / School,7 / clinic ,8 / Market,9', { demand: [8, 7, 9] }],
    ['orders that leave a place out', 'consumer,demand / School,7', { demand: [0, 7, 0] }],
    ['stock', 'supplier,supply / Harbour,12.5', { supply: [0, 12.5] }],
    ['a list whose names tell its side', 'Name,Quantity / Harbour,1 / North yard,2', { supply: [2, 1] }],
    ['the same for consumers', 'Name,Quantity / School,1 / Clinic,2', { demand: [2, 1, 0] }],
    ['a list with no headings', 'School,7 / Clinic,2 / Market,3', { demand: [2, 7, 3] }],
    ['one line with no headings', 'School,1', { demand: [0, 1, 0] }],
    ['headings in no known language', 'Kund,Antal / School,1 / Clinic,2', { demand: [2, 1, 0] }],
    [
      'order lines with numbers',
      'Order no,Customer,Quantity / 1001,School,4 / 1002,Clinic,2 / 1003,School,0.1',
      { demand: [2, 4.1, 0] },
    ],
    ['order lines without', 'consumer,demand / School,4 / Clinic,2 / School,4', { demand: [2, 8, 0] }],
    ['orders with a total', 'consumer,demand / School,4 / Clinic,2 / Total,6', { demand: [2, 4, 0] }],
    [
      'orders that name a warehouse',
      'Order no,Warehouse,Customer,Qty / 71,Harbour,School,4 / 72,Harbour,Clinic,2',
      { demand: [2, 4, 0] },
    ],
    [
      'orders beside what they are worth',
      'Customer,Amount (EUR),Qty / School,99.5,4 / Clinic,80,2',
      { demand: [2, 4, 0] },
    ],
    [
      'lines with their own due times and priorities',
      'Customer,Qty,Deliver by,Priority / School,4,9,1 / School,1,7,3',
      { demand: [0, 5, 0], due: [null, 7, null], priority: [null, 1, null] },
    ],
    [
      'a route that is closed in words',
      'from,to,time / Harbour,School,closed',
      { time: [2, 9, 4, 6, null, 3] },
    ],
    ['orders across', ',Market,Clinic / Demand,4,2', { demand: [2, 0, 4] }],
    ['due times', 'consumer,due / School,4', { due: [null, 4, null] }],
    ['ready times', 'supplier,ready / Harbour,1.5', { ready: [null, 1.5] }],
    ['priorities', 'consumer,priority / Market,low / Clinic,high', { priority: [1, null, 3] }],
    ['one route', 'from,to,time / Harbour,School,8', { time: [2, 9, 4, 6, 8, 3] }],
    ['a closed route', 'from,to,time / Harbour,School,- / Harbour,Market,7', { time: [2, 9, 4, 6, null, 7] }],
    ['costs', 'from,to,cost / Harbour,Clinic,80', { cost: [null, null, null, 80, null, null] }],
    ['part of the table', 'Time,Market,Clinic / Harbour,7, / North yard,,5', { time: [5, 9, 4, 6, 1, 7] }],
    [
      'a mix',
      'consumer,demand,due,priority / School,4,3,1 /  / supplier,supply / Harbour,9 /  / from,to,time / Harbour,School,2',
      {
        demand: [0, 4, 0],
        due: [null, 3, null],
        priority: [null, 1, null],
        supply: [0, 9],
        time: [2, 9, 4, 6, 2, 3],
      },
    ],
    [
      'a workbook with a sheet for each',
      workbookFile({
        A: rows('Name,Qty / Clinic,3 / Market,1'),
        B: rows('Name,Qty / Harbour,9 / North yard,8'),
      }),
      { demand: [3, 0, 1], supply: [8, 9] },
    ],
  ])('%s', async (_, file, changed) => {
    const problem = yesterday();
    const { undo, outcome } = await update(problem, file);
    expect(isSettled(outcome)).toBe(true);
    expect(contents(problem)).toEqual({ ...contents(yesterday()), ...changed });
    applyEdits(problem, undo);
    expect(contents(problem)).toEqual(contents(yesterday()));
  });
});

test('places that are not listed can be kept', async () => {
  const problem = yesterday();
  const { outcome } = await update(problem, 'consumer,demand / School,7', { unlisted: 'keep' });
  expect([contents(problem).demand, outcome.unlisted.consumers]).toEqual([
    [10, 7, 5],
    [0, 2],
  ]);
});

test.each([
  ['alone', '', [10, 20, 5]],
  ['beside orders that leave its places out', 'consumer,demand / Clinic,3 /  / ', [3, 0, 0]],
])('an address book %s gives known places their addresses', async (_, orders, demand) => {
  const problem = yesterday();
  const { outcome } = await update(problem, `${orders}Consumer,Address / Market,1 Cross St / Zoo,5 Low Rd`);
  expect([isSettled(outcome), contents(problem).demand]).toEqual([true, demand]);
  expect(problem.consumers.map(({ address }) => address)).toEqual([undefined, undefined, '1 Cross St']);
});

test('the preview gives old and new values', async () => {
  const { outcome } = await update(yesterday(), 'consumer,demand / School,7 / Market,5 / Bakery,2', {
    consumers: { bakery: 'add' },
  });
  expect(changeLines(yesterday(), outcome, 10).lines).toEqual([
    { what: 'Demand of Clinic', before: '10', after: '0', mark: 'unlisted' },
    { what: 'Demand of School', before: '20', after: '7' },
    { what: 'Demand of Bakery', before: 'none', after: '2', mark: 'new' },
  ]);
  expect(outcome.withoutRoutes).toEqual(['Bakery']);
});

describe('unknown names', () => {
  const ORDERS = 'consumer,demand / Shcool,7 / School,1 / Clinic,2';

  test('likeness suggests and never decides', async () => {
    const { outcome } = await update(yesterday(), ORDERS);
    expect(isSettled(outcome)).toBe(false);
    const nearest = nearestIn(yesterday(), 'consumers');
    expect(['Shcool', 'The Market Ltd', 'Bakery'].map(nearest)).toEqual([[1], [2], []]);
  });

  test('a confirmed match adds up with the place, and holds the next day', async () => {
    const problem = yesterday();
    await update(problem, ORDERS, { consumers: { shcool: 1 } });
    expect(contents(problem).demand).toEqual([2, 8, 0]);
    const { outcome } = await update(problem, 'consumer,demand / SHCOOL,3');
    expect([isSettled(outcome), contents(problem).demand]).toEqual([true, [0, 3, 0]]);
  });

  test('a new place comes with its routes, and the others keep theirs', async () => {
    const problem = yesterday();
    await update(problem, 'consumer,demand / Bakery,7 / Clinic,1 /  / from,to,time / Harbour,Bakery,8', {
      consumers: { bakery: 'add' },
    });
    expect(contents(problem)).toMatchObject({ demand: [1, 0, 0, 7], time: [2, 9, 4, null, 6, 1, 3, 8] });
  });

  test('two names of one place may not give it two due times', async () => {
    const { outcome } = await update(yesterday(), 'consumer,due / Shcool,7 / School,1', {
      consumers: { shcool: 1 },
    });
    expect(isSettled(outcome)).toBe(false);
  });
});

describe('units', () => {
  test.each([
    ['hours', 'from,to,time (min) / Harbour,School,90', 1.5],
    ['hours', 'from,to,time / Harbour,School,1:15', 1.25],
    ['minutes', 'from,to,time / Harbour,School,7', 7],
    ['clock', 'from,to,hours / Harbour,School,0.5', 1800],
  ])('a table in %s takes %s', async (timeFormat, file, time) => {
    const problem = yesterday({ settings: { timeFormat } });
    await update(problem, file);
    expect(problem.values.time[4]).toBe(time);
  });

  test.each([
    [{ timeFormat: 'clock' }, 'from,to,time / Harbour,School,7', /which unit/],
    [{}, 'from,to,minutes / Harbour,School,7', /its unit first/],
    [{ quantityUnit: 't' }, 'consumer,demand (kg) / School,700', /in kg, and the table's in t/],
    [{}, 'consumer,demand / School,7O / Clinic,2', /B2.*"7O"/],
    [{}, 'consumer,demand / School, / Clinic,2', /B2.*School/],
    [{}, 'Customer,Amount (EUR) / Clinic,120.50 / School,80', /Nothing for this table/],
    [{}, 'From,To,Delay (min) / Harbour,Clinic,15 / Harbour,School,5', /Nothing for this table/],
    [{}, 'consumer,demand / Clinic,+5', /B2: "\+5" looks like a change/],
    [{ quantityUnit: 't' }, 'Customer,Qty,Unit / Clinic,1000,kg', /in kg, and the table's in t/],
    [{}, 'Customer,Qty,Due date,Due time / Clinic,10,2026-12-21,8:30 AM', /Join them/],
    [{}, 'Name,Lat,Lon / Lviv,49.84,24.03', /Nothing for this table/],
    [{}, 'Dear all / the bridge is out', /Nothing for this table/],
  ])('with %j, %s is refused', async ({ quantityUnit: unit = '', ...settings }, file, cause) => {
    const { update, faults } = await readUpdate(yesterday({ settings, product: { unit } }), file);
    expect(update).toBeNull();
    expect(messages(faults)).toMatch(cause);
  });
});

test.each([
  'Customer,Ordered,Shipped,Outstanding / Clinic,90,60,30 / School,7,0,7',
  'Customer,Qty,Open qty / Clinic,90,30 / School,7,7',
  'Customer,Amount,Cases / Clinic,120.5,4 / School,80,9',
])('which column counts is asked of %s', async (file) =>
  expect((await readUpdate(yesterday(), file)).question.readings).toHaveLength(2),
);

test('a current plan replaces the one before it whole', async () => {
  const problem = yesterday({ current: [1, 1, 1, 1, 1, 1] });
  await update(problem, 'from,to,quantity / Harbour,Market,5', { purpose: 'current' });
  expect(contents(problem).current).toEqual([null, null, null, null, null, 5]);
});

test.each([
  ['road', 'coordinates', 'consumer,demand,latitude,longitude / Horodok,5,49.78,23.65', []],
  ['road', 'only its name', 'consumer,demand / Horodok,5', []],
  ['line', 'coordinates', 'consumer,demand,latitude,longitude / Horodok,5,49.78,23.65', []],
  ['line', 'only its name', 'consumer,demand / Horodok,5', ['Horodok']],
])(
  'by %s, a new place with %s needs typed times only if it cannot be placed',
  async (source, _, file, names) => {
    const { outcome } = await update(mappedProblem({ source }), file, { consumers: { horodok: 'add' } });
    expect(outcome.withoutRoutes).toEqual(names);
  },
);
