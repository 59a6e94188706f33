import { readFileSync } from 'node:fs';
import { csvRows, pdfPages, shipmentsInPdf } from '../support/reading-back';
import { range, seeded } from '../support/random';
import { EXAMPLE, expect, fixturePath, test, testWithOwnApp, THOROUGH } from './app';
import { slowTable } from './tables';

test('type a table, import a file, change a time, and read the plan back from both exports', async ({
  soonest,
}) => {
  const { page } = soonest;
  await soonest.blank();
  await soonest.press('ArrowUp', 'ArrowRight');
  await soonest.type('Clinic\tSchool\n');
  await soonest.press('Home');
  await soonest.type('Harbour\t2\t3\t\t\t60\nYard\t5\t7\t\t\t40\n\n40\t50\n');
  await soonest.expectFinish('5');
  await expect(page.getByTestId('proof')).toContainText(
    'Yard has 40 to send. In under 5 it can serve nobody.',
  );
  await expect(page.getByTestId('totals')).toHaveText('Supply 100 · Demand 90 · 10 to spare');

  await soonest.willAnswer([fixturePath('import/read/plain.csv')], "Don't save");
  await soonest.press('Mod+O');
  await soonest.acceptImport();
  await soonest.expectFinish('25.25');
  await expect(soonest.cell(1, 3).locator('.plan')).toHaveText('◆ 700');
  await soonest.enter(3, 3, '12');
  await soonest.expectFinish('12');
  await expect(soonest.cell(3, 3).locator('.plan')).toHaveText('◆ 700');

  const expected = [
    'Airfield|Island|700',
    'Airfield|School|200',
    'Harbour|School|620.5',
    'North yard|Clinic|400',
    'North yard|Market|1100',
  ];
  const csv = csvRows(readFileSync(await soonest.export('plan.csv', 'The plan', 'csv')));
  expect(
    csv
      .slice(1)
      .map((row) => row.slice(0, 3).join('|'))
      .sort(),
  ).toEqual(expected);
  expect(
    shipmentsInPdf(await pdfPages(readFileSync(await soonest.export('plan.pdf', 'The plan', 'pdf')))),
  ).toEqual(expected);
});

test('both examples open from the first screen', async ({ soonest }) => {
  await soonest.page.getByRole('button', { name: /paper's example/ }).click();
  await soonest.expectFinish('5');
  await expect(soonest.page.getByTestId('figures')).toContainText('605');
  await soonest.press('Mod+W');
  await soonest.page.getByRole('button', { name: /Drinking water/ }).click();
  await soonest.expectFinish('3:10');
});

test('a long solve shows progress, can be stopped, and is never shown or exported stale', async ({
  soonest,
}) => {
  const { page } = soonest;
  await soonest.import(soonest.file('slow.csv', slowTable()));
  await soonest.menu('options');
  await page.getByLabel('If plans tie, prefer').selectOption('lexicographic');
  await page.getByRole('button', { name: 'Apply', exact: true }).click();
  await page.getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByText('Planning was stopped.')).toBeVisible();
  await expect(page.getByTestId('answer')).toHaveAttribute('aria-busy', 'true');
  await expect(page.getByRole('button', { name: 'Print' })).toBeDisabled();
  const reply = await page.evaluate(() => window.soonest.request('copyPlan', ['.']));
  expect(reply.failure.message).toMatch(/not ready/);

  await page.getByRole('button', { name: 'Plan again' }).click();
  await expect(page.getByRole('button', { name: 'Stop' })).toBeVisible();
  await soonest.press('Mod+Z');
  await expect(page.getByTestId('answer')).toHaveAttribute('aria-busy', 'false');
});

testWithOwnApp('a planner that dies is reported and replaced', THOROUGH, async ({ soonest }) => {
  await soonest.launch();
  await soonest.import(EXAMPLE);
  await soonest.app.evaluate(() => {
    const { prototype } = process.getBuiltinModule('worker_threads').Worker;
    const { postMessage } = prototype;
    prototype.postMessage = function () {
      prototype.postMessage = postMessage;
      this.terminate();
    };
  });
  await soonest.enter(2, 13, '65');
  await expect(soonest.message).toContainText('has been restarted');
  await soonest.expectFinish('2:55');
});

test('the plan is copied as a table, and the preview shows the PDF until the next edit', async ({
  soonest,
}) => {
  await soonest.import(EXAMPLE);
  await soonest.press('Mod+Shift+C');
  await expect
    .poll(soonest.clipboard)
    .toMatch(/^from\tto\tquantity\ttime\tarrival\nNorth yard\tClinic\t5\t1:10\t1:10\n/);

  await soonest.press('Mod+P');
  await soonest.page.getByRole('radio', { name: 'Loading sheets' }).check();
  await soonest.page.getByRole('combobox', { name: 'Supplier' }).selectOption({ label: 'Harbour' });
  await soonest.page.getByRole('button', { name: 'Preview' }).click();
  expect((await pdfPages(await soonest.previewed())).map(({ lines }) => lines[1])).toEqual(['Harbour']);
  await soonest.page.getByRole('button', { name: /^Apply 5 pallets/ }).click();
  await expect.poll(soonest.previewUrl).toBeUndefined();
});

testWithOwnApp(
  'an export follows the locale, and does not replace its input',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch([], 'de-DE');
    const input = soonest.file('week.csv', readFileSync(fixturePath('import/read/plain.csv')));
    await soonest.import(input);
    expect(readFileSync(await soonest.export('plan.csv', 'The plan', 'csv'), 'utf8')).toContain(
      'North yard;Island;700;25,25;25,25',
    );
    await soonest.export('week.csv', 'The plan', 'csv');
    await expect(soonest.message).toContainText('was not written');
    expect(readFileSync(input)).toEqual(readFileSync(fixturePath('import/read/plain.csv')));
  },
);

test(
  'the plan follows an edit, whatever the planner is doing when it comes',
  THOROUGH,
  async ({ soonest }) => {
    await soonest.import(EXAMPLE);
    await soonest.cell(2, 13).click();
    const supply = await soonest.text(2, 13).textContent();
    const random = seeded(1);
    for (const round of range(30)) {
      // Suggestions are looked for 200 ms after a plan.
      await soonest.page.waitForTimeout(random.int(100, 300));
      await soonest.paste(round % 2 ? supply : '65');
      await soonest.expectFinish(round % 2 ? '3:10' : '2:55');
    }
  },
);
