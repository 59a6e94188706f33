import { planForClipboard } from '@main/export/export-file';
import { productPlanTable } from '@main/export/product-plan-table';
import { buildReport } from '@main/export/report';
import { makePlan } from '@main/planner/make-plan';
import { expect, test } from 'vitest';
import { exported, pageTexts } from '../../support/exporting';
import { harbourProblem, reliefProblem, withProducts } from '../../support/problems';
import { csvRows, openWorkbook, sheetRows } from '../../support/reading-back';

const filled = (rows) => rows.map((row) => row.filter((cell) => cell !== null));
const pagesOf = async (problem, options) => pageTexts(await exported(problem, 'pdf', options));

test('the products come after the old columns, in a CSV and on the clipboard', async () => {
  const problem = reliefProblem({ settings: { timeFormat: 'hours', start: '2026-03-02T06:00' } });
  const rows = csvRows((await exported(problem, 'csv')).bytes);
  expect(rows[0]).toEqual(['from', 'to', 'quantity', 'time', 'arrival', 'clock', 'goods']);
  expect(rows).toContainEqual(['North yard', 'Clinic', '150', '2.5', '2.5', '2026-03-02 08:30', 'Blankets']);
  expect(planForClipboard(problem, makePlan(problem), '.')).toMatch(/^from\t.*\tgoods\r\n.*\tWater\r\n/);
});

test('one product has the column only if it has a name', async () => {
  const lastCell = async (product) =>
    csvRows((await exported(harbourProblem({ product }), 'csv')).bytes)[0].at(-1);
  expect([await lastCell({}), await lastCell({ name: 'Water' })]).toEqual(['arrival', 'goods']);
});

test('a workbook adds no unlike units', async () => {
  const workbook = openWorkbook(
    (await exported(reliefProblem({ priority: [1, 2, null, null] }), 'xlsx')).bytes,
  );
  const summary = filled(sheetRows(workbook, 'Summary'));
  expect(summary).toContainEqual(['Short by', '70 Blankets']);
  expect(summary).toContainEqual(['Flour', 14.5, 't', 14.5, 27, expect.any(Number)]);
  expect(summary).toContainEqual(['Goes short', 'School', 70, 'Blankets', expect.any(String), 'Priority 2']);
  expect(summary.flat()).not.toContain(269.5);
  const table = sheetRows(workbook, 'Plan table');
  expect(table[0]).toEqual(['From', 'To', 'Water (pallets)', 'Flour (t)', 'Blankets']);
  expect(table[1]).toEqual(['North yard', 'Clinic', 20, null, 150]);
  expect(table.at(-1)).toEqual(['Total', null, 55, 14.5, 200]);
});

test('a plan table that is too large is left out', () => {
  const report = buildReport(reliefProblem(), makePlan(reliefProblem()));
  const cells = 3 * (productPlanTable(report, Infinity).rows.length - 2);
  expect([cells, cells - 1].map((most) => productPlanTable(report, most) === null)).toEqual([false, true]);
});

test('the plan report is by product', async () => {
  const text = (await pagesOf(reliefProblem({ priority: [1, 2, null, null] }))).join(' ');
  expect(text).toContain('Finishes in 27, but 70 Blankets short');
  expect(text).toContain('Flour sets it:');
  expect(text).toContain('Water 55 pallets 55 pallets');
  expect(text).toContain('Blankets School 2 120 50 70');
  expect(text).toContain('Subtotal Water 30 pallets Blankets 200');
  expect(text).not.toMatch(/269\.5|The plan as a table/);
});

test('the sheets list each delivery with its products beneath it', async () => {
  const [yard] = await pagesOf(reliefProblem(), { content: 'suppliers' });
  expect(yard).toContain('Clinic 2.5 2.5 Water 20 pallets Blankets 150');
  expect(yard).toContain('Water 40 pallets 30 pallets 10 pallets');
  const [, school] = await pagesOf(reliefProblem(), { content: 'consumers' });
  expect(school).toContain('Short by 70 Blankets.');
  expect(school).toContain('Harbour 1.5 1.5 Water 25 pallets North yard 9 9 Blankets 50');
});

test.each([8, 380])(
  'a delivery of many goods, %i letters long, names its place on every page',
  async (length) => {
    const one = { supply: [7, null, null], demand: [7, null, null, null] };
    const names = Array.from({ length: 40 }, (_, k) => `No${k}x ${'wide '.repeat(length / 5)}`);
    const problem = withProducts(harbourProblem(), Object.fromEntries(names.map((name) => [name, one])));
    const pages = await pagesOf(problem, { content: 'suppliers', orientation: 'landscape' });
    const listing = pages.filter((page) => page.includes('Loading sheet'));
    expect(listing.length).toBeGreaterThan(1);
    expect(listing.filter((page) => !page.includes('Clinic'))).toEqual([]);
    expect(
      listing
        .join(' ')
        .split('By product')[0]
        .match(/No\d+x/g),
    ).toHaveLength(40);
  },
);

test('a name of products that no font can draw is pointed out', async () => {
  const problem = withProducts(harbourProblem(), { 'Rice \ufdd0': { supply: [1], demand: [1] }, Soap: {} });
  expect((await exported(problem, 'pdf')).warnings).toEqual([expect.stringContaining('Rice')]);
});
