import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pdfPages } from '../support/reading-back';
import { EXAMPLE, expect, ROOT, test, THOROUGH } from './app';
import { plainTable } from './tables';

test('the steps go back, forward and on play, and export as a worked solution', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(join(ROOT, 'examples/paper.tsv'));
  await page.getByRole('button', { name: 'Show the steps' }).click();
  const step = page.getByTestId('step');
  await expect(step).toContainText('it finishes in 7');
  await expect(page.locator('td.forbidden')).toHaveCount(3);
  await soonest.press('ArrowRight');
  await expect(step).toContainText('off Supplier 3 to Consumer 2');
  await expect(page.getByTestId('cycle').locator('circle')).toHaveCount(4);
  await soonest.press('End');
  await expect(step).toContainText('no plan finishes sooner than 5');
  await page.getByRole('button', { name: 'Back' }).click();
  await page.getByRole('button', { name: 'Play' }).click();
  await expect(step).toContainText('no plan finishes sooner than 5');

  await soonest.willAnswer(soonest.path('steps.pdf'));
  await page.getByRole('button', { name: 'Export as PDF' }).click();
  await expect(page.getByRole('dialog')).toContainText('Exported steps.pdf');
  expect((await pdfPages(readFileSync(soonest.path('steps.pdf'))))[0].lines).toContain('The start');
});

test('a table too large to follow is told the limit', THOROUGH, async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      't.csv',
      plainTable(21, 3, () => 1),
    ),
  );
  await soonest.press('Mod+3');
  await expect(soonest.page.getByRole('alert')).toContainText('The limit is 20 suppliers and 20 consumers');
});

test('a current plan is loaded, judged, and revised by swaps', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(EXAMPLE);
  await soonest.willAnswer([join(ROOT, 'examples/today.csv')]);
  await page.getByRole('button', { name: 'Current plan' }).click();
  await soonest.pickFromPopUp('Load a current plan…');
  await expect(page.getByRole('region', { name: 'Changes' })).toContainText(
    'Current plan from North yard to',
  );
  await soonest.press('Enter');
  const section = page.getByRole('region', { name: 'Against the current plan' });
  await expect(section).toContainText(
    'The current plan is valid. It finishes in 4:50, and the new one 1 h 40 min sooner.',
  );
  await expect(soonest.cell(1, 3).locator('.plan')).toHaveText('0▼');
  await section.getByRole('button', { name: /Show as \d+ swaps/ }).click();
  await page.getByRole('button', { name: 'Next' }).click();
  await expect(page.getByTestId('step')).toContainText(/^Take \d+ off each of/);
  await soonest.press('Escape');

  await soonest.menu('typeCurrent');
  await soonest.enter(2, 7, '5');
  await expect(section).toContainText('Harbour to Hill farm carries 5, but there is no such route.');
  await soonest.menu('keepCurrent');
  await expect(section).toContainText('Nothing needs to change.');
  await soonest.menu('forgetCurrent');
  await expect(section).toBeHidden();
});

test('a suggestion is applied with one click, and undone', async ({ soonest }) => {
  await soonest.import(EXAMPLE);
  await soonest.page.getByRole('button', { name: '5 pallets more at Harbour: finishes in 2:55' }).click();
  await soonest.expectFinish('2:55');
  await soonest.press('Mod+Z');
  await soonest.expectFinish('3:10');
});

test('a point of the trade-off becomes the plan, and claims no proof', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(EXAMPLE);
  await page.getByRole('button', { name: 'Time against cost' }).click();
  await page.getByRole('option', { name: /35 min later saves 3.9%/ }).click();
  await soonest.expectFinish('3:45');
  await expect(page.getByTestId('answer')).toContainText('A faster plan may exist.');
  await page.getByRole('button', { name: 'Back to the fastest plan' }).click();
  await soonest.expectFinish('3:10');
});

test('a consumer left with nothing is pointed out, and the shortage can be shared', async ({ soonest }) => {
  await soonest.import(soonest.file('t.csv', ',Near,Far,Supply\nYard,1,9,100\nDemand,100,100,'));
  await expect(soonest.page.getByTestId('answer')).toContainText('Far gets nothing in this plan.');
  await soonest.page.getByRole('button', { name: 'Share the shortage equally' }).click();
  await soonest.expectFinish('9');
  await expect(soonest.page.locator('.route .plan')).toHaveText(['50', '◆ 50']);
});

