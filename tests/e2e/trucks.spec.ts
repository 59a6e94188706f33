import { readFileSync } from 'node:fs';
import axe from 'axe-core';
import { csvRows, pdfPages } from '../support/reading-back';
import { expect, test, THOROUGH } from './app';
import { slowFleet } from './tables';

const TABLE = ',Clinic,Supply\nNear,0:10,40\nFar,0:25,40\nDemand,41,\n';
const field = ({ page }, name) => page.getByRole('textbox', { name, exact: true });

async function giveTrucks(soonest, texts) {
  await soonest.menu('editTrucks');
  for (const [name, text] of Object.entries(texts)) await field(soonest, name).fill(text);
  await soonest.press('Enter');
}

test('a size counts the trucks, and a fleet makes the schedule the answer', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('day.csv', TABLE));
  await giveTrucks(soonest, { 'Truck size': '10' });
  await expect(page.getByTestId('figures')).toContainText(/Trucks needed\s*5/);
  await expect(page.getByTestId('nearly-empty')).toContainText('Far to Clinic: the truck is 10% full.');
  await expect(page.getByRole('tab', { name: 'Schedule' })).toHaveCount(0);

  await giveTrucks(soonest, { 'Trucks at each supplier': '1.5' });
  await expect(page.getByRole('dialog')).toContainText('is no whole number of trucks');
  await field(soonest, 'Trucks at each supplier').fill('1');
  await soonest.press('Enter');
  await soonest.expectFinish('1:10');
  await expect(page.getByTestId('proof')).toHaveText(
    /No schedule with one stop a trip is faster\.\s*With enough trucks, 0:25\./,
  );
  await expect(page.getByTestId('trip')).toHaveCount(5);
  await soonest.press('ArrowUp', 'Home', 'ArrowDown');
  await expect(page.getByTestId('chosen-trip')).toContainText(/Far, truck 1: \d+ to Clinic\. Loads at 0:00/);
  await page.evaluate(axe.source);
  expect((await page.evaluate(() => window.axe.run())).violations.map(({ id }) => id)).toEqual([]);

  await page.getByRole('button', { name: 'Apply One more truck at Near: finishes in 0:30' }).click();
  await soonest.expectFinish('0:30');
  const pages = await pdfPages(readFileSync(await soonest.export('drivers.pdf', /Drivers/, 'pdf')));
  expect(pages.map(({ lines }) => lines[1])).toEqual(['Near, truck 1', 'Near, truck 2', 'Far, truck 1']);
  await soonest.menu('tradeoff');
  await expect(page.getByText('This is about the plan with enough trucks')).toBeVisible();
  for (const time of ['1:10', '0:25']) {
    await soonest.menu('undo');
    await soonest.expectFinish(time);
  }
  await expect(page.getByRole('tab', { name: 'Schedule' })).toHaveCount(0);
});

test('a fleet with no size is named, and late loads come first', async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(
    soonest.file('day.csv', ',Clinic,Supply,Trucks\nNear,0:10,20,1\nDemand,20,,\nDue,0:20,,\n'),
  );
  await expect(page.getByTestId('answer')).toContainText('Near has trucks and no truck size.');
  await page.getByRole('button', { name: 'Near has trucks' }).click();
  await soonest.type('12');
  await soonest.press('Enter');
  await expect(page.getByTestId('late')).toContainText(
    'Clinic gets 8 at 0:30, 10 min late: it is due at 0:20',
  );
});

test('a long search can be stopped, and what is shown is then exported', THOROUGH, async ({ soonest }) => {
  const { page } = soonest;
  await soonest.import(soonest.file('day.csv', slowFleet()));
  await page.getByTestId('improving').getByRole('button', { name: 'Stop' }).click();
  await expect(page.getByTestId('improving')).toContainText('Stopped');
  const trips = csvRows(readFileSync(await soonest.export('trips.csv', 'The schedule', 'csv'))).slice(1);
  await soonest.expectFinish(`${Math.max(...trips.map((row) => Number(row[8]))).toLocaleString('en')} min`);
  await page.getByRole('button', { name: 'Go on' }).click();
  await expect(page.getByTestId('improving')).toHaveCount(0, { timeout: 60_000 });
});
