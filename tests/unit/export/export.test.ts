import { layFileOver } from '@main/cli/updates';
import { exportPlan, exportProblem, exportWalkthrough } from '@main/export/export-file';
import { explain } from '@main/planner/explain';
import { makePlan } from '@main/planner/make-plan';
import { methodWalkthrough } from '@shared/plan/walkthrough';
import { strFromU8, unzipSync } from 'fflate';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../support/folder';
import { contents, messages, read } from '../../support/importing';
import { seedsUpTo } from '../../support/long-runs';
import { harbourProblem, paperProblem, problemOf, randomProblem, valuesOf } from '../../support/problems';
import { range, seeded } from '../../support/random';
import { csvRows, openWorkbook, pdfPages, sheetRows, shipmentsInPdf } from '../../support/reading-back';

const OPTIONS = { content: 'plan', paper: 'a4', orientation: 'portrait', separator: 'comma', decimal: '.' };
const exported = (problem, format, options) =>
  exportPlan(problem, makePlan(problem), { ...OPTIONS, format, ...options });
const bytesOf = async (...args) => (await exported(...args)).bytes;
const pagesOf = async (problem, options) => pdfPages(await bytesOf(problem, 'pdf', options));
const named = (problem) =>
  makePlan(problem).shipments.map(({ from, to, quantity }) => [
    problem.suppliers[from].name,
    problem.consumers[to].name,
    quantity,
  ]);
const awkward = () =>
  harbourProblem({
    suppliers: ['=1+1', "'=quoted", '007'],
    consumers: ['+Clinic', '-School', '@Island, "far"', 'a;=b'],
  });

function wideProblem(consumers) {
  const random = seeded(1);
  return problemOf({
    supply: [consumers, consumers * 2],
    demand: range(consumers).map(() => 3),
    time: range(2 * consumers).map(() => random.int(1, 99)),
  });
}

afterEach(() => vi.unstubAllEnvs());

describe('CSV', () => {
  test('has a mark, fixed columns and the plan', async () => {
    const bytes = await bytesOf(harbourProblem(), 'csv');
    expect(Buffer.from(bytes).toString()).toMatch(
      /^\ufefffrom,to,quantity,time,arrival\r\nNorth yard,Island,700,25.25,25.25\r\n/,
    );
    expect(
      csvRows(bytes)
        .slice(1)
        .map(([from, to, quantity]) => [from, to, Number(quantity)]),
    ).toEqual(named(harbourProblem()));
  });

  test('follows a locale', async () => {
    expect(
      csvRows(await bytesOf(harbourProblem(), 'csv', { separator: 'semicolon', decimal: ',' }), ';')[1],
    ).toEqual(['North yard', 'Island', '700', '25,25', '25,25']);
  });

  test('starts no cell as a formula', async () => {
    expect(
      csvRows(await bytesOf(awkward(), 'csv'))
        .flat()
        .filter((cell) => /^[=+\-@]/.test(cell)),
    ).toEqual([]);
  });

  test('gives clock times across midnight and a change of the clocks', async () => {
    vi.stubEnv('TZ', 'Europe/Warsaw');
    const settings = { timeFormat: 'clock', start: '2026-03-28T23:30' };
    const problem = problemOf({
      supply: [2],
      demand: [1, 1],
      time: [3600, 4 * 3600],
      cost: [2, 3],
      settings,
    });
    expect(csvRows(await bytesOf(problem, 'csv'))).toEqual([
      ['from', 'to', 'quantity', 'time', 'arrival', 'cost', 'clock'],
      ['S1', 'C1', '1', '1:00', '1:00', '2', '2026-03-29 00:30'],
      ['S1', 'C2', '1', '4:00', '4:00', '3', '2026-03-29 04:30'],
    ]);
  });
});

