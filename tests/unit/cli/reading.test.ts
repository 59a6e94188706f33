/** What the command line says of its input. */
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { lines, rows, workbookFile } from '../../support/importing';
import { range } from '../../support/random';
import { soonest } from '../../support/terminal';

const TABLE = ',Clinic,School,Supply / Yard,2,9,30 / Port,6,1,45 / Demand,10,20';

test('one line says what was read from where', async () => {
  const { bytes } = workbookFile({
    Stock: rows('supplier,supply / Yard,30 / Port,45'),
    Orders: rows('consumer,demand / Clinic,10 / School,20'),
    Times: rows('Time (min),Clinic,School / Yard,2,9 / Port,6,1'),
  });
  expect((await soonest('plan', scratchFolder()('a.xlsx', bytes), '--json')).err).toBe(
    'Read 2 suppliers (75) from Stock!A2:B3, 2 consumers (30) from Orders!A2:B3, times in minutes from Times!B2:C3.\n',
  );
});

test('a question prints the flags of each reading, and they work', async () => {
  const { bytes } = workbookFile({ May: rows(TABLE), 'June 2': rows(TABLE.replace('Yard,2', 'Yard,5')) });
  const file = scratchFolder()('a.xlsx', bytes);
  const { code, err } = await soonest('plan', file);
  expect([code, err.match(/^ {2}--.*/gm)]).toEqual([1, ['  --sheet May', '  --sheet "June 2"']]);
  for (const flags of [
    ['--sheet', 'June 2'],
    ['--range', 'June 2!B2:C3'],
  ])
    expect((await soonest('plan', file, ...flags)).out).toContain('Finishes in 5');
});

test('a role may name a file by its path, and a range', async () => {
  const path = scratchFolder();
  const files = [
    path('times.csv', lines(',Clinic / Yard,2 / Port,6 / Demand,10')),
    path('stock.csv', lines('Depå,Tak,Golv / Yard,1,30 / Port,2,45')),
  ];
  for (const role of [`${files[1]}!C=supply`, 'stock.csv!C1:C3=supply'])
    expect((await soonest('plan', ...files, '--role', role)).err).toContain('2 suppliers (75)');
});

describe('a flood of faults', () => {
  const causes = ['9O', '-1', '1:75', '1.2.3', '5%', '12 km'];
  const body = range(60).map((row) => [
    `Yard ${row}`,
    row % 2 ? 1 : causes[(row / 2) % 6],
    2,
    3,
    row < 40 ? 5 : '',
  ]);
  const flood = () => scratchFolder()('a.csv', [',A1,B1,C1,Supply', ...body, 'Demand,1,1,1'].join('\n'));

  test('is grouped, the commonest first, in a few lines', async () => {
    const printed = (await soonest('plan', flood())).err.trimEnd().split('\n');
    expect(printed.length).toBeLessThanOrEqual(12);
    expect(printed[0]).toMatch(
      /E42: the supply of "Yard 40" is empty.*Likewise in 19 more cells: E43, E44, E45, E46, E47, … \(See/,
    );
    expect(printed.at(-2)).toMatch(/50 faults in all. Add --all-faults/);
    expect(printed.at(-1)).toBe('a.csv was taken for a table of times.');
  });

  test('is listed whole on request', async () => {
    expect((await soonest('plan', flood(), '--all-faults')).err.match(/, cell /g)).toHaveLength(50);
  });

  test('leads with its cause', async () => {
    const table = [
      ',A1,B1,Supply',
      ...range(5).map((row) => `Yard ${row},${row ? '1x,2x' : '1,2'},5`),
      'Demand,1,1',
    ];
    expect((await soonest('plan', scratchFolder()('a.csv', table.join('\n')))).err).toMatch(
      /^A1:D7 .* 8 of its 10 cells are faulty/,
    );
  });
});
