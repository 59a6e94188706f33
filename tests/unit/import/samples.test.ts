import { readdirSync } from 'node:fs';
import { makePlan } from '@main/planner/make-plan';
import { outwardTime } from '@shared/values/times';
import { expect, test } from 'vitest';
import { contents, fixture, fixturePath, messages, read } from '../../support/importing';

const NAMES = {
  'no-names-total-in-corner.csv':
    'Supplier 1,Supplier 2,Supplier 3|Consumer 1,Consumer 2,Consumer 3,Consumer 4',
  'polish-windows-1250.csv': 'Łódź,Gdańsk,Poznań|Płock,Toruń,Świnoujście,Łomża',
  'ukrainian-windows-1251.csv': 'Львів,Стрий,Броди|Жовква,Самбір,Турка,Їжів',
};

test.each(readdirSync(fixturePath('import/read')))('%s is the same problem', async (name) => {
  const parts = name.includes('.')
    ? [name]
    : readdirSync(fixturePath(`import/read/${name}`)).map((part) => `${name}/${part}`);
  const { problem, faults } = await read(parts.map((part) => fixture(`import/read/${part}`)));
  expect(messages(faults)).toBe('');
  const plan = makePlan(problem);
  expect([
    outwardTime(plan.completionTime, problem.settings.timeFormat),
    plan.delivered,
    plan.totalLoadTime,
  ]).toEqual([25.25, 3020.5, 28555.75]);
  const { suppliers, consumers } = contents(problem);
  expect(`${suppliers}|${consumers}`).toBe(
    NAMES[name] ?? 'North yard,Harbour,Airfield|Clinic,School,Island,Market',
  );
});

test("the paper's table, as printed", async () => {
  const { problem } = await read(fixture('import/paper-table-1.tsv'));
  expect(contents(problem).supply).toEqual([10, 20, 45, 45, 25]);
  expect(makePlan(problem)).toMatchObject({ completionTime: 5, delivered: 145, totalLoadTime: 605 });
});

test.each([
  ['two-bad-cells.csv', /C2: "9O" cannot be read[^]*F4: "-900" is negative/],
  ['conflicting-supply.csv', /Supply of North yard is 150 here \(row 4\), but 1500 in D2 \(row 2\)/],
  ['formula-without-value.xlsx', /"Week 12", cell D4: .* formula with no stored value/],
  ['no-quantities.csv', /no supply was found[^]*no demand was found/],
])('%s is faulted, and can come in marked', async (name, expected) => {
  const { faults, problem } = await read(fixture(`import/refuse/${name}`));
  expect(messages(faults)).toMatch(expected);
  expect(problem.consumers).toHaveLength(4);
  expect(() => makePlan(problem)).toThrow();
});
