/** A table of distances or costs is never told as one of times. */
import { run } from '@main/cli/program';
import { writeDocument } from '@main/documents/write-document';
import { exportPlan, exportProblem, exportWalkthrough } from '@main/export/export-file';
import { explain } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { methodWalkthrough } from '@shared/plan/walkthrough';
import { proofSentence } from '@shared/plan/proof-wording';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { contents, read } from '../../support/importing';
import { harbourProblem, randomProblem } from '../../support/problems';
import { range } from '../../support/random';
import { csvRows, openWorkbook, pdfPages, sheetRows } from '../../support/reading-back';

const OPTIONS = { content: 'plan', paper: 'a4', orientation: 'portrait', separator: 'comma', decimal: '.' };
const OF_TIME = /finish|fast|slow|sooner|later|arrives|arrivals|delay|in under|(?<!and )\btime\b/i;
const COSTS = range(12).map((cell) => (cell === 7 ? null : 1 + (cell % 5)));

describe.each([
  ['distance', 'Distance', 'Longest route', 'No plan has a shorter longest route.'],
  ['cost', 'Cost', 'Dearest route', 'No plan has a cheaper dearest route.'],
])('a table of %s', (measure, corner, result, claim) => {
  const note = `The table holds ${measure}s, not travel times.`;
  const problem = (more) => harbourProblem({ settings: { measure }, ...more });
  const bytesOf = async (given, options) =>
    (await exportPlan(given, makePlan(given), { ...OPTIONS, ...options })).bytes;
  const textsOf = async (bytes) => (await pdfPages(bytes)).map(({ lines }) => lines.join(' '));

  async function printed(...args) {
    const current = [400, 820.5, 0, 279.5, 0, 0, 620.5, 0, 0, 0, 79.5, 820.5];
    const file = scratchFolder()('a.soonest', writeDocument(problem({ current })));
    let out = '';
    expect(await run([...args, file], { out: (text) => (out += text), err: () => undefined })).toBe(0);
    return out;
  }

  test('reads back from a CSV', async () => {
    const { bytes } = await exportProblem(problem(), { ...OPTIONS, content: 'problem', format: 'csv' });
    expect((await read({ name: 'a.csv', bytes })).problem.settings.measure).toBe(measure);
  });

  test.each(['plan', 'revise', 'tradeoff', 'explain'])('is named by %s', async (command) => {
    const text = await printed(command);
    expect(text.split('\n').slice(0, 2).join(' ')).toContain(note);
    expect(text).not.toMatch(OF_TIME);
    expect(JSON.parse(await printed(command, '--json')).measure).toBe(measure);
  });

  test('heads the plan and its report', async () => {
    expect((await printed('plan')).split('\n')[0]).toBe(`${result}: 25.25`);
    const text = (await textsOf(await bytesOf(problem(), { format: 'pdf' }))).join(' ');
    for (const part of [`${result}: 25.25`, note, claim]) expect(text).toContain(part);
    expect(text).not.toMatch(OF_TIME);
  });

  test('is named on every sheet that is handed out, and on the worked solution', async () => {
    const steps = methodWalkthrough(problem(), explain(problem(), false), false);
    const pages = [
      ...(await textsOf(await bytesOf(problem(), { format: 'pdf', content: 'suppliers' }))),
      ...(await textsOf(await bytesOf(problem(), { format: 'pdf', content: 'consumers' }))),
      (await textsOf((await exportWalkthrough(problem(), steps, OPTIONS)).bytes)).join(' '),
    ];
    expect(pages).toHaveLength(8);
    for (const page of pages) {
      expect(page).toContain(note);
      expect(page).not.toMatch(OF_TIME);
    }
  });

  test('has no proof that speaks of time', () => {
    for (const seed of range(200)) {
      const given = randomProblem(seed, {
        constraints: true,
        settings: { measure, within: seed % 9 ? null : 3 },
      });
      expect(proofSentence(given, makePlan(given))).not.toMatch(OF_TIME);
    }
  });

  test('is named in the summary, where a layer of costs has a total of its own', async () => {
    const rows = sheetRows(
      openWorkbook(await bytesOf(problem({ cost: COSTS }), { format: 'xlsx' })),
      'Summary',
    );
    expect(rows[1][1]).toContain(note);
    expect(Object.fromEntries(rows)).toMatchObject({
      [result]: 25.25,
      [`Load × ${measure}`]: expect.any(Number),
      [measure === 'cost' ? 'Total second cost' : 'Total cost']: expect.any(Number),
    });
  });

  test('is named in the corner of its exported table', async () => {
    const { bytes } = await exportProblem(problem(), { ...OPTIONS, format: 'csv' });
    expect(csvRows(bytes)[0][0]).toBe(corner);
  });

  test.each([
    ['alone', {}],
    ['beside a layer of costs', { cost: COSTS }],
  ])('reads back from its workbook, %s', async (_, more) => {
    const { problem: back } = await read({
      name: 'a.xlsx',
      bytes: await bytesOf(problem(more), { format: 'xlsx' }),
    });
    expect([back.settings.measure, contents(back)]).toEqual([measure, contents(problem(more))]);
  });
});