describe('XLSX', () => {
  test('has its sheets, with frozen headers, real numbers and no formulas', async () => {
    const bytes = await bytesOf(awkward(), 'xlsx');
    const workbook = openWorkbook(bytes);
    expect(workbook.SheetNames).toEqual(['Summary', 'Shipments', 'Plan table', 'Problem']);
    expect(
      sheetRows(workbook, 'Shipments')
        .slice(1)
        .map((row) => row.slice(0, 3)),
    ).toEqual(named(awkward()));
    expect(sheetRows(workbook, 'Plan table').at(-1)).toEqual(['Total', 400, 820.5, 700, 1100, null]);
    expect(sheetRows(workbook, 'Summary').map((row) => row.slice(0, 2))).toContainEqual([
      'Finishes in',
      25.25,
    ]);
    const xml = strFromU8(unzipSync(bytes)['xl/worksheets/sheet2.xml']);
    expect([xml.includes('state="frozen"'), xml.includes('<f>')]).toEqual([true, false]);
  });

  test('has real durations', async () => {
    const problem = problemOf({ supply: [1], demand: [1], time: [94500], settings: { timeFormat: 'clock' } });
    expect(openWorkbook(await bytesOf(problem, 'xlsx')).Sheets.Shipments.D2).toMatchObject({
      t: 'n',
      v: 1.09375,
      w: '26:15',
    });
  });

  test('gives back the same problem, settings and all', async () => {
    for (const seed of seedsUpTo(80)) {
      const timeFormat = seeded(seed).pick(['plain', 'minutes', 'clock', 'words']);
      const settings = {
        timeFormat,
        title: 'Costs (min) & <more>',
        start: '2026-01-05T06:00',
        prefer: 'slowest-load',
      };
      const problem = randomProblem(seed, { constraints: true, decimals: timeFormat === 'plain', settings });
      problem.products[0].unit = 'crates';
      if (!problem.values.time) continue;
      const back = await read({ name: 'plan.xlsx', bytes: await bytesOf(problem, 'xlsx') });
      expect(messages(back.faults), `seed ${seed}`).toBe('');
      expect(back.problem, `seed ${seed}`).toEqual(problem);
    }
  });
});

describe.each(['csv', 'xlsx'])('our own %s', (format) => {
  const file = (bytes) => ({ name: `export.${format}`, bytes });

  async function asCurrentPlan(problem, flags = {}) {
    const path = scratchFolder()(`export.${format}`, await bytesOf(problem, format));
    await layFileOver(problem, { path, purpose: 'current', lists: {}, allPaths: [path] }, flags);
    return valuesOf(problem).current;
  }

  test('keeps the current plan', async () => {
    const problem = harbourProblem({
      current: [400, 820.5, null, 279.5, null, null, 620.5, null, null, null, 79.5, 820.5],
      settings: { revise: true },
    });
    const { bytes } = await exportProblem(problem, { ...OPTIONS, content: 'problem', format });
    const back = (await read(file(bytes))).problem;
    expect([contents(back), back.settings.revise]).toEqual([contents(problem), format === 'xlsx']);
  });

  test('reads back as a current plan, names unchanged', async () => {
    const loads = await asCurrentPlan(awkward());
    expect([...loads].filter((load) => load > 0)).toEqual(named(awkward()).map(([, , quantity]) => quantity));
  });

  test('reads back as a current plan when it is empty', async () => {
    const problem = problemOf({ supply: [0], demand: [5], time: [1], current: [3] });
    expect(await asCurrentPlan(problem)).toBeUndefined();
  });

  test('reads back as a current plan whatever was chosen for other files', async () => {
    const problem = problemOf({ supply: [1.125], demand: [5], time: [1] });
    const loads = await asCurrentPlan(problem, { decimal: ',' });
    expect([...loads]).toEqual([1.125]);
  });

  test('reads back as the problem', async () => {
    const labels = harbourProblem({
      suppliers: ['Demand', 'Due', 'Total'],
      consumers: ['Ready', 'Stock', 'Note', 'Cost'],
    });
    for (const problem of [
      awkward(),
      labels,
      ...range(60).map((seed) => randomProblem(seed, { constraints: true })),
    ]) {
      const back = await read(file((await exportProblem(problem, { ...OPTIONS, format })).bytes));
      expect(messages(back.faults)).toBe('');
      expect(contents(back.problem)).toEqual(contents(problem));
    }
  });

  test('template is the plain table', async () => {
    const { bytes } = await exportProblem(null, { ...OPTIONS, format });
    const rows = format === 'csv' ? csvRows(bytes) : sheetRows(openWorkbook(bytes), 'Problem');
    expect([rows[0].at(-1), rows[1][0], rows.at(-1)[0]]).toEqual(['Supply', 'Supplier 1', 'Demand']);
  });
});

