/** People get thousands marks, and programs never do. */
import { answerJson } from '@main/cli/json';
import { planText } from '@main/cli/text';
import { exportWalkthrough, planForClipboard } from '@main/export/export-file';
import { renderPdf } from '@main/export/pdf/render';
import { assessCurrent } from '@main/planner/compare';
import { explain } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { listed } from '@shared/messages/say';
import { faultSentence } from '@shared/plan/change-wording';
import { methodWalkthrough } from '@shared/plan/walkthrough';
import { showNumber, withMarks } from '@shared/values/shown-numbers';
import { expect, test } from 'vitest';
import { exported, OPTIONS, pageTexts } from '../../support/exporting';
import { contents, read } from '../../support/importing';
import { problemOf } from '../../support/problems';
import { range } from '../../support/random';
import { openWorkbook } from '../../support/reading-back';

const large = (more) =>
  problemOf({
    supply: [12000.5, 1234567],
    demand: [1246567.5],
    time: [20, 1500],
    settings: { timeFormat: 'minutes' },
    ...more,
  });

test.each([
  [999.12345, '999.12345', '999,12345'],
  [1000, '1,000', '1\u202f000'],
  [-1234567.8912, '-1,234,567.8912', '-1\u202f234\u202f567,8912'],
])('%d is shown with either mark', (value, ...shown) => {
  expect(['.', ','].map((mark) => withMarks(mark, true, () => showNumber(value)))).toEqual(shown);
});

test.each([
  [{}, '1,500 min', '12,000.5'],
  [{ decimal: ',' }, '1,500 min', '12,000.5'],
  [{ reportMark: ',' }, '1 500 min', '12 000,5'],
])('every PDF has the marks of %o', async (options, time, load) => {
  const steps = methodWalkthrough(large(), explain(large(), false), false);
  const [plan, loading, receiving, worked] = [
    await exported(large(), 'pdf', options),
    await exported(large(), 'pdf', { ...options, content: 'suppliers' }),
    await exported(large(), 'pdf', { ...options, content: 'consumers' }),
    await exportWalkthrough(large(), steps, { ...OPTIONS, ...options }),
  ];
  for (const pdf of [plan, loading, receiving, worked]) {
    const text = (await pageTexts(pdf)).join(' ');
    expect(text).toContain(load);
    expect(text).not.toMatch(/12000|1500|567\d|\d234/);
  }
  expect((await pageTexts(plan))[0]).toContain(`Finishes in ${time}`);
});

test("the PDF's font has the narrow space", async () => {
  async function isInOwnFont(text) {
    const { bytes, warnings } = await renderPdf({ title: '', credit: '' }, [text], OPTIONS, [text]);
    const fonts = Buffer.from(bytes)
      .toString('latin1')
      .match(/(?<=\/BaseFont \/\w+\+)\S+/g);
    return warnings.length === 0 && fonts.every((font) => font.startsWith('DejaVuSansCondensed'));
  }
  expect([await isInOwnFont('1\u202f000'), await isInOwnFont('1\u3000000')]).toEqual([true, false]);
});

test("a workbook's numbers have a format, stay numbers, and read back", async () => {
  const { bytes } = await exported(large(), 'xlsx', { reportMark: ',' });
  const { Shipments } = openWorkbook(bytes).Sheets;
  expect(['C2', 'C3', 'D2', 'D3'].map((cell) => [Shipments[cell].v, Shipments[cell].w])).toEqual([
    [12000.5, '12,000.5'],
    [1234567, '1,234,567'],
    [20, '20'],
    [1500, '1,500'],
  ]);
  expect(contents((await read({ name: 'a.xlsx', bytes })).problem)).toEqual(contents(large()));
});

test('CSV, JSON, the clipboard and the terminal have none, even while a report is being written', async () => {
  const [problem, plan] = [large(), makePlan(large())];
  const report = exported(problem, 'pdf', { reportMark: ',' });
  const texts = [
    planText(problem, plan).join('\n'),
    answerJson(problem, plan).explanation,
    planForClipboard(problem, plan, '.'),
  ];
  texts.push(
    Buffer.from((await exported(problem, 'csv', { reportMark: ',', separator: 'tab' })).bytes).toString(),
  );
  await report;
  for (const text of texts) {
    expect(text).toContain('1234567');
    expect(text).not.toMatch(/\d[,\u202f]\d/);
  }
});

test('the count that ends a long list follows the rest', () => {
  const names = range(1503).map(() => 'A');
  expect([listed(names), withMarks('.', true, () => listed(names))]).toEqual([
    'A, A, A and 1500 more',
    'A, A, A and 1,500 more',
  ]);
});

test("a fault of the current plan can be worded with its reader's marks", () => {
  const problem = large({ current: [13000, null] });
  const [fault] = assessCurrent(problem).faults;
  expect([fault.message, withMarks('.', true, () => faultSentence(problem, fault))]).toEqual([
    'S1 sends 13000, but its supply is 12000.5.',
    'S1 sends 13,000, but its supply is 12,000.5.',
  ]);
});