test('a consumer that goes short is put first, in one step that can be undone', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('t.csv', ',Near,Far,Supply\nYard,1,9,100\nDemand,100,100,'));
  await page.getByRole('button', { name: 'Put first: Far' }).click();
  await soonest.expectFinish('9');
  await expect(page.getByTestId('answer')).toContainText('stock went to a higher priority');
  await expect(page.getByTestId('proof')).toContainText('at most 0 to priority 1, not 100');
  await page.getByRole('button', { name: 'Put first: Near' }).click();
  await soonest.expectFinish('1');
  await soonest.press('Mod+Z');
  await soonest.expectFinish('9');
});

test('ready and due times, limits and locks are layers of the grid', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('t.csv', ',Clinic,Supply\nYard,1,10\nPort,4,10\nDemand,10,'));
  await soonest.menu('showWindows');
  await soonest.enter(1, 3, '2');
  await soonest.expectFinish('3');
  await soonest.menu('showLimits');
  await soonest.enter(1, 1, '6');
  await soonest.expectFinish('4');
  await soonest.menu('lock');
  await page.getByRole('button', { name: 'Min', exact: true }).click();
  await expect(soonest.text(2, 1)).toHaveText('4');
  await soonest.enter(4, 1, '3.5');
  await expect(page.getByTestId('answer')).toContainText(
    'Port to Clinic has 4 locked, but it arrives at 4, after the due time of 3.5.',
  );
  await soonest.press('Mod+Z');
  await soonest.menu('showCosts');
  await soonest.enter(1, 1, '2\n3');
  await expect(page.getByTestId('figures')).toContainText('Total cost 24');
});

test('the timeline is linked with the grid, and has its facts as text', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(EXAMPLE);
  await soonest.press('Mod+1');
  const lane = page.getByRole('listbox', { name: 'Arrivals by consumer' }).getByRole('option').first();
  await expect(lane).toHaveAccessibleName('Camp site 20 pallets from Rail depot at 3:10 3:10');
  await expect(page.getByRole('region', { name: 'Arrivals' })).toContainText('100% by 3:10');
  await lane.hover();
  await expect(soonest.cell(4, 4)).toHaveClass(/pointed/);
  await lane.click();
  await expect(soonest.cell(4, 4)).toHaveAttribute('aria-selected', 'true');
  await soonest.cell(1, 4).hover();
  await expect(lane).toHaveClass(/pointed/);
});

test('a short plan says so in the headline, and its panel has no list that scrolls', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(EXAMPLE);
  await expect(page.getByTestId('shortfall')).toBeHidden();
  await soonest.menu('keepCurrent');
  await soonest.cell(1, 0).click();
  await soonest.menu('switchSupplier');
  await expect(page.getByRole('heading', { name: /^Finishes in .+ Short by 130 pallets$/ })).toBeVisible();
  const short = page.getByRole('region', { name: 'Goes short' });
  await expect(short.getByRole('button', { name: /pallets/ })).toHaveCount(3);
  await expect(short.getByRole('button', { name: /more go(es)? short/ })).toBeVisible();

  const current = page.getByRole('region', { name: 'Against the current plan' });
  await current.getByText(/routes to change/).click();
  await current.getByRole('button', { name: /North yard to Care home.*→/ }).click();
  await expect(soonest.cell(1, 6)).toHaveAttribute('aria-selected', 'true');
  const scrolling = await page
    .getByTestId('answer')
    .evaluate(
      (answer) =>
        [...answer.querySelectorAll('*')].filter((part) =>
          /auto|scroll/.test(getComputedStyle(part).overflowY),
        ).length,
    );
  expect(scrolling).toBe(0);
});

test("a PDF has the window's decimal mark", THOROUGH, async ({ soonest }) => {
  await soonest.import(soonest.file('t.csv', ',Clinic,Supply\nYard,2.5,1500.5\nDemand,1500.5,'));
  await soonest.menu('commaMark');
  const [{ lines }] = await pdfPages(readFileSync(await soonest.export('plan.pdf', 'The plan', 'pdf')));
  expect(lines).toEqual(expect.arrayContaining(['Finishes in 2,5', 'Subtotal 1 500,5']));
});