describe('PDF', () => {
  test('has every shipment, its headers on every page, and page numbers', async () => {
    const problem = wideProblem(150);
    const pages = await pagesOf(problem);
    expect(shipmentsInPdf(pages)).toEqual(
      named(problem)
        .map((row) => row.join('|'))
        .sort(),
    );
    expect(pages[1].lines[1]).toBe('To Load Trip Arrives after');
    pages.forEach(({ lines }, k) =>
      expect(lines.at(-1)).toBe(`Shipment plan page ${k + 1} of ${pages.length}`),
    );
  });

  test('puts the answer and the shortages first, and the table where it fits', async () => {
    const text = (await pagesOf(harbourProblem({ supply: [1000, 620.5, 900] })))
      .flatMap(({ lines }) => lines)
      .join('\n');
    expect(text).toMatch(
      /Finishes in 25.25, but 500 short\nNo plan is faster[^]*Who goes short[^]*too little stock[^]*From Airfield[^]*Arrivals[^]*The plan as a table/,
    );
  });

  test('starts a page for each supplier, with the longest trip first', async () => {
    const pages = await pagesOf(harbourProblem(), { content: 'suppliers' });
    expect(pages.map(({ lines }) => lines[1])).toEqual(['North yard', 'Harbour', 'Airfield']);
    expect(pages[0].lines.join('\n')).toMatch(
      /Island 700 25.25 ◆ 25.25\nMarket 800 4 4\nTotal 1,500[^]*Signature/,
    );
    expect(
      (await pagesOf(harbourProblem(), { content: 'suppliers', supplier: 1 })).map(({ lines }) => lines[1]),
    ).toEqual(['Harbour']);
  });

  test('tells each consumer what comes, and what does not', async () => {
    const pages = await pagesOf(problemOf({ supply: [5], demand: [7, 3], time: [1, null] }), {
      content: 'consumers',
    });
    expect(pages.map(({ lines }) => lines[2])).toEqual([
      'Ordered 7. Expect 5. Short by 2: too little stock.',
      'Ordered 3. Expect 0. Short by 3: no route reaches it.',
    ]);
  });

  test.each(['plan', 'suppliers', 'consumers'])('keeps long names on the page: %s', async (content) => {
    const long = 'W'.repeat(120);
    const problem = harbourProblem({
      suppliers: [long, 'Many words '.repeat(20), 'A'],
      consumers: ['B', 'C', `${long}2`, 'D'],
      settings: { title: long },
    });
    for (const { right } of await pagesOf(problem, { content })) expect(right).toBeLessThan(595 - 35);
  });

  test('takes Letter, landscape', async () => {
    expect((await pagesOf(harbourProblem(), { paper: 'letter', orientation: 'landscape' }))[0].size).toEqual([
      792, 612,
    ]);
  });

  test('draws Cyrillic and Greek', async () => {
    const drawn = await exported(harbourProblem({ suppliers: ['Їжів', 'Αθήνα', 'Łódź'] }), 'pdf');
    expect(drawn.warnings).toEqual([]);
    expect((await pdfPages(drawn.bytes))[0].lines).toEqual(
      expect.arrayContaining(['From Їжів', 'From Αθήνα', 'From Łódź']),
    );
  });

  test('works the solution through', async () => {
    const walkthrough = methodWalkthrough(paperProblem(), explain(paperProblem(), false), false);
    const lines = (
      await pdfPages((await exportWalkthrough(paperProblem(), walkthrough, OPTIONS)).bytes)
    ).flatMap((page) => page.lines);
    expect(lines).toEqual(expect.arrayContaining(walkthrough.frames.map(({ title }) => title)));
    expect(lines.join(' ')).toContain('so no plan finishes sooner than 5.');
  });
});
