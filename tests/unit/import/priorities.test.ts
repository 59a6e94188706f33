/** A priority's way in and out. */
import { readDocument } from '@main/documents/read-document';
import { writeDocument } from '@main/documents/write-document';
import { parsePriority } from '@shared/values/priorities';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { contents, expectRead, lines, messages, read, textFile } from '../../support/importing';
import { harbourProblem } from '../../support/problems';
import { soonest } from '../../support/terminal';
import { readFileSync } from 'node:fs';

const TIMES = lines(',Clinic,School,Shop,Supply / Yard,2,9,4,30 / Port,6,1,3,45');
const orders = (heading, [a, b, c]) =>
  lines(`consumer,demand,${heading} / Clinic,10,${a} / School,20,${b} / Shop,5,${c}`);

test.each([
  ['1', 1],
  ['12', 12],
  ['2.0', 2],
  ['P1', 1],
  ['3 - Low', 3],
  ['HIGH', 1],
  ['Звичайний', 2],
  ['élevée', 1],
  ['baja', 3],
  ['0', NaN],
  ['1.5', NaN],
  ['-1', NaN],
  ['2 t', NaN],
  ['1,000', NaN],
  ['A', NaN],
])('%s is priority %d', (text, priority) => expect(parsePriority(text)).toBe(priority));

test.each(['priority', 'Order priority', 'Customer priority', 'Пріоритет', 'Prioridad'])(
  'a column headed %s is read, and is no quantity',
  (heading) =>
    expectRead([TIMES, orders(heading, [2, '', 1])], { demand: [10, 20, 5], priority: [2, null, 1] }),
);

test('words are told as the numbers that they became', async () => {
  const { notices, summary } = await expectRead([TIMES, orders('priority', ['low', 'Urgent', 'high'])], {
    priority: [3, 1, 2],
  });
  expect(messages(notices)).toMatch(/"urgent" is 1, "high" is 2.* "low" is 3/);
  expect(summary).toContain('priorities from part1.csv!C2:C4');
});

test.each([
  ['a row of a table', `${TIMES}\nDemand,10,20,5\nPriority,high,,low`],
  ['a row of numbers', `${TIMES}\nPriority,1,,3\nDemand,10,20,5`],
  [
    'a column of a turned table',
    lines(',Yard,Port,Demand,Priority / Clinic,2,6,10,1 / School,9,1,20, / Shop,4,3,5,3 / Supply,30,45'),
  ],
  [
    'a column of routes',
    lines(
      'from,to,time,supply,demand,priority / Yard,Clinic,2,30,10,1 / Yard,School,9,30,20, / Port,Shop,3,45,5,3 / Port,Clinic,6,45,10,1',
    ),
  ],
  ['a list of its own', [`${TIMES}\nDemand,10,20,5`, lines('consumer,priority / Shop,low / Clinic,high')]],
])('priorities in %s', (_, files) =>
  expectRead(files, { suppliers: ['Yard', 'Port'], demand: [10, 20, 5], priority: [1, null, 3] }),
);

test.each(['hgh', '0', '1.5'])('%s among priorities is a fault in its cell', async (slip) => {
  const { faults } = await read([TIMES, orders('priority', [1, slip, 2])]);
  expect(messages(faults)).toMatch(/C3.*expected a priority/);
});

test.each([
  ['classes of no known order', [TIMES, orders('priority', ['A', 'B', 'C'])]],
  [
    "a supplier's priority",
    lines(',Clinic,School,Supply,Priority / Yard,2,9,30,2 / Port,6,1,45,1 / Demand,10,20'),
  ],
])('%s are passed over by name', async (_, files) => {
  const { problem, notices } = await expectRead(files, { suppliers: ['Yard', 'Port'] });
  expect(problem.values.priority).toBeUndefined();
  expect(messages(notices)).toMatch(/priority/i);
});

test('a consumer called Priority stays a consumer', () =>
  expectRead(lines(',Yard,Port,Demand / Clinic,2,6,10 / Priority,1,2,20 / Supply,30,45'), {
    consumers: ['Clinic', 'Priority'],
  }));

test('a document and a workbook keep priorities, with addresses and notes', async () => {
  const problem = harbourProblem({ priority: [2, null, 1, 3], due: [null, 30, null, null] });
  problem.consumers[1] = { name: 'School', off: true, address: '12 Mill Lane', note: '3' };
  const path = scratchFolder();
  await soonest('plan', path('a.soonest', writeDocument(problem)), '--out', path('a.xlsx'));
  const back = await expectRead({ name: 'a.xlsx', bytes: readFileSync(path('a.xlsx')) }, contents(problem));
  expect(back.problem.consumers).toEqual(problem.consumers);
});

test.each([0, 1.5])('a document with priority %d is refused', (value) => {
  const text = writeDocument(harbourProblem({ priority: [7, null, 1, 3] }));
  expect(() => readDocument(textFile(text.replace('"priority":7', `"priority":${value}`)))).toThrow(
    /Priority of Clinic/,
  );
});
