import { exportProblem } from '@main/export/export-file';
import { expect, test } from 'vitest';
import { exported, OPTIONS, pageTexts } from '../../support/exporting';
import { problemOf } from '../../support/problems';
import { csvRows, openWorkbook, sheetRows } from '../../support/reading-back';

const plain = () => problemOf({ supply: [9], demand: [4, 5], time: [1, 2] });

function detailed(note = '=1+1 <b>{x}') {
  const problem = plain();
  problem.suppliers[0] = { ...problem.suppliers[0], address: '007' };
  problem.consumers[0] = { ...problem.consumers[0], address: '1200 Quay St\r\nPortside', note };
  return problem;
}

const sheets = (problem, content) => exported(problem, 'pdf', { content });

test("a loading sheet has its own address, and each consumer's with the delivery", async () => {
  const [page] = await pageTexts(await sheets(detailed(), 'suppliers'));
  expect(page).toContain('S1 007 Ready at the start.');
  expect(page).toContain('C2 5 2 ◆ 2 C1 4 1 1 1200 Quay St, Portside Note: =1+1 <b>{x} Total');
});

test('a receiving sheet has its own, and nothing where there is none', async () => {
  const [first, second] = await pageTexts(await sheets(detailed(), 'consumers'));
  expect(first).toContain('C1 1200 Quay St, Portside Note: =1+1 <b>{x} Ordered 4.');
  expect(second).toContain('C2 Ordered 5.');
});

test.each([
  ['ring\n'.repeat(2000), 'cut short'],
  ['\ufdd0', 'No font'],
])('a note that cannot be printed whole is warned of, where it is printed %#', async (note, warning) => {
  const pdf = await sheets(detailed(note), 'suppliers');
  expect(pdf.warnings).toEqual([expect.stringContaining(warning)]);
  expect(await pageTexts(pdf)).toEqual([expect.stringContaining('Total 9')]);
  expect((await sheets(detailed(note), 'plan')).warnings).toEqual([]);
});

test('the exported table has lines for those in use, as text', async () => {
  const workbook = openWorkbook((await exported(detailed(), 'xlsx')).bytes);
  expect(sheetRows(workbook, 'Problem')).toEqual([
    [null, 'C1', 'C2', 'Supply', 'Address'],
    ['S1', 1, 2, 9, '007'],
    ['Demand', 4, 5, null, null],
    ['Address', expect.stringMatching(/^1200 Quay St\s+Portside$/), null, null, null],
    ['Note', '=1+1 <b>{x}', null, null, null],
  ]);
  expect(sheetRows(workbook, 'Shipments')[0]).toEqual(['from', 'to', 'quantity', 'time', 'arrival']);
  const csv = async (problem) => csvRows((await exportProblem(problem, { ...OPTIONS, format: 'csv' })).bytes);
  expect((await csv(detailed())).at(-1)).toEqual(['Note', "'=1+1 <b>{x}", '', '', '']);
  expect((await csv(plain())).flat().join()).not.toMatch(/Address|Note/);
});
