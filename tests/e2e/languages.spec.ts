import { readFileSync } from 'node:fs';
import { es } from '../../src-shared/messages/es';
import { pdfPages } from '../support/reading-back';
import { expect, test, testWithOwnApp, THOROUGH } from './app';

const TABLE = 'Hours,Clinic,School,Supply\nYard,2.5,1.25,30\nHarbour,4,3.5,10\nDemand,20,10,\n';

const menuTitles = ({ app }) =>
  app.evaluate(({ Menu }) => Menu.getApplicationMenu().items.map(({ label }) => label));

testWithOwnApp('the window follows the system, and its setting is remembered', async ({ soonest }) => {
  await soonest.launch([], 'uk-UA');
  await expect(soonest.page.getByRole('button', { name: /Відкрити таблицю/ })).toBeVisible();
  await expect(soonest.page.locator('html')).toHaveAttribute('lang', 'uk');
  expect(await menuTitles(soonest)).toContain('&Файл');

  await soonest.page.getByLabel('Мова').selectOption('es');
  await expect(soonest.page.getByRole('button', { name: /Abrir una hoja/ })).toBeVisible();
  await soonest.kill();
  await soonest.launch([], 'uk-UA');
  await expect(soonest.page.getByRole('button', { name: /Abrir una hoja/ })).toBeVisible();
  expect(await menuTitles(soonest)).toContain('&Archivo');
});

test('an open table, its plan and its faults follow a change of language', async ({ soonest }) => {
  await soonest.import(soonest.file('week.csv', TABLE));
  await soonest.menu('language-uk');
  await expect(soonest.headline).toHaveText('Виконання за 2.5 год');
  await expect(soonest.text(0, 3)).toHaveText('Запас');
  await soonest.cell(1, 3).click();
  await soonest.press('Delete');
  await expect(soonest.page.getByTestId('answer')).toContainText('Yard: ще не вказано запас.');
  await soonest.menu('language-system');
  await expect(soonest.page.getByTestId('answer')).toContainText('Yard has no supply yet.');
});

test("a report has another language than the window, with that language's numbers", async ({ soonest }) => {
  await soonest.import(soonest.file('week.csv', TABLE));
  await soonest.willAnswer(soonest.path('plan.pdf'));
  await soonest.press('Mod+E');
  await soonest.page.getByLabel('Language').selectOption('uk');
  await soonest.page.getByRole('dialog').getByRole('button', { name: 'Export' }).click();
  await expect(soonest.message).toContainText('Exported plan.pdf.');
  expect((await pdfPages(readFileSync(soonest.path('plan.pdf'))))[0].lines).toContain('Виконання за 2,5 год');
  await soonest.expectFinish('2.5 h');
});

testWithOwnApp(
  "a pasted table's notices are in the window's language, with its decimal mark",
  THOROUGH,
  async ({ soonest }) => {
    await soonest.launch([], 'uk-UA');
    await soonest.page.getByLabel('Мова').waitFor();
    await soonest.paste('Hours\tA\tB\tSupply\tColour\nYard\t2\t3\tunlimited\tred\nDemand\t20\t10,5\n');
    await expect(soonest.page.getByRole('dialog')).toContainText(/Буфер обміну/);
    await expect(soonest.page.getByRole('dialog')).toContainText('Узято 30,5');
  },
);

test('the stock of several products is told in the language', THOROUGH, async ({ soonest }) => {
  await soonest.import(
    soonest.file(
      'goods.csv',
      'supplier,Water,Food\nYard,9,9\n\nconsumer,Water,Food\nClinic,5,2\n\nfrom,to,hours\nYard,Clinic,2',
    ),
  );
  await expect(soonest.page.locator('main')).toContainText('enough stock of each');
  await soonest.menu('language-es');
  await expect(soonest.page.locator('main')).toContainText(es['shell.enoughOfEach']);
});
